"""The greatest and the least force of every bar and reaction, and those that a moving load gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import FORCE
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.solution import UnsignedWords
from graphstat.analysis.traffic import EXTREME_WORDS, SIGNS
from graphstat.claims import result
from graphstat.constructions.traffic import LoadedLine
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.truss.analysis.cases import FEW_SUPPORTS
from graphstat.structures.truss.analysis.influence import ComparedLines
from graphstat.structures.truss.model.effects import TrussEffect

_MOST_WORKED = 3  # lines on which a sheet sets the load
_MOST_REVERSALS_LISTED = 2
_ON_ONE_LINE = (
    "Set {load} on the line for {effect}, where the ordinates under it are highest, and again where lowest."
    " Add loads × ordinates."
)
_WHY_ON_A_JOINT = " The line is straight between joints, so the worst place has an axle on one: try each in turn."


@dataclass(frozen=True)
class TrussEnvelope:
    """Under "max" and "min", a value for each of the `effects`, by each route. `scale` is the size of such forces."""

    effects: Sequence[TrussEffect]
    drawn: Mapping[str, Sequence[Measure]]
    summed: Mapping[str, Array]
    scale: float

    @cached_property
    def bars(self) -> int:
        """How many of the effects, from the first, are those of bars."""
        return sum(effect.is_of_a_bar for effect in self.effects)

    def of_bars(self, key: str) -> Array:
        """As computed, and cleared of rounding error."""
        return tidied(self.summed[key][: self.bars], self.scale)

    def chief_bar(self, key: str) -> int:
        """The one with the greatest tension or, for "min", the greatest compression."""
        return highest(SIGNS[key] * self.of_bars(key), self.scale)

    @cached_property
    def reversals(self) -> list[int]:
        """The bars that may be either pulled or pushed."""
        bars: list[int] = np.flatnonzero((self.of_bars("max") > 0) & (self.of_bars("min") < 0)).tolist()
        return bars


@dataclass(frozen=True)
class MovingEnvelope:
    """One moving `load` on a truss. Its sheet shows it standing on the lines that are `worked`."""

    load: Moving
    envelope: TrussEnvelope
    worked: Mapping[TrussEffect, Mapping[str, LoadedLine]]


def compare_moving_load(findings: Findings, lines: ComparedLines, moving: Moving) -> MovingEnvelope:
    board = findings.board
    unit = findings.problem.units.force
    x = lines.drawn.x
    scale = lines.drawn.size * moving.weight(span=x[-1] - x[0])

    def at_its_worst(effect: TrussEffect) -> dict[str, LoadedLine]:
        return {key: lines.drawn.loaded(effect, moving, sign) for key, sign in SIGNS.items()}

    worked: dict[TrussEffect, dict[str, LoadedLine]] = {}
    for effect in lines.shown[-_MOST_WORKED:]:
        reason = _WHY_ON_A_JOINT if moving.axles and not worked else ""
        board.step(_ON_ONE_LINE.format(load=f"the {moving.name}", effect=effect.words) + reason)
        worked[effect] = at_its_worst(effect)
        greatest, least = (result(line.effect, unit, beside=scale) for line in worked[effect].values())
        board.conclude(f"So the force lies between {least} and {greatest}.")
    board.step(
        f"Set the {moving.name} on the line of every bar in the same way, for its greatest and its least force."
        " Where those have opposite signs the force reverses, and the bar must be both a tie and a strut."
    )
    loaded = [worked.get(effect) or at_its_worst(effect) for effect in lines.effects]

    drawn = {key: [each[key].effect for each in loaded] for key in SIGNS}
    summed = {
        key: np.array([worst_placement(moving, x, lines.summed[effect], sign).value for effect in lines.effects])
        for key, sign in SIGNS.items()
    }
    envelope = TrussEnvelope(lines.effects, drawn, summed, scale)
    compare_envelope(findings.ledger("envelopes", moving.name), envelope)
    return MovingEnvelope(moving, envelope, worked)


def compare_envelope(ledger: Ledger, envelope: TrussEnvelope) -> None:
    """The sheet's table has the chief tie and strut, the first reversals, and the reactions if they are few."""
    few_reactions = len(envelope.effects) - envelope.bars <= FEW_SUPPORTS + 1
    for key in SIGNS:
        headlines = {envelope.chief_bar(key), *envelope.reversals[:_MOST_REVERSALS_LISTED]}
        if few_reactions:
            # Of a reaction's two extremes, the greater in size.
            is_greater = SIGNS[key] * (envelope.summed["max"] + envelope.summed["min"]) > 0
            headlines.update(k for k in range(envelope.bars, len(envelope.effects)) if is_greater[k])
        for k, effect in enumerate(envelope.effects):
            words = f"force in {effect.words}" if effect.is_of_a_bar else effect.words
            ledger.compare(
                (*effect.path, key),
                f"{EXTREME_WORDS[key]} {words}",
                FORCE,
                envelope.scale,
                drawn=envelope.drawn[key][k],
                summed=envelope.summed[key][k],
                headline=k in headlines,
            )
    ledger.put("reversals", [envelope.effects[k].path[-1] for k in envelope.reversals])


def leading_extremes(envelope: TrussEnvelope, part_of_report: str, name: str) -> dict[str, str]:
    """Words for the greatest tension and compression, if there are any, by their paths in the report."""
    leading: dict[str, str] = {}
    for key, sense in (("max", "tension"), ("min", "compression")):
        k = envelope.chief_bar(key)
        if SIGNS[key] * envelope.of_bars(key)[k] > 0:
            _, bar = envelope.effects[k].path
            words = UnsignedWords(f"Greatest {sense} under {name}, in bar {bar}")
            leading[f"{part_of_report}.{name}.bars.{bar}.{key}"] = words
    return leading
