"""The core of a Considère hinge, scaled from its section, and the place of its thrust."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.details.model.hinge import ConsidereHinge, Spirals


@dataclass(frozen=True)
class ScaledCore:
    """The concrete within the spirals: the `levels` at which its width is scaled, and its `area`."""

    levels: list[Point]
    area: Measure


def scale_core(board: Construction, spirals: Spirals) -> ScaledCore:
    board.step(
        "The cover will spall, so only the core within the spirals is trusted with the thrust. "
        "Cut it into strips, and scale the width of each, counting once whatever two spirals share."
    )
    top = board.point(0.0, spirals.radius)
    bottom = board.point(0.0, -spirals.radius)
    levels = []
    areas = []
    for low, level, high in spirals.strips:
        middle = board.point(0.0, level)
        half_chord = board.mean_proportional(board.measure(bottom, middle), board.measure(middle, top))
        chord = half_chord * 2
        spacing = board.number(spirals.spacing)
        to_the_next = board.choose(board.below(chord, spacing), no=spacing, yes=chord)
        width = chord + to_the_next * (spirals.count - 1)
        levels.append(middle)
        areas.append(width * (high - low))
    return ScaledCore(levels, board.total(areas, role="core"))


@dataclass(frozen=True)
class PlacedThrust:
    """The `moment` in the throat, and the `point` of the section at which the thrust then acts."""

    moment: Measure
    point: Point
    eccentricity: Measure


def place_thrust(board: Construction, hinge: ConsidereHinge, centroid: Point, moment: Measure) -> PlacedThrust:
    point = board.lay_off(centroid, board.up, moment / hinge.thrust, role="thrust")
    return PlacedThrust(moment, point, board.measure(centroid, point, board.up))


def elastic_thrust(board: Construction, hinge: ConsidereHinge, centroid: Point, inertia: Measure) -> PlacedThrust:
    board.step(
        "The whole turn θ is taken by bending in the throat's length l, which needs the moment EIθ/l. "
        "Set the thrust off from G by that moment over the thrust. Outside the kern, it opens the far face."
    )
    moment = inertia * (hinge.modulus * hinge.rotation / hinge.length)
    return place_thrust(board, hinge, centroid, moment)


def relieved_thrust(board: Construction, hinge: ConsidereHinge, centroid: Point, moment: float) -> PlacedThrust:
    board.step("Creep relieves the moment. Set off the thrust again, for the moment that is taken to remain.")
    return place_thrust(board, hinge, centroid, board.number(moment))
