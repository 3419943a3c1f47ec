"""Short ways to type a frame."""

from itertools import pairwise
from string import ascii_uppercase


def chain(*points, **more):
    """One line of members through the joints A, B, C and so on."""
    joints = dict(zip(ascii_uppercase, map(list, points), strict=False))
    return {"joints": joints, "members": [f"{start}-{end}" for start, end in pairwise(joints)]} | more


def portal(feet, **more):
    """It is 4 high and 6 wide. Its beam is B-C."""
    supports = feet if isinstance(feet, dict) else {"A": feet, "D": feet}
    return chain((0, 0), (0, 4), (6, 4), (6, 0), supports=supports, **more)


def roller(angle):
    return {"type": "roller", "angle": angle}


def spring(stiffness):
    return {"type": "spring", "stiffness": stiffness}
