"""The colours, lines and lettering that the figures of a truss share."""

from graphstat.claims import result
from graphstat.sheet.style import BLUE, GREEN, GREY, INK, MEDIUM, PALE, RED, SOFT, Font, Style

PULL = Style(RED, MEDIUM)
PUSH = Style(BLUE, 0.6)
IDLE = Style(GREY, MEDIUM, (1.2, 0.8))
FORCE = Style(GREEN, 0.5)
REACTION = Style(INK, 0.5)
GHOST = Style(PALE, MEDIUM, faint=True)
JOINT_FONT = Font(2.6, bold=True)
SPACE_FONT = Font(3.0, GREEN, bold=True)
INNER_SPACE_FONT = Font(2.7, SOFT, bold=True)
KEY = (
    ("tension, +", Style(RED, 0.6)),
    ("compression, −", PUSH),
    ("no force", IDLE),
    ("load", FORCE),
    ("reaction", REACTION),
)


def colour(force: float) -> str:
    """Red for a tie, blue for a strut, and grey for a bar with no force."""
    if force > 0:
        return RED
    return BLUE if force < 0 else SOFT


def force_style(force: float) -> Style:
    """The line of a bar's force in a force diagram."""
    if force > 0:
        return PULL
    return PUSH if force < 0 else IDLE


def signed(value: float, *, size: float = 1.0, zeros: bool = False) -> str:
    """A result with its sign, even if that is a plus. A table keeps the trailing `zeros`."""
    digits = result(value, size=size, zeros=zeros)
    return f"+{digits}" if value > 0 else digits


def verbatim(text: str) -> str:
    """For a title, in which the names of joints must keep their case."""
    return "`" + text.replace("`", "'") + "`"
