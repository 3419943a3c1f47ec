"""A take-off as a table: a row for each item, with its factors and their product."""

from collections.abc import Sequence

from graphstat.calculations.plates.ruling import ASIDE, PADDING, WORDS, RuledColumns, RuledEntry
from graphstat.calculations.working import WorkedRow
from graphstat.sheet import lettering
from graphstat.sheet.marks import Text

_LEAST_GUTTER = 2.5
_MOST_GUTTER = 9.0


class FactorColumns:
    """The factors of each row under their heads. If there are no heads, or no room, they are written as a product."""

    def __init__(self, heads: Sequence[str], rows: Sequence[WorkedRow], ruling: RuledColumns) -> None:
        self._heads = heads
        widths = []
        for k, head in enumerate(heads):
            cells = [lettering.width(factor, WORDS) for row in rows for factor in row.factors[k : k + 1]]
            widths.append(max([lettering.width(head, ASIDE), *cells]))
        gutter = min((ruling.room_for_working - sum(widths)) / max(len(widths), 1), _MOST_GUTTER)
        self.is_tabular = bool(heads) and gutter >= _LEAST_GUTTER
        end = ruling.result - 2 * PADDING
        self._edges = [end - sum(widths[k + 1 :]) - gutter * len(widths[k + 1 :]) for k in range(len(widths))]

    def letter_heads(self, entry: RuledEntry) -> None:
        if self.is_tabular:
            heads = zip(self._heads, self._edges, strict=True)
            entry.add(Text((edge, entry.baseline), head, ASIDE, "table", "end") for head, edge in heads)

    def letter_factors(self, entry: RuledEntry, row: WorkedRow) -> None:
        if self.is_tabular:
            cells = [
                (factor.replace("\u00a0", " "), edge) for factor, edge in zip(row.factors, self._edges, strict=False)
            ]
            entry.add(Text((edge, entry.baseline), factor, WORDS, "table", "end") for factor, edge in cells if factor)
        elif row.product.replace("\u00a0", " ") != row.result:
            entry.write(row.product, WORDS, "table")
