"""The bars that a member's keys give, and whether they can fit in it."""

from collections.abc import Sequence

from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.concrete.model import (
    DistributionBars,
    Face,
    MainBars,
    Member,
    Stirrups,
    customary,
)
from graphstat.structures.concrete.schema import (
    BeamBarsTable,
    BeamReinforcementTable,
    MemberTable,
    StemBarsTable,
)
from graphstat.structures.reinforcement import (
    BarSize,
    BarSizeTable,
    check_depth,
    check_layer,
    check_pitch,
    check_size,
    clear_spacing,
    in_fine_units,
)

BEAM = ("beam", "reinforcement")
STEM = ("wall", "reinforcement")
_FOR_HOOKS = 60  # diameters, with some to spare
_MOST_ACROSS = 200  # bars of a strip that one section may show
_MOST_DISTRIBUTION = 1000


def _size(table: BarSizeTable, key: Key, units: Units) -> BarSize:
    check_size((*key, "diameter"), table.size, units=units)
    return table.size


def read_beam_bars(table: BeamReinforcementTable, units: Units) -> dict[Face, list[MainBars]]:
    if table.top and table.top.curtail == "bend":
        raise Refusal((*BEAM, "top", "curtail"), 'only the bottom bars are bent; give "cut" or "none"')
    bottom = _face_bars(table.bottom, (*BEAM, "bottom"), units) if table.bottom else None
    top = _face_bars(table.top, (*BEAM, "top"), units) if table.top else None
    stated = bottom or top
    if stated is None:
        raise Refusal((*BEAM, "bottom"), 'the size of the bars is needed; add it, like { diameter = "20 mm" }')
    return {
        "bottom": [bottom or unstated_bars(stated, (*BEAM, "bottom"))],
        "top": [top or unstated_bars(stated, (*BEAM, "top"))],
    }


def _face_bars(table: BeamBarsTable, key: tuple[str, ...], units: Units) -> MainBars:
    size = _size(table, key, units)
    if table.through and table.count and table.through > table.count:
        raise Refusal((*key, "through"), f"there are only {table.count} bars; give no more than that")
    if table.row_pitch:
        check_pitch((*key, "row_pitch"), size, table.row_pitch, units=units)
    if table.bend_within and table.curtail != "bend":
        raise Refusal((*key, "bend_within"), 'no bars are bent here; add curtail = "bend", or leave this out')
    return MainBars(
        key,
        size,
        count=table.count,
        pitch=table.pitch,
        through=table.through,
        curtail=table.curtail,
        row_pitch=table.row_pitch,
        bend_within=table.bend_within,
    )


def unstated_bars(like: MainBars, key: tuple[str, ...]) -> MainBars:
    return MainBars(key, like.size, stated=False)


def read_stem_bars(table: StemBarsTable, key: tuple[str | int, ...], units: Units) -> MainBars:
    return MainBars(key, _size(table, key, units), pitch=table.pitch, curtail=table.curtail)


def read_lifts(tables: Sequence[StemBarsTable], units: Units) -> list[MainBars]:
    if len(tables) == 1:
        return [read_stem_bars(tables[0], (*STEM, "back"), units)]
    lifts = [read_stem_bars(table, (*STEM, "back", k), units) for k, table in enumerate(tables)]
    heavier = float("inf")
    for lift in lifts:
        if lift.pitch is None:
            raise Refusal((*lift.key, "pitch"), "each of several lifts needs its pitch; add it, or give one size only")
        if lift.size.area / lift.pitch >= heavier:
            raise Refusal(lift.key, "this has no less steel than the lift before it; list the lifts from the foot up")
        heavier = lift.size.area / lift.pitch
    return lifts


def read_stirrups(table: BeamReinforcementTable, units: Units) -> Stirrups | None:
    stirrups = table.stirrups
    if stirrups is None:
        return None
    key = (*BEAM, "stirrups")
    size = _size(stirrups, key, units)
    if table.allowable.shear is None and not stirrups.take_all:
        mend = "the stirrups take what the concrete cannot; add this, or give the stirrups take_all = true"
        raise Refusal((*BEAM, "allowable", "shear"), mend)
    if stirrups.greatest_pitch:
        check_pitch((*key, "greatest_pitch"), size, stirrups.greatest_pitch, units=units)
    if stirrups.legs > 2:
        check_layer((*key, "legs"), size, stirrups.legs, width=table.width, cover=table.cover, units=units)
    return Stirrups(size, stirrups.legs, stirrups.greatest_pitch, stirrups.take_all)


def read_distribution(table: MemberTable, key: Key, units: Units, length: float) -> DistributionBars | None:
    if table.distribution is None:
        return None
    key = (*key, "distribution")
    size = _size(table.distribution, key, units)
    pitch = table.distribution.pitch
    check_pitch((*key, "pitch"), size, pitch, units=units)
    if not 1 <= length / pitch <= _MOST_DISTRIBUTION:
        mend = f"the member must hold from 1 to {_MOST_DISTRIBUTION:,} of these; give the pitch with its unit"
        raise Refusal((*key, "pitch"), mend)
    return DistributionBars(size, pitch)


def check_fit(member: Member) -> None:
    """What can be told before the bars are counted."""
    units = member.units
    for bars in (each for lifts in member.bars.values() for each in lifts):
        stirrup = member.link.diameter if member.link else 0.0
        one_row = 2 * (member.cover + stirrup) + bars.size.diameter
        check_depth((*member.key, "cover"), depth=min(member.depths), needed=one_row, units=units)
        if not member.is_strip and bars.stated:
            side_by_side = min(bars.count or 2, 2)
            key = (*bars.key, "diameter")
            check_layer(
                key, bars.size, side_by_side, width=member.width, cover=member.cover, units=units, link=member.link
            )
        if member.is_strip:
            _check_strip(member, bars)
        shortest = (3 * member.anchorage + _FOR_HOOKS) * bars.size.diameter
        if member.stock < shortest:
            mend = f"bars so short would be all laps and hooks; give {amount(shortest, units.length)} or more"
            raise Refusal((*member.key, "stock"), mend)


def _check_strip(member: Member, bars: MainBars) -> None:
    units = member.units
    if bars.pitch:
        check_pitch((*bars.key, "pitch"), bars.size, bars.pitch, units=units)
        if bars.pitch > member.breadth:
            breadth = in_fine_units(member.breadth, units)
            mend = f"this is more than the {breadth} that is drawn; give the pitch with its unit, or a greater breadth"
            raise Refusal((*bars.key, "pitch"), mend)
    closest = bars.pitch or bars.size.diameter + clear_spacing(bars.size, units)
    if member.breadth > _MOST_ACROSS * closest:
        widest = in_fine_units(_MOST_ACROSS * closest, units)
        raise Refusal((*member.key, "breadth"), f"a section can show {_MOST_ACROSS} bars; give no more than {widest}")
    if member.breadth < customary(units, inches=12, mm=300):
        raise Refusal((*member.key, "breadth"), "this is too little to show the bars; give a foot or 300 mm at least")
