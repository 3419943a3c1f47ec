"""The keys of [truss]."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.joints.places import JointLoadTable
from graphstat.reading.joints.stiffnesses import OneOrByName
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import MOST_LOADS, ProblemFile
from graphstat.reading.supports import SupportKeys

MOST_BARS = 20_000
MOST_DECK_JOINTS = 1_000


class JointSupportTable(SupportKeys):
    """The support at one joint."""

    type: Annotated[Literal["pin", "roller", "spring"], Choice]
    """A pin holds the joint both ways, and a roller or a spring in one direction."""


def _support(value: Any) -> Any:
    """A word stands for a table of that type."""
    if isinstance(value, dict):
        return value
    if not isinstance(value, str) or value.strip().lower() not in ("pin", "roller", "spring"):
        raise ValueError('use "pin", "roller", or { type = "roller", angle = 60 }')
    return {"type": value}


class TrussTable(FileTable):
    """The [truss] table. Names are kept as they were typed, since they are the keys of the report."""

    joints: dict[str, q.Coordinates] = Field(min_length=2, max_length=MOST_BARS)
    """The place of each joint, by name."""
    bars: list[str] = Field(min_length=1, max_length=MOST_BARS)
    """The bars, each named by its two joints, as "A-B". Bars that cross are not joined there."""
    supports: dict[str, Annotated[JointSupportTable, BeforeValidator(_support)]] = Field({})
    """By joint: "pin", "roller", or a table such as { type = "spring", stiffness = 500, settlement = 0.01 }."""
    stiffness: OneOrByName = Field(None, alias="EA")
    """The axial stiffness: one value, or { default = 2e5, "A-B" = 4e5 }. It adds the movements of the joints."""
    alpha: q.Expansion | None = None
    """The strain of a bar for each degree that it is warmed."""
    deck: list[str] = Field([], max_length=MOST_DECK_JOINTS)
    """The joints that carry distributed and moving loads, in order. The lever shares a load between neighbours."""
    redundants: list[str] = Field([])
    """The bars or reactions to cut, such as "B-G", a roller "C" or a pin's "A.fx". The rest are chosen."""
    diagram: Annotated[Literal["reciprocal", "joints"], Choice] = "reciprocal"
    """One reciprocal diagram of forces, or a force polygon for each joint."""


class TrussFile(ProblemFile):
    """A problem file with [truss]."""

    truss: TrussTable
    """A pin-jointed truss."""
    load: list[JointLoadTable] = Field([], max_length=MOST_LOADS)  # type: ignore[assignment]
