"""A diagram is marked as computed only, unless every curve that it plots has been compared."""

from dataclasses import replace

from graphstat.analysis.compared import ComparedValues
from graphstat.claims import DAGGER
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.tables import Table


def with_curves_marked(plate: Plate, compared: ComparedValues) -> Plate:
    rows = [[[_marked(item, compared) for item in cell] for cell in row] for row in plate.rows]
    return replace(plate, rows=rows)


def _marked(item: Figure | Table, compared: ComparedValues) -> Figure | Table:
    if isinstance(item, Table) or _is_covered(item, compared):
        return item
    return replace(item, title=f"{item.title} {DAGGER}")


def _is_covered(figure: Figure, compared: ComparedValues) -> bool:
    if figure.plots is None:
        return figure.ordinates is None
    return all(compared.vouches_for_curve(curve) for curve in figure.plots)
