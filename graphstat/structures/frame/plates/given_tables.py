"""Tables of whatever is given of a frame and cannot be read from its figure."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from graphstat.claims import given
from graphstat.notation import parted
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.model import RIGID, Frame
from graphstat.structures.frame.model.loads import JointLoad, MemberLoad, SpreadLoad
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.tables import LONG

_MOST_ROWS = 150
_SERIES = 8
_WAYS = {(0, -1): "down", (0, 1): "up", (1, 0): "to the right", (-1, 0): "to the left"}


def given_tables(frame: GivenFrame) -> list[Table]:
    """One that would be too long for the sheets is left to the problem file."""
    tables = []
    if not frame.dimensions.place_the_joints:
        tables.append(_joint_table(frame))
    if frame.stiffnesses.are_tabled:
        tables.append(_stiffness_table(frame))
    is_plain = frame.loads.are_all_lettered and frame.dimensions.place_the_loads
    if not is_plain or (frame.for_a_question and _has_inclined_loads(frame)):
        tables.append(load_table(frame))
    return [_or_a_note(table) for table in tables if table.rows]


def _has_inclined_loads(frame: GivenFrame) -> bool:
    """A student needs their exact parts or angles, which the figure rounds or leaves to be measured."""
    case = frame.case
    singles: list[JointLoad | MemberLoad] = [*case.on_joints, *case.on_members]
    bands = [load for load in case.along_members if not load.is_normal]
    return any(load.fx and load.fy for load in singles) or any(all(load.direction) for load in bands)


def _or_a_note(table: Table) -> Table:
    if len(table.rows) <= _MOST_ROWS:
        return replace(table, runs_on=len(table.rows) > LONG)
    return Table(table.name, table.title, notes=["There are too many to list; see the problem file."], given=True)


def _joint_table(given_frame: GivenFrame) -> Table:
    frame = given_frame.frame
    unit = given_frame.units.length
    rows = []
    for joint in frame.joints:
        place = frame.origin.placed(joint.x, joint.y)
        if given_frame.for_a_question:
            rows.append(Row([joint.name, *map(given_frame.words.amount, place)]))
        else:
            rows.append(Row([joint.name, *(given(part, extent=frame.size) for part in place)]))
    return Table("joints", "Joints", ["joint", f"x, {unit}", f"y, {unit}"], rows, given=True)


def _stiffness_table(given_frame: GivenFrame) -> Table:
    """Members that are alike share a row."""
    frame = given_frame.frame
    units = given_frame.units
    alike: dict[tuple[str, str], list[int]] = {}
    for k, member in enumerate(frame.members):
        bending = "rigid" if member.bending == RIGID else given_frame.words.amount(member.bending)
        axial = "rigid" if member.axial == RIGID else given_frame.words.amount(member.axial)
        alike.setdefault(("" if member.is_bar else bending, axial), []).append(k)
    rows = [Row([_some(list(_in_series(frame, members))), *stiffnesses]) for stiffnesses, members in alike.items()]
    bending_head = f"EI\n{units.moment}²" if frame.has_stiffness else "EI\nrelative"
    return Table("stiffnesses", "Stiffnesses", ["members", bending_head, f"EA\n{units.force}"], rows, given=True)


def _in_series(frame: Frame, members: Sequence[int]) -> Iterator[str]:
    """Their names. Many that follow one another in the file are given by the first two and the last."""
    for _, series in groupby(enumerate(members), key=lambda pair: pair[1] - pair[0]):
        names = [frame.members[member].name for _, member in series]
        yield from names if len(names) < _SERIES else [names[0], f"{names[1]} … {names[-1]}"]


def _some(names: Sequence[str], most: int = 40) -> str:
    """Names in a row, cut short if there are too many."""
    if len(names) <= most:
        return ", ".join(names)
    return f"{', '.join(names[:4])} and {given(len(names) - 4, figures=9)} more"


def load_table(frame: GivenFrame) -> Table:
    """Places that have the same load share a row."""
    alike: dict[str, list[str]] = {}
    for place, load in _loads_in_words(frame):
        alike.setdefault(load, []).append(place)
    rows = [Row([f"{load}: {_some(places)}"]) for load, places in alike.items()]
    notes = []
    if frame.case.on_members or any(_is_partial(frame, load) for load in frame.case.along_members):
        notes.append(f"Distances are in {frame.units.length}, along a member from its first joint.")
    return Table("loads", "Loads", [""], rows, notes, given=True)


def _loads_in_words(given_frame: GivenFrame) -> Iterator[tuple[str, str]]:
    """The place of each, and what it is."""
    frame, case, words = given_frame.frame, given_frame.case, given_frame.words
    for on_joint in case.on_joints:
        yield frame.joints[on_joint.joint].name, _point_load(given_frame, on_joint)
    for load in case.on_members:
        yield f"{frame.members[load.member].name} at {words.amount(load.at)}", _point_load(given_frame, load)
    for spread in case.along_members:
        place = frame.members[spread.member].name
        if _is_partial(given_frame, spread):
            place = f"{place} from {words.amount(spread.start)} to {words.amount(spread.end)}"
        yield place, _spread_load(given_frame, spread)
    for strain, members in given_frame.loads.strained.items():
        phrases = words.strain(strain)
        if strain.gradient:
            phrases.append("warmer on its right" if strain.gradient > 0 else "warmer on its left")
        yield from ((frame.members[member].name, parted(phrases)) for member in members)


def _is_partial(frame: GivenFrame, load: SpreadLoad) -> bool:
    return not math.isclose(load.end - load.start, frame.frame.lengths[load.member])


def _point_load(frame: GivenFrame, load: JointLoad | MemberLoad) -> str:
    units = frame.units
    senses = [
        (load.fx, units.force, "to the right", "to the left"),
        (load.fy, units.force, "up", "down"),
        (load.m, units.moment, "anticlockwise", "clockwise"),
    ]
    parts = []
    for size, unit, positive, negative in senses:
        if size:
            sense = positive if size > 0 else negative
            parts.append(f"{frame.words.amount(abs(size), unit)} {sense}")
    return parted(parts) or "nothing"


def _spread_load(frame: GivenFrame, load: SpreadLoad) -> str:
    words = frame.words
    intensity = words.amount(load.last, f"{frame.units.force}/{frame.units.length}")
    if load.first != load.last:
        intensity = f"{words.amount(load.first)} to {intensity}"
    if not math.isclose(load.share, 1):
        intensity = f"{intensity} of {load.per}"
    dx, dy = load.direction
    if load.is_normal:
        return f"{intensity} square to it, towards its right"
    for way, name in _WAYS.items():
        if math.dist(way, load.direction) < 1e-9:
            return f"{intensity} {name}"
    return f"{intensity} at {words.amount(round(math.degrees(math.atan2(dy, dx)), 9))}°"
