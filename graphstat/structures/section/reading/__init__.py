"""The [section] table."""

from dataclasses import replace

import shapely

from graphstat.model.origin import Origin
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.outlines import check_proportions, polygon
from graphstat.reading.readers import Context, Parts
from graphstat.structures.section.model import AllowableStresses, CrossSection, LoadedSection, SectionBar
from graphstat.structures.section.reading.sources import RibSources
from graphstat.structures.section.schema import (
    AllowableTable,
    BarTable,
    FurtherTable,
    LoadedTable,
    MaterialTable,
    SectionFile,
    ShapeTable,
)

_TAKE_TENSION = ("steel", "iron", "aluminium", "aluminum", "timber", "wood", "glulam")


def read_section(file: SectionFile, context: Context) -> Parts:
    table = file.section
    if file.load:
        raise Refusal(("load",), "a section is loaded by its own N and M; give those in [section]")
    sources = RibSources(context)
    first = _loaded(table, ("section",), sources)
    further = {}
    for name, own in table.at.items():
        key = ("section", "at", name)
        if not (own.force or own.moment or own.forces):
            raise Refusal(key, "a further section is there for its stresses; give N and M, or forces")
        further[name] = replace(_loaded(_completed(own, table), key, sources), title=own.title or name)
    return Parts(replace(first, further=further))


def _completed(own: FurtherTable, common: MaterialTable) -> FurtherTable:
    """With the keys of [section] that it leaves out. Its own kind of shape shuts out the other kind, and its holes."""
    left_out = MaterialTable.model_fields.keys() - own.model_fields_set
    if own.outline:
        left_out -= {"width", "depth", "holes"}
    if own.width or own.depth:
        left_out -= {"outline", "holes"}
    return own.model_copy(update={name: getattr(common, name) for name in left_out})


def _loaded(table: LoadedTable, key: Key, sources: RibSources) -> LoadedSection:
    shape = read_outline(table, key)
    cracked = not _takes_tension(table.material) if table.cracked is None else table.cracked
    section = read_bars_and_material(shape, table.bars or [], key, table, key, cracked=cracked)
    origin = Origin(section.left, section.bottom).if_far(section.size)
    section = section.moved(-origin.x, -origin.y)
    if table.forces is None:
        return LoadedSection(section, N=table.force or 0.0, M=table.moment or 0.0, origin=origin)
    if table.force is not None or table.moment is not None:
        raise Refusal((*key, "forces"), "N and M already load this section; keep them or this")
    return LoadedSection(section, origin=origin, source=sources.read(table.forces, (*key, "forces")))


def _takes_tension(material: str | None) -> bool:
    return any(word in _TAKE_TENSION for word in (material or "").casefold().split())


def read_outline(
    table: ShapeTable, key: Key, width: float | None = None, depth: float | None = None
) -> shapely.Polygon:
    """The concrete, with its holes. `width` and `depth` stand in for any that the table leaves out."""
    if table.outline is None:
        shape = _rectangle(table, key, table.width or width, table.depth or depth)
    elif table.width or table.depth:
        raise Refusal((*key, "outline"), "width and depth already give the outline; keep one or the other")
    else:
        shape = polygon(table.outline, (*key, "outline"))

    for k, points in enumerate(table.holes):
        hole_key = (*key, "holes", k)
        hole = polygon(points, hole_key)
        if not shape.contains_properly(hole):
            mend = "this hole is not wholly inside the section; move it, or make it part of the outline"
            raise Refusal(hole_key, mend)
        shape = shapely.Polygon(shape.exterior, [*shape.interiors, hole.exterior])
    return shape


def _rectangle(table: ShapeTable, key: Key, width: float | None, depth: float | None) -> shapely.Polygon:
    if width is None or depth is None:
        missing = "width" if width is None else "depth"
        raise Refusal((*key, missing), "this key is needed; give width and depth, or an outline")
    shape = shapely.box(0, 0, width, depth)
    if table.width or table.depth:
        check_proportions(shape, (*key, "depth" if table.depth else "width"))
    return shape


def read_bars_and_material(
    shape: shapely.Polygon, given: list[BarTable], where: Key, table: MaterialTable, key: Key, *, cracked: bool
) -> CrossSection:
    """The bars are `given` in the table at `where`, and the material in the `table` at `key`."""
    bars: list[SectionBar] = []
    for k, each in enumerate(given):
        bars += _bars(each, (*where, "bars", k), shape)
    if bars and (table.modular_ratio or 0.0) < 1:
        mend = "bars need the ratio of their modulus to the concrete's; give one of 1 or more"
        raise Refusal((*key, "modular_ratio"), mend)
    if sum(bar.area for bar in bars) > 0.5 * shape.area:
        raise Refusal((*where, "bars"), "the bars fill over half the section; check the units of their area")
    allowable = table.allowable or AllowableTable()
    return CrossSection(
        shape,
        tuple(bars),
        ratio=table.modular_ratio or 1.0,
        displacing=table.compressed_bars == "n-1",
        cracked=cracked,
        allowable=_allowable(allowable, (*key, "allowable"), reinforced=bool(bars)),
        material=table.material or _evident_material(allowable, reinforced=bool(bars)),
    )


def _allowable(table: AllowableTable, key: Key, *, reinforced: bool) -> AllowableStresses:
    if table.concrete and table.compression:
        raise Refusal((*key, "compression"), "concrete already gives this; keep one or the other")
    compression = table.concrete or table.compression
    if not reinforced and not compression:
        return AllowableStresses(concrete=table.steel, tension=table.tension or table.steel)
    return AllowableStresses(concrete=compression, tension=table.tension, steel=table.steel)


def _evident_material(allowable: AllowableTable, *, reinforced: bool) -> str:
    """What the other keys show the body to be, if they show it."""
    if reinforced or allowable.concrete:
        return "concrete"
    return "steel" if allowable.steel else ""


def _bars(table: BarTable, key: Key, shape: shapely.Polygon) -> list[SectionBar]:
    """One bar, or one at each face."""
    _, bottom, _, top = shape.bounds
    levels = _bar_levels(table, key, top, bottom)
    for y in levels:
        if not bottom < y < top:
            raise Refusal(key, f"this bar is outside the concrete, which is {number(top - bottom)} deep; move it in")
        if table.x is not None and not shapely.contains_xy(shape, table.x, y):
            raise Refusal(key, "this bar is outside the concrete, or in a hole; move it in")
    return [SectionBar(table.area, y, table.x) for y in levels]


def _bar_levels(table: BarTable, key: Key, top: float, bottom: float) -> list[float]:
    if table.depth is not None and table.cover is None and table.face is None:
        return [top - table.depth]
    if table.cover is None or table.depth is not None:
        raise Refusal(key, "give either depth, from the top, or cover, with its face")
    levels = []
    if table.face != "bottom":
        levels.append(top - table.cover)
    if table.face != "top":
        levels.append(bottom + table.cover)
    return levels
