"""The pin, and the plates of the members that meet on it."""

import math
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

from graphstat.errors import suggestion
from graphstat.notation import amount
from graphstat.reading.messages import Refusal
from graphstat.structures.details.model.pin import Pin, PinAllowables, PinFriction, PinPlate
from graphstat.structures.details.reading.fits import Fits
from graphstat.structures.details.schema.counts import MOST_PARTS
from graphstat.structures.details.schema.pin import PinFrictionTable, PinMemberTable, PinTable

_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]  # those two read as numerals
_LEAST_FRICTION = 0.001
_LONGEST = 30  # diameters
_THINNEST_PLATE = 1 / 100  # of the diameter


def read_pin(table: PinTable, fits: Fits) -> Pin:
    _check_holder(table, fits)
    plates = [plate for name, member in table.members.items() for plate in _plates(name, member)]
    if len(plates) > MOST_PARTS:
        raise fits.refusal("members", f"a pin takes at most {MOST_PARTS} plates; count those that touch as one")
    plates.sort(key=lambda plate: plate.at)
    start = plates[0].at
    _check_plates(plates, table.diameter, fits)

    lettered = zip(_LETTERS, plates, strict=False)
    placed = tuple(replace(plate, letter=letter, at=plate.at - start) for letter, plate in lettered)
    allowable = PinAllowables(**table.allowable.model_dump()) if table.allowable else PinAllowables()
    pin = Pin(table.diameter, placed, start, allowable)
    if not pin.planes:
        raise fits.refusal("members", "nothing loads the pin; give some member an fx or an fy that is not 0")
    if table.friction:
        return replace(pin, friction=_friction(table.friction, pin, fits))
    return pin


def _holds(member: PinMemberTable) -> bool:
    return member.fx is None and member.fy is None


def _check_holder(table: PinTable, fits: Fits) -> None:
    holders = [name for name, member in table.members.items() if _holds(member)]
    if not holders:
        mend = "no member holds the pin; leave out the fx and fy of one, and they will be found"
        raise fits.refusal("members", mend)
    first, *others = holders
    if others:
        mend = f'the member "{first}" holds the pin already; give this one its fx or fy'
        raise Refusal((*fits.table, "members", others[0]), mend)
    if len(table.members[first].at) < 2:
        mend = "one plate cannot keep the pin from tipping; give the member that holds it two or more"
        raise fits.under("members", first).refusal("at", mend)


def _plates(name: str, member: PinMemberTable) -> list[PinPlate]:
    fx = (member.fx or 0.0) / len(member.at)
    fy = (member.fy or 0.0) / len(member.at)
    return [PinPlate("", name, at, member.thickness, fx=fx, fy=fy, holds=_holds(member)) for at in member.at]


def _check_plates(plates: list[PinPlate], diameter: float, fits: Fits) -> None:
    for plate in plates:
        own = fits.under("members", plate.member)
        own.at_least("thickness", plate.thickness, _THINNEST_PLATE * diameter, "this is a shim on such a pin")
    for before, plate in pairwise(plates):
        least = (before.thickness + plate.thickness) / 2
        if plate.at - before.at < least * (1 - 1e-9):
            mend = (
                f'its plate at {amount(plate.at, fits.unit)} runs into that of "{before.member}" at '
                f"{amount(before.at, fits.unit)}; set them at least {amount(least, fits.unit)} apart, or thin them"
            )
            raise fits.under("members", plate.member).refusal("at", mend)
    length = plates[-1].faces[1] - plates[0].faces[0]
    fits.at_least("diameter", diameter, length / _LONGEST, "so slender a pin is a [beam]")


def _friction(table: PinFrictionTable, pin: Pin, fits: Fits) -> PinFriction:
    if table.coefficient < _LEAST_FRICTION:
        raise fits.refusal("friction.coefficient", f"no bearing is so smooth; give at least {_LEAST_FRICTION}")
    sizes = {member: math.hypot(*pin.force_of(member)) for member in pin.members}
    loaded = [member for member, size in sizes.items() if size]
    member = table.member or max(loaded, key=sizes.__getitem__)
    if member not in loaded:
        mend = f"no member of this name has a given force; {suggestion(member, loaded)}"
        raise fits.refusal("friction.member", mend)
    fx, fy = pin.force_of(member)
    size = sizes[member]
    return PinFriction(table.coefficient, member, thrust=table.thrust or size, dx=fx / size, dy=fy / size)
