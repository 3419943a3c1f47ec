"""The sheet of one case: the beam, its funicular and force polygon, and the diagrams measured from them."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.claims import given, result
from graphstat.geometry import Measure
from graphstat.model.problem import Problem
from graphstat.notation import legible, lowered, parted
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, FUNICULAR, LOAD, REACTION, TRUE_CURVE, Ink
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Figure, Plate, Row, Ruler, Way
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, INK, RED
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model import load_places
from graphstat.structures.beam.plates import fixed_points, tables
from graphstat.structures.beam.plates.diagrams import MOMENT_SIDES, BeamDiagram
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.funiculars import ClosedBay, FunicularFigures
from graphstat.structures.beam.plates.names import short
from graphstat.structures.beam.plates.projection import MOST_PROJECTED, ShearProjection
from graphstat.structures.beam.plates.reactions import UNDER_REACTIONS, ReactionArrows

_MOST_SPANS = 4  # with more, the fixed points get a sheet of their own


class BeamCasePlate:
    """The sheets of one case. `of_case` is what their titles add to say which.

    Where its figures share a sheet with those of other cases, it needs an `ink` of its own, and their `lengths`.
    """

    def __init__(
        self, problem: Problem, case: BeamCase, of_case: str, *, ink: Ink = FUNICULAR, lengths: Ruler | None = None
    ) -> None:
        self.problem = problem
        self.units = problem.units
        self.case = case
        self.beam = beam = case.beam
        self.of_case = of_case
        self.rulers = Rulers(problem.units)
        self.lengths = lengths or self.rulers.length((205, 110), named=problem.sheet.scale)
        self.reactions = ReactionArrows(case, problem.units)
        self.figures = FunicularFigures(
            case.funiculars,
            ink,
            joints=[0.0, *beam.seats[1:-1], beam.length],
            bays=_bays(case),
            readings=case.measured.readings,
        )

        found = case.closed.fixed_points
        self.continuous = bool(found.pivots)
        self.details_apart = self.continuous and len(found.spans) > _MOST_SPANS
        self.gauged = _extreme_cuts(case)
        single = [load.x for load in case.case.loads] if len(case.case.loads) <= MOST_PROJECTED else []
        named = [beam.stations[name] for name in beam.named]
        extremes = [float(case.cuts.x[cut]) for cut in self.gauged]
        self.marked = sorted({*single, *beam.seats, *named})
        self.carried = sorted({0.0, beam.length, *beam.seats, *beam.hinges, *single, *extremes})

    def drafts(self) -> list[Draft]:
        subject = "Moments by fixed points" if self.beam.redundants else "Reactions, shear and moment"
        title = self.case.case.title or subject + self.of_case
        rows = self._rows()
        plate = Plate(title, rows, self._tables(), self.key(), other_ways=self._other_ways(rows))
        drafts = [Draft(plate, [f"cases.{self.case.case.name}"])]
        if self.details_apart:
            drafts.append(Draft(self._details(), []))
        return drafts

    def _details(self) -> Plate:
        closed = self.case.closed
        figures = fixed_points.detail_figures(closed, self.figures, self.rulers)
        table = fixed_points.fixed_point_table(closed, self.units.length, optional=False)
        key = [("closing line", CLOSING), ("funicular", fixed_points.CURVE)]
        key += fixed_points.SPAN_KEY + fixed_points.TRIAL_KEY
        return Plate(f"Fixed points{self.of_case}", [[[figure]] for figure in figures], [table], key)

    def _rows(self) -> list[Row]:
        named_scale = self.problem.sheet.force_scale
        rows: list[Row] = [[[self._elevation()]]]
        with_shear = True
        if self.beam.redundants:
            forces = self.rulers.force((75, 88), 1.25, named_scale)
            rows.append([[self.funicular()], [self.polygon(forces)]])
        elif self.case.case.loaded:
            forces = self.rulers.force((75, 78), 1.5, named_scale)
            rows.append([[self.projected_shear(forces)], [self.polygon(forces)]])
            rows.append([[replace(self.funicular(), beside=True)]])
            # With one bay, the projected shear already stands on a single base line.
            with_shear = len(self.figures.bays) > 1

        rows.append([[self._moments()]])
        if with_shear:
            rows.append([[self._shears()]])
        if self.case.values["N"].any():
            rows.append([[self._normal_forces()]])
        return rows

    def _other_ways(self, rows: list[Row]) -> list[Way]:
        """The closing lines of a redundant beam need room, so its diagrams may go to a further sheet."""
        if not self.beam.redundants:
            return []
        elevation, construction, *diagrams = rows
        further = [elevation, *diagrams]
        return [[[elevation, construction], further], [with_side_figures_under(rows[:2], after=2), further]]

    def _tables(self) -> list[Table]:
        """In order of importance, since those at the end are the first to give way."""
        case = self.case
        side = []
        if self.beam.redundants:
            side.append(tables.equation_table(case, self.units))
        side.append(tables.station_table(case, self.units))
        working = [method(self._steps())]
        if self.beam.redundants and not self.details_apart:
            working.append(fixed_points.fixed_point_table(case.closed, self.units.length, optional=True))
        if len(case.funiculars.load_line.loads) < 2:  # the figure letters one load in full
            return [*side, *working]
        loads = tables.beam_load_table(case, self.units)
        if loads.optional and self.beam.redundants:
            return [*side, *working, loads]
        return [*side, loads, *working]

    def _steps(self) -> list[str]:
        """The closing lines of a redundant beam take long to tell, so the steps round them are told in brief."""
        if not self.beam.redundants:
            return self.case.steps
        if len(self.beam.spans) > 1:
            opening = "Lay off the load line, choose poles, and draw the funicular."
        else:
            opening = "Lay off the load line, choose a pole, and draw the funicular."
        ending = "Rays parallel to the closing lines cut off the reactions."
        return [opening, *self.case.closed.closing_steps, ending]

    def key(self) -> list[KeyEntry]:
        key: list[KeyEntry] = [
            ("load", LOAD),
            ("reaction", REACTION),
            ("string", FUNICULAR.string),
            ("ray", FUNICULAR.ray),
            ("closing line", CLOSING),
        ]
        if self.case.case.distributed:
            key.append(("true curve", TRUE_CURVE))
        if self.beam.redundants and not self.details_apart:
            key += fixed_points.SPAN_KEY
            if self.continuous:
                key += fixed_points.TRIAL_KEY
        return key

    def _elevation(self) -> Figure:
        beam = self.beam
        elevation = BeamElevation(beam, self.units)
        strips = [load for load in self.case.funiculars.load_line.loads if load.is_strip]

        def draw(pen: Pen) -> None:
            elevation.draw_given(
                pen, self.case.case, stations=beam.named[:20], strips=strips, dimensions_at=UNDER_REACTIONS
            )
            self.reactions.draw_at_supports(pen)

        notes = [f"Forces in {self.units.force}, lengths in {self.units.length}."]
        if beam.elastic and len(beam.stretches) > 1:
            notes.append(f"EI in {self.units.moment}².")
        title = beam.kind + self.of_case
        return Figure("beam", title, draw, elevation.extent, self.lengths, notes=notes, beside=True, notes_show=GIVEN)

    def projected_shear(self, forces: Ruler) -> Figure:
        """It stands beside the force polygon, whose ruler is `forces`."""
        vertical = self.reactions.vertical
        projection = ShearProjection(self.case, bays=self.figures.bays, reactions=vertical, carried=self.carried)
        return projection.figure(self.lengths, forces)

    def funicular(self) -> Figure:
        case = self.case
        figures = self.figures
        closings = case.closed.span_closings
        spans = [] if self.details_apart else list(case.closed.fixed_points.spans)
        construction = fixed_points.FixedPointMarks(case.closed, spans)
        end_supports = zip((self.beam.supports[0], self.beam.supports[-1]), closings.outer_points, strict=True)
        starts = {support.x: point for support, point in end_supports if not support.fixed}

        def draw(pen: Pen) -> None:
            with pen.showing(case.measured.moments[-1]):
                figures.tint(pen, INK, figures.bays)
            construction.draw_lines(pen)
            figures.draw(pen, starts)
            for reading in figures.readings:
                if hinge := closings.at_hinges.get(reading.x):
                    pen.dot(reading.on_curve, "hinge", 1.0, shows=hinge)
                    pen.carry(reading.on_curve, shows=hinge)
            construction.draw_points(pen)
            for cut in self.gauged:
                ordinate = result(figures.readings[cut].ordinate, self.units.length)
                figures.gauge(pen, cut, f"{_ordinate_symbol(self.gauged, cut)} = {ordinate}")

        notes = []
        for cut in self.gauged:
            place = case.place(float(case.cuts.x[cut]))
            notes.append(f"At x = {place}, M = {_ordinate_symbol(self.gauged, cut)} × H = {case.arithmetic(cut)}.")
        if self.details_apart:
            notes.append("The fixed points are drawn larger on a later sheet.")
        title = self._funicular_title(with_points=bool(spans))
        return Figure("funicular", title, draw, figures.extent(*construction.points), self.lengths, notes=notes)

    def _funicular_title(self, *, with_points: bool) -> str:
        if with_points and self.continuous:
            return "Funicular and fixed points"
        if with_points:
            return "Funicular and characteristic points"
        if len(self.figures.bays) > 1:
            return "Funicular and closing lines"
        return "Funicular and closing line"

    def polygon(self, forces: Ruler) -> Figure:
        case = self.case
        distance = given(case.funiculars.distance.value, self.units.force)

        def draw(pen: Pen) -> None:
            self.reactions.draw_on_load_line(pen)
            names = [short(name, 7.0) for name in tables.load_names(case)]
            self.figures.draw_polygon(pen, f"H = {distance}", names)

        divisions = Box.of(closing.division for closing in case.closed.closings)
        extent = Box.around([self.figures.polygon_extent, divisions])
        return Figure("force-polygon", "Force polygon", draw, extent, forces, notes=self.figures.remarks)

    def _diagram(self, part: str) -> BeamDiagram:
        values = self.case.values[part]
        return BeamDiagram(self.case.cuts.x, values, marked=self.marked, symbol=part, carried=self.carried)

    def _figure(
        self, name: str, title: str, diagram: BeamDiagram, ordinates: Ruler, notes: list[str], shows: Measure
    ) -> Figure:
        return Figure(
            name,
            title,
            diagram.draw,
            diagram.extent,
            self.lengths,
            ordinates,
            notes,
            beside=True,
            shows=shows,
            plots=[diagram.values],
        )

    def _moments(self) -> Figure:
        side, which_side = MOMENT_SIDES[self.problem.sheet.moments]
        diagram = replace(self._diagram("M"), side=side)
        ordinates = self.rulers.value(self.units.moment, (1, 26), 1.6)
        notes = [which_side]
        zeros = [self.case.place(x) for x in self.case.contraflexure if x not in self.beam.hinges]
        if 0 < len(zeros) <= 6:
            subject = "Hinges apart, it" if self.beam.hinges else "It"
            notes.append(f"{subject} changes its sign at x = {parted(zeros)}.")
        shows = self.case.measured.moments[-1]
        return self._figure("moment", "Bending moment `M`", diagram, ordinates, notes, shows)

    def _shears(self) -> Figure:
        diagram = self._diagram("V")
        places = load_places(self.case.case)
        if len(places) <= 12:
            diagram = replace(diagram, marked=[*self.marked, *places])
        ordinates = self.rulers.value(self.units.force, (1, 22), 1.5)
        notes = ["From the load line, set on a horizontal base."]
        return self._figure("shear", "Shear `V`", diagram, ordinates, notes, self.case.measured.shears[-1])

    def _normal_forces(self) -> Figure:
        diagram = replace(self._diagram("N"), colour=RED, negative_colour=BLUE)
        ordinates = self.rulers.value(self.units.force, (1, 12), 1.3)
        notes = ["Compression is negative."]
        shows = self.case.measured.normals[-1]
        return self._figure("normal-force", "Normal force `N`", diagram, ordinates, notes, shows)


def _bays(case: BeamCase) -> list[ClosedBay]:
    """The spans, and the overhangs that have any length."""
    beam = case.beam
    # An overhang is closed when its outer string is prolonged to the support.
    left, right = case.closed.span_closings.outer_points
    shown = [left, *(closing.line for closing in case.closed.closings[1:-1]), right]
    ends = pairwise([0.0, *beam.seats, beam.length])
    return [
        ClosedBay(closing, start, end, shows)
        for closing, (start, end), shows in zip(case.closed.closings, ends, shown, strict=True)
        if start < end
    ]


def _ordinate_symbol(gauged: list[int], cut: int) -> str:
    """Two ordinates are told apart by their numbers."""
    return "η" if len(gauged) == 1 else f"η{lowered(gauged.index(cut) + 1)}"


def _extreme_cuts(case: BeamCase) -> list[int]:
    """The cuts with the greatest sagging and the greatest hogging, if there is any."""
    cuts = []
    for moments in (case.values["M"], -case.values["M"]):
        cut = highest(moments, case.moment)
        if legible(moments[cut], beside=float(np.abs(moments).max())) > 0:
            cuts.append(cut)
    return cuts
