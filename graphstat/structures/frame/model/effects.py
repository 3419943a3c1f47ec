"""What a frame has influence lines and envelopes for: N, V and M at a cut, and each part of a reaction."""

from typing import NamedTuple

from graphstat.model.reactions import reaction_words
from graphstat.structures.frame.model import SIDES, START, Effect, Frame, FrameCut

EFFECTS: tuple[Effect, ...] = ("N", "V", "M")


class CutEffect(NamedTuple):
    """N, V or M at a cut."""

    cut: FrameCut
    effect: Effect


class ReactionPart(NamedTuple):
    """A reaction's fx, fy or m: `share` times the force in the restraint of that number."""

    restraint: int
    share: float


FrameEffect = CutEffect | ReactionPart


class NamedEffect(NamedTuple):
    """An effect that the report has under `path`, and that a sentence calls `words`."""

    effect: FrameEffect
    path: tuple[str, ...]
    words: str

    @property
    def name(self) -> str:
        return ".".join(self.path)


class NamedCut(NamedTuple):
    """The end of a member, or a station."""

    cut: FrameCut
    path: tuple[str, ...]
    words: str

    def named(self, effect: Effect) -> NamedEffect:
        """A station's line goes by its name alone, as on a beam."""
        path = self.path[1:] if self.path[0] == "stations" else self.path
        return NamedEffect(CutEffect(self.cut, effect), (*path, effect), f"{effect} {self.words}")


def is_a_moment(frame: Frame, effect: FrameEffect) -> bool:
    if isinstance(effect, CutEffect):
        return effect.effect == "M"
    return frame.restraints[effect.restraint].direction is None


def named_cuts(frame: Frame) -> list[NamedCut]:
    found = []
    for k in frame.bending_members:
        member = frame.members[k]
        for side, joint in enumerate(member.joints):
            path = ("members", member.name, SIDES[side])
            words = f"in {member.name} at {frame.joints[joint].name}"
            found.append(NamedCut(frame.end_cut(k, side), path, words))
    for name, cut in frame.stations.items():
        found.append(NamedCut(cut, ("stations", name), f"at {name}"))
    return found


def bars_and_reactions(frame: Frame) -> list[NamedEffect]:
    found = []
    for k, member in enumerate(frame.members):
        if member.is_bar:
            force = CutEffect(frame.end_cut(k, START), "N")
            found.append(NamedEffect(force, ("bars", member.name), f"force in {member.name}"))
    for k, restraint in enumerate(frame.restraints):
        name = frame.joints[restraint.joint].name
        for part, share in restraint.shares.items():
            path = ("reactions", name, part)
            found.append(NamedEffect(ReactionPart(k, share), path, reaction_words(name, part)))
    return found


def named_effects(frame: Frame) -> list[NamedEffect]:
    at_cuts = [cut.named(effect) for cut in named_cuts(frame) for effect in EFFECTS]
    return [*bars_and_reactions(frame), *at_cuts]
