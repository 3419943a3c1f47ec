"""The height at which each end's share of the wind acts, where the areas stand higher towards one end."""

from collections.abc import Iterator, Sequence

from graphstat.constructions.outlines import triangles
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.wind.construction.resultant import MeasuredArea
from graphstat.structures.wind.model import WindOnSpan


def lines_of_the_shares(
    board: Construction, wind: WindOnSpan, areas: Sequence[MeasuredArea], base: Line, shears: Sequence[Measure]
) -> list[Line]:
    """The line of action of each of the `shears`, at A and at B."""
    board.step(
        "The overturning moment of each piece of an area is shared between the ends as its force is, by the law of the"
        " lever. An end's moment, over its share of the wind, is the height at which that share acts."
    )
    a = base.start
    span = board.measure(a, board.point(wind.span, wind.base))
    to_a, to_b = [], []
    for area in areas:
        for point, force in _pieces(board, area):
            moment = force * board.offset(point, base)
            to_b.append(moment * board.measure(a, point, board.across) / span)
            to_a.append(moment - to_b[-1])

    lines = []
    for moments, shear in zip((to_a, to_b), shears, strict=True):
        height = board.total(moments, role="end-moment") / shear
        lines.append(board.parallel(base, board.lay_off(a, board.up, height)))
    return lines


def _pieces(board: Construction, area: MeasuredArea) -> Iterator[tuple[Point, Measure]]:
    """A triangle's moments, and its product of area, are those of a third of it at the middle of each side."""
    if area.given.level is not None:
        yield area.centroid, area.force
        return
    parts = triangles(board, area.given.outline)
    pressure = area.force / board.total([part.area for part in parts])
    for apex, start, end, size in parts:
        third = size * pressure / 3.0
        for side in ((apex, start), (start, end), (end, apex)):
            yield board.divide(*side, 1 / 2), third
