"""The two ribs and their bracing from above, with the wind at each strut."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.problem import Problem
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.inks import LOAD, LOAD_FONT, REACTION
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet import lettering
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BODY, DASHED, GREY, LETTER, MEDIUM, OUTLINE, REMARK, Style
from graphstat.structures.wind.analysis.bracing import SolvedBracing
from graphstat.structures.wind.model import ENDS

# In mm of paper.
_LEAST_HALF_WIDTH = 0.6
_HALF_STRUT = 0.45
_ARROW = 7.0

_SLACK = Style(GREY, MEDIUM, DASHED)


@dataclass(frozen=True)
class BracingPlan:
    """The leeward rib lies along y = 0, and the wind blows down the sheet."""

    problem: Problem
    solved: SolvedBracing

    def figure(self, lengths: Ruler) -> Figure:
        wind = self.solved.wind
        units = self.problem.units
        notes = [f"Forces in {units.force}.", *Dimensioner(units).notes]
        if self.solved.bracing.diagonals == "crossed":
            notes.append("A dashed diagonal is slack.")
        extent = Box(0.0, 0.0, wind.span, wind.spacing)
        return Figure("bracing-plan", "Plan of the ribs", self._draw, extent, lengths, notes=notes, beside=True)

    def _half_width(self, pen: Pen) -> float:
        return max(self.solved.wind.across.rib_width / 2, _LEAST_HALF_WIDTH * pen.sy)

    def _draw(self, pen: Pen) -> None:
        solved = self.solved
        wind = solved.wind
        half = self._half_width(pen)
        with pen.showing(GIVEN):
            self._draw_frame(pen)
            self._dimension(pen)
        self._draw_loads(pen, solved.loads.windward, edge=wind.spacing + half, windward=True)
        self._draw_loads(pen, solved.loads.leeward, edge=-half, windward=False)
        self._draw_reactions(pen, edge=-half)

    def _draw_frame(self, pen: Pen) -> None:
        wind = self.solved.wind
        half = self._half_width(pen)
        half_strut = _HALF_STRUT * pen.sx
        members = [shapely.box(-half_strut, y - half, wind.span + half_strut, y + half) for y in (0.0, wind.spacing)]
        members += [shapely.box(x - half_strut, 0.0, x + half_strut, wind.spacing) for x in self.solved.bracing.struts]
        frame = shapely.union_all(members)
        draw_shape(pen, frame, CONCRETE, "bracing")
        self._draw_diagonals(pen)
        for k, x in enumerate(self.solved.bracing.struts):
            pen.carry((x, 0.0))
            pen.label(str(k), (x, wind.spacing / 2), RIGHT, REMARK, gap=0.9, optional=True, swing=0, role="strut")

    def _draw_diagonals(self, pen: Pen) -> None:
        solved = self.solved
        if solved.truss is None:
            return
        spacing = solved.wind.spacing
        for k, (start, end) in enumerate(solved.bracing.panels):
            if k in solved.bracing.open_panels:
                middle = ((start + end) / 2, 0.75 * spacing)
                pen.label("open", middle, UP, REMARK, gap=0, optional=True, swing=0, role="open-panel")
                continue
            falls = solved.truss.falls[k]
            first, last = (spacing, 0.0) if falls else (0.0, spacing)
            pen.line([(start, first), (end, last)], OUTLINE, "diagonal")
            if solved.bracing.diagonals == "crossed":
                pen.line([(start, last), (end, first)], _SLACK, "diagonal")

    def _dimension(self, pen: Pen) -> None:
        wind = self.solved.wind
        dimensions = Dimensioner(self.problem.units, self.problem.sheet.assumed)
        tops = [(x, wind.spacing) for x in self.solved.bracing.struts]
        dimensions.chain(pen, tops, "above", "wind.bracing.struts", "wind.bracing.panels")
        dimensions.between(pen, (0.0, 0.0), (0.0, wind.spacing), "left", "wind.spacing")

    def _draw_loads(self, pen: Pen, loads: Sequence[Measure], *, edge: float, windward: bool) -> None:
        """Those on the windward rib press on it from above, and those on the leeward rib hang from it."""
        solved = self.solved
        away = UP if windward else DOWN
        narrowest = min(end - start for start, end in solved.bracing.panels) / pen.sx
        for x, load, size in zip(solved.bracing.struts, loads, solved.tidy(loads).tolist(), strict=True):
            if not size:
                continue
            near = pen.step((x, edge), away, 0.5)
            far = pen.step(near, away, _ARROW if windward else 0.7 * _ARROW)
            text = result(abs(size))
            crowded = lettering.width(text, LOAD_FONT) + 1.0 > narrowest
            with pen.showing(load):
                pen.arrow(far, near, LOAD, "load", reverse=(size < 0) == windward)
                pen.label(text, far, away, LOAD_FONT, gap=0.6, optional=crowded, swing=50, role="load")

    def _draw_reactions(self, pen: Pen, *, edge: float) -> None:
        solved = self.solved
        has_leeward_loads = solved.tidy(solved.loads.leeward).any()
        ends = zip(ENDS, (0.0, solved.wind.span), (LEFT, RIGHT), solved.beam.closed.reactions, strict=True)
        for end, x, outward, reaction in ends:
            tip = pen.step((x, edge), DOWN, 10.0 if has_leeward_loads else 0.5)
            tail = pen.step(tip, DOWN, _ARROW)
            pen.label(end, (x, edge), (outward[0], -0.8), LETTER, gap=2.0, role="support", shows=GIVEN)
            with pen.showing(reaction.fy):
                pen.arrow(tail, tip, REACTION, "reaction")
                inward = (-outward[0], 0.0)
                pen.label(result(reaction.fy), pen.step(tail, UP, 2.0), inward, BODY, gap=1.3, role="reaction")
