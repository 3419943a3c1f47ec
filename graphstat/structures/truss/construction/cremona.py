"""The reciprocal figure of Maxwell and Cremona: the polygons of all the joints in one, with each bar drawn once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.geometry import Measure, Point
from graphstat.structures.truss.construction.bow import Notation
from graphstat.structures.truss.construction.frame import Frame, Loads
from graphstat.structures.truss.construction.joints import Gap, Joints, Narrator
from graphstat.structures.truss.construction.order import Balance, Order


@dataclass(frozen=True, slots=True)
class _Border:
    """Between two spaces. The force from `left` to `right` is that of the `links`, or with none the joint's load."""

    left: int
    right: int
    links: Sequence[int]
    joint: int = 0


class Cremona(Joints):
    """`points` has the point of each space."""

    def __init__(
        self,
        frame: Frame,
        name: str,
        loads: Loads,
        given: Mapping[int, Measure],
        notation: Notation,
        *,
        final: bool = False,
    ) -> None:
        super().__init__(frame, name, loads, given, final=final)
        self.notation = notation
        self.points: dict[int, Point] = {}
        lefts = notation.lefts
        self._borders = {
            bar: [_Border(lefts[2 * piece], lefts[2 * piece + 1], (bar,)) for piece in pieces]
            for bar, pieces in enumerate(notation.spaces.pieces)
        }
        self._round: list[list[_Border]] = [[] for _ in notation.names]
        every = [border for borders in self._borders.values() for border in borders]
        for outer in notation.outer:
            links = self.truss.supports[outer.joint] if outer.reaction else ()
            every.append(_Border(outer.before, outer.after, links, outer.joint))
            self._borders.update(dict.fromkeys(links, every[-1:]))
        for border in every:
            self._round[border.left].append(border)
            self._round[border.right].append(border)

    def run(self, order: Order, narrator: Narrator | None = None) -> None:
        super().run(order, narrator)
        assert len(self.points) == len(self.notation.names)

    def begin(self, joint: int | None = None) -> None:
        """Lay off the load line, as far as it is known, from the space a or from one beside a joint."""
        if not self.points:
            beside = [outer.before for outer in self.notation.outer if outer.joint == joint]
            beside += [] if joint is None else self.notation.sides(self.truss.meeting[joint][0])
            space = max(beside[:2], default=len(self.notation.spaces.inner))
            self.points[space] = self.board.point(0.0, 0.0, figure=self.name, role="load-line")
            self._spread(self._round[space])

    def border(self, link: int, joint: int) -> _Border:
        return self._borders[link][0 if self.truss.links[link].start == joint else -1]

    def sought(self, stage: Balance) -> tuple[int, list[int]] | None:
        """The new space between a joint's two unknown forces, and the known spaces beyond them, if it lies so."""
        if len(stage.joints) > 1 or len(stage.unknown) < 2:
            return None
        borders = [self.border(k, stage.joints[0]) for k in stage.unknown]
        if any(len(each.links) > 1 or (each.left in self.points) == (each.right in self.points) for each in borders):
            return None
        (known, new), (other, same) = (
            (b.left, b.right) if b.left in self.points else (b.right, b.left) for b in borders
        )
        return (new, [known, other]) if new == same else None

    def _found(self, link: int, force: Measure) -> None:
        self.forces[link] = force
        self._spread(self._borders[link])

    def _spread(self, borders: Sequence[_Border]) -> None:
        """A known force carries a known point across its border."""
        board, points, queue = self.board, self.points, list(borders)
        for border in queue:
            forward = border.left in points
            if forward == (border.right in points) or not all(k in self.forces for k in border.links):
                continue
            point, space = (points[border.left], border.right) if forward else (points[border.right], border.left)
            for k in border.links:
                role = "space" if k < len(self.truss.bars) else "load-line"
                point = self.frame.lay_off(point, k, self.forces[k], forward, role)
            if not border.links:
                load = self.loads[border.joint]
                point = board.lay_off(
                    point, load.line_of_action, load.size if forward else -load.size, role="load-line"
                )
            points[space] = point
            queue += self._round[space]

    def _balance(self, stage: Balance) -> None:
        board, lines, points, joint = self.board, self.frame.lines, self.points, stage.joints[0]
        self.begin(joint)
        sought = self.sought(stage)
        if sought:
            parallels = (
                board.parallel(lines[k], points[space], role="bar-force")
                for k, space in zip(stage.unknown, sought[1], strict=True)
            )
            points[sought[0]] = board.intersect(*parallels, role="space")
        unknown = []
        for k in stage.unknown:
            border = self.border(k, joint)
            if border.left not in points or border.right not in points:
                unknown.append(k)
                continue
            left, right, link = points[border.left], points[border.right], self.truss.links[k]
            self.forces[k] = board.measure(left, right, lines[k], role="bar-force")
            if not sought and len(border.links) == 1:
                # Both its points were found without this bar, so it tests the drawing.
                gap = board.offset(right, board.parallel(lines[k], left, role="bar-force"), role="gap")
                self.gaps.append(Gap(joint, (-link.uy, link.ux), gap))
        self._spread([border for k in stage.unknown for border in self._borders[k]])
        if sought:
            self._spread(self._round[sought[0]])
        if unknown:
            # The unknown forces are not neighbours, so they are resolved in a polygon of their own.
            super()._balance(Balance(stage.joints, unknown))
