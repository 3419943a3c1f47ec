"""A wall as it is seen along the bridge, so that the same statics serves for the loads across it."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from graphstat.structures.wall.model import Block, Wall, WallFaces


@dataclass(frozen=True, eq=False, kw_only=True)
class TurnedWall(Wall):
    """z stands in the place of x, so upstream is on the left. Its `length` is the width of the base."""

    axis: ClassVar[str] = "z"
    edge_names: ClassVar[tuple[str, str]] = ("upstream", "downstream")
    unturned: Wall

    @classmethod
    def of(cls, wall: Wall) -> "TurnedWall":
        blocks = tuple(block.turned() for block in wall.blocks)
        width = wall.faces(wall.base).width
        return cls(blocks, width, joints=wall.joints, friction=wall.friction, unturned=wall)

    def faces(self, level: float) -> WallFaces:
        """Only the wall's own outline bears on the ground, however far a wing may reach."""
        if level == self.base:
            return WallFaces(-self.unturned.length / 2, self.unturned.length / 2)
        return super().faces(level)

    @cached_property
    def wings(self) -> list[Block]:
        return []

    def carried(self, level: float) -> list[Block]:
        return [block.turned() for block in self.unturned.carried(level)]
