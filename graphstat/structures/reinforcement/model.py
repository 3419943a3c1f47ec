"""Reinforcing bars: their sizes and their shapes. This is all that the two routes share."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, count, pairwise, product

from graphstat.model.problem import Units
from graphstat.model.units import FORCES, IMPERIAL, LENGTHS

Corner = Iterable[float]  # a pair, or a point of a construction

BAR_BEND = 3.0  # the radius of a bend in a bar's centre line, in diameters
LINK_BEND = 1.5  # the same for a link, which is bent tightly round the bars that it holds
_TAILS = {90: 12.0, 135: 6.0, 180: 4.0}  # by a hook's angle: the straight beyond it, in diameters
_LEAST_BEND = math.radians(12)  # a bar that turns by less at a corner is only following a curve
_WIDEST_CHORD = math.radians(17)  # so the chords of a bend fall short of its arc by under 0.4 %
_STEEL = 7850.0  # kgf/m³, or 490 lb/ft³
_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would be read as figures


@dataclass(frozen=True, order=True)
class BarSize:
    """The section of a bar. The `diameter` of a square bar is its side."""

    diameter: float
    square: bool = False

    @property
    def area(self) -> float:
        return self.diameter**2 if self.square else math.pi * self.diameter**2 / 4

    @property
    def perimeter(self) -> float:
        return 4 * self.diameter if self.square else math.pi * self.diameter


@dataclass(frozen=True)
class Bar:
    """All the bars of one mark.

    count: the number off, in the whole schedule.
    corners: the centre line from corner to corner, in the plane in which it is seen true.
    hooks: the degrees through which each end is hooked: 90, 135 or 180. Positive is to the bar's left, which is up
        for a bar that runs from left to right. A hook curls back from its corner, and reaches no further.
    pitch: the distance between centres, if the bars are called out by that and not by their number.
    in_section: the number that a call-out gives, where that is not the number off.
    bend: the radius of its bends, in diameters.
    """

    mark: str
    size: BarSize
    count: int
    corners: Sequence[Corner]
    hooks: tuple[int, int] = (0, 0)
    pitch: float | None = None
    name: str = ""
    in_section: int | None = None
    bend: float = BAR_BEND

    @cached_property
    def distinct_corners(self) -> list[Corner]:
        """The corners, without any that repeats the one before."""
        distinct = [self.corners[0]]
        for corner in self.corners[1:]:
            if math.dist(corner, distinct[-1]) > 1e-6 * self.size.diameter:
                distinct.append(corner)
        return distinct

    @cached_property
    def steps(self) -> list[complex]:
        """From each corner to the next."""
        return [complex(*end) - complex(*start) for start, end in pairwise(self.distinct_corners)]

    @cached_property
    def bends(self) -> dict[int, float]:
        """By the index of each corner that is a bend: the angle turned there, anticlockwise, in radians."""
        turns = [after / before for before, after in pairwise(self.steps)]
        angles = [math.atan2(turn.imag, turn.real) for turn in turns]
        return {k: angle for k, angle in enumerate(angles, start=1) if abs(angle) >= _LEAST_BEND}

    @property
    def legs(self) -> list[tuple[int, int]]:
        """The first and last corner of each stretch between bends. A leg may be curved."""
        return list(pairwise([0, *self.bends, len(self.steps)]))

    def rise(self, first: int, last: int) -> float:
        """How far the bar stands from its chord between two corners."""
        steps = self.steps[first:last]
        chord = sum(steps)
        return max(abs((corner / chord).imag) for corner in accumulate(steps)) * abs(chord) if chord else 0.0

    def bend_radius(self, corner: int) -> float:
        """A bend is made tighter where it would take more than half of the straight on either side."""
        room = min(abs(self.steps[corner - 1]), abs(self.steps[corner])) / 2
        return min(self.bend * self.size.diameter, room / math.tan(abs(self.bends[corner]) / 2))

    def hook_radius(self, end: int) -> float:
        """That of the hook at the first end, 0, or at the last, −1."""
        return min(self.bend * self.size.diameter, abs(self.steps[end]) / 2)

    def hook_tail(self, end: int) -> float:
        return _TAILS[abs(self.hooks[end])] * self.size.diameter


def halvings(angle: float) -> int:
    """How many times the arc of a bend is halved, to be drawn as chords."""
    return max(math.ceil(math.log2(abs(angle) / _WIDEST_CHORD)), 0)


def hook_height(size: BarSize, degrees: int) -> float:
    """How far a hook of 90° or 180° stands out from the centre line of its bar."""
    return size.diameter * (BAR_BEND + _TAILS[90] if degrees == 90 else 2 * BAR_BEND)


def hook_allowance(size: BarSize, degrees: int) -> float:
    """The length that a hook adds to a bar."""
    if not degrees:
        return 0.0
    return size.diameter * (BAR_BEND * (math.radians(abs(degrees)) - 1) + _TAILS[abs(degrees)])


def lapped(length: float, *, stock: float, lap: float, avoided: Sequence[float] = ()) -> list[tuple[float, float]]:
    """Where each piece of a long bar begins and ends. They are equal, and none is longer than the `stock`.

    They are the fewest that will serve, unless one or two more would keep the laps off the `avoided` places.
    """
    if length <= stock:
        return [(0.0, length)]

    def pieces(number: int) -> list[tuple[float, float]]:
        advance = (length - lap) / number
        return [(k * advance, min((k + 1) * advance + lap, length)) for k in range(number)]

    def is_clear(cuts: list[tuple[float, float]]) -> bool:
        middles = [first + lap / 2 for first, _ in cuts[1:]]
        return all(abs(middle - place) > 0.75 * lap for middle in middles for place in avoided)

    fewest = math.ceil((length - lap) / (stock - lap) - 1e-9)
    return next(filter(is_clear, map(pieces, range(fewest, fewest + 3))), pieces(fewest))


def usual_stock(units: Units) -> float:
    """The longest bar that is commonly supplied: 40 ft or 12 m."""
    metres = 40 * LENGTHS["ft"] if units.length in IMPERIAL else 12.0
    return metres / LENGTHS[units.length]


def unit_weight_of_steel(units: Units) -> float:
    return _STEEL * FORCES["kgf"] / FORCES[units.force] * LENGTHS[units.length] ** 3


def marks() -> Iterator[str]:
    """A, B, C and so on to Z, and then AA, AB."""
    for letters in count(1):
        yield from map("".join, product(_LETTERS, repeat=letters))


class MarkRegister:
    """Gives bars their marks as they are set out. Those that would be cut and bent alike share one.

    times: how many like members the schedule serves.
    """

    def __init__(self, times: int = 1) -> None:
        self._times = times
        self._marks = marks()
        self._firsts: list[Bar] = []
        self._alike: dict[str, list[Bar]] = {}

    def marked(self, bar: Bar) -> Bar:
        first = next((each for each in self._firsts if _are_alike(each, bar)), None)
        bar = replace(bar, mark=first.mark if first else next(self._marks))
        if first is None:
            self._firsts.append(bar)
        self._alike.setdefault(bar.mark, []).append(bar)
        return bar

    @property
    def scheduled(self) -> list[Bar]:
        """The first bar of each mark, with the number and the names of them all."""
        scheduled = []
        for bars in self._alike.values():
            number = self._times * sum(bar.count for bar in bars)
            name = "; ".join(dict.fromkeys(bar.name for bar in bars))
            scheduled.append(replace(bars[0], count=number, name=name))
        return scheduled


def _are_alike(first: Bar, second: Bar) -> bool:
    """Whether one could take the other's place, turned over or end for end, to within a tenth of a diameter."""
    if (first.size, first.pitch, first.bend) != (second.size, second.pitch, second.bend):
        return False
    if sorted(map(abs, first.hooks)) != sorted(map(abs, second.hooks)):
        return False
    if len(first.bends) != len(second.bends):
        return False
    slack = first.size.diameter / 10
    if abs(abs(sum(first.steps)) - abs(sum(second.steps))) > slack:
        return False
    ours, theirs = _leg_sizes(first), _leg_sizes(second)
    return any(max(map(math.dist, ours, legs)) <= slack for legs in (theirs, theirs[::-1]))


