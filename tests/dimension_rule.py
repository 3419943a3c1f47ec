"""A rule laid on the dimension lines of a sheet."""

import math
import re
import unicodedata
from itertools import pairwise, takewhile

from claims_walk import NUMERAL, value_of

from graphstat.model.units import LENGTHS
from graphstat.sheet.marks import Stroke, Text

FEET_AND_INCHES = re.compile(r"(?:(\d+)′-)?(\d+/16|[\d.]*)(?: (\d+/16)|([⅛¼⅜½⅝¾⅞]))?″")
RUN = re.compile(r"(\d+) at (.*)")


def untrue_dimensions(sheets):
    for sheet in sheets:
        for group in (group for group in sheet.groups if group.placing):
            for texts, lengths in _chains(group):
                for text in texts:
                    scales = (group.scale, group.ordinate_scale or group.scale) if text.vertical else (group.scale,)
                    measured = [mm * scale for mm in lengths for scale in scales]
                    readings = list(_readings(text.text, group.placing.unit))
                    is_true = any(abs(each - length) <= error for each, error in readings for length in measured)
                    if readings and not is_true:
                        yield f"{sheet.name}, {group.name}: {text.text} is none of {[f'{x:.4g}' for x in measured]}"


def _chains(group):
    """The texts of each, and its lengths on the paper. Its marks end with the line, its ticks and its texts."""
    marks = group.marks
    for first, mark in enumerate(marks):
        if _is(Text, mark) and first and _is(Stroke, marks[first - 1]) and mark.shows is marks[first - 1].shows:
            texts = list(takewhile(lambda each: _is(Text, each), marks[first:]))
            ticks = list(takewhile(_is_a_tick, reversed(marks[:first])))
            stations = [tick.box.middle for tick in ticks]
            if len(stations) == len(texts) + 1:
                yield texts, [math.dist(*ends) for ends in pairwise(stations)]


def _is(kind, mark):
    return isinstance(mark, kind) and mark.role == "dimension"


def _is_a_tick(mark):
    return _is(Stroke, mark) and mark.box.width > 0.1 and math.isclose(mark.box.width, mark.box.height)


def _readings(text, unit):
    """Each length that the text may state, in the figure's unit, with the error of its rounding."""
    if run := RUN.search(text):
        yield from ((int(run[1]) * length, int(run[1]) * error) for length, error in _readings(run[2], unit))
    elif "″" in text:
        inch = LENGTHS["in"] / LENGTHS[unit]
        yield from ((_inches(*parts) * inch, 0.0626 * inch) for parts in FEET_AND_INCHES.findall(text))
    else:
        for numeral in NUMERAL.findall(text):
            for size in _sizes(text, unit):
                length = value_of(numeral) * size
                yield length, 1e-3 * length if re.search("[a-z]$", text) else max(1e-3 * length, _half_mm(unit))


def _sizes(text, unit):
    """Of the units in which it may be lettered. A working drawing leaves metres and millimetres unsaid."""
    if unit not in LENGTHS:
        return [1]
    stated = text.rstrip("∗").split()[-1]
    names = [stated] if stated in LENGTHS else [unit, "m", "mm"]
    return [LENGTHS[name] / LENGTHS[unit] for name in names]


def _half_mm(unit):
    return 0.000501 / LENGTHS[unit] if unit in LENGTHS else 0


def _inches(feet, whole, sixteenths, eighths):
    parts = [part.partition("/") for part in (whole, sixteenths) if part]
    inches = sum(float(above) / float(below or 1) for above, _, below in parts)
    return 12 * float(feet or 0) + inches + (unicodedata.numeric(eighths) if eighths else 0)
