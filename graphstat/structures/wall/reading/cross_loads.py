"""The [[wall.cross_load]] tables: loads across the bridge, or off its centre line."""

import math

from graphstat.model.loads import PointLoad
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.loads import CrossLoad
from graphstat.structures.wall.schema import CrossLoadTable


def read_cross_loads(tables: list[CrossLoadTable], wall: Wall, cases: list[str]) -> tuple[CrossLoad, ...]:
    """`cases` are the names of all the wall's cases."""
    return tuple(_cross_load(table, k, wall, cases) for k, table in enumerate(tables))


def _cross_load(table: CrossLoadTable, index: int, wall: Wall, cases: list[str]) -> CrossLoad:
    key: Key = ("wall", "cross_load", index)
    if table.fz is None and table.fy is None and table.moment is None:
        raise Refusal(key, "say what the load is, with fz, fy or moment")
    if table.x is not None and table.fy is None:
        raise Refusal((*key, "x"), "this places the vertical part, and there is none; add fy, or leave this out")
    z, y = table.at
    x = wall.top_faces.middle if table.x is None else table.x
    far = 100 * max(wall.size, wall.length)
    for name, distance in (("at", math.hypot(z, y - wall.base)), ("x", abs(x - wall.top_faces.middle))):
        if distance > far:
            raise Refusal((*key, name), "this is over 100 times the wall's size away from it; check the units")
    # Downstream is to the right, so what tips the top that way is clockwise.
    couple = 0.0 - (table.moment or 0.0)
    load = PointLoad(z, y, table.fz or 0.0, table.fy or 0.0, couple, name=table.name or f"Q{index + 1}")
    return CrossLoad(load, along=x, cases=table.case or tuple(cases))
