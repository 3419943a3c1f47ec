"""The design of a member from its envelopes: every step drawn, computed and compared."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.claims import result
from graphstat.errors import ProblemError
from graphstat.geometry import Element
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.structures.concrete import numerics
from graphstat.structures.concrete.analysis.choosing import BarChooser
from graphstat.structures.concrete.analysis.cut_offs import compare_cut_offs
from graphstat.structures.concrete.analysis.sections import (
    StressedSection,
    compare_balance,
    compare_section,
    section_places,
    stress_section,
)
from graphstat.structures.concrete.analysis.shear import MemberShear, ShearStress
from graphstat.structures.concrete.analysis.stirrups import PlacedStirrups, StirrupPlacer
from graphstat.structures.concrete.analysis.verdicts import (
    bond_verdict,
    footing_verdicts,
    lift_verdicts,
    moment_verdict,
    shear_verdict,
)
from graphstat.structures.concrete.construction.sections import DrawnBalance, DrawnSteps, draw_balance
from graphstat.structures.concrete.design.curtailing import Curtailed, Curtailer, SteppedDiagram
from graphstat.structures.concrete.design.detailing import MemberDetailing, detail
from graphstat.structures.concrete.design.runs import WorkingStretch
from graphstat.structures.concrete.design.tiers import BarLadder
from graphstat.structures.concrete.model import FACES, Envelopes, Face, Member
from graphstat.structures.reinforcement import Schedule, schedule_bars

TOPIC = "reinforcement"
SCHEDULE_TOPIC = "reinforcement.schedule"
_LEADING = {
    "reinforcement.shear.stress": "Greatest shear stress",
    "reinforcement.schedule.weight": "Weight of the bars",
}

_NEUTRAL_AXIS = (
    "The concrete takes no tension, and the steel counts as n times its area. Lay off nAs ÷ b beyond the compressed "
    "face, and draw a semicircle from there to the steel. Swing the face to the arc about the steel, and that point "
    "back about the other end: it falls on the neutral axis."
)
_STRESSES = (
    "The compression acts at the centroid of its wedge, at the lever arm jd from the steel. "
    "The steel's stress is M ÷ (As jd), and a straight line through the neutral axis gives the concrete's."
)
_BALANCE = "If both reached their allowable stresses together, M would be K b d². That gives the depth needed."
_STEPS = (
    "Over the envelope, draw the moment that the {face} bars resist as each set of them is left out. "
    "Where the envelope crosses it, that set is no longer needed: {fate}."
)
_CUT = "it is carried on for its anchorage, and cut off"
_BENT = "it is bent up if there is room, and else carried on for its anchorage and cut off"
_ONE_STEP = "Over the envelope, draw the moment that the {face} bars resist."


@dataclass(frozen=True)
class FaceSteps:
    """The bars of one face, and their stepped diagram, which was finished with the element `drawn_by`."""

    curtailed: Curtailed
    diagram: SteppedDiagram
    drawn_by: Element


@dataclass(frozen=True)
class MemberDesign:
    """All that was drawn for a member.

    envelopes: those that it was designed for, which were finished with the element `envelopes_by`.
    verdicts: how it stands, in words.
    steps: the captions of the design, without those of the schedule.
    """

    member: Member
    envelopes: Envelopes
    envelopes_by: Element
    balance: DrawnBalance
    sections: Sequence[StressedSection]
    faces: Mapping[Face, FaceSteps]
    shear: ShearStress
    stirrups: PlacedStirrups | None
    bond: ShearStress | None
    detailing: MemberDetailing
    schedule: Schedule
    verdicts: Sequence[str]
    steps: Sequence[str]

    @property
    def leading(self) -> dict[str, str]:
        """The results that a summary gives; see `Solution`."""
        leading = {}
        for place in (section.place for section in self.sections if section.place.governs):
            leading[f"{TOPIC}.sections.{place.name}.concrete"] = f"Stress in the concrete, {place.words}"
            leading[f"{TOPIC}.sections.{place.name}.steel"] = f"Stress in the steel, {place.words}"
        return leading | _LEADING


def design_member(findings: Findings, member: Member, *, drawn: Envelopes, computed: Envelopes) -> MemberDesign:
    """The board's current step is to be that which gave the `drawn` envelopes."""
    with _refusals_explained(findings.problem):
        return _Designer(findings, member, drawn, computed).design()


