"""What the influence lines of arches and beams share on a sheet: load divides, and a moving load in its place."""

import re
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from graphstat.constructions.traffic import load_divides
from graphstat.model.effects import Effect
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import GREEN, GREY, INK, OCHRE, RED, REMARK, THIN, TINTS, WHITE, Font, Style, solid

WORDS = {"max": "greatest", "min": "least"}
KEY = [("positive ordinate", Style(OCHRE, 0.4)), ("negative ordinate", Style(INK, 0.4))]
_SYMBOL = re.compile(r"^(reaction |)(\S{1,2})(?= |$)")
_MOST_DIVIDES = 6
_MOST_TERMS = 4  # of a sum that is written out
_LONGEST = 240  # letters, in the description of a load
_ARROW = 5.0  # mm


def line_title(effect: Effect) -> str:
    """A symbol such as M or Ay keeps its case, when the title is set in capitals."""
    label = _SYMBOL.sub(r"\1`\2`", effect.label)
    return f"Influence line for {label}"


def mark_divides(pen: Pen, x: Array, y: Array, known: tuple[float, ...] = ()) -> None:
    """Mark where a line changes its sign, except at a jump or at a `known` place."""
    # A sliver of the other sign, as rib shortening leaves by a fixed end, is too small to see.
    seen = x[np.abs(y) > 0.004 * np.abs(y).max()]
    divides = [each for each in load_divides(x, y) if seen[0] < each < seen[-1] and each not in known]
    jumps = x[:-1][np.diff(x) == 0]
    for divide in divides[:_MOST_DIVIDES]:
        if divide in jumps:
            continue
        pen.dot((divide, 0), "load-divide", 0.7, solid(RED))
        # The label goes under the base line, on the side where the line is above it.
        sign_beyond = np.sign(np.interp(divide + 1e-6 * x[-1], x, y))
        way = (sign_beyond, -0.8)
        pen.label(f"x = {number(divide)}", (divide, 0), way, Font(2.2, RED), gap=1.2, role="load-divide")


def described(units: Units, moving: Moving) -> str:
    """A moving load in words."""
    parts = []
    axles = ", ".join(number(axle) for axle in moving.axles)
    if len(moving.axles) > 1:
        gaps = ", ".join(number(gap) for gap in np.diff(moving.offsets).tolist())
        parts.append(f"axles of {axles} {units.force}, {gaps} {units.length} apart")
    elif moving.axles:
        parts.append(f"axles of {axles} {units.force}")
    if moving.lane:
        lane = amount(moving.lane, f"{units.force}/{units.length}")
        parts.append(f"a lane of {lane}")
    if moving.points:
        panel = amount(moving.panel, units.force)
        parts.append(f"{panel} at any of {len(moving.points)} points")

    text = "; ".join(parts)
    if len(text) > _LONGEST:
        text = f"{text[:_LONGEST]}…"
    return f"{text[0].upper()}{text[1:]}."


def draw_placements(pen: Pen, x: Array, y: Array, placements: Mapping[str, Placement]) -> None:
    """The load for the greatest effect stands above the line, and that for the least below it."""
    decks = {"max": max(0.0, y.max()) + 4.0 * pen.sy, "min": min(0.0, y.min()) - 9.0 * pen.sy}
    for key, deck in decks.items():
        placement = placements[key]
        if not placement.loads and not placement.stretches:
            continue
        level = float(deck)
        pen.line([(x[0], level), (x[-1], level)], Style(GREY, THIN, faint=True), "deck")
        pen.label(WORDS[key], pen.step((x[0], level), UP, 1.5), LEFT, REMARK, gap=1.5)
        for start, end in placement.stretches:
            band = Box(start, level, end, level + 2.0 * pen.sy)
            pen.shape(band.corners, Style(GREEN, THIN, fill=TINTS[GREEN]), "load")
        _draw_axles(pen, x, y, placement, level, above=key == "max")


def _draw_axles(pen: Pen, x: Array, y: Array, placement: Placement, deck: float, *, above: bool) -> None:
    """Each single load on its deck, with its line of action and the ordinate under it."""
    unequal = len({force for _, force in placement.loads}) > 1
    aslant = (1, 0.8) if above else (1, -0.8)
    for at, force in placement.loads:
        ordinate = float(np.interp(at, x, y))
        on_line = (at, ordinate)
        tip = (at, deck)
        tail = pen.step(tip, UP, _ARROW)
        near, far = (tip, tail) if above else (tail, tip)
        pen.arrow(tail, tip, LOAD, "load")
        pen.line([near, on_line], ACTION, "line-of-action")
        pen.dot(on_line, "ordinate", 0.55, Style(GREEN, 0.22, fill=WHITE))
        pen.label(number(ordinate, figures=3), on_line, aslant, REMARK, optional=True, role="value")
        if unequal:
            pen.label(number(force), far, UP if above else DOWN, LOAD_FONT, gap=0.7, optional=True)


def arithmetic(x: Array, y: Array, key: str, placement: Placement, moment: float, unit: str) -> str:
    """Loads times ordinates, with equal loads taken together."""
    ordinates: dict[float, float] = defaultdict(float)
    for at, force in placement.loads:
        ordinates[force] += float(np.interp(at, x, y))
    terms = [f"{number(force)} × {number(ordinate)}" for force, ordinate in ordinates.items()]
    if placement.stretches:
        from_axles = sum(force * ordinate for force, ordinate in ordinates.items())
        area = (moment - from_axles) / placement.lane
        terms.append(f"{number(placement.lane)} × {number(area)}")

    extreme = WORDS[key].capitalize()
    if not terms:
        return f"{extreme} M = {amount(0.0, unit)}"
    if len(terms) > _MOST_TERMS:
        return f"{extreme} M = {amount(moment, unit)}"
    return f"{extreme} M = {' + '.join(terms)} = {amount(moment, unit)}"
