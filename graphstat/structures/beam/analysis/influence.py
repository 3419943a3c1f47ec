"""The influence lines of a beam, drawn against computed."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import polynomial

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import compare_divides
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.notation import NOISE
from graphstat.numerics.traffic import sign_changes
from graphstat.structures.beam.analysis.cases import values_of
from graphstat.structures.beam.analysis.cuts import Cuts, unit_load_places
from graphstat.structures.beam.analysis.deflections import draw_elastic_line
from graphstat.structures.beam.analysis.places import in_user_s_x
from graphstat.structures.beam.analysis.poles import Proportions
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.influence import (
    UNIT_MOVEMENTS,
    InfluenceOrdinates,
    MovedSupport,
    line_caption,
    parts_to_move,
    unloaded_beam,
)
from graphstat.structures.beam.construction.lengthwise import LoadsAlong
from graphstat.structures.beam.construction.moments import ClosedBeam, hang_spans
from graphstat.structures.beam.construction.release import UnitMovements, settle
from graphstat.structures.beam.model import effect_part
from graphstat.structures.beam.model.supports import BeamSupport
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations
from graphstat.structures.beam.numerics.unit_loads import BeamUnitLoads, either_side

_PROPORTIONS = Proportions(depth=0.3, steepest=2.6)
_ALL_DRAWN = 20_000  # ordinates times reactions; past this, only the lines that a sheet shows are drawn


class ReactionOrdinates(NamedTuple):
    """The influence lines of all the reactions: a row of `ordinates` for each, at every `x`."""

    x: Array
    ordinates: Array


def _move_support(
    findings: Findings, equations: SlopeEquations, unit_movements: UnitMovements, support: BeamSupport, part: str
) -> MovedSupport:
    """Draw the elastic line for one moved support. The numerical route only advises on the poles."""
    beam = equations.beam
    board = findings.board
    movements = {support.name: UNIT_MOVEMENTS[part]}
    no_loads = unloaded_beam(board, beam, support, part)

    exact = BeamBending(equations, Case(no_loads.name), movements)
    cuts = Cuts.at(beam.length, beam.knots)
    _, shears, moments = exact.sections(cuts.x, cuts.right).T
    stiffest = max(stretch.stiffness for stretch in beam.stretches)
    typical_moment = stiffest / beam.reach if part == "m" else stiffest / beam.reach**2
    nil = NOISE * max(exact.restraint, typical_moment)
    bent = bool(np.abs(moments).max() > nil)
    if bent:
        zeros = exact.zeros(lambda x, right: exact.sections(x, right)[:, 2], nil)
    else:
        zeros = []
        shears = moments = np.zeros_like(cuts.x)
    spans = beam.spans or [(0.0, beam.length)]
    poles = _PROPORTIONS.poles(no_loads.polygon, spans, x=cuts.x, moments=moments, shears=shears)

    given = StiffnessAndSettlement(board, beam, movements)
    funicular = hang_spans(no_loads, beam, poles, findings.problem.units.force)
    settled, _ = settle(funicular, given, LoadsAlong(), unit_movements)
    closed = ClosedBeam(funicular, settled, LoadsAlong())
    return MovedSupport(support, part, draw_elastic_line(closed, exact, zeros), bent)


class BeamInfluenceLines:
    """The drawn influence lines of a beam. Each of those that a sheet has `shown` takes a step of its own.

    x: the places of the unit load.
    size: the greatest ordinate of a vertical reaction, or 1.
    """

    def __init__(
        self, findings: Findings, equations: SlopeEquations, unit_movements: UnitMovements, shown: Sequence[str]
    ) -> None:
        self.equations = equations
        self.beam = beam = equations.beam
        if beam.redundants:
            self.x = unit_load_places(beam, count=60, in_span=16, between_knots=4)
        else:
            self.x = unit_load_places(beam, count=4, in_span=2)

        self.moved = [
            _move_support(findings, equations, unit_movements, support, part)
            for support in beam.supports
            for part in parts_to_move(beam, support)
        ]
        self.sums = InfluenceOrdinates(findings.board, beam, self.moved)
        depths = np.array([values_of(self.sums.depths(x)) for x in self.x.tolist()])
        self.reactions = ReactionOrdinates(self.x, -depths.T)
        raised = [each.part != "m" for each in self.moved]
        self.size = max(1.0, float(np.abs(self.reactions.ordinates[raised]).max()))

        self._lines: dict[Effect, tuple[Array, list[Measure]]] = {}
        for name in shown:
            findings.board.step(line_caption(beam, beam.effects[name]))
            self.ordinates(beam.effects[name])

    def readings(self, moved: MovedSupport) -> list[CutReading]:
        """One elastic line, at each of `x`."""
        index = self.moved.index(moved)
        return [self.sums.readings(x)[index] for x in self.x.tolist()]

    def scale(self, effect: Effect) -> float:
        """The size of the ordinates of such a line."""
        return self.size * self.beam.length if effect.is_moment else self.size

    def ordinates(self, effect: Effect) -> tuple[Array, list[Measure]]:
        """Each x, and the ordinate measured there. The line for V has two at its cut."""
        if effect not in self._lines:
            cut = effect.cut or 0.0
            x = np.union1d(self.x, [cut])
            before_cut = x < cut
            if effect.cut is not None and not effect.is_moment:
                which, before_cut = either_side(x, cut)
                x = x[which]
            loads = zip(x.tolist(), before_cut.tolist(), strict=True)
            self._lines[effect] = x, self.sums.ordinates(effect, loads)
        return self._lines[effect]

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """The drawn line, as x and y."""
        x, ordinates = self.ordinates(effect)
        return x, values_of(ordinates)

    def tidy_line(self, effect: Effect) -> tuple[Array, Array]:
        """The drawn line, cleared of rounding errors."""
        x, y = self.line(effect)
        return x, tidied(y, self.scale(effect))

    def is_nil(self, effect: Effect) -> bool:
        """Whether nothing at all goes into a line: so it is with M at the left end, unless that is fixed."""
        return effect.is_moment and effect.cut == 0 and not any(self.sums.factors(effect))

    @cached_property
    def fine_places(self) -> Array:
        """Close enough together that a load may be placed on the chords of a line."""
        beam = self.beam
        if not beam.redundants:
            return self.x
        between_knots = max(8, min(40, 1_200 // len(beam.knots)))
        return unit_load_places(beam, count=240, in_span=40, between_knots=between_knots)

    def faired(self, x: Array) -> ReactionOrdinates:
        """The lines of the reactions at any places: straight between their drawn ordinates, or a cubic through them."""
        if not self.beam.redundants:
            return ReactionOrdinates(x, np.array([np.interp(x, self.x, line) for line in self.reactions.ordinates]))
        ordinates = np.empty((len(self.moved), len(x)))
        for start, end in pairwise(self.beam.knots):
            known = (start <= self.x) & (self.x <= end)
            wanted = (start <= x) & (x <= end)
            shares = (self.x[known] - start) / (end - start)
            cubics = polynomial.polyfit(shares, self.reactions.ordinates[:, known].T, 3)
            ordinates[:, wanted] = polynomial.polyval((x[wanted] - start) / (end - start), cubics)
        return ReactionOrdinates(x, ordinates)

    def faired_line(self, effect: Effect, faired: ReactionOrdinates) -> tuple[Array, Array]:
        """The line for a cut at one of the `faired` places: the same sum as `line`, but left out of the record."""
        x = faired.x
        from_reactions = np.array(self.sums.factors(effect)) @ faired.ordinates
        if effect.cut is None:
            return x, from_reactions
        if effect.is_moment:
            return x, from_reactions - np.maximum(effect.cut - x, 0.0)
        which, before_cut = either_side(x, effect.cut)
        return x[which], from_reactions[which] - before_cut


def record_influence(
    findings: Findings,
    equations: SlopeEquations,
    drawn: BeamInfluenceLines | None,
    shown: Sequence[str],
    loaded: Sequence[str],
) -> None:
    """Report every line, and compare those that are drawn. Sheets have those `shown`, and those `loaded` by a train."""
    beam = equations.beam
    ledger = findings.ledger("influence")
    fine = BeamUnitLoads(equations, unit_load_places(beam, count=100, in_span=10))
    for effect in beam.effects.values():
        x, y = fine.line(effect)
        least_scale = beam.length if effect.is_moment else 1.0
        y = tidied(y, max(float(np.abs(y).max()), least_scale))
        line = ledger.under(*effect.path)
        line.put("x", in_user_s_x(beam, x))
        line.put("y", y.tolist())
        line.put("divides", in_user_s_x(beam, sign_changes(x, y)))
    if drawn is None:
        return

    findings.board.step("Add the ordinates of the other influence lines in the same way.")
    summed = BeamUnitLoads(equations, drawn.x)
    draw_all = len(beam.effects) * drawn.reactions.ordinates.size <= _ALL_DRAWN
    for effect in beam.effects.values():
        on_sheet = effect.name in shown
        plotted = on_sheet or effect.name in loaded
        worth_drawing = (draw_all or plotted or effect.cut is None) and not drawn.is_nil(effect)
        if worth_drawing or ledger.printed(effect.path) or _printed_stations(ledger, drawn, effect):
            _compare_line(ledger, drawn, summed, effect, on_sheet=on_sheet)
        if plotted:
            _compare_divides(ledger.under(*effect.path), drawn, summed, effect)


def _compare_divides(ledger: Ledger, drawn: BeamInfluenceLines, summed: BeamUnitLoads, effect: Effect) -> None:
    x, y = drawn.tidy_line(effect)
    _, computed = summed.line(effect)
    scale = drawn.scale(effect)
    beam = drawn.beam
    compare_divides(
        ledger,
        effect.label,
        x,
        drawn=y,
        summed=tidied(computed, scale),
        scale=scale,
        origin=beam.origin,
        known=beam.joints,
    )


def _printed_stations(ledger: Ledger, drawn: BeamInfluenceLines, effect: Effect) -> list[str]:
    """Those at which the file holds a printed ordinate of this line."""
    if not ledger.findings.printed:
        return []
    return [name for name in drawn.beam.stations if ledger.printed((*effect.path, "at", name))]


def _compare_line(
    ledger: Ledger, drawn: BeamInfluenceLines, summed: BeamUnitLoads, effect: Effect, *, on_sheet: bool
) -> None:
    x, y = drawn.line(effect)
    _, computed = summed.line(effect)
    kind = LENGTH if effect.is_moment else RATIO
    scale = drawn.scale(effect)
    ledger.compare_all(effect.path, f"Influence line for {effect.label}", kind, scale, drawn=y, summed=computed)

    line = ledger.under(*effect.path)
    if drawn.beam.redundants and effect_part(effect) == "fy":
        # A sheet works this one out, as the ordinate of Mohr's funicular times its pole distance.
        at_support = x.tolist().index(drawn.beam.seats[drawn.beam.names.index(effect.path[1])])
        own = drawn.ordinates(effect)[1][at_support]
        line.compare(
            "own", f"Own ordinate of {effect.label}", kind, scale, drawn=own, summed=computed[at_support], report=False
        )
    if on_sheet:
        k = int(np.argmax(np.round(np.abs(computed) / scale, 9)))
        label = f"Peak of {effect.label}"
        line.compare("peak", label, kind, scale, drawn=y[k], summed=computed[k], headline=True, report=False)
    for name in _printed_stations(ledger, drawn, effect):
        # Of the two ordinates at a jump, the second is for the load beyond the cut.
        k = int(np.flatnonzero(x == drawn.beam.stations[name])[-1])
        label = f"{effect.label}, unit load at {name}"
        line.compare(("at", name), label, kind, scale, drawn=y[k], summed=computed[k])
