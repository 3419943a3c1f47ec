"""The sheet of Mohr's second funicular: the elastic weights, their polygon, the deflection and the slope."""

from collections.abc import Sequence

import numpy as np

from graphstat.model.problem import Problem
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import CLOSING, LOAD, Ink
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, INK, LIGHTS, OCHRE, THIN, Font, Style
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.beam.analysis.deflections import Deflected
from graphstat.structures.beam.construction.mohr import ElasticLine
from graphstat.structures.beam.construction.parallel_forces import Reading
from graphstat.structures.beam.plates.diagrams import Diagram
from graphstat.structures.beam.plates.funiculars import Hung
from graphstat.structures.beam.plates.member import Member

WEIGHTS = Ink("weights", OCHRE, OCHRE, 0.5, "′")
KEY = [
    ("string", WEIGHTS.string),
    ("ray", WEIGHTS.ray),
    ("closing line", CLOSING),
    ("true curve", Style(BLUE, THIN * 1.3)),
]
_MOST_NAMED = 40


def mohr_figures(
    line: ElasticLine, readings: Sequence[Reading], cut: int, rulers: tuple[Ruler, Ruler], title: str, note: str
) -> Row:
    """The funicular of the weights, with the ordinate at `cut` dimensioned, beside their polygon."""
    beam, garland = line.beam, line.garland
    hung = Hung(garland, WEIGHTS, [0.0, beam.length], line.closings, [0.0, *beam.hinges, beam.length], readings)
    ordinate = abs(readings[cut].ordinate.value)

    def funicular(pen: Pen) -> None:
        hung.tint(pen, BLUE)
        hung.draw(pen, BLUE)
        for reading in {each.x: each for each in readings if each.x in beam.seats}.values():
            pen.dot(reading.on_closing, "closing-line", 0.7)
            pen.carry(reading.on_closing)
        if note:
            hung.gauge(pen, cut, f"η = {amount(ordinate, rulers[0].kind.unit)}", BLUE)

    def polygon(pen: Pen) -> None:
        hung.draw_polygon(pen, amount(garland.distance.value, rulers[1].kind.unit))

    return [
        [Figure("second-funicular", title, funicular, hung.extent(), rulers[0], notes=[note] * bool(note))],
        [
            Figure(
                "weight-polygon", "Polygon of the weights", polygon, hung.polygon_extent, rulers[1], notes=hung.remarks
            )
        ],
    ]


def deflection_draft(problem: Problem, found: Deflected, which: str) -> Draft:
    case, units, rulers = found.case, problem.units, Rulers(problem.units)
    beam, member, lengths = case.beam, Member(case.beam, units), rulers.length((205, 110), named=problem.sheet.scale)

    def elevation(pen: Pen) -> None:
        member.draw(pen)
        member.draw_loads(pen, case.case, case.drawn.garland.pieces)
        member.name_stations(pen, beam.named[:20])
        member.name_stiffness(pen)

    stiffness, alike = f"{units.force}·{units.length}²", len(beam.stretches) == 1
    notes = [f"EI = {amount(beam.stretches[0].stiffness, stiffness)}" if alike else f"EI in {stiffness}."]
    rows: list[Row] = [
        [[Figure("beam", beam.kind + which, elevation, member.extent, lengths, notes=notes, beside=True)]]
    ]
    greatest, (fine, size), x = found.greatest, found.unit, found.cuts.x
    note = f"Deflection = η × pole distance = {found.arithmetic(greatest)}" if found.values[greatest, 0] else ""
    if case.values[:, 2].any():
        rows.append([[_weights(found, (lengths, rulers.value(f"/{units.length}", (1, 24), 1.5)))]])
        both = lengths, rulers.value("rad", (62, 70), 1.4)
        rows.append(mohr_figures(found.line, found.readings, greatest, both, "Mohr's second funicular", note))
    carried = sorted({0.0, *beam.seats, *beam.hinges, float(x[greatest]), beam.length})
    marked = sorted({*beam.seats, *beam.hinges, *(beam.stations[name] for name in beam.named)})
    sag = Diagram(x, found.values[:, 0] / size, 1.0, (BLUE, BLUE), marked)
    slope = Diagram(x, found.values[:, 1], 1.0, (INK, INK), marked)
    rows += [
        [
            [
                sag.figure(
                    "deflection",
                    "Elastic line",
                    (lengths, rulers.value(fine, (1, 22), 1.5)),
                    ["Upward is positive."],
                    "dy",
                    carried,
                )
            ]
        ],
        [
            [
                slope.figure(
                    "slope",
                    "Slope",
                    (lengths, rulers.value("rad", (1, 20), 1.4)),
                    ["Anticlockwise is positive."],
                    "θ",
                    carried,
                )
            ]
        ],
    ]
    tables = [_movements(found, units.length), method(found.steps), *_weight_table(found, units.length)]
    return Draft(
        Plate(f"Slope and deflection{which}", rows, tables, [("load", LOAD), *KEY]), [f"deflections.{case.case.name}"]
    )


def _weights(found: Deflected, rulers: tuple[Ruler, Ruler]) -> Figure:
    case, pieces = found.case, found.line.garland.pieces
    beam, x = case.beam, case.cuts.x
    diagram = Diagram(x, found.curvatures, -1.0, (OCHRE, OCHRE))

    def draw(pen: Pen) -> None:
        diagram.fill(pen)
        diagram.frame(pen, "M/EI", [0.0, *beam.seats, *beam.hinges, beam.length])
        for k, piece in enumerate(pieces if len(pieces) <= _MOST_NAMED else (), start=1):
            at = piece.force.point.x
            edge, depth = (-np.interp([piece.start, at], x, diagram.values)).tolist()
            pen.line([(piece.start, 0.0), (piece.start, edge)], Style(LIGHTS[OCHRE], THIN), "strip")
            pen.arrow((at, 0.0), (at, depth), Style(OCHRE, 0.25), "elastic-weight")
            pen.label(f"w{k}", (at, 0.0), (0, 1 if depth < 0 else -1), Font(2.2, OCHRE), optional=True, swing=0)
            pen.carry((at, min(depth, 0.0)))

    notes = ["The area of each strip is a weight, at its centroid."]
    return Figure("elastic-weights", "Elastic weights", draw, diagram.extent, *rulers, notes, beside=True)


def _movements(found: Deflected, length: str) -> Table:
    (fine, size), rows = found.unit, []
    for name, x in found.case.beam.stations.items():
        sides = found.cuts.sides(x)
        for side, k in (
            zip((", left", ", right"), sides, strict=True) if x in found.case.beam.hinges else [("", sides[0])]
        ):
            dy, slope = found.values[k].tolist()
            rows.append(TableRow([name + side, as_given(x), number(dy / size, zeros=True), number(slope, zeros=True)]))
    return Table(
        "deflections", "Measured at the stations", ["station", f"x\n{length}", f"dy\n{fine}", "slope\nrad"], rows
    )


def _weight_table(found: Deflected, length: str) -> list[Table]:
    forces = [piece.force for piece in found.line.garland.pieces] * bool(found.case.values[:, 2].any())
    rows = [
        TableRow(
            [
                f"w{k}",
                number(each.point.x),
                number(tidy(each.size.value, found.case.turn), zeros=True),
            ]
        )
        for k, each in enumerate(forces, start=1)
    ]
    return [Table("weights", "Elastic weights", ["", f"x, {length}", "area, rad"], rows, optional=True)] * bool(rows)
