"""The volumes of the parts of a bridge, measured from its elevation and its cross-section."""

from collections.abc import Sequence
from typing import NamedTuple

from graphstat.constructions.outlines import measure_area
from graphstat.geometry import Construction, Measure
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.prisms import Prisms

# Each step, and the parts that it measures.
_STEPS = {
    (
        "Draw each rib at its true depth about its axis. Measure its area in the elevation, by triangles from one "
        "corner, and multiply by the width of all the ribs."
    ): ("ribs",),
    "A tie has one outline right across its width, so measure it in the same way.": ("ties",),
    (
        "Draw the bracing between the ribs. Measure each member in the elevation, and multiply by its width straight "
        "across the bridge; a slant does not alter that volume."
    ): ("bracing",),
    (
        "The deck is the same from end to end, as is whatever runs along it. So measure these in the cross-section, "
        "and multiply by their length."
    ): ("deck", "kerbs", "walks", "parapets", "stringers"),
    "The floor beams are alike. Measure one in the cross-section, and multiply by the size of them all.": (
        "floor_beams",
    ),
    "Draw each post between the rib and the deck. Their heights differ, so measure each in the elevation.": ("posts",),
    "Draw the supports under the springings. Measure each in the elevation, and multiply by its width.": ("supports",),
    (
        "The spandrel is whatever is left between the rib and the deck. Measure it in the elevation, and multiply by "
        "the width of the fill, and by that of any walls."
    ): ("spandrel_walls", "fill"),
}


class MeasuredPart(NamedTuple):
    volume: Measure
    weight: Measure


def measure_parts(board: Construction, bridge: Bridge) -> dict[str, MeasuredPart]:
    """Each part that the bridge has, by name."""
    measured: dict[str, MeasuredPart] = {}
    for caption, names in _STEPS.items():
        if present := [name for name in names if name in bridge.parts]:
            board.step(caption)
            measured |= {name: _measure_part(board, bridge.parts[name]) for name in present}
    return measured


def _measure_part(board: Construction, solids: Sequence[Prisms]) -> MeasuredPart:
    # Like spans share their outlines, so each is measured once.
    outlines = {id(solid.outline): solid.outline for solid in solids}
    areas = {identity: measure_area(board, outline) for identity, outline in outlines.items()}
    volumes = [areas[id(solid.outline)] * solid.breadth for solid in solids]
    weights = [volume * solid.unit_weight for volume, solid in zip(volumes, solids, strict=True)]
    return MeasuredPart(board.total(volumes), board.total(weights))
