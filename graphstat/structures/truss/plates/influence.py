"""The sheet of a truss's influence lines: the truss with a unit load, the lines under it, and some force diagrams."""

from collections.abc import Callable, Collection, Sequence
from functools import partial

import numpy as np

from graphstat.claims import result
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.diagrams import draw_ordinate
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import between, paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.style import BODY, GREEN, INK, OCHRE, Font, Style
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.influence import ComparedLines
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.influence import STRAIGHT
from graphstat.structures.truss.model.effects import TrussEffect
from graphstat.structures.truss.plates.deck import deck_note
from graphstat.structures.truss.plates.given import ROOMY_BAR, GivenTruss, extent, pitch
from graphstat.structures.truss.plates.inks import KEY, verbatim
from graphstat.structures.truss.plates.layouts import side_by_side
from graphstat.structures.truss.plates.reciprocal import draw_reciprocal, reciprocal_extent
from graphstat.structures.truss.plates.solved import SolvedTruss
from graphstat.structures.truss.plates.tables import long_table

_MOST_COLUMNS = 5  # of ordinates, in a table
_ALL_LETTERED = 14  # ordinates of one line
_MOST_CARRIED = 40
_MOST_DIAGRAMS = 3
_FEW_BARS = 30
_MEASURED_ORDINATE = Style(GREEN, 0.55)
_STEPS = (
    "Put a load of 1 at a joint of the deck, and draw the force diagram as for any other load.",
    "Measure the force in a bar, and plot it under that joint, with tension above the line.",
    "Do the same for each other joint of the deck.",
    STRAIGHT,
)


def _line_title(effect: TrussEffect) -> str:
    """A name or a symbol keeps its case, when the title is set in capitals."""
    if effect.is_of_a_bar:
        return f"Influence line for {verbatim(effect.words)}"
    kind, _, name = effect.words.rpartition(" ")
    return f"Influence line for {kind} {verbatim(name)}"


