"""The keys of [details.pin] and [details.shoe]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable
from graphstat.structures.details.schema.counts import MOST_PARTS, PartCount


class PinMemberTable(FileTable):
    at: Annotated[list[q.Length], Field(min_length=1, max_length=MOST_PARTS)]
    """The place of the middle of each of its plates, along the pin."""
    thickness: q.Size
    """The thickness of each plate where it bears on the pin."""
    fx: q.Force | None = None
    """The member's whole force on the pin, to the right. Its plates share it equally."""
    fy: q.Force | None = None
    """The member's whole force on the pin, upward. The one member with neither fx nor fy holds the pin."""


class PinAllowableTable(FileTable):
    bending: q.Modulus | None = None
    """The allowable stress in bending."""
    shear: q.Modulus | None = None
    """The allowable mean stress in shear."""
    bearing: q.Modulus | None = None
    """The allowable pressure of a plate, on its thickness times the diameter."""


class PinFrictionTable(FileTable):
    coefficient: q.Friction
    """The coefficient of friction between the pin and its plates."""
    member: q.Name | None = None
    """The member that turns on the pin; by default the one with the greatest given force."""
    thrust: q.Weight | None = None
    """The force under which it turns; by default its own."""


class PinTable(FileTable):
    diameter: q.Size
    """The diameter of the pin."""
    members: dict[q.Name, PinMemberTable] = Field(max_length=8)
    """The members that meet on the pin, by name."""
    allowable: PinAllowableTable | None = None
    """The allowable stresses."""
    friction: PinFrictionTable | None = None
    """The friction that resists turning, for the friction circle."""


class RollersTable(FileTable):
    count: PartCount
    """The number of rollers."""
    diameter: q.Size
    """The diameter of each."""
    length: q.Size
    """The length of each, across the span."""
    spacing: q.Size
    """The distance from the centre of one to that of the next."""
    width: q.Size | None = None
    """The width of a segmental roller, whose sides are cut away. They are round by default."""
    travel: q.Size
    """The whole range through which the shoe must move, half to each side."""
    bed: q.Size | None = None
    """The thickness of the bed plate under them; that of the base plate by default."""
    allowable: q.Modulus
    """The allowable load for each unit of a roller's length and of its diameter: 600 psi for 600 d to the inch."""


class ShoeTable(FileTable):
    length: q.Size
    """The length of the base plate, along the span."""
    width: q.Size
    """The width of the base plate."""
    thickness: q.Size
    """The thickness of the base plate."""
    height: q.Size
    """The height of the pin's centre above the underside of the base plate."""
    head: q.Size | None = None
    """The outer diameter of the webs round the pin; twice the pin's by default."""
    rollers: RollersTable | None = None
    """The rollers of an expansion shoe. Without them the shoe is fixed."""
