"""A bar as a drawing shows it: in its true shape, edgewise or end on, and its call-out."""

from collections.abc import Iterable, Sequence

from graphstat.claims import set_out
from graphstat.model.problem import Units
from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import INK, SOFT, THIN, Style, solid
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.reinforcement.construction import DrawnBar, traced
from graphstat.structures.reinforcement.model import BAR_BEND, Bar, BarSize

MAIN_BAR = Style(INK, 0.5)
LINK = Style(INK, 0.28)
EDGEWISE = Style(SOFT, THIN)
BAR_KEY: list[KeyEntry] = [("main bar", MAIN_BAR), ("link or stirrup", LINK)]

_LEAST_RADIUS = 0.3  # mm, of a bar seen end on


def _style(bar: Bar) -> Style:
    return LINK if bar.bend < BAR_BEND else MAIN_BAR


def draw_bar(pen: Pen, drawn: DrawnBar, shift: XY = (0.0, 0.0), *, style: Style | None = None) -> None:
    """The whole bar in its true shape, moved by `shift`. A ruler laid along it gives the scheduled length."""
    dx, dy = shift
    points = [(point.x + dx, point.y + dy) for point in drawn.points]
    pen.line(points, style or _style(drawn.bar), "reinforcing-bar", shows=drawn.points[-1])


def draw_like_bar(pen: Pen, drawn: DrawnBar, shape: Bar, shift: XY = (0.0, 0.0), *, style: Style | None = None) -> None:
    """Another bar of the same mark, such as its mirror image, or as much of one as a figure holds."""
    dx, dy = shift
    points = [(point.x + dx, point.y + dy) for point in traced(shape)]
    pen.line(points, style or _style(drawn.bar), "like-bar", shows=drawn.points[-1])


def draw_bar_edgewise(
    pen: Pen, drawn: DrawnBar, start: Place, end: Place, *, style: Style = EDGEWISE, shows: Shows | None = None
) -> None:
    """A bar whose plane is square to the paper, as a stirrup's is in an elevation."""
    pen.line([start, end], style, "bar-edgewise", shows=drawn.points[-1] if shows is None else shows)


def draw_bar_ends(pen: Pen, drawn: DrawnBar, places: Iterable[Place]) -> None:
    """Bars that the plane of a section cuts: to scale, so far as they can be seen."""
    with pen.showing(drawn.points[-1]):
        draw_cut_bars(pen, drawn.bar.size, places)


def draw_cut_bars(pen: Pen, size: BarSize, places: Iterable[Place]) -> None:
    """The same, for bars that are in no schedule."""
    radius = max(size.diameter / 2 / pen.sx, _LEAST_RADIUS)
    for x, y in places:
        if size.square:
            half = radius * pen.sx
            corners = [(x - half, y - half), (x + half, y - half), (x + half, y + half), (x - half, y + half)]
            pen.shape(corners, solid(INK), "bar-end")
        else:
            pen.dot((x, y), "bar-end", radius, solid(INK))


def size_words(size: BarSize, units: Units) -> str:
    """⌀20, ⌀⅝″ or 1″ sq. A metric size is understood to be in millimetres."""
    thickness = Dimensioner(units).small_figures(size.diameter)
    return f"{thickness} sq." if size.square else f"⌀{thickness}"


def call_out_words(bar: Bar, units: Units, count: int | None = None) -> str:
    """4 ⌀20 A or, for bars that are placed by their pitch, ⌀⅝″ at 3¾″ B."""
    size = size_words(bar.size, units)
    if bar.pitch is not None and count is None:
        pitch = Dimensioner(units).small_figures(bar.pitch)
        return f"{size} at {pitch} {bar.mark}"
    number = set_out(str(count or bar.in_section or bar.count))
    # A square bar's size begins with a figure, which must not run into the number.
    return f"{number} × {size} {bar.mark}" if bar.size.square else f"{number} {size} {bar.mark}"


def call_out(
    pen: Pen,
    drawn: DrawnBar,
    at: Place,
    towards: Place,
    units: Units,
    *,
    also: Sequence[Place] = (),
    count: int | None = None,
    reach: float = 6.0,
) -> None:
    """Name a bar on a leader that touches it `at` a point or, if that is crowded, at one of the points `also`.

    count: the number of its bars that this view shows.
    """
    with pen.showing(drawn.points[-1]):
        pen.call_out(call_out_words(drawn.bar, units, count), at, towards, elsewhere=also, reach=reach)
