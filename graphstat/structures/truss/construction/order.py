"""The order in which a determinate truss is taken apart. It depends on the shape alone, so it serves every load.

A joint can be solved when no more than two of its forces are unknown. Where none is left, a section through three
bars gives one of them; failing that, one force is left open, to be settled by a substitute bar.
"""

import math
import random
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import combinations

from graphstat.structures.truss.model import GROUND, Link, Truss

FLAT = 1e-4  # the sine under which two bars count as in line
OBLIQUE = 0.03  # the sine under which a joint waits for as long as there is another
_SEARCHED = 40  # joints from which a section is sought


@dataclass(frozen=True, slots=True)
class Balance:
    """The force polygon of one joint, or of a part cut free, gives its `unknown` forces: two at most."""

    joints: Sequence[int]
    unknown: Sequence[int]


@dataclass(frozen=True, slots=True)
class Section:
    """Moments on a part, about the point where the two `others` meet, give `link`."""

    joints: Sequence[int]
    link: int
    others: tuple[int, int]


@dataclass(frozen=True, slots=True)
class Supports:
    """The whole truss gives its three unknown reactions: `link`, and the two `others` that act as a pin."""

    link: int
    others: tuple[int, int]


Stage = Balance | Section | Supports


@dataclass(frozen=True)
class Order:
    """The `removed` links are found beforehand, by substitute bars."""

    stages: Sequence[Stage]
    removed: Sequence[int]


def solving_order(truss: Truss, redundants: Collection[int] = ()) -> Order:
    return _Planner(truss, redundants).plan()


