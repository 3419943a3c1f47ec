"""The diagram of the tension along a cable: a step for each string."""

from collections.abc import Sequence

from graphstat.claims import result
from graphstat.plates.loads import ALL_NAMED
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.style import FINE, MEDIUM, RED, TINTS, Font, Style, solid
from graphstat.structures.cable.plates.setting import CableSetting


def draw_tension(setting: CableSetting, pen: Pen) -> None:
    measures = setting.drawn.pulls.tensions
    tensions = [measure.value for measure in measures]
    xs = [corner.x for corner in setting.corners]
    outline = [(xs[0], 0.0)]
    for k, tension in enumerate(tensions):
        outline += [(xs[k], tension), (xs[k + 1], tension)]
    outline.append((xs[-1], 0.0))

    with pen.showing(measures[-1]):
        pen.shape(outline, solid(TINTS[RED]), "tint")
        pen.line(outline, Style(RED, MEDIUM), "diagram")
        pen.line([outline[0], outline[-1]], FINE, "base-line")
        pen.label("T", (xs[0], setting.greatest_tension / 2), LEFT, Font(2.7, bold=True), gap=4.0)
        for k in _lettered(tensions):
            middle = (xs[k] + xs[k + 1]) / 2, tensions[k]
            pen.label(result(tensions[k]), middle, UP, Font(2.3, RED), gap=0.8, optional=True, swing=45)


def _lettered(tensions: Sequence[float]) -> list[int]:
    """Every string or, if they are many or all alike, the first, the last, the slackest and the tightest."""
    greatest = max(tensions)
    if len(tensions) <= ALL_NAMED + 1 and min(tensions) < 0.999 * greatest:
        return list(range(len(tensions)))
    rounded = [round(tension / greatest, 9) for tension in tensions]  # so that the first of equals is taken
    return sorted({0, len(tensions) - 1, rounded.index(min(rounded)), rounded.index(max(rounded))})
