"""What every view of a bridge is drawn from."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, Protocol

import shapely
from shapely.affinity import affine_transform
from shapely.geometry.base import BaseGeometry

from graphstat.model.problem import Units
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.drafting import HIDDEN
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import INK, TINTS, solid
from graphstat.structures.rib.analysis.quantities import BridgeSurvey
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.model.bridge.supports import BridgeSupport

ViewName = Literal["elevation", "long-section", "cross-section", "plan"]


class SupportPicture(Protocol):
    """One view of an abutment or a pier, in its place. Only a long section has anything `cut`."""

    @property
    def extent(self) -> Box: ...

    @property
    def silhouette(self) -> BaseGeometry: ...

    @property
    def cut(self) -> BaseGeometry: ...

    def draw(self, pen: Pen, hidden_by: BaseGeometry | None = None) -> None: ...


@dataclass(frozen=True)
class BlockPicture:
    silhouette: BaseGeometry
    in_plan: bool = False

    @property
    def extent(self) -> Box:
        return Box(*self.silhouette.bounds)

    @property
    def cut(self) -> BaseGeometry:
        return self.silhouette

    def draw(self, pen: Pen, hidden_by: BaseGeometry | None = None) -> None:
        """Under the deck it is only dashed. In the ground it is tinted too, to stand out from the hatching."""
        seen = self.silhouette
        if hidden_by is not None and hidden_by.intersects(seen):
            if not self.in_plan:
                draw_shape(pen, seen, solid(TINTS[INK]), "supports")
            draw_shape(pen, seen, HIDDEN, "supports")
            seen = seen.difference(hidden_by)
        draw_shape(pen, seen, CONCRETE, "supports")


@dataclass(frozen=True, eq=False)
class BridgeSetting:
    """`bodies` gives the views of each support that is more than a block."""

    bridge: Bridge
    survey: BridgeSurvey
    units: Units
    assumed: Sequence[str] = ()
    bodies: Mapping[BridgeSupport, Callable[[ViewName], SupportPicture]] = field(default_factory=dict)

    @cached_property
    def sizes(self) -> Dimensioner:
        return Dimensioner(self.units, self.assumed)

    def keys(self, *names: str) -> list[str]:
        """The whole names of some keys of the bridge's own table, to ask whether they are assumed."""
        return [f"{self.bridge.table}.{name}" for name in names]

    @staticmethod
    def rib_keys(placed: PlacedSpan, *names: str) -> list[str]:
        return [f"{placed.key}.{name}" for name in (*names, "points")]

    def level(self, y: float, *keys: str) -> str:
        """As the file measures it."""
        return self.sizes.level(self.bridge.origin.y + y, *keys)

    def shows(self, part: str) -> Shows:
        """A part comes into a lesson with the step that measures it."""
        measured = self.survey.parts.get(part)
        return measured.volume if measured else GIVEN

    def skewed(self, shape: BaseGeometry) -> BaseGeometry:
        """A shape of the plan, from where it would lie if the bridge were square."""
        if not self.bridge.skew:
            return shape
        return affine_transform(shape, [1, math.tan(self.bridge.skew), 0, 1, 0, 0])

    def in_plan(self, x: float, z: float) -> XY:
        return x + z * math.tan(self.bridge.skew), z

    def support_picture(self, support: BridgeSupport, view: ViewName) -> SupportPicture:
        if support.block is None:
            return self.bodies[support](view)
        left, bottom, right, top = support.outline.bounds
        half_width = support.block.width / 2
        if view == "plan":
            return BlockPicture(self.skewed(shapely.box(left, -half_width, right, half_width)), in_plan=True)
        if view == "cross-section":
            return BlockPicture(shapely.box(-half_width, bottom, half_width, top))
        return BlockPicture(support.outline)

    def support_pictures(self, view: ViewName) -> list[SupportPicture]:
        return [self.support_picture(support, view) for support in self.bridge.supports]

    def draw_supports(self, pen: Pen, pictures: Sequence[SupportPicture], hidden_by: BaseGeometry) -> None:
        with pen.showing(self.shows("supports")):
            for picture in pictures:
                picture.draw(pen, None if hidden_by.is_empty else hidden_by)
