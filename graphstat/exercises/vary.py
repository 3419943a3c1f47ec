"""The teacher's own ranges, read from [exercise.vary]."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any

from graphstat.errors import suggestion
from graphstat.exercises.paths import KeyPath, dotted, value_at, walk, within, written
from graphstat.exercises.ranges import Range, typed_amount
from graphstat.reading.messages import Key, Refusal

_FORMS = "give [least, greatest], [least, greatest, step] or { one_of = [...] }"
_WORDS_OF_A_RANGE = {"one_of", "step", "min", "max"}  # all but the first are likely slips
_DOTTED_NUMBER = re.compile(r"\.(\d+)(?![^.\[])")  # load.1.force, for load[1].force


class RangeReader:
    """Finds the keys that a teacher names among the given tables of the file, and reads their ranges."""

    def __init__(
        self, tables: Mapping[str, Any], invariable: Collection[KeyPath], named: Mapping[str, KeyPath]
    ) -> None:
        """Some keys are also `named` more shortly, as a line of a calculation is."""
        self._tables = tables
        self._invariable = invariable
        self._paths = {written(path): path for path, _ in walk(tables)} | dict(named)
        self._folded = {name.casefold(): path for name, path in self._paths.items()}

    def path(self, name: str, key: Key) -> KeyPath:
        """`key` is where the name stands, for a refusal."""
        typed = name.strip()
        for spelling in (typed, _DOTTED_NUMBER.sub(r"[\1]", typed)):
            if path := self._paths.get(spelling) or self._folded.get(spelling.casefold()):
                return path
        mend = suggestion(name, self._paths)
        raise Refusal(key, f"the structure and its loads have no key {name[:60]}; {mend}")

    def ranges(self, vary: Mapping[str, Any], above: tuple[str, ...] = ()) -> Iterator[Range]:
        """A key with dots and no quotes arrives as tables within tables. Keys separated by commas share a value."""
        for name, given in vary.items():
            if isinstance(given, Mapping) and not given.keys() & _WORDS_OF_A_RANGE:
                yield from self.ranges(given, (*above, name))
                continue
            key = ("exercise", "vary", *above, name)
            names = dotted((*above, name)).split(",")
            paths = tuple(self.path(each, key) for each in names)
            if not all(self._may_vary(path) for path in paths):
                raise Refusal(key, "this cannot vary; name one number, word or point of the structure or of a load")
            if isinstance(given, Mapping):
                yield _listed(paths, given, key)
            else:
                yield from self._for_each_number(_between(paths, given, key), key)

    def _may_vary(self, path: KeyPath) -> bool:
        holds_a_table = any(isinstance(each, Mapping) for _, each in walk([value_at(self._tables, path)]))
        names_a_case = path[2:3] == ("case",)
        invariable = any(within(path, outer) for outer in self._invariable)
        return not (holds_a_table or names_a_case or invariable or path == ("load",))

    def _for_each_number(self, between: Range, key: Key) -> list[Range]:
        """A range on a list of numbers varies each by itself."""
        values = [value_at(self._tables, path) for path in between.paths]
        if len(values) == 1 and isinstance(values[0], list) and all(map(typed_amount, values[0])):
            [path] = between.paths
            return [replace(between, paths=((*path, k),)) for k in range(len(values[0]))]
        if any(isinstance(value, list | Mapping | bool) for value in values):
            raise Refusal(key, "this is not one number; name a number inside it, or give { one_of = [...] }")
        return [between]


def _listed(paths: tuple[KeyPath, ...], given: Mapping[str, Any], key: Key) -> Range:
    choices = given.get("one_of")
    if len(given) != 1 or not isinstance(choices, list) or not choices:
        raise Refusal(key, _FORMS)
    return Range(paths, choices=tuple(choices))


def _between(paths: tuple[KeyPath, ...], given: Any, key: Key) -> Range:
    if not isinstance(given, list) or len(given) not in (2, 3):
        raise Refusal(key, _FORMS)
    amounts = [amount for each in given if (amount := typed_amount(each))]
    if len(amounts) < len(given):
        raise Refusal(key, _FORMS)
    if len({amount.unit for amount in amounts}) > 1:
        raise Refusal(key, "give these in one unit, or all with none")

    low, high = sorted(amount.number for amount in amounts[:2])
    step = abs(amounts[2].number) if len(amounts) == 3 else None
    if step is not None and not 1e-9 * (high - low) < step <= high - low:
        raise Refusal(key, "the third number is the step, which must fit in the range; to list values, use one_of")
    if 0 < high - low < 1e-9 * max(abs(low), abs(high), 1e-20):
        raise Refusal(key, "these are too close together to hold round numbers; widen the range")
    return Range(paths, low=low, high=high, step=step, unit=amounts[0].unit)
