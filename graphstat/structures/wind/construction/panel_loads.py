"""The wind that comes to each strut of the bracing, by the law of the lever."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from graphstat.constructions.outlines import MeasuredOutline, measure_outline
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.wind.construction.resultant import MeasuredArea
from graphstat.structures.wind.model import ExposedArea, WindBracing

_SLIVER = 1e-13  # of an area: a strip that is smaller is only the rounding of its edge


@dataclass(frozen=True)
class PanelLoads:
    """At each strut, the wind on the windward rib, on the leeward rib, and on `both` together."""

    windward: list[Measure]
    leeward: list[Measure]
    both: list[Measure]


def share_among_struts(board: Construction, bracing: WindBracing, areas: Sequence[MeasuredArea]) -> PanelLoads:
    if bracing.uniform:
        board.step("Spread the wind evenly along the span. Each strut takes half of the panel on either side of it.")
    else:
        board.step(
            "Cut the areas at every strut. By the law of the lever, the wind on each strip"
            " is shared between the two struts beside it, the nearer to its centroid taking more."
        )
    struts = [board.point(x, 0.0, role="strut") for x in bracing.struts]
    on_windward: list[list[Measure]] = [[] for _ in struts]
    on_leeward: list[list[Measure]] = [[] for _ in struts]
    for area in (each for each in areas if each.given in bracing.carried):
        strips = dict(_even_strips(board, struts) if bracing.uniform else _strips(board, bracing, area.given))
        whole = board.total([strip.area for strip in strips.values()])
        pressure = area.area * area.given.pressure / whole
        for panel, strip in strips.items():
            left, right = struts[panel], struts[panel + 1]
            force = strip.area * pressure
            to_right = force * board.measure(left, strip.centroid, board.across) / board.measure(left, right)
            for strut, share in ((panel, force - to_right), (panel + 1, to_right)):
                on_windward[strut].append(share)
                on_leeward[strut].append(share * bracing.leeward_share(area.given))

    windward = [board.total(shares, role="panel-load") for shares in on_windward]
    leeward = [board.total(shares) for shares in on_leeward]
    return PanelLoads(windward, leeward, both=[near + far for near, far in zip(windward, leeward, strict=True)])


def _even_strips(board: Construction, struts: Sequence[Point]) -> Iterator[tuple[int, MeasuredOutline]]:
    """The strips of a band one unit deep, by their panels."""
    for panel, (left, right) in enumerate(pairwise(struts)):
        yield panel, MeasuredOutline(area=board.measure(left, right), centroid=board.divide(left, right, 1 / 2))


def _strips(board: Construction, bracing: WindBracing, area: ExposedArea) -> Iterator[tuple[int, MeasuredOutline]]:
    """What lies of an area in each panel, if anything does."""
    _, bottom, _, top = area.outline.bounds
    for panel, (start, end) in enumerate(bracing.strips(area)):
        strip = area.outline.intersection(shapely.box(start, bottom, end, top))
        if strip.area > _SLIVER * area.outline.area:
            yield panel, measure_outline(board, strip)


def struts_without_diagonals(board: Construction, loads: PanelLoads) -> list[Measure]:
    """The force in each strut, with tension positive."""
    board.step(
        "With no diagonals the two ribs bend alike, and take equal parts of the shear. So each strut passes"
        " to the leeward rib half of what the windward rib has more, and is compressed by that much."
    )
    return [(far - near) / 2.0 for near, far in zip(loads.windward, loads.leeward, strict=True)]
