"""What each kind of line looks like. Colour never stands alone: weight or dashes go with it.

Each colour has one meaning. Blue is compression and red is tension in the structure itself: a line of pressure, a
cable, a bar, a stress. A funicular that is only a construction pushes or pulls as its pole happens to lie, so it is
black. So are the diagrams of shear, moment and deflection, whose signs are neither.
"""

from dataclasses import dataclass

from graphstat.sheet.style import (
    BLUE,
    DASHED,
    DOTTED,
    GREEN,
    GREY,
    HEAVY,
    INK,
    LIGHTS,
    LONG,
    MEDIUM,
    OCHRE,
    RED,
    SOFT,
    THIN,
    TINTS,
    WHITE,
    Font,
    Style,
)


@dataclass(frozen=True)
class Ink:
    """A funicular with its force polygon. `tag` begins the name that pairs each ray with its string."""

    tag: str
    colour: str
    loads: str = GREEN
    weight: float = HEAVY
    prime: str = ""
    dash: tuple[float, ...] = ()

    @property
    def string(self) -> Style:
        return Style(self.colour, self.weight, self.dash)

    @property
    def ray(self) -> Style:
        return Style(LIGHTS.get(self.colour, GREY), THIN)

    @property
    def prolonged(self) -> Style:
        return Style(LIGHTS.get(self.colour, GREY), THIN, DASHED)

    @property
    def vertex(self) -> Style:
        return Style(self.colour, 0.22, fill=WHITE)

    @property
    def font(self) -> Font:
        return Font(2.2, self.colour)


PRESSURE = Ink("string", BLUE)
FUNICULAR = Ink("string", INK, weight=0.5)
TRIAL = Ink("trial", SOFT, weight=MEDIUM, prime="′")

LOAD = Style(GREEN, MEDIUM)
RESULTANT = Style(GREEN, HEAVY)
REACTION = Style(INK, MEDIUM)
TENSION = Style(RED, HEAVY, LONG)
CLOSING = Style(INK, MEDIUM, DASHED)
LOCUS = Style(INK, MEDIUM, DOTTED)
TRUE_CURVE = Style(INK, THIN)
ACTION = Style(LIGHTS[GREEN], THIN, DASHED, faint=True)
WEIGHT = Style(OCHRE, HEAVY)

BAND = Style(GREEN, THIN * 1.3, fill=TINTS[GREEN])
STRIP = Style(GREEN, THIN * 1.4)
STRIP_EDGE = Style(LIGHTS[GREEN], THIN)
LOAD_FONT = Font(2.3, GREEN)
RESULTANT_FONT = Font(2.5, GREEN, bold=True)


MIDDLE_THIRD = Style(SOFT, THIN, (0.9, 0.7), faint=True)
