"""The envelope of a combination on a truss: each route chooses the worst factors for every bar, and adds up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.analysis.traffic import SIGNS
from graphstat.constructions.combinations import factors_by_sign
from graphstat.geometry import Construction, Measure
from graphstat.model.combinations import CaseOrdinates, Combination
from graphstat.model.quadrature import Array
from graphstat.numerics.combinations import worst_factors
from graphstat.structures.truss.analysis.cases import ComparedCase
from graphstat.structures.truss.analysis.envelopes import TrussEnvelope, compare_envelope
from graphstat.structures.truss.construction.influence import measured
from graphstat.structures.truss.model.effects import TrussEffect

ADDING = (
    "For each bar, take the force of every case with the factor that pulls it most, and add them: that is its"
    " greatest force. Then take the factors that push it most, for its least."
)
_EQUALLY_BAD = 1e-11  # of the scale of forces


@dataclass(frozen=True)
class CombinedEnvelope:
    """One combination, and its `parts`: each case or moving load by its name.

    factors: under "max" and "min", and then by the name of a part, the factor that was drawn for each effect.
    """

    combination: Combination
    envelope: TrussEnvelope
    parts: Mapping[str, TrussEnvelope]
    factors: Mapping[str, Mapping[str, Array]]


def envelope_of_case(case: ComparedCase, effects: Sequence[TrussEffect]) -> TrussEnvelope:
    """Loads that stand still give one force, which is both the greatest and the least."""
    drawn = [measured(case.drawn.diagram, effect) for effect in effects]
    summed = np.array([effect.share * case.numbers.forces[effect.link] for effect in effects])
    return TrussEnvelope(effects, dict.fromkeys(SIGNS, drawn), dict.fromkeys(SIGNS, summed), case.scale)


def compare_combination(
    findings: Findings, combination: Combination, loadings: Mapping[str, TrussEnvelope]
) -> CombinedEnvelope:
    parts = {name: loadings[name] for name in combination.factors}
    effects = next(iter(parts.values())).effects
    scale = sum(max(map(abs, combination.factors[name])) * part.scale for name, part in parts.items()) or 1.0
    noise = _EQUALLY_BAD * scale
    ledger = findings.ledger("combinations", combination.name)
    findings.board.step(f"{ADDING} Where the two have opposite signs, the force reverses.")

    drawn = {}
    summed = {}
    drawn_factors = {}
    computed_factors = {}
    for key, sign in SIGNS.items():
        measures = {name: part.drawn[key] for name, part in parts.items()}
        lengths = {name: _as_ordinates([each.value for each in row]) for name, row in measures.items()}
        chosen = factors_by_sign(combination, lengths, sign, noise=noise)
        drawn_factors[key] = {name: each.factor for name, each in chosen.items()}
        drawn[key] = _added(findings.board, measures, drawn_factors[key])

        numbers = {name: _as_ordinates(part.summed[key]) for name, part in parts.items()}
        worst = worst_factors(combination, numbers, sign, noise=noise)
        computed_factors[key] = {name: each.factor for name, each in worst.items()}
        summed[key] = np.sum([worst[name].factor * numbers[name].M for name in parts], axis=0)

    envelope = TrussEnvelope(effects, drawn, summed, scale)
    compare_envelope(ledger, envelope)
    for key, by_name in computed_factors.items():
        for k, effect in enumerate(effects):
            ledger.put(("factors", *effect.path, key), {name: float(row[k]) for name, row in by_name.items()})
    return CombinedEnvelope(combination, envelope, parts, drawn_factors)


def _as_ordinates(forces: Sequence[float] | Array) -> CaseOrdinates:
    """The searches for the worst factors judge by M, so the forces stand in its place."""
    return CaseOrdinates(N=np.zeros(len(forces)), M=np.array(forces))


def _added(
    board: Construction, measures: Mapping[str, Sequence[Measure]], factors: Mapping[str, Array]
) -> list[Measure]:
    """For each effect, the sum of each part's force times its factor."""
    products = [zip(row, factors[name].tolist(), strict=True) for name, row in measures.items()]
    return [board.weigh(*(side for pair in pairs for side in pair)) for pairs in zip(*products, strict=True)]
