"""The data of a question, as tables: whatever the file says of the structure and of its loads."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from graphstat import notation
from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.exercises.paths import KeyPath, dotted, ends_with, entries
from graphstat.exercises.ranges import typed_amount, worked_amount
from graphstat.exercises.rules import ExerciseRules
from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.traffic import Moving
from graphstat.model.units import Kind
from graphstat.notation import in_full, number, parted, raised, tidy
from graphstat.plates.combinations import combination_table
from graphstat.reading.quantities import plain
from graphstat.sheet.tables import Row, Table

ANGLE = Kind(angle=1)
AREA = Kind(length=2)
INTENSITY = Kind(length=-1, force=1)
UNIT_WEIGHT = Kind(length=-3, force=1)

# The keys of loads, and those that mean the same in any structure.
_COMMON_KINDS = {
    **dict.fromkeys(("at", "from", "to", "x", "level", "surface", "spread"), LENGTH),
    **dict.fromkeys(("length", "width", "depth", "thickness", "span", "rise", "through"), LENGTH),
    **dict.fromkeys(("distributed", "wind", "load.lane"), INTENSITY),
    **dict.fromkeys(("load.axles", "load.panel"), FORCE),
    "load.spacing": LENGTH,
    **dict.fromkeys(("unit_weight", "self_weight"), UNIT_WEIGHT),
    "shortening": STRESS,
    "angle": ANGLE,
}
_COMMON_UNSTATED = ("load.name", "load.case", "load.title")
_COMMON_POINTS = ("at", "through", "direction")
_DIRECTIONS = {-90.0: "down", 90.0: "up", 0.0: "to the right", 180.0: "to the left", -180.0: "to the left"}
_TIMES_IN_A_UNIT = re.compile(r"(?<=[^\W\d])\s*[*.]\s*(?=[^\W\d])")
_POWER_OF_A_UNIT = re.compile(r"(?<=[^\W\d])(?:\^|\*\*)?(-?[1-4])\b")
_FAR = 1e5
_MOST_POINTS = 60
_WIDEST = 30  # letters of a value; a longer one goes under its name


@dataclass(frozen=True)
class _Fact:
    """One value of the file, and the place where it holds if the file gives it with an `at`."""

    path: KeyPath
    value: Any
    at: Any = None


class DataTables:
    """Puts the keys of one problem into words."""

    def __init__(self, rules: ExerciseRules[Any]) -> None:
        self._rules = rules
        self._problem = rules.problem
        self._units = rules.units
        self._words = rules.data_words

    def tables(self, cases: Sequence[Case], stations: Sequence[str]) -> list[Table]:
        """The structure, then the loads of each case, then any lists of points."""
        own = self._rules.own_data(cases)
        if own is None:
            data, lists_of_points = self._structure(cases)
            loads = [self._loads(case) for case in cases]
        else:
            data, *loads = own
            lists_of_points = []
        rows = list(data.rows)
        for station, place in self._problem.keys.get("stations", {}).items():
            if station in stations:
                rows.append(Row([f"station {plain(station)}", self._with_unit(("at",), place)]))

        tables = [replace(data, rows=rows), *loads]
        tables += map(self._moving_load, self._problem.moving, self._problem.keys.get("moving", ()))
        tables += [combination_table(combination, self._units) for combination in self._problem.combinations]
        return [table for table in tables if table.rows or table.notes] + lists_of_points

    def _structure(self, cases: Sequence[Case]) -> tuple[Table, list[Table]]:
        """Its data, and any lists of points."""
        keys = dict(self._problem.keys[self._problem.table])
        if cases and cases[0].supports:
            keys["supports"] = str(cases[0].supports)

        rows = []
        notes = []
        lists_of_points = []
        for fact in self._facts(keys, (self._problem.table,)):
            label = self._label(fact.path)
            if _is_points(fact.value):
                lists_of_points.append(self._points(label, fact.value))
            elif len(text := self._text(fact)) <= _WIDEST:
                rows.append(Row([label, text]))
            else:
                notes.append(f"{label}: {text}")
        return Table("data", "Data", ["", ""], rows, notes), lists_of_points

    def _facts(self, table: Any, above: KeyPath) -> Iterator[_Fact]:
        unstated = (*self._words.unstated, *_COMMON_UNSTATED)
        for key, value in entries(table):
            path = (*above, key)
            if value in ([], {}) or any(ends_with(dotted(path), ending) for ending in unstated):
                continue
            if isinstance(value, Mapping) and value.keys() >= {"at", "type"}:
                yield _Fact((*path, "at"), value["type"], at=value["at"])
                yield from self._facts({key: value[key] for key in value if key not in ("at", "type")}, path)
            elif isinstance(key, int) and isinstance(value, Mapping) and len(value) == 2 and "at" in value:
                # One of a list of values along a member, as depths = [{ at = 0, depth = 2 }], goes by its own key.
                [name] = value.keys() - {"at"}
                yield _Fact((*above[:-1], name), value[name], at=value["at"])
            elif _holds_more(value):
                yield from self._facts(value, path)
            else:
                yield _Fact(path, value)

    def _label(self, path: KeyPath) -> str:
        """Such as "soil, unit weight", "block 2, outline" or "support A"."""
        words: list[str] = []
        for k in range(1, len(path)):
            part = path[k]
            if isinstance(part, int):
                words[-1] = f"{words[-1].removesuffix('s')} {part + 1}"
            elif path[k - 1] == "supports":
                words = [f"support {part}"]
            elif part != "type" and not (part == "at" and "supports" in path):
                words.append(self._words.names.get(part, part.replace("_", " ")))
        return ", ".join(words)

    def _text(self, fact: _Fact) -> str:
        text = self._with_unit(fact.path, fact.value)
        if fact.at is None:
            return text
        return f"{text} at {self._with_unit(fact.path, fact.at)}"

    def _with_unit(self, path: KeyPath, value: Any) -> str:
        if path[-1] in (*self._words.points, *_COMMON_POINTS) and _is_pair(value):
            value = [value]
        text = _figures(value)
        kind = self._kind(path)
        if isinstance(value, str):
            amount = typed_amount(value)
            ends_bare = amount is not None and not amount.unit
        else:
            ends_bare = text[-1:].isdigit() or text.endswith(")")
        if kind is None or not ends_bare:
            return text
        if kind == ANGLE:
            return f"{text}°"
        return f"{text} {self._units.of(kind)}"

    def _kind(self, path: KeyPath) -> Kind | None:
        for ending, kind in (*self._words.kinds.items(), *_COMMON_KINDS.items()):
            if ends_with(dotted(path), ending):
                return kind
        return None

    def _points(self, title: str, points: Mapping[str, Any] | Sequence[Any]) -> Table:
        """Plain points go two to a line."""
        named = dict(points) if isinstance(points, Mapping) else {str(k): each for k, each in enumerate(points, 1)}
        if len(named) > _MOST_POINTS:
            return Table("points", title, notes=[f"Take its {number(len(named), figures=9)} points from the drawing."])
        columns = max(len(point) for point in named.values())
        length = self._units.length
        heads = ["", f"x, {length}", f"y, {length}", *self._words.further_columns][: 1 + columns]
        lines = []
        for name, point in named.items():
            blanks = [""] * (columns - len(point))
            lines.append([str(name), *map(_figures, point), *blanks])
        if columns > 2:
            return Table("points", title, heads, [Row(line) for line in lines])
        half = (len(lines) + 1) // 2
        side_by_side = zip_longest(lines[:half], lines[half:], fillvalue=["", "", ""])
        return Table("points", title, [*heads, *heads], [Row([*left, *right]) for left, right in side_by_side])

    def _loads(self, case: Case) -> Table:
        size = max((max(abs(load.x), abs(load.y)) for load in case.loads), default=0.0)
        typed = [load for load in self._problem.keys["load"] if case.name in load["case"]]
        origin = self._rules.origin
        rows = []
        for load in sorted(case.loads, key=lambda load: load.x):
            x = _coordinate(tidy(load.x, size), origin.x)
            y = _coordinate(tidy(load.y, size), origin.y)
            place = f"x = {x}" if self._rules.is_placed_by_x(load, case) else f"({parted([x, y])})"
            if load.fx or load.fy:
                rows.append(Row([self._force(load, typed), place]))
            if load.m:
                rows.append(Row([self._couple(load), place]))
        for band in case.line_loads:
            start, end = (_coordinate(x, origin.x) for x in (band.start, band.end))
            rows.append(Row([self._band(band), f"x = {start} to {end}"]))

        notes = [self._in_the_words_of_the_file(load) for load in typed if not _has_rows(load, case)]
        title = f"Loads, {case.name}" if self._rules.dead_load_acts or self._problem.combinations else "Loads"
        return Table("loads", title, ["", f"place, {self._units.length}"], rows, notes)

    def _moving_load(self, moving: Moving, typed: Mapping[str, Any]) -> Table:
        notes = [self._in_the_words_of_the_file({key: value for key, value in typed.items() if key != "at"})]
        if "at" in typed:
            notes.append(f"The panel load may stand at any of x = {_figures(typed['at'])}.")
        elif moving.panel:
            notes.append("The panel load may stand at any joint of the deck.")
        return Table("moving-load", f"Moving load, {moving.name}", notes=notes)

    def _force(self, load: PointLoad, typed: Sequence[Mapping[str, Any]]) -> str:
        """In the manner of the `typed` loads of its case, so that the student has its exact figures."""
        size = f"{in_full(math.hypot(load.fx, load.fy))} {self._units.force}"
        angle = round(math.degrees(math.atan2(load.fy, load.fx)), 6)
        if angle in _DIRECTIONS:
            return f"{size} {_DIRECTIONS[angle]}"
        if step := _typed_direction(load, typed):
            return f"{size} along ({parted(map(in_full, step))})"
        if any("fx" in each for each in typed) and not _has_typed_angle(angle, typed):
            parts = parted([f"Fx {in_full(load.fx)}", f"Fy {in_full(load.fy)}"])
            return f"{parts} {self._units.force}"
        return f"{size} at {in_full(angle)}° from +x"

    def _couple(self, load: PointLoad) -> str:
        sense = "anticlockwise" if load.m > 0 else "clockwise"
        return f"{in_full(abs(load.m))} {self._units.moment} {sense}"

    def _band(self, band: LineLoad) -> str:
        size = in_full(band.first)
        if band.last != band.first:
            size = f"{in_full(band.first)} to {in_full(band.last)}"
        measure = "its length" if band.per_length else "span"
        words = f"{size} {self._units.of(INTENSITY)} of {measure}"
        return f"{band.name}: {words}" if band.name else words

    def _in_the_words_of_the_file(self, load: Mapping[str, Any]) -> str:
        facts = []
        for fact in self._facts(load, ("load",)):
            words = f"{self._label(fact.path)} {self._text(fact)}"
            is_bare_temperature = fact.path[-1] == "temperature" and isinstance(fact.value, int | float)
            if fact.path[-1] == "gradient" and isinstance(fact.value, int | float):
                words += f" degrees per {self._units.length}"
            facts.append(f"{words} degrees" if is_bare_temperature else words)
        text = "; ".join(facts)
        return f"{text[:1].upper()}{text[1:]}."


def _typed_direction(load: PointLoad, typed: Sequence[Mapping[str, Any]]) -> tuple[float, float] | None:
    """The `direction` that gives this load its slope, turned the way that the load points."""
    for each in typed:
        amounts = [amount.number for part in each.get("direction", ()) if (amount := typed_amount(part))]
        if len(amounts) == 2:
            dx, dy = amounts
            if math.isclose(abs(dx * load.fy), abs(dy * load.fx)):
                return math.copysign(dx, load.fx), math.copysign(dy, load.fy)
    return None


def _has_typed_angle(angle: float, typed: Sequence[Mapping[str, Any]]) -> bool:
    """Whether one of the loads is typed with this angle, or with its opposite."""
    amounts = [typed_amount(each.get("angle")) for each in typed]
    return any(amount and round(amount.number - angle, 5) % 180 == 0 for amount in amounts)


def _coordinate(local: float, origin: float) -> str:
    """In the user's coordinates, with every figure that was typed."""
    if not origin:
        return _typed(local)
    value = origin + local
    rounding_error = 4 * math.ulp(abs(origin) + abs(local))
    if abs(round(value, 6) - value) <= rounding_error:
        return number(round(value, 6), figures=12)
    return notation.place(value, extent=abs(local))  # worked out, as is the height of a load on an arch


