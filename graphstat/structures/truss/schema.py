"""The keys of [truss]."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import MOST_LOADS, LoadTable, ProblemFile

MOST_BARS = 20_000


class JointSupportTable(FileTable):
    """The support at one joint. `angle` is that of a roller's reaction."""

    type: Annotated[Literal["pin", "roller"], Choice]
    angle: q.Angle | None = None
    direction: q.Direction | None = None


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
    bars: list[str] = Field(min_length=1, max_length=MOST_BARS)
    supports: dict[str, Annotated[JointSupportTable, BeforeValidator(_support)]] = Field({})
    stiffness: Any = Field(None, alias="EA")
    redundants: list[str] = Field([])
    diagram: Annotated[Literal["reciprocal", "joints"], Choice] = "reciprocal"


class JointLoadTable(LoadTable):
    """A [[load]] on a truss. Its places stay as they were typed, since "1" may be a joint or a length."""

    at: Any = None
    places: list[Any] | None = None


class TrussFile(ProblemFile):
    """A problem file with [truss]."""

    truss: TrussTable
    load: list[JointLoadTable] = Field([], max_length=MOST_LOADS)  # type: ignore[assignment]
