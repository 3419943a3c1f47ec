"""Joints and members, as a file names them."""

import math
import re
from collections.abc import Iterable, Mapping
from itertools import pairwise

from graphstat.errors import suggestion
from graphstat.model.origin import Origin, Pair
from graphstat.reading.messages import Key, Refusal

LONGEST_NAME = 24
DASH = re.compile("[-–]")
SAME_PLACE = 1e-7  # of the structure's size
_FARTHEST = 1e10  # sizes from the origin; beyond it, coordinates have too few figures left for the shape


def unknown_joint(key: Key, name: str, known: Iterable[str]) -> Refusal:
    return Refusal(key, f"the joint {name} is unknown; {suggestion(name, known)}")


class JointNames:
    """The joints of a `table`, and its members as they are read. Each is found by its name, and has a number.

    noun: what that table calls a member.
    key: the one that gives all the joints, if the file does not name them.
    places: of the joints, measured from the `origin`.
    typed: the name of each member.
    """

    def __init__(self, joints: Mapping[str, Pair], *, table: str, noun: str, key: Key | None = None) -> None:
        self.table = table
        self._key = key
        self.noun = noun
        for name in joints:
            if not 0 < len(name) <= LONGEST_NAME or name != name.strip() or not name.isprintable():
                mend = f"give a name of 1 to {LONGEST_NAME} printable characters, with no space at either end"
                raise Refusal((table, "joints"), f"{name[:40]!r} cannot be lettered; {mend}")
        self.joints = {name: k for k, name in enumerate(joints)}
        self.joint_names = list(joints)
        self.origin = Origin.for_points(list(joints.values()))
        self.places = self.origin.local_points(list(joints.values()))
        xs, ys = zip(*joints.values(), strict=True)
        self.size = max(max(xs) - min(xs), max(ys) - min(ys))
        self.typed: list[str] = []
        self._members: dict[frozenset[int], int] = {}

    def joint(self, name: str, key: Key) -> int:
        if name not in self.joints:
            raise unknown_joint(key, name, self.joints)
        return self.joints[name]

    def add_member(self, text: str, key: Key, *, noun: str) -> tuple[int, int]:
        """Give "A-B" the next number, and return its joints."""
        start, end = self.ends(text, key)
        first, second = self.joint_names[start], self.joint_names[end]
        if start == end:
            raise Refusal(key, f"this {noun} has no length, since it joins {first} to itself; name two joints")
        if math.dist(self.places[start], self.places[end]) <= SAME_PLACE * self.size:
            raise Refusal(key, f"this {noun} has no length, since {first} and {second} are at one place; move one")
        number = self._members.setdefault(frozenset((start, end)), len(self.typed))
        if number != len(self.typed):
            raise Refusal(key, f'this {noun} is repeated: "{self.typed[number]}" joins the same joints; leave one out')
        self.typed.append(text)
        return start, end

    def check_places(self) -> None:
        """No two joints are at one place, and the figures typed are enough to tell the shape."""
        if self.origin.distance > _FARTHEST * self.size:
            mend = f"the {self.table} is too far from the origin for its size; measure from one of its joints"
            raise Refusal(self._key_of(self.joint_names[0]), mend)
        grid = SAME_PLACE * self.size
        taken: dict[tuple[int, int], str] = {}
        for name, (x, y) in zip(self.joints, self.places, strict=True):
            first = taken.setdefault((round(x / grid), round(y / grid)), name)
            if first != name:
                mend = f"joint {first} is at this place already; use it for both, or move one"
                raise Refusal(self._key_of(name), mend)

    def _key_of(self, joint: str) -> Key:
        return self._key or (self.table, "joints", joint)

    def ends(self, text: str, key: Key) -> tuple[int, int]:
        """The joints of "A-B". A joint's name may itself hold a hyphen, so every hyphen is tried."""
        joints = self.joints
        splits = _splits(text)
        known = [(first, second) for first, second in splits if first in joints and second in joints]
        if len(known) == 1:
            [(first, second)] = known
            return joints[first], joints[second]
        if known:
            readings = " or ".join(f"{first} to {second}" for first, second in known)
            raise Refusal(key, f"this may join {readings}; rename one of these joints")
        if not splits:
            raise Refusal(key, f'write a {self.noun} as its two joints with a hyphen between them, like "A-B"')
        chain = [name.strip() for name in DASH.split(text)]
        if all(name in joints for name in chain):
            each = ", ".join(f'"{first}-{second}"' for first, second in pairwise(chain))
            raise Refusal(key, f"a {self.noun} has two joints; name each {self.noun} by itself, as {each}")
        first, second = max(splits, key=lambda split: sum(name in joints for name in split))
        raise unknown_joint(key, second if first in joints else first, joints)

    def between(self, one: int, other: int) -> int | None:
        """The member that joins two joints, whichever way it runs."""
        return self._members.get(frozenset((one, other)))

    def member(self, text: str, key: Key) -> int:
        member = self.between(*self.ends(text, key))
        if member is None:
            raise self.no_member(text, key)
        return member

    def no_member(self, text: str, key: Key) -> Refusal:
        return Refusal(key, f"there is no {self.noun} {text}; {suggestion(text, self.typed)}")


def _splits(text: str) -> list[tuple[str, str]]:
    """Each way of parting a text at a hyphen into two names."""
    if len(text) > 3 * LONGEST_NAME or not text.isprintable():
        return []
    splits = []
    for dash in DASH.finditer(text):
        first = text[: dash.start()].strip()
        second = text[dash.end() :].strip()
        if first and second:
            splits.append((first, second))
    return splits
