"""From the keys to a member. A refusal names the key, and says how to mend it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from graphstat.model.origin import Origin
from graphstat.model.problem import Units
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.concrete.model import (
    BEAM_SECTIONS,
    STEM_SECTIONS,
    Continuity,
    DistributionBars,
    EndOfMember,
    Face,
    Flange,
    MainBars,
    Member,
    Stirrups,
    Upright,
    WorkingStresses,
    customary,
)
from graphstat.structures.concrete.schema import (
    BeamBarsTable,
    BeamReinforcementTable,
    MemberTable,
    StemBarsTable,
    StemReinforcementTable,
    WorkingStressesTable,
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
_USUAL_ANCHORAGE = 40.0  # diameters
_MOST_ACROSS = 200  # bars of a strip that one section may show
_MOST_DISTRIBUTION = 1000


def read_beam_member(
    table: BeamReinforcementTable,
    units: Units,
    *,
    length: float,
    supports: Mapping[float, str],
    built_in: Sequence[float],
    sections: Mapping[str, float],
    origin: Origin,
) -> Member:
    """`supports` are named by their x, and those at `built_in` are fixed."""
    _refuse_what_is_not_for_its_type(table)
    if table.depth > length:
        mend = 'the member would be deeper than it is long; give the size with its unit, like "600 mm"'
        raise Refusal((*BEAM, "depth"), mend)
    support_width = table.support_width or max(table.depth / 2, customary(units, inches=12, mm=300))
    continuity = _continuity(table, is_simple=set(supports) == {0.0, length} and not built_in)

    def end(x: float) -> EndOfMember:
        if x in built_in or (continuity and continuity.hogging):
            return EndOfMember("built-in")
        return EndOfMember("bearing", support_width / 2) if x in supports else EndOfMember("free")

    allowable = table.allowable
    member = Member(
        key=BEAM,
        kind=table.type,
        units=units,
        length=length,
        width=table.width,
        depths=(table.depth, table.depth),
        cover=table.cover,
        ratio=_ratio(table, BEAM),
        allowable=replace(
            _stresses(allowable, BEAM),
            web=allowable.shear_with_stirrups,
            stirrups=allowable.stirrups or allowable.steel,
        ),
        bars=_beam_bars(table, units),
        ends=(end(0.0), end(length)),
        supports=supports,
        anchorage=_anchorage(table, allowable, BEAM),
        breadth=_breadth(table, units) if table.type == "slab" else table.width,
        support_width=support_width,
        sections=sections,
        lever_arm=_lever_arm(table, BEAM),
        flange=_flange(table),
        stirrups=_stirrups(table, units),
        distribution=_distribution(table, BEAM, units, length),
        continuity=continuity,
        origin=origin,
    )
    _check_fit(member)
    return member


def read_stem_member(
    table: StemReinforcementTable,
    units: Units,
    *,
    upright: Upright,
    height: float,
    depths: tuple[float, float],
    width: float,
    footing: float,
    origin: Origin,
) -> Member:
    """`depths` are the stem's thickness at its foot and at its top, and `footing` is the depth of that."""
    back = _lifts(table.back, units)
    front = _stem_bars(table.front, (*STEM, "front"), units) if table.front else _unstated(back[0], (*STEM, "front"))
    sections = {}
    for name, level in table.sections.items():
        refuse_reserved(name, (*STEM, "sections", name), in_a_stem=True)
        if not upright.foot <= level < upright.foot + height:
            foot, top = number(upright.foot), number(upright.foot + height)
            mend = f"give a level from the foot of the stem, {foot}, to below its top, {top}"
            raise Refusal((*STEM, "sections", name), mend)
        sections[name] = level - upright.foot

    member = Member(
        key=STEM,
        kind="stem",
        units=units,
        length=height,
        width=width,
        depths=depths,
        cover=table.cover,
        ratio=_ratio(table, STEM),
        allowable=_stresses(table.allowable, STEM),
        bars={"bottom": [front], "top": back},
        ends=(EndOfMember("footing", footing), EndOfMember("free")),
        supports={0.0: "the foot"},
        anchorage=_anchorage(table, table.allowable, STEM),
        breadth=_breadth(table, units),
        sections=sections,
        lever_arm=_lever_arm(table, STEM),
        distribution=_distribution(table, STEM, units, height),
        upright=upright,
        origin=origin,
    )
    _check_fit(member)
    check_depth((*STEM, "cover"), depth=footing, needed=2 * table.cover + back[0].size.diameter, units=units)
    return member


def refuse_reserved(name: str, key: Key, *, in_a_stem: bool = False) -> None:
    """The name of a further section may not be that of a governing one."""
    if name in (STEM_SECTIONS if in_a_stem else BEAM_SECTIONS).values():
        raise Refusal(key, "the report uses this name for the section with the greatest moment; choose another")


def _refuse_what_is_not_for_its_type(table: BeamReinforcementTable) -> None:
    if table.type == "slab":
        keys, keys_of_bars = ["flange", "stirrups"], ["count", "through", "row_pitch"]
        mend = 'this is for a beam; leave it out, or leave out type = "slab"'
    else:
        keys, keys_of_bars = ["distribution", "breadth"], ["pitch"]
        mend = 'this is for a slab; leave it out, or add type = "slab"'
    for name in keys:
        if getattr(table, name) is not None:
            raise Refusal((*BEAM, name), mend)
    for face, bars in (("bottom", table.bottom), ("top", table.top)):
        for name in keys_of_bars:
            if getattr(bars, name, None) is not None:
                raise Refusal((*BEAM, face, name), mend)


