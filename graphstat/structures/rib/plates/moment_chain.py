"""The figure of a summary's moments laid end to end, one action under another."""

from itertools import pairwise

from graphstat.claims import result
from graphstat.plates.traffic import WORDS
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import EXTENSION, FINE, HEAVY, INK, MEDIUM, OCHRE, SMALL, Font, Style
from graphstat.structures.rib.analysis.summary import StationSummary, SummedExtreme
from graphstat.structures.rib.plates.setting import RibSetting

_PITCH = 3.2  # mm, from one action to the next
_COLOURS = {"max": OCHRE, "min": INK}
_NOTE = "Sagging goes to the right, and hogging to the left."


def chain_figure(setting: RibSetting, summary: StationSummary) -> Figure:
    reached = [end.x for extreme in summary.values() for end in extreme.chain.ends]
    left = min(reached)
    right = max(reached)

    def draw(pen: Pen) -> None:
        top = 0.0
        for key, extreme in summary.items():
            top = _draw_chain(pen, extreme, key, top=top, names_at=left) - 1.6 * _PITCH * pen.sy

    ruler = setting.rulers.value(setting.units.moment, (60, 100), most=1.4)
    # The steps down have a fixed size on the paper, so the figure has no height to be scaled.
    extent = Box(left, 0.0, right if right > left else left + 1.0, 0.0)
    return Figure("moments-added", "The moments laid end to end", draw, extent, ruler, notes=[_NOTE])


def _draw_chain(pen: Pen, extreme: SummedExtreme, key: str, *, top: float, names_at: float) -> float:
    """Each moment begins where the one above it ended. Returns the level of their sum."""
    colour = _COLOURS[key]
    drop = _PITCH * pen.sy
    level = top
    for path, (start, end) in zip(extreme.actions, pairwise(extreme.chain.ends), strict=True):
        with pen.showing(end):
            pen.label(", ".join(path), (names_at, level), LEFT, SMALL, gap=2.0, swing=0.0)
            pen.line([(names_at, level), (min(start.x, end.x), level)], EXTENSION, "leader")
            pen.arrow((start.x, level), (end.x, level), Style(colour, MEDIUM), "moment")
            pen.line([(end.x, level), (end.x, level - drop)], FINE, "step")
        level -= drop

    total = extreme.chain.total
    bold = Font(SMALL.size, colour, bold=True)
    with pen.showing(total):
        pen.line([pen.step((0.0, top), UP, 1.5), (0.0, level)], FINE, "base-line")
        pen.label(f"{WORDS[key]} M", (names_at, level), LEFT, bold, gap=2.0, swing=0.0)
        pen.arrow((0.0, level), (total.value, level), Style(colour, HEAVY), "total")
        pen.label(result(total), (max(total.value, 0.0), level), RIGHT, bold, gap=1.5, role="value")
    return level
