"""A bridge, with the walls that serve as its supports."""

from dataclasses import dataclass

from graphstat.model.problem import Problem
from graphstat.structures.rib.arrangement import Bridge, BridgeSupport
from graphstat.structures.wall import Wall


@dataclass(frozen=True, eq=False)
class PlacedWall:
    """The wall of a `problem`, with its own (0, 0) at a point of the bridge. If `mirrored`, its x runs to the left."""

    problem: Problem
    origin: tuple[float, float]
    mirrored: bool

    @property
    def wall(self) -> Wall:
        assert isinstance(self.problem.structure, Wall)
        return self.problem.structure

    def place(self, x: float, y: float) -> tuple[float, float]:
        return self.origin[0] + (-x if self.mirrored else x), self.origin[1] + y


@dataclass(frozen=True, eq=False)
class WholeBridge:
    """`detailed` is the index of the span that is drawn in section.

    assumed: what the files of its spans assume, by the keys that name them here.
    """

    bridge: Bridge
    walls: dict[BridgeSupport, PlacedWall]
    detailed: int
    assumed: tuple[str, ...] = ()
