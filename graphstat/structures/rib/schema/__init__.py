"""The keys of [arch] and [frame]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.model.supports import Supports
from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, needs_any_of
from graphstat.reading.member_sections import MemberSectionTable
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile
from graphstat.structures.rib.model import Division
from graphstat.structures.rib.model.profiles import Law
from graphstat.structures.rib.schema.elevation import ElevationTable
from graphstat.structures.rib.schema.reinforcement import RibReinforcementTable
from graphstat.structures.rib.schema.stresses import StressesTable
from graphstat.structures.rib.schema.summary import SummaryTable
from graphstat.structures.rib.schema.tables import TablesTable

MOST_DIVISIONS = 2_000


class DepthTable(FileTable):
    at: q.Place
    """The place: x, or [x, y]."""
    depth: q.Size
    """The depth of the section there."""


class SectionTable(MemberSectionTable):
    depths: list[DepthTable] | None = Field(None, min_length=1, max_length=500)
    """Depths at places along the rib, between which it varies evenly; needs width."""


class TieTable(FileTable):
    area: q.Area | None = Field(None, alias="A")
    """Its area. With none, it does not stretch."""
    modulus: q.Modulus | None = Field(None, alias="E")
    """Its modulus of elasticity; the rib's by default."""
    hangers: list[q.Length] = Field([], max_length=500)
    """The x of each hanger."""


class RibTable(FileTable):
    model_config = needs_any_of("span rise", "span weights", "points")

    span: q.Size | None = None
    """The horizontal distance from A to B."""
    rise: q.Length | None = None
    """The height of the axis at midspan, above the line AB."""
    right_springing: q.Length | None = None
    """The height of B above A."""
    origin: q.Coordinates | None = None
    """The place [x, y] of A, beside span and rise; [0, 0] by default. Every place and level is then given likewise."""
    axis: Annotated[Literal["parabola", "circle", "ellipse", "catenary", "funicular"], Choice] | None = None
    """The shape of the axis; a parabola by default. A funicular one follows the line of pressure of the case dead."""
    m: Annotated[q.Number, Hint(minimum=1, maximum=10_000)] | None = None
    """For a catenary, the load at the springing over that at the crown."""
    points: Annotated[list[q.Coordinates], Hint(minItems=2)] | None = Field(None, max_length=5_000)
    """The points of the axis from end to end, joined by straight members; in place of span, rise and axis."""
    smooth: q.Flag = False
    """Whether a smooth curve is passed through the points."""
    supports: Annotated[Supports, Choice]
    """How many hinges the rib has."""
    hinge: q.Place | None = None
    """The place of the hinge in the span; the crown by default."""
    modulus: q.Modulus | None = Field(None, alias="E")
    """The modulus of elasticity."""
    alpha: q.Expansion | None = None
    """The expansion per degree, such as 12e-6."""
    section: SectionTable | None = None
    """The cross-section. With none, I is constant and only bending counts."""
    sections: list[SectionTable] | None = None
    """One cross-section for each straight member."""
    inertia: Annotated[Law, Choice] = "constant"
    """How I varies from Ic at the crown: not at all, as the secant of the slope, or by Taleb's law with n."""
    n: Annotated[q.Number, Positive] | None = None
    """For Taleb's law, Ic / (I cos φ) at the springing."""
    weights: list[q.WeightRow] | None = Field(None, min_length=1, max_length=MOST_DIVISIONS)
    """A table of elastic weights, [x, y, ds/I] in each row. A fourth number is a depth, to draw the ring."""
    symmetric: q.Flag = False
    """Whether points, sections, depths and weights give only the left half, up to the crown."""
    tie: TieTable | None = None
    """A tie from A to B, with B on rollers."""
    rib_shortening: q.Flag = True
    """Whether shortening under the normal force counts, where the area is known."""
    divisions: int | None = Field(None, strict=True, ge=2, le=MOST_DIVISIONS)
    """The number of parts into which the drawing divides the rib; by default enough to meet the tolerances."""
    division: Annotated[Division, Choice] = "length"
    """What is equal in each part: its length of axis, its share of the span, or (constant) its ds/I."""
    pole_distance: Annotated[q.Number, Positive] | None = None
    """The pole distance for the polygon of the weights y ds/I."""
    reinforcement: RibReinforcementTable | None = None
    """Adds the drawing of the rib's bars, and their schedule."""


class FrameTable(RibTable):
    points: Annotated[list[q.Coordinates], Hint(minItems=2)] = Field(max_length=5_000)
    """The supports and knees, from end to end, joined by straight members."""


class RibFile(ProblemFile):
    """A problem file with [arch] or [frame]."""

    arch: RibTable | None = None
    """An arch: hinged, fixed or tied."""
    frame: FrameTable | None = None
    """A frame of straight members, in one line from support to support."""
    stresses: StressesTable | None = None
    """Adds the sheet of stresses along the rib."""
    summary: SummaryTable | None = None
    """Adds a sheet for each of some stations, on which a combination is added up action by action."""
    tables: TablesTable | None = None
    """Adds tables at points along the rib: of its ordinates, its lines of pressure, or Fairhurst's coefficients."""
    elevation: ElevationTable | None = None
    """The bridge that the rib carries, with its quantities and cost."""
