"""The splice and the rib's connection, with their rivets."""

import math
from itertools import pairwise

from graphstat.structures.details.model.pin import Pin
from graphstat.structures.details.model.riveted import (
    AnchorAngles,
    AnchorBeams,
    RibConcrete,
    RibConnection,
    RivetGroup,
    Splice,
    SpliceCovers,
)
from graphstat.structures.details.reading.fits import Fits
from graphstat.structures.details.schema.riveted import ConnectionTable, RivetsTable, SpliceTable

_FLATTEST = 5.0  # degrees
_STEEPEST = 80.0


def read_splice(table: SpliceTable, fits: Fits) -> Splice:
    bars = table.bars
    together = bars.together or bars.count
    if bars.count % together:
        raise fits.refusal("bars.together", f"the packs must be alike; give a number that divides {bars.count}")
    fits.under("bars").in_proportion({"thickness": bars.thickness}, beside=bars.width)
    fits.under("covers").in_proportion(table.covers.model_dump(), beside=bars.width)
    inner = table.covers.inner or 2 * table.covers.thickness
    covers = SpliceCovers(length=table.covers.length, thickness=table.covers.thickness, inner=inner)
    rivets = _rivets(table.rivets, bars.width, fits.under("rivets"))
    fits.at_least("bars.width", bars.width, rivets.width + rivets.head, "the widest row of rivets runs off the bars")
    fits.at_least("covers.length", covers.length, 2 * (rivets.length + rivets.head), "the rivets run off the covers")
    return Splice(
        force=table.force,
        bars=bars.count,
        together=together,
        width=bars.width,
        thickness=bars.thickness,
        covers=covers,
        rivets=rivets,
        allowable=table.allowable,
    )


def _rivets(table: RivetsTable, plate_width: float, fits: Fits) -> RivetGroup:
    fits.in_proportion(table.model_dump(exclude={"rows", "allowable"}), beside=plate_width)
    hole = table.hole or table.diameter
    fits.at_least("hole", hole, table.diameter, "the rivet does not go through its hole")
    fits.at_most("hole", hole, 1.5 * table.diameter, "the rivet's head does not cover its hole")
    rivets = RivetGroup(
        diameter=table.diameter,
        hole=hole,
        rows=tuple(table.rows),
        pitch=table.pitch,
        gauge=table.gauge,
        allowable=table.allowable,
    )
    if len(rivets.rows) > 1:
        fits.at_least("pitch", rivets.pitch, rivets.head, "the heads of the rivets run into one another")
    if max(rivets.rows) > 1:
        fits.at_least("gauge", rivets.gauge, rivets.head, "the heads of the rivets run into one another")
    return rivets


def read_connection(table: ConnectionTable, pin: Pin, fits: Fits) -> RibConnection:
    of_pin = Fits(("details", "pin"), fits.unit)
    for member in ("rib", "tie"):
        if not pin.force_of(member)[0]:
            raise of_pin.refusal("members", f'the connection needs a member named "{member}", with its fx; add one')
    for name in ("rib", "beams", "plates", "tie"):
        fits.under(name).in_proportion(getattr(table, name).model_dump(), beside=pin.diameter)

    webs = pin.plates_of("rib")
    on_the_pin = webs[0].thickness
    fits.less_than("beams.web", table.beams.web, on_the_pin, "this leaves no thickness on the pin for the plates")
    connection = RibConnection(
        slope=_slope(table, pin, fits),
        rib=RibConcrete(**table.rib.model_dump()),
        beams=AnchorBeams(**table.beams.model_dump()),
        webs=tuple(web.at for web in webs),
        pin_radius=pin.radius,
        plate_thickness=(on_the_pin - table.beams.web) / 2,
        plate_width=table.plates.width,
        plate_length=table.plates.length,
        rivets=_rivets(table.rivets, table.plates.width, fits.under("rivets")),
        tie_width=table.tie.width,
        tie_head=table.tie.head or table.tie.width + pin.diameter,
        angles=AnchorAngles(**table.angles.model_dump()) if table.angles else None,
    )
    fits.more_than("tie.head", connection.tie_head, pin.diameter, "the eyes must go round the pin")
    fits.at_least("tie.head", connection.tie_head, connection.tie_width, "the eyes are narrower than the bars")
    _check_beams(connection, fits)
    _check_plates(connection, pin, fits)
    if connection.angles:
        _check_angles(connection.angles, connection, fits.under("angles"))
    return connection


def _slope(table: ConnectionTable, pin: Pin, fits: Fits) -> float:
    fx, fy = pin.force_of("rib")
    slope = math.degrees(math.atan2(abs(fy), abs(fx))) if table.slope is None else table.slope
    if not _FLATTEST <= slope <= _STEEPEST:
        mend = f"the rib must rise from the pin; give a slope between {_FLATTEST:g}° and {_STEEPEST:g}°"
        raise fits.refusal("slope", mend)
    return slope


def _check_beams(connection: RibConnection, fits: Fits) -> None:
    beams = connection.beams
    rib = connection.rib
    webs = connection.webs
    fits.more_than("beams.flange_width", beams.flange_width, beams.web, "the flanges are narrower than the web")
    fits.less_than("beams.flange_thickness", beams.flange_thickness, beams.depth / 2, "the flanges leave no web")
    fits.less_than("beams.depth", beams.depth, rib.depth, "the beams do not go into the rib")
    fits.more_than("beams.length", beams.length, rib.start, "the beams do not reach the concrete")
    for web, next_web in pairwise(webs):
        fits.at_most("beams.flange_width", beams.flange_width, next_web - web, "the flanges run into one another")
    across = webs[-1] - webs[0] + beams.flange_width
    fits.more_than("rib.width", rib.width, across, "the beams do not go into the rib")
    fits.more_than("rib.start", rib.start, connection.plate_width / 2, "the concrete reaches the pin's plates")


def _check_plates(connection: RibConnection, pin: Pin, fits: Fits) -> None:
    beams = connection.beams
    rivets = connection.rivets
    width = connection.plate_width
    length = connection.plate_length
    fits.more_than("plates.width", width, pin.diameter, "the plates must go round the pin")
    fits.at_most("plates.width", width, beams.depth - 2 * beams.flange_thickness, "the plates meet the flanges")
    fits.at_least("plates.width", width, rivets.width + rivets.head, "the widest row of rivets runs off the plates")
    fits.at_least("plates.length", length, pin.radius + rivets.length + rivets.head, "the rivets run off the plates")
    fits.at_most("plates.length", length, beams.length, "the plates are longer than the beams")


def _check_angles(angles: AnchorAngles, connection: RibConnection, fits: Fits) -> None:
    clear = connection.beams.length - max(connection.rib.start, connection.plate_length)
    fits.at_most("leg", angles.leg, clear / angles.count, "so many angles do not fit on the webs in the concrete")
