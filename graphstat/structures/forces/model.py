"""Coplanar forces on a rigid body, free or held by a pin and a roller."""

from collections.abc import Iterator
from dataclasses import dataclass

from graphstat.model.loads import Case

Pair = tuple[float, float]


@dataclass(frozen=True)
class BodySupport:
    """A named point at which the body is held."""

    name: str
    at: Pair


@dataclass(frozen=True)
class PinAndRoller:
    """The two supports of a body. The roller's reaction acts along the unit vector `direction`."""

    pin: BodySupport
    roller: BodySupport
    direction: Pair

    def __iter__(self) -> Iterator[BodySupport]:
        return iter((self.pin, self.roller))


@dataclass(frozen=True)
class ForceSystem:
    """The supports of a rigid body, if it has any, and the poles to draw its forces with.

    Poles are in force units, from the start of the load line.
    """

    supports: PinAndRoller | None = None
    pole: Pair | None = None
    second_pole: Pair | None = None

    def places(self, case: Case) -> list[Pair]:
        """The points of the body that are known: those of its loads and its supports."""
        return [(load.x, load.y) for load in case.loads] + [support.at for support in self.supports or ()]
