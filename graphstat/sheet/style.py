"""Inks, line weights and sizes of lettering."""

from dataclasses import dataclass

INK = "#1b2033"
SOFT = "#565d6e"
GREY = "#8b919e"
PALE = "#c5c9d1"
WHITE = "#ffffff"
GREEN = "#17804a"  # loads
BLUE = "#1d5cb8"  # compression
RED = "#c42f2b"  # tension
OCHRE = "#a66300"  # earth, and elastic weights
TEAL = "#1a8494"  # water
TINTS = {INK: "#eceef2", GREEN: "#e3f3ea", BLUE: "#e6eefb", RED: "#fbe9e7", OCHRE: "#faf1df", TEAL: "#def3f6"}
LIGHTS = {INK: GREY, GREEN: "#74b794", BLUE: "#6f9bdb", RED: "#dd8683", OCHRE: "#c7923f"}

# Widths of lines, and lengths of their dashes and gaps, in mm.
THIN = 0.16
MEDIUM = 0.32
HEAVY = 0.6
DASHED = (1.6, 1.0)
DOTTED = (0.4, 0.8)
CHAIN = (5.0, 1.0, 0.8, 1.0)
LONG = (3.6, 0.9)


@dataclass(frozen=True, slots=True)
class Style:
    """How a line or a shape is inked. A label may lie over a `faint` line if it has nowhere better."""

    stroke: str | None = INK
    width: float = THIN
    dash: tuple[float, ...] = ()
    fill: str | None = None
    faint: bool = False


@dataclass(frozen=True, slots=True)
class Font:
    size: float = 2.4
    colour: str = INK
    bold: bool = False
    spacing: float = 0.0


def solid(colour: str) -> Style:
    return Style(None, 0.0, fill=colour)


FINE = Style(INK, THIN)
OUTLINE = Style(INK, MEDIUM)
HOLLOW = Style(INK, MEDIUM, fill=WHITE)
BORDER = Style(INK, HEAVY)
CONSTRUCTION = Style(GREY, THIN, DASHED)
PROJECTION = Style(PALE, THIN, DASHED, faint=True)
EXTENSION = Style(GREY, THIN, faint=True)
CENTRE_LINE = Style(SOFT, THIN, CHAIN)

BODY = Font()
SMALL = Font(2.2)
REMARK = Font(2.2, SOFT)
LETTER = Font(3.0, bold=True)
HEADING = Font(2.7, bold=True, spacing=0.12)
