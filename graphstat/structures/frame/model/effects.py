"""What a frame has influence lines and envelopes for: N, V and M at a cut, and each part of a reaction."""

from typing import NamedTuple

from graphstat.model.reactions import reaction_words
from graphstat.structures.frame.model import SIDES, START, Effect, Frame, FrameCut

EFFECTS: tuple[Effect, ...] = ("N", "V", "M")


class CutEffect(NamedTuple):
    cut: FrameCut
    effect: Effect


class ReactionPart(NamedTuple):
    """`share` times the force of one of the frame's restraints, which is given by its number."""

    restraint: int
    share: float


FrameEffect = CutEffect | ReactionPart


class NamedEffect(NamedTuple):
    """The report has it under `path`, and a sentence calls it `words`."""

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
    for k, member in enumerate(frame.members):
        for side, joint in enumerate(() if member.is_bar else member.joints):
            words = f"in {member.name} at {frame.joints[joint].name}"
            found.append(NamedCut(frame.end_cut(k, side), ("members", member.name, SIDES[side]), words))
    return found + [NamedCut(cut, ("stations", name), f"at {name}") for name, cut in frame.stations.items()]


def bars_and_reactions(frame: Frame) -> list[NamedEffect]:
    found = []
    for k, member in enumerate(frame.members):
        if member.is_bar:
            force = CutEffect(frame.end_cut(k, START), "N")
            found.append(NamedEffect(force, ("bars", member.name), f"force in {member.name}"))
    for k, (joint, direction, _) in enumerate(frame.restraints):
        name = frame.joints[joint].name
        shares = dict(zip(("fx", "fy"), direction, strict=True)) if direction else {"m": 1.0}
        for part, share in shares.items():
            if share:
                found.append(NamedEffect(ReactionPart(k, share), ("reactions", name, part), reaction_words(name, part)))
    return found


def named_effects(frame: Frame) -> list[NamedEffect]:
    return [*bars_and_reactions(frame), *(cut.named(effect) for cut in named_cuts(frame) for effect in EFFECTS)]
