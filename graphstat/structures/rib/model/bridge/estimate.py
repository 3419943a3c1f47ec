"""The prices from which a bridge's cost is estimated."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class EstimateItem:
    """A line of the estimate."""

    name: str
    amount: float
    unit: str
    price: float | None


@dataclass(frozen=True)
class BridgePrices:
    """`of_parts` are for the volume that is called `unit`, whose size is `unit_volume`. `items` are further lines."""

    of_parts: Mapping[str, float] = field(default_factory=dict)
    unit: str = ""
    unit_volume: float = 1.0
    currency: str = ""
    items: tuple[EstimateItem, ...] = ()
    markup: float = 0.0
