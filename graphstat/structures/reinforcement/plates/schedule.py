"""The bar schedule: a table with a dimensioned sketch in each row."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.claims import given, result, set_out
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.model.units import IMPERIAL, LENGTHS
from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import Stroke, shifted
from graphstat.sheet.style import PALE, SMALL, THIN, Font, Style
from graphstat.sheet.tables import ROW, Band, Row, Table
from graphstat.structures.reinforcement.analysis import weight_unit
from graphstat.structures.reinforcement.construction import DrawnBar, Schedule
from graphstat.structures.reinforcement.model import unit_weight_of_steel
from graphstat.structures.reinforcement.plates import sketches
from graphstat.structures.reinforcement.plates.bars import size_words

_SHAPE = 3  # the column of the sketches
_AIR = 0.8  # over and under a sketch, in mm
_TALLEST = 200.0  # the rows of bars in one table, in mm, so that it fits on any sheet with its totals
_RULE = Style(PALE, THIN)
_TOTAL = Font(SMALL.size, bold=True)


@dataclass(frozen=True)
class SketchedTable(Table):
    """A table whose first rows each have a sketch."""

    sketches: Sequence[Band] = ()

    def _widths(self) -> list[float]:
        widths = super()._widths()
        widths[_SHAPE] = sketches.WIDTH
        return widths

    def parts(self, room: float) -> list[Table]:
        return [self]

    def head(self, room: float, aside: str = "") -> Band:
        """The head of the sketches stands over their middle."""
        head = super().head(room, aside)
        marks = [
            mark.moved(mark.box.width / 2 - sketches.WIDTH / 2, 0.0) if getattr(mark, "text", "") == "shape" else mark
            for mark in head.marks
        ]
        return Band(head.height, marks)

    def bands(self, room: float) -> list[Band]:
        bands = super().bands(room)
        _, right_edges = self._edges(room)
        left = right_edges[_SHAPE - 1] - sketches.WIDTH
        for k, sketch in enumerate(self.sketches):
            words = bands[k]
            height = max(words.height, sketch.height + 2 * _AIR, ROW)
            marks = shifted(words.marks, 0.0, (height - words.height) / 2)
            marks += shifted(sketch.marks, left, (height - sketch.height) / 2)
            if k:
                marks.append(Stroke([(0.0, 0.0), (room, 0.0)], _RULE, "table"))
            bands[k] = Band(height, marks)
        return bands


def schedule_table(schedule: Schedule, units: Units) -> Table:
    """The whole schedule, to stand in a cell of a plate's rows. One of over twenty marks needs `schedule_tables`."""
    return _table(schedule, units, schedule.bars, _sketches(schedule, units))


def schedule_tables(schedule: Schedule, units: Units) -> list[Table]:
    """The schedule in as many tables as it takes for each to fit on a sheet. The last has the totals."""
    drawings = _sketches(schedule, units)
    starts = [0]
    height = 0.0
    for k, sketch in enumerate(drawings):
        height += sketch.height + 2 * _AIR
        if height > _TALLEST:
            starts.append(k)
            height = sketch.height + 2 * _AIR

    tables: list[Table] = []
    for start, stop in zip(starts, [*starts[1:], len(drawings)], strict=True):
        table = _table(schedule, units, schedule.bars[start:stop], drawings[start:stop])
        if start:
            table = replace(table, name=f"{table.name}-{len(tables) + 1}", title=f"{table.title}, continued")
        if stop < len(drawings):
            table = replace(table, rows=[*table.rows[: stop - start], _words("Continued", ruled=True)], notes=())
        tables.append(table)
    return tables


def _sketches(schedule: Schedule, units: Units) -> list[Band]:
    return [sketches.sketch(drawn, Dimensioner(units, fine=True)) for drawn in schedule.bars]


def _table(schedule: Schedule, units: Units, bars: Sequence[DrawnBar], drawings: Sequence[Band]) -> SketchedTable:
    is_imperial = units.length in IMPERIAL
    long_unit, _ = _long_unit(units)
    heavy_unit, _ = weight_unit(units)
    each = "length" if is_imperial else "length,\nmm"
    heads = ["mark", "size", "No.", "shape", each, f"total,\n{long_unit}", f"weight,\n{heavy_unit}"]

    rows = [_bar_row(drawn, units) for drawn in bars]
    for k, total in enumerate(schedule.sizes):
        sums = _length(total.length, units), _weight(total.weight, units)
        rows.append(Row(["" if k else "By size", size_words(total.size, units), "", "", "", *sums], ruled=not k))
    rows.append(Row(["All bars", "", "", "", "", "", _weight(schedule.weight, units)], _TOTAL, ruled=True))
    return SketchedTable("bar-schedule", "Bar schedule", heads, rows, [_note(units)], sketches=drawings)


def _bar_row(drawn: DrawnBar, units: Units) -> Row:
    bar = drawn.bar
    return Row(
        [
            f"{bar.mark}: {bar.name}" if bar.name else bar.mark,
            size_words(bar.size, units),
            set_out(str(bar.count)),
            "",
            Dimensioner(units, fine=True).figures(drawn.length),
            _length(drawn.total_length, units),
            _weight(drawn.weight, units),
        ]
    )


def _words(words: str, *, ruled: bool) -> Row:
    return Row([words, "", "", "", "", "", ""], ruled=ruled)


def _note(units: Units) -> str:
    long_unit, long_size = _long_unit(units)
    heavy_unit, heavy_size = weight_unit(units)
    density = given(unit_weight_of_steel(units) * long_size**3 / heavy_size, f"{heavy_unit}/{long_unit}³", figures=3)
    return (
        "Each length is measured on the drawing, along the bar's centre line and round its bends and hooks. "
        f"The sketches are not to scale, and give each leg from corner to corner. Steel weighs {density}."
    )


def _long_unit(units: Units) -> tuple[str, float]:
    name = "ft" if units.length in IMPERIAL else "m"
    return name, LENGTHS[name] / LENGTHS[units.length]


def _length(length: Measure, units: Units) -> str:
    _, size = _long_unit(units)
    return result(length, size=size, zeros=True)


def _weight(weight: Measure, units: Units) -> str:
    _, size = weight_unit(units)
    return result(weight, size=size, zeros=True)
