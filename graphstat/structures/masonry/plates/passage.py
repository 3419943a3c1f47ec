"""The collapse factor as a moving load passes. The linear program gives it; it is only plotted."""

from functools import partial

import numpy as np

from graphstat.notation import amount, number, tidy
from graphstat.plates.inks import RESULTANT_FONT
from graphstat.plates.plane import clipped
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, Pen
from graphstat.sheet.scales import round_below
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import DASHED, EXTENSION, FINE, GREEN, MEDIUM, REMARK, Style, solid
from graphstat.structures.masonry.analysis.drawing import RingCollapse
from graphstat.structures.masonry.numerics.traffic import FactorCurve


def passage_figure(collapse: RingCollapse, arch: Box, lengths: Ruler, rulers: Rulers) -> Figure:
    """As wide as the `arch`, and cut off well above the least factor."""
    curves = collapse.load.curves
    window = Box(arch.left, 0.0, arch.right, 4 * collapse.factor)
    notes = ["By the linear program, against the place of the heaviest axle."]
    if len(curves) > 1:
        notes.append("Dashed, with the axles reversed.")
    return Figure(
        "passage",
        "Collapse factor",
        partial(_draw, curves, window, rulers.units.length),
        window,
        lengths,
        ordinates=rulers.value("", (1, 26), 1.0),
        notes=notes,
        beside=True,
        shows=RESULT,
    )


def _draw(curves: list[FactorCurve], window: Box, unit: str, pen: Pen) -> None:
    highest = window.height
    step, _ = round_below(highest / 2)
    for factor in np.arange(0.0, highest * 1.001, step).tolist():
        pen.line([(window.left, factor), (window.right, factor)], EXTENSION if factor else FINE, "base-line")
        pen.label(number(factor), (window.left, factor), LEFT, REMARK, optional=True, swing=0)

    for curve, dash in zip(curves, ((), DASHED), strict=False):
        points = [(x, min(factor, 3 * highest)) for x, factor in curve]
        if len(points) > 1:
            for part in clipped(points, window):
                pen.line(part, Style(GREEN, MEDIUM * 1.3, dash), "diagram")

    tried = [point for curve in curves for point in curve]
    least = min(factor for _, factor in tried)
    x, factor = next((x, factor) for x, factor in tried if factor <= least * (1 + 1e-9))
    if window.left <= x <= window.right:
        pen.dot((x, factor), "value", 0.8, solid(GREEN))
        place = amount(tidy(x, 1e3 * window.width), unit)
        pen.label(f"{number(least)} at x = {place}", (x, factor), DOWN, RESULTANT_FONT, gap=1.4, role="value")
