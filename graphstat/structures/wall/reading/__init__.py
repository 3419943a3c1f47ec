"""The [wall] table, with its earth, its loads and the arches that it carries."""

from dataclasses import replace

import shapely

from graphstat.errors import suggestion
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.reading.loads import case_options, placed_loads
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.reading.arches import read_bearings
from graphstat.structures.wall.reading.body import joint_levels, read_body, stem_level
from graphstat.structures.wall.reading.cross_loads import read_cross_loads
from graphstat.structures.wall.reading.piles import read_piling
from graphstat.structures.wall.reading.soil import read_soil
from graphstat.structures.wall.reading.views import read_views
from graphstat.structures.wall.schema import WallFile


def read_wall(file: WallFile, context: Context) -> Parts:
    """A load or an arch that names no case acts in them all."""
    table = file.wall
    body = read_body(table)
    soil = read_soil(table.soil, body, context.converter) if table.soil else None
    stem = stem_level(body) if table.cantilever else None
    names = _case_names(file)
    bearings = read_bearings(table.arch, body, names, context)
    cases = [_case(file, name, body) for name in names]
    joints = joint_levels(table, body, stem)
    wall = replace(
        body,
        soil=soil,
        joints=joints,
        bearings=bearings,
        stem=stem,
        cross_loads=read_cross_loads(table.cross_load, body, names),
        piling=read_piling(table.piles, body, names) if table.piles else None,
        views=read_views(table.views, body, context.warnings) if table.views else None,
    )
    if table.reinforcement:
        from graphstat.structures.wall.reading.stem import read_stem

        wall = replace(wall, reinforcement=read_stem(file, wall, context))
    if table.bars:
        from graphstat.structures.wall.reading.bars import read_bars

        units = Units(context.converter.length, context.converter.force)
        wall = replace(wall, bars=read_bars(table.bars, body, units))
    return Parts(wall, cases)


def _case_names(file: WallFile) -> list[str]:
    """Those that the loads and arches name, in their order. If none is named, there is only "dead"."""
    named = ["dead"] if "dead" in file.cases else []
    for load in file.load:
        if "case" in load.model_fields_set:
            named += load.case
    for arch in file.wall.arch:
        named += arch.case or ()
    for cross_load in file.wall.cross_load:
        named += cross_load.case or ()
    names = list(dict.fromkeys(named)) or ["dead"]
    for name in file.cases:
        if name not in names:
            raise Refusal(("cases", name), f"no load has this case; {suggestion(name, names)}")
    return names


def _case(file: WallFile, name: str, wall: Wall) -> Case:
    options = case_options(file, name)
    loads = []
    for k, table in enumerate(file.load):
        if "case" in table.model_fields_set and name not in table.case:
            continue
        for load in placed_loads(table, k):
            if wall.body.distance(shapely.Point(load.x, load.y)) > 100 * wall.size:
                key = ("load", k, "at" if table.at else "places")
                raise Refusal(key, "this is over 100 times the wall's size away from it; check the units")
            loads.append(load)
    return Case(name, tuple(loads), title=options.title, drawn=options.draw)
