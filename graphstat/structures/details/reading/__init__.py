"""The [details] table. Parts that do not fit together are refused, with the key and the mend."""

from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.details.model import Details
from graphstat.structures.details.reading.fits import Fits
from graphstat.structures.details.reading.hinge import read_hinge
from graphstat.structures.details.reading.pin import read_pin
from graphstat.structures.details.reading.riveted import read_connection, read_splice
from graphstat.structures.details.reading.shoe import read_shoe
from graphstat.structures.details.schema import DetailsFile


def read_details(file: DetailsFile, context: Context) -> Parts:
    table = file.details
    if file.load:
        raise Refusal(("load",), "each part of [details] is loaded by its own keys; give the forces there")
    if not (table.pin or table.shoe or table.connection or table.splice or table.hinge):
        raise Refusal(("details",), "there is nothing to draw; add [details.pin], [details.splice] or [details.hinge]")

    def fits(part: str) -> Fits:
        return Fits(("details", part), context.converter.length)

    pin = shoe = connection = None
    if table.pin:
        pin = read_pin(table.pin, fits("pin"))
        if table.connection:
            connection = read_connection(table.connection, pin, fits("connection"))
        if table.shoe:
            shoe = read_shoe(table.shoe, pin, connection, fits("shoe"))
    elif table.shoe or table.connection:
        part = "shoe" if table.shoe else "connection"
        raise Refusal(("details", "pin"), f"the {part} takes its plates and its forces from the pin; add [details.pin]")
    splice = read_splice(table.splice, fits("splice")) if table.splice else None
    hinge = read_hinge(table.hinge, fits("hinge")) if table.hinge else None
    return Parts(Details(pin, shoe, connection, splice, hinge))
