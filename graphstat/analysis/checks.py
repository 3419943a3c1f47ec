"""Quantities found by both routes, and the checks between them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

from graphstat.model.units import Kind
from graphstat.notation import tidy

EXACT = 1e-9  # how near the two routes must come on the same divisions
DIVISION = 0.005  # how near the drawing must come to the converged value

RATIO = Kind()
LENGTH = Kind(length=1)
FORCE = Kind(force=1)
MOMENT = Kind(length=1, force=1)
STRESS = Kind(length=-2, force=1)
EFFECTS = {"N": FORCE, "V": FORCE, "M": MOMENT}
Against = Literal["summed", "converged", "printed"]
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
    against: Against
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
        report = {key: getattr(self, key) for key in fields}
        if self.source:
            report["source"] = self.source
        if self.note:
            report["note"] = self.note
        return report


def cross_checks(quantity: Quantity, *, own_divisions: bool) -> Iterator[Check]:
    """The drawn value against the summed one, and against the converged one if it is held to that."""
    yield _check(quantity, "summed", quantity.summed, tolerance=EXACT, scale=quantity.scale)
    if quantity.converged is None or quantity.least is None:
        return
    scale = max(abs(quantity.converged), quantity.least)
    check = _check(quantity, "converged", quantity.converged, tolerance=DIVISION, scale=scale)
    # A division that the user chose may be too coarse; one that the product chose must not be.
    if check.status == "failed" and own_divisions:
        check = replace(check, status="warning")
    yield check


def _check(quantity: Quantity, against: Against, computed: float, *, tolerance: float, scale: float) -> Check:
    agrees = abs(quantity.drawn - computed) <= tolerance * scale
    return Check(
        name=quantity.name if against == "summed" else f"{quantity.name} ({against})",
        against=against,
        quantity=quantity,
        drawn=quantity.shown(quantity.drawn),
        computed=quantity.shown(computed),
        printed=None,
        tolerance=tolerance,
        scale=scale,
        status="ok" if agrees else "failed",
    )
