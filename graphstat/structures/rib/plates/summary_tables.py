"""The tables of a summary: each action with its working, and the loads of a case with their ordinates."""

from graphstat.claims import given, result, term
from graphstat.notation import tidy
from graphstat.plates.load_table import TOTAL
from graphstat.plates.traffic import WORDS
from graphstat.sheet.style import INK, SMALL, TINTS
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.summary import PARTS, SolvedAction, StationSummary, SummaryRow, SummedExtreme
from graphstat.structures.rib.model.summary import ActionPath, SummaryPlan
from graphstat.structures.rib.plates.printed_cells import PrintedCells, filled_columns
from graphstat.structures.rib.plates.setting import RibSetting

_MOST_LISTED = 24  # loads of one case


def actions_table(setting: RibSetting, plan: SummaryPlan, station: str, key: str, printed: PrintedCells) -> Table:
    extreme = setting.drawing.summaries[station][key]
    units = setting.units
    size = setting.drawing.rib.axis.size
    paths = _row_paths(plan, extreme)
    rows = [*(extreme.rows[path] for path in paths), extreme.total]
    reported = [*(f"by.{'.'.join(path)}" for path in paths), "total"]

    columns = [
        ("action", [*(", ".join(path) for path in paths), "Σ"]),
        ("factor", [*(_factor(extreme, path) for path in paths), ""]),
    ]
    for column, (part, kind) in enumerate(PARTS.items()):
        if part != "N":
            columns.append(("working", [*(_working(extreme, path, column, size) for path in paths), ""]))
        columns.append((f"{part}\n{units.of(kind)}", _values(rows, column)))
        columns.append(("printed", [printed.cell(f"summary.{station}.{key}.{part}.{each}") for each in reported]))
    heads, (*lines, last) = filled_columns(columns)

    lettered = [
        Row(cells, SMALL) if path in extreme.actions else Row(cells, TOTAL, ruled=True)
        for path, cells in zip(paths, lines, strict=True)
    ]
    lettered.append(Row(last, TOTAL, ruled=True, tint=TINTS[INK]))
    title = f"{WORDS[key].capitalize()} `M` at {station}, with its `H` and `N`"
    return Table(f"summary-{key}", title, heads, lettered, _notes(extreme, units.length))


def _row_paths(plan: SummaryPlan, extreme: SummedExtreme) -> list[ActionPath]:
    """A subtotal follows the last of its members."""
    closing = {members[-1]: (name,) for name, members in plan.subtotals.items()}
    paths = []
    for action in plan.actions:
        paths.append(action)
        if action in closing:
            paths.append(closing[action])
    return [path for path in paths if path in extreme.rows]


def _values(rows: list[SummaryRow], column: int) -> list[str]:
    greatest = max(abs(row.drawn[column].value) for row in rows)
    return [result(row.drawn[column], beside=greatest, zeros=True) for row in rows]


def _factor(extreme: SummedExtreme, path: ActionPath) -> str:
    """A factor of 1 is left unsaid."""
    if path not in extreme.factors or extreme.factors[path].factor == 1:
        return ""
    return given(extreme.factors[path].factor)


def _working(extreme: SummedExtreme, path: ActionPath, column: int, size: float) -> str:
    """Beside the `size` of the rib, the net area under a line that should balance reads 0."""
    action = extreme.actions.get(path)
    if action is None or action.read is None:
        return ""
    reading = action.read[column]
    if reading.product:
        force, times = reading.product
        return (term(force) * term(tidy(times.value, size))).text
    return "Σ Pη" if reading.ordinates else ""


def _notes(extreme: SummedExtreme, unit: str) -> list[str]:
    notes = []
    readings = [action for action in extreme.actions.values() if action.read]
    if any(action.loads for action in readings):
        notes.append("A point load P is multiplied by its ordinate η, and an even load by the area under it.")
    if any(action.read and action.read.M.product and not action.loads for action in readings):
        notes.append("With no load, M is H times the height of the line of pressure above the axis.")
    for path, chosen in extreme.factors.items():
        if chosen.shift:
            distance = given(abs(chosen.shift), unit)
            notes.append(f"The M of {path[0]} includes its N, moved {distance} to the worse side.")
    return notes


def listed_cases(summary: StationSummary) -> dict[str, SolvedAction]:
    """The cases that have a few loads, each multiplied into an ordinate of its own."""
    listed = {}
    for extreme in summary.values():
        for (name, *moving_part), action in extreme.actions.items():
            by_ordinates = action.read is not None and bool(action.read.M.ordinates)
            if by_ordinates and not moving_part and 1 < len(action.loads) <= _MOST_LISTED:
                listed[name] = action
    return listed


def ordinate_tables(setting: RibSetting, summary: StationSummary) -> list[Table]:
    """The terms of each Σ Pη."""
    rib = setting.drawing.rib
    units = setting.units
    tables = []
    for name, action in listed_cases(summary).items():
        assert action.read is not None
        moment, thrust, _ = action.read
        rows = [
            Row(
                [
                    given(rib.origin.x + load.x, extent=rib.axis.size),
                    given(-load.fy, figures=4),
                    result(for_moment, beside=rib.axis.size, figures=3, zeros=True),
                    result(for_thrust, beside=1.0, figures=3, zeros=True),
                ]
            )
            for load, for_moment, for_thrust in zip(action.loads, moment.ordinates, thrust.ordinates, strict=True)
        ]
        rows.append(Row(["Σ Pη", "", result(moment.value), result(thrust.value)], TOTAL, ruled=True))
        heads = [f"x, {units.length}", f"P, {units.force}", f"η for M, {units.length}", "η for H"]
        tables.append(Table("load-ordinates", f"Loads and ordinates: {name}", heads, rows, optional=True))
    return tables
