"""The sheet of one case: the beam, its funicular and force polygon, and the diagrams measured from them."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.problem import Problem
from graphstat.notation import legible, lowered, parted
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, FUNICULAR, LOAD, REACTION, TRUE_CURVE, Ink
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Figure, Plate, Row, Ruler, Way
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, RED
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.construction.moments import lengthwise_caption
from graphstat.structures.beam.model.loads import inclined_loads, is_loaded_across, load_places, loads_across
from graphstat.structures.beam.plates import fixed_points, tables
from graphstat.structures.beam.plates.closings import ClosingFigures
from graphstat.structures.beam.plates.diagrams import MOMENT_SIDES, BeamDiagram
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.lengthwise import lever_notes, triangle_figures
from graphstat.structures.beam.plates.movements import letter_movements
from graphstat.structures.beam.plates.names import short
from graphstat.structures.beam.plates.notes import given_notes
from graphstat.structures.beam.plates.projection import MOST_PROJECTED, ShearProjection
from graphstat.structures.beam.plates.reactions import UNDER_REACTIONS, ReactionArrows

_RELEASED = "Find how far the supports give, as a later sheet shows."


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
        self.reactions = ReactionArrows(
            case.closed, problem.units, force=case.force, moves=bool(beam.movements(case.case))
        )
        self._closings = ClosingFigures(case.closed, case.funiculars, case.measured.readings, ink)
        self.figures = self._closings.figures
        self.by_fixed_points = not beam.closes_by_statics
        self.continuous = bool(case.closed.fixed_points.pivots)
        self.details_apart = self._closings.is_crowded
        self.gauged = _extreme_cuts(case)
        single = [load.x for load in case.case.loads] if len(case.case.loads) <= MOST_PROJECTED else []
        named = [beam.stations[name] for name in beam.named]
        extremes = [float(case.cuts.x[cut]) for cut in self.gauged]
        self.marked = sorted({*single, *beam.seats, *named})
        self.carried = sorted({0.0, beam.length, *beam.seats, *beam.hinges, *single, *extremes})

    def drafts(self) -> list[Draft]:
        subject = "Moments by fixed points" if self.by_fixed_points else "Reactions, shear and moment"
        if self._is_only_stretched:
            subject = "Reactions and normal force"
        title = self.case.case.title or subject + self.of_case
        rows = self._rows()
        plate = Plate(title, rows, self._tables(), self.key(), other_ways=self._other_ways(rows))
        drafts = [Draft(plate, [f"cases.{self.case.case.name}"])]
        if self.details_apart:
            drafts.append(Draft(self._details(), []))
        return drafts

    @property
    def _is_only_stretched(self) -> bool:
        """Whether a spread load or a temperature acts along the beam, and nothing bends it."""
        case = self.case
        is_stretched = bool(inclined_loads(case.case) or case.is_moved_lengthwise)
        return is_stretched and not is_loaded_across(case.case) and not case.values["M"].any()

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
        if self._is_only_stretched:
            return [*rows, [[self._normal_forces()]]]
        with_shear = True
        if self.by_fixed_points:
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
        if triangles := triangle_figures(self.case, self.units, self.rulers.force((36, 28), 1.3)):
            rows[-1] = [*rows[-1], triangles]
        return rows

    def _other_ways(self, rows: list[Row]) -> list[Way]:
        """The closing lines of a redundant beam need room, so its diagrams may go to a further sheet."""
        if not self.by_fixed_points or self._is_only_stretched:
            return []
        elevation, construction, *diagrams = rows
        further = [elevation, *diagrams]
        return [[[elevation, construction], further], [with_side_figures_under(rows[:2], after=2), further]]

    def _tables(self) -> list[Table]:
        """In order of importance, since those at the end are the first to give way."""
        case = self.case
        if self._is_only_stretched:
            return [tables.station_table(case, self.units), method([lengthwise_caption(self.beam)])]
        side = []
        if self.by_fixed_points:
            side.append(tables.equation_table(case, self.units))
        side.append(tables.station_table(case, self.units))
        working = [method(self._steps())]
        if self.by_fixed_points and not self.details_apart:
            working.append(fixed_points.fixed_point_table(case.closed, self.units.length, optional=True))
        if len(case.funiculars.load_line.loads) < 2:  # the figure letters one load in full
            return [*side, *working]
        loads = tables.beam_load_table(case, self.units)
        if loads.optional and self.by_fixed_points:
            return [*side, *working, loads]
        return [*side, loads, *working]

    def _steps(self) -> list[str]:
        """The closing lines of a redundant beam take long to tell, so the steps round them are told in brief."""
        if not self.by_fixed_points:
            return self.case.steps
        if len(self.beam.spans) > 1:
            opening = "Lay off the load line, choose poles, and draw the funicular."
        else:
            opening = "Lay off the load line, choose a pole, and draw the funicular."
        ending = "Rays parallel to the closing lines cut off the reactions."
        steps = [opening, *self.case.closed.closing_steps, ending]
        if self.case.release:
            steps.insert(1, _RELEASED)
        if self.case.values["N"].any():
            steps.append(lengthwise_caption(self.beam))
        return steps

    def key(self) -> list[KeyEntry]:
        if self._is_only_stretched:
            return [("load", LOAD), ("reaction", REACTION)]
        key: list[KeyEntry] = [
            ("load", LOAD),
            ("reaction", REACTION),
            ("string", FUNICULAR.string),
            ("ray", FUNICULAR.ray),
            ("closing line", CLOSING),
        ]
        if loads_across(self.case.case):
            key.append(("true curve", TRUE_CURVE))
        if self.by_fixed_points and not self.details_apart:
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
            self.reactions.draw_at_supports(pen, with_zeros=not self._is_only_stretched)

        notes = [f"Forces in {self.units.force}, lengths in {self.units.length}.", *given_notes(self.case, self.units)]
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

        def draw(pen: Pen) -> None:
            self._closings.draw(pen, case.measured.moments[-1])
            if case.release:
                over_supports = {reading.x: reading.on_curve for reading in figures.readings}
                letter_movements(pen, case, case.release, over_supports, optional=True)
            for cut in self.gauged:
                ordinate = result(figures.readings[cut].ordinate, self.units.length)
                figures.gauge(pen, cut, f"{_ordinate_symbol(self.gauged, cut)} = {ordinate}")

        notes = []
        for cut in self.gauged:
            place = case.place(float(case.cuts.x[cut]))
            notes.append(f"At x = {place}, M = {_ordinate_symbol(self.gauged, cut)} × H = {case.arithmetic(cut)}.")
        if self.details_apart:
            notes.append("The fixed points are drawn larger on a later sheet.")
        title = self._funicular_title(with_points=bool(self._closings.spans))
        return Figure("funicular", title, draw, self._closings.extent, self.lengths, notes=notes)

    def _funicular_title(self, *, with_points: bool) -> str:
        if with_points and self.continuous:
            return "Funicular and fixed points"
        if with_points:
            return "Funicular and characteristic points"
        if len(self.figures.bays) > 1:
            return "Funicular and closing lines"
        return "Funicular and closing line"

    @property
    def load_names(self) -> list[str]:
        return [short(name, 7.0) for name in tables.load_names(self.case)]

    def polygon(self, forces: Ruler) -> Figure:
        return self._closings.polygon(forces, self.reactions, self.units, self.load_names)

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
        ordinates = self.rulers.value(self.units.force, (1, 45 if self._is_only_stretched else 12), 1.3)
        notes = ["Compression is negative."]
        if len(self.beam.anchors) > 1 and not self.case.is_moved_lengthwise:
            notes.append("Between two supports that hold it lengthwise, the areas on the two sides are equal.")
        notes += lever_notes(self.case, self.units)
        shows = self.case.measured.normals[-1]
        return self._figure("normal-force", "Normal force `N`", diagram, ordinates, notes, shows)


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
