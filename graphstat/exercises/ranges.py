"""The numbers of a problem file that may vary, and the round values that each may take."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from graphstat.errors import suggestion
from graphstat.notation import round_step
from graphstat.reading.messages import Key, Refusal

Path = tuple[str | int, ...]
_AMOUNT = re.compile(
    r"\s*([+-]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?(?:[eE][+-]?\d{1,2})?)\s*((?:[^\W\d]|[/°%])[^'\"]*)?"
)
_LEAST_STEPS = 6
_SHAPE = "give [least, greatest], [least, greatest, step] or { one_of = [...] }"


@dataclass(frozen=True)
class Range:
    """All its `paths` take one value: one of the `choices`, or else a round number from `low` to `high`."""

    paths: tuple[Path, ...]
    low: float = 0.0
    high: float = 0.0
    step: float | None = None
    unit: str = ""
    choices: tuple[Any, ...] = ()

    @property
    def name(self) -> str:
        return written(self.paths[0])

    def pick(self, chance: float, fineness: int = 0) -> Any:
        """`chance` is from 0 up to 1. Each degree of `fineness` about halves a step that was not given."""
        if self.choices:
            return self.choices[int(chance * len(self.choices))]
        start, step = self.low, self.step or 1.0
        if self.step is None and self.high > self.low:
            step = round_step((self.high - self.low) / _LEAST_STEPS, fineness)
            start = math.ceil(self.low / step - 1e-9) * step
        count = math.floor((self.high - start) / step + 1e-9) + 1
        value = start + int(chance * count) * step
        plain = rounded(value) if abs(value) > 1e-9 * step else 0
        return f"{plain} {self.unit}" if self.unit else plain


def rounded(value: float) -> float:
    """As one would type it."""
    value = float(f"{value:.12g}")
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def split(value: Any) -> tuple[float, str] | None:
    """The number and the unit of an amount as it is typed."""
    if isinstance(value, str):
        found = _AMOUNT.fullmatch(value)
        return found and (float(found[1].replace(",", "")), (found[2] or "").strip())
    plain = isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e30
    return (float(value), "") if plain else None


def written(path: Key) -> str:
    """As messages name a key: load[1].force."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


def walk(value: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Every table, list and value inside this one."""
    inside = value.items() if isinstance(value, Mapping) else enumerate(value) if isinstance(value, list) else ()
    for part, each in inside:
        yield (*path, part), each
        yield from walk(each, (*path, part))


def value_at(keys: Any, path: Path) -> Any:
    for part in path:
        keys = keys[part]
    return keys


def within(path: Path, outer: Path) -> bool:
    return path[: len(outer)] == outer


class Finder:
    """The paths that a teacher names, among the given tables of the file."""

    def __init__(self, tables: Mapping[str, Any]) -> None:
        self._tables = tables
        self._paths = {written(path): path for path, _ in walk(tables)}
        self._folded = {name.casefold(): path for name, path in self._paths.items()}

    def path(self, name: str, key: Key) -> Path:
        spellings = [name.strip(), re.sub(r"\.(\d+)(?![^.\[])", r"[\1]", name.strip())]
        for each in spellings:
            if path := self._paths.get(each) or self._folded.get(each.casefold()):
                return path
        raise Refusal(key, f"the structure and its loads have no key {name[:60]}; {suggestion(name, self._paths)}")

    def ranges(self, vary: Mapping[str, Any], above: tuple[str, ...] = ()) -> Iterator[Range]:
        """A key with dots and no quotes arrives as tables within tables. Keys parted by commas share a value."""
        for name, given in vary.items():
            key = ("exercise", "vary", *above, name)
            if isinstance(given, Mapping) and not given.keys() & {"one_of", "step", "min", "max"}:
                yield from self.ranges(given, (*above, name))
                continue
            paths = tuple(self.path(each, key) for each in ".".join(map(str, (*above, name))).split(","))
            for path in paths:
                whole = any(isinstance(each, Mapping) for _, each in walk([value_at(self._tables, path)]))
                if whole or path[2:3] == ("case",) or path[:2] == ("wall", "arch") or path == ("load",):
                    raise Refusal(key, "this cannot vary; name one number, word or point of the structure or of a load")
            if isinstance(given, Mapping):
                if list(given) != ["one_of"] or not isinstance(given["one_of"], list) or not given["one_of"]:
                    raise Refusal(key, _SHAPE)
                yield Range(paths, choices=tuple(given["one_of"]))
                continue
            limits, target = _limits(given, key), value_at(self._tables, paths[0])
            if isinstance(target, list) and len(paths) == 1 and all(map(split, target)):
                yield from (Range(((*paths[0], k),), *limits) for k in range(len(target)))
            elif any(isinstance(value_at(self._tables, path), list | Mapping | bool) for path in paths):
                raise Refusal(key, "this is not one number; name a number inside it, or give { one_of = [...] }")
            else:
                yield Range(paths, *limits)


def _limits(given: Any, key: Key) -> tuple[float, float, float | None, str]:
    amounts = [split(each) for each in given] if isinstance(given, list) and len(given) in (2, 3) else [None]
    if None in amounts:
        raise Refusal(key, _SHAPE)
    numbers, units = zip(*filter(None, amounts), strict=True)
    if len(set(units)) > 1:
        raise Refusal(key, "give these in one unit, or all with none")
    (low, high), step = sorted(numbers[:2]), abs(numbers[2]) if numbers[2:] else None
    if step is not None and not 1e-9 * (high - low) < step <= high - low:
        raise Refusal(key, "the third number is the step, which must fit in the range; to list values, use one_of")
    if 0 < high - low < 1e-9 * max(abs(low), abs(high), 1e-20):
        raise Refusal(key, "these are too close together to hold round numbers; widen the range")
    return low, high, step, units[0]
