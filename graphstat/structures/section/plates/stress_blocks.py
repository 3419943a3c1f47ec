"""A cross-section with its compressed zone, and the diagram of stress beside it."""

from dataclasses import dataclass

import shapely

from graphstat.claims import result
from graphstat.notation import legible
from graphstat.plates.solids import draw_shape
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN, Shows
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
from graphstat.structures.section.plates.given import draw_bars, draw_concrete

_COMPRESSED = solid("#d3e1f7")
NEUTRAL = Style(INK, THIN * 1.4, CHAIN)
KEY: list[KeyEntry] = [
    ("compression", Style(BLUE, 0.5)),
    ("tension", Style(RED, 0.5)),
    ("neutral axis", NEUTRAL),
]


@dataclass(frozen=True)
class _StressOrdinate:
    """A `stress` at the level `y`, drawn `length` to the right of the base line."""

    y: float
    length: float
    stress: float

    @property
    def colour(self) -> str:
        return BLUE if self.length < 0 else RED


def neutral_axis_shows(state: Stressed) -> Shows:
    """The meeting of strings that finds it or, where none does, the stresses that pass through nil on it."""
    return state.stress.neutral or state.stress.bottom


def draw_section(pen: Pen, section: CrossSection, state: Stressed) -> None:
    """The section, with its compressed zone tinted."""
    draw_concrete(pen, section)
    if state.concrete:
        with pen.showing(neutral_axis_shows(state)):
            draw_shape(pen, section.shape.intersection(_compressed_window(state)), _COMPRESSED, "compressed")
        # The tint has covered half the width of the outline.
        for ring in (section.shape.exterior, *section.shape.interiors):
            pen.line(ring.coords, Style(INK, MEDIUM), "section", shows=GIVEN)
    draw_bars(pen, section)


def _compressed_window(state: Stressed) -> shapely.Polygon:
    left, bottom, right, top = state.section.bounds
    if state.neutral is None:
        return shapely.box(left, bottom, right, top)
    if state.top < 0:
        return shapely.box(left, state.neutral, right, top)
    return shapely.box(left, bottom, right, state.neutral)


def peak(state: Stressed, size: float) -> float:
    """The longest ordinate, in a unit of that `size`. Steel is drawn at its stress over n."""
    in_bars = [abs(stress) / state.section.ratio for stress in state.steel]
    return max(-state.concrete, state.tension, *in_bars) / size


def draw_stresses(pen: Pen, state: Stressed, x: float, size: float, name: str = "") -> float:
    """Draw the diagram of stress clear to the right of `x`, and return the x at which the next thing may stand.

    Compression goes left of its base line, and tension right. Stresses are lettered in a unit of that `size`.
    """
    section = state.section
    per_stress = pen.sx / pen.ordinate / size

    def at_face(y: float, stress: float) -> _StressOrdinate:
        stress = legible(stress, beside=max(abs(state.top), abs(state.bottom)))
        borne = min(stress, 0.0) if state.cracked else stress
        return _StressOrdinate(y, borne * per_stress, stress)

    top = at_face(section.top, state.top)
    bottom = at_face(section.bottom, state.bottom)
    bars = [
        _StressOrdinate(bar.y, stress / section.ratio * per_stress, stress)
        for bar, stress in zip(section.bars, state.steel, strict=True)
    ]
    lengths = [ordinate.length for ordinate in (top, bottom, *bars)]
    base = x - min(0.0, *lengths) + 11 * pen.sx

    with pen.showing(state.stress.bottom):
        _draw_blocks(pen, base, top, bottom, state.neutral)
        pen.line([(base, section.bottom), (base, section.top)], FINE, "base-line")
        if state.cracked and state.neutral is not None:
            _prolong_to_steel(pen, base, state.neutral, bars)
        _letter_face(pen, base, top, UP, size)
        _letter_face(pen, base, bottom, DOWN, size)
        _draw_steel(pen, base, bars, size)
        if name:
            pen.label(name, pen.step((base, section.bottom), DOWN, 5), DOWN, REMARK)
    return base + max(0.0, *lengths) + 9 * pen.sx


def _draw_blocks(pen: Pen, base: float, top: _StressOrdinate, bottom: _StressOrdinate, neutral: float | None) -> None:
    """A triangle on each side of the neutral axis or, with none in the section, one trapezoid."""

    def block(corners: list[XY], colour: str) -> None:
        pen.shape(corners, Style(colour, MEDIUM, fill=TINTS[colour]), "stress")

    if neutral is not None:
        for face in (top, bottom):
            if face.length:
                block([(base, face.y), (base + face.length, face.y), (base, neutral)], face.colour)
    elif top.length or bottom.length:
        corners = [(base, top.y), (base + top.length, top.y), (base + bottom.length, bottom.y), (base, bottom.y)]
        block(corners, top.colour if top.length else bottom.colour)


def _prolong_to_steel(pen: Pen, base: float, neutral: float, bars: list[_StressOrdinate]) -> None:
    """The plane of stress goes on through the cracked concrete, to the bar that is pulled most."""
    if pulled := [bar for bar in bars if bar.length > 0]:
        most = max(pulled, key=lambda bar: bar.length)
        pen.line([(base, neutral), (base + most.length, most.y)], Style(GREY, THIN, DASHED), "construction")


def _letter_face(pen: Pen, base: float, face: _StressOrdinate, towards: XY, size: float) -> None:
    if face.length:
        middle = (base + face.length / 2, face.y)
        pen.label(result(face.stress, size=size), middle, towards, Font(2.4, face.colour, bold=True), role="value")


def _draw_steel(pen: Pen, base: float, bars: list[_StressOrdinate], size: float) -> None:
    """Bars at one level share an ordinate."""
    for bar in dict.fromkeys(bars):
        pen.line([(base, bar.y), (base + bar.length, bar.y)], Style(bar.colour, 0.6), "steel-stress")
        right_end = (base + max(bar.length, 0.0), bar.y)
        font = Font(2.2, bar.colour)
        pen.label(result(bar.stress, size=size), right_end, RIGHT, font, optional=len(bars) > 4, role="value")


def draw_neutral_axis(pen: Pen, state: Stressed, right: float) -> None:
    if state.neutral is not None:
        start = pen.step((state.section.left, state.neutral), LEFT, 3)
        pen.line([start, (right, state.neutral)], NEUTRAL, "neutral-axis", shows=neutral_axis_shows(state))
