"""The movements that are found for a beam's supports, lettered where they happen."""

from collections.abc import Mapping

from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import DASHED, FINE, INK, THIN, Font, Style
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.construction.release import SupportRelease
from graphstat.structures.beam.plates.diagrams import ABOVE, BELOW

_FONT = Font(2.3)
_CHORDS = Style(INK, THIN, DASHED)
_FEW = 8  # movements that can all be lettered


def letter_movements(
    pen: Pen,
    case: BeamCase,
    release: SupportRelease,
    places: Mapping[float, Place],
    *,
    optional: bool,
    side: float = ABOVE,
) -> None:
    """Each beside the one of `places` that has the x of its support. A shift of the whole goes with the datum."""
    beam = case.beam
    for freedom, amount in zip(release.unit_movements.freedoms, release.found, strict=True):
        index = beam.names.index(freedom.support) if freedom.support else beam.datum
        text = f"{freedom.symbol} = {case.movement_in_words(freedom, amount)}"
        may_give_way = optional or len(release.found) > _FEW
        x = beam.seats[index]
        # At an end it leans inward, so as not to widen the figure.
        inward = float(x == 0) - float(x == beam.length)
        pen.label(text, places[x], (inward, side), _FONT, gap=2.4, optional=may_give_way, role="movement", shows=amount)


def movements_figure(case: BeamCase, release: SupportRelease, lengths: Ruler, heights: Ruler, size: float) -> Figure:
    """Where the supports stand in the end, joined by the chords of the spans. `size` is that of the heights' unit."""
    beam = case.beam
    rises = [movement.rise.value / size for movement in release.given.movements]
    moved = {x: (x, rise) for x, rise in zip(beam.seats, rises, strict=True)}

    def draw(pen: Pen) -> None:
        pen.line([(0.0, 0.0), (beam.length, 0.0)], FINE, "base-line")
        pen.line(moved.values(), _CHORDS, "span-chord")
        for x, point in moved.items():
            pen.line([(x, 0.0), point], FINE, "ordinate")
            pen.dot(point, "movement", 0.7)
            pen.carry((x, 0.0))
        letter_movements(pen, case, release, moved, optional=False, side=BELOW)

    extent = Box.of([(0.0, 0.0), (beam.length, 0.0), *moved.values()])
    note = "They solve the equations, and leave no force in any hold."
    return Figure(
        "movements",
        "The movements found",
        draw,
        extent,
        lengths,
        heights,
        [note],
        beside=True,
        shows=release.found[-1],
        plots=[],
    )
