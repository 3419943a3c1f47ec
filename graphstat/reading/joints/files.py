"""Joints and members from a spreadsheet, or from a drawing."""

import math
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from itertools import count
from typing import TYPE_CHECKING, Any

import numpy as np

from graphstat.errors import ProblemError
from graphstat.model.units import Kind
from graphstat.reading.file_keys import MemberList, NamedFile, names_a_file
from graphstat.reading.included.points import COORDINATES, in_one_plane
from graphstat.reading.messages import SourcedList, SourcedText
from graphstat.reading.quantities import read_amount
from graphstat.reading.spreadsheets import read_spreadsheet
from graphstat.reading.spreadsheets.headings import Headings, find_table
from graphstat.reading.spreadsheets.records import Record, Summing, records

if TYPE_CHECKING:
    from graphstat.reading.drawings.layers import Linework
    from graphstat.reading.drawings.networks import Network

_JOINT_SHEETS = ("joints", "nodes")
_JOINTS = Headings(
    {"joint": ("name", "node", "id", "point", "no", "no.", "#", "label"), **COORDINATES, "support": ()},
    like=("joint", "x", "y"),
    words=("joint", "support"),
)
_ENDS = {
    "from": ("start", "i", "joint i", "node i", "joint 1", "node 1", "start joint", "start node"),
    "to": ("end", "j", "joint j", "node j", "joint 2", "node 2", "end joint", "end node"),
}
_NAME_HEADINGS = ("bar", "bars", "member", "element", "name")
_MOST_TOLD = 12  # joints in one warning


def joints_in(file: NamedFile, listed: MemberList) -> dict[str, Any]:
    if not file.is_drawing:
        return _tabled_joints(file)
    if file.beside.get(listed.key, file.beside["joints"]) != file.beside["joints"]:
        raise ProblemError(f"gives the joints with the {listed.key}; name it under {listed.key} alone", str(file.path))
    return _drawn_members(file, listed)


def members_in(file: NamedFile, listed: MemberList) -> dict[str, Any]:
    return _drawn_members(file, listed) if file.is_drawing else _tabled_members(file, listed)


def _records(file: NamedFile, headings: Headings, usual_sheets: tuple[str, ...], summing: Summing) -> list[Record]:
    sheet = read_spreadsheet(file.path, file.warnings, fits=headings.fit, sheet=file.sheet, usual_sheets=usual_sheets)
    return list(records(sheet, find_table(sheet, headings), headings, summing))


def _tabled_joints(file: NamedFile) -> dict[str, Any]:
    joints: dict[str, SourcedList] = {}
    supports = {}
    rows = _records(file, _JOINTS, _JOINT_SHEETS, Summing(sizes=("x", "y")))
    for where, cells in in_one_plane(rows, file.path.name):
        if lacking := [name for name in _JOINTS.like if name not in cells]:
            raise ProblemError(f"{where}: there is no {lacking[0]}; give each joint's name, x and y")
        name = cells["joint"]
        if name in joints:
            raise ProblemError(f"{where}: the joint {name[:40]} is listed already; rename one")
        joints[name] = SourcedList([cells["x"], cells["y"]], f"{where}: ")
        if cells.get("support", "-").casefold() not in ("-", "–", "free", "none"):
            supports[name] = SourcedText(cells["support"], f"{where}: support")

    typed = file.beside.get("supports", {})
    if supports and isinstance(typed, dict):
        return {"joints": joints, "supports": supports | typed}
    return {"joints": joints}


def _tabled_members(file: NamedFile, listed: MemberList) -> dict[str, Any]:
    noun = listed.noun
    spellings = {**_ENDS, noun: tuple(heading for heading in _NAME_HEADINGS if heading != noun)}
    spellings |= dict.fromkeys(listed.stiffnesses, ())
    headings = Headings(spellings, like=("from", "to"), words=("from", "to", noun))
    members = []
    stiffnesses: dict[str, dict[str, SourcedText]] = {}
    for where, cells in _records(file, headings, listed.also_called, Summing(sizes=listed.stiffnesses)):
        if "from" in cells and "to" in cells:
            member = f"{cells['from']}-{cells['to']}"
        elif noun in cells and not cells.keys() & {"from", "to"}:
            member = cells[noun]
        else:
            raise ProblemError(f"{where}: give the {noun}'s two joints, under from and to")
        members.append(SourcedText(member, f"{where}: {noun}"))
        for symbol in listed.stiffnesses:
            if symbol in cells:
                stiffnesses.setdefault(symbol, {})[member] = SourcedText(str(cells[symbol]), f"{where}: {symbol}")

    keys: dict[str, Any] = {listed.key: members}
    for symbol, tabled in stiffnesses.items():
        typed = file.beside.get(symbol, {})
        keys[symbol] = tabled | (typed if isinstance(typed, dict) else {"default": typed})
    return keys


