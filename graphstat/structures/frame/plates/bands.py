"""The distributed loads of a frame, as bands of arrows along its members or over their projections."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.plates.inks import BAND, STRIP
from graphstat.plates.plane import between
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import DOTTED, GREEN, LIGHTS, THIN, Font, Style
from graphstat.structures.frame.model.loads import SpreadLoad
from graphstat.structures.frame.plates.surroundings import Surroundings, cosine, opposite, to_the_left
from graphstat.structures.frame.plates.wording import LoadWords

# In mm.
_DEEPEST = 6.5
_GAP = 1.3  # between a member and its first band
_BETWEEN = 4.4  # two bands on one member, which leaves room for the figures of the first
_ARROW_PITCH = 5.0
_AXIAL_DEPTH = 1.6

_GLANCING = 0.26  # the sine of 15°: a load so nearly along its member is drawn as a row of arrows
_DROP = Style(LIGHTS[GREEN], THIN, DOTTED, faint=True)
_FONT = Font(2.4, GREEN)


@dataclass(frozen=True)
class LoadRun:
    """Loads that are drawn as one band: a single one, or the same on members that follow one another.

    side: the normal on which it stands. That of a `projected` run is square to the projection.
    """

    loads: Sequence[SpreadLoad]
    side: XY
    projected: bool


@dataclass(frozen=True)
class LoadBands:
    """All the distributed loads of a case."""

    around: Surroundings
    loads: Sequence[SpreadLoad]
    words: LoadWords

    @cached_property
    def runs(self) -> list[LoadRun]:
        """Those that lie along their members come first, so that the others clear them."""
        alike: dict[object, list[SpreadLoad]] = {}
        for k, load in enumerate(self.loads):
            side, projected = self._side(load), self._is_projected(load)
            kind = (load.first, load.per, load.name, _rounded(load.direction), _rounded(side), projected)
            alike.setdefault(kind if load.first == load.last else k, []).append(load)
        runs = [
            LoadRun(chain, self._side(chain[0]), self._is_projected(chain[0]))
            for loads in alike.values()
            for chain in self._chains(loads)
        ]
        return sorted(runs, key=lambda run: run.projected)

    def _chains(self, loads: Sequence[SpreadLoad]) -> list[list[SpreadLoad]]:
        """Loads in order across their band, parted wherever one does not begin at the end of another."""
        along = to_the_left(self._side(loads[0]))
        by_last_point: dict[XY, list[SpreadLoad]] = {}
        chains = []
        spans = [(sorted(self._ends(load), key=lambda end: _along(end, along)), load) for load in loads]
        for (first, last), load in sorted(spans, key=lambda span: _along(span[0][0], along)):
            chain = by_last_point.pop(self._spot(first), [])
            if not chain:
                chains.append(chain)
            chain.append(load)
            by_last_point[self._spot(last)] = chain
        return chains

    def _spot(self, point: XY) -> XY:
        size = self.around.frame.size
        return _rounded((point[0] / size, point[1] / size))

    def _ends(self, load: SpreadLoad) -> tuple[XY, XY]:
        frame = self.around.frame
        return frame.point_on(load.member, load.start), frame.point_on(load.member, load.end)

    def _is_projected(self, load: SpreadLoad) -> bool:
        """Whether it is measured square to its direction, on a member that slopes and is not hemmed in."""
        dx, dy = load.direction
        is_square = (load.per == "span" and abs(dx) < 1e-9) or (load.per == "height" and abs(dy) < 1e-9)
        if not (is_square and _GLANCING < load.share < 1 - 1e-9):
            return False
        return any(self.around.is_open(load.member, way) for way in (load.direction, opposite(load.direction)))

    def _is_axial(self, load: SpreadLoad) -> bool:
        normal = to_the_left(self.around.frame.direction(load.member))
        return abs(cosine(normal, load.direction)) < _GLANCING

    def _side(self, load: SpreadLoad) -> XY:
        """A load comes from behind its arrows, unless that is inside the frame and it can pull from outside."""
        upper = self.around.upper_sides[load.member]
        if self._is_axial(load):
            return upper
        acting = load.direction if load.first + load.last >= 0 else opposite(load.direction)
        behind = opposite(acting)
        if not self._is_projected(load):
            behind = upper if cosine(upper, behind) > 0 else opposite(upper)
        is_weight = acting[1] < -0.99
        pulls = not is_weight and cosine(behind, upper) < 0 and self.around.is_open(load.member, opposite(behind))
        return opposite(behind) if pulls else behind

    def sides_of(self, member: int) -> list[XY]:
        """Those of a member on which a band lies."""
        return [run.side for run in self.runs if not run.projected and any(load.member == member for load in run.loads)]

    def ways_at_joints(self) -> dict[int, list[XY]]:
        """The directions from each joint in which a band lies."""
        frame = self.around.frame
        taken: dict[int, list[XY]] = {}
        for run in self.runs:
            for load in run.loads:
                reaches = (load.start == 0, math.isclose(load.end, frame.lengths[load.member]))
                for side, joint in enumerate(frame.members[load.member].joints):
                    if reaches[side] and not run.projected:
                        x, y = self.around.inward(load.member, side)
                        taken.setdefault(joint, []).extend([run.side, (x + run.side[0], y + run.side[1])])
        return taken

    def draw(self, pen: Pen, *, optional: bool) -> "BandDepths":
        depths = BandDepths()
        heaviest = max((abs(value) for load in self.loads for value in (load.first, load.last)), default=0.0)
        deepest = min(_DEEPEST, 0.22 * self.around.pitch(pen) + 0.6)
        for run in self.runs:
            greatest = max(abs(run.loads[0].first), abs(run.loads[0].last))
            if greatest:
                # Even the lightest must be seen, so the depths are not to scale.
                depth = deepest * (0.55 + 0.45 * greatest / heaviest)
                self._draw_run(pen, run, depths, per_intensity=depth / greatest, optional=optional)
        return depths

    def _draw_run(self, pen: Pen, run: LoadRun, depths: "BandDepths", *, per_intensity: float, optional: bool) -> None:
        sample = run.loads[0]
        clear = depths.beyond(run)
        start, end = self._base(pen, run, clear)
        if self._is_axial(sample):
            tips = self._draw_row(pen, sample, start, end, run.side)
        else:
            tips = self._draw_band(pen, sample, start, end, run.side, per_intensity)
        reach = max(_along(tip, run.side) for tip in tips) - self._level(run)
        for load in run.loads:
            depths.add(load, run.side, reach / pen.sx)
        if run.projected:
            for point, corner in zip(self._extremes(run), (start, end), strict=True):
                pen.line([point, corner], _DROP, "projection")
        self._letter(pen, run, tips, optional=optional)

    def _extremes(self, run: LoadRun) -> tuple[XY, XY]:
        """The ends of a run. Those of a single load are in its own order, since their intensities may differ."""
        if len(run.loads) == 1:
            return self._ends(run.loads[0])
        along = to_the_left(run.side)
        points = sorted((end for load in run.loads for end in self._ends(load)), key=lambda end: _along(end, along))
        return points[0], points[-1]

    def _level(self, run: LoadRun) -> float:
        """How far its members reach towards its side."""
        return max(_along(end, run.side) for load in run.loads for end in self._ends(load))

    def _base(self, pen: Pen, run: LoadRun, clear: float) -> tuple[XY, XY]:
        """The ends of the line on which the band stands: `clear` mm beyond the farthest point of its members."""
        level = self._level(run) + clear * pen.sx
        if run.projected:
            level += 2.0 * pen.sx
        start, end = self._extremes(run)
        return (
            pen.step(start, run.side, (level - _along(start, run.side)) / pen.sx),
            pen.step(end, run.side, (level - _along(end, run.side)) / pen.sx),
        )

    def _draw_band(self, pen: Pen, load: SpreadLoad, start: XY, end: XY, side: XY, per_intensity: float) -> list[XY]:
        """Gives the two outer corners."""
        outward = load.direction if cosine(load.direction, side) > 0 else opposite(load.direction)
        slant = 1 / max(cosine(outward, side), 0.6)
        count = max(2, round(pen.mm(start, end) / _ARROW_PITCH))

        def outer(share: float) -> XY:
            intensity = load.first + share * (load.last - load.first)
            return pen.step(between(start, end, share), outward, abs(intensity) * per_intensity * slant)

        changes_sign = load.first * load.last < 0
        shares = [0.0, load.first / (load.first - load.last), 1.0] if changes_sign else [0.0, 1.0]
        pen.shape([start, *map(outer, shares), end], BAND, "load")
        for share in (k / count for k in range(count + 1)):
            intensity = load.first + share * (load.last - load.first)
            inner = between(start, end, share)
            if pen.mm(inner, outer(share)) > 2.0:
                pulls = (intensity > 0) == (outward == load.direction)
                pen.arrow(outer(share), inner, STRIP, "load", reverse=pulls)
        return [outer(0.0), outer(1.0)]

    def _draw_row(self, pen: Pen, load: SpreadLoad, start: XY, end: XY, side: XY) -> list[XY]:
        """Arrows that follow one another beside the member. Gives the ends of their outer edge."""
        count = max(1, round(pen.mm(start, end) / _ARROW_PITCH))
        half = min(0.4 * pen.mm(start, end) / count, 2.0)
        for share in ((k + 0.5) / count for k in range(count)):
            middle = pen.step(between(start, end, share), side, _AXIAL_DEPTH / 2)
            tail, tip = (pen.step(middle, load.direction, reach) for reach in (-half, half))
            pen.arrow(tail, tip, STRIP, "load", reverse=load.first + share * (load.last - load.first) < 0)
        return [pen.step(point, side, _AXIAL_DEPTH) for point in (start, end)]

    def _letter(self, pen: Pen, run: LoadRun, tips: Sequence[XY], *, optional: bool) -> None:
        load = run.loads[0]
        places: dict[float, Sequence[float]]
        if load.first == load.last:
            places = {load.first: (0.5, 0.3, 0.7, 0.15, 0.85)}
        else:
            places = {load.first: (0.0, 0.08), load.last: (1.0, 0.92)}
        for intensity, shares in places.items():
            if intensity:
                text = self.words.intensity(load, intensity, is_evident=run.projected)
                first, *others = (between(tips[0], tips[1], share) for share in shares)
                pen.label(text, first, run.side, _FONT, elsewhere=others, gap=0.7, optional=optional, role="load")


class BandDepths:
    """How far the bands that have been drawn reach from each member, in mm."""

    def __init__(self) -> None:
        self._reaches: dict[int, list[tuple[SpreadLoad, XY, float]]] = {}

    def add(self, load: SpreadLoad, side: XY, reach: float) -> None:
        self._reaches.setdefault(load.member, []).append((load, side, reach))

    def over(self, member: int, side: XY, start: float, end: float) -> float:
        """On one side of a member, between two distances along it."""
        bands = self._reaches.get(member, ())
        on_that_side = [(load, reach) for load, way, reach in bands if cosine(way, side) > 0.3]
        return max((reach for load, reach in on_that_side if load.start <= end and start <= load.end), default=0.0)

    def beyond(self, run: LoadRun) -> float:
        """Where another band may begin. Two that only meet end to end stand side by side."""
        reaches = []
        for load in run.loads:
            hair = 1e-6 * (load.end - load.start)
            reaches.append(self.over(load.member, run.side, load.start + hair, load.end - hair))
        return max(reaches) + _BETWEEN if any(reaches) else _GAP


def _along(point: XY, way: XY) -> float:
    return point[0] * way[0] + point[1] * way[1]


def _rounded(pair: XY) -> XY:
    return round(pair[0], 9), round(pair[1], 9)
