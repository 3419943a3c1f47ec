"""Working stresses under N and M: on the whole section, or on the part that is left when concrete takes no tension."""

from dataclasses import dataclass

from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.section.construction.areas import Areas, Strip
from graphstat.structures.section.model import CrossSection

Zone = tuple[float, float]  # the levels between which concrete counts


@dataclass(frozen=True)
class Stress:
    """The stress in concrete that counts is `mean` at the centroid of `areas`, and falls by `slope` per unit up."""

    zone: Zone
    areas: Areas
    mean: Measure
    slope: Measure
    polygon: WeightPolygon | None = None
    neutral: Point | None = None

    def at(self, y: float) -> Measure:
        board = self.areas.board
        return self.mean - self.slope * board.offset(board.point(0.0, y), self.areas.axis)


def effective(section: CrossSection, zone: Zone, count: int = 1) -> list[Strip]:
    """The bars, transformed, and then the concrete of a zone."""
    bars = [
        (*section.place(bar), bar.area * (section.ratio - (section.displacing and zone[0] <= bar.y <= zone[1])))
        for bar in section.bars
    ]
    return [*bars, *((x, y, area) for x, y, area in section.strips(*zone, count).tolist())]


def stress_on(areas: Areas, zone: Zone, force: float, moment: float, level: float) -> Stress:
    """N acts at `level`. One layer of bars alone has no second moment, and can take only a pull along itself."""
    board = areas.board
    about = board.number(moment) - board.offset(board.point(0.0, level), areas.axis) * force
    lone = len({point.y for point in areas.points}) == 1
    return Stress(zone, areas, board.number(force) / areas.area, board.number(0.0) if lone else about / areas.inertia)


def compressed_zone(section: CrossSection, force: float, moment: float, level: float) -> Zone | None:
    """By trial: take away the concrete that the last trial left in tension. None if nothing can balance."""
    bottom, top, depth = section.bottom, section.top, section.depth
    if (
        not section.bars
        and (force or moment)
        and (force >= 0 or not bottom + 1e-6 * depth < level + moment / -force < top - 1e-6 * depth)
    ):
        return None
    zone, layers = (bottom, top), {bar.y for bar in section.bars}
    if len(layers) == 1 and force > 0 and abs(moment - force * (level - section.bars[0].y)) <= 1e-12 * force * depth:
        return top, top
    for _ in range(200):
        stress = stress_on(
            Areas(Construction(), effective(section, zone), [(0.0, top)] * 2), zone, force, moment, level
        )
        upper, lower = stress.at(top).value, stress.at(bottom).value
        if upper * lower < 0:
            neutral = bottom + depth * lower / (lower - upper)
            found = (neutral, top) if upper < 0 else (bottom, neutral)
        elif min(upper, lower) < 0 or max(upper, lower) == 0:
            found = bottom, top
        elif len(layers) > 1:
            found = top, top
        else:
            # One layer cannot take the moment alone, so some concrete must be left, on the side that it compresses.
            sliver = (zone[1] - zone[0]) / 8
            found = (top - sliver, top) if moment > force * (level - section.bars[0].y) else (bottom, bottom + sliver)
        if abs(found[0] - zone[0]) + abs(found[1] - zone[1]) <= 1e-9 * (found[1] - found[0]) + 1e-15 * depth:
            return found
        zone = found
    return zone


def with_neutral_axis(stress: Stress, force: float, moment: float, level: float, start: tuple[float, float]) -> Stress:
    """Weigh each area by the load's moment about its level: the neutral axis is where the end strings then meet."""
    areas, board = stress.areas, stress.areas.board
    board.step(
        "Weigh each area that counts by the moment of the load about it. The end strings meet on the neutral axis."
    )
    way, line = board.line(board.point(*start), 1.0, 0.0), board.line(board.point(0.0, level), 1.0, 0.0)
    moments = [board.offset(point, line) * force + moment for point in areas.points]
    most = max(moments, key=lambda each: abs(each.value))
    if not most.value:
        return stress
    polygon = WeightPolygon(
        board,
        areas.points,
        [area * each / most for area, each in zip(areas.areas, moments, strict=True)],
        way,
        "weighed areas",
        flatter=0.9,
    )
    meets = abs(polygon.total().value) > 1e-3 * polygon.polygon.size
    return Stress(stress.zone, areas, stress.mean, stress.slope, polygon, polygon.meeting() if meets else None)