class TrussInfluencePlate:
    """The influence lines of a truss. The verticals of its deck's joints run through them all."""

    def __init__(self, problem: Problem, lines: ComparedLines) -> None:
        self.units = problem.units
        self.lines = lines
        self.drawn = lines.drawn
        self.truss = lines.drawn.truss
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((190, 70), named=problem.sheet.scale)
        self._example = SolvedTruss(self.drawn.diagrams[self.drawn.example], unit="")
        self._loaded_joint = self.truss.joints[self.drawn.example].name

    def draft(self) -> Draft:
        ordinates = self.ordinate_rulers(self.lines.shown, height=24)
        figures = [
            self._truss_figure(),
            *(self._lettered_line(effect, ordinates[effect]) for effect in self.lines.shown),
        ]
        rows: list[Row] = [[[figure]] for figure in figures]
        if diagrams := self._force_diagrams():
            rows.append(side_by_side(diagrams))
        key = [*KEY, *traffic.KEY]
        tables = [*self._ordinate_tables(), method(_STEPS)]
        return Draft(Plate("Influence lines", rows, tables, key), ["influence"])

    def ordinate_rulers(self, effects: Collection[TrussEffect], *, height: float) -> dict[TrussEffect, Ruler]:
        """The lines share one. But those of a long truss's web would be lost at the scale of its chords."""
        peaks = {effect: float(np.abs(self.drawn.heights(effect)).max()) for effect in effects}
        greatest = max(peaks.values(), default=0.0)
        coarse, fine = (self.rulers.value("", (1, height), 1.5) for _ in range(2))
        return {effect: fine if 0 < peak < greatest / 3 else coarse for effect, peak in peaks.items()}

    def lead_to_lines(self, effects: Collection[TrussEffect], pen: Pen) -> None:
        """Carry the deck's joints down to some lines. Point out their bars, if the joints have no room for names."""
        if pitch(pen, self.truss) < ROOMY_BAR:
            view = GivenTruss.unloaded(self.truss)
            for effect in effects:
                if effect.is_of_a_bar:
                    with pen.showing(GIVEN):
                        pen.call_out(effect.words, between(*view.ends(effect.link)), UP, BODY, reach=9.0)
        if len(self.truss.deck) <= _MOST_CARRIED:
            for joint in self.truss.deck:
                pen.carry(self.truss.joints[joint].place, shows=GIVEN)

    def _truss_figure(self) -> Figure:
        def draw(pen: Pen) -> None:
            self._example.draw(pen)
            self.lead_to_lines(self.lines.shown, pen)

        title = f"Truss with a load of 1 at {verbatim(self._loaded_joint)}"
        notes = [deck_note(self.truss), "The forces under this load are the green ordinates below."]
        return Figure("unit-load-truss", title, draw, extent(self.truss), self.lengths, notes=notes, beside=True)

    def _force_diagrams(self) -> list[Figure]:
        """For the load at its first place and, unless they would be crowded, at the next free joints."""
        example = self.drawn.example
        free = [joint for joint in self.truss.deck if joint == example or joint not in self.truss.supports]
        first = free.index(example)
        has_few_bars = len(self.truss.bars) <= _FEW_BARS
        count = _MOST_DIAGRAMS if has_few_bars else 1
        joints = [*free[first:], *free[:first]][:count]
        ruler = self.rulers.value("", (220 / len(joints), 55), 1.4)
        figures = []
        for joint in joints:
            diagram = self.drawn.diagrams[joint]
            if isinstance(diagram, Cremona):
                solved = self._example if joint == example else SolvedTruss(diagram, unit="", tag=f"load{joint + 1}")
                title = f"Diagram for 1 at {verbatim(self.truss.joints[joint].name)}"
                draw = partial(draw_reciprocal, solved, diagram, bars_named=has_few_bars)
                figures.append(Figure(f"unit-load-{joint + 1}", title, draw, reciprocal_extent(diagram), ruler))
        return figures

    def line_figure(
        self, effect: TrussEffect, draw: Callable[[Pen], None], ordinates: Ruler, notes: Sequence[str] = ()
    ) -> Figure:
        """One influence line, with whatever `draw` adds to it."""
        x, y = self.drawn.x, self.drawn.heights(effect)

        def draw_all(pen: Pen) -> None:
            with pen.showing(latest(*self.drawn.corners(effect))):
                self._draw_line(pen, x, y)
                draw(pen)

        box = Box.of([(x[0], 0.0), *paired(x, y)])
        title = _line_title(effect)
        return Figure(
            f"influence-{effect.name}", title, draw_all, box, self.lengths, ordinates, notes, beside=True, plots=[y]
        )

    def _draw_line(self, pen: Pen, x: Array, y: Array) -> None:
        traffic.draw_influence_line(pen, x, y)
        traffic.mark_divides(pen, x, y, tuple(x.tolist()), origin=self.truss.origin)
        if len(x) <= _MOST_CARRIED:
            for place in x.tolist():
                pen.carry((place, 0.0))

    def _lettered_line(self, effect: TrussEffect, ordinates: Ruler) -> Figure:
        x, y = self.drawn.x.tolist(), self.drawn.heights(effect)
        extremes = {int(np.argmax(y)), int(np.argmin(y))}

        def letter(pen: Pen) -> None:
            for k, (joint, height) in enumerate(zip(self.truss.deck, y.tolist(), strict=True)):
                if not height or (len(x) > _MOST_CARRIED and k not in extremes):
                    continue
                colour = INK if height < 0 else OCHRE
                if joint == self.drawn.example:
                    pen.line([(x[k], 0.0), (x[k], height)], _MEASURED_ORDINATE, "ordinate")
                else:
                    draw_ordinate(pen, x[k], height, colour)
                optional = len(x) > _ALL_LETTERED and k not in extremes
                outward = (0.0, height)
                pen.label(
                    result(height), (x[k], height), outward, Font(2.3, colour), gap=0.8, optional=optional, role="value"
                )

        return self.line_figure(effect, letter, ordinates)

    def _ordinate_tables(self) -> list[Table]:
        """Every bar, if the load strains the truss at only a few joints. Otherwise the lines that are drawn."""
        truss = self.truss
        bars = [effect for effect in self.lines.effects if effect.is_of_a_bar]
        ordinates = np.array([self.drawn.heights(bar) for bar in bars])
        straining = np.flatnonzero(ordinates.any(axis=0)).tolist()
        names = [joint.name for joint in (truss.joints[k] for k in truss.deck)]
        if 0 < len(straining) <= _MOST_COLUMNS:
            heads = ["load at", *(names[k] for k in straining)]
            rows = [self._row(bar.words, line[straining]) for bar, line in zip(bars, ordinates, strict=True)]
        else:
            tabled = self.lines.shown[:_MOST_COLUMNS]
            heads = ["load at", *(effect.words.replace(" ", "\n", 1) for effect in tabled)]
            by_joint = np.array([self.drawn.heights(effect) for effect in tabled]).T
            rows = [self._row(name, row) for name, row in zip(names, by_joint, strict=True)]
        return [long_table("ordinates", "Ordinates for a unit load", heads, rows)]

    def _row(self, name: str, ordinates: Array) -> TableRow:
        cells = [result(each, beside=self.drawn.size, figures=3, zeros=True) for each in ordinates.tolist()]
        return TableRow([name, *cells])
