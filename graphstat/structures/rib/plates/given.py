"""The rib as it is given, with the loads of one case: the same drawing on a plate and on a question sheet."""

from collections.abc import Callable

from graphstat.model.loads import Case
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.structures.rib.model.loads import Fill
from graphstat.structures.rib.plates.load_band import draw_band
from graphstat.structures.rib.plates.loading import RibLoadMarks, draw_fill, draw_single_loads
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.side_pressure import draw_side_pressure


def given_extent(ring: RibRing, case: Case) -> Box:
    """The ring, and any fill over it."""
    roads = [(0.0, load.level) for load in case.distributed if isinstance(load, Fill)]
    return Box.of([*ring.extent.corners, *roads])


def draw_given(
    pen: Pen,
    ring: RibRing,
    case: Case,
    loads: RibLoadMarks,
    *,
    letters: bool = True,
    under_supports: Callable[[Pen, float], None],
) -> None:
    """The ring, its loads and its supports, perhaps with their `letters`.

    `under_supports` draws whatever the sheet adds that must not hide a hinge. It is told the top of the loads.
    """
    supports = case.supports or ring.rib.supports
    ring.draw_ring(pen, third=not supports.pinned)
    top = _draw_loads(pen, ring, case, loads)
    under_supports(pen, top)
    ring.draw_supports(pen, supports, letters=letters)


def _draw_loads(pen: Pen, ring: RibRing, case: Case, loads: RibLoadMarks) -> float:
    """Each kind of load stands above the last. Returns the level that they reach."""
    top = ring.extent.bottom
    too_high = top + 0.3 * ring.rib.axis.size
    top = max([top, *(y for _, y in loads.clear_of if y < too_high)])

    # Fill comes first, or it would hide the arrows that pass through it.
    for load in case.distributed:
        if isinstance(load, Fill):
            draw_fill(pen, ring, load)
            top = max(top, load.level)

    tails = draw_single_loads(pen, ring, loads)
    for tail in tails:
        _, top_of_lettering = pen.step(tail, UP, 2.5)
        top = max(top, top_of_lettering)
    if not case.distributed:
        return top

    draw_side_pressure(pen, ring, case, loads)
    return draw_band(pen, ring, case, loads, above=top, arrows_at=[x for x, _ in tails])
