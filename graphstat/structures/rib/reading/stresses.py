"""The [stresses] table: the cross-section at each station of a rib."""

import numpy as np

from graphstat.errors import suggestion
from graphstat.reading.messages import Refusal
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.schema import RibFile
from graphstat.structures.rib.schema.stresses import StressesTable
from graphstat.structures.section import CrossSection, read_bars_and_material, read_outline


def station_sections(file: RibFile, rib: Rib) -> dict[str, CrossSection]:
    """Without bars a rib is taken as uncracked, unless the file says otherwise."""
    table, key = file.stresses or StressesTable.model_construct(), ("stresses",)
    for name in table.at.keys() - rib.stations.keys():
        raise Refusal((*key, "at", name), f"there is no station of this name; {suggestion(name, rib.stations)}")
    sections = {}
    for name, position in rib.stations.items():
        own, here = table.at.get(name), np.array([position])
        width = table.width or (float(rib.widths(here)[0]) if rib.section.width else None)
        depth = table.depth or float(rib.depths(here)[0]) or None
        if own and (own.outline or own.width or own.depth):
            shape = read_outline(own, (*key, "at", name), width, depth)
        elif table.outline or (width and depth and not rib.unbounded):
            shape = read_outline(table, key, width, depth)
        else:
            continue
        bars, where = (own.bars, (*key, "at", name)) if own and own.bars is not None else (table.bars or [], key)
        sections[name] = read_bars_and_material(
            shape, bars, where, table, key, cracked=bool(bars) if table.cracked is None else table.cracked
        )
    if file.stresses is not None and not sections:
        raise Refusal(key, "the rib has no known outline; give its width and depth, here or in its section")
    return sections
