"""The order in which a determinate truss is taken apart. It depends on the shape alone, so it serves every load.

A joint can be solved when no more than two of its forces are unknown. Where none is left, a section through three
bars gives one of them; failing that, one force is left open, to be settled by a substitute bar.
"""

from collections.abc import Collection, Iterable
from heapq import heappop, heappush
from itertools import combinations

from graphstat.structures.truss.construction.cuts import SEARCHED, Unsolved, find_section, leverage
from graphstat.structures.truss.construction.stages import (
    FLAT,
    OBLIQUE,
    PolygonStage,
    ReactionStage,
    SectionStage,
    SolvingOrder,
    Stage,
)
from graphstat.structures.truss.model import GROUND, Truss


def solving_order(truss: Truss, redundants: Collection[int] = ()) -> SolvingOrder:
    return _OrderPlanner(truss, redundants).plan()


class _OrderPlanner:
    """Takes one stage after another, and keeps count of what is still unknown."""

    def __init__(self, truss: Truss, redundants: Collection[int]) -> None:
        self._truss = truss
        self._left = Unsolved(
            joints=set(range(len(truss.joints))),
            links=[[k for k in links if k not in redundants] for links in truss.meeting],
            reactions=[k for k in range(len(truss.bars), len(truss.links)) if k not in redundants],
        )
        # The joints that can be solved, as a heap: square ones before oblique, and then from left to right.
        self._ready: list[tuple[bool, float, float, int]] = []
        self._stages: list[Stage] = []
        self._removed: list[int] = []
        self._last_section: SectionStage | None = None

    def plan(self) -> SolvingOrder:
        if reactions := self._reactions():
            self._take(reactions)
        for joint in self._left.joints:
            self._offer(joint)
        while self._left.joints:
            if self._ready:
                self._take_joint()
            elif stage := self._reactions() or self._rest_of_section() or self._section():
                self._take(stage)
            else:
                self._remove_a_link()
        return SolvingOrder(self._stages, self._removed)

    def _offer(self, joint: int) -> None:
        """A joint is ready if it has at most two unknown forces, and they are not in line."""
        unknown = self._left.links[joint]
        if len(unknown) > 2:
            return
        sine = self._sine(*unknown) if len(unknown) == 2 else 1.0
        if sine > FLAT:
            x, y = self._truss.joints[joint].place
            heappush(self._ready, (sine < OBLIQUE, x, y, joint))

    def _sine(self, first: int, second: int) -> float:
        links = self._truss.links
        return links[first].sine(links[second])

    def _take_joint(self) -> None:
        *_, joint = heappop(self._ready)
        if joint in self._left.joints:
            self._left.joints.remove(joint)
            self._take(PolygonStage((joint,), tuple(self._left.links[joint])))

    def _take(self, stage: Stage) -> None:
        self._stages.append(stage)
        self._know(stage.unknown)

    def _know(self, found: Iterable[int]) -> None:
        """Strike links from the unknown, which may make their joints ready."""
        left = self._left
        for k in found:
            link = self._truss.links[k]
            for joint in (link.start, link.end):
                if joint == GROUND:
                    left.reactions.remove(k)
                    continue
                left.links[joint].remove(k)
                if joint in left.joints:
                    self._offer(joint)

    def _reactions(self) -> ReactionStage | None:
        return self._pin_and_roller() if len(self._left.reactions) == 3 else None

    def _pin_and_roller(self) -> ReactionStage | None:
        """Of the unknown reactions, the three that best hold a rigid body."""
        truss = self._truss
        reactions = self._left.reactions
        pairs = [pair for pair in combinations(reactions[:SEARCHED], 2) if self._sine(*pair) > FLAT]
        if not pairs:
            return None
        pin = max(pairs, key=lambda pair: (truss.shared_joint(pair) is not None, self._sine(*pair)))
        roller = max(reactions, key=lambda k: round(leverage(truss, k, pin), 9))
        return ReactionStage(roller, pin) if leverage(truss, roller, pin) > FLAT / 100 else None

    def _section(self) -> SectionStage | None:
        self._last_section = find_section(self._truss, self._left)
        return self._last_section

    def _rest_of_section(self) -> PolygonStage | None:
        """If one bar of a section was not enough to go on with, the polygon of the same part gives the others."""
        section = self._last_section
        self._last_section = None
        if section and all(k in self._left.links[self._truss.links[k].start] for k in section.others):
            return PolygonStage(section.joints, section.others)
        return None

    def _remove_a_link(self) -> None:
        link = self._spare_reaction()
        if link is None:
            link = self._bar_in_the_way()
        self._removed.append(link)
        self._know([link])
        if reactions := self._reactions():
            self._take(reactions)

    def _spare_reaction(self) -> int | None:
        """Of the reactions beyond the three of a rigid body, the most nearly horizontal."""
        reactions = self._left.reactions
        needed = self._pin_and_roller() if len(reactions) > 3 else None
        if needed is None:
            return None
        spare = [k for k in reactions if k not in needed.unknown]
        return min(spare, key=lambda k: abs(self._truss.links[k].uy))

    def _bar_in_the_way(self) -> int:
        """The link without which the easiest joint can be solved most squarely."""
        easiest = self._left.easiest_first(self._truss)[0]
        unknown = self._left.links[easiest]

        def squareness(link: int) -> float:
            rest = [k for k in unknown[:4] if k != link]
            return round(max((self._sine(*pair) for pair in combinations(rest, 2)), default=1.0), 9)

        return max(unknown, key=squareness)
