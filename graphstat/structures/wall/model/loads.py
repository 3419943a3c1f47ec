"""What a wall carries, beside the loads of its cases: arches, and loads across the bridge."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.model.loads import PointLoad

if TYPE_CHECKING:
    from graphstat.model.problem import Problem


@dataclass(frozen=True, eq=False)
class ArchBearing:
    """An arch that bears on the wall, in the wall's `cases`.

    factors: one for each of the arch's own cases and moving loads.
    worst: the effect that a moving load is placed to make greatest.
    force_unit, length_unit: the sizes of the arch's units in the wall's.
    across: the z of its reaction.
    """

    name: str
    arch: "Problem"
    support: str
    at: tuple[float, float]
    factors: dict[str, float]
    worst: str
    ribs: float
    force_unit: float
    length_unit: float
    cases: tuple[str, ...]
    across: float = 0.0


@dataclass(frozen=True)
class CrossLoad:
    """A load that is seen along the bridge, with z in the place of x. Its vertical part acts at x = `along`."""

    load: PointLoad
    along: float
    cases: tuple[str, ...]

    @property
    def vertical_part(self) -> PointLoad:
        """As it is seen across the bridge."""
        return PointLoad(self.along, self.load.y, fy=self.load.fy, name=self.load.name)
