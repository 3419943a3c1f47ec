"""The load cases of a rib."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.model.loads import Case, DistributedLoad, LineLoad, PointLoad
from graphstat.model.supports import Supports
from graphstat.reading.loads import kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Key, Mistakes, Refusal
from graphstat.reading.schema import CaseTable, LoadTable, ProblemFile
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.loads import DepthLoad, Fill, Fluid, SelfWeight, Wind
from graphstat.structures.rib.reading.places import (
    level_to_type,
    position_from_a,
    position_of,
    reach,
    top_of_ring,
    within_span,
)
from graphstat.structures.rib.schema import RibTable

if TYPE_CHECKING:
    from graphstat.structures.rib.model.bridge import Bridge


@dataclass
class _GatheredLoads:
    """What the loads of one case have come to so far."""

    points: list[PointLoad] = field(default_factory=list)
    distributed: list[DistributedLoad] = field(default_factory=list)
    strain: float = 0.0
    spread: float = 0.0


def rib_cases(
    file: ProblemFile, table: RibTable, rib: Rib, warnings: list[str], bridge: "Bridge | None" = None
) -> list[Case]:
    cases = []
    mistakes = Mistakes()
    for name, loads in loads_by_case(file).items():
        options = file.cases.get(name) or CaseTable()
        supports = options.supports or rib.supports
        gathered = _GatheredLoads()
        for index, load in loads:
            with mistakes:
                kind = kind_of(load, index)
                if kind in ("force", "forces", "moment"):
                    gathered.points += _point_loads(load, index, rib)
                elif kind == "from_elevation":
                    posts, distributed = _bridge_loads(bridge, index, rib)
                    gathered.points += posts
                    gathered.distributed += distributed
                elif kind in ("temperature", "shrinkage", "shortening", "spread"):
                    _check_stiffness(table, rib, supports, kind)
                    gathered.strain += _free_strain(load, index, table)
                    gathered.spread += load.spread or 0.0
                else:
                    gathered.distributed += _distributed(load, index, rib)
        case = Case(
            name,
            loads=tuple(gathered.points),
            distributed=tuple(gathered.distributed),
            strain=gathered.strain,
            spread=gathered.spread,
            supports=supports,
            title=options.title,
            drawn=options.draw,
        )
        cases.append(case)
        warnings += _warnings(case, rib, supports)
    mistakes.refuse()
    return cases


def _warnings(case: Case, rib: Rib, supports: Supports) -> Iterator[str]:
    on_hinge = [load for load in case.loads if abs(load.position - rib.hinge) < SAME_PLACE]
    if supports.inner_hinge and any(load.m for load in on_hinge):
        yield f"Case {case.name}: the couple on the hinge is taken to act on the part to its left."
    if case.spread and rib.tie:
        yield f"Case {case.name}: a tied rib stands on rollers, so a spread of its supports does not stress it."


def _point_loads(load: LoadTable, index: int, rib: Rib) -> list[PointLoad]:
    """Each force or couple set on the axis, followed by its mirror image if it has one."""
    axis = rib.axis
    mirror_key = ("load", index, "mirror")
    found = []
    for place, key, single in single_loads(load, index):
        position = position_of(axis, place, key)
        x, y = axis.point(position)
        placed = PointLoad(x, y, fx=single.fx, fy=single.fy, m=single.m, position=position, name=single.name)
        found.append(placed)
        if not load.mirror:
            continue
        given_x, *given_y = axis.origin.local(place)
        image = position_from_a(axis, (axis.span - given_x, *given_y), mirror_key)
        if abs(image - position) < SAME_PLACE:
            raise Refusal(mirror_key, "a load at midspan would be counted twice; give it by itself")
        x, y = axis.point(image)
        name = f"{placed.name}′" if placed.name else ""
        found.append(replace(placed, x=x, y=y, fx=-placed.fx, m=-placed.m, position=image, name=name))
    return found


def _bridge_loads(bridge: "Bridge | None", index: int, rib: Rib) -> tuple[list[PointLoad], list[DistributedLoad]]:
    if bridge is None or rib.section.area is None:
        mend = "this needs an [elevation], and a rib with a section and a given axis; add them"
        raise Refusal(("load", index, "from_elevation"), mend)
    from graphstat.structures.rib.model.bridge.dead_load import dead_loads

    return dead_loads(bridge.spans[0].span)


def _distributed(load: LoadTable, index: int, rib: Rib) -> Sequence[DistributedLoad]:
    key = ("load", index)
    name = load.name or ""
    if load.self_weight is not None:
        if rib.section.area is None:
            mend = "self_weight needs the area of the rib; give width and depth, or A"
            raise Refusal((rib.kind, "section"), mend)
        return [SelfWeight(load.self_weight, name)]

    if load.wind is not None:
        return [Wind(load.wind, name)]

    if fluid := load.fluid:
        _, heights = rib.axis.outline.T
        surface = rib.axis.origin.local_y(fluid.surface)
        if surface <= heights.min():
            lowest = level_to_type(rib.axis, float(heights.min()))
            mend = f"this is below the whole rib; give a level above {lowest}"
            raise Refusal((*key, "fluid", "surface"), mend)
        return [Fluid(fluid.unit_weight, surface, fluid.width, name)]

    if fill := load.fill:
        level = rib.axis.origin.local_y(fill.level)
        _check_fill(level, key, rib)
        return [Fill(fill.unit_weight, level, name)]

    assert load.distributed is not None
    first, last = load.distributed[0], load.distributed[-1]
    if load.per != "depth":
        return _line_loads(load, key, rib.axis, first=first, last=last)
    if rib.axis.straight:
        raise Refusal((*key, "per"), "a straight rib has no depth below its crown; leave this out")
    if load.start is not None or load.end is not None or load.mirror:
        mend = "this load covers the whole span; leave out from, to and mirror"
        raise Refusal((*key, "per"), mend)
    return [DepthLoad(first, last, name)]


def _check_fill(level: float, key: Key, rib: Rib) -> None:
    if rib.unbounded and rib.section.depth:
        mend = "by this law a vertical end has no extrados to fill; give depths"
        raise Refusal((rib.kind, "inertia"), mend)
    top = top_of_ring(rib)
    if level < top - 1e-9 * rib.axis.size:
        lowest = level_to_type(rib.axis, top)
        mend = f"the road would cut through the ring; give a level of at least {lowest}"
        raise Refusal((*key, "fill", "level"), mend)


def _line_loads(load: LoadTable, key: Key, axis: Axis, *, first: float, last: float) -> list[LineLoad]:
    """A load that goes evenly from `first` to `last`, and its mirror image if it has one."""
    start, end = reach(axis)
    if load.start is not None:
        start = within_span(axis, load.start, (*key, "from"))
    if load.end is not None:
        end = within_span(axis, load.end, (*key, "to"))
    if abs(end - start) <= 1e-7 * axis.size:
        mend = "the load begins and ends at one place; give it a length, or use force"
        raise Refusal((*key, "from" if load.end is None else "to"), mend)
    if start > end:
        start, end = end, start
        first, last = last, first

    line = LineLoad(start, end, first=first, last=last, per_length=load.per == "length", name=load.name or "")
    if not load.mirror:
        return [line]
    image = line.image(start=axis.span - end, end=axis.span - start)
    return [line, image]


def _free_strain(load: LoadTable, index: int, table: RibTable) -> float:
    """How much longer each unit of the rib would grow, if nothing held it."""
    shrinkage = load.shrinkage or 0.0
    if abs(shrinkage) > 0.1:
        mend = "this is a strain, such as 0.0002; give one below 0.1"
        raise Refusal(("load", index, "shrinkage"), mend)
    by_temperature = (load.temperature or 0.0) * (table.alpha or 0.0)
    by_shortening = (load.shortening or 0.0) / (table.modulus or 1.0)
    return by_temperature - shrinkage - by_shortening


def _check_stiffness(table: RibTable, rib: Rib, supports: Supports, kind: str) -> None:
    """A strain or a spread only moves a three-hinged rib, which then needs no stiffness to be solved."""
    if supports.determinate and not rib.elastic and kind != "shortening":
        return
    needs = {"E": table.modulus, "section": rib.section.inertia or rib.table}
    if rib.axis.straight:
        needs["section"] = rib.section.area
    if kind == "temperature":
        needs["alpha"] = table.alpha
    for key, value in needs.items():
        if value is None:
            if key == "section" and rib.axis.straight:
                raise Refusal((rib.kind, key), f"on a straight rib the effect of {kind} depends on its area; give A")
            raise Refusal((rib.kind, key), f"the effect of {kind} depends on this key; add it")
