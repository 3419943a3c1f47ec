"""The refusal of a beam that can move, which says what moves and how."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.model.loads import Case
from graphstat.notation import listed
from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import Beam

_SUPPORTS = ("beam", "supports")
_HINGES = ("beam", "hinges")
_NEARLY = 2e-3  # of the steepest support's slope: a beam that slides with less misfit than this is as good as loose

UNHELD = "Nothing holds the beam lengthwise. It stands only because its loads are all vertical."


def refuse_mechanism(beam: Beam) -> None:
    if not any(support.takes_fy for support in beam.supports):
        mend = "add a fixed end, or a pin and a roller"
        raise Refusal(_SUPPORTS, f"this is a mechanism: the whole beam can fall; {mend}")
    if loose := _loose_part(beam):
        motion = _motion(beam, *loose)
        if beam.hinges:
            raise Refusal(_HINGES, f"this is a mechanism: {motion}; add a support there, or take out a hinge")
        raise Refusal(_SUPPORTS, f"this is a mechanism: {motion}; add a support, or make this one fixed")
    if beam.leans_on_inclined_supports and _slides_without_bending(beam):
        inclined = listed([support.name for support in beam.supports if support.is_inclined])
        motion = f"the whole beam can slide lengthwise, riding up or down at {inclined}"
        raise Refusal(_SUPPORTS, f"this is a mechanism: {motion}; make one support a pin")


def check_held_lengthwise(beam: Beam, cases: Sequence[Case], warnings: list[str]) -> None:
    """A beam on rollers alone stands as long as nothing pushes it along."""
    if beam.is_held_lengthwise:
        return
    for case in cases:
        if not case.is_vertical:
            motion = f"the whole beam can slide on its supports, and the case {case.name} pushes it along"
            raise Refusal(_SUPPORTS, f"this is a mechanism: {motion}; make one of them a pin")
    warnings.append(UNHELD)


def _loose_part(beam: Beam) -> tuple[float, float] | None:
    """The first length of the beam that can move without bending. Counting decides, so units play no part."""
    parts = list(pairwise([0.0, *beam.hinges, beam.length]))
    held_points = {support.x for support in beam.supports if support.takes_fy}
    held = [False] * len(parts)
    # Support spreads from part to part through the hinges, to the right and then back.
    for k in [*range(len(parts)), *reversed(range(len(parts)))]:
        start, end = parts[k]
        cannot_turn = any(support.takes_couple and start <= support.x <= end for support in beam.supports)
        if sum(start <= x <= end for x in held_points) + cannot_turn > 1:
            held[k] = True
            held_points |= {start, end}
    if all(held):
        return None

    # The loose length runs on through every hinge that nothing holds.
    k = held.index(False)
    start, end = parts[k]
    while k + 1 < len(parts) and not held[k + 1] and end not in held_points:
        k += 1
        _, end = parts[k]
    return start, end


def _slides_without_bending(beam: Beam) -> bool:
    """Whether straight parts, hinged together, can follow every support as the beam shifts by 1."""
    corners = np.array([0.0, *beam.hinges]) / beam.length
    shapes = []
    rises = []
    for support in beam.supports:
        x = support.x / beam.length
        if support.takes_fy:
            dx, dy = support.direction
            shapes.append([1.0, *np.maximum(x - corners, 0.0)])
            rises.append(-dx / dy)
        if support.takes_couple:
            shapes.append([0.0, *(corners <= x)])
            rises.append(0.0)
    best, *_ = np.linalg.lstsq(np.array(shapes), rises, rcond=None)
    misfit = np.abs(np.array(shapes) @ best - rises).max()
    return bool(misfit < _NEARLY * max(np.abs(rises).max(), 1.0))


def _motion(beam: Beam, start: float, end: float) -> str:
    """How the loose part from `start` to `end` can move."""
    in_full = beam.origin.in_full
    whole = end - start == beam.length
    part = "the whole beam" if whole else f"the part from x = {in_full(start)} to {in_full(end)}"
    hinges = [in_full(x) for x in beam.hinges if start < x < end]
    supports = [support.name for support in beam.supports if support.takes_fy and start <= support.x <= end]
    if len(hinges) > 1:
        return f"{part} can fold at the hinges at x = {', '.join(hinges)}"
    if hinges:
        return f"{part} can fold at the hinge at x = {hinges[0]}"
    if supports:
        return f"{part} can turn about {supports[0]}"
    return f"{part} can turn about the hinge at x = {in_full(start or end)}"
