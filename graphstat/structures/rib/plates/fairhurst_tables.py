"""Fairhurst's coefficients for the axis and for whole loads, with a column for each law."""

from collections.abc import Sequence
from typing import Any

from graphstat.claims import computed, given
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.model.tables import FairhurstLaw
from graphstat.structures.rib.plates.printed_cells import Column, PrintedCells, filled_columns
from graphstat.structures.rib.plates.setting import RibSetting

# By its path in the report: what each coefficient gives, and what it multiplies.
_CONSTANTS = {
    "integrals.f3": "f₃",
    "integrals.f4": "f₄",
    "integrals.f5": "f₅",
    "dead.H": "f₆: H, dead load",
    "dead.R": "f₇: Ay, dead load",
    "lane.crown.M": "f₈: M at crown, lane",
    "lane.crown.H": "f₉: its H",
    "lane.quarter.M": "f₁₀: M at quarter, lane",
    "lane.quarter.H": "f₁₁: its H",
    "lane.springing.M": "f₁₂: M at springing, lane",
    "lane.springing.H": "f₁₃: its H",
}
_CONSTANT_NOTES = [
    "With span l, rise r and a load w, each H is in w l² / 10 r, each M in w l² / 100, and Ay in w l.",
    "The dead load is w at the crown. Half the lane load is counted with it, and its other half is added where it does "
    "harm and taken off elsewhere. It is gathered at twentieths of the span.",
    "A rise of t degrees gives H = α t E Ic (m − 1)² f₃ ÷ r² f₅, and M = −α t E Ic (m − 1) f₄ ÷ r f₅ at the crown.",
]


def _paths(laws: Sequence[FairhurstLaw]) -> dict[str, FairhurstLaw]:
    """Each law, by the place of its coefficients in the report."""
    own, *others = laws
    return {"fairhurst": own} | {f"tables.fairhurst.{count}": law for count, law in enumerate(others, start=1)}


def _columns(setting: RibSetting, head: str, paths: Sequence[str], printed: PrintedCells) -> list[Column]:
    """Some numbers of the report, and the printed ones beside them."""
    cells = []
    for path in paths:
        value: Any = setting.solution.results
        for key in path.split("."):
            value = value[key]
        cells.append(computed(value, zeros=True) if abs(value) > 1e-9 else given(0))
    return [(head, cells), ("printed", [printed.cell(path) for path in paths])]


def axis_table(setting: RibSetting, laws: Sequence[FairhurstLaw], printed: PrintedCells) -> Table:
    """The axis does not depend on n, so each m stands once."""
    tenths = [str(tenth) for tenth in range(11)]
    by_shape: dict[float, str] = {}
    for path, law in _paths(laws).items():
        by_shape.setdefault(law.m, path)
    columns: list[Column] = [("tenth", tenths)]
    for m, path in by_shape.items():
        for part in ("height", "slope"):
            paths = [f"{path}.{part}.{tenth}" for tenth in tenths]
            columns += _columns(setting, f"m = {given(m)}\n{part}", paths, printed)
    heads, rows = filled_columns(columns)
    note = "At tenths of the half span from the crown. The height is in r, and tan φ in r / l."
    return Table("fairhurst-axis", "Coefficients of the cosh curve", heads, [Row(row) for row in rows], [note])


def constants_table(setting: RibSetting, laws: Sequence[FairhurstLaw], printed: PrintedCells) -> Table:
    columns: list[Column] = [("", list(_CONSTANTS.values()))]
    for path, law in _paths(laws).items():
        head = f"m = {given(law.m)}\nn = {given(law.n)}"
        columns += _columns(setting, head, [f"{path}.{constant}" for constant in _CONSTANTS], printed)
    heads, rows = filled_columns(columns)
    title = "Fairhurst's coefficients for whole loads"
    return Table("fairhurst-constants", title, heads, [Row(row) for row in rows], _CONSTANT_NOTES)
