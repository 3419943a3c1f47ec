"""What an exercise on a frame usually asks: a little of each kind of result, and no number twice."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from graphstat.structures.frame.model import RIGID, SIDES, Frame, PinForce, Release, Restraint

_MOST_ASKED = 9
_SMALL = 0.05  # of the greatest answer of its kind; a smaller one could hardly be drawn


class _Candidate(NamedTuple):
    path: str
    value: float

    @property
    def family(self) -> str:
        """Within one, equal sizes are most often so by statics, and not by chance."""
        if self.path.endswith((".m", ".M")):
            return "moments"
        return "bars" if self.path.startswith("bars.") else "forces"


class _Topic(NamedTuple):
    """The results of one kind, the most telling first; and how many of them are asked before any others are added."""

    candidates: Sequence[_Candidate]
    share: int


def _path_of(frame: Frame, release: Release) -> str:
    """Where the report has a redundant as a reaction or a force in a member, with its usual sign."""
    if isinstance(release, Restraint):
        part = "m"
        if release.direction is not None:
            dx, dy = release.direction
            part = "fx" if abs(dx) > abs(dy) else "fy"
        return f"reactions.{frame.joints[release.joint].name}.{part}"
    member = frame.members[release.member]
    return f"bars.{member.name}" if member.is_bar else f"members.{member.name}.{SIDES[release.side]}.{release.effect}"


def usual_questions(frame: Frame, found: Mapping[str, Any], redundants: Sequence[Release]) -> list[str]:
    """`found` is the report of one case. The paths are in the order in which a student comes to their answers."""
    reactions = list(_reactions(found))
    bars = [_Candidate(f"bars.{name}", force) for name, force in found.get("bars", {}).items()]
    ends = {effect: list(_at_ends(found, effect)) for effect in "MNV"}
    peaks = list(_peaks(frame, found))
    stations = [_Candidate(f"stations.{name}.M", at["M"]) for name, at in found.get("stations", {}).items()]
    movements = _greatest_first(_movements(frame, found))[:1]
    in_order = [*reactions, *bars, *ends["M"], *peaks, *stations, *ends["N"], *ends["V"], *movements]
    by_path = {each.path: each for each in in_order}
    reported = [release for release in redundants if not isinstance(release, PinForce)]
    released = [by_path[_path_of(frame, release)] for release in reported[:3]]

    chosen = _shared_out(
        [
            _Topic([each for each in released if each.value], share=3),
            _Topic(_greatest_first(each for each in reactions if not each.path.endswith(".m")), share=3),
            _Topic(_greatest_first(bars), share=2),
            _Topic(_greatest_first(ends["M"]), share=2),
            _Topic(_greatest_first(peaks), share=1),
            _Topic(stations, share=2),
            _Topic(_greatest_first(each for each in reactions if each.path.endswith(".m")), share=1),
            _Topic(movements, share=1),
        ],
        last_resort=_greatest_first(ends["N"])[:2],
    )
    return list(dict.fromkeys(each.path for each in [*released, *in_order] if each in chosen))


def extremes_to_ask(envelope: Mapping[str, Any]) -> list[str]:
    """Of a moving load or a combination: the greatest reactions, bar forces and moments of either sign."""
    reactions = [
        _Candidate(f"reactions.{name}.{part}.{key}", extremes[key])
        for name, parts in envelope["reactions"].items()
        for part, extremes in parts.items()
        for key in ("max", "min")
        if part != "m"
    ]
    bars = [
        _Candidate(f"bars.{name}.{key}", extremes[key])
        for name, extremes in envelope.get("bars", {}).items()
        for key in ("max", "min")
    ]
    greatest, least = (
        [
            _Candidate(f"members.{name}.extremes.{key}.M", member["extremes"][key]["M"])
            for name, member in envelope.get("members", {}).items()
        ]
        for key in ("max", "min")
    )
    topics = [_Topic(_greatest_first(each)[:2], share=2) for each in (reactions, bars, greatest, least)]
    chosen = _shared_out(topics)
    return [each.path for each in (*reactions, *bars, *greatest, *least) if each in chosen]


def _shared_out(topics: Sequence[_Topic], *, last_resort: Sequence[_Candidate] = ()) -> list[_Candidate]:
    """One of each topic in turn, up to their shares; and then more of each in turn, while there is room."""
    turns = [topic.candidates for turn in range(3) for topic in topics if turn < topic.share]
    turns += [topic.candidates for _ in range(2) for topic in topics]
    turns += [last_resort] * len(last_resort)
    chosen: list[_Candidate] = []
    for candidates in turns:
        fresh = next((each for each in candidates if not _repeats(each, chosen)), None)
        if fresh and len(chosen) < _MOST_ASKED:
            chosen.append(fresh)
    return chosen


def _repeats(candidate: _Candidate, chosen: Sequence[_Candidate]) -> bool:
    """As the moments on the two sides of a knee do, or the thrusts at two feet."""
    sizes = [abs(each.value) for each in chosen if each.family == candidate.family]
    return any(math.isclose(abs(candidate.value), size, rel_tol=1e-7) for size in sizes)


def _greatest_first(candidates: Iterable[_Candidate]) -> list[_Candidate]:
    """Those that are equal but for rounding keep their order."""
    ranked = sorted(candidates, key=lambda each: -float(f"{abs(each.value):.7g}"))
    return [each for each in ranked if abs(each.value) > _SMALL * abs(ranked[0].value)]


def _reactions(found: Mapping[str, Any]) -> Iterator[_Candidate]:
    for name, reaction in found["reactions"].items():
        yield from (_Candidate(f"reactions.{name}.{part}", reaction[part]) for part in ("fx", "fy", "m"))


def _at_ends(found: Mapping[str, Any], effect: str) -> Iterator[_Candidate]:
    for name, member in found.get("members", {}).items():
        yield from (_Candidate(f"members.{name}.{side}.{effect}", member[side][effect]) for side in SIDES)


def _peaks(frame: Frame, found: Mapping[str, Any]) -> Iterator[_Candidate]:
    """The extremes of M that lie well between a member's ends."""
    for member, length in zip(frame.members, frame.lengths, strict=True):
        extremes = {} if member.is_bar else found["members"][member.name]["extremes"]
        for key, extreme in extremes.items():
            if 0.05 * length < extreme["at"] < 0.95 * length:
                yield _Candidate(f"members.{member.name}.extremes.{key}.M", extreme["M"])


def _movements(frame: Frame, found: Mapping[str, Any]) -> Iterator[_Candidate]:
    """Not along a direction that a support holds, since that movement is given."""
    held = {
        (frame.joints[restraint.joint].name, "dx" if restraint.direction[0] else "dy")
        for restraint in frame.restraints
        if restraint.direction and not all(restraint.direction) and restraint.stiffness == RIGID
    }
    for name, movement in found.get("deflections", {}).items():
        for part in ("dx", "dy"):
            if (name, part) not in held:
                yield _Candidate(f"deflections.{name}.{part}", movement[part])
