"""Joints and bars, as a file names them."""

import re
from collections.abc import Iterable, Sequence

from graphstat.errors import suggestion
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.truss.model import TrussJoint

LONGEST_NAME = 24
DASH = re.compile("[-–]")


def unknown_joint(key: Key, name: str, known: Iterable[str]) -> Refusal:
    return Refusal(key, f"the joint {name} is unknown; {suggestion(name, known)}")


class TrussNames:
    """Finds joints and bars by their names. `bars` is filled as they are read."""

    def __init__(self, joints: Sequence[TrussJoint]) -> None:
        self.joints = {joint.name: k for k, joint in enumerate(joints)}
        self.bars: dict[frozenset[int], int] = {}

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
            raise Refusal(key, 'write a bar as its two joints with a hyphen between them, like "A-B"')
        first, second = max(splits, key=lambda split: sum(name in joints for name in split))
        raise unknown_joint(key, second if first in joints else first, joints)

    def bar(self, text: str, key: Key) -> int:
        ends = frozenset(self.ends(text, key))
        if ends not in self.bars:
            raise Refusal(key, f"there is no bar {text}; name one that is in truss.bars")
        return self.bars[ends]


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
