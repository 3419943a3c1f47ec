"""A sheet in black and white. What red said, dashes and hatching say; what blue said, full lines and grey."""

import colorsys
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import shapely

from graphstat.render.measures import rgb
from graphstat.sheet.marks import Box, Mark, Sheet, Stroke, Text
from graphstat.sheet.style import LONG, MEDIUM, THIN, WHITE, Style

BLACK = "#000000"
SHADED = "#d4d4d4"
PALEST = "#f2f2f2"
_PITCH = 1.5  # mm between hatch lines on A3
_HAIR = 0.65  # a copier loses pale lines, so they are drawn black and this much finer
_BOLD = 1.4  # a line of pressure must stand out from the ring that it runs in


def for_copier(sheet: Sheet) -> Sheet:
    texts = [mark for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]
    # Pens grow with the paper, as the smallest lettering does.
    zoom = min((text.font.size for text in texts), default=2.2) / 2.2
    words = shapely.STRtree([shapely.box(*text.box.grown(0.3 * zoom)) for text in texts])
    groups = [
        replace(group, marks=[each for mark in group.marks for each in _copied(mark, words, zoom)])
        for group in sheet.groups
    ]
    return replace(sheet, groups=groups)


def _copied(mark: Mark, words: shapely.STRtree, zoom: float) -> Iterator[Mark]:
    if isinstance(mark, Text):
        yield replace(mark, font=replace(mark.font, colour=BLACK))
        return
    outline = isinstance(mark, Stroke) and mark.role != "leader"
    yield replace(mark, style=_style(mark.style, zoom, outline))
    fill = mark.style.fill
    if isinstance(mark, Stroke) and len(mark.points) > 2 and fill and _hue(fill) == "red" and _lightness(fill) > 0.6:
        yield from _hatching(mark, words, zoom)


def _lightness(colour: str) -> float:
    return colorsys.rgb_to_hls(*(part / 255 for part in rgb(colour)))[1]


def _hue(colour: str) -> str:
    """Red is tension and blue compression, in any tint. The ink and its greys are too dull to count as blue."""
    hue, _, saturation = colorsys.rgb_to_hls(*(part / 255 for part in rgb(colour)))
    degrees = 360 * hue
    if saturation < 0.45:
        return ""
    if degrees <= 20 or degrees >= 340:
        return "red"
    return "blue" if 195 < degrees < 250 else ""


@lru_cache(maxsize=512)
def _style(style: Style, zoom: float, may_dash: bool) -> Style:
    if style.fill not in (None, WHITE):
        assert style.fill
        tint = {"red": WHITE, "blue": SHADED, "": PALEST}[_hue(style.fill)]
        style = replace(style, fill=tint if _lightness(style.fill) > 0.6 else BLACK)
    if not style.stroke:
        return style
    hue = _hue(style.stroke)
    lightness = _lightness(style.stroke)
    if lightness > 0.88:
        # A band of tint, drawn with a broad pen.
        return replace(style, stroke=SHADED if hue == "blue" else PALEST)
    if hue == "red" and may_dash and not style.dash:
        style = replace(style, dash=tuple(zoom * length for length in LONG))
    if lightness > 0.5:
        style = replace(style, width=style.width * _HAIR)
    elif hue == "blue" and style.width > 1.2 * MEDIUM * zoom:
        style = replace(style, width=style.width * _BOLD)
    return replace(style, stroke=BLACK)


def _hatching(mark: Stroke, words: shapely.STRtree, zoom: float) -> Iterator[Stroke]:
    """Lines at 45° that stop short of lettering. They stand on one grid, so that neighbouring areas join."""
    area = shapely.make_valid(shapely.Polygon(mark.points))
    for word in words.geometries.take(words.query(area)):
        area = area.difference(word)
    box = Box.of(mark.points)
    pitch = _PITCH * zoom * math.sqrt(2)
    counts = range(math.ceil((box.left + box.top) / pitch), math.floor((box.right + box.bottom) / pitch) + 1)
    lines = [[(k * pitch - box.top, box.top), (k * pitch - box.bottom, box.bottom)] for k in counts]
    pen = Style(BLACK, THIN * _HAIR * zoom, faint=True)
    for line in shapely.get_parts(shapely.MultiLineString(lines).intersection(area)):
        if line.length > 0.1:
            yield Stroke(list(line.coords), pen, "hatching")
