"""Coplanar forces on a rigid body, which is free or held by supports; or forces to be resolved along given lines."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin

Pair = tuple[float, float]
BodySupportType = Literal["pin", "roller", "fixed", "guided", "spring", "line"]
HeldBy = Literal["surface", "rope", "link"]

PARALLEL = 1e-12  # the sine at which two given directions are one


@dataclass(frozen=True)
class BodySupport:
    """A named point at which the body is held; or, of the type "line", one along which its loads are resolved.

    direction: the unit vector along which it acts, if it acts along one line. For a pin, that square to its surface.
    held_by: what touches the body there, if the file says.
    is_placed: false for a line that has only a direction, and so passes through the resultant wherever that lies.
    """

    name: str
    at: Pair
    type: BodySupportType
    direction: Pair = (0.0, 1.0)
    has_rotational_spring: bool = False
    held_by: HeldBy | None = None
    is_placed: bool = True

    @property
    def has_one_line(self) -> bool:
        """Whether the direction of its force is known."""
        return self.type not in ("pin", "fixed")

    @property
    def directions(self) -> list[Pair]:
        """One for each unknown force in its reaction."""
        return [self.direction] if self.has_one_line else [(1.0, 0.0), (0.0, 1.0)]

    @property
    def holds_rotation(self) -> bool:
        return self.type in ("fixed", "guided") or self.has_rotational_spring

    @property
    def unknowns(self) -> int:
        return len(self.directions) + self.holds_rotation

    def is_parallel_to(self, way: Pair) -> bool:
        """`way` is a unit vector."""
        dx, dy = self.direction
        return abs(dx * way[1] - dy * way[0]) <= PARALLEL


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

    @cached_property
    def is_a_point(self) -> bool:
        return len(set(self.places)) == 1

    @property
    def users_zero(self) -> Pair:
        """Where the user's (0, 0) lies."""
        return -self.origin.x, -self.origin.y

    @property
    def is_resolved(self) -> bool:
        """Whether its `supports` are only lines, along which components are wanted in place of reactions."""
        return any(support.type == "line" for support in self.supports)

    @property
    def is_held(self) -> bool:
        return bool(self.supports) and not self.is_resolved

    @property
    def is_a_particle(self) -> bool:
        """Whether it is one point, which is held by forces alone."""
        return self.is_a_point and self.is_held and not any(support.holds_rotation for support in self.supports)

    @property
    def has_surroundings(self) -> bool:
        return any(support.held_by for support in self.supports)

    @property
    def is_cut_free(self) -> bool:
        """Whether its supports would crowd its forces, so that the construction is made on a free body."""
        return self.is_a_particle or self.has_surroundings

    @property
    def can_slide(self) -> bool:
        """Whether its reactions all have one direction, so that nothing holds it across them."""
        supports = self.supports
        if not supports:
            return False
        return all(each.has_one_line and each.is_parallel_to(supports[0].direction) for each in supports)

    @property
    def can_turn(self) -> bool:
        """Whether its reactions all pass through one point, so that nothing stops it turning about that."""
        supports = self.supports
        if any(each.holds_rotation or not each.is_placed for each in supports):
            return False
        unknowns = sum(each.unknowns for each in supports)
        return unknowns == 1 or (unknowns == 2 and not self.can_slide)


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
        """A line that has no place of its own is put through the first load."""
        origin = self.origin
        loads = []
        for load in case.loads:
            x, y = origin.local_point(load.x, load.y)
            loads.append(replace(load, x=x, y=y))
        supports = []
        for support in self.supports:
            at = origin.local_point(*support.at) if support.is_placed else (loads[0].x, loads[0].y)
            supports.append(replace(support, at=at))
        outline = origin.local_points(self.outline)
        return LoadedBody(tuple(loads), tuple(supports), tuple(outline), origin)
