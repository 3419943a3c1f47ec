"""A beam of reinforced concrete: its envelopes, handed to the design of its bars."""

from collections.abc import Mapping, Sequence

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.structures.beam.analysis.cuts import Cuts, samples
from graphstat.structures.beam.analysis.loadings import BeamLoading, effects_at
from graphstat.structures.beam.model import Beam
from graphstat.structures.concrete.analysis import MemberDesign, design_member, step_places
from graphstat.structures.concrete.model import Envelopes

_MOST_REFINEMENTS = 4


def design_beam(findings: Findings, beam: Beam, loadings: Mapping[str, BeamLoading]) -> MemberDesign:
    reinforcement = beam.reinforcement
    assert reinforcement is not None
    bending = [loadings[name] for name in reinforcement.loads]
    shearing = [loadings[name] for name in reinforcement.shear_loads]
    by_numbers = _ComputedEnvelopes(bending, shearing)

    # A chord falls short of a sagging curve, so the envelope is cut again wherever a step stands.
    steps: list[float] = []
    cuts = _cuts(beam, [*bending, *shearing], steps)
    for _ in range(_MOST_REFINEMENTS):
        steps += step_places(findings.problem, reinforcement.member, by_numbers.at(cuts))
        coarser = cuts
        cuts = _cuts(beam, [*bending, *shearing], steps)
        if len(cuts.x) == len(coarser.x):
            break

    findings.board.step("From the funiculars, plot the greatest moment that each face must resist.")
    drawn = Envelopes(
        cuts.x,
        moments=_outermost([loading.drawn_bounds(effects_at("M", cuts)) for loading in bending]),
        shears=_outermost([loading.drawn_bounds(effects_at("V", cuts)) for loading in shearing]),
    )
    return design_member(findings, reinforcement.member, drawn=drawn, computed=by_numbers.at(cuts))


class _ComputedEnvelopes:
    """The numerical route's envelopes. Each cut is computed once."""

    def __init__(self, bending: Sequence[BeamLoading], shearing: Sequence[BeamLoading]) -> None:
        self._loadings = {"M": bending, "V": shearing}
        self._known: dict[Effect, Array] = {}

    def at(self, cuts: Cuts) -> Envelopes:
        return Envelopes(cuts.x, moments=self._bounds("M", cuts), shears=self._bounds("V", cuts))

    def _bounds(self, part: str, cuts: Cuts) -> Array:
        effects = effects_at(part, cuts)
        if new := [effect for effect in effects if effect not in self._known]:
            bounds = _outermost([loading.computed_bounds(new) for loading in self._loadings[part]])
            self._known |= zip(new, bounds, strict=True)
        return np.array([self._known[effect] for effect in effects])


def _cuts(beam: Beam, loadings: Sequence[BeamLoading], steps: Sequence[float]) -> Cuts:
    """Those of every loading, so that no peak is missed."""
    jumps = {*beam.seats, *beam.stations.values(), *(x for loading in loadings for x in loading.jumps)}
    own = [loading.cuts.x.tolist() for loading in loadings]
    return Cuts.at(beam.length, jumps, *own, samples(beam, count=12, in_span=4), np.round(steps, 12).tolist())


def _outermost(bounds: Sequence[Array]) -> Array:
    stacked = np.array(bounds)
    return np.column_stack([stacked[..., 0].max(axis=0), stacked[..., 1].min(axis=0)])
