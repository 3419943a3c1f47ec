"""The load cases of a rib."""

from dataclasses import replace

from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case, DistributedLoad, LineLoad, PointLoad
from graphstat.notation import number
from graphstat.reading.loads import kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Mistakes, Refusal
from graphstat.reading.schema import CaseTable, LoadTable, ProblemFile
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.loads import DepthLoad, Fill, Fluid, SelfWeight, Wind
from graphstat.structures.rib.reading.places import position_of, reach, within_span
from graphstat.structures.rib.schema import RibTable


def rib_cases(
    file: ProblemFile, table: RibTable, rib: Rib, warnings: list[str], bridge: Bridge | None = None
) -> list[Case]:
    cases, mistakes = [], Mistakes()
    for name, loads in loads_by_case(file).items():
        options = file.cases.get(name) or CaseTable()
        supports = options.supports or rib.supports
        points: list[PointLoad] = []
        distributed: list[DistributedLoad] = []
        strain = spread = 0.0
        for index, load in loads:
            with mistakes:
                kind = kind_of(load, index)
                if kind in ("force", "forces", "moment"):
                    points += _point_loads(load, index, rib)
                elif kind == "from_elevation":
                    if bridge is None or rib.section.area is None:
                        raise Refusal(
                            ("load", index, kind),
                            "this needs an [elevation], and a rib with a section and a given axis; add them",
                        )
                    posts, spread_loads = bridge.dead_loads()
                    points, distributed = points + posts, distributed + spread_loads
                elif kind in ("temperature", "shrinkage", "shortening", "spread"):
                    if not supports.determinate or rib.elastic or kind == "shortening":
                        _need_stiffness(table, rib, kind)
                    strain += (load.temperature or 0.0) * (table.alpha or 0.0) - _shrinkage(load, index)
                    strain -= (load.shortening or 0.0) / (table.modulus or 1.0)
                    spread += load.spread or 0.0
                else:
                    distributed += _distributed(load, index, rib)
        if supports.inner_hinge and any(p.m and abs(p.position - rib.hinge) < SAME_PLACE for p in points):
            warnings.append(f"Case {name}: the couple on the hinge is taken to act on the part to its left.")
        if spread and rib.tie:
            warnings.append(
                f"Case {name}: a tied rib stands on rollers, so a spread of its supports does not stress it."
            )
        cases.append(
            Case(name, tuple(points), tuple(distributed), strain, spread, supports, options.title, options.draw)
        )
    mistakes.refuse()
    return cases


def _point_loads(load: LoadTable, index: int, rib: Rib) -> list[PointLoad]:
    found = []
    for place, key, single in single_loads(load, index):
        position, fx, fy, m, name = position_of(rib.axis, place, key), single.fx, single.fy, single.m, single.name
        found.append(PointLoad(*rib.axis.point(position), fx, fy, m, position, name))
        if load.mirror:
            image = position_of(rib.axis, (rib.axis.span - place[0], *place[1:]), ("load", index, "mirror"))
            if abs(image - position) < SAME_PLACE:
                raise Refusal(("load", index, "mirror"), "a load at midspan would be counted twice; give it by itself")
            found.append(PointLoad(*rib.axis.point(image), -fx, fy, -m, image, name and f"{name}′"))
    return found


def _distributed(load: LoadTable, index: int, rib: Rib) -> list[DistributedLoad]:
    if load.self_weight is not None:
        if rib.section.area is None:
            raise Refusal((rib.kind, "section"), "self_weight needs the area of the rib; give width and depth, or A")
        return [SelfWeight(load.self_weight)]
    if load.wind is not None:
        return [Wind(load.wind)]
    if load.fluid is not None:
        if load.fluid.surface <= rib.axis.outline[:, 1].min():
            raise Refusal(("load", index, "fluid", "surface"), "this is below the whole rib; give its height above A")
        return [Fluid(load.fluid.unit_weight, load.fluid.surface, load.fluid.width)]
    if load.fill is not None:
        if rib.unbounded and rib.section.depth:
            raise Refusal((rib.kind, "inertia"), "by this law an upright end has no extrados to fill; give depths")
        top = float(rib.extrados(rib.knots)[:, 1].max())
        if load.fill.level < top - 1e-9 * rib.axis.size:
            mend = f"the road would cut through the ring; give a level of at least {number(top, figures=6)}"
            raise Refusal(("load", index, "fill", "level"), mend)
        return [Fill(load.fill.unit_weight, load.fill.level)]
    assert load.distributed is not None
    if load.per == "depth":
        if load.start is not None or load.end is not None or load.mirror:
            raise Refusal(("load", index, "per"), "this load covers the whole span; leave out from, to and mirror")
        return [DepthLoad(load.distributed[0], load.distributed[-1])]
    least, greatest = reach(rib.axis)
    start = least if load.start is None else within_span(rib.axis, load.start, ("load", index, "from"))
    end = greatest if load.end is None else within_span(rib.axis, load.end, ("load", index, "to"))
    if abs(end - start) <= 1e-7 * rib.axis.size:
        key = "from" if load.end is None else "to"
        raise Refusal(("load", index, key), "the load begins and ends at one place; give it a length, or use force")
    ends = sorted([(start, load.distributed[0]), (end, load.distributed[-1])])
    line = LineLoad(ends[0][0], ends[1][0], ends[0][1], ends[1][1], load.per == "length")
    if not load.mirror:
        return [line]
    span = rib.axis.span
    return [line, replace(line, start=span - line.end, end=span - line.start, first=line.last, last=line.first)]


def _shrinkage(load: LoadTable, index: int) -> float:
    if abs(load.shrinkage or 0.0) > 0.1:
        raise Refusal(("load", index, "shrinkage"), "this is a strain, such as 0.0002; give one below 0.1")
    return load.shrinkage or 0.0


def _need_stiffness(table: RibTable, rib: Rib, kind: str) -> None:
    needs = {"E": table.modulus, "section": rib.section.inertia or rib.table} | (
        {"alpha": table.alpha} if kind == "temperature" else {}
    )
    for key, value in needs.items():
        if value is None:
            raise Refusal((rib.kind, key), f"the effect of {kind} depends on this key; add it")
