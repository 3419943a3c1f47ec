"""The bar schedule by both routes, compared and reported."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.model.units import FORCES, IMPERIAL
from graphstat.structures.reinforcement.construction import DrawnBar, Schedule, draw_schedule
from graphstat.structures.reinforcement.model import Bar, BarSize, unit_weight_of_steel
from graphstat.structures.reinforcement.numerics import SummedBar, summed_bar
from graphstat.structures.reinforcement.reading import in_fine_units


def weight_unit(units: Units) -> tuple[str, float]:
    """The unit in which steel is ordered, and its size."""
    if units.length in IMPERIAL:
        return "lb", FORCES["lb"] / FORCES[units.force]
    return "kg", FORCES["kgf"] / FORCES[units.force]


def schedule_bars(ledger: Ledger, bars: Sequence[Bar], computed: Sequence[Bar] | None = None) -> Schedule:
    """Draw and measure the bars, and report them under `schedule`.

    computed: the same bars as the numerical route sets them out, where a construction found the corners of `bars`.
    """
    units = ledger.findings.problem.units
    unit_weight = unit_weight_of_steel(units)
    schedule = draw_schedule(ledger.findings.board, bars, unit_weight)
    ledger = ledger.under("schedule")

    lengths_by_size = {total.size: 0.0 for total in schedule.sizes}
    for drawn, bar in zip(schedule.bars, computed or bars, strict=True):
        summed = summed_bar(bar)
        _compare_bar(ledger.under("bars", bar.mark), drawn, bar, summed, unit_weight)
        lengths_by_size[drawn.bar.size] += summed.by_chords * bar.count

    for place, total in enumerate(schedule.sizes, start=1):
        length = lengths_by_size[total.size]
        of_size = ledger.under("sizes", str(place))
        words = _plain_words(total.size, units)
        _report_size(of_size, total.size)
        of_size.compare("length", f"Length of {words} bars", LENGTH, length, drawn=total.length, summed=length)
        _compare_weight(of_size, f"Weight of {words} bars", total.weight, length * total.size.area * unit_weight)

    weight = unit_weight * sum(size.area * length for size, length in lengths_by_size.items())
    _compare_weight(ledger, "Weight of the bars", schedule.weight, weight, headline=True)
    return schedule


def _compare_bar(ledger: Ledger, drawn: DrawnBar, bar: Bar, summed: SummedBar, unit_weight: float) -> None:
    name = f"bar {bar.mark}"
    length = summed.by_chords
    total = length * bar.count
    _report_size(ledger, bar.size)
    ledger.put("count", bar.count)
    ledger.compare(
        "length",
        f"Length of {name}",
        LENGTH,
        length,
        drawn=drawn.length,
        summed=length,
        converged=summed.by_arcs,
        least=length,
        report=False,
    )
    # The report gives the length that the sheet schedules, and not the converged one.
    ledger.put("length", length)
    ledger.compare("total_length", f"Total length of {name}", LENGTH, total, drawn=drawn.total_length, summed=total)
    _compare_weight(ledger, f"Weight of {name}", drawn.weight, total * bar.size.area * unit_weight)
    if len(drawn.legs) == len(summed.legs):
        legs = np.array([leg.value for leg in drawn.legs])
        ledger.compare_all("legs", f"Legs of {name}", LENGTH, length, legs, np.array(summed.legs))


def _compare_weight(ledger: Ledger, label: str, drawn: Measure, summed: float, *, headline: bool = False) -> None:
    unit = weight_unit(ledger.findings.problem.units)
    ledger.compare("weight", label, FORCE, summed, drawn=drawn, summed=summed, unit=unit, headline=headline)


def _report_size(ledger: Ledger, size: BarSize) -> None:
    ledger.put("diameter", size.diameter)
    ledger.put("square", size.square)


def _plain_words(size: BarSize, units: Units) -> str:
    words = in_fine_units(size.diameter, units)
    return f"{words} square" if size.square else words
