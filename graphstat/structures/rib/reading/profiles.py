"""The keys that give a rib its stiffness: a section and its law, depths, members, or a table of weights."""

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.model.quadrature import Array
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import WeightTable
from graphstat.structures.rib.model.profiles import Profile, ProfileByDepths, ProfileByLaw, ProfileByMembers, RibSection
from graphstat.structures.rib.reading.places import position_of
from graphstat.structures.rib.schema import RibTable, SectionTable


def read_section(given: SectionTable, key: Key) -> RibSection:
    if given.width is not None and given.depth is not None:
        inertia, area = given.width * given.depth**3 / 12, given.width * given.depth
        return RibSection(given.inertia or inertia, given.area or area, given.width, given.depth)
    if given.inertia is None:
        raise Refusal(key, "give both width and depth, or I (and A, to count rib shortening)")
    return RibSection(given.inertia, given.area, given.width, given.depth)


def read_profile(table: RibTable, key: Key, axis: Axis, weights: WeightTable | None) -> Profile:
    given = table.section
    if (table.n is None) == (table.inertia == "taleb"):
        raise Refusal((*key, "n"), 'n = Ic / (Is cos φs) goes with inertia = "taleb"; give both or neither')
    varies = table.sections is not None or (given is not None and given.depths is not None)
    if table.inertia != "constant":
        if varies:
            raise Refusal((*key, "inertia"), "the sections already say how the rib varies; leave this out")
        if np.any(np.abs(axis.tangents((axis.knots[:-1] + axis.knots[1:]) / 2)[:, 0]) < 1e-6):
            raise Refusal((*key, "inertia"), "this law would make an upright leg rigid; give sections, or depths")
    if table.sections is not None:
        return _members(table, table.sections, key, axis)
    if given is None:
        drawn = [row[3] for row in table.weights or [] if len(row) == 4]
        if drawn and weights is not None:
            places = weights.positions
            return ProfileByDepths(
                RibSection(depth=1.0),
                places,
                np.array(drawn + drawn[::-1][len(drawn) * 2 - len(places) :] * table.symmetric),
            )
        return ProfileByLaw(RibSection(), table.inertia, table.n or 1.0)
    if given.depths is None:
        return ProfileByLaw(read_section(given, (*key, "section")), table.inertia, table.n or 1.0)
    return _depths(table, given, (*key, "section"), axis)


def _members(table: RibTable, given: list[SectionTable], key: Key, axis: Axis) -> Profile:
    if table.section is not None:
        raise Refusal((*key, "sections"), "section already serves every member; give one or the other")
    if table.points is None or table.smooth:
        raise Refusal((*key, "sections"), "these go with straight members, given by points; use section.depths")
    members = [read_section(each, (*key, "sections", k)) for k, each in enumerate(given)]
    members += members[::-1] * table.symmetric
    if table.points[0][0] > table.points[-1][0]:
        members.reverse()
    if len(members) != len(axis.joints) + 1:
        raise Refusal((*key, "sections"), f"give one section for each of the {len(table.points) - 1} members")
    for k, each in enumerate(given):
        if each.depths is not None or each.model_fields_set != given[0].model_fields_set:
            raise Refusal((*key, "sections", k), "give every member by the same keys: width and depth, or I and A")
    return ProfileByMembers(members[0], tuple(members))


def _depths(table: RibTable, given: SectionTable, key: Key, axis: Axis) -> Profile:
    assert given.depths is not None
    if given.width is None or given.depth or given.inertia or given.area:
        raise Refusal((*key, "depths"), "depths go with a width alone; add the width, and leave out depth, I and A")
    rows = [(position_of(axis, each.at, (*key, "depths", k, "at")), each.depth) for k, each in enumerate(given.depths)]
    for k, (position, _) in enumerate(rows):
        if table.symmetric and position > 0.5 + SAME_PLACE:
            raise Refusal((*key, "depths", k, "at"), "a symmetric rib is given by its left half; leave this out")
        if any(abs(position - earlier) < SAME_PLACE for earlier, _ in rows[:k]):
            raise Refusal((*key, "depths", k, "at"), "this place already has a depth; on a leg, give [x, y]")
    places, depths = np.array(sorted(rows + [(1 - t, depth) for t, depth in rows if table.symmetric])).T
    return ProfileByDepths(RibSection(given.width / 12, given.width, given.width, 1.0), places, depths)


def weight_rows(table: RibTable, span: float) -> Array:
    """Rows (x, y, ds/I) from A to B. In a symmetric table, a weight at midspan stands once."""
    rows = np.array([row[:3] for row in table.weights or []])
    if not table.symmetric:
        return rows
    return np.vstack([rows, (rows[::-1] * [-1, 1, 1] + [span, 0, 0])[int(abs(2 * rows[-1, 0] - span) < 1e-9 * span) :]])


def read_weights(table: RibTable, key: Key, axis: Axis) -> WeightTable | None:
    if table.weights is None:
        return None
    for name in {"divisions", "division"} & table.model_fields_set:
        raise Refusal((*key, name), "the table of weights already divides the rib; leave this out")
    if len({len(row) for row in table.weights}) > 1:
        raise Refusal((*key, "weights"), "give the depth in every row, or in none")
    if table.section is not None and len(table.weights[0]) == 4:
        raise Refusal((*key, "weights"), "the section already gives the depth; give [x, y, ds/I] alone")
    rows, last = weight_rows(table, axis.span), len(table.weights) - 1
    positions = np.array(
        [position_of(axis, (x, y), (*key, "weights", min(k, last))) for k, (x, y, _) in enumerate(rows.tolist())]
    )
    if len(astray := np.flatnonzero(np.diff(positions) < 1e-6)):
        half = " as far as midspan" * table.symmetric
        raise Refusal((*key, "weights", min(int(astray[0]) + 1, last)), f"list the weights in order from A{half}")
    spread = np.linalg.svd((rows[:, :2] - rows[:, :2].mean(axis=0)) / axis.size, compute_uv=False)
    if len(rows) < 3 or spread[-1] < 1e-5:
        raise Refusal((*key, "weights"), "weights in one line cannot stand for a rib; give at least three, not in line")
    return WeightTable(positions, rows[:, :2], rows[:, 2])
