"""The shoe and its rollers."""

import math

from graphstat.notation import number
from graphstat.structures.details.model.pin import Pin
from graphstat.structures.details.model.riveted import RibConnection
from graphstat.structures.details.model.shoe import Rollers, Shoe
from graphstat.structures.details.reading.fits import Fits
from graphstat.structures.details.schema.pin import RollersTable, ShoeTable

_UNBALANCED = 0.005  # of the vertical load: a horizontal one as small as this is only the rounding of typed forces


def read_shoe(table: ShoeTable, pin: Pin, connection: RibConnection | None, fits: Fits) -> Shoe:
    head = table.head or 2 * pin.diameter
    sizes = table.model_dump(exclude={"rollers"})
    fits.in_proportion(sizes, beside=pin.diameter)
    fits.more_than("head", head, pin.diameter, "the webs must go round the pin")
    fits.at_least("length", table.length, head, "the base plate is shorter than the head of the webs")
    first, *_, last = pin.supports
    fits.at_least("width", table.width, last.faces[1] - first.faces[0], "the webs stand off the base plate")

    widest = max(head, connection.plate_width, connection.tie_head) if connection else head
    clear = table.thickness + widest / 2
    fits.at_least("height", table.height, clear, "what is round the pin meets the base plate")
    _, fy = pin.load
    if fy >= 0:
        mend = "a shoe is pressed down, and these forces do not press it; give a downward force a negative fy"
        raise Fits(("details", "pin"), fits.unit).refusal("members", mend)
    rollers = _rollers(table.rollers, table, pin, fits) if table.rollers else None
    return Shoe(
        length=table.length,
        width=table.width,
        thickness=table.thickness,
        height=table.height,
        head=head,
        rollers=rollers,
    )


def _rollers(table: RollersTable, shoe: ShoeTable, pin: Pin, fits: Fits) -> Rollers:
    fx, fy = pin.load
    if abs(fx) > _UNBALANCED * abs(fy):
        mend = f"rollers hold no horizontal force, and the fx on the pin add up to {number(fx)}"
        raise fits.refusal("rollers", f"{mend}; balance them, or leave out the rollers")

    own = fits.under("rollers")
    own.in_proportion(table.model_dump(exclude={"count", "allowable"}), beside=pin.diameter)
    own.at_most("length", table.length, shoe.width, "the rollers are longer than the base plate is wide")
    if table.width:
        _check_segments(table, table.width, own)
    elif table.count > 1:
        own.at_least("spacing", table.spacing, table.diameter, "the rollers run into one another")
    # Each way, the rollers go half as far as the shoe.
    swept = (table.count - 1) * table.spacing + table.travel / 2
    fits.more_than("length", shoe.length, swept, "the outer rollers run off the plates at the ends of the travel")
    return Rollers(
        count=table.count,
        diameter=table.diameter,
        length=table.length,
        spacing=table.spacing,
        travel=table.travel,
        bed=table.bed or shoe.thickness,
        allowable=table.allowable,
        width=table.width,
    )


def _check_segments(table: RollersTable, width: float, fits: Fits) -> None:
    fits.less_than("width", width, table.diameter, "a segmental roller is narrower than its diameter")
    # The shoe's whole travel is four times the arc that a roller rolls through each way.
    greatest_tilt = math.asin(width / table.diameter)
    longest = 2 * table.diameter * greatest_tilt
    fits.at_most("travel", table.travel, longest, "the rollers tip over their edges")
    tilt = table.travel / (2 * table.diameter)
    if table.count > 1:
        fits.at_least("spacing", table.spacing, width / math.cos(tilt), "the rollers jam together as they tilt")
