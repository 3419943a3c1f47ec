"""The deck of a truss, its distributed loads, and how the lever carries them to the joints."""

import math
from collections.abc import Sequence
from itertools import pairwise

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.plates.inks import BAND, LOAD, LOAD_FONT
from graphstat.plates.plane import between
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BODY, INK, Style
from graphstat.structures.truss.construction.deck import DeckShares
from graphstat.structures.truss.construction.drawing import DrawnTrussCase
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import DeckLoad, deck_loads_in
from graphstat.structures.truss.plates.given import GivenTruss

_MOST_NAMED = 10
_MOST_BANDS = 4
_MOST_RESULTANTS = 24

# In mm.
_BAND = 3.4
_TIER = 7.5
_ARROW = 6.0


def deck_line(truss: Truss) -> list[XY]:
    return [truss.joints[joint].place for joint in truss.deck]


def deck_note(truss: Truss) -> str:
    names = [truss.joints[joint].name for joint in truss.deck]
    if len(names) > _MOST_NAMED:
        return f"The deck runs from {names[0]} to {names[-1]}."
    return f"The deck rests on {listed(names)}."


def draw_bands(pen: Pen, truss: Truss, loads: Sequence[DeckLoad], units: Units) -> None:
    """Each stands on the side from which it comes, clear of those before it."""
    heaviest = max((max(abs(load.first), abs(load.last)) for load in loads), default=0.0)
    with pen.showing(GIVEN):
        for tier, load in enumerate(loads[:_MOST_BANDS]):
            _draw_band(pen, truss, load, units, base=0.8 + tier * _TIER, mm_per_intensity=_BAND / (heaviest or 1.0))


def _draw_band(pen: Pen, truss: Truss, load: DeckLoad, units: Units, *, base: float, mm_per_intensity: float) -> None:
    tops = []
    for left, right in pairwise(deck_line(truss)):
        (left_x, left_y), (right_x, right_y) = left, right
        ends = [max(load.start, left_x), min(load.end, right_x)]
        if ends[0] >= ends[1]:
            continue
        way_x, way_y = load.way or (right_y - left_y, left_x - right_x)
        back = (-way_x, -way_y)
        feet = [pen.step(between(left, right, (x - left_x) / (right_x - left_x)), back, base) for x in ends]
        heads = [
            pen.step(foot, back, mm_per_intensity * abs(load.intensity(x))) for foot, x in zip(feet, ends, strict=True)
        ]
        pen.shape([*feet, *reversed(heads)], BAND, "load")
        tops += [(between(heads[0], heads[1], share), back) for share in (0.2, 0.8)]

    (first, back), *others = tops
    sizes = " to ".join(dict.fromkeys([given(load.first), given(load.last)]))
    per = "of deck" if load.per_length and len({y for _, y in deck_line(truss)}) > 1 else ""
    words = f"{sizes} {units.force}/{units.length} {per}".strip()
    if load.name:
        words = f"{load.name} = {words}"
    pen.label(words, first, back, LOAD_FONT, elsewhere=[place for place, _ in others], gap=0.7, role="load")


def lever_figure(drawn: DrawnTrussCase, shares: DeckShares, units: Units, ruler: Ruler) -> Figure:
    """The deck alone: the load on it, what each joint takes, and the resultants if they are few."""
    truss = drawn.diagram.truss
    loads = deck_loads_in(drawn.case)
    view = GivenTruss.unloaded(truss)

    def draw(pen: Pen) -> None:
        draw_bands(pen, truss, loads, units)
        with pen.showing(GIVEN):
            pen.line(deck_line(truss), Style(INK, 0.5), "deck")
        if len(loads) == 1 and len(shares.panels) <= _MOST_RESULTANTS:
            _draw_resultants(pen, shares)
        for joint in truss.deck:
            point = truss.joints[joint].place
            if load := shares.loads.get(joint):
                way = load.line_of_action.dx, load.line_of_action.dy
                tip = pen.step(point, way, _ARROW + 1.0)
                with pen.showing(load.size):
                    pen.arrow(point, tip, LOAD, "load")
                    pen.label(result(load.size), tip, way, LOAD_FONT, gap=0.7, optional=True, role="load")
            with pen.showing(GIVEN):
                pen.dot(point, "joint", 0.6)
                view.name_joint(pen, joint, (-1.0, -1.0), BODY, gap=1.0, optional=True)

    notes = [f"Each joint's whole load, in {units.force}."]
    if len(loads) > _MOST_BANDS:
        notes.append(f"The first {_MOST_BANDS} distributed loads are drawn.")
    return Figure("deck-loads", "Deck loads, by the lever", draw, Box.of(deck_line(truss)), ruler, notes=notes)


def _draw_resultants(pen: Pen, shares: DeckShares) -> None:
    """Each ends on the deck, at the point that divides its panel."""
    for panel in shares.panels:
        resultant = panel.resultant
        line = resultant.line_of_action
        back = math.copysign(1.0, -resultant.size.value)
        tail = pen.step(resultant.point, (back * line.dx, back * line.dy), _BAND + 0.8)
        pen.arrow(tail, resultant.point, LOAD, "resultant", shows=resultant.size)
