"""The [stresses] table: the cross-section at each station of a rib."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import shapely

from graphstat.errors import suggestion
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.schema import RibFile
from graphstat.structures.rib.schema.stresses import StressesTable
from graphstat.structures.section import BarTable, CrossSection, read_bars_and_material, read_outline

if TYPE_CHECKING:
    from graphstat.structures.rib.model.reinforcement.cage import Cage

_KEY = ("stresses",)


def station_sections(file: RibFile, rib: Rib, cage: "Cage | None") -> dict[str, CrossSection]:
    """The cross-section at each station whose outline is known. If [stresses] gives no bars, it has the cage's."""
    table = file.stresses or StressesTable.model_construct()
    for name in table.at:
        if name not in rib.stations:
            mend = f"there is no station of this name; {suggestion(name, rib.stations)}"
            raise Refusal((*_KEY, "at", name), mend)

    sections = {}
    for name in rib.stations:
        outline = _outline(table, rib, name)
        if outline is not None:
            drawn = _drawn_bars(cage, rib.stations[name], outline) if cage and file.stresses else []
            section = _reinforced(table, outline, name, drawn)
            takes_drawn_bars = table.bars is None and name not in table.at
            if cage and drawn and takes_drawn_bars:
                section = _with_counts(section, cage, rib.stations[name])
            sections[name] = section
    if file.stresses is not None and not sections:
        mend = "the rib has no known outline; give its width and depth, here or in its section"
        raise Refusal(_KEY, mend)
    return sections


def _outline(table: StressesTable, rib: Rib, station: str) -> shapely.Polygon | None:
    """The station's own, or else that of [stresses]. The rib supplies any size that they leave out."""
    here = np.array([rib.stations[station]])
    width = table.width
    if width is None and rib.section.width:
        width = float(rib.widths(here)[0])
    depth = table.depth or float(rib.depths(here)[0]) or None

    own = table.at.get(station)
    if own and (own.outline or own.width or own.depth):
        return read_outline(own, (*_KEY, "at", station), width, depth)
    if table.outline or (width and depth and not rib.unbounded):
        return read_outline(table, _KEY, width, depth)
    return None


def _drawn_bars(cage: "Cage", position: float, outline: shapely.Polygon) -> list[BarTable]:
    """The steel of each face, as [stresses] would give it."""
    left, _, right, _ = outline.bounds
    bars = []
    for side, face in ((1, "top"), (-1, "bottom")):
        area, inset = cage.steel(position, side, strip=right - left)
        if area:
            bars.append(BarTable.model_construct(area=area, cover=inset, face=face))
    return bars


def _with_counts(section: CrossSection, cage: "Cage", position: float) -> CrossSection:
    """So that the section shows as many bars as the working drawing does, unless it is only a strip of the width."""
    if not np.isclose(section.width, cage.body.member_at(position).width):
        return section
    middle = (section.top + section.bottom) / 2
    bars = []
    for layer in section.bars:
        runs = cage.runs_at(position, 1 if layer.y > middle else -1)
        bars.append(replace(layer, count=sum(run.bars.count for run in runs)))
    return replace(section, bars=tuple(bars))


def _reinforced(table: StressesTable, outline: shapely.Polygon, station: str, drawn: list[BarTable]) -> CrossSection:
    """With the station's own bars, or the common ones, or those drawn. With none it is uncracked by default."""
    bars = drawn if table.bars is None else table.bars
    bars_key: Key = _KEY
    own = table.at.get(station)
    if own and own.bars is not None:
        bars = own.bars
        bars_key = (*_KEY, "at", station)
    cracked = bool(bars) if table.cracked is None else table.cracked
    return read_bars_and_material(outline, bars, bars_key, table, _KEY, cracked=cracked)