def _size(table: BarSizeTable, key: Key, units: Units) -> BarSize:
    check_size((*key, "diameter"), table.size, units=units)
    return table.size


def _beam_bars(table: BeamReinforcementTable, units: Units) -> dict[Face, list[MainBars]]:
    if table.top and table.top.curtail == "bend":
        raise Refusal((*BEAM, "top", "curtail"), 'only the bottom bars are bent; give "cut" or "none"')
    bottom = _face_bars(table.bottom, (*BEAM, "bottom"), units) if table.bottom else None
    top = _face_bars(table.top, (*BEAM, "top"), units) if table.top else None
    stated = bottom or top
    if stated is None:
        raise Refusal((*BEAM, "bottom"), 'the size of the bars is needed; add it, like { diameter = "20 mm" }')
    return {
        "bottom": [bottom or _unstated(stated, (*BEAM, "bottom"))],
        "top": [top or _unstated(stated, (*BEAM, "top"))],
    }


def _face_bars(table: BeamBarsTable, key: tuple[str, ...], units: Units) -> MainBars:
    size = _size(table, key, units)
    if table.through and table.count and table.through > table.count:
        raise Refusal((*key, "through"), f"there are only {table.count} bars; give no more than that")
    if table.row_pitch:
        check_pitch((*key, "row_pitch"), size, table.row_pitch, units=units)
    return MainBars(key, size, table.count, table.pitch, table.through, table.curtail, table.row_pitch)


def _unstated(like: MainBars, key: tuple[str, ...]) -> MainBars:
    return MainBars(key, like.size, stated=False)


def _stem_bars(table: StemBarsTable, key: tuple[str | int, ...], units: Units) -> MainBars:
    return MainBars(key, _size(table, key, units), pitch=table.pitch, curtail=table.curtail)


def _lifts(tables: Sequence[StemBarsTable], units: Units) -> list[MainBars]:
    if len(tables) == 1:
        return [_stem_bars(tables[0], (*STEM, "back"), units)]
    lifts = [_stem_bars(table, (*STEM, "back", k), units) for k, table in enumerate(tables)]
    heavier = float("inf")
    for lift in lifts:
        if lift.pitch is None:
            raise Refusal((*lift.key, "pitch"), "each of several lifts needs its pitch; add it, or give one size only")
        if lift.size.area / lift.pitch >= heavier:
            raise Refusal(lift.key, "this has no less steel than the lift before it; list the lifts from the foot up")
        heavier = lift.size.area / lift.pitch
    return lifts


def _stresses(table: WorkingStressesTable, key: Key) -> WorkingStresses:
    if not 2 <= table.steel / table.concrete <= 200:
        mend = 'steel takes from 2 to 200 times the stress of concrete; give both with their units, like "140 MPa"'
        raise Refusal((*key, "allowable", "steel"), mend)
    return WorkingStresses(table.concrete, table.steel, stirrups=table.steel, shear=table.shear, bond=table.bond)


def _ratio(table: MemberTable, key: Key) -> float:
    if not 1 <= table.modular_ratio <= 100:
        raise Refusal((*key, "modular_ratio"), "give the modulus of the steel over that of the concrete, such as 15")
    return table.modular_ratio


def _lever_arm(table: MemberTable, key: Key) -> float | None:
    if table.lever_arm is not None and not 0.6 <= table.lever_arm <= 1:
        raise Refusal((*key, "lever_arm"), 'give a share of the effective depth, from 0.6 to 1, such as "7/8"')
    return table.lever_arm


def _anchorage(table: MemberTable, allowable: WorkingStressesTable, key: Key) -> float:
    """A bar's force is its stress times its area. Bond gathers that over its perimeter, which is 4 areas ÷ diameter."""
    if table.anchorage is not None:
        if not 5 <= table.anchorage <= 200:
            raise Refusal((*key, "anchorage"), "give a number of diameters, from 5 to 200, such as 40")
        return table.anchorage
    if allowable.bond is None:
        return _USUAL_ANCHORAGE
    diameters = allowable.steel / (4 * allowable.bond)
    if diameters > 200:
        mend = 'a bar would need over 200 diameters of anchorage; give the stress with its unit, like "1 MPa"'
        raise Refusal((*key, "allowable", "bond"), mend)
    return diameters


def _breadth(table: MemberTable, units: Units) -> float:
    return table.breadth or customary(units, inches=36, mm=1000)


def _flange(table: BeamReinforcementTable) -> Flange | None:
    if table.flange is None:
        return None
    if not table.width < table.flange.width <= 50 * table.width:
        mend = "a flange is wider than its web, up to 50 times; give its whole width, with its unit"
        raise Refusal((*BEAM, "flange", "width"), mend)
    if table.flange.depth >= table.depth:
        raise Refusal((*BEAM, "flange", "depth"), "this leaves no web; give less than the depth of the beam")
    return Flange(table.flange.width, table.flange.depth)


def _stirrups(table: BeamReinforcementTable, units: Units) -> Stirrups | None:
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


def _distribution(table: MemberTable, key: Key, units: Units, length: float) -> DistributionBars | None:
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


def _continuity(table: BeamReinforcementTable, *, is_simple: bool) -> Continuity | None:
    if table.continuity is None:
        return None
    key = (*BEAM, "continuity")
    if not is_simple:
        mend = "coefficients are for one simple span; leave this out, and the beam's own moments are used"
        raise Refusal(key, mend)
    for name, share in table.continuity:
        if not 0 <= share <= 1:
            raise Refusal((*key, name), 'give a share of the simple span\'s moment, from 0 to 1, such as "2/3"')
    return Continuity(table.continuity.sagging, table.continuity.hogging)


def _check_fit(member: Member) -> None:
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
