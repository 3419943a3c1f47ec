"""One answer as a student typed it: how it may be read, and whether it is right."""

import re
from collections.abc import Sequence
from contextlib import suppress

from graphstat.exercises.tables import text_of
from graphstat.model.units import Converter, Kind
from graphstat.reading.spreadsheets.cells import FaultyCell, NumberCell, Spreadsheet, may_be_a_unit

RIGHT = "right"
WRONG_SIGN = "wrong sign"
WRONG = "wrong"
BLANK = "blank"
UNREADABLE = "unreadable"

# 900 T and 18 kN (C), as textbooks write bar forces; a small t is a tonne.
_WITH_SENSE = re.compile(r"(?P<amount>.*\d(?:.*[ ,])?)\(?(?P<sense>T|[Cc]|(?i:tension|compression|tens|comp))\.?\)?")
_KINDS = [Kind(length, force) for force in (0, 1) for length in range(-3, 5)]
_LONGEST = 100  # letters that are read


def verdict(readings: Sequence[float] | None, true: float, allowed: float) -> str:
    if readings is None:
        return BLANK
    if not readings:
        return UNREADABLE
    if any(abs(value - true) <= allowed for value in readings):
        return RIGHT
    if any(abs(value + true) <= allowed for value in readings):
        return WRONG_SIGN
    return WRONG


def readings_of(cell: str, *, unit: str, column_unit: str) -> list[float] | None:
    """What a cell may mean in the question's `unit`, or None for no answer.

    A class keeps to no one way of writing, so 1.250 is tried both as 1.25 and as 1,250,
    unless a workbook holds it as a number.
    """
    if not cell.strip("-–—?"):
        return None
    if isinstance(cell, FaultyCell):
        return []
    if isinstance(cell, NumberCell):
        return [_in_unit(float(cell), unit, column_unit)]
    text = text_of(cell)[:_LONGEST]
    with_sense = _WITH_SENSE.fullmatch(text)
    if with_sense:
        text = with_sense["amount"]

    values = []
    for separator in ",;":
        with suppress(ValueError):
            amount = Spreadsheet("", [], separator).amount(text.lstrip("=≈~ "))
            values.append(_in_unit(amount, unit, column_unit))

    if with_sense:
        sign = 1 if with_sense["sense"].casefold().startswith("t") else -1
        return [sign * abs(value) for value in values]
    return values


def _in_unit(amount: float | str, unit: str, column_unit: str) -> float:
    """A bare number is in the unit that heads its column, if one does."""
    if isinstance(amount, str):
        return _converted(amount, unit)
    if column_unit and column_unit != unit and may_be_a_unit(column_unit):
        with suppress(ValueError):  # then the brackets hold a remark
            return amount * _converted(f"1 {column_unit}", unit)
    return amount


def _converted(text: str, unit: str) -> float:
    """The key does not say what kind of quantity an answer is, so each is tried."""
    converter = Converter("ft", "ton") if "ton" in unit else Converter()
    one = f"1 {unit}" if unit else "100 %"
    for kind in _KINDS:
        with suppress(ValueError):
            return converter.read(text, kind) / converter.read(one, kind)
    raise ValueError(text)
