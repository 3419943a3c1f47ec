"""The truss itself: bars inked by their forces, joints, supports, loads and Bow's letters."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from graphstat.geometry import Point
from graphstat.notation import amount, number, tidy
from graphstat.plates.plane import between
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import BLUE, DOTTED, GREEN, GREY, INK, MEDIUM, PALE, RED, SOFT, THIN, Font, Style
from graphstat.structures.truss.construction.bow import Notation, Outer, ground_ways
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.construction.joints import Joints
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.layouts import middling
from graphstat.structures.truss.plates.letters import letter_spaces

PULL, PUSH, IDLE = Style(RED, MEDIUM), Style(BLUE, 0.6), Style(GREY, MEDIUM, (1.2, 0.8))
FORCE, REACTION = Style(GREEN, 0.5), Style(INK, 0.5)
GHOST = Style(PALE, MEDIUM, faint=True)
JOINT_FONT = Font(2.6, bold=True)
KEY = [("tension, +", Style(RED, 0.6)), ("compression, −", PUSH), ("no force", IDLE)]
_MOST_LABELS = 800


def signed(value: float) -> str:
    return "+" * (value > 0) + number(value)


def verbatim(text: str) -> str:
    """For a title, in which the names of joints must keep their case."""
    return "`" + text.replace("`", "'") + "`"


def colour(force: float) -> str:
    return RED if force > 0 else BLUE if force < 0 else SOFT


def extent(frame: Frame) -> Box:
    return Box.of(frame.joints)


def ends(frame: Frame, bar: int) -> tuple[Point, Point]:
    return frame.joints[frame.truss.bars[bar].start], frame.joints[frame.truss.bars[bar].end]


def pitch(pen: Pen, truss: Truss) -> float:
    """The length on the paper of a middling bar, by which the symbols are sized."""
    return middling(truss) / pen.sx


def _bar_ways(truss: Truss, joint: int) -> list[XY]:
    """The direction in which each bar leaves a joint."""
    bars = [truss.bars[k] for k in truss.meeting[joint] if k < len(truss.bars)]
    return [(bar.ux, bar.uy) if bar.start == joint else (-bar.ux, -bar.uy) for bar in bars]


def open_way(truss: Truss, joint: int, taken: Iterable[XY] = ()) -> XY:
    """The middle of the widest opening between the bars at a joint, and whatever else stands there."""
    ways = [*_bar_ways(truss, joint), *taken]
    angles = sorted(math.atan2(y, x) for x, y in ways)
    gaps = pairwise([*angles, angles[0] + math.tau])
    low, high = max(gaps, key=lambda gap: round(gap[1] - gap[0] + 0.02 * math.sin(sum(gap) / 2), 6))
    return math.cos((low + high) / 2), math.sin((low + high) / 2)


def letter_bar(pen: Pen, frame: Frame, k: int, text: str, font: Font, gap: float = 0.9, share: float = 0.5) -> None:
    """Beside a bar, on the side away from the middle of the truss if it can be."""
    start, end = ends(frame, k)
    if pen.mm(start, end) > 9 and len(frame.truss.bars) <= _MOST_LABELS:
        (x, y), bar = between(start, end, share), frame.truss.bars[k]
        middle = [sum(values) / len(frame.joints) for values in zip(*frame.joints, strict=True)]
        side = 1 if (y - middle[1]) * bar.ux - (x - middle[0]) * bar.uy >= -1e-9 * frame.truss.size else -1
        others = [between(start, end, each) for each in ((0.38, 0.62, 0.27, 0.73) if share == 0.5 else (1 - share,))]
        way = -side * bar.uy, side * bar.ux
        pen.label(text, (x, y), way, font, elsewhere=others, gap=gap, optional=True, role="bar-value")


def draw_supports(pen: Pen, frame: Frame, grounds: dict[int, XY]) -> None:
    for joint, ground in grounds.items():
        (symbols.pin if len(frame.truss.supports[joint]) == 2 else symbols.roller)(pen, frame.joints[joint], ground)


def draw_joints(
    pen: Pen, frame: Frame, taken: dict[int, list[XY]], joints: Iterable[int], *, named: bool = True
) -> None:
    size = pitch(pen, frame.truss)
    for k in joints:
        joint, point = frame.truss.joints[k], frame.joints[k]
        if size > 3:
            pen.dot(point, "joint", min(0.95, size / 14))
        if (named and size > 9 and len(frame.joints) <= _MOST_LABELS) or k in frame.truss.supports:
            way = open_way(frame.truss, k, taken.get(k, ()))
            pen.label(joint.name, point, way, JOINT_FONT, gap=1.9, optional=size < 14, role="joint")


@dataclass(frozen=True)
class Members:
    """A truss under one diagram's forces. `tag` begins the name that pairs each bar with its force.

    A length of a long truss has `only` some of the bars, and the whole is then not `lettered`.
    """

    diagram: Joints
    unit: str
    tag: str = "bar"
    cut: Sequence[int] = ()
    only: Sequence[int] = ()
    lettered: bool = True

    @cached_property
    def bars(self) -> Sequence[int]:
        return self.only or range(len(self.frame.truss.bars))

    @cached_property
    def joints(self) -> list[int]:
        bars = self.frame.truss.bars
        return sorted({joint for k in self.bars for joint in (bars[k].start, bars[k].end)})

    @property
    def frame(self) -> Frame:
        return self.diagram.frame

    @property
    def notation(self) -> Notation | None:
        return self.diagram.notation if isinstance(self.diagram, Cremona) else None

    @cached_property
    def scale(self) -> float:
        sizes = [*self.diagram.forces.values(), *(load.size for load in self.diagram.loads.values())]
        return max(abs(size.value) for size in sizes)

    @cached_property
    def forces(self) -> list[float]:
        return [tidy(self.diagram.forces[k].value, self.scale) for k in range(len(self.frame.lines))]

    def pair(self, bar: int) -> str:
        return f"{self.tag}-{bar + 1}"

    def share(self, bar: int) -> float:
        """How far along a bar its figure stands: away from the middle, if it crosses another there."""
        middle = between(*ends(self.frame, bar))
        if len(self.bars) > _MOST_LABELS / 4:
            return 0.5
        others = (between(*ends(self.frame, k)) for k in self.bars if k != bar)
        return 0.24 if any(math.dist(middle, each) < 0.15 * self.frame.lengths[bar].value for each in others) else 0.5

    def _enclosed(self, bar: int) -> bool:
        """Whether it has a space's number on each side, beside which a figure would seem to be another bar's."""
        return bool(self.notation and max(self.notation.sides(bar)) < len(self.notation.spaces.inner))

    def reaction(self, joint: int) -> XY:
        links = [(self.forces[k], self.frame.truss.links[k]) for k in self.frame.truss.supports[joint]]
        return sum(force * link.ux for force, link in links), sum(force * link.uy for force, link in links)

    @cached_property
    def outer(self) -> Sequence[Outer]:
        """Where each support and load stands. With no Bow's notation, a load keeps clear of bars if it can."""
        if self.notation:
            return self.notation.outer
        truss = self.frame.truss
        outer = [Outer(joint, True, self._clearest(joint, ground_ways(truss, joint)), 0, 0) for joint in truss.supports]
        for joint, load in self.diagram.loads.items():
            dx, dy = load.line_of_action.dx, load.line_of_action.dy
            ways = [(-dx, -dy)] + [(dx, dy)] * (joint not in truss.supports)
            outer.append(Outer(joint, False, self._clearest(joint, ways), 0, 0))
        return outer

    def _clearest(self, joint: int, ways: Iterable[XY]) -> XY:
        along = _bar_ways(self.frame.truss, joint)
        return min(ways, key=lambda way: max(0.7, *(round(way[0] * x + way[1] * y, 6) for x, y in along)))

    @property
    def grounds(self) -> dict[int, XY]:
        return {outer.joint: outer.way for outer in self.outer if outer.reaction}

    @property
    def taken(self) -> dict[int, list[XY]]:
        """The directions at each joint that a support or an arrow fills."""
        taken: dict[int, list[XY]] = {}
        for outer in self.outer:
            x, y = outer.way
            sides = [(x - 0.9 * y, y + 0.9 * x), (x + 0.9 * y, y - 0.9 * x)] * outer.reaction
            taken.setdefault(outer.joint, []).extend([outer.way, *sides])
        return taken

    def draw(self, pen: Pen) -> None:
        frame, size = self.frame, pitch(pen, self.frame.truss)
        bars = self.forces[: len(frame.truss.bars)]
        greatest, widest = max(map(abs, bars)) or 1.0, min(max(size / 22, 0.7 if size > 4 else 0.3), 1.5)
        for k in sorted(self.bars, key=lambda k: -round(abs(bars[k]) / greatest, 9)):
            force = bars[k]
            width = widest * (0.2 + 0.8 * abs(force) / greatest)
            style = Style(colour(force), round(max(width, THIN), 2)) if force else IDLE
            if force or k not in self.cut:
                pen.line(ends(frame, k), style, "bar", pair=None if self.only else self.pair(k))
                if self.lettered and (size > 24 or not self._enclosed(k)):
                    letter_bar(pen, frame, k, signed(force), Font(2.3, colour(force)), 0.5 + width / 2, self.share(k))
            else:
                pen.line(ends(frame, k), Style(PALE, MEDIUM, DOTTED, faint=True), "cut-bar")
        grounds = {joint: way for joint, way in self.grounds.items() if not self.only or joint in self.joints}
        held = {j: way for j, way in grounds.items() if not set(frame.truss.supports[j]) <= set(self.cut)}
        draw_supports(pen, frame, held)
        self.draw_loads(pen, self.joints if self.only else None)
        for joint, way in grounds.items():
            self.draw_reaction(pen, joint, way, 7.5 if joint in held else 1.6)
        draw_joints(pen, frame, self.taken, self.joints, named=self.lettered)
        if self.notation and self.lettered and size > 9 and len(bars) <= _MOST_LABELS:
            letter_spaces(pen, self.notation, self.bars)

    def draw_loads(self, pen: Pen, joints: Sequence[int] | None = None) -> None:
        loads = {joint: load for joint, load in self.diagram.loads.items() if joints is None or joint in joints}
        size, many = pitch(pen, self.frame.truss), len(loads) > 16
        alike = many and len({number(load.size.value) for load in loads.values()}) == 1
        middle = sorted(loads, key=lambda joint: tuple(self.frame.joints[joint]))[len(loads) // 2 :][:1]
        length, style = (11.0, FORCE) if size > 12 else (6.0, Style(GREEN, MEDIUM if size > 3 else THIN))
        for outer in (each for each in self.outer if not each.reaction and each.joint in loads):
            load, point = self.diagram.loads[outer.joint], self.frame.joints[outer.joint]
            ux, uy = load.line_of_action.dx, load.line_of_action.dy
            facing = ux * outer.way[0] + uy * outer.way[1]
            near: XY = (point.x, point.y)
            if abs(facing) < 1 - 1e-9:
                # Its line of action runs along a bar, so it stands off on a dotted line.
                near = pen.step(point, outer.way, 9.0 if size > 12 else 6.0)
                pen.line([point, near], Style(GREEN, THIN, DOTTED), "load")
            way = (ux, uy) if facing > 0 else (-ux, -uy)
            start, far = pen.step(near, way, 1.6 * (abs(facing) > 1 - 1e-9)), pen.step(near, way, length + 1.6)
            pen.arrow(start, far, style, "load", reverse=facing <= 0)
            if (outer.joint in middle) if alike else len(loads) <= _MOST_LABELS / 4:
                text = amount(load.size.value, self.unit) + " each" * alike
                pen.label(text, far, way, Font(2.4, GREEN), gap=1.3, optional=many and not alike, role="load")

    def draw_reaction(self, pen: Pen, joint: int, ground: XY, clear: float = 7.5) -> None:
        (fx, fy), point = self.reaction(joint), self.frame.joints[joint]
        if not (fx or fy):
            return
        ux, uy = unit((fx, fy))
        facing = ux * ground[0] + uy * ground[1]
        way = (ux, uy) if facing > 0.01 else (-ux, -uy)
        # On its own line of action if that passes under the support, and else just beyond it.
        near = (
            pen.step(point, way, clear) if abs(facing) > 0.45 else pen.step(pen.step(point, ground, clear + 1), way, -5)
        )
        far = pen.step(near, way, 10.0)
        pen.arrow(near, far, REACTION, "reaction", reverse=facing <= 0.01)
        pen.label(amount(math.hypot(fx, fy), self.unit), far, way, Font(2.4), gap=1.3, role="reaction")
