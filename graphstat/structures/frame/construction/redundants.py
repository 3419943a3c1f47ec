"""The redundants, from diagrams multiplied together.

By virtual work, the gap at a release is the sum of each elastic weight times the ordinate of that
release's unit diagram under it, and of each stretch times the unit diagram's force there. The
redundants are what closes every gap.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.structures.frame.construction.form import Fraction, FrameForm
from graphstat.structures.frame.construction.loading import FrameLoading
from graphstat.structures.frame.construction.pivots import independent_rows
from graphstat.structures.frame.construction.states import FrameState, ReleasedFrame
from graphstat.structures.frame.construction.strains import Flexibilities, FrameStrains, strains_of

_UNSTRAINED = 1e-8  # a unit diagram whose flexible part is less than this strains nothing

Amounts = Mapping[int, Measure]  # of the redundants, by link


class UnitDiagram:
    """The released frame under a unit of one redundant, its `link`.

    The `amounts` hold any others that go with it.
    """

    def __init__(self, released: ReleasedFrame, link: int, amounts: Amounts) -> None:
        self._board = released.form.board
        self.link = link
        self.amounts = amounts
        self.state = released.state(f"unit {link}", FrameLoading(), amounts)
        self._ordinates: dict[tuple[int, Fraction], Measure] = {}

    def ordinate(self, member: int, at: Fraction) -> Measure:
        """Of its moment diagram, which is straight along every member."""
        ordinate = self._ordinates.get((member, at))
        if ordinate is None:
            first, last = self.state.lines[member].ends
            ordinate = self._ordinates[member, at] = first.M + (last.M - first.M) * at
        return ordinate

    def gap(self, strains: FrameStrains) -> Measure:
        """How far the strains move the release, in the sense of its redundant."""
        lines = self.state.lines
        sizes = self.state.equilibrium.acting
        terms: list[Measure] = []
        for member, line in lines.items():
            for weight in strains.weights.get(member, ()):
                terms += weight.angle, self.ordinate(member, weight.at)
            if member in strains.stretches:
                start, _ = line.ends
                terms += strains.stretches[member], start.N
        for link, amount in strains.yields.items():
            if link in sizes:
                terms += amount, sizes[link]
        return self._board.weigh(*terms)


class Compatibility:
    """The equations for those unit diagrams that strain what is flexible.

    `terms[i][j]` is gap i under unit j.

    level: 0 for the true flexibilities, 1 for rigid members taken as alike in EI, and 2 for all
        alike in EA.
    """

    def __init__(self, form: FrameForm, level: int, flexibilities: Flexibilities, units: Sequence[UnitDiagram]) -> None:
        self.level = level
        self.flexibilities = flexibilities
        self.units = units
        self.strains = [strains_of(unit.state, flexibilities) for unit in units]
        self.terms: list[list[Measure]] = []
        for i, unit in enumerate(units):
            # Maxwell's reciprocal theorem gives half of them.
            reciprocal = [row[i] for row in self.terms]
            self.terms.append(reciprocal + [unit.gap(strains) for strains in self.strains[i:]])
        self._equations = Simultaneous(form.board, self.terms, reciprocal=True)
        self.pivots = self._equations.pivots

    def strains_of(self, state: FrameState) -> FrameStrains:
        """Only what is truly flexible can take up an imposed strain."""
        imposed = state.equilibrium.loading if self.level == 0 else None
        return strains_of(state, self.flexibilities, imposed)

    def close(self, state: FrameState) -> "ClosedGaps":
        strains = self.strains_of(state)
        gaps = [unit.gap(strains) for unit in self.units]
        return ClosedGaps(self, state, strains, gaps, self._equations.cancel(gaps))


@dataclass(frozen=True)
class ClosedGaps:
    """The `gaps` of a `state`, and the `times` that each unit diagram must be added to close them."""

    equations: Compatibility
    state: FrameState
    strains: FrameStrains
    gaps: Sequence[Measure]
    times: Sequence[Measure]

    def added_to(self, amounts: Amounts) -> dict[int, Measure]:
        total = dict(amounts)
        for unit, times in zip(self.equations.units, self.times, strict=True):
            for link, amount in unit.amounts.items():
                share = times if len(unit.amounts) == 1 else times * amount
                total[link] = total[link] + share if link in total else share
        return total


def compatibilities(
    released: ReleasedFrame, units: Sequence[UnitDiagram], levels: Sequence[Flexibilities]
) -> list[Compatibility]:
    """One set of equations for most frames.

    Redundants that strain nothing flexible are passed on to the next level.
    """
    form = released.form
    found = []
    for level, flexibilities in enumerate(levels):
        if not units:
            break
        straining = _straining(form, units, flexibilities)
        others = [unit for unit in units if unit not in straining]
        if straining:
            equations = Compatibility(form, level, flexibilities, straining)
            found.append(equations)
            others = [_relieved(released, equations, unit) for unit in others]
        units = others
    return found


def _relieved(released: ReleasedFrame, equations: Compatibility, unit: UnitDiagram) -> UnitDiagram:
    """With so much of the other redundants that it strains nothing which they strain."""
    if not released.form.is_live and not _straining(released.form, [unit], equations.flexibilities):
        return unit
    for _ in range(2):  # the second round takes out the rounding of the first
        amounts = equations.close(unit.state).added_to(unit.amounts)
        unit = UnitDiagram(released, unit.link, amounts)
    return unit


def _straining(form: FrameForm, units: Sequence[UnitDiagram], flexibilities: Flexibilities) -> list[UnitDiagram]:
    """As many of the diagrams as differ from one another in what is flexible."""
    forces = np.array([_forces_of(form, unit) for unit in units])
    forces /= np.abs(forces).max(axis=1, keepdims=True)
    rows = independent_rows(forces[:, _are_flexible(form, flexibilities)], least=_UNSTRAINED)
    return [units[row] for row in sorted(rows)]


def _forces_of(form: FrameForm, unit: UnitDiagram) -> Array:
    """For each member, N and its two end moments; and then each link. All are given as forces."""
    size = form.frame.size
    in_members = np.zeros((len(form.frame.members), 3))
    for member, line in unit.state.lines.items():
        first, last = line.ends
        in_members[member] = first.N.value, first.M.value / size, last.M.value / size
    in_links = np.zeros(len(form.links))
    for link, amount in unit.state.equilibrium.acting.items():
        in_links[link] = amount.value / form.lever(link)
    return np.append(in_members, in_links)


def _are_flexible(form: FrameForm, flexibilities: Flexibilities) -> np.ndarray:
    """For each of the forces of `_forces_of`, whether it strains anything."""
    bending, axial = flexibilities.bending, flexibilities.axial
    in_members = [(k in axial, k in bending, k in bending) for k in range(len(form.frame.members))]
    in_links = [link in flexibilities.links for link in range(len(form.links))]
    return np.append(in_members, in_links)
