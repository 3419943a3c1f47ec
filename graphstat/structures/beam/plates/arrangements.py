"""The governing arrangements of a combination, one under another, and the words for each."""

from collections.abc import Sequence
from itertools import groupby

from graphstat.claims import given
from graphstat.model.loads import Case, LineLoad
from graphstat.notation import legible, listed
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import ALL_NAMED, DENSE, draw_band
from graphstat.sheet import lettering, symbols
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import BORDER, HOLLOW, INK, LETTER, Style, solid
from graphstat.structures.beam.analysis.arrangements import LoadArrangement
from graphstat.structures.beam.analysis.governing import GoverningArrangement
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import loads_across
from graphstat.structures.beam.plates.loads import added_up

# In mm of paper.
_BAND = 5.0
_ARROW = 4.0
_LETTERING = 4.0
_SUPPORTS = 5.0

GOVERNED = solid(INK)
_SUPPORT = Style(INK, 0.22, fill=HOLLOW.fill)


class ArrangementRows:
    """Each arrangement on a line of its own, with its factored loads. All the bands have one scale."""

    def __init__(self, beam: Beam, governing: Sequence[GoverningArrangement]) -> None:
        self._beam = beam
        self._governing = governing
        self._cases = [each.arrangement.as_case() for each in governing]
        self._bands = [_joined(added_up(loads_across(case))) for case in self._cases]
        intensities = [0.0, *(w for bands in self._bands for band in bands for w in (band.first, band.last))]
        self._least = min(intensities)
        self._range = max(intensities) - self._least

    def draw(self, pen: Pen) -> None:
        band = _BAND if self._range else 0.0
        arrow = _ARROW if any(case.loads for case in self._cases) else 0.0
        pitch = _SUPPORTS + band + arrow + _LETTERING
        for row, (governing, case, bands) in enumerate(zip(self._governing, self._cases, self._bands, strict=True)):
            level = -row * pitch * pen.sy
            with pen.showing(governing.measure):
                for each in bands:
                    self._draw_band(pen, each, level)
                _draw_single_loads(pen, case, level, length=band + arrow)
                self._draw_beam(pen, governing, level)

    def _draw_beam(self, pen: Pen, governing: GoverningArrangement, level: float) -> None:
        beam = self._beam
        pen.line([(0.0, level), (beam.length, level)], BORDER, "body")
        for support in beam.supports:
            seat = (support.x, level)
            if support.takes_couple:
                symbols.tick(pen, seat, UP, BORDER, "support", 2.2)
            elif support.takes_fy:
                foot = pen.step(seat, DOWN, 2.4)
                pen.shape([seat, pen.step(foot, LEFT, 1.4), pen.step(foot, RIGHT, 1.4)], _SUPPORT, "support")
            pen.carry(seat)
        for x in beam.hinges:
            pen.dot((x, level), "hinge", 0.7)
        for extreme in governing.governs.values():
            pen.dot((extreme.effect.cut or 0.0, level), "governed", 0.9, GOVERNED)
        pen.label(governing.letter, (0.0, level), LEFT, LETTER, gap=5.0, swing=0, role="arrangement")

    def _draw_band(self, pen: Pen, band: LineLoad, level: float) -> None:
        per_intensity = _BAND * pen.sy / self._range
        base = level - self._least * per_intensity
        draw_band(pen, band.start, band.end, base, band.first * per_intensity, band.last * per_intensity)
        ends = dict.fromkeys(given(w, beside=self._range) for w in (band.first, band.last))
        text = " to ".join(ends)
        width = band.end - band.start
        if lettering.width(text, LOAD_FONT) + 1.0 < width / pen.sx:
            top = base + max(band.first, band.last, 0.0) * per_intensity
            at, *others = [(band.start + share * width, top) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
            pen.label(text, at, UP, LOAD_FONT, elsewhere=others, gap=0.5, optional=True, swing=0, role="load")


def _joined(bands: Sequence[LineLoad]) -> list[LineLoad]:
    """Neighbours of one uniform intensity make one band."""
    joined: list[LineLoad] = []
    for band in bands:
        if joined and joined[-1].end == band.start and _is_uniform(joined[-1], band):
            band = LineLoad(joined.pop().start, band.end, band.first, band.last)
        joined.append(band)
    return joined


def _is_uniform(one: LineLoad, other: LineLoad) -> bool:
    intensities = [one.first, one.last, other.first, other.last]
    return not legible(max(intensities) - min(intensities), beside=abs(one.first))


def _draw_single_loads(pen: Pen, case: Case, level: float, *, length: float) -> None:
    """Only their vertical parts bend the beam, so only those are shown."""
    stride = 1 + len(case.loads) // DENSE
    for load in case.loads[::stride]:
        seat = (load.x, level)
        if load.m:
            symbols.couple(pen, seat, load.m > 0, LOAD, "load", 2.6)
        if load.fy:
            tail = pen.step(seat, UP, length)
            pen.arrow(tail, pen.step(seat, UP, 0.6), LOAD, "load", reverse=load.fy > 0)
            if len(case.loads) <= 2 * ALL_NAMED:
                pen.label(given(abs(load.fy)), tail, UP, LOAD_FONT, gap=0.4, optional=True, swing=60, role="load")


def arrangement_words(arrangement: LoadArrangement) -> str:
    """Such as: 1.35 × dead + 1.5 × live on A-B and C-D."""
    words = ""
    for name, loads in groupby(arrangement.loads, lambda each: each.name):
        bays_by_factor: dict[float, list[str]] = {}
        for each in loads:
            bays_by_factor.setdefault(each.factor, []).append(each.bay)
        for factor, bays in bays_by_factor.items():
            factored = name if abs(factor) == 1 else f"{given(abs(factor))} × {name}"
            sign = "−" if factor < 0 else "+"
            words += f" {sign} {factored} on {listed(bays)}" if any(bays) else f" {sign} {factored}"
    return words.removeprefix(" +").strip()
