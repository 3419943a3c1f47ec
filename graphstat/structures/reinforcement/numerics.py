"""The lengths of a bar, by trigonometry. Nothing is drawn."""

import math
from dataclasses import dataclass

from graphstat.structures.reinforcement.model import Bar, halvings


@dataclass(frozen=True)
class SummedBar:
    """The length of each leg, and of the whole: with its bends as the drawing's chords, and as true arcs."""

    legs: list[float]
    by_chords: float
    by_arcs: float


def summed_bar(bar: Bar) -> SummedBar:
    legs = [sum(map(abs, bar.steps[first:last])) for first, last in bar.legs]
    straights = sum(legs)
    arcs = []
    for corner, angle in bar.bends.items():
        radius = bar.bend_radius(corner)
        straights -= 2 * radius * math.tan(abs(angle) / 2)
        arcs.append((radius, abs(angle)))
    for end in (0, -1):
        if bar.hooks[end]:
            radius = bar.hook_radius(end)
            straights += bar.hook_tail(end) - radius
            arcs.append((radius, math.radians(abs(bar.hooks[end]))))
    return SummedBar(
        legs,
        by_chords=straights + sum(_chords(radius, angle) for radius, angle in arcs),
        by_arcs=straights + sum(radius * angle for radius, angle in arcs),
    )


def summed_length(bar: Bar) -> float:
    """That of the schedule."""
    return summed_bar(bar).by_chords


def _chords(radius: float, angle: float) -> float:
    count: int = 2 ** halvings(angle)
    return count * 2 * radius * math.sin(angle / count / 2)
