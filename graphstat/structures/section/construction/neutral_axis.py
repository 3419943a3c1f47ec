"""Working stresses under N and M: on the whole section, or on the part that is left when concrete takes no tension."""

from dataclasses import dataclass, replace

from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.section.construction.areas import (
    Areas,
    FunicularStarts,
    WorkingZone,
    horizontal_through,
    transformed_strips,
)
from graphstat.structures.section.model import CrossSection

_MOST_TRIALS = 200


@dataclass(frozen=True)
class SectionLoad:
    """A normal `force`, positive in tension, that acts at `level`; and a `moment`, positive with tension beneath."""

    force: float
    moment: float
    level: float

    def moment_about(self, y: float) -> float:
        return self.moment + self.force * (y - self.level)


@dataclass(frozen=True)
class DrawnStresses:
    """The plane of stress, measured at the `top`, at the `bottom` and at the level of each of the `bars`.

    A cracked section has a `polygon` of weighed areas, whose end strings meet at `neutral`, if they meet.
    """

    top: Measure
    bottom: Measure
    bars: list[Measure]
    polygon: WeightPolygon | None = None
    neutral: Point | None = None


def uncracked_stresses(section: CrossSection, areas: Areas, load: SectionLoad) -> DrawnStresses:
    if section.cracked or section.bars:
        areas.board.step("Uncracked, the stress at y from the centroid is N/A ± My/I.")
    else:
        areas.board.step("The stress at y from the centroid is N/A ± My/I.")
    return _measured(section, areas, load)


def cracked_stresses(
    section: CrossSection, areas: Areas, load: SectionLoad, start: tuple[float, float]
) -> DrawnStresses:
    """`areas` are those that count: the bars, and the compressed concrete. The funicular begins at `start`."""
    what_counts = (
        "Only the bars and the compressed concrete count." if section.bars else "Only the compressed part counts."
    )
    areas.board.step(
        f"{what_counts} Weigh each area by the moment of the load about it. "
        "The end strings of their funicular meet on the neutral axis."
    )
    polygon = _weighed_areas(areas, load, start)
    neutral = None
    # Under even stress the weights balance, and the end strings are parallel.
    if polygon and abs(polygon.total().value) > 1e-3 * polygon.polygon.size:
        neutral = polygon.meeting()

    areas.board.step("Cracked, the stress is N/A ± My/I for the areas that count.")
    return replace(_measured(section, areas, load), polygon=polygon, neutral=neutral)


def _weighed_areas(areas: Areas, load: SectionLoad, start: tuple[float, float]) -> WeightPolygon | None:
    """The funicular of each area times the load's moment about it, as a share of the greatest such moment."""
    board = areas.board
    line_of_force = horizontal_through(board, (0.0, load.level))
    moments = [board.offset(point, line_of_force) * load.force + load.moment for point in areas.points]
    greatest = max(moments, key=lambda moment: abs(moment.value))
    if not greatest.value:
        return None
    weights = [area * moment / greatest for area, moment in zip(areas.areas, moments, strict=True)]
    return WeightPolygon(board, areas.points, weights, horizontal_through(board, start), "weighed areas", flatter=0.9)


def _measured(section: CrossSection, areas: Areas, load: SectionLoad) -> DrawnStresses:
    levels = [section.top, section.bottom, *(bar.y for bar in section.bars)]
    top, bottom, *bars = _stresses_at(levels, areas, load)
    return DrawnStresses(top, bottom, bars)


def _stresses_at(levels: list[float], areas: Areas, load: SectionLoad) -> list[Measure]:
    """N ÷ A at the centroid, less M ÷ I for each unit of height above it."""
    board = areas.board
    at_centroid = board.number(load.force) / areas.area
    if len({point.y for point in areas.points}) == 1:
        # One layer of bars alone has no second moment, and can take only a pull along itself.
        slope = board.number(0.0)
    else:
        about_centroid = board.number(load.moment) - areas.above_axis(load.level) * load.force
        slope = about_centroid / areas.inertia
    return [at_centroid - slope * areas.above_axis(y) for y in levels]


def compressed_zone(section: CrossSection, load: SectionLoad) -> WorkingZone | None:
    """By trial: take away the concrete that the last trial left in tension. None if nothing can balance the load."""
    if not section.bars and not _plain_concrete_bears(section, load):
        return None
    if _pulls_along_the_only_layer(section, load):
        return WorkingZone(section.top, section.top)
    zone = WorkingZone.whole(section)
    for _ in range(_MOST_TRIALS):
        found = _next_trial(section, load, zone)
        change = abs(found.low - zone.low) + abs(found.high - zone.high)
        zone = found
        if change <= 1e-9 * zone.depth + 1e-15 * section.depth:
            break
    return zone


def _plain_concrete_bears(section: CrossSection, load: SectionLoad) -> bool:
    """Whether the load is nothing, or a thrust that lies within the section's depth."""
    if not load.force and not load.moment:
        return True
    if load.force >= 0:
        return False
    centre_of_pressure = load.level - load.moment / load.force
    margin = 1e-6 * section.depth
    return section.bottom + margin < centre_of_pressure < section.top - margin


def _pulls_along_the_only_layer(section: CrossSection, load: SectionLoad) -> bool:
    if len(section.layers) != 1 or load.force <= 0:
        return False
    [layer] = section.layers
    return abs(load.moment_about(layer)) <= 1e-12 * load.force * section.depth


def _next_trial(section: CrossSection, load: SectionLoad, zone: WorkingZone) -> WorkingZone:
    """The concrete that is compressed if only that of `zone` counts, tried on scrap paper."""
    top = section.top
    bottom = section.bottom
    areas = Areas(Construction(), transformed_strips(section, zone), FunicularStarts.at(0.0, top))
    at_top, at_bottom = (stress.value for stress in _stresses_at([top, bottom], areas, load))

    if at_top * at_bottom < 0:
        neutral = bottom + section.depth * at_bottom / (at_bottom - at_top)
        return WorkingZone(neutral, top) if at_top < 0 else WorkingZone(bottom, neutral)
    if at_top < 0 or at_bottom < 0 or at_top == at_bottom == 0:
        return WorkingZone.whole(section)
    if len(section.layers) > 1:
        return WorkingZone(top, top)
    # One layer cannot take the moment alone, so some concrete must be left, on the side that it compresses.
    [layer] = section.layers
    sliver = zone.depth / 8
    if load.moment_about(layer) > 0:
        return WorkingZone(top - sliver, top)
    return WorkingZone(bottom, bottom + sliver)
