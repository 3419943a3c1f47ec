"""Places on a beam, as a file gives them."""

from bisect import bisect_left

from graphstat.model.axis import SAME_PLACE
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal


def in_full(x: float) -> str:
    """A place or a distance for a message, with figures enough to tell close ones apart."""
    return number(x, figures=6)


class BeamPlaces:
    """The places met so far on a beam.

    Each x is given back as the equal one met before, so that rounding in a unit never parts a
    load from its support.
    """

    def __init__(self, length: float) -> None:
        self.length = length
        self._known = [0.0, length]

    def find(self, x: float, key: Key) -> float:
        slack = SAME_PLACE * self.length
        if not -slack <= x <= self.length + slack:
            raise Refusal(key, f"x = {in_full(x)} is off the beam; give an x from 0 to {in_full(self.length)}")
        k = min(bisect_left(self._known, x - slack), len(self._known) - 1)
        if self._known[k] > x + slack:
            self._known.insert(k, x)
        return self._known[k]

    def on_axis(self, place: tuple[float, ...], key: Key) -> float:
        """The x of a place that is given as x, or as [x, 0]."""
        x, *y = place
        if any(y):
            raise Refusal(key, "this point is off the beam, which lies along y = 0; give x alone")
        return self.find(x, key)

    def between(self, start: float | None, end: float | None, key: Key) -> tuple[float, float]:
        """`from` and `to`, which default to the ends."""
        start = self.find(start or 0.0, (*key, "from"))
        end = self.find(self.length if end is None else end, (*key, "to"))
        return start, end

    def mirrored(self, x: float, key: Key) -> float:
        """As far from the right end as x is from the left."""
        return self.find(self.length - x, key)
