"""Whatever has an envelope on a beam: a load case, a moving load, or a combination of them.

Each route finds the envelope by itself, at any cuts. An array of bounds has a row (greatest, least) for each effect.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from graphstat.analysis.traffic import SIGNS
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Placement
from graphstat.structures.beam.analysis.arrangements import FactoredLoad, LoadArrangement
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope
from graphstat.structures.beam.analysis.placing import effect_at
from graphstat.structures.beam.model import Beam, is_lengthwise


class Bounds(NamedTuple):
    """A row (greatest, least) for each cut, by each route."""

    drawn: Array
    summed: Array


class EnvelopeOrdinates(NamedTuple):
    """The envelopes of the bending moment and the shear at some cuts."""

    cuts: Cuts
    M: Bounds
    V: Bounds


def effects_at(part: str, cuts: Cuts) -> list[Effect]:
    """V or M at each cut."""
    return [effect_at("cut", part, x, right=right) for x, right in cuts]


class BeamLoading(ABC):
    """Loads that may stand on a beam in one way or in many. A `key` is "max" or "min".

    force: the size of its shears and reactions.
    jumps: each x at which its envelopes may jump or bend sharply.
    moves: whether a moving load is part of it.
    pushes: whether it may put a force along the beam.
    """

    def __init__(self, beam: Beam, *, force: float, jumps: Sequence[float], moves: bool, pushes: bool) -> None:
        self.beam = beam
        self.force = force
        self.moment = force * beam.reach
        self.jumps = jumps
        self.moves = moves
        self.pushes = pushes

    @property
    @abstractmethod
    def cuts(self) -> Cuts:
        """Close enough together to draw its envelopes through, with one at each peak."""

    @abstractmethod
    def drawn_bounds(self, effects: Sequence[Effect]) -> Array: ...

    @abstractmethod
    def computed_bounds(self, effects: Sequence[Effect]) -> Array: ...

    @abstractmethod
    def drawn_arrangements(self, effects: Sequence[Effect], key: str) -> list[LoadArrangement]:
        """How the loads stand for the extreme of each effect, as the drawing finds."""

    @abstractmethod
    def computed_arrangements(self, effects: Sequence[Effect], key: str, *, finest: bool) -> list[LoadArrangement]:
        """The same by the numerical route. For the `finest`, a moving load is placed again on finer lines."""

    def computed_envelope(self, part: str, cuts: Cuts) -> Array:
        """The bounds of "V" or "M", with nothing drawn."""
        return self.computed_bounds(effects_at(part, cuts))

    def envelope(self, cuts: Cuts | None = None) -> EnvelopeOrdinates:
        """Both envelopes by both routes. What is newly measured belongs to the board's current step."""
        cuts = self.cuts if cuts is None else cuts
        moments = effects_at("M", cuts)
        shears = effects_at("V", cuts)
        return EnvelopeOrdinates(
            cuts,
            M=Bounds(self.drawn_bounds(moments), self.computed_bounds(moments)),
            V=Bounds(self.drawn_bounds(shears), self.computed_bounds(shears)),
        )


class CaseLoading(BeamLoading):
    """The case of this `name`, or its share on one `bay`. It stands still, so its two bounds are one."""

    def __init__(self, solved: BeamCase, name: str, bay: str = "") -> None:
        jumps = solved.exact.knots.tolist()
        super().__init__(solved.beam, force=solved.force, jumps=jumps, moves=False, pushes=solved.is_pushed)
        self.solved = solved
        self._standing = LoadArrangement((FactoredLoad(name, solved, bay=bay),))

    @property
    def cuts(self) -> Cuts:
        return self.solved.cuts

    def drawn_bounds(self, effects: Sequence[Effect]) -> Array:
        values = [self.solved.measure(effect).value for effect in effects]
        return np.column_stack([values, values])

    def computed_bounds(self, effects: Sequence[Effect]) -> Array:
        values = self.solved.exact.values(effects)
        return np.column_stack([values, values])

    def drawn_arrangements(self, effects: Sequence[Effect], key: str) -> list[LoadArrangement]:
        return [self._standing] * len(effects)

    def computed_arrangements(self, effects: Sequence[Effect], key: str, *, finest: bool) -> list[LoadArrangement]:
        return [self._standing] * len(effects)


@dataclass(frozen=True)
class PlacedTraffic:
    """A moving load in one place."""

    envelope: BeamEnvelope
    placement: Placement

    @cached_property
    def case(self) -> Case:
        return self.placement.along_x()

    def measure(self, effect: Effect) -> Measure:
        sums = self.envelope.lines.sums
        if is_lengthwise(effect) and not sums.beam.has_inclined_supports:
            return sums.board.total([])
        return sums.under_load(effect, self.placement)


class MovingLoading(BeamLoading):
    """A moving load, which is set on the influence line of each effect in turn."""

    def __init__(self, envelope: BeamEnvelope) -> None:
        beam = envelope.beam
        weight = envelope.moving.weight(beam.length)
        force = weight * envelope.lines.size
        super().__init__(beam, force=force, jumps=beam.knots, moves=True, pushes=beam.has_inclined_supports)
        self._envelope = envelope
        self._placer = envelope.placer

    @property
    def cuts(self) -> Cuts:
        return self._envelope.cuts

    def drawn_bounds(self, effects: Sequence[Effect]) -> Array:
        places = [self._placer.by_trial(effect) for effect in effects]
        return np.array([[each[key].value for key in SIGNS] for each in places])

    def computed_bounds(self, effects: Sequence[Effect]) -> Array:
        places = [self._placer.by_calculus(effect) for effect in effects]
        return np.array([[each[key].value for key in SIGNS] for each in places])

    def drawn_arrangements(self, effects: Sequence[Effect], key: str) -> list[LoadArrangement]:
        return [self._standing(self._placer.by_trial(effect)[key]) for effect in effects]

    def computed_arrangements(self, effects: Sequence[Effect], key: str, *, finest: bool) -> list[LoadArrangement]:
        if finest:
            return [self._standing(self._placer.finest(effect, key)) for effect in effects]
        return [self._standing(self._placer.by_calculus(effect)[key]) for effect in effects]

    def _standing(self, placement: Placement) -> LoadArrangement:
        if not placement.loads and not placement.stretches:
            return LoadArrangement()
        placed = PlacedTraffic(self._envelope, replace(placement, value=0.0))
        return LoadArrangement((FactoredLoad(self._envelope.moving.name, placed),))
