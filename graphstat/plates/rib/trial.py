"""The trial funicular, and the force polygon in which its closing lines find the true pole."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.analysis.rib.drawing import DrawnCase
from graphstat.constructions.three_points import Trial
from graphstat.notation import amount, number
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, RESULTANT, RESULTANT_FONT, TRIAL
from graphstat.plates.plane import between, clipped, foot, inside
from graphstat.plates.rib.ring import Ring
from graphstat.plates.strings import Strings, abreast
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import (
    CENTRE_LINE,
    CONSTRUCTION,
    DASHED,
    GREEN,
    INK,
    LETTER,
    SMALL,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.sheet.title_block import KeyEntry

KEY: list[KeyEntry] = [("trial funicular", TRIAL.string), ("closing line", CLOSING), ("locus of the pole", LOCUS)]


@dataclass(frozen=True)
class TrialFigures:
    ring: Ring
    drawn: DrawnCase
    trial: Trial

    @cached_property
    def strings(self) -> Strings:
        trial, closing = self.trial, self.trial.closings[-1].line
        window = self.ring.extent.grown(0.6 * self.ring.rib.axis.size)
        end = closing.end if closing else abreast(trial.funicular.strings[-1].line, self.ring.end)
        return Strings.of(trial.funicular, TRIAL, (0, 0), end, window=window)

    @property
    def _hinges(self) -> list[tuple[str, XY]]:
        axis = self.ring.rib.axis
        inner = [("C", axis.point(self.ring.rib.hinge))] if len(self.trial.closings) > 1 else []
        return [("A", (0.0, 0.0)), *inner, ("B", axis.end)]

    @property
    def upright(self) -> bool:
        """With upright loads the verticals from the rib above serve, and the rib need not be drawn again."""
        return not any(piece.load.fx for piece in self.drawn.strips.pieces)

    def _closings(self) -> list[tuple[int, list[XY]]]:
        lines = [(k, c.line) for k, c in enumerate(self.trial.closings) if c.line is not None]
        return [
            (k, part)
            for k, line in lines
            for part in clipped([(line.start.x, line.start.y), line.end], self.strings.window)
        ]

    def _meetings(self) -> list[XY]:
        window = Box.of(self.strings.points or [(0, 0)]).grown(0.15 * self.ring.rib.axis.size)
        return [(p.line.start.x, p.line.start.y) for p in self.drawn.parts if p.line and inside(window, p.line.start)]

    def funicular_figure(self, ruler: Ruler) -> Figure:
        points = [
            (0.0, 0.0),
            *self.strings.points,
            *self._meetings(),
            *(p for _, part in self._closings() for p in part),
        ]
        extent = Box.of(points + ([] if self.upright else self.ring.axis))
        return Figure("trial-funicular", "Trial funicular", self._draw_funicular, extent, ruler)

    def _draw_funicular(self, pen: Pen) -> None:
        strings, hinges = self.strings, self._hinges
        if self.upright:
            for k, ends in self._closings():
                closing = self.trial.closings[k]
                corners = [strings.vertex(index) for index in range(closing.first, closing.last)]
                if corners and all(corners):
                    pen.shape([ends[0], *filter(None, corners), ends[-1]], solid(TINTS[INK]), "tint")
        else:
            pen.line(self.ring.axis, CENTRE_LINE, "axis")
        for k, piece in enumerate(self.drawn.strips.pieces if strings.last <= 60 else ()):
            if (vertex := strings.vertex(k)) and self.upright:
                pen.carry(vertex)
            elif vertex:
                pen.line([(piece.load.x, piece.load.y), vertex], ACTION, "line-of-action")
        self._resultants(pen)
        strings.draw(pen)
        named: list[XY] = []
        for k, ends in self._closings():
            pen.line(ends, CLOSING, "closing-line", pair=f"closing-{k}" if pen.mm(ends[0], ends[-1]) > 1 else None)
            pen.label(
                f"{hinges[k][0]}{hinges[k + 1][0]}".lower(), between(ends[0], ends[-1], 0.42), UP, SMALL, optional=True
            )
            for (name, hinge), end in zip(hinges[k : k + 2], (ends[0], ends[-1]), strict=True):
                pen.dot(end, "closing-line", 0.7)
                if self.upright:
                    pen.carry(end)
                elif pen.mm(hinge, end) > 1:
                    pen.line([hinge, end], CONSTRUCTION, "construction")
                if all(pen.mm(end, other) > 4 for other in named):
                    pen.label(
                        name.lower(), end, {"A": LEFT, "B": RIGHT}.get(name, (0.5, 1)), Font(2.7, bold=True), gap=1.4
                    )
                named.append(end)

    def _resultants(self, pen: Pen) -> None:
        strings, meetings = self.strings, self._meetings()
        for part, closing in zip(self.drawn.parts, self.trial.closings, strict=False):
            if part.line is None or (meeting := (part.line.start.x, part.line.start.y)) not in meetings:
                continue
            for index, end in ((closing.first, 1), (closing.last, 0)):
                if index in strings.segments:
                    pen.line([strings.segments[index][end], meeting], TRIAL.prolonged, "resultant")
            way, hinge = (part.vector.dx, part.vector.dy), self._hinges[1][1]
            tip = pen.step(meeting, way, 7.0)
            pen.arrow(meeting, tip, RESULTANT, "resultant")
            arm = amount(math.dist(foot(part.line, hinge), hinge), self.ring.units.length)
            text, second = (
                f"R = {number(part.vector.length)}",
                (f"{arm} from the hinge", Font(2.2, RESULTANT_FONT.colour)),
            )
            pen.label(
                text,
                pen.step(tip, way, -1.5),
                LEFT if not closing.first else RIGHT,
                RESULTANT_FONT,
                second=second,
                gap=1.6,
            )

    def polygon_figure(self, ruler: Ruler) -> Figure:
        pole, trial = self.drawn.pressure.pole, self.trial
        extent = rays.extent(self.strings, (pole.x, pole.y), *((c.division.x, c.division.y) for c in trial.closings))
        how = (
            "where the parallels to AC and CB meet"
            if len(trial.closings) > 1
            else "on the parallel to AB, at the distance H"
        )
        return Figure(
            "trial-pole", "Trial pole and true pole", self._draw_polygon, extent, ruler, notes=[f"O lies {how}."]
        )

    def _draw_polygon(self, pen: Pen) -> None:
        strings, pole, hinges = self.strings, self.drawn.pressure.pole, self._hinges
        rays.draw_rays(pen, strings, "O′")
        rays.draw_load_line(pen, strings)
        drawn = {k for k, ends in self._closings() if ends[0] != ends[-1]}
        for k, closing in enumerate(self.trial.closings):
            names = hinges[k][0] + hinges[k + 1][0]
            if closing.ray is not None:
                pen.line(
                    [closing.ray.start, closing.division],
                    CLOSING,
                    "closing-ray",
                    pair=f"closing-{k}" if k in drawn else None,
                )
            if not self.upright:
                tips = strings.funicular.polygon.vertices
                pen.line([tips[closing.first], tips[closing.last]], Style(GREEN, THIN, DASHED), "resultant")
            pen.line([closing.division, pole], LOCUS, "locus")
            pen.dot(closing.division, "division-point", 0.7)
            if pen.mm(pole, closing.division) > 8:
                pen.label(
                    f"∥ {names}",
                    between(pole, closing.division, 0.45),
                    (0, 1 - 2 * k),
                    Font(2.2, LOCUS.stroke or ""),
                    optional=True,
                )
        rays.draw_pole(pen, strings)
        pen.dot(pole, "pole", 0.9)
        pen.label("O", pole, LEFT, LETTER, gap=1.6, role="pole")
