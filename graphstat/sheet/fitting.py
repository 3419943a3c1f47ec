"""The choice of scales: of the standard ones at which the rows fit, those that give the figures most room."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from operator import le

from graphstat.sheet.figures import Row, Ruler
from graphstat.sheet.layout import Layout, caption_sides, figures_in
from graphstat.sheet.marks import Box
from graphstat.sheet.scales import Scale
from graphstat.sheet.sizes import Sizes

# Fullnesses: at 1, a ruler's largest figure has the size that its plate wants.
_SMALLEST = 0.05  # a ladder begins above this
_READABLE = 0.42  # with less, a figure is cramped; on smaller paper, with less in proportion
_AMPLE = 0.75  # with this much at a plain scale, there is no need of 2.5
_FAIR = 0.52  # a side figure may shrink to this, for the sake of the leading one or of the steps
_LEEWAY = 1.25  # the rungs are far apart, so a ruler may pass its `most` by this much
_MOST_ATTEMPTS = 8
_USUAL_WIDTH = 300.0  # of the figures' area on A3, for which plates state their wants

Rungs = dict[Ruler, int]


class Ladder:
    """The scales that one ruler may take, from the one that draws smallest.

    `span` is the model units to a true mm at which it is full, and `weight` is how much its figures matter.
    Below a fullness of `readable` they are cramped.
    """

    def __init__(self, ruler: Ruler, span: float, *, weight: float, readable: float, keep_named: bool) -> None:
        self._span = span
        self._weight = weight
        self._readable = readable
        self._full = min(ruler.most, 1.0)
        self.is_named = keep_named and ruler.named is not None
        self.scales = [ruler.named] if keep_named and ruler.named else self._standards(ruler)

    def _standards(self, ruler: Ruler) -> list[Scale]:
        scales = ruler.kind.standards(self._span / (ruler.most * _LEEWAY), self._span / (_SMALLEST * self._full))
        if ruler.kind.paper_unit == "in":
            return [scale for scale in scales if scale.is_plain or not ruler.plain]
        kept: list[Scale] = []
        for scale in scales:
            if scale.is_plain or not kept or self.fullness(kept[-1]) < _AMPLE * self._full:
                kept.append(scale)
        return kept

    def fullness(self, scale: Scale) -> float:
        return round(self._span / scale.per_mm, 9)

    def is_cramped(self, scale: Scale) -> bool:
        return not self.is_named and self.fullness(scale) < self._readable * self._full

    def is_ample(self, scale: Scale) -> bool:
        return self.fullness(scale) >= _AMPLE * self._full

    def is_fair(self, scale: Scale) -> bool:
        return self.fullness(scale) >= _FAIR * self._full

    def cost(self, scale: Scale) -> float:
        """A small figure loses more by being halved than a large one gains by being doubled."""
        return self._weight / self.fullness(scale)

    def shortfall(self, scale: Scale) -> float:
        """What it costs more than it would if it were full. There is no gain in being larger than that."""
        return max(self.cost(scale) - self._weight / self._full, 0.0)

    def least(self, *, readable: bool) -> Scale:
        return next(scale for scale in self.scales if not (readable and self.is_cramped(scale)))

    @property
    def typical(self) -> Scale:
        return min(self.scales, key=lambda scale: abs(math.log(self.fullness(scale) / self._full)))


class Fitter:
    """Fits some rows into an `area`."""

    def __init__(self, sizes: Sizes, area: Box, rows: Sequence[Row], *, keep_named: bool) -> None:
        self._keep_named = keep_named
        self._figures = figures_in(rows)
        self._ways = [Layout(sizes, area, rows, {}, side) for side in caption_sides(rows)]
        self.ladders = _ladders(rows, sizes.zoom, area, keep_named=keep_named)
        self._is_absurd = any(not 0.02 < each.fullness(each.scales[0]) < 20 for each in self.ladders.values())
        if not self._is_absurd:
            typical = {ruler: ladder.typical for ruler, ladder in self.ladders.items()}
            for figure in self._figures:
                sizes.sketch(figure, typical)

    def within(self, area: Box) -> "Fitter":
        return Fitter(self._ways[0].sizes, area, self._ways[0].rows, keep_named=self._keep_named)

    def least(self, *, readable: bool) -> Layout | None:
        """The layout with every figure as small as it may be, or as is `readable`. None if even that does not fit."""
        if self._is_absurd:
            return None
        scales = {ruler: ladder.least(readable=readable) for ruler, ladder in self.ladders.items()}
        layouts = (replace(way, scales=scales) for way in self._ways)
        return next((layout for layout in layouts if layout.fits), None)

    def sketched(self) -> Layout | None:
        """The best layout by what is known of the figures' margins, with no label placed. None if none fits."""
        layouts = [] if self._is_absurd else [self._search(way) for way in self._ways]
        return min(filter(None, layouts), key=self._rank, default=None)

    def finished(self) -> Layout | None:
        """The best layout that still fits when its labels are placed."""
        for _ in range(_MOST_ATTEMPTS):
            layout = self.sketched()
            if layout is None:
                return None
            for figure in self._figures:
                layout.sizes.learn(figure, layout.scales)
            if (measured := replace(layout)).fits:
                return measured
        return None

    def is_as_good(self, layout: Layout, other: Layout, enough: Callable[[Ladder, Scale], bool]) -> bool:
        """Whether its leading scale is no smaller than the other's, and any that is smaller is still `enough`."""
        for count, (ruler, ladder) in enumerate(self.ladders.items()):
            scale = layout.scales[ruler]
            if scale.per_mm > other.scales[ruler].per_mm and (count == 0 or not enough(ladder, scale)):
                return False
        return True

    def _rank(self, layout: Layout) -> tuple[int, float]:
        cramped = sum(ladder.is_cramped(layout.scales[ruler]) for ruler, ladder in self.ladders.items())
        cost = sum(ladder.cost(layout.scales[ruler]) for ruler, ladder in self.ladders.items())
        return cramped, round(cost, 6)

    def _search(self, empty: Layout) -> Layout | None:
        """Every ruler climbs while the rows fit. Then each in turn is given one rung more, at the others' expense."""
        trials = _Trials(empty, self.ladders)
        lowest = {ruler: each.scales.index(each.least(readable=True)) for ruler, each in self.ladders.items()}
        if not trials.fit(lowest):
            lowest = dict.fromkeys(self.ladders, 0)
        if not trials.fit(lowest):
            return None
        best = trials.climbed(lowest)
        for ruler, ladder in self.ladders.items():
            while best[ruler] + 1 < len(ladder.scales):
                favoured = lowest | {ruler: best[ruler] + 1}
                if not trials.fit(favoured):
                    break
                other = trials.climbed(favoured)
                if self._rank(trials.layout(other)) >= self._rank(trials.layout(best)):
                    break
                best = other
        return trials.layout(best)


