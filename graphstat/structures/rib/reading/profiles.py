"""The keys that say how the section varies along a rib: by a law, by depths, or by members."""

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.reading.member_sections import inertia_and_area
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import WeightTable
from graphstat.structures.rib.model.profiles import Profile, ProfileByDepths, ProfileByLaw, ProfileByMembers, RibSection
from graphstat.structures.rib.reading.places import position_of
from graphstat.structures.rib.reading.points import begins_at_crown
from graphstat.structures.rib.reading.weights import tabled_depths
from graphstat.structures.rib.schema import RibTable, SectionTable


def read_profile(table: RibTable, key: Key, axis: Axis, weights: WeightTable | None) -> Profile:
    _check_law(table, key, axis)
    if table.sections is not None:
        return _by_members(table, table.sections, key, axis)

    given = table.section
    if given is not None and given.depths is not None:
        return _by_depths(table, given, (*key, "section", "depths"), axis)
    if weights is not None and tabled_depths(table):
        return _by_tabled_depths(table, weights)
    section = RibSection() if given is None else _section(given, (*key, "section"))
    return ProfileByLaw(section, law=table.inertia, n=table.n or 1.0)


def _check_law(table: RibTable, key: Key, axis: Axis) -> None:
    if (table.n is not None) != (table.inertia == "taleb"):
        mend = 'n = Ic / (Is cos φs) goes with inertia = "taleb"; give both or neither'
        raise Refusal((*key, "n"), mend)
    if table.inertia == "constant":
        return
    key = (*key, "inertia")
    if table.sections is not None or (table.section and table.section.depths is not None):
        raise Refusal(key, "the sections already say how the rib varies; leave this out")
    middles = (axis.knots[:-1] + axis.knots[1:]) / 2
    cosines, _ = axis.tangents(middles).T
    if np.any(np.abs(cosines) < 1e-6):
        raise Refusal(key, "this law would make a vertical leg rigid; give sections, or depths")


def _section(given: SectionTable, key: Key) -> RibSection:
    inertia, area = inertia_and_area(given, key)
    return RibSection(inertia=inertia, area=area, width=given.width, depth=given.depth)


def _by_members(table: RibTable, given: list[SectionTable], key: Key, axis: Axis) -> Profile:
    key = (*key, "sections")
    if table.section is not None:
        raise Refusal(key, "section already serves every member; give one or the other")
    if table.points is None or table.smooth:
        raise Refusal(key, "these go with straight members, given by points; use section.depths")

    members = [_section(each, (*key, k)) for k, each in enumerate(given)]
    if begins_at_crown(table):
        members.reverse()
    if table.symmetric:
        members += members[::-1]
    first_x, _ = table.points[0]
    last_x, _ = table.points[-1]
    if first_x > last_x:  # listed from B
        members.reverse()
    if len(members) != len(axis.joints) + 1:
        raise Refusal(key, f"give one section for each of the {len(table.points) - 1} members")
    for k, each in enumerate(given):
        if each.depths is not None or each.model_fields_set != given[0].model_fields_set:
            mend = "give every member by the same keys: width and depth, or I and A"
            raise Refusal((*key, k), mend)
    return ProfileByMembers(members[0], tuple(members))


def _by_depths(table: RibTable, given: SectionTable, key: Key, axis: Axis) -> Profile:
    assert given.depths is not None
    width = given.width
    if width is None or given.depth or given.inertia or given.area:
        mend = "depths go with a width alone; add the width, and leave out depth, I and A"
        raise Refusal(key, mend)

    positions = [position_of(axis, each.at, (*key, k, "at")) for k, each in enumerate(given.depths)]
    for k, position in enumerate(positions):
        if table.symmetric and position > 0.5 + SAME_PLACE:
            raise Refusal((*key, k, "at"), "a symmetric rib is given by its left half; leave this out")
        if any(abs(position - earlier) < SAME_PLACE for earlier in positions[:k]):
            raise Refusal((*key, k, "at"), "this place already has a depth; on a leg, give [x, y]")

    rows = [(position, each.depth) for position, each in zip(positions, given.depths, strict=True)]
    if table.symmetric:
        rows += [(1 - position, depth) for position, depth in rows]
    places, depths = np.array(sorted(rows)).T
    unit_deep = RibSection(inertia=width / 12, area=width, width=width, depth=1.0)
    return ProfileByDepths(unit_deep, places, depths)


def _by_tabled_depths(table: RibTable, weights: WeightTable) -> Profile:
    """The depths in a table of weights give only the outline of the ring."""
    depths = tabled_depths(table)
    mirrored = len(weights.positions) - len(depths)
    depths += reversed(depths[:mirrored])
    return ProfileByDepths(RibSection(depth=1.0), weights.positions, np.array(depths))