def _typed(value: float) -> str:
    """A surveyor's coordinate has more figures than any other number."""
    return number(value, figures=12) if _FAR < abs(value) < 1e9 and round(value, 4) == value else in_full(value)


def _has_rows(load: Mapping[str, Any], case: Case) -> bool:
    """Whether a [[load]] comes to single loads or bands, which the table lists."""
    single = bool(load.keys() & {"force", "fx", "fy", "forces", "moment", "from_elevation"})
    band = "distributed" in load and load.get("per") != "depth" and bool(case.line_loads)
    is_inclined = load.keys() & {"angle", "direction"} and any(each.sideways for each in case.distributed)
    return single or (band and not is_inclined)


def _is_pair(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 2 and not isinstance(value[0], list)


def _is_points(value: Any) -> bool:
    """Whether it is a list or a table of more points than go on one line."""
    points = [point for _, point in entries(value)]
    return len(points) > 2 and all(isinstance(point, list) and not isinstance(point[0], list) for point in points)


def _holds_more(value: Any) -> bool:
    """Whether it is a table, or a list of tables or of outlines, whose parts are stated one by one."""
    if isinstance(value, Mapping):
        return not _is_points(value)
    return isinstance(value, list) and (isinstance(value[0], Mapping) or _is_points(value[0]))


def _figures(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        parts = [f"({_figures(each)})" if isinstance(each, list) else _figures(each) for each in value]
        return parted(parts)
    if worked := worked_amount(value):
        arithmetic = plain(value).removesuffix(worked.unit)  # 16/3 is exact, and its decimals are not
        return arithmetic + _as_printed(worked.unit)
    if amount := typed_amount(value):
        return f"{_typed(amount.number)} {_as_printed(amount.unit)}".strip()
    return plain(str(value))


def _as_printed(unit: str) -> str:
    """A typed unit such as kN*m or N/mm^2, as kN·m or N/mm²."""
    with_powers = _POWER_OF_A_UNIT.sub(lambda power: raised(int(power[1])), plain(unit))
    return _TIMES_IN_A_UNIT.sub("·", with_powers)
