"""The sheet of Mohr's second funicular: the elastic weights, their polygon, the deflection and the slope."""

from functools import partial

import numpy as np

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import LIGHTS, OCHRE, THIN, Font, Style
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.beam.analysis.deflections import BeamDeflections
from graphstat.structures.beam.analysis.places import given_place
from graphstat.structures.beam.construction.load_line import VerticalLoad
from graphstat.structures.beam.plates.diagrams import BELOW, BeamDiagram
from graphstat.structures.beam.plates.elevation import UNDER_SUPPORTS, BeamElevation
from graphstat.structures.beam.plates.mohr import MOHR_KEY, mohr_row
from graphstat.structures.beam.plates.notes import expansion_notes

_MOST_NAMED = 40  # weights


class DeflectionPlate:
    """The deflections of one case. `of_case` is what the titles add to say which."""

    def __init__(self, problem: Problem, found: BeamDeflections, of_case: str) -> None:
        self.units = problem.units
        self.found = found
        self.case = found.case
        self.beam = found.case.beam
        self.of_case = of_case
        self.weights = found.line.funicular.load_line
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((205, 110), named=problem.sheet.scale)

    def draft(self) -> Draft:
        bent = self.found.curvatures.any()
        rows: list[Row] = [[[self._elevation()]]]
        if bent:
            rows += [[[self._weights()]], self._funicular()]
        rows += [[[self._deflection()]], [[self._slope()]]]
        for_a_long_beam = [with_side_figures_under(rows, after=len(rows))]
        tables = [self._station_table(), method(self.found.steps)]
        if bent and self.weights.loads:
            tables.append(self._weight_table())
        key = [("load", LOAD), *MOHR_KEY]
        plate = Plate(f"Slope and deflection{self.of_case}", rows, tables, key, other_ways=[for_a_long_beam])
        return Draft(plate, [f"deflections.{self.case.case.name}"])

    def _elevation(self) -> Figure:
        beam = self.beam
        elevation = BeamElevation(beam, self.units)
        strips = [load for load in self.case.funiculars.load_line.loads if load.is_strip]
        draw = partial(
            elevation.draw_given,
            case=self.case.case,
            stations=beam.named[:20],
            strips=strips,
            strips_show=GIVEN,
            dimensions_at=UNDER_SUPPORTS if self.case.bends_freely else None,
        )
        unit = f"{self.units.force}·{self.units.length}²"
        stiffness = given(beam.stretches[0].stiffness, unit)
        note = f"EI = {stiffness}" if len(beam.stretches) == 1 else f"EI in {unit}."
        if not beam.elastic:
            note = "A gradient alone bends it."
        notes = [note, *expansion_notes(self.case)]
        if self.case.bends_freely:
            notes.append("It is free to bend, so there are no reactions and no moments.")
        title = beam.kind + self.of_case
        return Figure("beam", title, draw, elevation.extent, self.lengths, notes=notes, beside=True)

    def _weights(self) -> Figure:
        beam = self.beam
        carried = [0.0, *beam.seats, *beam.hinges, beam.length]
        notes = ["The area of each strip is a weight, at its centroid."]
        symbol = "M/EI"
        if free := self.case.case.curvature:
            symbol = "κ"
            notes.append(f"κ is M/EI, plus α × gradient = {given(free, f'/{self.units.length}')}.")
        diagram = BeamDiagram(self.case.cuts.x, self.found.curvatures, BELOW, OCHRE, symbol=symbol, carried=carried)

        def draw(pen: Pen) -> None:
            diagram.fill(pen)
            diagram.frame(pen)
            if len(self.weights.loads) <= _MOST_NAMED:
                for k, weight in enumerate(self.weights.loads, start=1):
                    with pen.showing(weight.force.line_of_action):
                        _draw_weight(pen, diagram, weight, f"w{k}")

        return Figure(
            "elastic-weights",
            "Elastic weights",
            draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(f"/{self.units.length}", (1, 24), 1.5),
            notes,
            beside=True,
            shows=self.weights.polygon.vertices[0],
            plots=[diagram.values],
        )

    def _funicular(self) -> Row:
        found = self.found
        working = ""
        if found.values["dy"][found.greatest]:
            working = f"Deflection = η × pole distance = {found.arithmetic(found.greatest)}"
        return mohr_row(
            found.line,
            found.measured.readings,
            title="Mohr's second funicular",
            lengths=self.lengths,
            weights=self.rulers.value("rad", (62, 70), 1.4),
            gauged=found.greatest,
            working=working,
            unit=found.unit,
        )

    def _diagram(self, values: Array, symbol: str, size: float = 1.0) -> BeamDiagram:
        beam = self.beam
        x = self.found.cuts.x
        greatest = float(x[self.found.greatest])
        carried = sorted({0.0, *beam.seats, *beam.hinges, greatest, beam.length})
        marked = sorted({*beam.seats, *beam.hinges, *(beam.stations[name] for name in beam.named)})
        return BeamDiagram(x, values, marked=marked, symbol=symbol, carried=carried, size=size)

    def _deflection(self) -> Figure:
        unit, size = self.found.unit
        diagram = self._diagram(self.found.values["dy"], "dy", size)
        return Figure(
            "deflection",
            "Elastic line",
            diagram.draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(unit, (1, 22), 1.5),
            ["Upward is positive."],
            beside=True,
            shows=self.found.measured.deflections[-1],
            plots=[diagram.values],
        )

    def _slope(self) -> Figure:
        diagram = self._diagram(self.found.values["slope"], "θ")
        return Figure(
            "slope",
            "Slope",
            diagram.draw,
            diagram.extent,
            self.lengths,
            self.rulers.value("rad", (1, 20), 1.4),
            ["Anticlockwise is positive."],
            beside=True,
            shows=self.found.measured.slopes[-1],
            plots=[diagram.values],
        )

    def _station_table(self) -> Table:
        found = self.found
        unit, size = found.unit
        deflections = found.values["dy"]
        slopes = found.values["slope"]

        def row(name: str, x: float, cut: int) -> TableRow:
            dy = result(deflections[cut], size=size, beside=np.abs(deflections).max(), zeros=True)
            slope = result(slopes[cut], beside=np.abs(slopes).max(), zeros=True)
            return TableRow([name, given_place(self.beam, x), dy, slope])

        rows = []
        for name, x in self.beam.stations.items():
            left, right = found.cuts.sides(x)
            if x in self.beam.hinges:
                rows += [row(f"{name}, left", x, left), row(f"{name}, right", x, right)]
            else:
                rows.append(row(name, x, left))
        heads = ["station", f"x\n{self.units.length}", f"dy\n{unit}", "slope\nrad"]
        return Table("deflections", "Measured at the stations", heads, rows)

    def _weight_table(self) -> Table:
        heaviest = max(abs(weight.force.size.value) for weight in self.weights.loads)
        rows = []
        for k, weight in enumerate(self.weights.loads, start=1):
            area = tidy(weight.force.size.value, self.case.slope)
            strip = [given_place(self.beam, x) for x in (weight.start, weight.end)]
            rows.append(TableRow([f"w{k}", *strip, result(area, beside=heaviest, zeros=True)]))
        heads = ["", f"from, {self.units.length}", f"to, {self.units.length}", "area, rad"]
        return Table("weights", "Elastic weights", heads, rows, optional=True)


def _draw_weight(pen: Pen, diagram: BeamDiagram, weight: VerticalLoad, name: str) -> None:
    """The edge of its strip, and an arrow at the centroid."""
    centroid = weight.force.point.x
    edge = -float(np.interp(weight.start, diagram.x, diagram.values))
    tip = -float(np.interp(centroid, diagram.x, diagram.values))
    pen.line([(weight.start, 0.0), (weight.start, edge)], Style(LIGHTS[OCHRE], THIN), "strip")
    pen.arrow((centroid, 0.0), (centroid, tip), Style(OCHRE, 0.25), "elastic-weight")
    pen.label(name, (centroid, 0.0), UP if tip < 0 else DOWN, Font(2.2, OCHRE), optional=True, swing=0)
    pen.carry((centroid, min(tip, 0.0)))
