"""The keys of [details.hinge]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable, Positive
from graphstat.structures.details.schema.counts import MOST_PARTS, PartCount
from graphstat.structures.reinforcement.schema import BarSizeTable


class ThroatTable(FileTable):
    width: q.Size
    """The width of the throat. If it is wider than the rib, the rib flares to meet it."""
    depth: q.Size
    """The depth of the throat."""
    length: q.Size
    """The length of the throat, along the rib."""


class RibBarsTable(BarSizeTable):
    count: PartCount
    """The number in each face."""
    cover_to_centres: q.Size
    """The distance from a face to their centres."""


class HingedRibTable(FileTable):
    width: q.Size
    """The width of the rib."""
    depth: q.Size
    """The depth of the rib."""
    bars: RibBarsTable | None = None
    """The rib's own bars, which are looped in the gap."""


class SpiralsTable(FileTable):
    count: PartCount
    """The number of spirals, side by side."""
    diameter: q.Size
    """The outer diameter of each."""
    spacing: q.Size | None = None
    """The distance between their centres; by default they touch."""
    wire: q.Size
    """The diameter of their wire."""
    pitch: q.Size
    """The distance from one turn to the next."""
    embedment: q.Size | None = None
    """How far they and the bars run on into the rib at each end; the throat's length by default."""


class ThroatBarsTable(BarSizeTable):
    count: Annotated[int, Field(strict=True, ge=1, le=2 * MOST_PARTS)]
    """The number of bars."""
    offset: q.Size | None = None
    """Half of them lie so far above the axis, and half so far below. By default all lie on it."""
    pitch: q.Size | None = None
    """The distance between their centres; by default they are spread evenly among the spirals."""


class ConsidereHingeTable(FileTable):
    thrust: q.Weight
    """The thrust that the hinge carries while it is open."""
    rotation: Annotated[q.Angle, Positive]
    """The angle through which it turns, such as "0.004 rad"."""
    modulus: q.Modulus = Field(alias="E")
    """The modulus of elasticity of the concrete."""
    modular_ratio: Annotated[q.Number, Positive]
    """n, the modulus of the steel over that of the concrete."""
    moment: Annotated[q.Moment, Positive] | None = None
    """The moment to take for the stresses, if creep is thought to relieve the elastic one."""
    allowable: q.Modulus | None = None
    """The allowable compression in the core."""
    throat: ThroatTable
    """The reduced section that bends."""
    rib: HingedRibTable
    """The rib on each side of it."""
    spirals: SpiralsTable
    """The spirals that confine its core."""
    bars: list[ThroatBarsTable] = Field([], max_length=4)
    """The bars along the throat."""
