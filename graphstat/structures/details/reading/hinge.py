"""The Considère hinge, with its spirals and bars."""

import math
from itertools import combinations, product

from graphstat.structures.details.model.hinge import ConsidereHinge, RibBars, Spirals, ThroatBars
from graphstat.structures.details.reading.fits import Fits
from graphstat.structures.details.schema.hinge import ConsidereHingeTable, ThroatBarsTable

_GREATEST_ROTATION = 0.05  # radians
_MOST_TURNS = 200


def read_hinge(table: ConsidereHingeTable, fits: Fits) -> ConsidereHinge:
    throat = table.throat
    rotation = math.radians(table.rotation)
    if rotation > _GREATEST_ROTATION:
        raise fits.refusal("rotation", f'no concrete hinge turns so far; give at most "{_GREATEST_ROTATION} rad"')
    if table.modular_ratio < 1:
        raise fits.refusal("modular_ratio", "steel is stiffer than concrete; give at least 1")
    fits.under("throat").in_proportion(throat.model_dump(), beside=table.rib.depth)
    fits.under("rib").in_proportion({"width": table.rib.width}, beside=table.rib.depth)
    fits.less_than("throat.depth", throat.depth, table.rib.depth, "a throat is shallower than its rib")

    spirals = _spirals(table, fits)
    bars = [_bars(each, spirals, table, fits.under("bars", k)) for k, each in enumerate(table.bars)]
    _keep_apart(bars, fits)
    return ConsidereHinge(
        thrust=table.thrust,
        rotation=rotation,
        modulus=table.modulus,
        ratio=table.modular_ratio,
        width=throat.width,
        depth=throat.depth,
        length=throat.length,
        rib_width=table.rib.width,
        rib_depth=table.rib.depth,
        spirals=spirals,
        bars=tuple(bars),
        rib_bars=_rib_bars(table, fits.under("rib", "bars")),
        moment=table.moment,
        allowable=table.allowable,
    )


def _spirals(table: ConsidereHingeTable, fits: Fits) -> Spirals:
    given = table.spirals
    throat = table.throat
    own = fits.under("spirals")
    own.in_proportion(given.model_dump(exclude={"count"}), beside=throat.depth)
    spacing = given.spacing or given.diameter
    embedment = given.embedment or throat.length
    own.at_most("diameter", given.diameter, throat.depth, "the spirals are deeper than the throat")
    own.less_than("wire", given.wire, given.diameter / 4, "such a wire leaves no core")
    own.at_least("pitch", given.pitch, given.wire, "the turns run into one another")
    own.at_least(
        "pitch", given.pitch, (throat.length + 2 * embedment) / _MOST_TURNS, "these turns are too many to draw"
    )
    if given.count > 1:
        own.at_least("spacing", spacing, 2 * given.wire, "the spirals lie on one another")
    across = (given.count - 1) * spacing + given.diameter
    fits.at_least("throat.width", throat.width, across, "the spirals do not go into the throat")
    return Spirals(
        count=given.count,
        diameter=given.diameter,
        spacing=spacing,
        wire=given.wire,
        pitch=given.pitch,
        embedment=embedment,
    )


def _bars(table: ThroatBarsTable, spirals: Spirals, hinge: ConsidereHingeTable, fits: Fits) -> ThroatBars:
    if table.offset and table.count % 2:
        raise fits.refusal("count", "half lie above the axis and half below; give an even number")
    fits.in_proportion({"diameter": table.diameter}, beside=spirals.diameter)
    in_a_layer = table.count // 2 if table.offset else table.count
    spacing = table.pitch or spirals.count * spirals.spacing / in_a_layer
    bars = ThroatBars(table.size, table.count, table.offset or 0.0, spacing)

    core = spirals.radius - spirals.wire
    fits.at_most("diameter", table.diameter, core, "such a bar fills its spiral")
    if table.offset:
        fits.at_most("offset", table.offset, core - table.diameter / 2, "the bars lie outside the spirals")
        fits.at_least("offset", table.offset, table.diameter / 2, "the two layers run into one another")
    if in_a_layer > 1:
        key = "pitch" if table.pitch else "count"
        if spacing < table.diameter:
            raise fits.refusal(key, "the bars run into one another; give fewer, or a wider pitch")
        if 2 * bars.across[-1] + table.diameter > hinge.throat.width:
            raise fits.refusal(key, "the outer bars lie outside the throat; give fewer, or a closer pitch")
        # They are counted as a part of the core.
        past_the_last_centre = max(bars.across[-1] - spirals.places[-1], 0.0)
        if math.hypot(past_the_last_centre, bars.offset) > spirals.radius:
            raise fits.refusal(key, "the outer bars lie outside the spirals; give fewer, or a closer pitch")
    return bars


def _keep_apart(all_bars: list[ThroatBars], fits: Fits) -> None:
    for (_, first), (k, second) in combinations(enumerate(all_bars), 2):
        least = (first.size.diameter + second.size.diameter) / 2
        if any(math.dist(one, other) < least for one, other in product(first.places, second.places)):
            mend = "these bars run into those before them; give them another offset or pitch"
            raise fits.under("bars", k).refusal("offset", mend)


def _rib_bars(table: ConsidereHingeTable, fits: Fits) -> RibBars | None:
    given = table.rib.bars
    if given is None:
        return None
    gap = (table.rib.depth - table.throat.depth) / 2
    cover = given.cover_to_centres
    fits.at_least("cover_to_centres", cover, given.diameter / 2, "the bars stand out of the rib")
    fits.less_than("cover_to_centres", cover, gap / 3, "this leaves no room for a loop beside the throat")
    if 2 * cover + (given.count - 1) * 2 * given.diameter > table.rib.width:
        raise fits.refusal("count", "so many bars cannot lap side by side in the rib's width; give fewer")
    return RibBars(given.size, given.count, cover)
