"""The cable, and its loads as the row of forces that a funicular needs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.origin import Origin

XY = tuple[float, float]
SAME_X = 1e-9  # of the span
LEAST_SAG = 1e-4  # of the span: a smaller sag is judged against this, and not against itself


@dataclass(frozen=True)
class Cable:
    """A cable from A on the left to B, which does not stretch.

    One of `through`, `thrust` and `length` fixes its shape. Its places, and those of its loads, are from `origin`.
    """

    a: XY
    b: XY
    through: XY | None = None
    thrust: float | None = None
    length: float | None = None
    stations: Mapping[str, float] = field(default_factory=dict)
    divisions: int | None = None
    origin: Origin = Origin()

    @property
    def span(self) -> float:
        return self.b[0] - self.a[0]

    @property
    def chord(self) -> float:
        return math.dist(self.a, self.b)

    @property
    def slope(self) -> float:
        return (self.b[1] - self.a[1]) / self.span

    def chord_at(self, x: float) -> float:
        return self.a[1] + self.slope * (x - self.a[0])

    def hung(self, case: Case) -> list[PointLoad]:
        """The single loads that bend it. The others stand on an end, and go straight into its support."""
        return [load for load in case.loads if isinstance(load, Guided) or self.a[0] < load.x < self.b[0]]

    def on_end(self, case: Case, end: XY) -> list[PointLoad]:
        return [load for load in case.loads if not isinstance(load, Guided) and load.x == end[0]]


@dataclass(frozen=True, slots=True)
class Guided(PointLoad):
    """An inclined load that keeps to its line through (x, y). Any other load keeps its x, at the cable's level."""


@dataclass(frozen=True, slots=True)
class Stretch:
    """A part of the span, with the downward intensities at its two ends. They run straight, and keep one sign."""

    start: float
    end: float
    per_span: XY
    per_length: XY

    @property
    def size(self) -> float:
        """Its load if the cable were horizontal, without regard to sign."""
        return (abs(sum(self.per_span)) + abs(sum(self.per_length))) / 2 * (self.end - self.start)

    def part(self, start: float, end: float) -> "Stretch":
        per_span = self._at(start, self.per_span), self._at(end, self.per_span)
        per_length = self._at(start, self.per_length), self._at(end, self.per_length)
        return Stretch(start, end, per_span, per_length)

    def _at(self, x: float, intensities: XY) -> float:
        first, last = intensities
        share = (x - self.start) / (self.end - self.start)
        return first + (last - first) * share

    def parts(self, count: int) -> Iterator["Stretch"]:
        edges = [self.start + (self.end - self.start) * k / count for k in range(count)]
        return (self.part(*ends) for ends in pairwise([*edges, self.end]))


@dataclass(frozen=True, slots=True)
class Piece:
    """A single load, or a `strip` of distributed load. A strip also weighs `weight` for each length of its strings."""

    load: PointLoad
    strip: Stretch | None = None
    weight: float = 0.0


def stretches(cable: Cable, case: Case) -> list[Stretch]:
    """The span, cut wherever the loading changes its law or something is to be measured."""
    lines = case.line_loads
    cuts = sorted({cable.a[0], cable.b[0], *(load.x for load in cable.hung(case))})
    wanted = list(cable.stations.values())
    if cable.through:
        wanted.append(cable.through[0])
    for line in lines:
        wanted += [line.start, line.end]
    for x in wanted:
        if all(abs(x - cut) > SAME_X * cable.span for cut in cuts):
            cuts.append(x)
    return [part for start, end in pairwise(sorted(cuts)) for part in _of_one_sign(_summed(lines, start, end))]


def _summed(lines: Sequence[LineLoad], start: float, end: float) -> Stretch:
    """All the distributed loads that cover a part of the span, as one."""
    over = [line for line in lines if line.start < (start + end) / 2 < line.end]
    by_span = [line for line in over if not line.per_length]
    by_length = [line for line in over if line.per_length]
    per_span = _intensity(by_span, start), _intensity(by_span, end)
    per_length = _intensity(by_length, start), _intensity(by_length, end)
    return Stretch(start, end, per_span, per_length)


def _intensity(lines: Sequence[LineLoad], x: float) -> float:
    return math.fsum(w.first + (w.last - w.first) * (x - w.start) / (w.end - w.start) for w in lines)


def _of_one_sign(whole: Stretch) -> Iterator[Stretch]:
    """Cut wherever an intensity passes through zero."""
    shares = {round(a / (a - b), 12) for a, b in (whole.per_span, whole.per_length) if a * b < 0}
    zeros = [whole.start + (whole.end - whole.start) * k for k in sorted(shares) if 1e-7 < k < 1 - 1e-7]
    return (whole.part(start, end) for start, end in pairwise([whole.start, *zeros, whole.end]))


def pieces(cable: Cable, case: Case, divisions: int) -> list[Piece]:
    """From A to B. A stretch gets strips by its share of the loaded length or of the load, whichever is more."""
    found = [Piece(load) for load in cable.hung(case)]
    if not case.distributed:
        return found
    loaded = [stretch for stretch in stretches(cable, case) if stretch.size]
    run = sum(each.end - each.start for each in loaded)
    size = sum(each.size for each in loaded)
    for stretch in loaded:
        share = max((stretch.end - stretch.start) / run, stretch.size / size)
        count = max(1, math.ceil(divisions * share - 1e-6))
        found += map(_strip, stretch.parts(count))
    return sorted(found, key=lambda piece: piece.load.x)


def _strip(strip: Stretch) -> Piece:
    """Its load acts through the centroid of the trapezium."""
    near, far = (abs(p) + abs(w) for p, w in zip(strip.per_span, strip.per_length, strict=True))
    width = strip.end - strip.start
    x = strip.start + width * (near + 2 * far) / (3 * (near + far))
    load = PointLoad(x, 0.0, fy=-width * sum(strip.per_span) / 2)
    return Piece(load, strip, weight=sum(strip.per_length) / 2)
