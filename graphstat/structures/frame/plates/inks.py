"""The lines and lettering that the figures of a frame share."""

from graphstat.sheet.style import BLUE, DASHED, GREEN, INK, MEDIUM, PALE, RED, SOFT, Font, Style
from graphstat.structures.frame.model import RIGID, FrameMember

MEMBER = Style(INK, 0.75)
RIGID_MEMBER = Style(INK, 1.4)
BAR = Style(INK, 0.28)
GHOST = Style(PALE, MEDIUM, faint=True)
FORCE = Style(GREEN, 0.5)
REACTION = Style(INK, 0.4)
STRAIN = Style(GREEN, 0.25, DASHED)
NORMAL_FORCE_KEY = [("tension, +", Style(RED, MEDIUM)), ("compression, −", Style(BLUE, MEDIUM))]
JOINT_FONT = Font(2.7, bold=True)
SMALL_JOINT_FONT = Font(2.2, SOFT, bold=True)


def member_style(member: FrameMember) -> Style:
    if member.is_bar:
        return BAR
    return RIGID_MEMBER if member.bending == RIGID else MEMBER


def force_colour(normal_force: float) -> str:
    """Red for tension, blue for compression, and grey for neither."""
    if normal_force > 0:
        return RED
    return BLUE if normal_force < 0 else SOFT
