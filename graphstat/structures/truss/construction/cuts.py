"""The search for a section: three unknown bars that part a truss, and do not meet in one point."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graphstat.structures.truss.construction.stages import FLAT, SectionStage
from graphstat.structures.truss.model import GROUND, Link, Truss

SEARCHED = 40  # joints from which a section is sought, or reactions among which a pin is

Cut = tuple[int, int, int]


@dataclass(frozen=True)
class Unsolved:
    """What is left of a truss to be solved."""

    joints: set[int]
    links: list[list[int]]  # the unknown ones, at every joint
    reactions: list[int]

    def easiest_first(self, truss: Truss) -> list[int]:
        """The joints, by the number of their unknown forces and then from the left."""
        return sorted(self.joints, key=lambda joint: (len(self.links[joint]), truss.joints[joint].place))


def leverage(truss: Truss, link: int, others: tuple[int, int]) -> float:
    """The arm of a link about the meeting of two others, times their sine. It is nil if the three concur."""
    own = truss.links[link]
    first, second = (truss.links[k] for k in others)
    origin = truss.joints[own.start]

    def moment(each: Link) -> float:
        joint = truss.joints[each.start]
        return (joint.x - origin.x) * each.uy - (joint.y - origin.y) * each.ux

    def cross(one: Link, other: Link) -> float:
        return one.ux * other.uy - one.uy * other.ux

    return abs(moment(first) * cross(second, own) + moment(second) * cross(own, first)) / truss.size


def find_section(truss: Truss, left: Unsolved) -> SectionStage | None:
    """The first cut that will serve, with the bar that moments give most handily."""
    links = truss.links

    def sine(others: tuple[int, int]) -> float:
        return links[others[0]].sine(links[others[1]])

    def handiness(section: SectionStage) -> tuple[bool, float]:
        """Moments are best taken about a joint, and with a long arm."""
        about_a_joint = truss.shared_joint(section.others) is not None
        arm = leverage(truss, section.link, section.others) / sine(section.others)
        return about_a_joint, round(arm, 9)

    for cut in _cuts(truss, left):
        a, b, c = cut
        others = {a: (b, c), b: (c, a), c: (a, b)}
        # Moments give a bar only if the other two meet.
        findable = [link for link in cut if sine(others[link]) > FLAT]
        if not findable or leverage(truss, a, (b, c)) < FLAT / 100:
            continue
        if part := _part(truss, left, cut):
            sections = [SectionStage(part, link, others[link]) for link in findable]
            return max(sections, key=handiness)
    return None


def _cuts(truss: Truss, left: Unsolved) -> Iterator[Cut]:
    """Threes of unknown bars that part the truss.

    Every circuit crosses a cut an even number of times. So if each circuit has a random tag, and each bar the
    exclusive-or of the circuits through it, the tags of a cut cancel.
    """
    tags = {k: tag for k, tag in _tags(truss, left).items() if tag and truss.is_bar(k)}
    tagged = {tag: k for k, tag in tags.items()}
    for joint in left.easiest_first(truss)[:SEARCHED]:
        for first in left.links[joint]:
            if first not in tags:
                continue
            for second, tag in tags.items():
                third = tagged.get(tag ^ tags[first])
                if third is not None and second < third:
                    yield first, second, third


def _tags(truss: Truss, left: Unsolved) -> dict[int, int]:
    """Grow a tree of unknown links. Every other link closes one circuit, and takes a random tag."""
    tags: dict[int, int] = {}
    reached_by: dict[int, int | None] = {}
    passing = dict.fromkeys([*left.joints, GROUND], 0)  # the circuits that leave the tree at each joint
    chance = random.Random(0)
    for root in (GROUND, *sorted(left.joints)):
        if root in reached_by:
            continue
        reached_by[root] = None
        queue = [root]
        for joint in queue:
            links = left.reactions if joint == GROUND else left.links[joint]
            for k in links:
                other = truss.links[k].other(joint)
                if other not in reached_by:
                    reached_by[other] = k
                    tags[k] = 0
                    queue.append(other)
                elif k not in tags:
                    tags[k] = chance.getrandbits(96)
                    passing[joint] ^= tags[k]
                    passing[other] ^= tags[k]
    # From the twigs inward, a link of the tree carries every circuit that leaves the tree beyond it.
    for joint, link in reversed(reached_by.items()):
        if link is not None:
            tags[link] = passing[joint]
            passing[truss.links[link].other(joint)] ^= passing[joint]
    return tags


def _part(truss: Truss, left: Unsolved, cut: Cut) -> list[int] | None:
    """The joints on the smaller side of a cut, with those already solved if the cut can go round them."""
    bar = truss.links[cut[0]]
    ends = (bar.start, bar.end)
    if any(set(left.links[joint]) <= set(cut) for joint in ends):
        return None  # only a joint, and its three forces meet

    def smaller_then_leftmost(side: list[int]) -> tuple[int, float]:
        return len(side), min(truss.joints[joint].x for joint in side)

    for meeting in (truss.meeting, left.links):
        sides = [side for joint in ends if (side := _side(truss, left, joint, cut, meeting))]
        if sides:
            return min(sides, key=smaller_then_leftmost)
    return None


def _side(truss: Truss, left: Unsolved, start: int, cut: Cut, meeting: Sequence[Sequence[int]]) -> list[int] | None:
    """The joints reached from `start` without crossing the cut, if it frees them and their reactions are known."""
    side = [start]
    seen = {start}
    for joint in side:
        for k in meeting[joint]:
            other = truss.links[k].other(joint)
            if k in left.reactions:
                return None
            if k not in cut and other != GROUND and other not in seen:
                seen.add(other)
                side.append(other)
    bars = [truss.links[k] for k in cut]
    is_free = all((bar.start in seen) != (bar.end in seen) for bar in bars)
    return side if is_free else None
