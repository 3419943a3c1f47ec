"""The diagrams of a member, from its measured sections or from the numerical route."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.model.quadrature import Array
from graphstat.structures.frame.analysis.results import MemberDiagram, Peak
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction.loading import STRIPS
from graphstat.structures.frame.construction.peaks import zero_shear_sections
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import Effect, Frame
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.model.loads import MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics import FrameNumbers

_PLOTTED = np.linspace(0.0, 1.0, 4 * STRIPS + 1)
_MEASURED = np.linspace(0.0, 1.0, STRIPS + 1)
_TO_POWERS = np.linalg.inv(np.vander(_MEASURED))
_NO_CHANGE = 1e-9  # of the scale


class Ordinates(NamedTuple):
    """N, V and M at a distance from a member's start."""

    at: float
    N: Measure | float
    V: Measure | float
    M: Measure | float


class DiagramLength(NamedTuple):
    """Two ordinates, or under a distributed load five at even steps; and those at which the shear is zero."""

    known: Sequence[Ordinates]
    turning: Sequence[Ordinates] = ()


def drawn_lengths(state: FrameState, member: int) -> list[DiagramLength]:
    form = state.equilibrium.form
    length = form.frame.lengths[member]
    if member not in state.lines:
        link = form.parts.link_of_bar.get(member)
        normal = 0.0 if link is None else state.equilibrium.sizes.get(link, 0.0)
        return [DiagramLength([Ordinates(at, normal, 0.0, 0.0) for at in (0.0, length)])]
    line = state.lines[member]
    turning = list(zero_shear_sections(form, line))
    return [
        DiagramLength(
            known=[Ordinates(value_of(each.at) * length, each.N, each.V, each.M) for each in sections],
            turning=[Ordinates(value_of(each.at) * length, each.N, each.V, each.M) for j, each in turning if j == k],
        )
        for k, sections in enumerate(line.sections)
    ]


def computed_lengths(
    frame: Frame, numbers: FrameNumbers, member: int, loads: Sequence[MemberLoad | SpreadLoad]
) -> list[DiagramLength]:
    """`loads` are those on this member."""
    spread = [load for load in loads if isinstance(load, SpreadLoad)]
    breaks = {0.0, frame.lengths[member], *(load.at for load in loads if isinstance(load, MemberLoad))}
    breaks |= {end for load in spread for end in (load.start, load.end)}
    begun = sorted(load.start for load in spread)
    ended = sorted(load.end for load in spread)
    extremes = [extreme.at for extreme in numbers.extremes(member)] if spread else []

    def ordinates(distances: Sequence[float], beyond: Sequence[bool]) -> list[Ordinates]:
        effects = numbers.effects(member, distances, beyond).tolist()
        return [Ordinates(at, *each) for at, each in zip(distances, effects, strict=True)]

    found = []
    for start, end in pairwise(sorted(breaks)):
        is_loaded = bisect_right(begun, start) > bisect_right(ended, start)
        distances = np.linspace(start, end, STRIPS + 1).tolist() if is_loaded else [start, end]
        within = [at for at in extremes if start < at < end]
        known = ordinates(distances, [at < end for at in distances])
        found.append(DiagramLength(known, ordinates(within, [True] * len(within)) if within else ()))
    return found


def diagram_of(lengths: Sequence[DiagramLength], scales: CaseScales) -> tuple[MemberDiagram, list[bool]]:
    """With it, for each of its places, whether that is beyond any point load which stands there."""
    rows = [_plotted(length) for length in lengths]
    beyond = [k < len(each) - 1 for each in rows for k in range(len(each))]
    table = np.vstack(rows)
    ordinates = {effect: table[:, k + 1] for k, effect in enumerate(EFFECTS)}
    peaks = {effect: _peaks(lengths, effect, scales) for effect in EFFECTS}
    measures = [each for length in lengths for row in (*length.known, *length.turning) for each in (row.N, row.M)]
    shows = max((each for each in measures if isinstance(each, Measure)), key=lambda each: each.index, default=None)
    return MemberDiagram(table[:, 0], ordinates, peaks, shows), beyond


def _plotted(length: DiagramLength) -> Array:
    """Rows of (distance, N, V, M). A curve is at most a cubic, so the one through its five ordinates is exact."""
    known = np.array([[value_of(each) for each in row] for row in length.known])
    if len(known) == 2:
        return known
    start, end = known[0, 0], known[-1, 0]
    parts = np.union1d(_PLOTTED, [(row.at - start) / (end - start) for row in length.turning])
    rows: Array = np.vander(parts, STRIPS + 1) @ _TO_POWERS @ known
    rows[:, 0] = start + parts * (end - start)
    rows[[0, -1]] = known[[0, -1]]
    return rows


def _peaks(lengths: Sequence[DiagramLength], effect: Effect, scales: CaseScales) -> list[Peak]:
    column = 1 + EFFECTS.index(effect)
    least_force = _NO_CHANGE * scales.force
    least = _NO_CHANGE * scales.moment if effect == "M" else least_force
    peaks: list[Peak] = []
    for first, second in pairwise(lengths):
        before, beyond = first.known[-1], second.known[0]
        if abs(value_of(beyond[column]) - value_of(before[column])) > least:
            peaks += Peak(before.at, before[column]), Peak(beyond.at, beyond[column])
        elif effect == "M":
            shears = value_of(before.V), value_of(beyond.V)
            if abs(shears[1] - shears[0]) > least_force or abs(shears[0]) <= least_force < abs(value_of(before.M)):
                peaks.append(Peak(before.at, before.M))
    if effect == "M":
        peaks += [Peak(row.at, row.M) for length in lengths for row in length.turning]
    return sorted(peaks, key=lambda peak: peak.at)
