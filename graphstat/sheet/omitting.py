"""Plates without the figures and tables that the user leaves out."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from graphstat.sheet.figures import Cell, Figure, Plate, Row
from graphstat.sheet.layout import figures_in, level_figures

KEY = "key"


def names_in(plates: Sequence[Plate]) -> list[str]:
    """Whatever can be left out: the figures, then the tables."""
    items = [item for plate in plates for row in plate.rows for cell in row for item in cell]
    items += [table for plate in plates for table in plate.tables]
    names = [item.name for item in sorted(items, key=lambda item: not isinstance(item, Figure))]
    names += [plate.writing.name for plate in plates if plate.writing]
    if any(plate.key for plate in plates):
        names.append(KEY)
    return list(dict.fromkeys(names))


def without(plates: Sequence[Plate], names: Collection[str]) -> list[Plate]:
    """A plate that is left with nothing goes too."""
    kept = []
    for plate in plates:
        rows = _rows_without(plate.rows, names)
        tables = [table for table in plate.tables if table.name not in names]
        if plate.writing:
            if plate.writing.name not in names:
                kept.append(replace(plate, tables=tables))
        elif rows or any(not table.optional for table in tables):
            key = plate.key if rows and KEY not in names else ()
            ways = plate.other_ways if figures_in(rows) == figures_in(plate.rows) else ()
            kept.append(replace(plate, rows=rows, tables=tables, key=key, other_ways=ways))
    return kept


def _rows_without(rows: Sequence[Row], names: Collection[str]) -> list[Row]:
    """Cells that lose the first of their row stand beside the next row that has nothing there, or else go last."""
    kept: list[Row] = []
    strays: list[Cell] = []
    for row in rows:
        first, *others = ([item for item in cell if item.name not in names] for cell in _unpaired(row, names))
        others = [cell for cell in others if cell]
        if not first:
            strays += others
        elif strays and not others:
            kept.append([first, [item for cell in strays for item in cell]])
            strays = []
        else:
            kept.append([first, *others])
    return [*kept, strays] if strays else kept


def _unpaired(row: Row, names: Collection[str]) -> Row:
    """Nothing is projected across to a figure that is left out."""
    level = level_figures(row)
    if level and level[-1].name in names:
        kept = [figure for figure in level if figure.name not in names] or level[:1]
        return [*([figure] for figure in kept[:-1]), [replace(kept[-1], projected=())]]
    return row