def _leg_sizes(bar: Bar) -> list[tuple[float, float]]:
    """The length and the rise of each."""
    return [(sum(map(abs, bar.steps[first:last])), bar.rise(first, last)) for first, last in bar.legs]


def straight(
    mark: str,
    size: BarSize,
    count: int,
    start: Corner,
    end: Corner,
    *,
    hooks: tuple[int, int] = (0, 0),
    pitch: float | None = None,
    name: str = "",
) -> Bar:
    return Bar(mark, size, count, (start, end), hooks, pitch, name)


def link(
    mark: str,
    size: BarSize,
    count: int,
    *,
    left: float,
    bottom: float,
    right: float,
    top: float,
    pitch: float | None = None,
    name: str = "link",
) -> Bar:
    """A closed link or tie, by the four sides of its centre line. Both ends hook round the top left bar."""
    corners = (left, top), (left, bottom), (right, bottom), (right, top), (left, top)
    return Bar(mark, size, count, corners, (135, 135), pitch, name, bend=LINK_BEND)


def bent_round(link: Bar, held: BarSize) -> Bar:
    """A link or a stirrup whose bends are wide enough to wrap the round bars in its corners."""
    wrapping = (held.diameter / link.size.diameter + 1) / 2
    return link if held.square else replace(link, bend=min(max(wrapping, LINK_BEND), 0.95 * BAR_BEND))
