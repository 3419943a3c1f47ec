"""The greatest or the least M at a station, under a moving load or a combination, drawn against computed."""

from collections.abc import Collection, Sequence

from graphstat.analysis.checks import EFFECTS
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.structures.rib.analysis.routes import ByRoute
from graphstat.structures.rib.model.effects import SECTION_PARTS


def record_extreme(
    ledger: Ledger,
    station: str,
    key: str,
    routes: ByRoute,
    scales: Sequence[float],
    *,
    headline: bool,
    untested: Collection[str],
    measured: Sequence[Measure] = (),
) -> None:
    """Compare the "max" or "min" M at a station, and then the V and N that go with it.

    untested: those of N, V and M that are zero whatever is drawn, and so are only reported.
    """
    labels = {
        "M": f"{key.capitalize()} M at {station}",
        "V": f"V with {key} M at {station}",
        "N": f"N with {key} M at {station}",
    }
    for part, label in labels.items():
        column = SECTION_PARTS.index(part)
        ledger.compare(
            ("stations", station, key, part),
            label,
            EFFECTS[part],
            scales[column],
            drawn=measured[column] if measured else routes.drawn[column],
            summed=routes.summed[column],
            converged=routes.converged[column],
            headline=headline and part == "M",
            can_fail=part not in untested,
        )
