"""The [section] table."""

from collections.abc import Iterator

import shapely

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.outlines import check_proportions, polygon
from graphstat.reading.readers import Context, Parts
from graphstat.structures.section.model import AllowableStresses, Bar, CrossSection, LoadedSection
from graphstat.structures.section.schema import BarTable, MaterialTable, SectionFile, ShapeTable


def read_section(file: SectionFile, context: Context) -> Parts:
    table = file.section
    key = ("section",)
    if file.load:
        raise Refusal(("load",), "a section is loaded by its own N and M; give those in [section]")
    section = read_bars_and_material(
        read_outline(table, key), table.bars or [], key, table, key, cracked=table.cracked is not False
    )
    return Parts(LoadedSection(section, table.force or 0.0, table.moment or 0.0))


def read_outline(
    table: ShapeTable, key: Key, width: float | None = None, depth: float | None = None
) -> shapely.Polygon:
    if table.outline is not None:
        if table.width or table.depth:
            raise Refusal((*key, "outline"), "width and depth already give the outline; keep one or the other")
        shape = polygon(table.outline, (*key, "outline"))
    else:
        width, depth = table.width or width, table.depth or depth
        if width is None or depth is None:
            raise Refusal(
                (*key, "depth" if width else "width"), "this key is needed; give width and depth, or an outline"
            )
        shape = shapely.box(0, 0, width, depth)
        if table.width or table.depth:
            check_proportions(shape, (*key, "depth" if table.depth else "width"))
    for k, points in enumerate(table.holes):
        hole = polygon(points, (*key, "holes", k))
        if not shape.contains_properly(hole):
            raise Refusal(
                (*key, "holes", k),
                "this hole is not wholly inside the concrete; move it, or make it part of the outline",
            )
        shape = shapely.Polygon(shape.exterior, [*shape.interiors, hole.exterior])
    return shape


def read_bars_and_material(
    shape: shapely.Polygon, given: list[BarTable], where: Key, table: MaterialTable, key: Key, *, cracked: bool
) -> CrossSection:
    bars = tuple(bar for k, each in enumerate(given) for bar in _bars(each, (*where, "bars", k), shape))
    if bars and (table.modular_ratio or 0.0) < 1:
        raise Refusal(
            (*key, "modular_ratio"), "bars need the ratio of their modulus to the concrete's; give one of 1 or more"
        )
    if sum(bar.area for bar in bars) > 0.5 * shape.area:
        raise Refusal((*where, "bars"), "the bars fill over half the section; check the units of their area")
    allowable = AllowableStresses(**table.allowable.model_dump()) if table.allowable else AllowableStresses()
    return CrossSection(shape, bars, table.modular_ratio or 1.0, table.compressed_bars == "n-1", cracked, allowable)


def _bars(table: BarTable, key: Key, shape: shapely.Polygon) -> Iterator[Bar]:
    _, bottom, _, top = shape.bounds
    if (table.depth is None) == (table.cover is None) or (table.face and table.cover is None):
        raise Refusal(key, "give either depth, from the top, or cover, with its face")
    levels = [top - (table.depth or 0.0)]
    if table.cover is not None:
        levels = [
            y
            for face, y in (("top", top - table.cover), ("bottom", bottom + table.cover))
            if table.face in (face, "both", None)
        ]
    for y in levels:
        if not bottom < y < top:
            raise Refusal(key, f"this bar is outside the concrete, which is {number(top - bottom)} deep; move it in")
        if table.x is not None and not shapely.contains_xy(shape, table.x, y):
            raise Refusal(key, "this bar is outside the concrete, or in a hole; move it in")
        yield Bar(table.area, y, table.x)
