"""The force diagram of a truss on a board, marked as the construction itself goes from joint to joint."""

import math

from graphstat.geometry import Measure, Point
from graphstat.lessons import drawing
from graphstat.lessons.scene import Choice, Panel, Part, Spot
from graphstat.model.problem import Units
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.style import GREEN, HEAVY, INK, Font, Style, solid
from graphstat.structures.truss.analysis.captions import Captions, link_name, link_names, moment_centre
from graphstat.structures.truss.board import marks
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.joints import LOAD, Joints, Narrator
from graphstat.structures.truss.construction.order import Balance, Section, Stage, Supports
from graphstat.structures.truss.plates.letters import SPACE_FONT
from graphstat.structures.truss.plates.members import Members
from graphstat.structures.truss.plates.reciprocal import reciprocal_extent

_SENSES = ["tension", "no force", "compression"]
_MOST_FIGURED = 30  # bars


class ForceMarks(Narrator):
    """`members` are the truss as it starts. Unless it is `told` step by step, it is drawn at once, with no letters."""

    def __init__(self, space: Panel, forces: Panel, members: Members, units: Units, *, told: bool = True) -> None:
        self.space, self.panel, self.members, self.units, self.told = space, forces, members, units, told
        self.scene, self.board, self.scale = space.scene, space.scene.board, members.scale
        self.forces: dict[int, Measure] = {}
        self.steps: dict[int, int] = {}  # in which each force is found
        self._captions, self._said = Captions(units, self.scale), ""
        self._points: set[int] = set()
        self._outer: set[int] = set()
        self._bars: set[int] = set()

    def before(self, stage: Stage, method: Joints) -> None:
        if not self.told:
            return
        if isinstance(stage, Supports):
            pin = moment_centre(method.truss, stage.others)
            self._said = f"Take moments about {pin}, and close the polygon of the outer forces."
            return
        count = len(self.board.captions)
        self._captions.before(stage, method)
        *earlier, self._said = self.board.captions[count:]
        for caption in earlier:
            self.scene.step(caption)
            self._diagram(method)

    def after(self, stage: Stage, method: Joints) -> None:
        found = [k for k in method.forces if k not in self.forces]
        self.forces |= {k: self.board.tidy(method.forces[k], self.scale) for k in found}
        if self.told:
            self.scene.step(self._said, *(part for k in found[-3:] for part in self._finding(method, k)))
        self.steps |= dict.fromkeys(found, len(self.scene.steps) - 1)
        self._need_meeting(stage, method)
        truss = method.truss
        for k in (k for k in found if k < len(truss.bars)):
            share = self.members.share(k) if len(truss.bars) <= _MOST_FIGURED else None
            marks.bar(self.space, method.frame, k, self.forces[k], self.members, share)
        for joint in {truss.links[k].start for k in found if k >= len(truss.bars)}:
            if all(k in self.forces for k in truss.supports[joint]):
                self._reaction(method, joint)
        self._diagram(method)
        if not isinstance(method, Cremona) and isinstance(stage, Balance) and len(stage.joints) == 1:
            self._polygon(method, stage.joints[0])

    def _finding(self, method: Joints, k: int) -> list[Part]:
        name, force, unit = link_name(method.truss, k), self.forces[k], self.units.force
        if k >= len(method.truss.bars):
            return [f" {name[0].upper()}{name[1:]} is ", force, f" {unit}."]
        return [
            f" {name}: ",
            self.board.size(force),
            f" {unit}, ",
            Choice(marks.sense(self.board, force), _SENSES),
            ".",
        ]

    def _need_meeting(self, stage: Stage, method: Joints) -> None:
        pair = stage.unknown if isinstance(stage, Balance) else stage.others
        if len(pair) == 2 and (isinstance(stage, Balance) or not self._share_a_joint(stage, method)):
            names = link_names(method.truss, pair)
            why = f"{names[0].upper()}{names[1:]} are parallel, so their lines do not meet."
            if isinstance(stage, Balance) and len(stage.joints) == 1 and not method.truss.redundancy:
                why = f"{names[0].upper()}{names[1:]} lie in line, so they cannot hold the joint: it is a mechanism."
            self.scene.need(self.board.meet(method.frame.lines[pair[0]], method.frame.lines[pair[1]]), why)

    @staticmethod
    def _share_a_joint(stage: Section | Supports, method: Joints) -> bool:
        a, b = (method.truss.links[k] for k in stage.others)
        return any(joint >= 0 and joint in (b.start, b.end) for joint in (a.start, a.end))

    def _reaction(self, method: Joints, joint: int) -> None:
        board, frame = self.board, method.frame
        end = frame.joints[joint]
        for k in method.truss.supports[joint]:
            end = frame.lay_off(end, k, self.forces[k])
        force = board.join(frame.joints[joint], end)
        words: list[Part] = [board.tidy(board.length(force), self.scale), f" {self.units.force}"]
        # The arrow stays on the side of the ground, and so pulls when the support does.
        x, y = self.members.grounds[joint]
        pulls = board.measure(frame.joints[joint], end, board.line(end, x, y)) - 1e-6 * self.scale
        pushes = board.rank(board.row([pulls]), 1e-300)
        acts, way = board.tidy(board.length(force), self.scale), pushes * -2.0 + 1.0
        near, far, beyond = (Spot(frame.joints[joint], way * mm, 0.0, force) for mm in (7.0, 14.0, 14.8))
        self.space.arrow(far, near, drawing.SUPPORTING, "reaction", when=acts * pushes)
        self.space.arrow(near, far, drawing.SUPPORTING, "reaction", when=pulls)
        self.space.label(words, beyond, Font(2.5), when=acts)

    def _diagram(self, method: Joints) -> None:
        """Whatever the reciprocal figure has gained."""
        if not isinstance(method, Cremona):
            return
        notation, points, panel = method.notation, method.points, self.panel
        for k, outer in enumerate(notation.outer):
            if k not in self._outer and outer.before in points and outer.after in points:
                self._outer.add(k)
                start, end = points[outer.before], points[outer.after]
                acts = self.board.tidy(self.board.measure(start, end), self.scale)
                if outer.reaction:
                    panel.arrow(start, end, Style(INK, 0.3), "reaction", when=acts)
                else:
                    pair = f"load {method.truss.joints[outer.joint].name}"
                    panel.arrow(start, end, Style(GREEN, HEAVY), "load-line", pair=pair, when=acts)
        for k in (k for k in self.forces if k < len(method.truss.bars) and k not in self._bars):
            sides = [notation.lefts[2 * piece : 2 * piece + 2] for piece in notation.spaces.pieces[k]]
            if all(left in points and right in points for left, right in sides):
                self._bars.add(k)
                for left, right in sides:
                    marks.force_line(
                        panel, points[left], points[right], self.forces[k], "bar-force", self.members.pair(k)
                    )
        for space in sorted(points.keys() - self._points):
            self._points.add(space)
            name, point = notation.names[space], points[space]
            panel.dot(point, "space", 0.5, solid(GREEN if name.isalpha() else INK))
            if self.told:
                spot = Spot(point, *self._outward(space)) if name.isalpha() else Spot(point, -1.0, 0.8)
                font = SPACE_FONT if name.isalpha() else Font(2.6, bold=True)
                panel.label(name, spot, font, optional=len(notation.names) > 32)

    def _outward(self, space: int) -> XY:
        """Towards the nearest edge of the figure as it starts."""
        diagram = self.members.diagram
        assert isinstance(diagram, Cremona)
        box, (x, y) = reciprocal_extent(diagram), diagram.points[space]
        ways = [
            (box.right - x, (1.6, 0.0)),
            (x - box.left, (-1.6, 0.0)),
            (y - box.top, (0.0, -1.6)),
            (box.bottom - y, (0.0, 1.6)),
        ]
        return min(ways, key=lambda way: round(way[0] / self.scale, 6))[1]

    def _polygon(self, method: Joints, joint: int) -> None:
        """Each joint's polygon has a cell of its own, as large as the largest is at the start."""
        board, polygons, truss = self.board, self.members.diagram.polygons, method.truss
        boxes = [Box.of(side.end for side in sides) for sides in polygons.values()]
        width, height = (
            1.25 * max(each) + 0.15 * self.scale for each in zip(*((b.width, b.height) for b in boxes), strict=True)
        )
        room = self.panel.box
        abreast = max(1, round(math.sqrt(len(boxes) * height / width * room.width / room.height)))
        row, column = divmod(list(polygons).index(joint), abreast)
        sides = method.polygons[joint]
        x, y = Box.of(side.end for side in sides).middle
        shift = board.line(board.origin, column * width - x, -row * height - y)

        def placed(point: Point) -> Point:
            return board.lay_off(point, shift)

        for side in sides:
            start, end = placed(side.start), placed(side.end)
            if side.link == LOAD:
                self.panel.arrow(start, end, Style(GREEN, HEAVY), "load-line", pair=f"load {truss.joints[joint].name}")
            elif side.link >= len(truss.bars):
                self.panel.arrow(start, end, Style(INK, 0.3), "reaction", when=board.size(self.forces[side.link]))
            else:
                marks.force_line(
                    self.panel, start, end, self.forces[side.link], "bar-force", self.members.pair(side.link)
                )
        if self.told:
            lowest = board.lowest([placed(side.end) for side in sides])
            self.panel.label(truss.joints[joint].name, Spot(lowest, 0.0, -1.5), Font(2.6, bold=True))