def step_places(problem: Problem, member: Member, computed: Envelopes) -> list[float]:
    """Where the resisting moment would step, by numbers. An envelope that is cut there too is exact where it counts."""
    computed = _with_continuity(member, computed)
    curtailer = Curtailer(member, computed, numerics.SummedSteps(member))
    with _refusals_explained(problem):
        _refuse_if_unloaded(member, computed)
        faces = curtailer.both_faces(*BarChooser(member, computed, curtailer).ladders())
    return [x for stretch in _stretches(faces) for x in (stretch.start, stretch.end) if 0 < x < member.length]


@contextmanager
def _refusals_explained(problem: Problem) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None


def _refuse_if_unloaded(member: Member, computed: Envelopes) -> None:
    shear = float(computed.shear.max())
    if not shear or computed.greatest_moment <= 1e-9 * shear * member.length:
        raise Refusal(
            member.key,
            f"the loads give this {member.kind} no moment or no shear; add one across it, or leave this table out",
        )


def _with_continuity(member: Member, envelopes: Envelopes) -> Envelopes:
    """The sagging is scaled down. For the hogging, the closing line is raised by its share of the greatest moment."""
    if member.continuity is None:
        return envelopes
    greatest, least = envelopes.moments.T
    sagging, hogging = member.continuity
    raised = greatest - hogging * greatest.max()
    return replace(envelopes, moments=np.column_stack([sagging * greatest, np.minimum(sagging * least, raised)]))


def _stretches(faces: Mapping[Face, Curtailed]) -> list[WorkingStretch]:
    return [stretch for curtailed in faces.values() for stretch in curtailed.stretches]


