"""The factor on a live load at which a line of pressure can meet four conditions at once."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Measure
from graphstat.structures.masonry.construction.joints import ChosenCondition, Condition, Passing, mark_conditions
from graphstat.structures.masonry.construction.poles import LociTriangle, loci_triangle
from graphstat.structures.masonry.construction.pressure import RingPressure, pressure_line
from graphstat.structures.masonry.construction.weights import RingLoading, WeighedRing, draw_forces, lay_off_loads
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import VoussoirLoads


@dataclass(frozen=True)
class CollapseGivens:
    """What the construction of a collapse is told. The linear program names the joints.

    live: the load that is multiplied.
    tilt: 0 for a live load. For a tilt, 1 or -1: `live` is the weights, turned right or left.
    four: the conditions that fix the factor. A ring that is simply crushed has fewer.
    three: those of them that fix the line.
    crushing_factor: the linear program's factor. It is used only if there are not four conditions.
    moving: whether a search has placed the live load.
    """

    live: VoussoirLoads
    tilt: float
    four: Sequence[ChosenCondition]
    three: Sequence[ChosenCondition]
    crushing_factor: float
    moving: bool


@dataclass(frozen=True)
class CollapseFactor:
    """The factor by which the live load is laid off, and whether it was `constructed` or only taken as given.

    `triangles` are those of the dead load and the live load, if it was found from them.
    """

    value: Measure
    constructed: bool = True
    triangles: tuple[LociTriangle, LociTriangle] | None = None


@dataclass(frozen=True)
class CollapseLine:
    """A collapse on the board: the joints that give, the live load alone, its factor and the line.

    `measured` is the factor that the drawing finds. If the one laid off was only given, this is
    that one corrected by what the line has to spare. `steps` are the captions that a sheet lists.
    """

    giving: Sequence[Condition]
    live: RingLoading
    factor: CollapseFactor
    pressure: RingPressure
    measured: Measure
    steps: list[str]


def collapse_line(arch: MasonryArch, ring: WeighedRing, givens: CollapseGivens, figure: str) -> CollapseLine:
    """Find the factor, and then the line of pressure under the load times that factor."""
    board = ring.loading.board
    marking = _marking_caption(givens)
    board.step(marking)
    giving = mark_conditions(board, ring.beds, givens.four)

    board.step("Lay off the weights as horizontal forces." if givens.tilt else "Lay off the live load by itself.")
    live_forces = draw_forces(board, givens.live)
    live = lay_off_loads(board, live_forces, givens.live.bearers, count=ring.count, figure=f"{figure}, alone")

    earlier = len(board.captions)
    if len(giving) == 4:
        factor = _collapse_factor(ring.loading, live, giving, arch.joints.size)
    else:
        # A larger load would have the same line, so only the joints' reserve can show the limit.
        board.step("The ring is simply crushed, so no hinges fix the factor. Try the linear program's.")
        factor = CollapseFactor(board.number(givens.crushing_factor), constructed=False)

    if givens.tilt:
        board.step("Add to each weight a horizontal force of that factor times itself, and lay them off again.")
        forces = _tilted(board, ring.forces, factor.value, givens.tilt)
        bearers = ring.bearers
    else:
        board.step("Lay off the dead load together with the live load times that factor.")
        forces = [*ring.forces, *(_factored(each, factor.value) for each in live_forces)]
        bearers = np.concatenate([ring.bearers, givens.live.bearers])
    steps = [marking, *board.captions[earlier:]]
    at_collapse = lay_off_loads(board, forces, bearers, count=ring.count, figure=figure)

    if factor.constructed:
        caption = "Take three of the joints that give. Their line must reach the fourth, and nowhere leave the ring."
    else:
        caption = "Mark three points of the linear program's line. It must just crush a joint, and overload none."
    pressure = pressure_line(at_collapse, ring.beds, givens.three, caption)
    # The steps between these two are the same for every line, and the first sheet lists them.
    steps += [pressure.steps[0], pressure.steps[-1]]
    if factor.constructed:
        return CollapseLine(giving, live, factor, pressure, factor.value, steps)

    shares = ring.loading.polygon.size / live.polygon.size
    measured = _just_crushing(arch, pressure, factor.value, dead_over_live=shares)
    return CollapseLine(giving, live, factor, pressure, measured, [*steps, board.captions[-1]])


def _marking_caption(givens: CollapseGivens) -> str:
    if givens.moving:
        finding = "A search finds the load's worst place, and the linear program the joints that give there."
    else:
        finding = "The linear program finds the joints that give at collapse."
    return f"{finding} Mark them, to confirm the collapse by drawing."


def _just_crushing(arch: MasonryArch, pressure: RingPressure, tried: Measure, *, dead_over_live: float) -> Measure:
    """The factor at which a line just crushes a joint. It was drawn for the factor `tried`.

    The live load is in proportion to the dead, so the same line would carry any multiple of both.
    """
    board = pressure.loads.board
    board.step(
        "Each thrust bears on a block twice as deep as it lies from the nearer face. "
        "Measure how much of that block's strength it uses: where that is the whole, the factor is confirmed."
    )
    used = []
    for thrust, depth in zip(pressure.thrusts, arch.joints.depths.tolist(), strict=True):
        if thrust.e is not None:
            block = -(board.size(thrust.e) * 2.0 - depth)
            used.append(thrust.normal / (block * (arch.material.crushing or math.inf)))
    whole_load = tried + dead_over_live  # as a multiple of the live load
    return whole_load / board.greatest(used) - dead_over_live


def _collapse_factor(dead: RingLoading, live: RingLoading, giving: Sequence[Condition], size: float) -> CollapseFactor:
    """Each load's loci make a triangle.

    The two are similar and opposed, so there is one factor that makes their sum a point.
    """
    board = dead.board
    hinges = [each for each in giving if isinstance(each, Passing)]
    for one, other in combinations(hinges, 2):
        if math.dist(one.point, other.point) <= 1e-9 * size:
            return _rocking_factor(dead, live, one, other)

    board.step(
        "A trial funicular of the dead load, not shown, gives three loci for its pole, such as one parallel "
        "to each chord between hinges. They miss one another, and make a triangle."
    )
    of_dead = loci_triangle(dead, giving)
    board.step(
        "Do likewise for the other load by itself. Its triangle points the opposite way, "
        "so the ratio of their heights is the factor at which the loci meet in a point."
    )
    of_live = loci_triangle(live, giving)
    return CollapseFactor(-of_dead.gap / of_live.gap, triangles=(of_dead, of_live))


def _rocking_factor(dead: RingLoading, live: RingLoading, one: Passing, other: Passing) -> CollapseFactor:
    """The factor that overturns a piece whose two hinges are at one point."""

    def moment(loads: RingLoading) -> Measure:
        first, last = loads.strings[one.joint], loads.strings[other.joint]
        return loads.trial.moment_between(first, last, one.point)

    dead.board.step("Two hinges are at one point. The moments about it of the loads between them give the factor.")
    holding = moment(dead)
    upsetting = moment(live)
    return CollapseFactor(-holding / upsetting)


def _factored(force: Force, factor: Measure) -> Force:
    couple = None if force.couple is None else force.couple * factor
    return Force(force.line_of_action, force.size * factor, couple)


def _tilted(board: Construction, forces: Sequence[Force], factor: Measure, way: float) -> list[Force]:
    """Join each weight with `factor` times itself, acting horizontally. Other forces stay."""
    origin = board.point(0.0, 0.0)
    unit_weight = board.point(0.0, -1.0)
    tip = board.lay_off(unit_weight, board.line(origin, way, 0.0), factor)
    growth = board.measure(origin, tip)
    unit_tip = board.divide(origin, tip, board.number(1.0) / growth)
    slope = board.join(origin, unit_tip)

    tilted = []
    for force in forces:
        is_weight = not force.line_of_action.dx and force.line_of_action.dy < 0
        if is_weight:
            leaning = board.parallel(slope, force.point, role="line-of-action")
            tilted.append(Force(leaning, force.size * growth, force.couple))
        else:
            tilted.append(force)
    return tilted
