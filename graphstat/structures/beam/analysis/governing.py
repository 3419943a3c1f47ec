"""The arrangements of load that give the peaks of an envelope, each with its own diagrams."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from graphstat.analysis.checks import EFFECTS
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import tidied
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.notation import listed
from graphstat.structures.beam.analysis.arrangements import CombinedExtreme, LoadArrangement
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.analysis.loadings import BeamLoading, effects_at
from graphstat.structures.beam.model.loads import load_places
from graphstat.structures.beam.numerics.bending import BeamBending

_MOST_DRAWN = 8


@dataclass(frozen=True)
class GoverningArrangement:
    """An arrangement, known on the sheet by its `letter`.

    governs: the extremes that it gives, by their words, such as "sagging in A-B".
    measure: the first of those, as it is measured on this arrangement's own diagram.
    diagrams: its drawn "M" and "V" at each of `cuts`.
    """

    letter: str
    arrangement: LoadArrangement
    governs: Mapping[str, CombinedExtreme]
    measure: Measure
    cuts: Cuts
    diagrams: Mapping[str, Array]


class GoverningArrangements:
    """Those that give some `peaks`, which go by their words. The worst are `drawn`, and `left_out` counts the rest.

    `solve` is the numerical route for a whole arrangement.
    """

    def __init__(
        self,
        ledger: Ledger,
        loading: BeamLoading,
        peaks: Mapping[str, CombinedExtreme],
        solve: Callable[[LoadArrangement], BeamBending],
    ) -> None:
        self._ledger = ledger
        self._loading = loading
        self._solve = solve
        governed: dict[LoadArrangement, dict[str, CombinedExtreme]] = {}
        for words, extreme in peaks.items():
            governed.setdefault(extreme.drawn, {})[words] = extreme

        worst = sorted(governed, key=lambda each: -_size(list(governed[each].values())))[:_MOST_DRAWN]
        in_order = [arrangement for arrangement in governed if arrangement in worst]
        lettered = zip(ascii_lowercase, in_order, strict=False)
        self.drawn = [self._draw(letter, arrangement, governed[arrangement]) for letter, arrangement in lettered]
        self.left_out = len(governed) - len(self.drawn)

    def _draw(
        self, letter: str, arrangement: LoadArrangement, governs: Mapping[str, CombinedExtreme]
    ) -> GoverningArrangement:
        loading = self._loading
        board = self._ledger.findings.board
        board.step(
            f"Arrangement {letter} has the loads that give the greatest {listed(list(governs))}."
            " Add their diagrams: the sum touches the envelope there, and lies within it everywhere else."
        )
        first = next(iter(governs.values()))
        measure = arrangement.measure(board, first.effect)

        jumps = [*loading.jumps, *load_places(arrangement.as_case())]
        cuts = Cuts.at(loading.beam.length, jumps, loading.cuts.x)
        diagrams = {}
        for part, scale in (("M", loading.moment), ("V", loading.force)):
            effects = effects_at(part, cuts)
            drawn = arrangement.diagram(effects)
            summed = self._solve(arrangement).values(effects)
            label = f"Diagram of {part} under arrangement {letter}"
            self._ledger.compare_all((letter, part), label, EFFECTS[part], scale, drawn=drawn, summed=summed)
            diagrams[part] = tidied(drawn, scale)
        return GoverningArrangement(letter, arrangement, governs, measure, cuts, diagrams)


def _size(extremes: Sequence[CombinedExtreme]) -> float:
    """To a few figures, so that rounding does not choose between equals."""
    return float(f"{max(abs(each.value) for each in extremes):.8g}")
