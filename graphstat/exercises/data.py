"""The data of a question, as tables: whatever the file says of the structure and of its loads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from graphstat.exercises.ranges import Path, split
from graphstat.model.loads import Case
from graphstat.model.problem import Problem, Units
from graphstat.notation import as_given, tidy
from graphstat.reading.quantities import plain
from graphstat.sheet.tables import Row, Table
from graphstat.structures import HOMES
from graphstat.structures.cable.model import Guided

_UNITS = {
    key: unit
    for unit, keys in {
        "{length}": "span rise hinge hinges length width depth depths at from to x level cover thickness water surface "
        "right_springing settlement spread through ends hangers joints",
        "{length}²": "A area",
        "{length}⁴": "I",
        "{force}": "thrust N weight EA",
        "{force}·{length}": "M",
        "{force}·{length}²": "EI",
        "{force}/{length}": "distributed wind",
        "{force}/{length}²": "E surcharge strength shortening",
        "{force}/{length}³": "unit_weight self_weight saturated fluid",
        "°": "angle slope friction_angle wall_friction",
    }.items()
    for key in keys.split()
}
_WORDS = {"thrust": "level pull at A", "right_springing": "height of B", "type": ""}
_UNSAID = {"pole", "second_pole", "pole_distance", "diagram", "allowable", "name", "case", "cantilever"}
_IN_THE_FIGURE = {("truss", "bars"), ("truss", "supports"), ("wall", "joints")}
_WAYS = {-90.0: "down", 90.0: "up", 0.0: "to the right", 180.0: "to the left", -180.0: "to the left"}
_MOST_POINTS = 60
_WIDEST = 30  # letters of a value; a longer one goes under its name


def data_tables(problem: Problem, cases: Sequence[Case], stations: Sequence[str]) -> list[Table]:
    name = next(key for key in HOMES if key in problem.keys)
    keys = dict(problem.keys[name])
    if cases and cases[0].supports:
        keys["supports"] = str(cases[0].supports)
    rows, notes = [], []
    lists = []
    for path, value in _facts(keys, (name,)):
        label = _label(path[1:])
        if _is_points(value):
            lists.append(_points(label, value, problem.units))
        elif len(text := _value(path, value, problem.units)) <= _WIDEST:
            rows.append(Row([label, text]))
        else:
            notes.append(f"{label}: {text}")
    for station, place in problem.keys.get("stations", {}).items():
        if station in stations:
            rows.append(Row([f"station {plain(station)}", _value(("at",), place, problem.units)]))
    data = [Table("data", "Data", ["", ""], rows, notes)] * bool(rows or notes)
    return [*data, *(table for case in cases for table in _loads(problem, case)), *lists]


def _is_points(value: Any) -> bool:
    inner = list(value.values() if isinstance(value, Mapping) else value) if isinstance(value, Mapping | list) else []
    return len(inner) > 2 and all(isinstance(each, list) and not isinstance(each[0], list) for each in inner)


def _facts(table: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    for key, value in table.items() if isinstance(table, Mapping) else enumerate(table):
        named = path[-1] in ("supports", "joints", "EA")
        if (key in _UNSAID and not named) or (*path, key) in _IN_THE_FIGURE or value in ([], {}):
            continue
        nested = isinstance(value, list) and (isinstance(value[0], Mapping) or key == "holes")
        if isinstance(value, Mapping) and value.keys() == {"at", "type"}:
            yield (*path, key, "at"), (value["type"], value["at"])
        elif isinstance(value, Mapping) and value.keys() == {"at", "depth"}:
            yield (*path[:-1], "depth"), (value["depth"], value["at"])
        elif (isinstance(value, Mapping) or nested) and not _is_points(value):
            yield from _facts(value, (*path, key))
        else:
            yield (*path, key), value


def _label(path: Path) -> str:
    words = ""
    for k, part in enumerate(path):
        if isinstance(part, int):
            words = words.removesuffix("s") + f" {part + 1}"
        elif k and path[k - 1] == "supports":
            words = f"support {part}"
        elif word := _WORDS.get(part, part.replace("_", " ")):
            words += "" if word == "at" and words.startswith("support") else ", " * bool(words) + word
    return words


def _figures(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(f"({_figures(each)})" if isinstance(each, list) else _figures(each) for each in value)
    amount = split(value)
    return f"{as_given(amount[0])} {plain(amount[1])}".strip() if amount else plain(str(value))


def _value(path: Path, value: Any, units: Units) -> str:
    if isinstance(value, tuple):
        return " at ".join(_value(path, part, units) for part in value)
    key = "EA" if "EA" in path else "angle" if path[-2:] == ("fill", "spread") else str(path[-1])
    unit = _UNITS.get(key, "").format(length=units.length, force=units.force)
    text = _figures([value] if key in ("through", "at", "hinge") and _is_pair(value) else value)
    bare = (text[-1:].isdigit() and not isinstance(value, str)) or (isinstance(value, list) and text[-1:] == ")")
    return text + (" " * (unit != "°") + unit) * bool(bare and unit)


def _is_pair(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 2 and not isinstance(value[0], list)


def _points(title: str, points: Mapping[str, Any] | Sequence[Any], units: Units) -> Table:
    """Two points to a line."""
    named = list(points.items() if isinstance(points, Mapping) else enumerate(points, start=1))
    if len(named) > _MOST_POINTS:
        return Table("points", title, notes=[f"Take its {len(named):,} points from the drawing."])
    width = max(len(point) for _, point in named)
    heads = ["", f"x, {units.length}", f"y, {units.length}", "ds/I", "depth"][: 1 + width]
    cells = [[str(name), *map(_figures, point), *[""] * (width - len(point))] for name, point in named]
    if width > 2:
        return Table("points", title, heads, [Row(each) for each in cells])
    half = (len(cells) + 1) // 2
    rows = [Row([*left, *right]) for left, right in zip(cells[:half], [*cells[half:], [""] * 3], strict=False)]
    return Table("points", title, heads * 2, rows)


def _loads(problem: Problem, case: Case) -> list[Table]:
    units, rows = problem.units, []
    size = max((max(abs(load.x), abs(load.y)) for load in case.loads), default=0.0)
    level = "cable" not in problem.keys and any(load.fx for load in case.loads)
    for load in sorted(case.loads, key=lambda load: load.x):
        x, y = (as_given(tidy(value, size)) for value in (load.x, load.y))
        at = f"({x}, {y})" if (level and "beam" not in problem.keys) or isinstance(load, Guided) else f"x = {x}"
        if load.fx or load.fy:
            angle = round(math.degrees(math.atan2(load.fy, load.fx)), 6)
            way = _WAYS.get(angle)
            force = f"{as_given(math.hypot(load.fx, load.fy))} {units.force}"
            rows.append(Row([f"{force} {way or f'at {as_given(angle)}° from +x'}", at]))
        if load.m:
            rows.append(Row([f"{as_given(abs(load.m))} {units.moment} {'anti' * (load.m > 0)}clockwise", at]))
    for line in case.line_loads:
        sizes = " to ".join(map(as_given, dict.fromkeys([line.first, line.last])))
        what = f"{sizes} {units.force}/{units.length} of {'its length' if line.per_length else 'span'}"
        rows.append(Row([what, f"x = {as_given(line.start)} to {as_given(line.end)}"]))
    notes = [_other(load, units) for load in problem.keys["load"] if case.name in load["case"]]
    notes = list(filter(None, notes))
    return [
        Table(
            "loads",
            f"Loads, {case.name}" if "masonry" in problem.keys else "Loads",
            ["", f"place, {units.length}"],
            rows,
            notes,
        )
    ] * bool(rows or notes)


def _other(load: Mapping[str, Any], units: Units) -> str:
    """What is not a force or a band, in the words of the file."""
    if load.keys() & {"force", "forces", "moment", "from_elevation"} or (
        load.get("per", "") != "depth" and "distributed" in load
    ):
        return ""
    facts = [f"{_label(path[1:])} {_value(path, value, units)}" for path, value in _facts(load, ("load",))]
    text = "; ".join(facts) + " degrees" * isinstance(load.get("temperature"), int | float)
    return f"{text[:1].upper()}{text[1:]}."
