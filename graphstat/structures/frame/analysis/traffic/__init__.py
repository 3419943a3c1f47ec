"""Influence lines, moving loads and combinations on a frame."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.analysis.checks import MOMENT
from graphstat.analysis.findings import Findings
from graphstat.analysis.traffic import EXTREME_WORDS, PLACING, SIGNS
from graphstat.claims import given, result
from graphstat.constructions.traffic import LoadedLine, place_by_trial
from graphstat.model.combinations import Combination
from graphstat.model.traffic import Moving
from graphstat.structures.frame.analysis.results import FrameResults
from graphstat.structures.frame.analysis.traffic.envelopes import EnvelopeReport, FrameEnvelope, envelope_of
from graphstat.structures.frame.analysis.traffic.influence import FrameLines, ShownLine
from graphstat.structures.frame.analysis.traffic.routes import ComputedRoute, DrawnRoute
from graphstat.structures.frame.construction.influence import DrawnLines
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import Frame, FrameCut
from graphstat.structures.frame.model.deck import FrameDeck
from graphstat.structures.frame.model.effects import CutEffect, NamedEffect, named_cuts
from graphstat.structures.frame.numerics import FrameEquations, FrameNumbers
from graphstat.structures.frame.numerics.traffic import ComputedLines

_SAME_PLACE = 1e-9  # of a member's length
ADDING = (
    "At each section, take the ordinate of every case with the factor that does most harm, and add them."
    " The greatest sums and the least are the two sides of the envelope."
)


@dataclass(frozen=True)
class LineWithLoad:
    """A line on which a sheet sets the moving load, at its worst place for "max" and for "min"."""

    line: ShownLine
    loaded: Mapping[str, LoadedLine]


@dataclass(frozen=True)
class CrossedFrame:
    """The envelope of one moving load, and the lines on which its extreme moments are worked."""

    load: Moving
    envelope: FrameEnvelope
    worked: Sequence[LineWithLoad]


@dataclass(frozen=True)
class FrameResultsWithTraffic(FrameResults):
    """A frame's cases, with its envelopes and, if it has a deck, its influence `lines`."""

    lines: FrameLines | None
    moving: Sequence[CrossedFrame]
    combinations: Sequence[tuple[Combination, FrameEnvelope]]

    def leading(self) -> dict[str, str]:
        """Words for the greatest moments of each envelope, by their paths in the report."""
        envelopes = [("combinations", each.name, envelope) for each, envelope in self.combinations]
        envelopes += [("envelopes", each.load.name, each.envelope) for each in self.moving]
        words = {}
        for group, name, envelope in envelopes:
            for key, cut in envelope.worst_cuts.items():
                member = self.frame.members[cut.member].name
                path = f"{group}.{name}.members.{member}.extremes.{key}.M"
                words[path] = f"{EXTREME_WORDS[key]} moment under {name}, in {member}"
        return words


def with_traffic(
    findings: Findings,
    results: FrameResults,
    equations: FrameEquations,
    numbers: Mapping[str, FrameNumbers],
) -> FrameResultsWithTraffic:
    problem = findings.problem
    traffic = _Traffic(findings, results, equations, numbers)
    moving = [traffic.crossed_by(load) for load in problem.moving]
    combinations = [(each, traffic.combined(each)) for each in problem.combinations]
    return FrameResultsWithTraffic(
        results.frame, results.construction, results.cases, traffic.lines, moving, combinations
    )


