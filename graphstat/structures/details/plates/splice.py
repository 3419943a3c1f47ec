"""The splice of a tie: its plan and edge view, and the force that its plates carry from row to row."""

import math
from collections.abc import Sequence
from dataclasses import replace

import shapely

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.diagrams import name_diagram
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import DASHED, FINE, HEAVY, INK, MEDIUM, OUTLINE, RED, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.details.analysis.riveted import SpliceAnalysis
from graphstat.structures.details.construction.riveted import SetOutRivets
from graphstat.structures.details.model.riveted import Splice
from graphstat.structures.details.plates.tables import demand_table, part_draft
from graphstat.structures.details.plates.views import (
    STEEL,
    THIN_STEEL,
    VIEW_KEY,
    PartViews,
    arc_between,
    draw_rivets,
    draw_steel,
)

_BARS_SHOWN = 0.6  # the reach of the bars from the joint, in lengths of the covers
_MARKS_NOTE = "The marks are what the net sections may carry: the bars on the left, the covers on the right."
_NET = Style(RED, MEDIUM)
_IN_BARS = Style(RED, 0.45)
_IN_COVERS = Style(RED, MEDIUM, DASHED)
_MAY_CARRY = Style(INK, HEAVY)


class SpliceViews(PartViews):
    """The joint is at x = 0."""

    def __init__(self, problem: Problem, splice: Splice, ruler: Ruler) -> None:
        super().__init__(problem, "splice", ruler)
        self._splice = splice
        self._cover = splice.covers.length / 2
        self.reach = _BARS_SHOWN * splice.covers.length
        self._pack = splice.together * splice.thickness + (splice.together - 1) * splice.covers.inner

    def plan(self, set_out: SetOutRivets | None = None) -> Figure:
        """The rivets are given, unless the sheet shows them being `set_out`."""
        splice = self._splice
        rows = zip(splice.rows, splice.rivets.rows, strict=True)
        given_centres = [(x, y) for x, count in rows for y in splice.rivets.across(count)]
        centres = [(each.x, each.y) for each in set_out.centres] if set_out else given_centres

        def draw(pen: Pen) -> None:
            self._draw_plates(pen)
            with pen.showing(set_out.count if set_out else GIVEN):
                self._draw_rivets(pen, centres)

        half = self._splice.width / 2
        return self.figure("plan", "Tie details: the splice", draw, Box(-self.reach, -half, self.reach, half))

    def edge(self) -> Figure:
        splice = self._splice
        half = self._pack / 2 + splice.covers.thickness + splice.rivets.head / 2
        notes = [f"One of {splice.packs} packs, which are alike."] if splice.packs > 1 else []
        return self.figure(
            "edge", "Splice: edge view", self._draw_edge, Box(-self.reach, -half, self.reach, half), notes
        )

    def _draw_plates(self, pen: Pen) -> None:
        half = self._splice.width / 2
        for side in (-1, 1):
            end = side * self.reach
            for y in (-half, half):
                pen.line([(side * self._cover, y), (end, y)], OUTLINE, "bar")
            drafting.break_line(pen, (end, -half), (end, half))
        draw_steel(pen, shapely.box(-self._cover, -half, self._cover, half), "cover")
        pen.line([(0.0, -half), (0.0, half)], drafting.HIDDEN, "hidden")
        if len(self._splice.rows) > 1:
            self.chain(pen, [(x, -half) for x in self._splice.rows], "below", "rivets.pitch")
        self.between(pen, (-self._cover, -half), (self._cover, -half), "below", "covers.length")
        self.between(pen, (self.reach, -half), (self.reach, half), "right", "bars.width")

    def _draw_rivets(self, pen: Pen, left: Sequence[XY]) -> None:
        rivets = self._splice.rivets
        right = [(-x, y) for x, y in left]
        draw_rivets(pen, rivets, [*left, *right])
        highest = max(right, key=lambda centre: centre[1])
        words = f"{len(left)} rivets ⌀{self.size(rivets.diameter, 'rivets.diameter')} each side"
        reach = (self._splice.width / 2 - highest[1]) / pen.sy + 4
        gauge = f"gauge {self.size(rivets.gauge, 'rivets.gauge')}" if max(rivets.rows) > 1 else ""
        pen.call_out(words, highest, (-0.2, 1), second=gauge, reach=reach)

    def _draw_edge(self, pen: Pen) -> None:
        splice = self._splice
        covers = splice.covers
        bottom = -self._pack / 2
        outside = self._pack / 2 + covers.thickness
        style = STEEL if covers.thickness / pen.sy > 1 else THIN_STEEL
        bar_style = replace(style, fill=TINTS[INK])
        for k in range(splice.together):
            low = bottom + k * (splice.thickness + covers.inner)
            high = low + splice.thickness
            for end in (-self.reach, self.reach):
                pen.shape(Box(0.0, low, end, high).corners, bar_style, "bar")
            under = covers.inner if k else covers.thickness
            pen.shape(Box(-self._cover, low - under, self._cover, low).corners, style, "cover")
        pen.shape(Box(-self._cover, -bottom, self._cover, outside).corners, style, "cover")
        for x in (*splice.rows, *(-x for x in splice.rows)):
            self._draw_rivet_edgewise(pen, x, outside)
        for x in splice.rows:
            pen.carry((x, -outside))

        bars = f"{splice.bars} bars" if splice.bars > 1 else "bar"
        thickness = self.size(splice.thickness, "bars.thickness")
        width = self.size(splice.width, "bars.width")
        on_a_bar = ((self._cover + self.reach) / 2, -bottom)
        pen.call_out(f"{bars} {thickness} × {width}", on_a_bar, (-0.4, 1), reach=5)
        words = f"covers {self.size(covers.thickness, 'covers.thickness')}"
        if splice.together > 1:
            words += f", inner {self.size(covers.inner, 'covers.inner')}"
        pen.call_out(words, (0.0, -outside), (0.3, -1), reach=5)

    def _draw_rivet_edgewise(self, pen: Pen, x: float, outside: float) -> None:
        radius = self._splice.rivets.head / 2
        dome = arc_between((0.0, 0.0), radius, 0.0, math.pi)[::4]
        for side in (-1, 1):
            head = [(x + across, side * (outside + 0.75 * up)) for across, up in (*dome, (-radius, 0.0))]
            pen.shape(head, THIN_STEEL, "rivet-head")
        pen.line([(x, -outside), (x, outside)], Style(INK, THIN, (0.9, 0.5)), "rivet-shank")