class _Designer:
    """Takes one member through its design, in the order of the sheet."""

    def __init__(self, findings: Findings, member: Member, drawn: Envelopes, computed: Envelopes) -> None:
        self._findings = findings
        self._board = findings.board
        self._ledger = findings.ledger(TOPIC)
        self._member = member
        self._drawn = _with_continuity(member, drawn)
        self._computed = _with_continuity(member, computed)
        self._on_the_board = DrawnSteps(findings.board, member)
        self._by_drawing = Curtailer(member, self._drawn, self._on_the_board)
        self._by_numbers = Curtailer(member, self._computed, numerics.SummedSteps(member))

    def design(self) -> MemberDesign:
        board = self._board
        ledger = self._ledger
        member = self._member
        first_step = len(board.captions) - 1
        envelopes_by = board.number(self._drawn.greatest_moment)
        self._record_envelopes()

        bottom, top = BarChooser(member, self._computed, self._by_numbers).ladders()
        by_numbers = self._by_numbers.both_faces(bottom, top)
        balance, sections = self._sections(_stretches(by_numbers))
        faces = self._faces(bottom, top, by_numbers)
        curtailed = {face: steps.curtailed for face, steps in faces.items()}

        board.step(
            "The shear stress is V ÷ (b jd). At a support, the bond stress on the bars in tension is V ÷ (Σo jd)."
        )
        governing = min((each for each in sections if each.place.governs), key=lambda each: each.exact.design_arm)
        in_shear = MemberShear(ledger, member, self._drawn, self._computed, governing)
        shear = in_shear.greatest()
        bond = in_shear.bond(_stretches(curtailed))
        stirrups = StirrupPlacer(ledger, in_shear).place() if member.stirrups else None
        steps = board.captions[first_step:]

        runs = [run for each in curtailed.values() for run in each.runs]
        detailing = detail(member, runs, stirrups.places if stirrups else ())
        schedule = schedule_bars(self._findings.ledger(TOPIC, topic=SCHEDULE_TOPIC), detailing.bars)

        diagrams = {face: each.diagram for face, each in faces.items()}
        verdicts = [
            *moment_verdict(member, diagrams),
            *lift_verdicts(member, runs),
            *footing_verdicts(member, detailing.runs),
            shear_verdict(member, shear),
            *bond_verdict(member, bond),
        ]
        self._findings.warnings += [each.text for each in verdicts if each.warns]
        ledger.put("covered", all(diagram.covers for diagram in diagrams.values()))
        return MemberDesign(
            member,
            self._drawn,
            envelopes_by,
            balance,
            sections,
            faces,
            shear,
            stirrups,
            bond,
            detailing,
            schedule,
            verdicts=[each.text for each in verdicts],
            steps=steps,
        )

    def _record_envelopes(self) -> None:
        member = self._member
        drawn = self._drawn
        computed = self._computed
        greatest_shear = float(computed.shear.max())
        _refuse_if_unloaded(member, computed)
        self._ledger.put("method", "working stresses")
        ledger = self._ledger.under("envelopes")
        ledger.put(member.coordinate, (member.start + computed.x).tolist())
        for part, kind, scale, by_drawing, summed in (
            ("M", MOMENT, greatest_shear * member.length + computed.greatest_moment, drawn.moments, computed.moments),
            ("V", FORCE, greatest_shear, drawn.shears, computed.shears),
        ):
            ledger.compare_all(part, f"Envelope of {part} for design", kind, scale, by_drawing, summed)
            greatest, least = tidied(summed, scale).T.tolist()
            ledger.put(part, {"max": greatest, "min": least})

    def _sections(self, stretches: Sequence[WorkingStretch]) -> tuple[DrawnBalance, list[StressedSection]]:
        board = self._board
        member = self._member
        places = section_places(member, self._computed, stretches)
        board.step(_BALANCE)
        balance = draw_balance(board, member)
        unit, size = member.units.stress
        board.conclude(f"Here K = {result(balance.K, unit, size=size)}.")
        compare_balance(self._ledger.under("balanced"), member, balance)

        board.step(_NEUTRAL_AXIS)
        drawn = [self._on_the_board.section(place.steel, member.depth(place.x)) for place in places]
        board.step(_STRESSES)
        sections = [
            stress_section(balance, member, place, section, self._drawn)
            for place, section in zip(places, drawn, strict=True)
        ]
        for section in sections:
            compare_section(self._ledger.under("sections", section.place.name), member, section, self._computed)
        return balance, sections

    def _faces(self, bottom: BarLadder, top: BarLadder, by_numbers: Mapping[Face, Curtailed]) -> dict[Face, FaceSteps]:
        board = self._board
        member = self._member
        faces: dict[Face, FaceSteps] = {}
        stretches: list[WorkingStretch] = []
        for face, ladder in zip(FACES, (bottom, top), strict=True):
            is_bent = self._computed.bends(face)
            if is_bent:
                caption = _STEPS if ladder.added else _ONE_STEP
                board.step(caption.format(face=member.face_name(face), fate=_BENT if ladder.bent else _CUT))
            curtailed = self._by_drawing.curtail(ladder, top=top, helping=stretches)
            stretches = stretches + curtailed.stretches
            diagram = self._by_drawing.diagram(face, stretches)
            faces[face] = FaceSteps(curtailed, diagram, drawn_by=board.number(float(diagram.resisting.max())))
            if is_bent:
                ledger = self._ledger.under(member.face_name(face))
                self._compare_steps(ledger, face, diagram, stretches)
                cut_offs = ledger.under("cut_offs")
                compare_cut_offs(cut_offs, member, face, self._computed, drawn=curtailed, summed=by_numbers[face])
        return faces

    def _compare_steps(
        self, ledger: Ledger, face: Face, drawn: SteppedDiagram, stretches: Sequence[WorkingStretch]
    ) -> None:
        """Each route finds what the bars resist, as they have been drawn."""
        member = self._member
        summed = self._by_numbers.diagram(face, stretches).resisting
        label = f"Resisting M of the {member.face_name(face)} bars"
        ledger.compare_all("resisting", label, MOMENT, float(summed.max()), drawn.resisting, summed)
        x = np.column_stack([drawn.edges[:-1], drawn.edges[1:]]).ravel()
        ledger.put(("resisting", member.coordinate), (member.start + x).tolist())
        ledger.put(("resisting", "M"), summed.ravel().tolist())
