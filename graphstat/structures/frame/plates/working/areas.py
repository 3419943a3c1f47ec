"""The areas of a moment diagram that are multiplied, by name."""

from typing import NamedTuple

from graphstat.geometry import Measure
from graphstat.notation import legible, lowered
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.strains import ElasticWeight, FrameStrains
from graphstat.structures.frame.model import Frame


class NamedArea(NamedTuple):
    """An elastic weight of a member. That of a temperature gradient has no area."""

    name: str
    member: int
    weight: ElasticWeight

    def ordinate(self, unit: UnitDiagram) -> Measure | float:
        """Of a unit diagram, under its centroid."""
        return unit.ordinate(self.member, self.weight.at) if self.member in unit.state.lines else 0.0


def named_areas(frame: Frame, strains: FrameStrains, moment_scale: float) -> list[NamedArea]:
    """Those that are more than rounding error beside the `moment_scale`, numbered along the members."""
    areas: list[NamedArea] = []
    for member, weights in sorted(strains.weights.items()):
        scale = moment_scale * frame.lengths[member]
        for weight in weights:
            if weight.area is None or legible(weight.area.area.value, beside=scale):
                areas.append(NamedArea(f"A{lowered(len(areas) + 1)}", member, weight))
    return areas
