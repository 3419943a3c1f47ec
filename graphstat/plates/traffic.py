"""What the influence lines of all structures share on a sheet: load divides, and a moving load in its place."""

import re
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from graphstat.claims import added, given, result, term
from graphstat.constructions.traffic import LoadedLine, clear_divides
from graphstat.model.effects import Effect
from graphstat.model.origin import Origin
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.notation import NOISE, parted
from graphstat.plates.diagrams import lobes, say_nil
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.plates.plane import paired
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import FINE, GREEN, GREY, INK, MEDIUM, OCHRE, REMARK, THIN, TINTS, WHITE, Font, Style, solid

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


def draw_influence_line(pen: Pen, x: Array, y: Array) -> None:
    for lobe in lobes(x, y):
        colour = INK if lobe.negative else OCHRE
        outline = paired(lobe.x, lobe.y)
        pen.shape(outline, solid(TINTS[colour]), "tint")
        pen.line(outline, Style(colour, 1.2 * MEDIUM), "diagram")
    pen.line([(x[0], 0.0), (x[-1], 0.0)], FINE, "base-line")
    if not y.any():
        say_nil(pen, ((x[0] + x[-1]) / 2, 0.0))


def mark_divides(pen: Pen, x: Array, y: Array, known: tuple[float, ...] = (), *, origin: Origin) -> None:
    """Mark where a line changes its sign, except at a `known` place. `x` is measured from `origin`."""
    divides = [each for each in clear_divides(x, y) if each not in known]
    for divide in divides[:_MOST_DIVIDES]:
        pen.dot((divide, 0), "load-divide", 0.7, solid(INK))
        # The label goes under the base line, on the side where the line is above it.
        sign_beyond = np.sign(np.interp(divide + 1e-6 * (x[-1] - x[0]), x, y))
        way = (sign_beyond, -0.8)
        place = result(origin.x + divide, extent=x[-1] - x[0])
        pen.label(f"x = {place}", (divide, 0), way, Font(2.2, INK), gap=1.2, role="load-divide")


def described(units: Units, moving: Moving) -> str:
    """A moving load in words."""
    parts = []
    axles = parted(given(axle) for axle in moving.axles)
    if len(moving.axles) > 1:
        gaps = parted(given(gap) for gap in np.diff(moving.offsets).tolist())
        parts.append(f"axles of {axles} {units.force}, {gaps} {units.length} apart")
    elif moving.axles:
        parts.append(f"axles of {axles} {units.force}")
    if moving.lane:
        lane = given(moving.lane, f"{units.force}/{units.length}")
        parts.append(f"a lane of {lane}")
    if moving.points:
        panel = given(moving.panel, units.force)
        parts.append(f"{panel} at any of {len(moving.points)} points")

    text = "; ".join(parts)
    if len(text) > _LONGEST:
        whole_numbers, _, _ = text[:_LONGEST].rpartition(" ")
        text = f"{whole_numbers} …"
    return f"{text[0].upper()}{text[1:]}."


def draw_placements(pen: Pen, x: Array, y: Array, loaded: Mapping[str, LoadedLine]) -> None:
    """The load for the greatest effect stands above the line, and that for the least below it."""
    decks = {"max": max(0.0, y.max()) + 4.0 * pen.sy, "min": min(0.0, y.min()) - 9.0 * pen.sy}
    for key, deck in decks.items():
        placement = loaded[key].placement
        if not placement.loads and not placement.stretches:
            continue
        level = float(deck)
        pen.line([(x[0], level), (x[-1], level)], Style(GREY, THIN, faint=True), "deck")
        pen.label(WORDS[key], pen.step((x[0], level), UP, 1.5), LEFT, REMARK, gap=1.5)
        for start, end in placement.stretches:
            band = Box(start, level, end, level + 2.0 * pen.sy)
            pen.shape(band.corners, Style(GREEN, THIN, fill=TINTS[GREEN]), "load")
        _draw_axles(pen, loaded[key], np.abs(y).max(), level, above=key == "max")


def _draw_axles(pen: Pen, line: LoadedLine, greatest: float, deck: float, *, above: bool) -> None:
    """Each single load on its deck, with its line of action and the ordinate under it."""
    loads = line.placement.loads
    unequal = len({force for _, force in loads}) > 1
    aslant = (1, 0.8) if above else (1, -0.8)
    for (at, force), ordinate in zip(loads, line.ordinates, strict=True):
        on_line = (at, ordinate.value)
        tip = (at, deck)
        tail = pen.step(tip, UP, _ARROW)
        near, far = (tip, tail) if above else (tail, tip)
        pen.arrow(tail, tip, LOAD, "load")
        pen.line([near, on_line], ACTION, "line-of-action")
        pen.dot(on_line, "ordinate", 0.55, Style(GREEN, 0.22, fill=WHITE))
        pen.label(result(ordinate, figures=3, beside=greatest), on_line, aslant, REMARK, optional=True, role="value")
        if unequal:
            pen.label(given(force), far, UP if above else DOWN, LOAD_FONT, gap=0.7, optional=True)


def arithmetic(key: str, line: LoadedLine, unit: str, *, symbol: str = "M") -> str:
    """Loads times ordinates, with equal loads taken together, and the lane load times its area."""
    placement = line.placement
    ordinates: dict[float, float] = defaultdict(float)
    for (_, force), ordinate in zip(placement.loads, line.ordinates, strict=True):
        ordinates[force] += ordinate.value
    products = [term(force) * term(ordinate) for force, ordinate in ordinates.items()]
    if line.area is not None:
        products.append(term(placement.lane) * term(line.area))
    # An axle on a support adds nothing but rounding error.
    products = [each for each in products if abs(each.value) > NOISE * abs(line.effect.value)]

    extreme = WORDS[key].capitalize()
    if len(products) > _MOST_TERMS:
        return f"{extreme} {symbol} = {result(line.effect, unit)}"
    return f"{extreme} {symbol} = {added(products).equals(line.effect, unit)}"
