"""The keys of [truss]."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.joints.places import JointLoadTable
from graphstat.reading.joints.stiffnesses import OneOrByName
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import MOST_LOADS, ProblemFile

MOST_BARS = 20_000


class JointSupportTable(FileTable):
    """The support at one joint. `angle` is that of a roller's reaction."""

    type: Annotated[Literal["pin", "roller"], Choice]
    """A pin holds the joint both ways, and a roller in one direction."""
    angle: q.Angle | None = None
    """The direction of a roller's reaction, in degrees anticlockwise from +x; 90 by default."""
    direction: q.Direction | None = None
    """A step [dx, dy] along a roller's reaction, in place of angle."""


def _support(value: Any) -> Any:
    """A word stands for a table of that type."""
    if isinstance(value, dict):
        return value
    if not isinstance(value, str) or value.strip().lower() not in ("pin", "roller"):
        raise ValueError('use "pin", "roller", or { type = "roller", angle = 60 }')
    return {"type": value}


class TrussTable(FileTable):
    """The [truss] table. Names are kept as they were typed, since they are the keys of the report."""

    joints: dict[str, q.Coordinates] = Field(min_length=2, max_length=MOST_BARS)
    """The place of each joint, by name."""
    bars: list[str] = Field(min_length=1, max_length=MOST_BARS)
    """The bars, each named by its two joints, as "A-B". Bars that cross are not joined there."""
    supports: dict[str, Annotated[JointSupportTable, BeforeValidator(_support)]] = Field({})
    """By joint: "pin", "roller", or a table such as { type = "roller", angle = 60 }."""
    stiffness: OneOrByName = Field(None, alias="EA")
    """The axial stiffness: one value, or { default = 2e5, "A-B" = 4e5 }. It adds the movements of the joints."""
    redundants: list[str] = Field([])
    """The bars or reactions to cut, such as "B-G", a roller "C" or a pin's "A.fx". The rest are chosen."""
    diagram: Annotated[Literal["reciprocal", "joints"], Choice] = "reciprocal"
    """One reciprocal diagram of forces, or a force polygon for each joint."""


class TrussFile(ProblemFile):
    """A problem file with [truss]."""

    truss: TrussTable
    """A pin-jointed truss."""
    load: list[JointLoadTable] = Field([], max_length=MOST_LOADS)  # type: ignore[assignment]
