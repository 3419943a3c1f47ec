"""A point to work from, for a structure so far from the origin that its coordinates would swamp its shape."""

from collections.abc import Sequence
from decimal import Decimal

XY = tuple[float, float]

ORIGIN = (0.0, 0.0)
_FAR = 100.0  # times the size of the structure


def datum_for(points: Sequence[XY]) -> XY:
    """The origin if it is near these points, and else the first of them."""
    xs, ys = zip(*points, strict=True)
    size = max(max(xs) - min(xs), max(ys) - min(ys)) or 1.0
    x, y = points[0]
    return (x, y) if max(abs(x), abs(y)) > _FAR * size else ORIGIN


def measured_from(datum: XY, point: XY) -> XY:
    """The difference of the figures as they were typed: 432,100.1 less 432,100 is 0.1, with no residue."""
    if datum == ORIGIN:
        return point
    x, y = (float(Decimal(str(own)) - Decimal(str(less))) for own, less in zip(point, datum, strict=True))
    return x, y