class _Planner:
    def __init__(self, truss: Truss, redundants: Collection[int]) -> None:
        self.truss, self.links = truss, truss.links
        self.unknown = [[k for k in links if k not in redundants] for links in truss.meeting]
        self.reactions = [k for k in range(len(truss.bars), len(self.links)) if k not in redundants]
        self.left = set(range(len(truss.joints)))
        self.ready: list[tuple[bool, float, float, int]] = []
        self.stages: list[Stage] = []
        self.removed: list[int] = []
        self.cut: tuple[Sequence[int], tuple[int, int]] | None = None

    def plan(self) -> Order:
        self._supports()
        for joint in self.left:
            self._offer(joint)
        while self.left:
            if self.ready:
                if (joint := heappop(self.ready)[-1]) in self.left:
                    self.left.remove(joint)
                    self._take(Balance((joint,), unknown := tuple(self.unknown[joint])), unknown)
            elif not (self._supports() or self._rest_of_cut() or self._section()):
                self.removed.append(self._to_remove())
                self._take(None, self.removed[-1:])
                self._supports()
        return Order(self.stages, self.removed)

    def _offer(self, joint: int) -> None:
        """Joints are taken from left to right."""
        if len(unknown := self.unknown[joint]) <= 2:
            sine = self.links[unknown[0]].sine(self.links[unknown[1]]) if len(unknown) == 2 else 1.0
            if sine > FLAT:
                heappush(self.ready, (sine < OBLIQUE, *self.truss.joints[joint][1:], joint))

    def _take(self, stage: Stage | None, found: Iterable[int]) -> None:
        self.stages += [stage] if stage else []
        for k in found:
            _, start, end, *_ = self.links[k]
            if end == GROUND:
                self.reactions.remove(k)
            for joint in (start,) if end == GROUND else (start, end):
                self.unknown[joint].remove(k)
                if joint in self.left:
                    self._offer(joint)

    def _supports(self) -> bool:
        if len(self.reactions) != 3 or (three := self._pin_and_roller()) is None:
            return False
        self._take(Supports(*three), list(self.reactions))
        return True

    def _pin_and_roller(self) -> tuple[int, tuple[int, int]] | None:
        """Of the unknown reactions, the three that best hold a rigid body."""
        links = self.links
        pairs = [(a, b) for a, b in combinations(self.reactions[:_SEARCHED], 2) if links[a].sine(links[b]) > FLAT]
        if not pairs:
            return None
        a, b = max(pairs, key=lambda p: (links[p[0]].start == links[p[1]].start, links[p[0]].sine(links[p[1]])))
        link = max(self.reactions, key=lambda k: round(self._leverage(k, a, b), 9))
        return (link, (a, b)) if self._leverage(link, a, b) > FLAT / 100 else None

    def _leverage(self, link: int, first: int, second: int) -> float:
        """The arm of a link about the meeting of two others, times their sine: nil if the three meet in a point."""
        joints, origin = self.truss.joints, self.truss.joints[self.links[link].start]
        c, a, b = (self.links[k] for k in (link, first, second))

        def moment(each: Link) -> float:
            return (joints[each.start].x - origin.x) * each.uy - (joints[each.start].y - origin.y) * each.ux

        return abs(moment(a) * (b.ux * c.uy - b.uy * c.ux) + moment(b) * (c.ux * a.uy - c.uy * a.ux)) / self.truss.size

    def _rest_of_cut(self) -> bool:
        """If one bar of a section was not enough to go on with, the polygon of the same part gives the other two."""
        cut, self.cut = self.cut, None
        if cut is None or not all(k in self.unknown[self.links[k].start] for k in cut[1]):
            return False
        self._take(Balance(*cut), cut[1])
        return True

    def _section(self) -> bool:
        for three in self._cuts():
            choices = [(k, (a, b)) for k, a, b in (three, three[1:] + three[:1], three[2:] + three[:2])]
            choices = [(k, (a, b)) for k, (a, b) in choices if self.links[a].sine(self.links[b]) > FLAT]
            if not choices or self._leverage(*three) < FLAT / 100 or (part := self._part(three)) is None:
                continue
            link, others = max(choices, key=lambda choice: self._handiness(*choice))
            self.cut = part, others
            self._take(Section(part, link, others), [link])
            return True
        return False

    def _handiness(self, link: int, others: tuple[int, int]) -> tuple[bool, float]:
        """Moments are best taken about a joint, and with a long arm."""
        a, b = (self.links[k] for k in others)
        return bool({a.start, a.end} & {b.start, b.end}), round(self._leverage(link, *others) / a.sine(b), 9)

    def _stalled(self) -> list[int]:
        return sorted(self.left, key=lambda joint: (len(self.unknown[joint]), *self.truss.joints[joint][1:]))

    def _cuts(self) -> Iterator[tuple[int, int, int]]:
        """Threes of unknown bars that part the truss.

        Every circuit crosses a cut an even number of times. So if each circuit has a random tag, and each bar the
        exclusive-or of the circuits through it, the tags of a cut cancel.
        """
        tags = {k: tag for k, tag in self._tags().items() if tag and k < len(self.truss.bars)}
        tagged = {tag: k for k, tag in tags.items()}
        for joint in self._stalled()[:_SEARCHED]:
            for first in (k for k in self.unknown[joint] if k in tags):
                for second, tag in tags.items():
                    if second < (third := tagged.get(tag ^ tags[first], -1)):
                        yield first, second, third

    def _tags(self) -> dict[int, int]:
        tags: dict[int, int] = {}
        reached_by: dict[int, int | None] = {}
        passing = dict.fromkeys([*self.left, GROUND], 0)
        chance = random.Random(0)
        for root in (GROUND, *sorted(self.left)):
            queue = [] if root in reached_by else [root]
            reached_by.setdefault(root, None)
            for joint in queue:
                for k in self.reactions if joint == GROUND else self.unknown[joint]:
                    if (other := self.links[k].other(joint)) not in reached_by:
                        reached_by[other], tags[k] = k, 0
                        queue.append(other)
                    elif k not in tags:
                        tags[k] = chance.getrandbits(96)
                        passing[joint] ^= tags[k]
                        passing[other] ^= tags[k]
        for joint, link in reversed(reached_by.items()):
            if link is not None:
                tags[link] = passing[joint]
                passing[self.links[link].other(joint)] ^= passing[joint]
        return tags

    def _part(self, three: Sequence[int]) -> list[int] | None:
        """The joints on one side of a cut, with those already solved if the cut can go round them."""
        first = self.links[three[0]]
        if any(set(self.unknown[joint]) <= set(three) for joint in (first.start, first.end)):
            return None  # only a joint, and its three forces meet
        for meeting in (self.truss.meeting, self.unknown):
            sides = [self._reach(joint, three, meeting) for joint in (first.start, first.end)]
            if whole := [side for side in sides if side]:
                return min(whole, key=lambda side: (len(side), min(self.truss.joints[joint].x for joint in side)))
        return None

    def _reach(self, start: int, cut: Sequence[int], meeting: Sequence[Sequence[int]]) -> list[int] | None:
        part, seen = [start], {start}
        for joint in part:
            for k in (k for k in meeting[joint] if k not in cut):
                if (other := self.links[k].other(joint)) == GROUND:
                    if k in self.reactions:
                        return None
                elif other not in seen:
                    seen.add(other)
                    part.append(other)
        return part if all((self.links[k].start in seen) != (self.links[k].end in seen) for k in cut) else None

    def _to_remove(self) -> int:
        """A reaction beyond the three of a rigid body, or else a bar whose joint can then be solved most squarely."""
        if len(self.reactions) > 3 and (three := self._pin_and_roller()):
            spare = [k for k in self.reactions if k not in (three[0], *three[1])]
            return min(spare, key=lambda k: math.fabs(self.links[k].uy))
        unknown = self.unknown[self._stalled()[0]]

        def squareness(k: int) -> float:
            rest = [self.links[each] for each in unknown[:4] if each != k]
            return round(max((a.sine(b) for a, b in combinations(rest, 2)), default=1.0), 9)

        return max(unknown, key=squareness)
