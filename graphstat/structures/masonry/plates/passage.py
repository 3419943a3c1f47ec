"""The collapse factor as a moving load passes. The linear program gives it; it is only plotted."""

from functools import partial

import numpy as np

from graphstat.claims import computed, computed_only, given, result
from graphstat.plates.plane import clipped
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, Pen
from graphstat.sheet.scales import round_below
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import DASHED, EXTENSION, FINE, INK, MEDIUM, REMARK, Font, Style, solid
from graphstat.structures.masonry.analysis.drawing import RingCollapse
from graphstat.structures.masonry.numerics.traffic import FactorCurve
from graphstat.structures.masonry.plates.elevation import RingElevation


def passage_figure(collapse: RingCollapse, view: RingElevation, lengths: Ruler, rulers: Rulers) -> Figure:
    """As wide as the arch, and cut off well above the least factor."""
    curves = collapse.load.curves
    window = Box(view.extent.left, 0.0, view.extent.right, 4 * collapse.factor)
    notes = ["By the linear program, against the place of the heaviest axle."]
    if len(curves) > 1:
        notes.append("Dashed, with the axles reversed.")
    return Figure(
        "passage",
        computed_only("Collapse factor"),
        partial(_draw, curves, window, view),
        window,
        lengths,
        ordinates=rulers.value("", (1, 26), 1.0),
        notes=notes,
        beside=True,
        shows=RESULT,
        plots=[],  # the title already says that the curves are computed only
    )


def _draw(curves: list[FactorCurve], window: Box, view: RingElevation, pen: Pen) -> None:
    highest = window.height
    step, _ = round_below(highest / 2)
    for factor in np.arange(0.0, highest * 1.001, step).tolist():
        pen.line([(window.left, factor), (window.right, factor)], EXTENSION if factor else FINE, "base-line")
        pen.label(given(factor), (window.left, factor), LEFT, REMARK, optional=True, swing=0)

    for curve, dash in zip(curves, ((), DASHED), strict=False):
        points = [(x, min(factor, 3 * highest)) for x, factor in curve]
        if len(points) > 1:
            for part in clipped(points, window):
                pen.line(part, Style(INK, MEDIUM * 1.3, dash), "diagram")

    tried = [point for curve in curves for point in curve]
    least = min(factor for _, factor in tried)
    x, factor = next((x, factor) for x, factor in tried if factor <= least * (1 + 1e-9))
    if window.left <= x <= window.right:
        pen.dot((x, factor), "value", 0.8, solid(INK))
        place = computed(view.arch.origin.x + x, view.units.length, extent=window.width)
        pen.label(f"{result(least)} at x = {place}", (x, factor), DOWN, Font(2.5, bold=True), gap=1.4, role="value")
