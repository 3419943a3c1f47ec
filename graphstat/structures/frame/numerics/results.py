"""What the stiffness method gives for one case: reactions, the effects along each member, and movements."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.frame.model import END, START, PinForce
from graphstat.structures.frame.model.loads import FrameCase, FreeStrain
from graphstat.structures.frame.numerics.links import Links
from graphstat.structures.frame.numerics.loading import CaseOnLinks
from graphstat.structures.frame.numerics.stiffness import LinkForces

_EQUAL = 1e-11  # of the frame's scale of moments


class ComputedMoment(NamedTuple):
    """A moment, and its distance from the member's start."""

    M: float
    at: float


class FrameNumbers:
    """The results of one case. Members and joints are given by their numbers, and places by distances from the start.

    ends: [member, side, (N, V, M)].
    movements: [joint, (dx, dy)].
    """

    def __init__(self, links: Links, case: FrameCase, loading: CaseOnLinks, found: LinkForces) -> None:
        self._links = links
        self._frame = links.frame
        self._strains = case.strains
        self._spans = loading.spans
        self._forces = found.forces
        self.movements: Array = found.movements.reshape(-1, 3)[: len(self._frame.joints), :2]
        self.ends: Array = loading.fixed_ends + self._from_the_links()

    @cached_property
    def restraint_forces(self) -> list[float]:
        """What each of the frame's restraints puts on it: a force along its direction, or a couple."""
        links = self._links
        forces = zip(self._frame.restraints, self._forces[links.first_restraint :].tolist(), strict=True)
        return [force if restraint.direction else force * links.arm for restraint, force in forces]

    @cached_property
    def reactions(self) -> dict[int, tuple[float, float, float]]:
        """fx, fy and m at each supported joint."""
        reactions = {support.joint: (0.0, 0.0, 0.0) for support in self._frame.supports}
        for restraint, force in zip(self._frame.restraints, self.restraint_forces, strict=True):
            fx, fy, m = reactions[restraint.joint]
            if restraint.direction:
                dx, dy = restraint.direction
                reactions[restraint.joint] = fx + force * dx, fy + force * dy, m
            else:
                reactions[restraint.joint] = fx, fy, m + force
        return reactions

    def pin_force(self, part: PinForce) -> float:
        """It is the jump in N or V across the pin, if the piece is straight."""
        on_the_pin = np.zeros(2)
        for member, side in part.piece.ends:
            N, V, _ = self.ends[member, side]
            dx, dy = self._frame.direction(member)
            on_the_pin += np.array([N * dx + V * dy, N * dy - V * dx]) * (1 if side == part.side else -1)
        dx, dy = self._frame.direction(part.member)
        return float(on_the_pin @ ((dx, dy) if part.effect == "N" else (dy, -dx)))

    def effects(self, member: int, distances: Iterable[float], beyond: Iterable[bool]) -> Array:
        """[place, (N, V, M)]. Each place is just `beyond` a point load that stands there, or else just before it."""
        N, V, M = self.ends[member, START].tolist()
        if member in self._spans:
            cuts = map(self._spans[member].cut, map(float, distances), beyond)
            effects = [(N + cut.N, V + cut.V, M + V * cut.at + cut.M) for cut in cuts]
        else:
            effects = [(N, V, M + V * distance) for distance in distances]
        return np.array(effects).reshape(-1, 3)

    def extremes(self, member: int) -> tuple[ComputedMoment, ComputedMoment]:
        """The greatest and the least moment. Of equals, it is the one nearest the start."""
        (_, V, M), (_, _, M_at_end) = self.ends[member].tolist()
        negligible = _EQUAL * self._scale_of_moments
        if member in self._spans:
            candidates = list(self._spans[member].turning_points(V, M, negligible))
        else:
            candidates = [(0.0, M), (self._frame.lengths[member], M_at_end)]
        moments = [moment for _, moment in candidates]
        high = max(moments) - negligible
        low = min(moments) + negligible
        greatest = next(ComputedMoment(moment, at) for at, moment in candidates if moment >= high)
        least = next(ComputedMoment(moment, at) for at, moment in candidates if moment <= low)
        return greatest, least

    def sideways(self, member: int, distances: Iterable[float]) -> Array:
        """The whole movement square to a member, positive to its left."""
        frame = self._frame
        length = frame.lengths[member]
        dx, dy = frame.direction(member)
        places = np.array([*distances, length])
        _, V, M = self.ends[member, START].tolist()
        moment_of_M = M * places**2 / 2 + V * places**3 / 6
        if member in self._spans:
            moment_of_M += [self._spans[member].cut(place).moment_of_M for place in places.tolist()]
        curvature = self._strains.get(member, FreeStrain()).curvature
        off_the_tangent = moment_of_M / frame.members[member].bending + curvature * places**2 / 2

        at_start, at_end = self.movements[self._links.joints[member]] @ (-dy, dx)
        slope_at_start = (at_end - at_start - off_the_tangent[-1]) / length
        movements: Array = at_start + slope_at_start * places + off_the_tangent
        return movements[:-1]

    def _from_the_links(self) -> Array:
        links = self._links
        forces = self._forces[: links.first_restraint].reshape(-1, 3)
        ends = np.stack([forces, forces], axis=1)
        _, V, M_over_arm = forces.T
        ends[:, START, 2] = M_over_arm * links.arm - V * links.centres
        ends[:, END, 2] = M_over_arm * links.arm + V * (links.lengths - links.centres)
        return ends

    @cached_property
    def _scale_of_moments(self) -> float:
        """The greatest moment, or force times its member's length, since the moments may all be zero."""
        N, V, M = np.abs(self.ends).max(axis=1).T
        between_ends = (abs(cut.M) for span in self._spans.values() for cut in span.cuts)
        at_ends = np.maximum(np.maximum(N, V) * self._links.lengths, M)
        return max(float(at_ends.max()), max(between_ends, default=0.0))
