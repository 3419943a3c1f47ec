"""The diagrams of a member, from its measured sections or from the numerical route."""

from bisect import bisect_right
from collections import defaultdict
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
from graphstat.structures.frame.construction.pressure import CutSection
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import Effect, Frame
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.model.loads import MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics import FrameNumbers

_PLOTTED = np.linspace(0.0, 1.0, 4 * STRIPS + 1).tolist()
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
    """The diagrams over a length of a member in which its load keeps one law.

    known: the ordinates at its two ends; or under a distributed load, five at even steps.
    turning: those at which the shear is zero.
    """

    known: Sequence[Ordinates]
    turning: Sequence[Ordinates] = ()

    @property
    def possible_extremes(self) -> list[Ordinates]:
        return [self.known[0], *self.turning, self.known[-1]]


def drawn_lengths(state: FrameState, member: int) -> list[DiagramLength]:
    form = state.equilibrium.form
    length = form.frame.lengths[member]
    if member not in state.lines:
        link = form.parts.link_of_bar.get(member)
        normal = 0.0 if link is None else state.equilibrium.sizes.get(link, 0.0)
        return [DiagramLength([Ordinates(at, normal, 0.0, 0.0) for at in (0.0, length)])]
    line = state.lines[member]

    def ordinates(section: CutSection) -> Ordinates:
        return Ordinates(value_of(section.at) * length, section.N, section.V, section.M)

    turning = defaultdict(list)
    for k, section in zero_shear_sections(form, line):
        turning[k].append(ordinates(section))
    return [
        DiagramLength(known=[ordinates(section) for section in sections], turning=turning[k])
        for k, sections in enumerate(line.sections)
    ]


def computed_lengths(
    frame: Frame, numbers: FrameNumbers, member: int, loads: Sequence[MemberLoad | SpreadLoad]
) -> list[DiagramLength]:
    """`loads` are those on this member."""
    spread = [load for load in loads if isinstance(load, SpreadLoad)]
    singles = [load.at for load in loads if isinstance(load, MemberLoad)]
    begun = sorted(load.start for load in spread)
    ended = sorted(load.end for load in spread)
    breaks = {0.0, frame.lengths[member], *singles, *begun, *ended}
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
        turning = ordinates(within, [True] * len(within)) if within else []
        found.append(DiagramLength(known, turning))
    return found


def diagram_of(lengths: Sequence[DiagramLength], scales: CaseScales) -> tuple[MemberDiagram, list[bool]]:
    """With it, for each of its places, whether that is beyond any point load which stands there."""
    tables = [_plotted(length) for length in lengths]
    beyond = [k < len(table) - 1 for table in tables for k in range(len(table))]
    distances, *columns = np.vstack(tables).T
    diagram = MemberDiagram(
        distances,
        ordinates=dict(zip(EFFECTS, columns, strict=True)),
        peaks={effect: _peaks(lengths, effect, scales) for effect in EFFECTS},
        shows=_last_measured(lengths),
    )
    return diagram, beyond


def _last_measured(lengths: Sequence[DiagramLength]) -> Measure | None:
    rows = [row for length in lengths for row in (*length.known, *length.turning)]
    measures = [each for row in rows for each in (row.N, row.M) if isinstance(each, Measure)]
    return max(measures, key=lambda measure: measure.index, default=None)


def _plotted(length: DiagramLength) -> Array:
    """Rows of (distance, N, V, M).

    A curve is at most a cubic, so the one through its five ordinates is exact.
    """
    known = np.array([[value_of(each) for each in row] for row in length.known])
    if len(known) == 2:
        return known
    start, end = known[0, 0], known[-1, 0]
    turning = [(row.at - start) / (end - start) for row in length.turning]
    parts = np.array(sorted({*_PLOTTED, *turning}))
    rows: Array = np.vander(parts, STRIPS + 1) @ _TO_POWERS @ known
    rows[:, 0] = start + parts * (end - start)
    rows[[0, -1]] = known[[0, -1]]
    return rows


def _peaks(lengths: Sequence[DiagramLength], effect: Effect, scales: CaseScales) -> list[Peak]:
    """Both sides of each jump; and for M, where it bends sharply or turns back."""
    peaks: list[Peak] = []
    for first, second in pairwise(lengths):
        before, beyond = first.known[-1], second.known[0]
        near, far = getattr(before, effect), getattr(beyond, effect)
        if abs(value_of(far) - value_of(near)) > _NO_CHANGE * scales.of(effect):
            peaks += Peak(before.at, near), Peak(beyond.at, far)
        elif effect == "M" and _moment_bends(before, beyond, scales):
            peaks.append(Peak(before.at, before.M))
    if effect == "M":
        peaks += [Peak(row.at, row.M) for length in lengths for row in length.turning]
    return sorted(peaks, key=lambda peak: peak.at)


def _moment_bends(before: Ordinates, beyond: Ordinates, scales: CaseScales) -> bool:
    """Whether the shear jumps where two lengths meet, or else is zero while there is a moment."""
    least = _NO_CHANGE * scales.force
    shear = value_of(before.V)
    if abs(value_of(beyond.V) - shear) > least:
        return True
    return abs(shear) <= least and abs(value_of(before.M)) > _NO_CHANGE * scales.moment
