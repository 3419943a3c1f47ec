"""The sheet of a combination: the arrangements that govern, and their diagrams under the envelopes of M and V."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from graphstat.analysis.traffic import SIGNS
from graphstat.claims import result
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.notation import legible, listed
from graphstat.plates.check_table import method
from graphstat.plates.combinations import combination_table
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.plane import paired
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CHAIN, DASHED, DOTTED, HEAVY, INK, LONG, SOFT, THIN, Font, Style
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.beam.analysis.arrangements import CombinedExtreme
from graphstat.structures.beam.analysis.combinations import ADDING, BeamCombination
from graphstat.structures.beam.analysis.governing import GoverningArrangement
from graphstat.structures.beam.plates.arrangements import GOVERNED, ArrangementRows, arrangement_words
from graphstat.structures.beam.plates.diagrams import ABOVE, MOMENT_SIDES, BeamDiagram
from graphstat.structures.beam.plates.elevation import BeamElevation
from graphstat.structures.beam.plates.extremes import ExtremeTables

_ENVELOPE = Style(INK, 0.8 * HEAVY)
_DASHES = ((), DASHED, DOTTED, CHAIN, LONG, (0.9, 0.6), (2.4, 0.7, 0.4, 0.7), (2.4, 0.7, 0.4, 0.7, 0.4, 0.7))
_LETTER = Font(2.4, SOFT, bold=True)
_VALUE = Font(2.3)
_ALL_LETTERED = 14
_DRAW_CASES = "Draw the diagrams of each case by its funicular."
_DRAW_SHARES = "Do the same for each span's load alone, where a case goes span by span."
_SET_MOVING = "Set each moving load on the influence line of every cut."
_GOVERNING = "The loads that were taken at a peak make a governing arrangement. Its diagram touches the envelope there."


class CombinationPlate:
    """One combination. The verticals of its supports run through all its figures."""

    def __init__(self, problem: Problem, combined: BeamCombination) -> None:
        self.combined = combined
        self.beam = combined.beam
        self.units = problem.units
        self.wishes = problem.sheet
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((205, 110), named=problem.sheet.scale)
        self.governing = combined.governing.drawn

    def draft(self) -> Draft:
        combined = self.combined
        combination = combined.combination
        side, which_side = MOMENT_SIDES[self.wishes.moments]
        figures = [self._elevation()]
        if self.governing:
            figures.append(self._arrangements())
        figures += [
            self._envelope("M", combined.moments, side, self.units.moment, [which_side]),
            self._envelope("V", combined.shears, ABOVE, self.units.force, []),
        ]
        rows: list[Row] = [[[figure]] for figure in figures]

        values = {name: [each.value for each in extremes.values()] for name, extremes in combined.found.items()}
        extremes = ExtremeTables(self.beam, self.units, values, moments=combined.moments, shears=combined.shears)
        tables = [
            combination_table(combination, self.units),
            *self._arrangement_table(),
            extremes.at_stations("Each has its own arrangement of the loads."),
            extremes.at_supports(),
            method(self._steps()),
        ]
        title = combination.title or f"Combination: {combination.name}"
        return Draft(Plate(title, rows, tables, self._key()), [f"combinations.{combination.name}"])

    def _steps(self) -> list[str]:
        steps = [_DRAW_CASES]
        if self.combined.combination.pattern:
            steps.append(_DRAW_SHARES)
        if self.combined.loading.moves:
            steps.append(_SET_MOVING)
        return [*steps, ADDING, _GOVERNING]

    def _key(self) -> list[KeyEntry]:
        key: list[KeyEntry] = [("factored load", LOAD), ("envelope", _ENVELOPE)]
        return key + [(f"arrangement {each.letter}", _style(k)) for k, each in enumerate(self.governing)]

    def _elevation(self) -> Figure:
        elevation = BeamElevation(self.beam, self.units)
        draw = partial(elevation.draw_given, stations=self.wishes.stations or self.beam.named[:20])
        return Figure("beam", self.beam.kind, draw, elevation.extent, self.lengths, beside=True, shows=GIVEN)

    def _arrangements(self) -> Figure:
        rows = ArrangementRows(self.beam, self.governing)
        force, length = self.units.force, self.units.length
        notes = [f"Factored loads, in {force} and {force}/{length}.", "A dot marks each moment that a row governs."]
        extent = Box(0.0, 0.0, self.beam.length, 0.0)
        return Figure("arrangements", "Governing loads", rows.draw, extent, self.lengths, notes=notes, beside=True)

    def _arrangement_table(self) -> Iterator[Table]:
        notes = [
            f"{each.letter}: {arrangement_words(each.arrangement)}. It gives the greatest {listed(list(each.governs))}."
            for each in self.governing
        ]
        if left_out := self.combined.governing.left_out:
            notes.append(f"Those with the greatest moments are shown, and {left_out} more are in the report.")
        if notes:
            yield Table("arrangements", "Governing arrangements", notes=notes)

    def _envelope(self, part: str, bounds: Array, side: float, unit: str, notes: list[str]) -> Figure:
        combined = self.combined
        x = combined.cuts.x
        greatest = BeamDiagram(x, bounds[:, 0], side, symbol=part, carried=self.beam.joints)
        least = BeamDiagram(x, bounds[:, 1], side)

        def draw(pen: Pen) -> None:
            for diagram in (greatest, least):
                diagram.fill(pen, outlined=False)
            for k, governing in enumerate(self.governing):
                with pen.showing(governing.measure):
                    pen.line(paired(governing.cuts.x, side * governing.diagrams[part]), _style(k), "arrangement")
                    self._name_diagram(pen, governing, part, side)
            for diagram in (greatest, least):
                outline = [(0.0, 0.0), *paired(x, side * diagram.values), (self.beam.length, 0.0)]
                pen.line(outline, _ENVELOPE, "envelope")
            greatest.frame(pen, nil=not bounds.any())
            self._letter(pen, self._lettered(part, float(np.abs(bounds).max())), side)

        return Figure(
            f"envelope-{part}",
            f"Envelope of `{part}`",
            draw,
            Box.around([greatest.extent, least.extent]),
            self.lengths,
            self.rulers.value(unit, (1, 44 if part == "M" else 32), 1.8),
            notes,
            beside=True,
            shows=combined.added,
            plots=[greatest.values, least.values, *(each.diagrams[part] for each in self.governing)],
        )

    def _name_diagram(self, pen: Pen, governing: GoverningArrangement, part: str, side: float) -> None:
        """Its letter stands where its line is farthest from all the others, the envelope and the base line."""
        x = np.linspace(0.0, self.beam.length, 61)[1:-1]
        heights = {each.letter: np.interp(x, each.cuts.x, side * each.diagrams[part]) for each in self.governing}
        own = heights.pop(governing.letter)
        bounds = self.combined.moments if part == "M" else self.combined.shears
        envelopes = [np.interp(x, self.combined.cuts.x, side * bound) for bound in bounds.T]
        gaps = np.array([np.zeros_like(x), *envelopes, *heights.values()]) - own
        nearest = gaps[np.abs(gaps).argmin(axis=0), np.arange(len(x))]
        clearest = np.argsort(-np.round(np.abs(nearest) / pen.sy, 3), kind="stable")[:8]
        at, *others = paired(x[clearest], own[clearest])
        away = (0.0, -1.0 if nearest[clearest[0]] > 0 else 1.0)
        pen.label(governing.letter, at, away, _LETTER, elsewhere=others, gap=0.4, optional=True, role="arrangement")

    def _lettered(self, part: str, greatest: float) -> list[CombinedExtreme]:
        """The peaks of M; or the greatest shear on each side of each support."""
        combined = self.combined
        if part == "M":
            return list(combined.peaks.values())
        beside = [f"{name}.{side}" for name in self.beam.names for side in ("V", "V_right")]
        pairs = [combined.found[name].values() for name in beside if name in combined.found]
        extremes = [max(pair, key=lambda each: abs(each.value)) for pair in pairs]
        places = {each.effect.cut for each in extremes}
        extremes += [
            each
            for key, each in combined.extreme_shears.items()
            if each.effect.cut not in places and SIGNS[key] * each.value > 0
        ]
        return [each for each in extremes if legible(each.value, beside=greatest)]

    def _letter(self, pen: Pen, extremes: Sequence[CombinedExtreme], side: float) -> None:
        crowded = len(extremes) > _ALL_LETTERED
        for extreme in extremes:
            at = (extreme.effect.cut or 0.0, side * extreme.value)
            if extreme.effect.is_moment:
                pen.dot(at, "governed", 0.7, GOVERNED)
            outward = (0.0, float(np.sign(side * extreme.value)))
            pen.label(result(extreme.value), at, outward, _VALUE, gap=1.2, optional=crowded, role="value")


def _style(arrangement: int) -> Style:
    return Style(SOFT, 1.3 * THIN, _DASHES[arrangement])
