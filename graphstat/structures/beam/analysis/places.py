"""Places on a beam in the user's coordinates, and the drawing's own word on where a diagram peaks or is zero."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.claims import given, result
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.structures.beam.model import Beam


def given_place(beam: Beam, x: float, unit: str = "") -> str:
    """The words for a place that the file gives, such as that of a load or a station."""
    return given(beam.origin.x + x, unit, extent=beam.length)


def found_place(beam: Beam, x: float, unit: str = "") -> str:
    """The words for a place that is a result."""
    return result(x, unit, extent=beam.length, start=beam.origin.x)


def in_user_s_x(beam: Beam, x: Array | Sequence[float]) -> list[float]:
    """Places as the report lists them."""
    return [beam.origin.x + float(each) for each in x]


def station_ledger(ledger: Ledger, effect: Effect) -> Ledger:
    """Where the report has V or M at a station. What is found just right of a support stands under `right`."""
    name, part = effect.path
    station = ledger.under("stations", name)
    return station.under("right") if part.endswith("_right") else station


def confirm_zeros(
    ledger: Ledger, beam: Beam, words: str, zeros: Sequence[float], *, x: Array, drawn: Array, scale: float
) -> None:
    """Check each of the computed `zeros` against the place where the diagram `drawn` at `x` meets its base line.

    `scale` is the size of the diagram's ordinates.
    """
    for count, zero in enumerate(zeros, start=1):
        sides = np.flatnonzero(np.diff(x) > 0)
        middles = (x[sides] + x[sides + 1]) / 2
        ends_at_zero = np.minimum(np.abs(x[sides] - zero), np.abs(x[sides + 1] - zero))
        # Of the two sides of the diagram that meet there, the longer gives the surer slope.
        first = sides[np.lexsort((-np.abs(middles - zero), ends_at_zero))[0]]
        run = x[first + 1] - x[first]
        rise = (drawn[first + 1] - drawn[first]) or scale
        crossing = x[first] - drawn[first] * run / rise
        # An error in the ordinates moves a zero the more, the flatter the diagram is there.
        sensitivity = max(beam.length, scale * run / abs(rise))
        ledger.compare(
            str(count),
            f"x at which {words}",
            LENGTH,
            sensitivity,
            drawn=crossing,
            summed=zero,
            report=False,
            confirmed=True,
        )


def missed_peak(x: Array, values: Array, slopes: Array) -> float:
    """How far a drawn diagram rises between its cuts above the highest of them. With a cut at its peak, not at all.

    The cuts are chosen on the numerical route's advice. This keeps a bad choice from hiding a peak from both routes.
    """
    turns = np.flatnonzero((slopes[:-1] > 0) & (slopes[1:] < 0))
    to_the_turn = np.diff(x)[turns] * slopes[turns] / (slopes[turns] - slopes[turns + 1])
    from_the_turn = np.diff(x)[turns] - to_the_turn
    # The area of the diagram of slopes is added from the nearer cut.
    from_left = values[turns] + slopes[turns] * to_the_turn / 2
    from_right = values[turns + 1] - slopes[turns + 1] * from_the_turn / 2
    peaks = np.where(to_the_turn < from_the_turn, from_left, from_right)
    return max(0.0, float(peaks.max(initial=-np.inf) - values.max()))
