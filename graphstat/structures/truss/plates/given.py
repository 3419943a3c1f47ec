"""What is given of a truss: its bars, supports, loads and joints, for a plate or a question sheet."""

import math
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import attrgetter
from typing import Literal

from graphstat.claims import given
from graphstat.model.loads import Case
from graphstat.notation import in_full
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import DOTTED, GREEN, INK, MEDIUM, THIN, Font, Style
from graphstat.structures.truss.construction.bow import BowNotation, bow_notation, ground_ways
from graphstat.structures.truss.construction.crossings import NoReciprocal
from graphstat.structures.truss.construction.spaces import find_spaces
from graphstat.structures.truss.model import Truss, joint_loads
from graphstat.structures.truss.plates.inks import FORCE, JOINT_FONT
from graphstat.structures.truss.plates.layouts import middling

MOST_LABELS = 800
ROOMY_BAR = 14.0  # mm; in a truss of shorter bars, lettering is crowded
_FEW_LOADS = 16
_FEW_JOINTS = 40


@dataclass(frozen=True)
class GivenLoad:
    """The load at a joint: its direction, as a unit vector, and its size."""

    way: XY
    size: float


def extent(truss: Truss) -> Box:
    return Box.of(joint.place for joint in truss.joints)


def pitch(pen: Pen, truss: Truss) -> float:
    """The length on the paper of a middling bar, by which the symbols are sized."""
    return middling(truss) / pen.sx


def _bar_ways(truss: Truss, joint: int) -> list[XY]:
    """The direction in which each bar leaves a joint."""
    bars = [truss.bars[k] for k in truss.meeting[joint] if truss.is_bar(k)]
    return [(bar.ux, bar.uy) if bar.start == joint else (-bar.ux, -bar.uy) for bar in bars]


def _clearest(truss: Truss, joint: int, ways: Iterable[XY]) -> XY:
    """The first of the `ways` that is some 45° clear of every bar, or else the clearest."""
    along = _bar_ways(truss, joint)

    def nearness(way: XY) -> float:
        cosines = [round(way[0] * x + way[1] * y, 6) for x, y in along]
        return max(0.7, *cosines)

    return min(ways, key=nearness)


