"""What acts on a frame in one load case. Joints and members are given by their numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from graphstat.model.loads import Case
from graphstat.model.origin import Pair


class JointLoad(NamedTuple):
    """A force and a couple on a joint."""

    joint: int
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    name: str = ""


class MemberLoad(NamedTuple):
    """A force and a couple on a member, at a distance from its start that is between its ends and at neither."""

    member: int
    at: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    name: str = ""


class SpreadLoad(NamedTuple):
    """A load along a member, from the distance `start` to the greater distance `end`.

    first, last: its intensities there, in the unit `direction`, as they were typed.
    per: what they are measured on: the member's length, or its projection, which is `share` of that
        length.
    is_normal: whether it was given as square to the member, and so turns with it.
    """

    member: int
    start: float
    end: float
    first: float
    last: float
    direction: Pair = (0.0, -1.0)
    per: Literal["length", "span", "height"] = "length"
    share: float = 1.0
    is_normal: bool = False
    name: str = ""

    @property
    def per_length(self) -> Pair:
        """Its first and its last intensity, for each length of the member."""
        return self.first * self.share, self.last * self.share


class FreeStrain(NamedTuple):
    """How a member would change if nothing held it.

    A positive `gradient` lengthens its right-hand side.
    """

    alpha: float = 0.0
    temperature: float = 0.0
    gradient: float = 0.0
    lack_of_fit: float = 0.0

    @property
    def curvature(self) -> float:
        """In the sense that a positive M gives."""
        return self.alpha * self.gradient

    def stretch(self, length: float) -> float:
        return self.alpha * self.temperature * length + self.lack_of_fit


@dataclass(frozen=True, eq=False)
class FrameCase(Case):
    """`strains` go by member. `movements` go by joint, and are those of the ground under its support."""

    on_joints: tuple[JointLoad, ...] = ()
    on_members: tuple[MemberLoad, ...] = ()
    along_members: tuple[SpreadLoad, ...] = ()
    strains: Mapping[int, FreeStrain] = field(default_factory=dict)
    movements: Mapping[int, Pair] = field(default_factory=dict)

    @property
    def loaded(self) -> bool:
        return bool(self.on_joints or self.on_members or self.along_members)
