"""The keys of [beam]."""

from typing import Annotated

from pydantic import Field

from graphstat.model.units import Kind
from graphstat.reading import quantities as q
from graphstat.reading.hints import needs_one_of
from graphstat.reading.quantities import FileTable, Positive
from graphstat.reading.schema import ProblemFile
from graphstat.reading.supports import SupportKeys
from graphstat.structures.concrete.schema import BeamReinforcementTable

MOST_SUPPORTS = 30
Stiffness = Annotated[float, q._reader(Kind(2, 1)), Positive]


class BeamSupportTable(SupportKeys):
    """One entry of [beam.supports]."""

    at: q.Length
    """Its x."""


class StretchTable(FileTable):
    """One of the `stretches`, with a stiffness of its own."""

    model_config = needs_one_of("EI", "relative")

    start: q.Length | None = Field(None, alias="from")
    """The x at which it begins; the left end by default."""
    end: q.Length | None = Field(None, alias="to")
    """The x at which it ends; the right end by default."""
    stiffness: Stiffness | None = Field(None, alias="EI")
    """Its bending stiffness."""
    relative: Annotated[q.Number, Positive] | None = None
    """Its stiffness as a multiple of the beam's own, in place of EI."""


class BeamTable(FileTable):
    """The table [beam]."""

    length: q.Size
    """The length of the whole beam."""
    origin: q.Place | None = None
    """The x of its left end, or the point [x, y]; 0 by default, unless two supports stand the whole length apart."""
    supports: dict[q.Name, BeamSupportTable] = Field(max_length=MOST_SUPPORTS)
    """The supports, by name."""
    hinges: list[q.Length] = Field([], max_length=2 * MOST_SUPPORTS)
    """The x of each hinge."""
    stiffness: Stiffness | None = Field(None, alias="EI")
    """The bending stiffness wherever no stretch gives another. Without it there are no deflections."""
    axial_stiffness: q.Weight | None = Field(None, alias="EA")
    """The axial stiffness. Without it, no force stretches the beam."""
    alpha: q.Expansion | None = None
    """The expansion per degree, such as 12e-6."""
    stretches: list[StretchTable] = Field([], max_length=100)
    """Parts of the beam with a stiffness of their own."""
    pole_distance: q.Weight | None = None
    """The pole distance H; by default a round force that suits each case."""
    reinforcement: BeamReinforcementTable | None = None
    """Its section and bars, if it is a beam or slab of reinforced concrete to be designed by working stresses."""


class BeamFile(ProblemFile):
    """A problem file with [beam]."""

    beam: BeamTable
    """A straight beam on any supports."""
