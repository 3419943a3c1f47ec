"""The keys of [section], and of [stresses] on a rib."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import needs_one_of
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile


class BarTable(FileTable):
    model_config = needs_one_of("depth", "cover")

    area: q.Area
    """The area of steel."""
    depth: q.Length | None = None
    """The depth of its centre below the top; in place of cover."""
    cover: q.Size | None = None
    """The distance from a face to its centre; in place of depth."""
    face: Annotated[Literal["top", "bottom", "both"], Choice] | None = None
    """The face from which the cover is measured; both by default."""
    x: q.Length | None = None
    """The x of a bar that is not central."""


class AllowableTable(FileTable):
    concrete: q.Modulus | None = None
    """The allowable compression in the concrete."""
    compression: q.Modulus | None = None
    """The allowable compression in a body of any other material; in place of concrete."""
    tension: q.Modulus | None = None
    """The allowable tension in the body."""
    steel: q.Modulus | None = None
    """The allowable stress in the bars or, if there are none, in a body of steel."""


class ShapeTable(FileTable):
    width: q.Size | None = None
    """The width of a rectangle."""
    depth: q.Size | None = None
    """The depth of a rectangle."""
    outline: q.Outline | None = None
    """The corners, either way round, with y up. Two points are opposite corners of a rectangle."""
    holes: list[q.Outline] = Field([], max_length=20)
    """The outline of each hole."""
    bars: list[BarTable] | None = Field(None, max_length=100)
    """The reinforcing bars."""


class MaterialTable(ShapeTable):
    material: q.Name | None = None
    """What the sheet calls the body, such as steel or timber. With bars it is concrete by default."""
    modular_ratio: Annotated[q.Number, Positive] | None = None
    """n, the modulus of the steel over that of the concrete; needed with bars."""
    compressed_bars: Literal["n-1", "n"] = "n-1"
    """What multiplies the area of a bar in compressed concrete: n-1, as it displaces concrete, or n."""
    cracked: q.Flag | None = None
    """Whether the body takes no tension. By default it takes none, except metal, wood, or a rib with no bars."""
    allowable: AllowableTable | None = None
    """The allowable stresses."""


class RibForcesTable(FileTable):
    model_config = needs_one_of("case", "combination")

    problem: q.Caption
    """The arch or frame: a file beside this one, or a built-in."""
    station: q.Name
    """The station at which its N and M are taken."""
    case: q.Name | None = None
    """The load case; in place of combination."""
    combination: q.Name | None = None
    """The combination; in place of case."""
    extreme: Annotated[Literal["max", "min"], Choice] | None = None
    """Whether the combination's greatest or least M is taken; by default the one of greater size."""


class LoadedTable(MaterialTable):
    force: q.Force | None = Field(None, alias="N")
    """The normal force, at the centroid of the concrete alone; positive in tension."""
    moment: q.Moment | None = Field(None, alias="M")
    """The bending moment; positive with tension beneath."""
    forces: RibForcesTable | None = None
    """The station of an arch or frame whose drawn N and M are taken; in place of N and M."""


class FurtherTable(LoadedTable):
    title: q.Caption = ""
    """What the sheet calls it; its name by default."""


class CrossSectionTable(LoadedTable):
    model_config = needs_one_of("width depth", "outline")

    at: dict[q.Name, FurtherTable] = Field({}, max_length=30)
    """Further sections by name, each with its own forces. The other keys that one leaves out are those of [section]."""


class SectionFile(ProblemFile):
    """A problem file with [section]."""

    section: CrossSectionTable
    """A cross-section: its properties, its kern and its stresses."""
