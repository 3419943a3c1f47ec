"""The [wall] table, with its earth, its loads and the arches that it carries."""

import math
from dataclasses import replace

import numpy as np
import shapely

from graphstat.errors import ProblemError, suggestion
from graphstat.model.loads import Case
from graphstat.model.outlines import edges
from graphstat.model.units import FORCES, LENGTHS, Converter, Kind
from graphstat.notation import number
from graphstat.reading.loads import case_options, placed_loads
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.outlines import polygon
from graphstat.reading.readers import Context, Parts
from graphstat.structures.wall.model import ArchBearing, Block, Soil, Wall
from graphstat.structures.wall.schema import BearingTable, BlockTable, SoilTable, WallFile, WallTable

_COURSES = 5


def read_wall(file: WallFile, context: Context) -> Parts:
    """A load or an arch that names no case acts in them all."""
    table = file.wall
    outline = polygon(table.outline, ("wall", "outline"))
    blocks = [
        Block("wall", outline, table.unit_weight * table.length),
        *(_block(each, ("wall", "block", k), table) for k, each in enumerate(table.block)),
    ]
    wall = Wall(tuple(blocks), table.length, friction=table.friction, allowable=table.allowable)
    _check_body(wall, outline)
    wall = replace(wall, soil=_soil(table.soil, wall, context.converter) if table.soil else None)
    stem = _stem(wall) if table.cantilever else None
    named = [name for load in file.load if "case" in load.model_fields_set for name in load.case]
    names = list(
        dict.fromkeys(
            [
                *(name for name in file.cases if name == "dead"),
                *named,
                *(name for each in table.arch for name in each.case or ()),
            ]
        )
    ) or ["dead"]
    for name in file.cases.keys() - names:
        raise Refusal(("cases", name), f"no load has this case; {suggestion(name, names)}")
    bearings = tuple(_bearing(each, ("wall", "arch", k), names, context) for k, each in enumerate(table.arch))
    for k, bearing in enumerate(bearings):
        if wall.body.distance(shapely.Point(bearing.at)) > 0.5 * wall.size:
            raise Refusal(
                ("wall", "arch", k, "at"), "this is off the wall; check the units, and give the point that bears"
            )
    cases = []
    for name in names:
        options = case_options(file, name)
        acting = [
            (k, load) for k, load in enumerate(file.load) if name in load.case or "case" not in load.model_fields_set
        ]
        for k, load in acting:
            for each in placed_loads(load, k):
                _check_near(wall, (each.x, each.y), ("load", k, "at" if load.at else "places"))
        cases.append(
            Case(
                name,
                tuple(each for k, load in acting for each in placed_loads(load, k)),
                title=options.title,
                drawn=options.draw,
            )
        )
    return Parts(replace(wall, joints=_joints(table, wall, stem), bearings=bearings, stem=stem), cases)


def _check_near(wall: Wall, point: tuple[float, float], key: Key) -> None:
    if wall.body.distance(shapely.Point(point)) > 100 * wall.size:
        raise Refusal(key, "this is over 100 times the wall's size away from it; check the units")


def _block(table: BlockTable, key: Key, wall: WallTable) -> Block:
    shape = polygon(table.outline, (*key, "outline"))
    if table.weight and (table.length or table.unit_weight):
        raise Refusal((*key, "weight"), "the length and unit weight already give this; keep one or the other")
    if table.type == "soil" and not (table.weight or table.unit_weight):
        raise Refusal((*key, "unit_weight"), "soil needs a unit weight of its own; add it")
    density = (
        table.weight / shape.area
        if table.weight
        else (table.unit_weight or wall.unit_weight) * (table.length or wall.length)
    )
    return Block(table.name, shape, -density if table.type == "void" else density, table.type)


def _check_body(wall: Wall, outline: shapely.Polygon) -> None:
    for k, block in enumerate(wall.blocks[1:]):
        if block.shape.bounds[1] < outline.bounds[1]:
            raise Refusal(
                ("wall", "block", k, "outline"), "this is below the base; make the lowest part the wall's own outline"
            )
        if block.kind == "void" and block.shape.difference(wall.body).area > 1e-9 * block.shape.area:
            raise Refusal(("wall", "block", k, "outline"), "this void is not wholly inside the concrete; move it in")
    if not isinstance(wall.body, shapely.Polygon):
        raise Refusal(("wall", "block"), "a solid block stands clear of the rest; let each share an edge with another")
    left, right = wall.faces(wall.base)
    if right - left < 1e-6 * wall.size or not outline.buffer(1e-9 * wall.size).covers(
        shapely.LineString([(left, wall.base), (right, wall.base)])
    ):
        raise Refusal(("wall", "outline"), "the base must be one level edge; give its two ends the same y")


