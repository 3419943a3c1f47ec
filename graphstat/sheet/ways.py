"""The choice among the ways in which a plate's figures may be set out.

Standard scales are far apart, so rows that suit one size of structure leave the next size small.
"""

from collections.abc import Sequence

from graphstat.sheet.figures import Plate, Way
from graphstat.sheet.fitting import Fitter
from graphstat.sheet.marks import Box
from graphstat.sheet.sizes import Scales, Sizes

_SMALL = 0.62  # the fullness below which the leading figure is worth a further sheet
_WORTH_A_CHANGE = 0.8  # of the shortfall of the best way so far


def best_way(plate: Plate, sizes: Sizes, area: Box) -> Way:
    """The plate's own rows, unless another way gives the figures clearly more room."""
    own: Way = [plate.rows]
    if not plate.rows or not plate.other_ways:
        return own
    fitter = Fitter(sizes, area, plate.rows, keep_named=True)
    leading_ruler, leading = next(iter(fitter.ladders.items()))
    best, scales = own, _scales(own, sizes, area)
    if scales and all(ladder.is_ample(scales[ruler]) for ruler, ladder in fitter.ladders.items()):
        return own

    for way in sorted(_other_ways(plate), key=len):
        needs_more_paper = scales is not None and len(way) > len(best)
        if scales and needs_more_paper and leading.fullness(scales[leading_ruler]) >= _SMALL:
            break
        other = _scales(way, sizes, area)
        if other is None:
            continue
        if scales is None:
            is_better = True
        elif _starves_a_figure(fitter, other, scales):
            is_better = False
        elif needs_more_paper:
            is_better = other[leading_ruler].per_mm < scales[leading_ruler].per_mm
        else:
            is_better = _shortfall(fitter, other) < _WORTH_A_CHANGE * _shortfall(fitter, scales)
        if is_better:
            best, scales = way, other
    return best


def _starves_a_figure(fitter: Fitter, other: Scales, scales: Scales) -> bool:
    """Whether the `other` scales make some figure smaller, and leave it too small to be worth their gain."""
    shrunk = [ruler for ruler in scales if other[ruler].per_mm > scales[ruler].per_mm]
    return not all(fitter.ladders[ruler].is_fair(other[ruler]) for ruler in shrunk)


def _shortfall(fitter: Fitter, scales: Scales) -> float:
    return sum(ladder.shortfall(scales[ruler]) for ruler, ladder in fitter.ladders.items())


def _other_ways(plate: Plate) -> Sequence[Way]:
    """With the figures as they now stand in the plate's rows, where their titles may have been marked."""
    items = {item.name: item for row in plate.rows for cell in row for item in cell}
    return [
        [[[[items[item.name] for item in cell] for cell in row] for row in rows] for rows in way]
        for way in plate.other_ways
    ]


def _scales(way: Way, sizes: Sizes, area: Box) -> Scales | None:
    """The scale of each ruler on the first sheet that has it. None if any sheet would be cramped."""
    scales: Scales = {}
    for rows in way:
        fitter = Fitter(sizes, area, rows, keep_named=True)
        layout = fitter.sketched() if fitter.least(readable=True) else None
        if layout is None:
            return None
        scales = layout.scales | scales
    return scales
