"""The depth of a cable below its chord, where the chord slopes too much for the cable's own figure to show it."""

from graphstat.plates.diagrams import name_diagram
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import CENTRE_LINE, INK, MEDIUM, TINTS, Style, solid
from graphstat.structures.cable.plates.setting import CableSetting


def sag_outline(setting: CableSetting) -> list[XY]:
    sags = setting.drawn.lengths.sags
    return [(corner.x, -sag.value) for corner, sag in zip(setting.corners, sags, strict=True)]


def draw_sags(setting: CableSetting, pen: Pen) -> None:
    lengths = setting.drawn.lengths
    outline = sag_outline(setting)
    x = lengths.deepest.x
    with pen.showing(lengths.sag):
        pen.shape(outline, solid(TINTS[INK]), "tint")
        pen.line([outline[0], outline[-1]], CENTRE_LINE, "base-line")
        pen.line(outline, Style(INK, MEDIUM), "diagram")
        name_diagram(pen, "sag", start=setting.cable.a[0])
        pen.gauge((x, 0.0), (x, -lengths.sag.value), setting.sag_in_words)
