"""The parts pulled apart, each with every force on it. Their polygons must close."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.geometry import Measure
from graphstat.structures.frame.construction.equilibrium import BodyForce, Equilibrium
from graphstat.structures.frame.construction.order import Body
from graphstat.structures.frame.construction.parts import RigidPart


@dataclass(frozen=True)
class PartInBalance:
    """A free body whose `forces` are the sides of a `polygon`, which fails to close by `gap`."""

    part: RigidPart
    forces: Sequence[BodyForce]
    polygon: ForcePolygon
    gap: Measure

    @property
    def body(self) -> Body:
        return frozenset(self.part.nodes)


def parts_in_balance(equilibrium: Equilibrium) -> list[PartInBalance]:
    """Those that carry anything."""
    form = equilibrium.form
    found = []
    for k, part in enumerate(form.parts.parts):
        forces = equilibrium.forces_on(frozenset(part.nodes))
        if forces:
            figure = f"{equilibrium.name}, part {k + 1}"
            polygon = form.polygon([each.force for each in forces], figure)
            gap = form.board.measure(polygon.vertices[-1], polygon.vertices[0], role="gap")
            found.append(PartInBalance(part, forces, polygon, gap))
    return found
