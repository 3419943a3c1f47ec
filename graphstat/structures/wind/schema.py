"""The keys of [wind]."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, needs_any_of
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile

MOST_AREAS = 12
MOST_PANELS = 40


def _share(value: float) -> float:
    if not 0 <= value <= 1:
        raise ValueError("give a share from 0, for a leeward side that is sheltered, to 1, for one that is not")
    return value


Share = Annotated[q.Number, AfterValidator(_share), Hint(minimum=0, maximum=1)]


class ExposedAreaTable(FileTable):
    """One [[wind.area]]."""

    model_config = needs_any_of("part", "outline", "area level")

    name: q.Name
    """Its name on the sheets and in the report."""
    part: q.Names | None = None
    """The part of the arch's bridge that gives its outline, such as "ribs", "posts" or "deck"; or a list of parts."""
    outline: q.Outline | None = None
    """Its corners [x, y] in the elevation, or two opposite corners of a rectangle; in place of part."""
    area: q.Area | None = None
    """The area that the wind meets; by default that of its outline."""
    level: q.Length | None = None
    """The y of its centroid; by default that of its outline."""
    start: q.Length | None = Field(None, alias="from")
    """Where an area with no outline begins; at A by default."""
    end: q.Length | None = Field(None, alias="to")
    """Where an area with no outline ends; at B by default."""
    pressure: q.Modulus | None = None
    """The pressure on this area, if it is not that of the others."""
    leeward: Share = 0.0
    """The wind on its twin on the leeward side, as a share of its own: from 0, the default, to 1."""


class WindBracingTable(FileTable):
    """The table [wind.bracing]."""

    struts: list[q.Length] | None = Field(None, max_length=MOST_PANELS + 1)
    """The x of each strut between the ribs; by default the arch's own, or at its posts. Each end always has one."""
    panels: int | None = Field(None, strict=True, ge=2, le=MOST_PANELS)
    """The number of equal panels, in place of struts."""
    diagonals: Annotated[Literal["none", "pratt", "howe", "warren", "crossed"], Choice] | None = None
    """How the panels are braced; by default as the arch's are. Of two crossed diagonals, only that in tension acts."""
    open: list[Annotated[int, Field(strict=True, ge=1)]] | None = Field(None, max_length=MOST_PANELS)
    """The panels, from 1 at A, that have no diagonals, as at a portal; by default those that the arch leaves open."""
    carries: q.Names | None = None
    """The areas whose wind goes to this bracing, by name; all of them by default."""
    leeward: Share | None = None
    """For the bracing alone, the wind on the leeward side as a share of the windward's, in place of each area's own."""
    uniform: q.Flag = False
    """Whether that wind is taken as spread evenly along the span, and not as its areas lie."""


class WindTable(FileTable):
    """The table [wind]."""

    model_config = needs_any_of("problem", "span spacing")

    pressure: q.Modulus
    """The wind's force on a unit of exposed area."""
    problem: q.Caption | None = None
    """A problem file beside this one, or a built-in, whose arch gives the span and the outlines of its parts."""
    span: q.Size | None = None
    """The distance between the bearings A and B, in place of problem."""
    origin: q.Place | None = None
    """The x of A, or the point [x, y], where there is no problem; 0 by default."""
    spacing: q.Size | None = None
    """The distance between the centre lines of the two ribs or girders, unless the arch's [elevation] gives it."""
    base: q.Length | None = None
    """The y about which the wind overturns; by default the seat of the arch's bearings, or A."""
    area: list[ExposedAreaTable] = Field(min_length=1, max_length=MOST_AREAS)
    """The areas that the wind meets, as they are seen in the elevation."""
    bracing: WindBracingTable | None = None
    """The struts and diagonals that join the ribs in plan."""


class WindFile(ProblemFile):
    """A problem file with [wind]."""

    wind: WindTable
    """Wind across one span of a bridge."""
