"""A beam, a slab or a stem from its keys. A refusal names the key, and says how to mend it."""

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
    EndOfMember,
    Flange,
    Member,
    StemPlace,
    WorkingStresses,
    customary,
)
from graphstat.structures.concrete.reading.bars import (
    BEAM,
    STEM,
    check_fit,
    read_beam_bars,
    read_distribution,
    read_lifts,
    read_stem_bars,
    read_stirrups,
    unstated_bars,
)
from graphstat.structures.concrete.schema import (
    BeamReinforcementTable,
    MemberTable,
    StemReinforcementTable,
    WorkingStressesTable,
)
from graphstat.structures.reinforcement import check_depth
from graphstat.structures.reinforcement.model import usual_stock

_USUAL_ANCHORAGE = 40.0  # diameters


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
        bars=read_beam_bars(table, units),
        ends=(end(0.0), end(length)),
        supports=supports,
        anchorage=_anchorage(table, allowable, BEAM),
        stock=table.stock or usual_stock(units),
        breadth=_breadth(table, units) if table.type == "slab" else table.width,
        support_width=support_width,
        fixed=built_in,
        sections=sections,
        lever_arm=_lever_arm(table, BEAM),
        flange=_flange(table),
        stirrups=read_stirrups(table, units),
        distribution=read_distribution(table, BEAM, units, length),
        continuity=continuity,
        origin=origin,
    )
    check_fit(member)
    return member


def read_stem_member(
    table: StemReinforcementTable,
    units: Units,
    *,
    stem: StemPlace,
    height: float,
    depths: tuple[float, float],
    width: float,
    footing: float,
    origin: Origin,
) -> Member:
    """`depths` are the stem's thickness at its foot and at its top, and `footing` is the depth of that."""
    back = read_lifts(table.back, units)
    if table.front:
        front = read_stem_bars(table.front, (*STEM, "front"), units)
    else:
        front = unstated_bars(back[0], (*STEM, "front"))
    sections = _stem_sections(table.sections, foot=stem.foot, top=stem.foot + height)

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
        stock=table.stock or usual_stock(units),
        breadth=_breadth(table, units),
        sections=sections,
        lever_arm=_lever_arm(table, STEM),
        distribution=read_distribution(table, STEM, units, height),
        stem=stem,
        origin=origin,
    )
    check_fit(member)
    check_depth((*STEM, "cover"), depth=footing, needed=2 * table.cover + back[0].size.diameter, units=units)
    return member


def _stem_sections(levels: Mapping[str, float], *, foot: float, top: float) -> dict[str, float]:
    """The height of each above the foot."""
    for name, level in levels.items():
        key = (*STEM, "sections", name)
        refuse_reserved(name, key, in_a_stem=True)
        if not foot <= level < top:
            mend = f"give a level from the foot of the stem, {number(foot)}, to below its top, {number(top)}"
            raise Refusal(key, mend)
    return {name: level - foot for name, level in levels.items()}


def refuse_reserved(name: str, key: Key, *, in_a_stem: bool = False) -> None:
    """The name of a further section may not be that of a governing one."""
    if name in (STEM_SECTIONS if in_a_stem else BEAM_SECTIONS).values():
        raise Refusal(key, "the report uses this name for the section with the greatest moment; choose another")


def _refuse_what_is_not_for_its_type(table: BeamReinforcementTable) -> None:
    if table.type == "slab":
        keys = ["flange", "stirrups"]
        keys_of_bars = ["count", "through", "row_pitch"]
        mend = 'this is for a beam; leave it out, or leave out type = "slab"'
    else:
        keys = ["distribution", "breadth"]
        keys_of_bars = ["pitch"]
        mend = 'this is for a slab; leave it out, or add type = "slab"'
    for name in keys:
        if getattr(table, name) is not None:
            raise Refusal((*BEAM, name), mend)
    for face, bars in (("bottom", table.bottom), ("top", table.top)):
        for name in keys_of_bars:
            if getattr(bars, name, None) is not None:
                raise Refusal((*BEAM, face, name), mend)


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
