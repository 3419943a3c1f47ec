"""The envelope of a truss's forces: on the truss itself, as a range for each bar, and in tables."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from graphstat.analysis.traffic import SIGNS
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.notation import legible, listed
from graphstat.plates.plane import between
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import BLUE, DOTTED, FINE, GREY, LIGHTS, OCHRE, RED, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.truss.analysis.envelopes import TrussEnvelope
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.bar_lettering import BarLettering
from graphstat.structures.truss.plates.given import ROOMY_BAR, GivenTruss, extent, pitch
from graphstat.structures.truss.plates.inks import GHOST, IDLE, PUSH, colour, signed
from graphstat.structures.truss.plates.tables import long_table, tie_or_strut

REVERSAL = Style("#f5deb0", 1.8)
ENVELOPE_KEY = (
    ("tension, +", Style(RED, 0.6)),
    ("compression, −", PUSH),
    ("no force", IDLE),
    ("the force reverses", REVERSAL),
)
_GUIDE = Style(GREY, THIN, DOTTED, faint=True)
_MOST_NAMED = 10  # reversals, in a caption
_MOST_RANGES = 36

# In mm.
_ROW = 4.4
_HALF_RANGE = 1.1


@dataclass(frozen=True)
class EnvelopeFigures:
    """The greatest and the least forces of one truss, as they were drawn."""

    truss: Truss
    envelope: TrussEnvelope
    units: Units

    @cached_property
    def bounds(self) -> list[tuple[float, float]]:
        """The greatest and the least of each effect, with what is lost beside the greatest of all read as 0."""
        highs, lows = ([each.value for each in self.envelope.drawn[key]] for key in SIGNS)
        size = max(*map(abs, [*highs, *lows]), self.envelope.scale / 1e3)
        return [(legible(high, beside=size), legible(low, beside=size)) for high, low in zip(highs, lows, strict=True)]

    @property
    def bars(self) -> range:
        return range(len(self.truss.bars))

    @cached_property
    def greatest(self) -> float:
        """The greatest force in any bar, of either sign."""
        return max(self._size(bar) for bar in self.bars)

    @property
    def shows(self) -> Measure:
        """The last of them that was drawn."""
        return max((each for row in self.envelope.drawn.values() for each in row), key=lambda each: each.index)

    def _size(self, bar: int) -> float:
        return max(map(abs, self.bounds[bar]))

    def reverses(self, bar: int) -> bool:
        high, low = self.bounds[bar]
        return high > 0 > low

    def on_truss(self, ruler: Ruler, carry: Callable[[Pen], None] | None = None, notes: Sequence[str] = ()) -> Figure:
        """Each bar is as heavy as its greatest force. `carry` leads any verticals to the figures below."""
        view = GivenTruss.unloaded(self.truss)

        def draw(pen: Pen) -> None:
            view.draw(pen, bars=partial(self._draw_bars, view))
            if carry:
                carry(pen)

        notes = [*notes, f"Forces in {self.units.force}. {self._reversal_note()}"]
        return Figure("envelope", "Envelope of forces", draw, extent(self.truss), ruler, notes=notes, beside=True)

    def _reversal_note(self) -> str:
        names = [self.truss.bars[bar].name for bar in self.bars if self.reverses(bar)]
        if not names:
            return "No force reverses."
        if len(names) > _MOST_NAMED:
            return "The force reverses in each bar that has a double line."
        return f"The force reverses in {listed(names)}."

    def _draw_bars(self, view: GivenTruss, pen: Pen) -> None:
        size = pitch(pen, self.truss)
        widest = min(max(size / 22, 0.7 if size > 4 else 0.3), 1.5)
        lettering = BarLettering(view)
        view.draw_bars(pen, GHOST, "outline")
        with pen.showing(self.shows):
            for bar in filter(self.reverses, self.bars):
                halo = Style(REVERSAL.stroke, min(size / 7, 3.6))
                pen.line([between(*view.ends(bar), share) for share in (0.06, 0.94)], halo, "reversal")
            for bar in self.bars:
                self._draw_bar(pen, lettering, bar, widest)
                # In a small panel, a figure would seem to be that of another bar.
                if size >= ROOMY_BAR:
                    self._letter_bar(pen, lettering, bar, widest)

    def _forces_shown(self, bar: int) -> list[tuple[float, bool]]:
        """The greater force, or both if it reverses; each with whether it goes on the inward side of the bar."""
        high, low = self.bounds[bar]
        return [(high, False), (low, True)] if self.reverses(bar) else [(max(high, low, key=abs), False)]

    def _draw_bar(self, pen: Pen, lettering: BarLettering, bar: int, widest: float) -> None:
        """Where the force reverses, a red and a blue line run side by side."""
        ends = lettering.given.ends(bar)
        if not self._size(bar):
            pen.line(ends, IDLE, "bar")
            return
        for force, inward in self._forces_shown(bar):
            width = max(widest * (0.2 + 0.8 * abs(force) / self.greatest), THIN)
            aside = width / 2 + widest / 6 if self.reverses(bar) else 0.0
            way = lettering.side(bar, inward=inward)
            pen.line([pen.step(end, way, aside) for end in ends], Style(colour(force), round(width, 2)), "bar")

    def _letter_bar(self, pen: Pen, lettering: BarLettering, bar: int, widest: float) -> None:
        reverses = self.reverses(bar)
        gap = widest if reverses else widest / 4
        for force, inward in self._forces_shown(bar):
            lettering.letter(pen, bar, signed(force), Font(2.3, colour(force), bold=reverses), gap, inward=inward)

    def ranges(self, ruler: Ruler) -> Figure:
        """A row for each bar, from its least force to its greatest. Of many, the reversals and the heaviest."""
        by_interest = sorted(
            self.bars, key=lambda bar: (not self.reverses(bar), -round(self._size(bar) / self.greatest, 9))
        )
        bars = sorted(by_interest[:_MOST_RANGES])
        forces = [force for bar in bars for force in self.bounds[bar]]
        box = Box.of((force, 0.0) for force in [0.0, *forces])

        def draw(pen: Pen) -> None:
            for row, bar in enumerate(bars):
                _, level = pen.step((0.0, 0.0), DOWN, _ROW * row)
                self._draw_range(pen, bar, level, box)
            top = pen.step((0.0, 0.0), UP, _ROW)
            pen.line([top, pen.step((0.0, 0.0), DOWN, _ROW * len(bars))], FINE, "base-line")
            pen.label("compression", top, LEFT, Font(2.2, BLUE), gap=2.0, swing=0)
            pen.label("tension", top, RIGHT, Font(2.2, RED), gap=2.0, swing=0)

        notes = ["Each runs from the least force to the greatest. One that crosses the line of zero reverses."]
        if len(bars) < len(self.bars):
            notes.append("The table has the other bars.")
        return Figure("ranges", "Range of force in each bar", draw, box, ruler, notes=notes, shows=self.shows)

    def _draw_range(self, pen: Pen, bar: int, level: float, box: Box) -> None:
        high, low = self.bounds[bar]
        reverses = self.reverses(bar)
        left, _ = pen.step((box.left, level), LEFT, 13.0)
        right, _ = pen.step((box.right, level), RIGHT, 13.0)
        half = _HALF_RANGE * pen.sy
        if reverses:
            row = Box(left, level - 1.8 * half, right, level + 1.8 * half)
            pen.shape(row.corners, solid(TINTS[OCHRE]), "tint")
        pen.label(self.truss.bars[bar].name, (left, level), LEFT, Font(2.3, bold=reverses), gap=1.5, swing=0)
        # A faint line leads the eye from the name, and stops short of any figure.
        reach, _ = pen.step((low, level), LEFT, 13.0 if low < 0 else 1.0)
        pen.line([(left, level), (reach, level)], _GUIDE, "construction")
        parts = [(low, 0.0), (0.0, high)] if reverses else [(low, high)]
        for start, end in parts:
            ink = colour(start + end)
            block = Box(start, level - half, end, level + half)
            pen.shape(block.corners, Style(ink, 0.22, fill=LIGHTS.get(ink)), "range")
        for force, way in ((low, LEFT), (high, RIGHT)):
            is_outer_end = force * way[0] > 0
            if is_outer_end:
                pen.label(signed(force), (force, level), way, Font(2.2, colour(force)), gap=0.9, swing=0, role="value")

    def tables(self) -> list[Table]:
        heads = [f"greatest\n{self.units.force}", f"least\n{self.units.force}"]
        bar_rows = []
        reaction_rows = []
        for k, (effect, bounds) in enumerate(zip(self.envelope.effects, self.bounds, strict=True)):
            cells = [signed(force, zeros=True) for force in bounds]
            if not effect.is_of_a_bar:
                reaction_rows.append(Row([effect.words, *cells]))
            elif self.reverses(k):
                bar_rows.append(Row([effect.words, *cells, "reverses"], Font(SMALL.size, bold=True), tint=TINTS[OCHRE]))
            else:
                force = sum(bounds)
                bar_rows.append(Row([effect.words, *cells, tie_or_strut(force)], Font(SMALL.size, colour(force))))
        return [
            long_table("extremes", "Extreme forces", ["bar", *heads, ""], bar_rows),
            long_table("extreme-reactions", "Extreme reactions", ["", *heads], reaction_rows),
        ]
