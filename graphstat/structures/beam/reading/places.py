"""Places on a beam, as a file gives them."""

from bisect import bisect_left

from graphstat.model.axis import SAME_PLACE
from graphstat.model.origin import FARTHEST, Origin
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.beam.schema import BeamTable


def read_origin(table: BeamTable) -> Origin:
    """The place of the left end. Supports that stand the whole length apart show where that is."""
    seats = [support.at for support in table.supports.values()] or [0.0]
    origin = Origin()
    if table.origin is not None:
        origin = Origin(*table.origin)
    elif abs(min(seats)) > SAME_PLACE * table.length:
        at_first = Origin(min(seats))
        if abs(at_first.local_x(max(seats)) - table.length) <= SAME_PLACE * table.length:
            origin = at_first
    if abs(origin.x) > FARTHEST * table.length:
        mend = "the beam is so far from x = 0 that its figures are lost; measure from its left end"
        raise Refusal(("beam", "origin" if table.origin else "supports"), mend)
    return origin


class BeamPlaces:
    """The places met so far on a beam. They are typed in the user's coordinates, and given back from its left end.

    Each x is given back as the equal one met before, so that rounding in a unit never parts a
    load from its support.
    """

    def __init__(self, length: float, origin: Origin) -> None:
        self.length = length
        self.origin = origin
        self._known = [0.0, length]
        self._slack = SAME_PLACE * origin.scale_of_places(length)

    def find(self, typed: float, key: Key) -> float:
        x = self.origin.local_x(typed)
        if not -self._slack <= x <= self.length + self._slack:
            off, left, right = (self.origin.in_full(each) for each in (x, 0.0, self.length))
            mend = f"give an x from {left} to {right}"
            if key[:2] == ("beam", "supports"):
                mend += ", or give the x of its left end as origin in [beam]"
            raise Refusal(key, f"x = {off} is off the beam; {mend}")
        return self.known(x)

    def known(self, x: float) -> float:
        """For an x that is measured from the left end already."""
        k = min(bisect_left(self._known, x - self._slack), len(self._known) - 1)
        if self._known[k] > x + self._slack:
            self._known.insert(k, x)
        return self._known[k]

    def on_axis(self, place: tuple[float, ...], key: Key) -> float:
        """The x of a place that is given as x, or as [x, y] at the level of the beam."""
        x, *y = place
        if y and abs(y[0] - self.origin.y) > self._slack:
            level = Origin(self.origin.y).in_full(0.0)
            raise Refusal(key, f"this point is off the beam, which lies along y = {level}; give x alone")
        return self.find(x, key)

    def between(self, start: float | None, end: float | None, key: Key) -> tuple[float, float]:
        """`from` and `to`, which default to the ends."""
        start = 0.0 if start is None else self.find(start, (*key, "from"))
        end = self.length if end is None else self.find(end, (*key, "to"))
        return start, end

    def mirrored(self, x: float) -> float:
        """As far from the right end as x is from the left."""
        return self.known(self.length - x)
