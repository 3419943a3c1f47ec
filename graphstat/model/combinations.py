"""Combinations of load cases and moving loads."""

from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class Combination:
    """Cases and moving loads that may act together, by name.

    Each takes the worst of its `factors`. Of each group in `one_of`, only the worst counts.
    A case with an `eccentricity` has its normal force moved that far to the worse side.
    One in `pattern` takes its factor span by span.
    """

    name: str
    factors: dict[str, tuple[float, ...]]
    one_of: tuple[tuple[str, ...], ...] = ()
    eccentricity: dict[str, float] = field(default_factory=dict)
    title: str = ""
    pattern: tuple[str, ...] = ()

    def factors_of_a_bay(self, name: str) -> tuple[float, ...]:
        """Those of a case that goes span by span. With only one, a span may be left empty."""
        factors = self.factors[name]
        return (0.0, *factors) if len(factors) == 1 else factors


class CaseOrdinates(NamedTuple):
    """The normal force and the bending moment of one case, at some cuts."""

    N: Array
    M: Array


class ChosenFactors(NamedTuple):
    """At each cut, the factor on one case, and how far its normal force is moved to add to M."""

    factor: Array
    shift: Array
