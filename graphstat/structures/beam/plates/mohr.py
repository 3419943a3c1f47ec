"""Mohr's funicular beside the polygon of its weights, for deflections and for influence lines."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.claims import given, result
from graphstat.plates.inks import CLOSING, TRUE_CURVE, Ink
from graphstat.sheet.figures import Figure, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, OCHRE
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.mohr import ElasticLine
from graphstat.structures.beam.plates.funiculars import ClosedBay, FunicularFigures

_INK = Ink("weights", OCHRE, OCHRE, 0.5, "′")
MOHR_KEY = [
    ("string", _INK.string),
    ("ray", _INK.ray),
    ("closing line", CLOSING),
    ("true curve", TRUE_CURVE),
]


def mohr_row(
    line: ElasticLine,
    readings: Sequence[CutReading],
    *,
    title: str,
    lengths: Ruler,
    weights: Ruler,
    gauged: int,
    working: str,
    unit: tuple[str, float],
) -> Row:
    """With any `working` to go under it, the ordinate of the reading `gauged` is dimensioned, in the same `unit`."""
    beam = line.beam
    parts = pairwise([0.0, *beam.hinges, beam.length])
    bays = [
        ClosedBay(closing, start, end, shows=closing.line)
        for closing, (start, end) in zip(line.closings, parts, strict=True)
    ]
    figures = FunicularFigures(line.funicular, _INK, joints=[0.0, beam.length], bays=bays, readings=readings)
    over_supports = {reading.x: reading for reading in readings if reading.x in line.over_supports}

    def draw_funicular(pen: Pen) -> None:
        with pen.showing(readings[-1].ordinate):
            figures.tint(pen, INK, bays)
        figures.draw(pen)
        for x, reading in over_supports.items():
            with pen.showing(line.over_supports[x]):
                pen.dot(reading.on_closing, "closing-line", 0.7)
                pen.carry(reading.on_closing)
        if working:
            name, size = unit
            ordinate = result(readings[gauged].ordinate, name, size=size, signed=False)
            figures.gauge(pen, gauged, f"η = {ordinate}")

    def draw_polygon(pen: Pen) -> None:
        figures.draw_polygon(pen, given(line.funicular.distance.value, weights.kind.unit))

    notes = [working] if working else []
    funicular = Figure("second-funicular", title, draw_funicular, figures.extent(), lengths, notes=notes)
    polygon = Figure(
        "weight-polygon", "Polygon of the weights", draw_polygon, figures.polygon_extent, weights, notes=figures.remarks
    )
    return [[funicular], [polygon]]
