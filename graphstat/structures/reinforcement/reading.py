"""Whether bars fit in their concrete. A refusal names the key, and says how to mend it.

`cover` is the clear cover, from a face to the outermost steel.
"""

import math

from graphstat.model.problem import Units
from graphstat.model.units import IMPERIAL
from graphstat.notation import amount
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.reinforcement.model import BarSize

_LEAST_GAP = {"in": 1.0, "mm": 25.0}  # for the stone of the concrete to pass
_THINNEST = {"in": 0.1, "mm": 2.5}
_THICKEST = {"in": 4.0, "mm": 100.0}
_ROUNDING = 1e-9


def clear_spacing(size: BarSize, units: Units) -> float:
    """The least gap between two bars: one diameter, and not under an inch or 25 mm."""
    unit, unit_size = units.fine
    return max(size.diameter, _LEAST_GAP[unit] * unit_size)


def most_in_layer(size: BarSize, *, width: float, cover: float, units: Units, link: BarSize | None = None) -> int:
    """How many bars can lie side by side, inside any link."""
    gap = clear_spacing(size, units)
    room = width - 2 * _to_the_bars(cover, link)
    return max(math.floor((room + gap) / (size.diameter + gap) + _ROUNDING), 0)


def check_size(key: Key, size: BarSize, *, units: Units) -> None:
    """No bar is rolled so thin or so thick, so the unit must have been left out. `key` is that of the diameter."""
    unit, unit_size = units.fine
    if not _THINNEST[unit] <= size.diameter / unit_size <= _THICKEST[unit]:
        example = "5/8 in" if units.length in IMPERIAL else "16 mm"
        cause = f"no reinforcing bar is {in_fine_units(size.diameter, units)} thick"
        raise Refusal(key, f'{cause}; give the size with its unit, like "{example}"')


def check_layer(
    key: Key, size: BarSize, count: int, *, width: float, cover: float, units: Units, link: BarSize | None = None
) -> list[float]:
    """The distance of each bar's centre from the left face, when they are spread evenly across the width."""
    most = most_in_layer(size, width=width, cover=cover, units=units, link=link)
    margin = _to_the_bars(cover, link)
    if count > most:
        needed = 2 * margin + count * size.diameter + (count - 1) * clear_spacing(size, units)
        bars = "one bar" if count == 1 else f"{count} bars"
        cause = (
            f"a layer of {bars} of {in_fine_units(size.diameter, units)} needs a width of "
            f"{in_fine_units(needed, units)} with its cover and clear spacing, "
            f"and there is {in_fine_units(width, units)}"
        )
        if not most:
            raise Refusal(key, f"{cause}; use less cover or a smaller bar, or widen the member")
        raise Refusal(
            key, f"{cause}; put no more than {most} in a layer, use fewer and larger bars, or widen the member"
        )
    if count == 1:
        return [width / 2]
    first = margin + size.diameter / 2
    return [first + k * (width - 2 * first) / (count - 1) for k in range(count)]


def check_pitch(key: Key, size: BarSize, pitch: float, *, units: Units) -> None:
    least = size.diameter + clear_spacing(size, units)
    if pitch < least * (1 - _ROUNDING):
        cause = (
            f"bars of {in_fine_units(size.diameter, units)} at a pitch of {in_fine_units(pitch, units)} "
            "leave too little room for the concrete to pass between them"
        )
        raise Refusal(key, f"{cause}; space them at {in_fine_units(least, units)} or more, with larger bars at need")


def check_depth(key: Key, *, depth: float, needed: float, units: Units) -> None:
    """`needed` is the depth that the bars take, with their cover and the gaps between their layers."""
    if needed > depth * (1 + _ROUNDING):
        cause = (
            f"the bars need a depth of {in_fine_units(needed, units)} with their cover and clear spacing, "
            f"and there is {in_fine_units(depth, units)}"
        )
        raise Refusal(key, f"{cause}; use less cover or smaller bars, or deepen the member")


def in_fine_units(length: float, units: Units) -> str:
    """A length for a message, in inches or millimetres."""
    unit, unit_size = units.fine
    return amount(length / unit_size, unit)


def _to_the_bars(cover: float, link: BarSize | None) -> float:
    return cover + link.diameter if link else cover
