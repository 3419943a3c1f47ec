"""The strings of a ring's funicular, which go by the numbers of the joints that they pass."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from graphstat.constructions.funicular import Funicular
from graphstat.notation import stride
from graphstat.plates.inks import Ink
from graphstat.plates.plane import clipped, foot
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, Place

_MOST_RAYS = 48
_MOST_NUMBERS = 24


@dataclass(frozen=True)
class JointStrings(Strings):
    """Strings and rays that are numbered by their joints.

    `joints` gives the joint that each string passes. A string within a voussoir has none.
    """

    joints: dict[int, int] = field(default_factory=dict)

    @classmethod
    def reaching(
        cls,
        funicular: Funicular,
        ink: Ink,
        at_joints: Sequence[int],
        ends: dict[int, XY],
        window: Box,
    ) -> "JointStrings":
        """Each string runs from corner to corner, and on to its point in `ends`.

        String `at_joints[k]` passes joint k.
        """
        segments = {}
        for index, string in enumerate(funicular.strings):
            line = string.line
            if line is None:
                continue
            reached: list[Place | None] = [line.start if index else None, string.end, ends.get(index)]
            points = [foot(line, point) for point in reached if point is not None]
            points = points or [(line.start.x, line.start.y)]
            points.sort(key=lambda point: point[0] * line.dx + point[1] * line.dy)
            for part in clipped([points[0], points[-1]], window):
                segments[index] = part[0], part[-1]
        joints = {index: joint for joint, index in enumerate(at_joints)}
        return cls(funicular, ink, len(funicular.strings) - 1, segments, window, joints=joints)

    def _at_every(self, step: int) -> list[int]:
        """The strings at every so many joints, and the last."""
        return [index for index, joint in self.joints.items() if index == self.last or joint % step == 0]

    @property
    def step(self) -> int:
        """One ray in so many is drawn."""
        return stride(len(self.joints) - 1, _MOST_RAYS)

    @property
    def drawn(self) -> list[int]:
        room_for_all = self.step == 1 and self.last <= _MOST_RAYS + 12
        chosen = range(self.last + 1) if room_for_all else self._at_every(self.step)
        return [index for index in chosen if index in self.segments]

    @property
    def numbered(self) -> list[int]:
        """The two end strings come first, since they matter most."""
        drawn_count = (len(self.joints) - 1) // self.step
        chosen = self._at_every(self.step * stride(drawn_count, _MOST_NUMBERS))
        return sorted(chosen, key=lambda index: 0 < index < self.last)

    def name(self, index: int) -> str:
        return f"{self.joints.get(index, '')}{self.ink.prime}"

    @property
    def remarks(self) -> list[str]:
        return [f"One ray in {self.step} is drawn."] if self.step > 1 else []

    def draw_plain(self, pen: Pen) -> None:
        """With no numbers. If some strings have no ray, one line runs through all the corners."""
        with_rays = sorted(set(self.drawn))
        for index in with_rays:
            self.draw_string(pen, index)
        if len(with_rays) == len(self.segments):
            return
        corners = [(each.x, each.y) for each in self.funicular.vertices]
        if len(corners) > 1:
            for part in clipped(corners, self.window):
                pen.line(part, self.ink.string, "strings", shows=self.element(self.last))
