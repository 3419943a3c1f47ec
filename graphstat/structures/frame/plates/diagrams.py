"""A diagram that stands on a frame: any ordinates, set off square to each member."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.plates.diagrams import Lobe, lobes, say_nil
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT, Shows
from graphstat.sheet.style import GREY, LIGHTS, MEDIUM, THIN, TINTS, Style, solid
from graphstat.structures.frame.plates.inks import SMALL_JOINT_FONT, force_colour
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import MemberOrdinates
from graphstat.structures.frame.plates.plotted import PlottedEffect
from graphstat.structures.frame.plates.values import FIGURED, ROOMY, DiagramValues

# In mm.
_TALLEST = 17.0  # the greatest ordinate, where the members are long
_HATCHED = 14.0  # the least length of a middling member that has its ordinates ruled
_HATCH_PITCH = 2.0

_REACH = 0.36  # of the prevailing length of member, for the greatest ordinate
_FEW_RUNS = 4
_FRAME_SIZE = 0.72  # of the lines and symbols of the frame under a diagram


@dataclass(frozen=True, eq=False, kw_only=True)
class FrameDiagram(PlottedEffect):
    """Draws its ordinates, tinted and outlined, with the frame over them.

    lettered: whether the values are lettered at all. `named` adds the names of the joints, where there is room.
    """

    lettered: bool = True
    named: bool = False
    hatched: bool = True
    words: ResultWords = field(default_factory=ResultWords)

    @cached_property
    def _lettering(self) -> DiagramValues:
        return DiagramValues(self, self.words)

    @property
    def is_crowded(self) -> bool:
        """Whether some values may find no place, and be left to a table."""
        return self._lettering.are_crowded

    def ordinate_ruler(self, rulers: Rulers, unit: str, lengths: Ruler) -> Ruler:
        """Its figure takes a smaller scale than this if the frame is drawn too small for it."""
        return rulers.value(unit, (1.0, min(0.1 * max(lengths.want), _TALLEST)), most=1.0)

    def figure(
        self,
        name: str,
        title: str,
        lengths: Ruler,
        ordinates: Ruler,
        *,
        notes: Sequence[str] = (),
        shows: Shows = RESULT,
    ) -> Figure:
        return Figure(
            name,
            self.words.title(title),
            self.draw,
            self.outline.extent,
            lengths,
            ordinates=ordinates if self.peak else None,
            notes=notes,
            peak=self.peak or None,
            shows=shows,
            plots=[self.significant_values()] if self.words.is_drawn else [],
            reach=self._reach,
        )

    @property
    def _reach(self) -> float:
        """The length of the frame that the greatest ordinate may have. A curve of short members has room for more."""
        outline = self.outline
        reach = _REACH * min(outline.prevailing, outline.frame.size / 2)
        if len(outline.runs) <= _FEW_RUNS:
            return max(reach, _REACH / 3 * min(outline.extent.width, outline.extent.height))
        return reach

    def draw(self, pen: Pen) -> None:
        outline = self.outline
        pitch = outline.pitch(pen)
        areas = [
            (self.colour(-1.0 if lobe.negative else 1.0), self.tips(pen, member, lobe.x, lobe.y))
            for member, lobe in self._lobes
        ]
        for colour, corners in areas:
            pen.shape(corners, solid(TINTS[colour]), "tint")
        if self.hatched and pitch >= _HATCHED:
            for member, curve, values in self.set_off:
                self._hatch(pen, member, curve, values)
        width = MEDIUM if pitch >= FIGURED else THIN
        for colour, corners in areas:
            pen.line(corners, Style(colour, width), "diagram")
        self._draw_frame(pen)
        if self.lettered and self.greatest:
            self._lettering.draw(pen)
        elif self.lettered:
            say_nil(pen, between(*outline.ends(0)))
        if self.named and pitch >= ROOMY:
            with pen.showing(GIVEN):
                outline.name_joints(pen, SMALL_JOINT_FONT, optional=True)

    def _draw_frame(self, pen: Pen) -> None:
        outline = self.outline
        members = range(len(outline.frame.members))
        size = outline.symbol_size(pen, most=_FRAME_SIZE)
        for bar in filter(self.is_bar, members):
            force = self._bar_force(bar)
            style = Style(force_colour(force), round(0.7 * size, 2)) if force else Style(GREY, THIN)
            pen.line(outline.ends(bar), style, "bar")
        outline.draw_members(pen, [member for member in members if not self.is_bar(member)], size=_FRAME_SIZE)
        outline.draw_hinges(pen, size=_FRAME_SIZE)
        outline.carry_joints(pen)

    def _bar_force(self, bar: int) -> float:
        return max(map(float, self.bar_forces(bar)), key=abs, default=0.0)

    @cached_property
    def _lobes(self) -> list[tuple[int, Lobe]]:
        """Each stretch of one sign, with its member."""
        curves = ((member, np.array(curve.at, dtype=float), values) for member, curve, values in self.set_off)
        return [(member, lobe) for member, at, values in curves for lobe in lobes(at, values)]

    def _hatch(self, pen: Pen, member: int, curve: MemberOrdinates, values: Array) -> None:
        """Faint ordinates, which tell whose diagram is whose where two overlap."""
        length = self.outline.frame.lengths[member]
        count = max(round(length / pen.sx / _HATCH_PITCH), 2)
        at = np.linspace(0.0, length, count + 1)[1:-1]
        heights = np.interp(at, np.array(curve.at, dtype=float), values)
        feet = self.tips(pen, member, at, np.zeros_like(at))
        for foot, tip, height in zip(feet, self.tips(pen, member, at, heights), heights.tolist(), strict=True):
            if abs(height) > 0.7 * pen.ordinate:
                pen.line([foot, tip], Style(LIGHTS[self.colour(height)], 0.1, faint=True), "ordinate")
