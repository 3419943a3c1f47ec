"""Quantities found by both routes, and the checks between them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from graphstat.model.units import Kind
from graphstat.notation import tidy

EXACT = 1e-9
DIVISION = 0.005

RATIO, LENGTH, FORCE, MOMENT = Kind(), Kind(1), Kind(0, 1), Kind(1, 1)
STRESS = Kind(-2, 1)
EFFECTS = {"N": FORCE, "V": FORCE, "M": MOMENT}
Status = Literal["ok", "warning", "erratum", "failed"]


@dataclass(frozen=True)
class Quantity:
    """One value by each route. `summed` is on the drawing's own divisions, so it differs only by a mistake.

    `scale` is the size of such values in this problem. With a `least`, the drawn value is also held to the
    converged one, relative to the larger of that value and `least`. A `headline` quantity is shown on the sheet.
    """

    name: str
    label: str
    kind: Kind | None
    scale: float
    drawn: float
    summed: float
    converged: float | None = None
    least: float | None = None
    topic: str = ""
    headline: bool = False
    unit: tuple[str, float] | None = None  # for the sheet, where it is not the problem's own

    def shown(self, value: float) -> float:
        return tidy(value, self.scale)

    @property
    def computed(self) -> float:
        return self.summed if self.converged is None else self.converged


@dataclass(frozen=True)
class Check:
    """`drawn` against the summed, converged or printed value: they may differ by `tolerance` times `scale`."""

    name: str
    against: Literal["summed", "converged", "printed"]
    quantity: Quantity
    drawn: float | None
    computed: float
    printed: float | None
    tolerance: float
    scale: float
    status: Status
    source: str = ""
    note: str = ""

    def report(self) -> dict[str, Any]:
        fields = ("name", "against", "drawn", "computed", "printed", "tolerance", "scale", "status")
        optional = {key: text for key in ("source", "note") if (text := getattr(self, key))}
        return {key: getattr(self, key) for key in fields} | optional


def cross_checks(quantity: Quantity, *, own_divisions: bool) -> Iterator[Check]:
    """A division that the user chose may be too coarse; one that the product chose must not be."""
    q, drawn = quantity, quantity.shown(quantity.drawn)
    status: Status = "ok" if abs(q.drawn - q.summed) <= EXACT * q.scale else "failed"
    yield Check(q.name, "summed", q, drawn, q.shown(q.summed), None, EXACT, q.scale, status)
    if q.converged is not None and q.least is not None:
        scale = max(abs(q.converged), q.least)
        status = "ok" if abs(q.drawn - q.converged) <= DIVISION * scale else "warning" if own_divisions else "failed"
        yield Check(f"{q.name} (converged)", "converged", q, drawn, q.shown(q.converged), None, DIVISION, scale, status)
