"""Names, as they fit on a beam's figures."""

from graphstat.sheet import lettering
from graphstat.sheet.style import SMALL


def short(name: str, room: float = 20.0) -> str:
    """A name that takes more than `room` mm loses its middle. The tables have it whole."""
    if lettering.width(name, SMALL) <= room:
        return name
    for kept in range(len(name) // 2, 0, -1):
        shortened = f"{name[:kept]}…{name[-kept:]}"
        if lettering.width(shortened, SMALL) <= room:
            return shortened
    return f"{name[0]}…"
