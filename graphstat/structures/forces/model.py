"""Coplanar forces on a rigid body, which is free or held by supports."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin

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
    """The body under the loads of one case. All its places are measured from `origin`."""

    loads: tuple[PointLoad, ...]
    supports: tuple[BodySupport, ...]
    outline: tuple[Pair, ...]
    origin: Origin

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
    def users_zero(self) -> Pair:
        """Where the user's (0, 0) lies."""
        return -self.origin.x, -self.origin.y


@dataclass(frozen=True)
class ForceSystem:
    """The supports and the outline of a rigid body, if it has them, and the poles to draw its forces with.

    Poles are in force units, from the start of the load line. The bodies of all cases share one `origin`.
    """

    supports: tuple[BodySupport, ...] = ()
    outline: tuple[Pair, ...] = ()
    pole: Pair | None = None
    second_pole: Pair | None = None
    origin: Origin = Origin()

    def under(self, case: Case) -> LoadedBody:
        origin = self.origin
        loads = []
        for load in case.loads:
            x, y = origin.local_point(load.x, load.y)
            loads.append(replace(load, x=x, y=y))
        supports = [replace(support, at=origin.local_point(*support.at)) for support in self.supports]
        outline = origin.local_points(self.outline)
        return LoadedBody(tuple(loads), tuple(supports), tuple(outline), origin)
