"""The load cases of a rib."""

from dataclasses import replace

from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case, DistributedLoad, LineLoad, PointLoad, SelfWeight
from graphstat.model.rib import Rib
from graphstat.reading.loads import components, kind_of, loads_by_case, repeats
from graphstat.reading.messages import Refusal
from graphstat.reading.places import position_of, reach, within_span
from graphstat.reading.schema import ArchTable, CaseTable, LoadTable, ProblemFile


def rib_cases(file: ProblemFile, table: ArchTable, structure: str, rib: Rib, warnings: list[str]) -> list[Case]:
    cases = []
    for name, loads in loads_by_case(file).items():
        options = file.cases.get(name) or CaseTable()
        supports = options.supports or rib.supports
        points: list[PointLoad] = []
        distributed: list[DistributedLoad] = []
        strain = spread = 0.0
        for index, load in loads:
            kind = kind_of(load, index)
            if kind in ("force", "moment"):
                points += _point_loads(load, index, rib)
            elif kind in ("temperature", "shrinkage", "spread"):
                if not supports.determinate:
                    _need_stiffness(table, structure, kind)
                strain += (load.temperature or 0.0) * (table.alpha or 0.0) - _shrinkage(load, index)
                spread += load.spread or 0.0
            else:
                distributed += _distributed(load, index, rib, structure)
        if supports.inner_hinge and any(p.m and abs(p.position - rib.hinge) < SAME_PLACE for p in points):
            warnings.append(f"Case {name}: the couple on the hinge is taken to act on the part to its left.")
        if spread and rib.tie:
            warnings.append(
                f"Case {name}: a tied rib stands on rollers, so a spread of its supports does not stress it."
            )
        cases.append(
            Case(name, tuple(points), tuple(distributed), strain, spread, supports, options.title, options.draw)
        )
    return cases


def _point_loads(load: LoadTable, index: int, rib: Rib) -> list[PointLoad]:
    fx, fy, m = components(load)
    found = []
    for k, (place, name) in enumerate(repeats(load)):
        position = position_of(rib.axis, place, ("load", index, "count" if k else "at"))
        found.append(PointLoad(*rib.axis.point(position), fx, fy, m, position, name))
        if load.mirror:
            image = position_of(rib.axis, (rib.axis.span - place[0], *place[1:]), ("load", index, "mirror"))
            if abs(image - position) < SAME_PLACE:
                raise Refusal(("load", index, "mirror"), "a load at midspan would be counted twice; give it by itself")
            found.append(PointLoad(*rib.axis.point(image), -fx, fy, -m, image, name and f"{name}′"))
    return found


def _distributed(load: LoadTable, index: int, rib: Rib, structure: str) -> list[DistributedLoad]:
    if load.self_weight is not None:
        if rib.section.area is None:
            raise Refusal((structure, "section"), "self_weight needs the area of the rib; give width and depth, or A")
        return [SelfWeight(load.self_weight)]
    assert load.distributed is not None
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


def _need_stiffness(table: ArchTable, structure: str, kind: str) -> None:
    needs = {"E": table.modulus, "section": table.section} | ({"alpha": table.alpha} if kind == "temperature" else {})
    for key, value in needs.items():
        if value is None:
            raise Refusal((structure, key), f"the thrust from {kind} depends on this key; add it")
