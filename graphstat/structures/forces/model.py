"""Coplanar forces on a rigid body, which is free or held by supports."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from graphstat.model.datum import datum_for, measured_from
from graphstat.model.loads import Case, PointLoad

Pair = tuple[float, float]


@dataclass(frozen=True)
class BodySupport:
    """A named point at which the body is held. A roller's reaction acts along the unit vector `direction`."""

    name: str
    at: Pair
    type: Literal["pin", "roller", "fixed"]
    direction: Pair = (0.0, 1.0)

    @property
    def directions(self) -> list[Pair]:
        """One for each unknown force in its reaction."""
        return [self.direction] if self.type == "roller" else [(1.0, 0.0), (0.0, 1.0)]

    @property
    def holds_rotation(self) -> bool:
        return self.type == "fixed"


@dataclass(frozen=True)
class LoadedBody:
    """The body under the loads of one case. All its places are measured from `datum`, a point of the user's."""

    loads: tuple[PointLoad, ...]
    supports: tuple[BodySupport, ...]
    outline: tuple[Pair, ...]
    datum: Pair

    @cached_property
    def places(self) -> list[Pair]:
        """The points of the body that are known."""
        loaded = [(load.x, load.y) for load in self.loads]
        return [*loaded, *(support.at for support in self.supports), *self.outline]

    @cached_property
    def size(self) -> float:
        """Its width or its height, whichever is greater; 1 if it is only a point."""
        xs, ys = zip(*self.places, strict=True)
        return float(max(max(xs) - min(xs), max(ys) - min(ys))) or 1.0

    @property
    def origin(self) -> Pair:
        """Where the user's (0, 0) lies."""
        x, y = self.datum
        return -x, -y


@dataclass(frozen=True)
class ForceSystem:
    """The supports and the outline of a rigid body, if it has them, and the poles to draw its forces with.

    Poles are in force units, from the start of the load line.
    """

    supports: tuple[BodySupport, ...] = ()
    outline: tuple[Pair, ...] = ()
    pole: Pair | None = None
    second_pole: Pair | None = None

    def under(self, case: Case) -> LoadedBody:
        loaded = [(load.x, load.y) for load in case.loads]
        datum = datum_for([*(support.at for support in self.supports), *loaded, *self.outline])
        loads = []
        for load, point in zip(case.loads, loaded, strict=True):
            x, y = measured_from(datum, point)
            loads.append(replace(load, x=x, y=y))
        supports = [replace(support, at=measured_from(datum, support.at)) for support in self.supports]
        outline = [measured_from(datum, corner) for corner in self.outline]
        return LoadedBody(tuple(loads), tuple(supports), tuple(outline), datum)
