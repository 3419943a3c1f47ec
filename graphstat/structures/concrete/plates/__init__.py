"""The two sheets of a member: its design, and its bars with their schedule."""

from collections.abc import Callable, Sequence
from functools import partial

from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft
from graphstat.plates.equal_areas import SEMICIRCLE
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Way
from graphstat.sheet.pen import Pen
from graphstat.sheet.tables import Table
from graphstat.structures.concrete.analysis import SCHEDULE_TOPIC, TOPIC, MemberDesign
from graphstat.structures.concrete.plates.drawn_out import DrawnOut
from graphstat.structures.concrete.plates.elevation import MemberElevation
from graphstat.structures.concrete.plates.moments import ENVELOPE, STEPS, MomentFigure
from graphstat.structures.concrete.plates.sections import BarSection
from graphstat.structures.concrete.plates.shear import ShearFigure
from graphstat.structures.concrete.plates.stresses import StressSection
from graphstat.structures.concrete.plates.tables import basis_table, detailing_table, section_tables, stirrup_tables
from graphstat.structures.concrete.plates.words import section_numbers
from graphstat.structures.reinforcement import BAR_KEY, schedule_tables

_SECTIONS_ABREAST = 4
_STRIPS_ABREAST = 3


class MemberPlates:
    """`loads` says in a sentence what the member is designed for. `earlier_steps` are those that gave its moments."""

    def __init__(self, problem: Problem, design: MemberDesign, loads: str, earlier_steps: Sequence[str] = ()) -> None:
        self._steps = [*earlier_steps, *design.steps]
        self._problem = problem
        self._design = design
        self._member = design.member
        self._loads = loads
        self._rulers = Rulers(problem.units)
        self._dimensioner = Dimensioner(problem.units, problem.sheet.assumed, fine=True)
        self._elevation = MemberElevation(design, self._dimensioner)
        self._drawn_out = DrawnOut(design, self._dimensioner)
        self._numbers = section_numbers(design)
        self._bar_key = BAR_KEY if design.stirrups else BAR_KEY[:1]
        self.lengths = self._rulers.length((60, 150) if design.member.stem else (230, 60))

    def drafts(self, *, before: Sequence[Figure] = (), beside: Sequence[Figure] = ()) -> list[Draft]:
        """A stem's own funicular stands `before` it, to the scale of `lengths`, and its force polygon `beside`."""
        states = (".".join(self._member.key),)
        return [
            Draft(self._design_plate(before, beside), [TOPIC], states=states),
            Draft(self._bar_plate(), [SCHEDULE_TOPIC]),
        ]

    def _design_plate(self, before: Sequence[Figure], beside: Sequence[Figure]) -> Plate:
        design = self._design
        member = self._member
        rulers = self._rulers
        lengths = self.lengths
        moments = MomentFigure(design, self._problem.sheet.moments).figure(lengths, rulers)
        elevation = self._elevation
        bars = Figure(
            "bars-needed",
            "The bars",
            partial(self._with_bars_beside, elevation.draw_for_design) if member.stem else elevation.draw_for_design,
            elevation.body.extent,
            lengths,
            projected=[member.place(0.0, "top"), *elevation.crossings] if member.stem else (),
            shows=design.faces["top"].drawn_by,
        )
        small = rulers.length((60, 28), most=1.8)
        governing = [section for section in design.sections if section.place.governs]
        stresses = [StressSection(member, self._dimensioner, each).figure(small) for each in governing]

        rows: list[Row]
        other_ways: list[Way] = []
        if member.stem:
            rows = [[[figure] for figure in (*before, bars, moments)], [[figure] for figure in (*beside, *stresses)]]
        else:
            along = [moments, bars, ShearFigure(design).figure(lengths, rulers)]
            rows = [[along], [[figure] for figure in stresses]]
            other_ways = [[[[along, stresses]]]]

        tables = [
            basis_table(self._problem, member, self._loads),
            Table("verdict", "Verdict", notes=design.verdicts),
            *section_tables(design),
            method(self._steps),
        ]
        key = [("envelope", ENVELOPE), ("resisting moment", STEPS), *self._bar_key, ("semicircle", SEMICIRCLE)]
        return Plate(f"Design of the {member.kind} by working stresses", rows, tables, key, other_ways=other_ways)

    def _bar_plate(self) -> Plate:
        design = self._design
        member = self._member
        small = self._rulers.length((70, 40), most=1.5)
        sections = [
            BarSection(design, self._dimensioner, x, number).figure(small) for x, number in self._numbers.items()
        ]
        schedule = schedule_tables(design.schedule, member.units)
        arrange = self._rows_of_stem if member.stem else self._rows_of_beam
        rows, other_ways = arrange(sections, schedule)
        tables = [detailing_table(self._problem, design), *stirrup_tables(design)]
        return Plate(f"Reinforcement of the {member.kind}", rows, tables, self._bar_key, other_ways=other_ways)

    def _rows_of_stem(self, sections: Sequence[Figure], schedule: Sequence[Table]) -> tuple[list[Row], list[Way]]:
        """The sections stand beside the stem. The schedule is under them both, or else under the sections."""
        elevation = self._elevation
        stem = Figure(
            "reinforcement",
            "Section, with the bars drawn out",
            partial(self._with_bars_beside, elevation.draw_for_building),
            elevation.body.extent,
            self._rulers.length((80, 190)),
            notes=self._dimensioner.notes,
        )
        rows: list[Row] = [[[stem], sections], *([[table]] for table in schedule)]
        in_one_row: Row = [[stem], [*sections, *schedule]]
        return rows, [[[in_one_row]]]

    def _rows_of_beam(self, sections: Sequence[Figure], schedule: Sequence[Table]) -> tuple[list[Row], list[Way]]:
        """The elevation, the bars drawn out, the sections and the schedule. A short one may go beside the sections."""
        member = self._member
        elevation = self._elevation
        drawn_out = self._drawn_out
        lengths = self._rulers.length((250, 60))
        notes = self._dimensioner.notes
        whole = Figure(
            "reinforcement", "Elevation", elevation.draw_for_building, elevation.body.extent, lengths, notes=notes
        )
        apart = Figure("bars-drawn-out", "The bars drawn out", drawn_out.draw_beneath, drawn_out.extent, lengths)
        along: list[Row] = [[[whole]], [[apart]]]

        rows = list(along)
        abreast = _STRIPS_ABREAST if member.is_strip or member.flange else _SECTIONS_ABREAST
        for first in range(0, len(sections), abreast):
            rows.append([[figure] for figure in sections[first : first + abreast]])
        rows += [[[table]] for table in schedule]
        if len(schedule) > 1:
            return rows, []
        stacked: Row = [sections, schedule]
        side_by_side: Row = [*([figure] for figure in sections), schedule]
        return rows, [[[*along, stacked]], [[*along, side_by_side]]]

    def _with_bars_beside(self, draw_stem: Callable[[Pen], None], pen: Pen) -> None:
        draw_stem(pen)
        self._drawn_out.draw_beside(pen, self._elevation.body.right_edge(pen))
