"""What the influence lines of arches and beams share on a sheet: load divides, and a moving load in its place."""

from collections.abc import Mapping

import numpy as np

from graphstat.model.effects import Effect
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement, load_divides
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import GREEN, GREY, INK, OCHRE, RED, REMARK, THIN, TINTS, WHITE, Font, Style, solid

WORDS = {"max": "greatest", "min": "least"}
KEY = [("positive ordinate", Style(OCHRE, 0.4)), ("negative ordinate", Style(INK, 0.4))]


def line_title(effect: Effect) -> str:
    """The symbol keeps its case."""
    *words, rest = effect.label.split(" ", 1 if effect.label.startswith("reaction ") else 0)
    return " ".join(["Influence line for", *words, f"`{rest[0]}`{rest[1:]}"])


def mark_divides(pen: Pen, x: Array, y: Array, known: tuple[float, ...] = ()) -> None:
    """Those at a jump or at a `known` place need no mark."""
    # A sliver of the other sign, as rib shortening leaves by a fixed end, is too small to see.
    seen = x[np.abs(y) > 0.004 * np.abs(y).max()]
    for divide in [each for each in load_divides(x, y) if seen[0] < each < seen[-1] and each not in known][:6]:
        if not any(x[:-1][np.diff(x) == 0] == divide):
            pen.dot((divide, 0), "load-divide", 0.7, solid(RED))
            way = np.sign(np.interp(divide + 1e-6 * x[-1], x, y))
            pen.label(f"x = {number(divide)}", (divide, 0), (way, -0.8), Font(2.2, RED), gap=1.2, role="load-divide")


def described(units: Units, moving: Moving) -> str:
    parts = []
    if moving.axles:
        gaps = ", ".join(number(gap) for gap in np.diff(moving.offsets).tolist())
        parts.append(
            f"axles of {', '.join(map(number, moving.axles))} {units.force}"
            + f", {gaps} {units.length} apart" * bool(gaps)
        )
    parts += [f"a lane of {amount(moving.lane, f'{units.force}/{units.length}')}"] * bool(moving.lane)
    parts += [f"{amount(moving.panel, units.force)} at any of {len(moving.points)} points"] * bool(moving.points)
    text = "; ".join(parts)
    return f"{text[0].upper()}{text[1:240]}{'…' * (len(text) > 240)}."


def draw_placements(pen: Pen, x: Array, y: Array, placements: Mapping[str, Placement]) -> None:
    """The load for the greatest effect stands above the line, and that for the least below it."""
    for key, edge, way in (("max", max(0.0, y.max()), 4.0), ("min", min(0.0, y.min()), -9.0)):
        placement = placements[key]
        if not placement.loads and not placement.stretches:
            continue
        level = float(edge + way * pen.sy)
        pen.line([(x[0], level), (x[-1], level)], Style(GREY, THIN, faint=True), "deck")
        pen.label(WORDS[key], pen.step((x[0], level), UP, 1.5), LEFT, REMARK, gap=1.5)
        for start, end in placement.stretches:
            band = Box(start, level, end, level + 2.0 * pen.sy)
            pen.shape(band.corners, Style(GREEN, THIN, fill=TINTS[GREEN]), "load")
        varied = len({force for _, force in placement.loads}) > 1
        for at, force in placement.loads:
            ordinate, tail = float(np.interp(at, x, y)), pen.step((at, level), UP, 5.0)
            pen.arrow(tail, (at, level), LOAD, "load")
            pen.line([(at, level if way > 0 else level + 5.0 * pen.sy), (at, ordinate)], ACTION, "line-of-action")
            pen.dot((at, ordinate), "ordinate", 0.55, Style(GREEN, 0.22, fill=WHITE))
            aslant = (1, 0.8 * way / abs(way))
            pen.label(number(ordinate, figures=3), (at, ordinate), aslant, REMARK, optional=True, role="value")
            if varied:
                place, towards = (tail, UP) if way > 0 else ((at, level), DOWN)
                pen.label(number(force), place, towards, LOAD_FONT, gap=0.7, optional=True)


def arithmetic(x: Array, y: Array, key: str, placement: Placement, moment: float, unit: str) -> str:
    """Loads times ordinates, with equal loads taken together."""
    sums: dict[float, float] = {}
    for at, force in placement.loads:
        sums[force] = sums.get(force, 0.0) + float(np.interp(at, x, y))
    terms = [f"{number(force)} × {number(ordinate)}" for force, ordinate in sums.items()]
    if placement.stretches:
        area = (moment - sum(force * ordinate for force, ordinate in sums.items())) / placement.lane
        terms.append(f"{number(placement.lane)} × {number(area)}")
    result = amount(moment if terms else 0.0, unit)
    return f"{WORDS[key].capitalize()} M = {' + '.join(terms) + ' = ' if 0 < len(terms) <= 4 else ''}{result}"
