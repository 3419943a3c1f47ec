"""The order in which Williot's diagram takes the joints. It depends on the shape alone."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import combinations

from graphstat.structures.truss.construction.stages import FLAT, OBLIQUE
from graphstat.structures.truss.model import GROUND, Truss


@dataclass(frozen=True, slots=True)
class JointFix:
    """A joint is fixed by two `links`, or by one and its swing."""

    joint: int
    links: Sequence[int]


@dataclass(frozen=True)
class WilliotRoute:
    """The joints in order, and the `spare` links that fix none.

    A truss on a `pin` (a joint) and a `roller` (a link) sets out from a `reference` bar, taken not to move.
    Any other sets out from its supports.
    """

    fixes: Sequence[JointFix]
    spare: Sequence[int]
    reference: int | None = None
    pin: int = 0
    roller: int = 0

    @property
    def swings(self) -> list[int]:
        """The joints that only one link fixes."""
        return [fix.joint for fix in self.fixes if len(fix.links) == 1 and fix.links[0] != self.reference]

    def still_joints(self, truss: Truss) -> set[int]:
        """The pins from which every movement is measured, so that the diagram cannot find one in them."""
        if self.reference is not None:
            return {self.pin}
        return {fix.joint for fix in self.fixes if len(fix.links) == 2 and not any(map(truss.is_bar, fix.links))}


def williot_route(truss: Truss, redundants: Collection[int]) -> WilliotRoute:
    uncut = [k for k in range(len(truss.links)) if k not in redundants]
    bars = {k for k in uncut if truss.is_bar(k)}
    restraints = [k for k in uncut if not truss.is_bar(k)]
    pins = [joint for joint, own in truss.supports.items() if len(set(own) - set(redundants)) == 2]
    if len(restraints) != 3 or not pins:
        planner = _RoutePlanner(truss, set(uncut))
        for k in restraints:
            planner.hold(truss.links[k].start, k)
        return WilliotRoute(*planner.finish())

    [pin] = pins
    roller = next(k for k in restraints if truss.links[k].start != pin)
    reference = _middle_bar(truss, bars, pin, truss.links[roller].start)
    planner = _RoutePlanner(truss, bars)
    planner.fix(truss.bars[reference].start, by=())
    planner.fix(truss.bars[reference].end, by=(reference,))
    return WilliotRoute(*planner.finish(), reference=reference, pin=pin, roller=roller)


def _middle_bar(truss: Truss, bars: set[int], pin: int, roller: int) -> int:
    """A side of a triangle midway between the supports. It turns least, which keeps the diagram small."""
    places = [complex(joint.x, joint.y) for joint in truss.joints]
    chord = places[roller] - places[pin]
    neighbours = [
        {truss.links[k].other(joint) for k in links if k in bars} for joint, links in enumerate(truss.meeting)
    ]

    def remoteness(k: int) -> tuple[bool, float, float, int]:
        bar = truss.bars[k]
        in_triangle = not neighbours[bar.start].isdisjoint(neighbours[bar.end])
        away = ((places[bar.start] + places[bar.end]) - (places[pin] + places[roller])) / chord
        along, across = abs(away.real), abs(away.imag)
        return not in_triangle, round(along, 6), round(across, 6), k

    return min(bars, key=remoteness)


class _RoutePlanner:
    """Fixes one joint after another, by `usable` links to those that are fixed already."""

    def __init__(self, truss: Truss, usable: set[int]) -> None:
        self._truss = truss
        self._usable = usable
        self._fixes: dict[int, JointFix] = {}
        self._holding: dict[int, list[int]] = {}  # for each joint not yet fixed, its links to those that are
        # The joints that two links hold, as a heap: square ones before oblique, and then the longest waiting.
        self._ready: list[tuple[bool, int, int, tuple[int, int]]] = []

    def hold(self, joint: int, link: int) -> None:
        """A link joins this joint to one that is fixed, or to the ground."""
        holding = self._holding.setdefault(joint, [])
        holding.append(link)
        if len(holding) < 2:
            return
        pair = max(combinations(holding[-4:], 2), key=self._sine)
        sine = self._sine(pair)
        if sine > FLAT:
            heappush(self._ready, (sine < OBLIQUE, len(self._fixes), joint, pair))

    def _sine(self, pair: tuple[int, int]) -> float:
        first, second = pair
        return self._truss.links[first].sine(self._truss.links[second])

    def fix(self, joint: int, by: Sequence[int]) -> None:
        self._fixes[joint] = JointFix(joint, by)
        self._holding.pop(joint, None)
        for k in self._truss.meeting[joint]:
            other = self._truss.links[k].other(joint)
            if k in self._usable and other != GROUND and other not in self._fixes:
                self.hold(other, k)

    def finish(self) -> tuple[list[JointFix], list[int]]:
        """Fix the rest. Gives all the fixes, and the links that are left over."""
        while len(self._fixes) < len(self._truss.joints):
            if self._ready:
                _, _, joint, pair = heappop(self._ready)
                if joint not in self._fixes:
                    self.fix(joint, by=pair)
            else:
                joint = max(self._holding, key=self._promise)
                self.fix(joint, by=self._holding[joint][:1])
        fixes = list(self._fixes.values())
        used = {k for fix in fixes for k in fix.links}
        return fixes, sorted(self._usable - used)

    def _promise(self, joint: int) -> int:
        """How many joints its swing would fix."""
        links = [self._truss.links[k] for k in self._truss.meeting[joint] if k in self._usable]
        return sum(link.other(joint) in self._holding for link in links)