class _Trials:
    """The layouts that one search has tried, by the rung on which each ruler stands."""

    def __init__(self, empty: Layout, ladders: dict[Ruler, Ladder]) -> None:
        self._empty = empty
        self._ladders = ladders
        self._fitting: list[tuple[int, ...]] = []
        self._too_large: list[tuple[int, ...]] = []

    def layout(self, rungs: Rungs) -> Layout:
        return replace(self._empty, scales={ruler: self._ladders[ruler].scales[rung] for ruler, rung in rungs.items()})

    def fit(self, rungs: Rungs) -> bool:
        """What is nowhere larger than a layout that fits is taken to fit, and the converse."""
        trial = tuple(rungs.values())
        if any(all(map(le, trial, known)) for known in reversed(self._fitting)):
            return True
        if any(all(map(le, known, trial)) for known in self._too_large):
            return False
        fits = self.layout(rungs).fits
        (self._fitting if fits else self._too_large).append(trial)
        return fits

    def climbed(self, start: Rungs) -> Rungs:
        """The least full ruler takes the next rung, until none can."""
        rungs = dict(start)
        climbing = {ruler: ladder.fullness(ladder.scales[rungs[ruler]]) for ruler, ladder in self._ladders.items()}
        while climbing:
            ruler = min(climbing, key=climbing.__getitem__)
            ladder = self._ladders[ruler]
            rung = rungs[ruler] + 1
            if rung < len(ladder.scales) and self.fit(rungs | {ruler: rung}):
                rungs[ruler] = rung
                climbing[ruler] = ladder.fullness(ladder.scales[rung])
            else:
                del climbing[ruler]
        return rungs


def _ladders(rows: Sequence[Row], zoom: float, area: Box, *, keep_named: bool) -> dict[Ruler, Ladder]:
    spans: dict[Ruler, float] = {}
    rooms: dict[Ruler, float] = {}

    def fit_into(ruler: Ruler, length: float, room: float) -> None:
        spans[ruler] = max(spans.get(ruler, 0.0), length / room / zoom)

    for figure in figures_in(rows):
        ordinates = figure.ordinates or figure.ruler
        vertical = ordinates if figure.peak is None else figure.ruler
        fit_into(figure.ruler, figure.extent.width, figure.ruler.want[0])
        fit_into(vertical, figure.extent.height * figure.enlarged, vertical.want[1])
        fit_into(ordinates, figure.peak or 0.0, ordinates.want[1])
        for ruler in dict.fromkeys([figure.ruler, ordinates]):
            rooms[ruler] = rooms.get(ruler, 0.0) + max(ruler.want)
    readable = _READABLE * min(area.width / _USUAL_WIDTH, 1.0)
    # A ruler matters more for the room that its figures want, but less than in proportion.
    return {
        ruler: Ladder(ruler, span or 1.0, weight=rooms[ruler] ** 0.75, readable=readable, keep_named=keep_named)
        for ruler, span in spans.items()
    }
