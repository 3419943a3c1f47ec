"""Which sheets a rib gets: one for the way its thrust is found, and one for each load case."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.rib_drawing import DrawnCase
from graphstat.analysis.ribs import RibDrawing
from graphstat.analysis.solution import Solution
from graphstat.plates import trial, two_hinged
from graphstat.plates.check_table import check_table, method
from graphstat.plates.inks import CLOSING, WEIGHT
from graphstat.plates.load_table import load_table
from graphstat.plates.loading import load_names
from graphstat.plates.pressure import Pressure
from graphstat.plates.rib_forces import diagrams, station_table
from graphstat.plates.ring import Ring
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.tables import Table

_TALL = 0.42  # rise over span, beyond which diagrams stand on the axis


class RibPlates:
    def __init__(self, solution: Solution, drawing: RibDrawing) -> None:
        self.solution, self.drawing, self.wishes = solution, drawing, solution.problem.sheet
        self.rulers = Rulers(solution.problem.units)
        self.whole = Ring(drawing.rib, solution.problem.units)
        self.cases = [drawn for drawn in drawing.cases if drawn.case.drawn]
        self.printed = {check.quantity.name: check for check in solution.checks if check.against == "printed"}
        self.warnings: list[str] = []

    def plates(self) -> list[Plate]:
        half = self.wishes.half and self._symmetric()
        if self.wishes.half and not half:
            self.warnings.append("The rib or its first load case is not symmetrical, so it is drawn whole.")
        opening = half or self.drawing.elastic is not None or not self.cases
        plates = [self._opening(replace(self.whole, half=half))] if opening else []
        for drawn in self.cases:
            plates += self._case(drawn, first=not plates, named=not half)
        return plates

    def _symmetric(self) -> bool:
        rib, positions = self.drawing.rib, np.linspace(0, 1, 41)
        mirrored = rib.axis.points(1 - positions) * [-1, 1] + [rib.axis.span, 0]
        if np.abs(rib.axis.points(positions) - mirrored).max() > 1e-6 * rib.axis.size or abs(rib.hinge - 0.5) > 1e-6:
            return False
        if self.drawing.elastic and len(self.drawing.divisions) % 2:
            return False
        for drawn in self.cases[:1]:
            loads = np.array([(p.position, p.fx, p.fy, p.m / rib.axis.size) for p in drawn.strips.loads]).reshape(-1, 4)
            size = self.drawing.scales[drawn.case.name].force
            return bool(
                np.allclose(
                    loads / [1, size, size, size],
                    (loads[::-1] * [-1, -1, 1, -1] + [1, 0, 0, 0]) / [1, size, size, size],
                    atol=1e-7,
                )
            )
        return True

    def _pressure(self, ring: Ring, drawn: DrawnCase) -> Pressure:
        working = two_hinged.working(ring, self.drawing.elastic, drawn) if self.drawing.elastic else ()
        return Pressure(ring, drawn, self.drawing.scales[drawn.case.name], working)

    def _checks(self, drawn: DrawnCase | None, *, first: bool) -> list[Check]:
        """The first sheet takes the checks that have no sheet of their own, and every printed figure of its case."""
        own = {each.case.name for each in self.cases}
        name = drawn and drawn.case.name
        found = []
        for check in self.solution.checks:
            case = check.quantity.case
            if (
                case == name
                or (first and case is None)
                or (
                    first
                    and (
                        check.quantity.name in self.printed
                        or (case not in own and (check.status != "ok" or check.quantity.name.endswith(".thrust")))
                    )
                )
            ):
                found.append(check)
        return found

    def _loads(self, drawn: DrawnCase, count: int) -> list[Table]:
        pieces = drawn.strips.pieces[:count]
        if not pieces:
            return []
        return [
            load_table(
                f"{drawn.case.name} loads" if drawn.case.words.endswith(" load") else "Loads",
                [piece.load for piece in pieces],
                load_names(pieces),
                self.whole.units,
            )
        ]

    def _opening(self, ring: Ring) -> Plate:
        drawing, drawn = self.drawing, next(iter(self.cases), None)
        ruler = self.rulers.length((185, 75), named=self.wishes.scale)
        checks = check_table(self._checks(drawn, first=True), _in_a_figure)
        rows: list[Row] = [[[self._bare(ring, ruler)]]]
        tables, key = [checks], []
        if drawn is not None:
            pressure = self._pressure(ring, drawn)
            polygon = pressure.polygon_figure(self.rulers.force((85, 70), 1.5, self.wishes.force_scale))
            rows, key = [[[pressure.rib_figure(ruler)], [polygon]]], pressure.key
            tables += self._loads(drawn, pressure.strings.last) if ring.half else []
        if drawing.elastic and drawing.influence:
            rows += two_hinged.thrust_rows(ring, drawing.elastic, drawing.influence, ruler, self.printed)
            tables.append(two_hinged.weight_table(ring, drawing.elastic, self.printed))
            tables.append(method(drawing.steps))
            key += [("elastic weights", WEIGHT), ("closing line", CLOSING)]
        return Plate("Elastic weights and thrust" if drawing.elastic else "Line of pressure", rows, tables, key)

    def _bare(self, ring: Ring, ruler: Ruler) -> Figure:
        def draw(pen: Pen) -> None:
            ring.draw_tie(pen)
            ring.draw_ring(pen)
            ring.draw_supports(pen, ring.rib.supports)
            ring.dimension(pen)

        return Figure("rib", f"{ring.rib.supports} {ring.rib.kind}", draw, ring.extent, ruler)

    def _case(self, drawn: DrawnCase, *, first: bool, named: bool) -> Iterator[Plate]:
        ring, rulers, scales = self.whole, self.rulers, self.drawing.scales[drawn.case.name]
        pressure, axis = self._pressure(ring, drawn), ring.rib.axis
        standing = axis.rise > _TALL * axis.span or bool(np.any(np.diff(axis.outline[:, 0]) <= 0))
        upright = ring.extent.height > 1.1 * ring.extent.width
        ruler = rulers.length((70, 130) if upright else (180, 70), named=self.wishes.scale if named else None)
        force_scale = self.wishes.force_scale if named and drawn is self.cases[0] else None
        rows: list[Row] = [
            [
                [pressure.rib_figure(ruler)],
                [pressure.polygon_figure(rulers.force((50, 110) if upright else (80, 65), 1.8, force_scale))],
            ]
        ]
        key = pressure.key
        if drawn.trial is not None and drawn.strips.pieces:
            figures = trial.TrialFigures(ring, drawn)
            if upright:
                pair = [
                    figures.funicular_figure(rulers.length((70, 70))),
                    figures.polygon_figure(rulers.force((70, 55), 1.8)),
                ]
                rows = [[*rows[0], pair]]
            else:
                rows.append([[figures.funicular_figure(ruler)], [figures.polygon_figure(rulers.force((85, 50), 1.8))]])
            key += trial.KEY
        tables = [check_table(self._checks(drawn, first=first)), station_table(ring, drawn, scales)]
        tables += [*self._loads(drawn, len(drawn.strips.pieces)), method(drawn.steps)]
        found = list(diagrams(ring, drawn, scales))
        subject = drawn.case.title or f"Line of pressure, {drawn.case.words}"
        if not standing:
            stack = [each.figure(ring, ruler, rulers.value(unit, (1, 12), 2.4)) for each, unit in found]
            yield Plate(subject, [*rows, [[replace(each, beside=True) for each in stack]]], tables, key)
            return
        small = rulers.length((65, 60), 1.6)
        cells = [
            [each.figure(ring, small, rulers.value(unit, (1, 11), 1.0), standing=True)]
            for each, unit in found
            if each.name != "eccentricity"
        ]
        yield Plate(subject, [*rows, cells], tables, key)


def _in_a_figure(name: str) -> bool:
    """Printed columns that stand in the table of weights or on the influence line."""
    return name.startswith(("elastic_weights.y.", "elastic_weights.Q.", "elastic_weights.yQ.", "influence.thrust.at."))
