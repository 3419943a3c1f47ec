"""How a member stands, in words. What is overstressed is also a warning."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.claims import given, result, set_out
from graphstat.notation import place
from graphstat.structures.concrete.analysis.shear import ShearStress
from graphstat.structures.concrete.design.curtailing import SteppedDiagram
from graphstat.structures.concrete.design.detailing import MarkedRun, anchorage_in_footing
from graphstat.structures.concrete.design.runs import Run, anchorage
from graphstat.structures.concrete.model import Face, Member
from graphstat.structures.reinforcement import in_fine_units

_OVERSTRESSED = (
    "The {member} is overstressed: at {place} the moment is {moment}, and with its {face} bars it resists {resisting}. "
    "Give it more steel, or more depth."
)
_NOT_ANCHORED = (
    "The footing holds only {length} of the bars {mark}, and their anchorage is {needed}. "
    "Give smaller bars, a deeper footing or a longer toe."
)


@dataclass(frozen=True)
class MemberVerdict:
    text: str
    warns: bool = False


def where(member: Member, x: float) -> str:
    """A cut of the envelopes, in the user's coordinates."""
    name = "the level " if member.stem else "x = "
    return name + set_out(place(member.start + x, extent=member.length))


def moment_verdict(member: Member, diagrams: Mapping[Face, SteppedDiagram]) -> Iterator[MemberVerdict]:
    short = {face: diagram for face, diagram in diagrams.items() if not diagram.covers}
    if not short:
        yield MemberVerdict("The resisting moment covers the envelope everywhere.")
    unit = member.units.moment
    for face, diagram in short.items():
        shortfall = diagram.shortfall.ravel()
        piece, end = divmod(int(np.flatnonzero(shortfall >= shortfall.max() * (1 - 1e-6))[0]), 2)
        moment = float(diagram.envelope[piece, end])
        resisting = float(diagram.resisting[piece, end])
        text = _OVERSTRESSED.format(
            member=member.kind,
            place=where(member, float(diagram.edges[piece + end])),
            moment=result(moment, unit),
            face=member.face_name(face),
            resisting=result(resisting, unit),
        )
        yield MemberVerdict(text, warns=True)


def lift_verdicts(member: Member, runs: Sequence[Run]) -> Iterator[MemberVerdict]:
    """A lift is left out if a lighter one will do all the way to the foot."""
    lifts = member.bars["top"]
    drawn = {(run.tier.size, run.tier.pitch) for run in runs}
    for number, lift in enumerate(lifts, start=1):
        if len(lifts) > 1 and (lift.size, lift.pitch) not in drawn:
            text = f"Lift {set_out(str(number))} of the back bars is needed nowhere, and is left out."
            yield MemberVerdict(text, warns=True)


def footing_verdicts(member: Member, marked: Sequence[MarkedRun]) -> Iterator[MemberVerdict]:
    """The steps count a stem's bars in full at its foot, which is so only if the footing anchors them."""
    for each in {each.bar.mark: each for each in marked}.values():
        length = anchorage_in_footing(member, each.bar)
        needed = anchorage(member, each.run.tier)
        if length is not None and length < needed * (1 - 1e-9):
            text = _NOT_ANCHORED.format(
                mark=each.bar.mark,
                length=set_out(in_fine_units(length, member.units)),
                needed=set_out(in_fine_units(needed, member.units)),
            )
            yield MemberVerdict(text, warns=True)


def _stress(member: Member, found: ShearStress) -> str:
    unit, size = member.units.stress
    return f"{result(found.stress, unit, size=size)}, at {where(member, found.x)}"


def _allowed(member: Member, stress: float) -> str:
    _, size = member.units.stress
    return given(stress / size)


def shear_verdict(member: Member, shear: ShearStress) -> MemberVerdict:
    allowable = member.allowable
    found = f"The greatest shear stress is {_stress(member, shear)}"
    limit = allowable.web if member.stirrups else allowable.shear
    if limit is None:
        return MemberVerdict(f"{found}.")
    allowed = f"the {_allowed(member, limit)} allowed without stirrups"
    if member.stirrups:
        allowed = f"the {_allowed(member, limit)} allowed with stirrups"
    if shear.stress.value <= limit * (1 + 1e-9):
        return MemberVerdict(f"{found}: within {allowed}.")
    if member.stirrups:
        mend = "Widen the web, or deepen it."
    elif member.is_strip:
        mend = f"Thicken the {member.kind}."
    else:
        mend = "Add stirrups."
    return MemberVerdict(f"{found}: over {allowed}. {mend}", warns=True)


def bond_verdict(member: Member, bond: ShearStress | None) -> Iterator[MemberVerdict]:
    if bond is None:
        return
    found = f"The greatest bond stress at a support is {_stress(member, bond)}"
    limit = member.allowable.bond
    if limit is None:
        yield MemberVerdict(f"{found}.")
    elif bond.stress.value <= limit * (1 + 1e-9):
        yield MemberVerdict(f"{found}: within the {_allowed(member, limit)} allowed.")
    else:
        mend = "Use more and smaller bars, or carry more of them through."
        yield MemberVerdict(f"{found}: over the {_allowed(member, limit)} allowed. {mend}", warns=True)
