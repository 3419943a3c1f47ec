"""A cross-section with its bars and compressed zone, and the diagram of stress beside it."""

import shapely

from graphstat.notation import number
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import (
    BLUE,
    CHAIN,
    DASHED,
    FINE,
    GREY,
    INK,
    MEDIUM,
    RED,
    REMARK,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.section.analysis.stresses import Stressed
from graphstat.structures.section.model import CrossSection

_COMPRESSED = solid("#d3e1f7")
NEUTRAL = Style(RED, THIN * 1.4, CHAIN)
KEY: list[KeyEntry] = [
    ("compression", Style(BLUE, 0.5)),
    ("tension", Style(RED, 0.5, (3.0, 0.8))),
    ("neutral axis", NEUTRAL),
]


def draw_section(pen: Pen, section: CrossSection, state: Stressed | None = None) -> None:
    left, bottom, right, top = section.bounds
    draw_shape(pen, section.shape, CONCRETE, "section")
    if state is not None and state.concrete:
        level = state.neutral
        low, high = (bottom, top) if level is None else (level, top) if state.top < 0 else (bottom, level)
        draw_shape(pen, section.shape.intersection(shapely.box(left, low, right, high)), _COMPRESSED, "compressed")
        for ring in (section.shape.exterior, *section.shape.interiors):
            pen.line(ring.coords, Style(INK, MEDIUM), "section")
    for bar in section.bars:
        places = [bar.x]
        if bar.x is None:
            # A layer is shown as a few bars across each stretch of concrete at its level.
            chords = [
                part.bounds[::2]
                for part in shapely.get_parts(
                    section.shape.intersection(shapely.LineString([(left, bar.y), (right, bar.y)]))
                )
            ]
            counts = [max(1, min(6, int((b - a) / pen.sx / 7))) for a, b in chords]
            places = [
                a + (b - a) * (k + 0.7) / (n + 0.4) for (a, b), n in zip(chords, counts, strict=True) for k in range(n)
            ]
        for x in places:
            pen.dot(
                (x or 0.0, bar.y),
                "bar",
                min(max((bar.area / len(places) / 3.14) ** 0.5 / pen.sx, 0.55), 2.0),
                solid(INK),
            )


def peak(state: Stressed, size: float) -> float:
    """The longest ordinate, in a unit of that `size`. Steel is drawn at its stress over n."""
    return max(-state.concrete, state.tension, *(abs(each) / state.section.ratio for each in state.steel)) / size


def draw_stresses(pen: Pen, state: Stressed, x: float, size: float, name: str = "") -> float:
    """Compression goes left of a base line that stands clear of `x`, and tension right. Returns how far it reaches."""
    section, per = state.section, pen.sx / pen.ordinate / size
    bars = [
        (bar.y, stress / section.ratio * per, stress) for bar, stress in zip(section.bars, state.steel, strict=True)
    ]
    ends = [
        (y, (min(stress, 0.0) if state.cracked else stress) * per, stress)
        for y, stress in ((section.top, state.top), (section.bottom, state.bottom))
    ]
    base = x - min(0.0, *(dx for _, dx, _ in ends + bars)) + 11 * pen.sx
    middle = [] if state.neutral is None else [(base, state.neutral)]
    for y, dx, _ in ends if middle else ends[:1]:
        others = middle or [(base + ends[1][1], section.bottom), (base, section.bottom)]
        if dx or (not middle and ends[1][1]):
            colour = BLUE if (dx or ends[1][1]) < 0 else RED
            pen.shape([(base, y), (base + dx, y), *others], Style(colour, MEDIUM, fill=TINTS[colour]), "stress")
    pen.line([(base, section.bottom), (base, section.top)], FINE, "base-line")
    if state.cracked and middle and (pulled := [bar for bar in bars if bar[1] > 0]):
        y, dx, _ = max(pulled, key=lambda bar: bar[1])
        pen.line([middle[0], (base + dx, y)], Style(GREY, THIN, DASHED), "construction")
    for (y, dx, stress), way in zip(ends, (UP, DOWN), strict=True):
        if dx:
            pen.label(
                number(stress / size),
                (base + dx / 2, y),
                way,
                Font(2.4, BLUE if dx < 0 else RED, bold=True),
                role="value",
            )
    for y, dx, stress in dict.fromkeys(bars):
        colour = BLUE if dx < 0 else RED
        pen.line([(base, y), (base + dx, y)], Style(colour, 0.6), "steel-stress")
        pen.label(
            number(stress / size),
            (base + max(dx, 0.0), y),
            RIGHT,
            Font(2.2, colour),
            optional=len(bars) > 4,
            role="value",
        )
    if name:
        pen.label(name, pen.step((base, section.bottom), DOWN, 5), DOWN, REMARK)
    return base + max(0.0, *(dx for _, dx, _ in ends + bars)) + 9 * pen.sx


def draw_neutral_axis(pen: Pen, state: Stressed, right: float) -> None:
    if state.neutral is not None:
        pen.line(
            [pen.step((state.section.bounds[0], state.neutral), LEFT, 3), (right, state.neutral)],
            NEUTRAL,
            "neutral-axis",
        )
