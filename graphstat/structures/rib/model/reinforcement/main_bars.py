"""The bars that run along a rib: round its knees, into its supports, and lapped where they are too long."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.axis import SAME_PLACE
from graphstat.structures.reinforcement.model import BAR_BEND, Bar, hook_allowance, hook_height, lapped
from graphstat.structures.rib.model.reinforcement import Detailing, FaceBars
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody, JointKind
from graphstat.structures.rib.model.reinforcement.members import MemberEnd
from graphstat.structures.rib.model.reinforcement.routes import RibRoute, left_of

# In diameters.
_SHORTEST_LEG = 8.0  # that is worth bending
_FOOT = 20.0  # the leg on which a bar stands in a footing
_STRAIGHT_ENOUGH = 0.02  # how far a drawn bar may stray from its curve


@dataclass(frozen=True, eq=False)
class BarRun:
    """The bars of one set where they are continuous, but for laps: a part of a `route`, between two distances."""

    bars: FaceBars
    route: RibRoute
    first: float
    last: float
    lap: float

    def covers(self, position: float) -> bool:
        start = max(self.bars.start, self.route.positions[0])
        stop = min(self.bars.stop, self.route.positions[-1])
        return bool(start - SAME_PLACE <= position <= stop + SAME_PLACE)

    def developed(self, position: float) -> float:
        """The share of its strength that the steel has here. From a cut-off, bond builds that up over a lap length."""
        here = self.route.distance_at(position)
        reaches = [self.lap]
        if self.first > 0:
            reaches.append(here - self.first)
        if self.last < self.route.length:
            reaches.append(self.last - here)
        return max(min(reaches), 0.0) / self.lap

    def pieces(self, stock: float) -> list[RibRoute]:
        """The lengths in which it is supplied."""
        whole = self.route.between(self.first, self.last)
        shape = shaped(self.bars, whole)
        bends = [whole.distance_to(np.array(shape.distinct_corners[corner])) for corner in shape.bends]
        longest = stock - sum(hook_allowance(self.bars.size, hook) for hook in whole.hooks)
        # The crown of an arch, or the middle of a beam, is no place for a lap.
        avoided = [*bends, whole.length / 2] if self.covers(0.5) else bends
        cuts = lapped(whole.length, stock=longest, lap=self.lap, avoided=avoided)
        return [whole.between(first, last) for first, last in cuts]


def shaped(bars: FaceBars, route: RibRoute) -> Bar:
    """A bar of this set along a route, as yet with no mark."""
    corners = route.corners(_STRAIGHT_ENOUGH * bars.size.diameter)
    return Bar("", bars.size, bars.count, corners, route.hooks, bars.pitch)


@dataclass(frozen=True)
class BarRouter:
    """Finds the way that one set of bars takes through the concrete."""

    detailing: Detailing
    body: ConcreteBody
    bars: FaceBars

    @property
    def _diameter(self) -> float:
        return self.bars.size.diameter

    @property
    def _lap(self) -> float:
        return self.detailing.lap_of(self.bars.size)

    def runs(self) -> Iterator[BarRun]:
        start, stop = self.bars.start, self.bars.stop
        for route in self._routes:
            begins, ends = route.positions[0], route.positions[-1]
            if start < ends - SAME_PLACE and stop > begins + SAME_PLACE:
                first = 0.0 if start <= begins + SAME_PLACE else route.distance_at(start)
                last = route.length if stop >= ends - SAME_PLACE else route.distance_at(stop)
                yield BarRun(self.bars, route, first, last, self._lap)

    @cached_property
    def _routes(self) -> list[RibRoute]:
        """From A to B, in as many lengths as there are corners that a bar may not follow."""
        routes: list[RibRoute] = []
        for member in self.body.members:
            route = member.route(self.bars.side, self.bars.inset)
            start, stop = self.body.ends(member)
            for end in (start, stop):
                finished = self._finished(end, end.leaving(route))
                route = end.leaving(finished.ending_at(end.position))
            if self._carries_on(start):
                routes[-1] = routes[-1].then(route)
            else:
                routes.append(route)
        return routes

    def _carries_on(self, end: MemberEnd) -> bool:
        """A bar is bent round the outside of a knee. Round the inside, its pull would burst the cover off."""
        match self.body.kind(end):
            case JointKind.KNEE:
                return end.is_outside_of_knee(self.bars.side)
            case JointKind.STEP:
                return math.isclose(end.depth, end.facing.depth, rel_tol=1e-4)
        return False

    def _finished(self, end: MemberEnd, route: RibRoute) -> RibRoute:
        """A route that runs towards an end, with what becomes of it there."""
        match self.body.kind(end):
            case JointKind.KNEE if self._carries_on(end):
                return self.body.stopped(end, route.run_on(end.reach), end.mitre(self.bars.side, self.bars.inset))
            case JointKind.KNEE:
                return self._crossed(end, route)
            case JointKind.STEP if self._carries_on(end):
                return route
            case JointKind.STEP if end.depth < end.facing.depth:
                return route.run_on(self._lap, -end.facing.outward)
            case JointKind.BUILT_IN:
                return route.run_on(self._lap, end.outward)
            case JointKind.FOOTING:
                return self._footed(end, route)
        return self._hooked(end, route)

    def _crossed(self, end: MemberEnd, route: RibRoute) -> RibRoute:
        """Straight on through the inside of a knee, for an anchorage. At the far face it is bent along that."""
        side = self.bars.side
        prolonged = route.run_on(end.reach + self._lap)
        crossing = end.mitre(side, self.bars.inset)
        crossed = self.body.stopped(end, prolonged, crossing).length
        anchored = crossed + self._lap

        far_sets = [each for each in self.detailing.sets if each.side != side] or [self.bars]
        far_inset = max(each.inset + each.size.diameter for each in far_sets) + self._diameter / 2
        far_side = end.facing.prolonged(-side, far_inset)
        corner = prolonged.between(crossed, anchored).meeting(far_side.line, near=end.point)
        if corner is None:
            return prolonged.between(0.0, anchored)

        route = prolonged.until(corner)
        shortest = _SHORTEST_LEG * self._diameter
        rest = min(max(anchored - route.length, shortest), far_side.distance_to(corner) - self.bars.inset)
        if rest < shortest:
            return route
        along = far_side.until(corner).reversed().between(0.0, rest)
        return route.then(RibRoute(along.points, np.full(len(along.points), route.positions[-1])))

    def _hooked(self, end: MemberEnd, route: RibRoute) -> RibRoute:
        """Stopped at its cover from the end of the concrete, and hooked inwards if there is room."""
        back = self.detailing.cover + self._diameter / 2
        stopped = self.body.cut(end, route, end.end_face(back))
        room = end.depth - 2 * self.bars.inset
        inwards = -self.bars.side * end.sense
        for degrees, share in ((90, 0.5), (180, 1.0)):
            height = hook_height(self.bars.size, degrees)
            if height <= share * room:
                # A hook is square to its bar, and so may lean towards the end face.
                lean = float(inwards * left_of(stopped.heading) @ end.end_normal)
                stopped = self.body.cut(end, route, end.end_face(back + height * max(lean, 0.0)))
                return stopped.hooked(inwards * degrees)
        return stopped

    def _footed(self, end: MemberEnd, route: RibRoute) -> RibRoute:
        """Down to the mat of a footing, and bent to stand on it: away from the leg, if there is room."""
        footing = self.detailing.footing
        assert footing is not None
        mat = 2 * footing.mat.size.diameter if footing.mat else 0.0
        route = self.body.cut(end, route, self.body.level(end, footing.cover + mat + self._diameter / 2))

        off_centre = float(route.points[-1, 0] - end.point[0])
        away = self.bars.side * end.sense
        half = footing.length / 2 - footing.cover - BAR_BEND * self._diameter
        for way in (away, -away):
            room = half - way * off_centre
            if room >= _SHORTEST_LEG * self._diameter:
                return route.run_on(min(room, _FOOT * self._diameter), np.array([way, 0.0]))
        return route
