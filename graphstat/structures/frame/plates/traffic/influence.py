"""A frame's influence lines, each under the frame and in projection with its deck."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.diagrams import draw_ordinate, lobes
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.plane import paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN, RESULT, latest
from graphstat.sheet.style import INK, OCHRE, Font
from graphstat.structures.frame.analysis.traffic import LineWithLoad
from graphstat.structures.frame.analysis.traffic.influence import FrameLines, ShownLine
from graphstat.structures.frame.construction.influence import CURVED, STRAIGHT
from graphstat.structures.frame.model.deck import CHORDS
from graphstat.structures.frame.model.effects import is_a_moment
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.outline import FrameOutline

_MOST_CARRIED = 30
_MOST_NAMED = 8
_PLAIN_WORDS = {"in", "at", "force", "reaction", "horizontal", "vertical"}
_CHORDS = f"A curved line is drawn, and loaded, as {CHORDS} chords to each member."


class FrameInfluenceFigures:
    """The figures of influence lines, bare or with a moving load on them."""

    def __init__(self, problem: Problem, outline: FrameOutline, lines: FrameLines, words: ResultWords) -> None:
        self._units = problem.units
        self._outline = outline
        self._frame = outline.frame
        self._lines = lines
        self._words = words
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((180, 60), 1.4, named=problem.sheet.scale)
        joints = lines.deck.joints
        self._carried = joints if len(joints) <= _MOST_CARRIED else [joints[0], joints[-1]]

    def draft(self, subject: str) -> Draft:
        for_moments = self.rulers.value(self._units.length, (1, 22), 1.5)
        for_forces = self.rulers.value("", (1, 22), 1.5)
        figures = [self._frame_figure()]
        for line in self._lines.shown:
            ordinates = for_moments if is_a_moment(self._frame, line.named.effect) else for_forces
            figures.append(self._line_figure(line, ordinates, partial(self._letter, line)))
        rows: list[Row] = [[[figure]] for figure in figures]
        steps = [CURVED, _CHORDS] if self._frame.redundancy else [STRAIGHT]
        tables = [method(steps)] if self._words.is_drawn else []
        return Draft(Plate(subject, rows, tables, traffic.KEY), ["influence"])

    def loaded_line(self, worked: LineWithLoad, ordinates: Ruler) -> Figure:
        """Lettered only where the load stands on it."""
        line, loaded = worked.line, worked.loaded

        def draw(pen: Pen) -> None:
            with pen.showing(loaded["min"].effect):
                traffic.draw_placements(pen, line.x, line.y, loaded)

        sums = [f"{traffic.arithmetic(key, each, self._units.moment)}." for key, each in loaded.items()]
        return self._line_figure(line, ordinates, draw, sums)

    def _frame_figure(self) -> Figure:
        frame, deck = self._frame, self._lines.deck
        first = deck.members[0]
        place = frame.point_on(first, frame.lengths[first] / 3)

        def draw(pen: Pen) -> None:
            with pen.showing(GIVEN):
                self._outline.draw(pen)
                tail = pen.step(place, UP, 9.0)
                pen.arrow(tail, place, LOAD, "load")
                pen.label("1", tail, UP, LOAD_FONT, gap=0.7)
                self._outline.draw_stations(pen)
                self._outline.name_joints(pen)
                for joint in self._carried:
                    pen.carry(frame.place(joint), shows=GIVEN)

        names = [frame.joints[joint].name for joint in deck.joints]
        if len(names) <= _MOST_NAMED:
            note = f"The load runs along {listed(names)}."
        else:
            note = f"The load runs from {names[0]} to {names[-1]}."
        extent = self._outline.extent
        return Figure("deck", "Frame with a load of 1", draw, extent, self.lengths, notes=[note], beside=True)

    def _line_figure(
        self,
        line: ShownLine,
        ordinates: Ruler,
        more: Callable[[Pen], None],
        notes: Sequence[str] = (),
    ) -> Figure:
        named, x, y, polygon = line

        def draw(pen: Pen) -> None:
            with pen.showing(latest(*polygon.corners()) if polygon else RESULT):
                traffic.draw_influence_line(pen, x, y)
                if polygon and y.any():
                    given = self._lines.given_places(line)
                    traffic.mark_divides(pen, x, y, given, origin=self._frame.origin)
                for joint in self._carried:
                    pen.carry((self._frame.joints[joint].x, 0.0))
                more(pen)

        return Figure(
            f"influence-{named.name}",
            self._words.title(f"Influence line for {_with_case_kept(named.words)}"),
            draw,
            Box.of([(x[0], 0.0), *paired(x, y)]),
            self.lengths,
            ordinates,
            notes,
            beside=True,
            plots=[y] if polygon else [],
        )

    def _letter(self, line: ShownLine, pen: Pen) -> None:
        """The peak of each lobe."""
        greatest = float(np.abs(line.y).max())
        for lobe in lobes(line.x, line.y):
            peak = highest(np.abs(lobe.y), greatest)
            x, height = float(lobe.x[peak]), float(lobe.y[peak])
            colour = INK if lobe.negative else OCHRE
            draw_ordinate(pen, x, height, colour)
            if abs(height) > 0.01 * greatest:
                text = self._words.value(height)
                optional = abs(height) < 0.3 * greatest
                tip, outwards = (x, height), (0.0, height)
                font = Font(2.3, colour)
                pen.label(text, tip, outwards, font, gap=0.8, optional=optional, role="value")


def _with_case_kept(words: str) -> str:
    """A title is lettered in capitals, but for the symbols and names that are marked."""
    unmarked = words.replace("`", "'").split()
    return " ".join(word if word in _PLAIN_WORDS else f"`{word}`" for word in unmarked)
