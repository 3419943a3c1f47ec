"""The effects of a rib that have influence lines, and the places of the unit load along them."""

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_words
from graphstat.structures.rib.model import Rib

ENDS = ("A", "B")
REACTION_PARTS = ("fx", "fy", "m")
SECTION_PARTS = ("N", "V", "M")
M_COLUMN = SECTION_PARTS.index("M")


def rib_effects(rib: Rib) -> dict[str, Effect]:
    """The thrust, the reactions, and N, V and M at each station, by name."""
    _, level_of_b = rib.axis.end
    effects = [Effect(("thrust",), "pull in the tie" if rib.tie and level_of_b else "H")]
    for end in ENDS:
        for part in REACTION_PARTS:
            effects.append(Effect(("reactions", end, part), reaction_words(end, part)))
    for station, position in rib.stations.items():
        for part in SECTION_PARTS:
            effects.append(Effect((station, part), f"{part} at {station}", position))
    return {effect.name: effect for effect in effects}


def support_of(effect: Effect) -> str | None:
    """The end, A or B, whose reaction this is a part of."""
    if effect.cut is None and effect.path[0] == "reactions":
        return effect.path[1]
    return None


def lies_before(position: float, effect: Effect) -> bool:
    """Whether a load lies before an effect. One on a cut does not, unless the cut is at A."""
    if effect.cut is None:
        return support_of(effect) == "B"
    if effect.cut == 0:
        return position < SAME_PLACE
    return position < effect.cut - SAME_PLACE / 2


def sides(positions: Array, effect: Effect) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """For each ordinate of a line, which of `positions` has the load, and whether it lies before.

    N and V jump as the load passes their cut, and so have two ordinates there.
    """
    which = np.arange(len(positions))
    if effect.cut is None:
        return which, np.full(len(positions), support_of(effect) == "B")
    before = positions < effect.cut - SAME_PLACE
    if effect.is_moment:
        return which, before
    on_cut = np.flatnonzero(np.abs(positions - effect.cut) <= SAME_PLACE)[:1]
    return np.insert(which, on_cut, on_cut), np.insert(before, on_cut, True)


def load_positions(rib: Rib, *more: Array) -> Array:
    """Where a line bends or jumps, and `more`; but only where a load from above can bear."""
    axis = rib.axis
    outline_x = axis.outline[:, 0]
    outermost = axis.at_x(np.array([outline_x.min(), outline_x.max()]))
    positions = distinct(outermost, rib.stations.values(), [rib.hinge], axis.corners(1.0), *more)
    if np.all(np.diff(outline_x) > 0):
        return positions
    result: Array = positions[open_above(rib, positions)]
    return result


def open_above(rib: Rib, positions: Array) -> NDArray[np.bool_]:
    """Which positions a load from above would land on. The leg of a frame has none."""
    landings = rib.axis.at_x(rib.axis.points(positions)[:, 0])
    return np.abs(landings - positions) < 1e-7


def unit_scale(rib: Rib, effect: Effect) -> float:
    """The size of an effect's ordinates, by which their errors are judged."""
    axis = rib.axis
    force = max(1.0, axis.span / axis.lever)
    return force * axis.size if effect.is_moment else force
