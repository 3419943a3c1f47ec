"""Influence lines, moving loads and combinations on a frame."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.analysis.checks import MOMENT
from graphstat.analysis.findings import Findings
from graphstat.analysis.traffic import PLACING, SIGNS
from graphstat.claims import given, result
from graphstat.constructions.traffic import LoadedLine, place_by_trial
from graphstat.model.combinations import Combination
from graphstat.model.traffic import Moving
from graphstat.structures.frame.analysis.results import FrameResults
from graphstat.structures.frame.analysis.traffic.envelopes import WORDS, EnvelopeReport, FrameEnvelope, envelope_of
from graphstat.structures.frame.analysis.traffic.influence import FrameLines, ShownLine
from graphstat.structures.frame.analysis.traffic.routes import ComputedRoute, DrawnRoute
from graphstat.structures.frame.construction.influence import DrawnLines
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import Frame, FrameCut
from graphstat.structures.frame.model.deck import FrameDeck
from graphstat.structures.frame.model.effects import CutEffect, NamedEffect, named_cuts
from graphstat.structures.frame.numerics import FrameEquations, FrameNumbers
from graphstat.structures.frame.numerics.traffic import ComputedLines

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
    load: Moving
    envelope: FrameEnvelope
    worked: Sequence[LineWithLoad]


@dataclass(frozen=True)
class FrameResultsWithTraffic(FrameResults):
    """`lines` are lacking if there is no deck."""

    lines: FrameLines | None
    moving: Sequence[CrossedFrame]
    combinations: Sequence[tuple[Combination, FrameEnvelope]]

    def leading(self) -> dict[str, str]:
        """Words for the greatest moments of each envelope, by their paths in the report."""
        envelopes = [("combinations", combination.name, envelope) for combination, envelope in self.combinations]
        envelopes += [("envelopes", each.load.name, each.envelope) for each in self.moving]
        words = {}
        for group, name, envelope in envelopes:
            for key, cut in envelope.worst_cuts.items():
                member = self.frame.members[cut.member].name
                path = f"{group}.{name}.members.{member}.extremes.{key}.M"
                words[path] = f"{WORDS[key]} moment under {name}, in {member}"
        return words


def with_traffic(
    findings: Findings, results: FrameResults, equations: FrameEquations, numbers: Mapping[str, FrameNumbers]
) -> FrameResultsWithTraffic:
    problem = findings.problem
    frame, construction = results.frame, results.construction
    lines = drawn_lines = computed_lines = None
    if frame.deck:
        deck = FrameDeck(frame, [x for load in problem.moving for x in load.points])
        computed_lines = ComputedLines(equations, deck)
        drawn_lines = DrawnLines(construction, deck) if construction else None
        lines = FrameLines(findings, drawn_lines, computed_lines)
    states = {name: MeasuredState(found.drawn.state) for name, found in results.cases.items() if found.drawn}
    computed = ComputedRoute(problem, numbers, computed_lines)
    routes = DrawnRoute(problem, states, drawn_lines) if construction else None, computed
    sizes = {name: found.force_scale for name, found in results.cases.items()}
    sizes |= {load.name: load.weight(lines.deck.span) for load in problem.moving if lines}
    cases = [found.case for found in results.cases.values()]

    def envelope(group: str, combination: Combination) -> FrameEnvelope:
        loads = sum(max(map(abs, factors)) * sizes[name] for name, factors in combination.factors.items())
        found = envelope_of(frame, cases, combination, routes, loads or 1.0)
        ledger = findings.ledger(group, combination.name)
        EnvelopeReport(ledger, found, computed, with_factors=group == "combinations").write()
        return found

    moving = []
    for load in problem.moving:
        assert lines is not None
        found = envelope("envelopes", Combination(load.name, {load.name: (1.0,)}))
        worked = [_worked(findings, lines, computed, load, found, key) for key in found.worst_cuts if construction]
        moving.append(CrossedFrame(load, found, worked))
    combinations = []
    for combination in problem.combinations:
        if construction:
            findings.board.step(ADDING)
        combinations.append((combination, envelope("combinations", combination)))
    return FrameResultsWithTraffic(frame, construction, results.cases, lines, moving, combinations)


def _worked(
    findings: Findings, lines: FrameLines, computed: ComputedRoute, load: Moving, envelope: FrameEnvelope, key: str
) -> LineWithLoad:
    """The line for the section of the greatest moment, or of the least, with the load on it."""
    cut = envelope.worst_cuts[key]
    named = _moment_at(envelope.frame, cut, findings.problem.units.length)
    ledger = findings.ledger("envelopes", load.name, "worked", key, topic=f"envelopes.{load.name}")
    line = lines.plot(named, ledger)
    assert line.polygon is not None
    findings.board.step(PLACING)
    scale = envelope.moment_scale
    greatest = max(abs(envelope.shown(each, [CutEffect(at, "M")])[0]) for each, at in envelope.worst_cuts.items())
    loaded = {}
    for side, sign in SIGNS.items():
        loaded[side] = line.polygon.loaded(place_by_trial(load, line.x, line.y, sign))
        [exact] = computed.together({load.name: 1.0}, named.effect, sign, [named.effect])
        ledger.compare(
            side,
            f"{WORDS[side]} {named.words}",
            MOMENT,
            scale,
            drawn=loaded[side].effect,
            summed=computed.placement(load.name, named.effect, sign).value,
            converged=exact,
            least=greatest,
            headline=side == key,
            report=False,
            can_fail=bool(loaded[side].effect.value or exact),
        )
    moment = result(loaded[key].effect, findings.problem.units.moment, beside=scale)
    findings.board.conclude(f"So the {WORDS[key].lower()} moment there is {moment}.")
    return LineWithLoad(line, loaded)


def _moment_at(frame: Frame, cut: FrameCut, length_unit: str) -> NamedEffect:
    for named in named_cuts(frame):
        if named.cut == cut:
            return named.named("M")
    name = frame.members[cut.member].name
    words = f"M in {name} at {given(cut.distance, length_unit, figures=4)}"
    return NamedEffect(CutEffect(cut, "M"), ("members", name, "within"), words)
