"""Area, centroid and second moment by two funiculars (Culmann)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Line, Measure
from graphstat.structures.section.model import CrossSection


class SectionStrip(NamedTuple):
    """A horizontal strip of concrete, or a bar counted as concrete: its centroid and its area."""

    x: float
    y: float
    area: float


class WorkingZone(NamedTuple):
    """The levels between which concrete counts."""

    low: float
    high: float

    @classmethod
    def whole(cls, section: CrossSection) -> "WorkingZone":
        return cls(section.bottom, section.top)

    @property
    def depth(self) -> float:
        return self.high - self.low


@dataclass(frozen=True)
class FunicularStarts:
    """Where each of a section's funiculars begins. This only places them on the sheet."""

    areas: tuple[float, float] = (0.0, 0.0)
    moments: tuple[float, float] = (0.0, 0.0)
    weighed: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def at(cls, x: float, y: float) -> "FunicularStarts":
        return cls(areas=(x, y), moments=(x, y), weighed=(x, y))


def concrete_strips(section: CrossSection, zone: WorkingZone, pairs: int = 1) -> list[SectionStrip]:
    """From the top down, in about so many `pairs`."""
    return [SectionStrip(*row) for row in section.strips(zone.low, zone.high, pairs).tolist()]


def transformed_strips(section: CrossSection, zone: WorkingZone, pairs: int = 1) -> list[SectionStrip]:
    """The bars, counted as concrete, and then the concrete of a zone."""
    bars = []
    for bar in section.bars:
        displaces_concrete = section.displacing and zone.low <= bar.y <= zone.high
        ratio = section.ratio - 1 if displaces_concrete else section.ratio
        bars.append(SectionStrip(*section.place(bar), area=bar.area * ratio))
    return [*_in_layers(bars), *concrete_strips(section, zone, pairs)]


def _in_layers(bars: Sequence[SectionStrip]) -> list[SectionStrip]:
    """Bars at one level have one line of action, so they act as one force at their centroid."""
    by_level: dict[float, list[SectionStrip]] = {}
    for bar in bars:
        by_level.setdefault(bar.y, []).append(bar)
    layers = []
    for level, layer in by_level.items():
        area = sum(bar.area for bar in layer)
        is_one_force = len(layer) > 1 and area > 0
        x = sum(bar.x * bar.area for bar in layer) / area if is_one_force else layer[0].x
        layers.append(SectionStrip(x, level, area))
    return layers


def from_the_top(strips: Sequence[SectionStrip]) -> list[SectionStrip]:
    """In this order their funicular goes steadily down, and does not cross itself."""
    return sorted(strips, key=lambda strip: -strip.y)


def horizontal_through(board: Construction, point: tuple[float, float]) -> Line:
    return board.line(board.point(*point), 1.0, 0.0)


class Areas:
    """Strips taken as horizontal forces, and the properties that their two funiculars give.

    first: the funicular of the areas. Its end strings cross at `meeting`, on the centroidal `axis`.
    second: that of their moments about the axis. Its end strings `cut` off the `inertia` over the pole distance.
    """

    def __init__(self, board: Construction, strips: Sequence[SectionStrip], starts: FunicularStarts) -> None:
        self.board = board
        board.step(
            "Take the area of each strip as a horizontal force, and draw their funicular. "
            "Its end strings meet at the level of the centroid."
        )
        self.points = [board.point(strip.x, strip.y, role="strip") for strip in strips]
        self.areas = [board.number(strip.area) for strip in strips]
        across = horizontal_through(board, starts.areas)
        self.first = WeightPolygon(board, self.points, self.areas, across, "areas", flatter=0.7)
        self.area = self.first.total()
        self.meeting = self.first.meeting()
        self.axis = board.parallel(across, self.meeting, role="centroidal-axis")

        board.step(
            "Take the areas' moments about that level as new forces. "
            "The gap ξ between their end strings, times the pole distance, is I."
        )
        arms = [board.offset(point, self.axis) for point in self.points]
        self.moments = [area * arm for area, arm in zip(self.areas, arms, strict=True)]
        across = horizontal_through(board, starts.moments)
        self.second = WeightPolygon(board, self.points, self.moments, across, "moments of areas", flatter=2.0)
        self.cut = self.second.about(self.meeting)
        self.inertia = self.cut.moment

    def above_axis(self, y: float) -> Measure:
        """How far a level lies above the centroid."""
        return self.board.offset(self.board.point(0.0, y), self.axis)

    def product(self) -> Measure:
        """The product moment: the same moments, taken as vertical forces."""
        down = self.board.line(self.points[0], 0.0, -1.0)
        polygon = WeightPolygon(self.board, self.points, self.moments, down, "product")
        return polygon.about(self.meeting).moment


def whole_section(board: Construction, section: CrossSection, pairs: int, starts: FunicularStarts) -> Areas:
    """The transformed section: its bars and its strips of concrete together, from the top down."""
    strips = transformed_strips(section, WorkingZone.whole(section), pairs)
    return Areas(board, from_the_top(strips), starts)


def concrete_alone(board: Construction, section: CrossSection, pairs: int, starts: FunicularStarts) -> Areas:
    return Areas(board, concrete_strips(section, WorkingZone.whole(section), pairs), starts)
