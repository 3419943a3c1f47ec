"""What a file asks of the working drawing of its pier or abutment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class SectionPlane:
    """The plane on which `axis` has the value `place`. A `half` one shares a figure with the uncut view."""

    letter: str
    axis: Literal["x", "y", "z"]
    place: float
    looking: Literal["right", "left"] | None = None
    half: bool = False


@dataclass(frozen=True)
class ViewWishes:
    """`datum` is the level that is lettered for y = 0. `ground` and `water` are values of y."""

    title: str = ""
    datum: float = 0.0
    ground: float | None = None
    water: Mapping[str, float] = field(default_factory=dict)
    sections: tuple[SectionPlane, ...] = ()
    notes: tuple[str, ...] = ()