def splice_draft(problem: Problem, analysis: SpliceAnalysis) -> Draft:
    rulers = Rulers(problem.units)
    views = SpliceViews(problem, analysis.splice, rulers.length((270, 80), named=problem.sheet.scale))
    forces = rulers.force((1, 60), most=1.2, named=problem.sheet.force_scale)
    plan = _with_net_sections(views.plan(analysis.drawn.rivets), analysis)
    rows = [[[plan]], [[views.edge()]], [[_force_figure(analysis, views, forces)]]]
    tables = [demand_table("splice", analysis.demands), _row_table(analysis), method(analysis.steps)]
    key = [*VIEW_KEY[:2], ("force in the bars", _IN_BARS), ("force in the covers", _IN_COVERS)]
    if analysis.splice.allowable:
        key.append(("what a row may carry", _MAY_CARRY))
    return part_draft(problem, "splice", Plate("Splice of the tie", rows, tables, key))


def _with_net_sections(plan: Figure, analysis: SpliceAnalysis) -> Figure:
    splice = analysis.splice
    drawn = analysis.drawn

    def draw(pen: Pen) -> None:
        plan.draw(pen)
        for count, section in enumerate(drawn.sections, start=1):
            with pen.showing(section.width):
                for ends in section.steel:
                    pen.line(ends, _NET, "net-section")
                pen.label(str(count), (section.x, splice.width / 2), UP, Font(2.3, RED), optional=True, swing=0)
                pen.carry((section.x, -splice.width / 2))

    planes = term(drawn.rivets.count) * term(splice.planes)
    each = (term(splice.force) / planes).equals(drawn.on_a_rivet, analysis.units.force)
    notes = [*plan.notes, f"Every bar has two planes of shear. On each plane of each rivet: {each}."]
    return replace(plan, draw=draw, notes=notes, notes_show=drawn.on_a_rivet)


def _steps(places: Sequence[float], forces: Sequence[float]) -> list[XY]:
    """The left half of a stepped line, from each place to the next, and then its mirror."""
    left = [(x, force) for k, force in enumerate(forces) for x in places[k : k + 2]]
    return [*left, *((-x, force) for x, force in reversed(left))]


def _force_figure(analysis: SpliceAnalysis, views: SpliceViews, ordinates: Ruler) -> Figure:
    splice = analysis.splice
    sections = analysis.drawn.sections
    in_bars = [section.in_bars.value for section in sections]
    in_covers = [section.in_covers.value for section in sections]
    bars_line = _steps([-views.reach, *splice.rows, 0.0], [*in_bars, 0.0])
    covers_line = _steps([-splice.covers.length / 2, *splice.rows, 0.0], [0.0, *in_covers])
    may_carry = []
    if splice.allowable:
        for section in sections:
            of_each_thickness = section.width.value * splice.allowable
            may_carry.append((section.x, of_each_thickness * splice.all_bars))
            may_carry.append((-section.x, of_each_thickness * splice.all_covers))

    def draw(pen: Pen) -> None:
        pen.shape([(-views.reach, 0.0), *bars_line, (views.reach, 0.0)], solid(TINTS[RED]), "tint")
        pen.line([(-views.reach, 0.0), (views.reach, 0.0)], FINE, "base-line")
        name_diagram(pen, "N", start=-views.reach)
        pen.line(bars_line, _IN_BARS, "diagram")
        pen.line(covers_line, _IN_COVERS, "diagram")
        pen.label(given(splice.force), (-views.reach, splice.force), (0.5, 1), Font(2.3, RED), role="value")
        pen.label("all in the covers", (0.0, splice.force), UP, SMALL)
        for point in may_carry:
            pen.line([pen.step(point, (1, 0), mm) for mm in (-1.6, 1.6)], _MAY_CARRY, "capacity")
        for section in sections:
            pen.carry((section.x, 0.0))

    notes = [_MARKS_NOTE] if may_carry else []
    extent = Box.of([*bars_line, *may_carry])
    return Figure(
        "splice-forces",
        "Force in the plates",
        draw,
        extent,
        views.ruler,
        ordinates,
        notes,
        shows=sections[-1].in_covers,
        plots=[in_bars, in_covers],
    )


def _row_table(analysis: SpliceAnalysis) -> Table:
    units = analysis.units
    stress_unit, size = units.stress
    fine_unit, fine_size = units.fine
    rows = []
    for k, section in enumerate(analysis.drawn.sections):
        stresses = [result(each[k], size=size) for each in (analysis.in_bars, analysis.in_covers)]
        rows.append(
            Row([str(k + 1), str(analysis.splice.rivets.rows[k]), result(section.width, size=fine_size), *stresses])
        )
    heads = ["row", "rivets", f"net width\n{fine_unit}", f"bars\n{stress_unit}", f"covers\n{stress_unit}"]
    return Table("splice-rows", "Net sections", heads, rows)