def _soil(table: SoilTable, wall: Wall, converter: Converter) -> Soil:
    key, top = ("wall", "soil"), wall.body.bounds[3]
    method = table.method or ("fluid" if table.fluid else "poncelet" if table.wall_friction is not None else "rankine")
    needed = {"fluid": "fluid"}.get(method, "friction_angle")
    if getattr(table, needed) is None:
        raise Refusal((*key, needed), f"earth pressure by the {method} method needs this key; add it")
    for name in {"fluid": ("friction_angle", "wall_friction"), "rankine": ("fluid", "wall_friction")}.get(
        method, ("fluid",)
    ):
        if getattr(table, name) is not None:
            raise Refusal((*key, name), f"this does not go with the {method} method; leave it out")
    angle, level = table.friction_angle, top if table.level is None else table.level
    if angle is not None and not 1 <= angle <= 54:
        raise Refusal((*key, "friction_angle"), "give an angle from 1 to 54 degrees")
    if table.slope > (angle or 0.0):
        cause = (
            "an equivalent fluid is level; use rankine"
            if angle is None
            else f"fill cannot stand steeper than its angle of friction; give at most {number(angle)}"
        )
        raise Refusal((*key, "slope"), cause)
    if table.slope < 0:
        raise Refusal((*key, "slope"), "give the angle at which the fill rises from the wall, 0 or more")
    if not 0 <= (table.wall_friction or 0.0) <= (angle or 0.0):
        raise Refusal((*key, "wall_friction"), "give an angle from 0 to the soil's own angle of friction")
    if not wall.base + 1e-6 * wall.size < level <= top:
        raise Refusal((*key, "level"), f"give a level above the base and no higher than the wall, {number(top)}")
    if table.water is not None and not wall.base < table.water <= level:
        raise Refusal((*key, "water"), "give a level above the base and no higher than the earth")
    water, saturated = converter.read("1 tf/m3", Kind(-3, 1)), table.saturated or table.unit_weight
    if table.water is not None and saturated <= water:
        raise Refusal((*key, "saturated"), f"this soil would float; give a unit weight above water's, {number(water)}")
    rough = math.radians(table.wall_friction or 0.0) if method in ("poncelet", "coulomb") else None
    side, angles = 1 if table.side == "right" else -1, (math.radians(angle or 0.0), rough, math.radians(table.slope))
    return Soil(
        table.unit_weight, level, side, *angles, table.fluid, table.surcharge or 0.0, table.water, saturated, water
    )


def _stem(wall: Wall) -> float:
    """The lowest corner above which the wall is much narrower than its base."""
    left, right = wall.faces(wall.base)
    for level in sorted(set(edges(wall.body)[:, 1].tolist()))[1:-1]:
        if np.ptp(wall.faces(level)) < 0.6 * (right - left):
            return float(level)
    raise Refusal(("wall", "cantilever"), "no stem stands on a wider footing in this outline; leave this out")


def _joints(table: WallTable, wall: Wall, stem: float | None) -> tuple[float, ...]:
    base, top = wall.base, wall.body.bounds[3]
    for k, level in enumerate(table.joints or ()):
        if not base <= level < top:
            raise Refusal(
                ("wall", "joints", k), f"give a level from the base, {number(base)}, to below the top, {number(top)}"
            )
    levels = [base, *([] if stem is None else [stem]), *(table.joints or ())]
    if table.joints is None:
        steps = sorted({y0 for _, y0, _, y1 in edges(wall.body).tolist() if y0 == y1 and y0 < top})
        for level in [*steps[:4], *np.linspace(base, top, _COURSES + 1)[1:-1].tolist()]:
            levels += [level] * all(abs(level - other) > 0.07 * (top - base) for other in (*levels, top))
    return tuple(sorted(set(levels), reverse=True))


def _bearing(table: BearingTable, key: Key, cases: list[str], context: Context) -> ArchBearing:
    from graphstat.structures.rib import RibDesign

    converter = context.converter
    try:
        arch = context.read_other(table.problem, ("arch", "frame"))
    except ProblemError as error:
        raise Refusal((*key, "problem"), error.message) from None
    if arch is None:
        raise Refusal((*key, "problem"), "this problem has no arch or frame; name one that has")
    assert isinstance(arch.structure, RibDesign)
    moving = [each.name for each in arch.moving]
    known = [*(case.name for case in arch.cases), *moving]
    for name, factor in table.loads.items():
        if name not in known:
            raise Refusal(
                (*key, "loads", name),
                f"the arch has no such case or moving load; {suggestion(name, known) if known else 'add one'}",
            )
        if name in moving and factor < 0:
            raise Refusal((*key, "loads", name), "a moving load cannot be reversed; give a factor of 0 or more")
    if table.worst in ("sagging", "hogging") and arch.structure.rib.supports.pinned:
        raise Refusal((*key, "worst"), 'a hinge carries no moment; use "thrust" or "weight"')
    units = FORCES[arch.units.force] / FORCES[converter.force], LENGTHS[arch.units.length] / LENGTHS[converter.length]
    worst = table.worst or ("weight" if arch.structure.rib.tie else "thrust")
    return ArchBearing(
        table.name or f"arch, end {table.support}",
        arch,
        table.support,
        table.at,
        dict(table.loads),
        worst,
        table.ribs,
        *units,
        table.case or tuple(cases),
    )
