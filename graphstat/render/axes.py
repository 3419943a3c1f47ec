"""A sheet, or one of its figures in its own coordinates, on matplotlib axes."""

from matplotlib.axes import Axes
from matplotlib.transforms import Affine2D

from graphstat.errors import ProblemError
from graphstat.render.artist import MarksArtist
from graphstat.sheet.marks import Box, Group, Placing, Sheet

# A stated scale is no longer true on axes.
_CAPTION = ("caption", "scale", "scale-bar", "working")


def plot(sheet: Sheet, figure: int | str | None, ax: Axes) -> None:
    if figure is None:
        marks = [mark for group in sheet.groups for mark in group.marks]
        placing = Placing((0.0, sheet.height), 1.0, 1.0, "mm")
        box = Box(0.0, 0.0, sheet.width, sheet.height)
    else:
        group = _chosen(sheet, figure)
        assert group.placing is not None
        marks = [mark for mark in group.marks if mark.role not in _CAPTION]
        placing = group.placing
        box = Box.around(mark.box for mark in marks)
    to_model = Affine2D().translate(-placing.origin[0], -placing.origin[1]).scale(placing.across, -placing.up)
    to_model.translate(*placing.users_origin)
    artist = MarksArtist(marks, to_model + ax.transData)
    # Under the user's own lines, and over the grid.
    artist.set_zorder(1.6)
    ax.add_artist(artist)
    ax.update_datalim(to_model.transform(box.corners))
    ax.set_aspect(placing.across / placing.up)
    ax.autoscale_view()


def _chosen(sheet: Sheet, figure: int | str) -> Group:
    figures = [group for group in sheet.groups if group.placing]
    for number, group in enumerate(figures, start=1):
        if figure in (number, group.name):
            return group
    known = ", ".join(f'{number} or "{group.name}"' for number, group in enumerate(figures, start=1))
    mend = f"use {known}" if known else "leave it out, as this sheet has only tables"
    raise ProblemError(f"figure = {figure!r}: there is no such figure; {mend}")
