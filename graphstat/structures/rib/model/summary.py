"""What is asked of a summary, which sets out one combination at a station, action by action."""

from dataclasses import dataclass

LANE = "lane"
POINT = "point"  # the axles and the panel loads

ActionPath = tuple[str, ...]  # the name of a case or a subtotal; or that of a moving load, with LANE or POINT


@dataclass(frozen=True)
class SummaryPlan:
    """The `actions` of a combination in the order of their rows, and the runs of them that have `subtotals`."""

    combination: str
    stations: tuple[str, ...]
    actions: tuple[ActionPath, ...]
    subtotals: dict[str, tuple[ActionPath, ...]]
    notes: tuple[str, ...]