@dataclass(frozen=True)
class GivenTruss:
    """A truss and its loads. It knows no force in a bar or a support, so it can give none away.

    notation: where there is one, each support and load stands between the spaces that it parts.
    cut: the redundant links that are taken out.
    only: the bars of one length of a long truss.
    named: the joints that are named, which may be those that there is room for.
    """

    truss: Truss
    loads: Mapping[int, GivenLoad]
    unit: str
    notation: BowNotation | None
    cut: Sequence[int] = ()
    only: Sequence[int] = ()
    named: Literal["supports", "with room", "all"] = "with room"

    @classmethod
    def for_question(cls, truss: Truss, case: Case, unit: str) -> "GivenTruss":
        """From the problem alone, and with every joint named, since a question may speak of any."""
        loads = {}
        for joint, (fx, fy) in joint_loads(case).items():
            size = math.hypot(fx, fy)
            loads[joint] = GivenLoad((fx / size, fy / size), size)
        try:
            ways = {joint: load.way for joint, load in loads.items()}
            notation = bow_notation(truss, find_spaces(truss), ways)
        except NoReciprocal:
            notation = None
        return cls(truss, loads, unit, notation, named="all")

    @classmethod
    def unloaded(cls, truss: Truss) -> "GivenTruss":
        return cls(truss, loads={}, unit="", notation=None)

    @cached_property
    def bars(self) -> Sequence[int]:
        return self.only or range(len(self.truss.bars))

    @cached_property
    def joints(self) -> list[int]:
        bars = [self.truss.bars[k] for k in self.bars]
        return sorted({joint for bar in bars for joint in (bar.start, bar.end)})

    def ends(self, bar: int) -> tuple[XY, XY]:
        link = self.truss.bars[bar]
        return self.truss.joints[link.start].place, self.truss.joints[link.end].place

    @cached_property
    def grounds(self) -> dict[int, XY]:
        """For each support in the figure, the way from its joint to the ground."""
        truss = self.truss
        if self.notation:
            ways = {outer.joint: outer.way for outer in self.notation.outer if outer.reaction}
        else:
            ways = {joint: _clearest(truss, joint, ground_ways(truss, joint)) for joint in truss.supports}
        return {joint: way for joint, way in ways.items() if joint in self.joints}

    @cached_property
    def arrows(self) -> dict[int, XY]:
        """For each load, the way from its joint to its arrow."""
        if self.notation:
            return {outer.joint: outer.way for outer in self.notation.outer if not outer.reaction}
        arrows = {}
        for joint, load in self.loads.items():
            ux, uy = load.way
            ways = [(-ux, -uy)]
            if joint not in self.truss.supports:
                ways.append((ux, uy))
            arrows[joint] = _clearest(self.truss, joint, ways)
        return arrows

    def is_held(self, joint: int) -> bool:
        """Whether a support is still there, when the redundants are cut."""
        return any(link not in self.cut for link in self.truss.supports[joint])

    def open_way(self, joint: int, *, loaded: bool = True) -> XY:
        """The middle of the widest opening at a joint, between its bars, its support and its load."""
        ways = _bar_ways(self.truss, joint)
        if joint in self.grounds:
            x, y = self.grounds[joint]
            ways += [(x, y), (x - 0.9 * y, y + 0.9 * x), (x + 0.9 * y, y - 0.9 * x)]
        if loaded and joint in self.arrows:
            ways.append(self.arrows[joint])
        angles = sorted(math.atan2(y, x) for x, y in ways)

        def merit(opening: tuple[float, float]) -> float:
            """Of two that are as wide, the upper is better."""
            low, high = opening
            return round(high - low + 0.02 * math.sin((low + high) / 2), 6)

        low, high = max(pairwise([*angles, angles[0] + math.tau]), key=merit)
        middle = (low + high) / 2
        return math.cos(middle), math.sin(middle)

    def draw(
        self,
        pen: Pen,
        *,
        bars: Callable[[Pen], None] | None = None,
        reactions: Callable[[Pen], None] | None = None,
    ) -> None:
        """A plate draws its own `bars`, inked by their forces, and adds the `reactions`."""
        with pen.showing(GIVEN):
            if bars:
                bars(pen)
            else:
                self.draw_bars(pen, Style(INK, 0.5), "bar")
            self.draw_supports(pen)
            self.draw_loads(pen, self.joints)
            if reactions:
                reactions(pen)
            self.draw_joints(pen)

    def draw_bars(self, pen: Pen, style: Style, role: str) -> None:
        for bar in self.bars:
            pen.line(self.ends(bar), style, role)

    def draw_supports(self, pen: Pen) -> None:
        for joint, ground in self.grounds.items():
            if self.is_held(joint):
                symbols.support(pen, self.truss.joints[joint].place, self.truss.support_type(joint), ground)

    def draw_joints(self, pen: Pen, *, loaded: bool = True) -> None:
        """Unless the figure is `loaded`, a name may stand where a load would."""
        truss = self.truss
        size = pitch(pen, truss)
        if self.named == "all":
            named = True
            crowded = len(truss.joints) > _FEW_JOINTS
        else:
            named = self.named == "with room" and size > 9 and len(truss.joints) <= MOST_LABELS
            crowded = size < ROOMY_BAR
        for k in self.joints:
            joint = truss.joints[k]
            supported = k in truss.supports
            if size > 3:
                pen.dot(joint.place, "joint", min(0.95, size / 14))
            if named or supported:
                way = self.open_way(k, loaded=loaded or supported)
                self.name_joint(pen, k, way, JOINT_FONT, gap=1.9, optional=crowded)

    @cached_property
    def frames_joints(self) -> bool:
        """Whether a joint's name could be taken for a force, or for the small letter of a space."""
        return any(not joint.name[0].isalpha() or re.fullmatch("[a-z]", joint.name) for joint in self.truss.joints)

    def name_joint(self, pen: Pen, joint: int, way: XY, font: Font, *, gap: float, optional: bool = False) -> None:
        name, x, y = self.truss.joints[joint]
        pen.label(name, (x, y), way, font, gap=gap, optional=optional, framed=self.frames_joints, role="joint")

    def draw_loads(self, pen: Pen, joints: Collection[int]) -> None:
        """The loads at some joints. Of many that are alike, only the middle one is figured."""
        among = set(joints)
        loaded = [joint for joint in self.arrows if joint in among]
        many = len(loaded) > _FEW_LOADS
        alike = many and len({self._words(joint) for joint in loaded}) == 1
        texts = {}
        if alike:
            middle = sorted(loaded, key=lambda joint: self.truss.joints[joint].place)[len(loaded) // 2]
            texts[middle] = f"{self._words(middle)} each"
        elif len(loaded) <= MOST_LABELS / 4:
            texts = {joint: self._words(joint) for joint in loaded}

        size = pitch(pen, self.truss)
        font = Font(2.4, GREEN)
        for joint in loaded:
            far, way = self._draw_arrow(pen, joint, size)
            if joint in texts:
                pen.label(texts[joint], far, way, font, gap=1.3, optional=many and not alike, role="load")

    def _words(self, joint: int) -> str:
        """A question, which names all its joints, also keeps every typed digit of a load."""
        size = self.loads[joint].size
        return f"{in_full(size)} {self.unit}" if self.named == "all" else given(size, self.unit)

    def _draw_arrow(self, pen: Pen, joint: int, size: float) -> tuple[XY, XY]:
        """A load's arrow. Gives its free end, and the way that leads on from there."""
        roomy = size > 12
        style = FORCE if roomy else Style(GREEN, MEDIUM if size > 3 else THIN)
        length = 11.0 if roomy else 6.0
        point = self.truss.joints[joint].place
        ux, uy = self.loads[joint].way
        side_x, side_y = self.arrows[joint]
        facing = ux * side_x + uy * side_y
        hangs = facing > 0
        way = (ux, uy) if hangs else (-ux, -uy)
        if abs(facing) > 1 - 1e-9:
            root = point
            near = pen.step(point, way, 1.6)
        else:
            # Its line of action runs along a bar, so it stands off on a dotted line.
            root = near = pen.step(point, (side_x, side_y), 9.0 if roomy else 6.0)
            pen.line([point, root], Style(GREEN, THIN, DOTTED), "load")
        far = pen.step(root, way, length + 1.6)
        pen.arrow(near, far, style, "load", reverse=not hangs)
        return far, way

    def dimension(self, pen: Pen, unit: str) -> None:
        """The width and the height of the whole truss."""
        joints = self.truss.joints
        left = min(joints, key=attrgetter("x", "y"))
        right = max(joints, key=lambda joint: (joint.x, -joint.y))
        low = min(joints, key=attrgetter("y", "x"))
        high = max(joints, key=lambda joint: (joint.y, -joint.x))
        with pen.showing(GIVEN):
            if right.x > left.x:
                pen.dimension(left.place, right.place, given(right.x - left.x, unit), "below")
            if high.y > low.y:
                pen.dimension(low.place, high.place, given(high.y - low.y, unit), "left")