def _drawn_members(file: NamedFile, listed: MemberList) -> dict[str, Any]:
    """A joint takes the name that `joints` gives to its place; or else that of a text beside it; or else a number."""
    from graphstat.reading.drawings.layers import read_linework
    from graphstat.reading.drawings.networks import names_by_joints, network_of

    linework = read_linework(file, usual_layers=listed.also_called, with_texts=True)
    network = network_of(linework, file.gap)
    typed = _typed_names(file, network, linework, listed)
    elsewhere = {name: point for name, point in _typed_joints(file).items() if str(name) not in typed.values()}
    names = dict(typed)
    if len(typed) < len(network.joints):
        lettered = names_by_joints(network, linework)
        taken = {*typed.values(), *elsewhere}
        names = {joint: name for joint, name in lettered.items() if name not in taken} | typed
    names |= _numbered(names, network, linework, elsewhere)

    order = sorted(names, key=lambda joint: _as_counted(names[joint]))
    rank = {joint: k for k, joint in enumerate(order)}
    ends = sorted(sorted((rank[start], rank[end])) for start, end in network.bars)
    return {
        "joints": elsewhere | {names[joint]: list(network.joints[joint]) for joint in order},
        listed.key: [f"{names[order[first]]}-{names[order[second]]}" for first, second in ends],
    }


def _typed_joints(file: NamedFile) -> dict[Any, Any]:
    typed = file.beside.get("joints")
    return typed if isinstance(typed, dict) and not names_a_file(typed) else {}


def _typed_names(file: NamedFile, network: "Network", linework: "Linework", listed: MemberList) -> dict[int, str]:
    """Each typed joint must be in the drawing, unless there is another list of members that it may belong to."""
    key = f"{listed.table}.joints"
    spots = np.array(network.joints)
    named: dict[int, str] = {}
    for name, value in _typed_joints(file).items():
        point = _point(value, file)
        if point is None:
            raise ProblemError(f"{key}.{str(name)[:40]}: give a point [x, y]")
        joint = int(np.abs(spots - point).sum(axis=1).argmin())
        if math.dist(spots[joint], point) > max(network.gap, 1e-6 * linework.size):
            if file.beside.get(listed.other_list):
                continue
            cause = f"no joint is at {linework.place(point)}, where {key} has {name}"
            raise linework.refusal(f"{cause}; the nearest is at {linework.place(network.joints[joint])}")
        if joint in named:
            raise linework.refusal(f"{key} has both {named[joint]} and {name} at one joint; keep one")
        named[joint] = str(name)
    return named


def _point(value: Any, file: NamedFile) -> tuple[float, ...] | None:
    with suppress(ValueError):
        if isinstance(value, list) and len(value) == 2:
            return tuple(read_amount(each, Kind(length=1), file.converter) for each in value)
    return None


def _numbered(
    names: Mapping[int, str], network: "Network", linework: "Linework", elsewhere: Collection[str]
) -> dict[int, str]:
    """J1, J2, ... for the joints that have no name."""
    taken = {*names.values(), *elsewhere}
    free = (name for k in count(1) if (name := f"J{k}") not in taken)
    numbered = {joint: next(free) for joint in range(len(network.joints)) if joint not in names}
    told = [f"{name} {linework.place(network.joints[joint])}" for joint, name in numbered.items()]
    if len(told) > _MOST_TOLD:
        told[_MOST_TOLD - 2 : -2] = ["..."]
    if told:
        linework.warn(f"joints with no name are numbered from left to right, and upwards: {', '.join(told)}.")
    return numbered


def _as_counted(name: str) -> list[str]:
    """So that J2 comes before J10."""
    return [part.zfill(24) if part.isdigit() else part for part in re.split(r"(\d+)", name)]