class _Traffic:
    """The influence lines of a frame, and both routes to its envelopes."""

    def __init__(
        self,
        findings: Findings,
        results: FrameResults,
        equations: FrameEquations,
        numbers: Mapping[str, FrameNumbers],
    ) -> None:
        problem = findings.problem
        self._findings = findings
        self._frame = results.frame
        self._cases = [found.case for found in results.cases.values()]
        self._sizes = {name: found.force_scale for name, found in results.cases.items()}
        self.lines: FrameLines | None = None
        drawn_lines = computed_lines = None
        if self._frame.deck:
            deck = FrameDeck(self._frame, [x for load in problem.moving for x in load.points])
            computed_lines = ComputedLines(equations, deck)
            drawn_lines = DrawnLines(results.construction, deck) if results.construction else None
            self.lines = FrameLines(findings, drawn_lines, computed_lines)
            self._sizes |= {load.name: load.weight(deck.span) for load in problem.moving}
        self._computed = ComputedRoute(problem, numbers, computed_lines)
        self._drawn: DrawnRoute | None = None
        if results.construction:
            drawn = {name: found.drawn for name, found in results.cases.items() if found.drawn}
            states = {name: MeasuredState(case.state) for name, case in drawn.items()}
            self._drawn = DrawnRoute(problem, states, drawn_lines)

    def crossed_by(self, load: Moving) -> CrossedFrame:
        envelope = self._envelope(Combination(load.name, {load.name: (1.0,)}))
        ledger = self._findings.ledger("envelopes", load.name)
        EnvelopeReport(ledger, envelope, self._computed, with_factors=False).write()
        keys = list(envelope.worst_cuts) if self._drawn else []
        return CrossedFrame(load, envelope, [self._worked(load, envelope, key) for key in keys])

    def combined(self, combination: Combination) -> FrameEnvelope:
        if self._drawn:
            self._findings.board.step(ADDING)
        envelope = self._envelope(combination)
        ledger = self._findings.ledger("combinations", combination.name)
        EnvelopeReport(ledger, envelope, self._computed, with_factors=True).write()
        return envelope

    def _envelope(self, combination: Combination) -> FrameEnvelope:
        greatest = {name: max(map(abs, factors)) for name, factors in combination.factors.items()}
        loads = sum(factor * self._sizes[name] for name, factor in greatest.items())
        routes = self._drawn, self._computed
        return envelope_of(self._frame, self._cases, combination, routes, loads or 1.0)

    def _worked(self, load: Moving, envelope: FrameEnvelope, key: str) -> LineWithLoad:
        """The line for the section of the greatest moment, or of the least, with the load on it."""
        findings, computed = self._findings, self._computed
        units = findings.problem.units
        named = _moment_at(self._frame, envelope.worst_cuts[key], units.length)
        ledger = findings.ledger("envelopes", load.name, "worked", key, topic=f"envelopes.{load.name}")
        assert self.lines is not None
        line = self.lines.plot(named, ledger)
        assert line.polygon is not None
        findings.board.step(PLACING)
        # A station's extremes have rows of their own in the table of checks.
        is_at_a_station = named.path[0] in self._frame.stations
        words = f"{named.words}, as worked" if is_at_a_station else named.words
        loaded = {}
        for side, sign in SIGNS.items():
            loaded[side] = line.polygon.loaded(place_by_trial(load, line.x, line.y, sign))
            [exact] = computed.together({load.name: 1.0}, named.effect, sign, [named.effect])
            ledger.compare(
                side,
                f"{EXTREME_WORDS[side]} {words}",
                MOMENT,
                envelope.moment_scale,
                drawn=loaded[side].effect,
                summed=computed.placement(load.name, named.effect, sign).value,
                converged=exact,
                least=envelope.greatest_moment,
                headline=side == key,
                report=False,
                can_fail=bool(loaded[side].effect.value or exact),
            )
        moment = result(loaded[key].effect, units.moment, beside=envelope.moment_scale)
        findings.board.conclude(f"So the {EXTREME_WORDS[key].lower()} moment there is {moment}.")
        return LineWithLoad(line, loaded)


def _moment_at(frame: Frame, cut: FrameCut, length_unit: str) -> NamedEffect:
    """It goes by the name of any end or station that is there, but for rounding."""
    near = _SAME_PLACE * frame.lengths[cut.member]
    for known in named_cuts(frame):
        is_there = known.cut.member == cut.member and abs(known.cut.distance - cut.distance) <= near
        if is_there and known.cut.beyond == cut.beyond:
            return known.named("M")._replace(effect=CutEffect(cut, "M"))
    name = frame.members[cut.member].name
    words = f"M in {name} at {given(cut.distance, length_unit, figures=4)}"
    return NamedEffect(CutEffect(cut, "M"), ("members", name, "within"), words)
