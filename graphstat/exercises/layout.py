"""One layout for a question sheet and its answer, so that the answer lies over the student's work."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, product
from typing import Literal, NamedTuple

from graphstat.sheet import captions
from graphstat.sheet.arranging import figure_group
from graphstat.sheet.composing import Paper
from graphstat.sheet.figures import Figure, Placed, Ruler
from graphstat.sheet.marks import XY, Box, Group, shifted
from graphstat.sheet.projections import CarriedPoint, projections
from graphstat.sheet.scales import Scale
from graphstat.sheet.sizes import Scales, Sizes, scales_of

Side = Literal["asked", "worked"]

_GAP = 5.0  # between figures, in design mm
_UNDER = 2.0  # over a caption
_LEAST_WIDTH = 52.0  # for a caption
_ROOMY = 0.7  # of the size that a figure wants; with less, its lines are too short to draw true parallels to
_FULLNESS = (0.02, 8.0)  # the least and the greatest that is tried
_MOST_TRIES = 6


@dataclass(frozen=True)
class Bay:
    """One place on the paper: what the question shows there, and any figure of the answer that lies over it."""

    asked: Figure
    worked: Figure | None = None

    @property
    def figures(self) -> list[Figure]:
        return [self.asked, self.worked] if self.worked else [self.asked]


class _PageKind(NamedTuple):
    """A way to set out the figures. A `whole` sheet has no side column; its tables go on the next."""

    whole: bool
    polygon_is_below: bool
    turned: bool = False


_WITH_TABLES = [_PageKind(whole=False, polygon_is_below=False), _PageKind(whole=False, polygon_is_below=True)]
_WHOLE = [
    _PageKind(whole=True, polygon_is_below=False),
    _PageKind(whole=True, polygon_is_below=True),
    _PageKind(whole=True, polygon_is_below=True, turned=True),
]


class _TriedLayout(NamedTuple):
    """Scales, and a page to draw at them."""

    scales: Scales
    page: _PageKind


class _Stack(NamedTuple):
    """Bays one under another, with their x in line: how far they reach either side of x = 0, and their height.

    Bays of different scales are centred instead, by their `shifts`.
    """

    bays: Sequence[Bay]
    shifts: Sequence[float]
    left: float
    right: float
    height: float

    @property
    def width(self) -> float:
        return self.right - self.left


class _BayPlace(NamedTuple):
    """Where the (0, 0) of a bay lies on the paper, and its caption."""

    origin: XY
    caption: Box


class TwinLayout:
    """The `space` bays stand one under another at one scale. Any `polygon` stands beside or below them.

    A `space` bay that has a ruler of its own goes with the polygon, above it.
    A ruler's `want` is the size at which its first figure can be worked from accurately, in true mm.
    The figures have a `whole` sheet to themselves if they need it, unless that is decided for them.
    """

    def __init__(self, space: Sequence[Bay], polygon: Bay | None, paper: Paper, *, whole: bool | None = None) -> None:
        by_ruler: dict[Ruler, list[Bay]] = {}
        for bay in [*space, polygon] if polygon else space:
            by_ruler.setdefault(bay.asked.ruler, []).append(bay)
        self._to_one_scale = list(by_ruler.values())
        first, *others = self._to_one_scale
        self._columns = [first, list(chain.from_iterable(others))] if others else [first]
        self._paper = paper
        self._kinds_of_page = [pages for pages in (_WITH_TABLES, _WHOLE) if whole in (None, pages[0].whole)]
        self._sizes = Sizes(paper.zoom)
        self._trial = self._settled(keep_named=True)
        self.keeps_named_scales = self._trial is not None
        self._trial = self._trial or self._settled(keep_named=False)

    @property
    def scales(self) -> Scales:
        return self._chosen.scales

    @property
    def is_whole(self) -> bool:
        return self._chosen.page.whole

    @property
    def _chosen(self) -> _TriedLayout:
        if self._trial is None:
            raise RuntimeError("the question's figures fit no sheet at any scale")
        return self._trial

    def placed(self, side: Side) -> Placed:
        """The figures of the question, or those of the answer."""
        groups: list[Group] = []
        carried = []
        for bay, spot in self._spots():
            figure = bay.asked if side == "asked" else bay.worked
            if figure is None:
                continue
            drawn = self._sizes.drawn(figure, self.scales)
            dx, dy = spot.origin
            scales = scales_of(figure, self.scales)
            caption = captions.caption(figure, len(groups) + 1, scales, self._paper.zoom, spot.caption.width)
            marks = shifted(drawn.marks, dx, dy) + shifted(caption.marks, spot.caption.left, spot.caption.top)
            groups.append(figure_group(figure, marks, spot.origin, self.scales))
            if bay in self._columns[0]:
                carried.append({x + dx: CarriedPoint(y + dy, None) for x, y in drawn.carried.items()})
        if lines := list(projections(groups, carried, [])):
            groups.insert(0, Group("projections", lines))
        return Placed(groups, whole=self.is_whole, turned=self._chosen.page.turned)

    # The choice of scales

    def _settled(self, *, keep_named: bool) -> _TriedLayout | None:
        """Margins are guessed from sketches at first, and then learnt from the figures as they are drawn."""
        ladders = [self._ladder(group[0].asked, keep_named=keep_named) for group in self._to_one_scale]
        if not all(ladders):
            return None
        figures = [figure for group in self._to_one_scale for bay in group for figure in bay.figures]
        typical = self._scales([self._nearest_to_want(*each) for each in zip(self._to_one_scale, ladders, strict=True)])
        for figure in figures:
            self._sizes.sketch(figure, typical)
        for _ in range(_MOST_TRIES):
            trial = self._best(ladders)
            if trial is None:
                return None
            for figure in figures:
                self._sizes.learn(figure, trial.scales)
            if self._fits(trial):
                return trial
        return None

    def _best(self, ladders: Sequence[Sequence[Scale]]) -> _TriedLayout | None:
        """One sheet before two, and 1, 2 or 5 before 2.5, if that leaves room to work. Or else the largest figures."""
        choices = sorted(product(*ladders), key=self._inaccuracy)
        plain = [choice for choice in choices if all(map(self._is_plain, self._to_one_scale, choice))]
        for pages, allowed in product(self._kinds_of_page, (plain, choices)):
            roomy = [choice for choice in allowed if min(self._fullnesses(choice)) >= _ROOMY]
            if trial := self._first_that_fits(roomy, pages):
                return trial
        return self._first_that_fits(choices, [page for pages in self._kinds_of_page for page in pages])

    def _first_that_fits(self, choices: Sequence[Sequence[Scale]], pages: Sequence[_PageKind]) -> _TriedLayout | None:
        for choice in choices:
            scales = self._scales(choice)
            for page in pages:
                if self._fits(trial := _TriedLayout(scales, page)):
                    return trial
        return None

    def _ladder(self, figure: Figure, *, keep_named: bool) -> list[Scale]:
        ruler = figure.ruler
        least, greatest = _FULLNESS
        if ruler.named and keep_named:
            return [ruler.named] if least < _fullness(figure, ruler.named) < 20 else []
        just_full = _fullness(figure, ruler.kind) * ruler.kind.per_mm
        scales = ruler.kind.standards(just_full / greatest, just_full / least)
        return [scale for scale in scales if scale.is_plain or scale.paper_unit == "cm"]

    def _nearest_to_want(self, group: Sequence[Bay], ladder: Sequence[Scale]) -> Scale:
        return min(ladder, key=lambda scale: abs(_fullness(group[0].asked, scale) - 1))

    def _is_plain(self, group: Sequence[Bay], scale: Scale) -> bool:
        return scale.is_plain or scale is group[0].asked.ruler.named

    def _fullnesses(self, choice: Sequence[Scale]) -> list[float]:
        return [_fullness(group[0].asked, scale) for group, scale in zip(self._to_one_scale, choice, strict=True)]

    def _inaccuracy(self, choice: Sequence[Scale]) -> float:
        """The errors of a pencil in the two figures add, and each is the greater, the smaller its figure."""
        return round(sum(1 / fullness for fullness in self._fullnesses(choice)), 9)

    def _scales(self, choice: Sequence[Scale]) -> Scales:
        scales = {group[0].asked.ruler: scale for group, scale in zip(self._to_one_scale, choice, strict=True)}
        for bay in chain.from_iterable(self._to_one_scale):
            if bay.worked and bay.worked.ordinates and bay.worked.ordinates not in scales:
                scales[bay.worked.ordinates] = self._for_ordinates(bay.worked.ordinates, bay.worked.peak or 1.0)
        return scales

    def _for_ordinates(self, ruler: Ruler, peak: float) -> Scale:
        """The student measures none of these, so they are drawn at whatever scale suits them."""
        _, height = ruler.want
        per_mm = peak / height / self._paper.zoom
        return ruler.kind.standards(per_mm, 3 * per_mm)[-1]

    # Places on the paper

    def _area(self, trial: _TriedLayout) -> Box:
        paper = Paper(self._paper.name, turned=trial.page.turned)
        return paper.whole_area if trial.page.whole else paper.area

    def _box(self, bay: Bay, scales: Scales) -> Box:
        return Box.around(self._sizes.box(figure, scales) for figure in bay.figures)

    def _caption_height(self, bay: Bay, scales: Scales, width: float) -> float:
        return max(self._sizes.caption_height(figure, scales, width) for figure in bay.figures)

    def _stack(self, bays: Sequence[Bay], scales: Scales) -> _Stack:
        boxes = [self._box(bay, scales) for bay in bays]
        is_to_one_scale = len({bay.asked.ruler for bay in bays}) == 1
        shifts = [0.0 if is_to_one_scale else -(box.left + box.right) / 2 for box in boxes]
        reach = Box.around(
            Box(box.left + shift, box.top, box.right + shift, box.bottom)
            for box, shift in zip(boxes, shifts, strict=True)
        )
        more = max(_LEAST_WIDTH - reach.width, 0.0) / 2
        feet = [_UNDER + self._caption_height(bay, scales, reach.width + 2 * more) for bay in bays]
        height = sum(box.height for box in boxes) + sum(feet) + _GAP * (len(bays) - 1)
        return _Stack(bays, shifts, reach.left - more, reach.right + more, height)

    def _spare(self, trial: _TriedLayout) -> XY:
        """The width and the height that are left over."""
        stacks = [self._stack(column, trial.scales) for column in self._columns]
        widths = [stack.width for stack in stacks]
        heights = [stack.height for stack in stacks]
        gaps = _GAP * (len(stacks) - 1)
        area = self._area(trial)
        if trial.page.polygon_is_below:
            return area.width - max(widths), area.height - sum(heights) - gaps
        return area.width - sum(widths) - gaps, area.height - max(heights)

    def _fits(self, trial: _TriedLayout) -> bool:
        return min(self._spare(trial)) >= 0

    def _spots(self) -> Iterator[tuple[Bay, _BayPlace]]:
        """The spare room is shared out evenly between the stacks."""
        trial = self._chosen
        area = self._area(trial)
        stacks = [self._stack(column, trial.scales) for column in self._columns]
        spare_width, spare_height = self._spare(trial)
        left = area.left + spare_width / (len(stacks) + 1)
        top = area.top + spare_height / (len(stacks) + 1)
        for stack in stacks:
            if trial.page.polygon_is_below:
                yield from self._spots_in(stack, area.left + (area.width - stack.width) / 2, top)
                top += stack.height + _GAP + spare_height / (len(stacks) + 1)
            else:
                yield from self._spots_in(stack, left, area.top + (area.height - stack.height) / 2)
                left += stack.width + _GAP + spare_width / (len(stacks) + 1)

    def _spots_in(self, stack: _Stack, left: float, top: float) -> Iterator[tuple[Bay, _BayPlace]]:
        for bay, shift in zip(stack.bays, stack.shifts, strict=True):
            box = self._box(bay, self.scales)
            caption_top = top + box.height + _UNDER
            caption_foot = caption_top + self._caption_height(bay, self.scales, stack.width)
            caption = Box(left, caption_top, left + stack.width, caption_foot)
            yield bay, _BayPlace((left - stack.left + shift, top - box.top), caption)
            top = caption_foot + _GAP


def _fullness(figure: Figure, scale: Scale) -> float:
    """How large it comes on the paper, as a part of what its ruler wants."""
    size = max(figure.extent.width, figure.extent.height) or 1.0
    return size / scale.per_mm / max(figure.ruler.want)
