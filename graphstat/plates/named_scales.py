"""Plates whose figures have the scales that `[sheet] scales` names for them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from graphstat.errors import ProblemError
from graphstat.model.problem import NamedScale
from graphstat.plates.choices import names_to_use
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.layout import figures_in
from graphstat.sheet.tables import Table


def check_scales(scales: Mapping[str, NamedScale], plates: Sequence[Plate]) -> None:
    known = [figure.name for plate in plates for figure in figures_in(plate.rows) if _is_of_lengths(figure)]
    for name in scales:
        if name not in known:
            mend = names_to_use(name, known)
            raise ProblemError(f"sheet.scales.{name}: no figure of this name has a scale of lengths; {mend}")


def with_named_scales(plate: Plate, scales: Mapping[str, NamedScale]) -> Plate:
    """Figures that share a ruler go on sharing it, since they stand in projection with one another."""
    rulers: dict[Ruler, Ruler] = {}
    for figure in figures_in(plate.rows):
        if (scale := scales.get(figure.name)) and _is_of_lengths(figure):
            named = replace(figure.ruler.kind, amount=scale.amount, paper_unit=scale.paper_unit)
            rulers.setdefault(figure.ruler, replace(figure.ruler, named=named))
    if not rulers:
        return plate
    rescaled: dict[Figure, Figure] = {}

    def at_its_scale(item: Figure | Table) -> Figure | Table:
        if isinstance(item, Figure) and item.ruler in rulers:
            return rescaled.setdefault(item, replace(item, ruler=rulers[item.ruler]))
        return item

    def at_their_scales(rows: Sequence[Row]) -> list[Row]:
        return [[[at_its_scale(item) for item in cell] for cell in row] for row in rows]

    other_ways = [[at_their_scales(rows) for rows in way] for way in plate.other_ways]
    return replace(plate, rows=at_their_scales(plate.rows), other_ways=other_ways)


def _is_of_lengths(figure: Figure) -> bool:
    return figure.ruler.kind.metres is not None
