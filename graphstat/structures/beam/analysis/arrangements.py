"""Factored loads that stand on a beam together, as one choice among all that a combination allows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from graphstat.geometry import Construction, Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import Case, DistributedLoad, PointLoad, one_at_each_point
from graphstat.model.quadrature import Array
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import bands
from graphstat.structures.beam.model.supports import SupportMovement


class StandingLoad(Protocol):
    """A load case, one bay's share of it, or a moving load in one place."""

    @property
    def case(self) -> Case: ...

    def measure(self, effect: Effect) -> Measure:
        """A reaction, or N, V or M at a cut, from the drawing."""


@dataclass(frozen=True)
class FactoredLoad:
    """The case or moving load of this `name`, or only its share on one `bay`, times a factor."""

    name: str
    load: StandingLoad
    factor: float = 1.0
    bay: str = ""


@dataclass(frozen=True)
class LoadArrangement:
    """Loads that act together. Any whose factor is 0 is left out."""

    loads: tuple[FactoredLoad, ...] = ()

    def __add__(self, other: "LoadArrangement") -> "LoadArrangement":
        return LoadArrangement(self.loads + other.loads)

    def times(self, factor: float) -> "LoadArrangement":
        if not factor:
            return LoadArrangement()
        return LoadArrangement(tuple(replace(each, factor=factor * each.factor) for each in self.loads))

    def measure(self, board: Construction, effect: Effect) -> Measure:
        """The drawing's way: add the ordinate of each load's own diagram, times its factor."""
        pairs: list[Measure | float] = []
        for each in self.loads:
            pairs += each.load.measure(effect), each.factor
        return board.weigh(*pairs)

    def diagram(self, effects: Sequence[Effect]) -> Array:
        """The same sum for many cuts, left out of the record."""
        total = np.zeros(len(effects))
        for each in self.loads:
            total += each.factor * np.array([each.load.measure(effect).value for effect in effects])
        return total

    def as_case(self) -> Case:
        """The numerical route's way: all the factored loads as one case, to be solved afresh."""
        single: list[PointLoad] = []
        distributed: list[DistributedLoad] = []
        strain = curvature = 0.0
        for each in self.loads:
            case = each.load.case
            factor = each.factor
            single += [replace(p, fx=factor * p.fx, fy=factor * p.fy, m=factor * p.m, name="") for p in case.loads]
            distributed += [replace(w, first=factor * w.first, last=factor * w.last, name="") for w in bands(case)]
            strain += factor * case.strain
            curvature += factor * case.curvature
        in_order = sorted(one_at_each_point(single), key=lambda load: load.x)
        return Case("arrangement", tuple(in_order), tuple(distributed), strain=strain, curvature=curvature)

    def movements(self, beam: Beam) -> dict[str, SupportMovement]:
        """The movement of a support takes the factor of its case."""
        return {
            support: movement.times(each.factor)
            for each in self.loads
            for support, movement in beam.movements(each.load.case).items()
        }


@dataclass(frozen=True)
class CombinedExtreme:
    """The greatest or the least of one effect, and how the loads stand for it by each route.

    `value` is the `measure`, cleared of rounding errors.
    """

    effect: Effect
    measure: Measure
    value: float
    drawn: LoadArrangement
    summed: LoadArrangement
    converged: LoadArrangement
