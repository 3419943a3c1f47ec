"""Quantities found by both routes, and the checks between them."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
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


class CurveByBothRoutes(NamedTuple):
    """The ordinates of a whole diagram."""

    drawn: Array
    summed: Array


@dataclass(frozen=True)
class Quantity:
    """One value by each route. `summed` is on the drawing's own divisions, so it differs only by a mistake.

    `scale` is the size of such values in this problem. With a `least`, the drawn value is also held to the
    converged one, relative to the larger of that value and `least`. A `headline` quantity is shown on the sheet.
    A `confirmed` one was found by a numerical search, and the drawing only bears it out.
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
    confirmed: bool = False
    measure: Measure | None = field(default=None, compare=False, repr=False)  # that gave `drawn`
    curve: CurveByBothRoutes | None = field(default=None, compare=False, repr=False)  # if it stands for a diagram

    def shown(self, value: float) -> float:
        return tidy(value, self.scale)

    @property
    def computed(self) -> float:
        return self.summed if self.converged is None else self.converged

    @property
    def is_zero(self) -> bool:
        """Whether both routes find nothing, so that there are no figures to agree in."""
        return self.shown(self.drawn) == 0 and self.shown(self.summed) == 0

    @property
    def disagreement(self) -> float:
        """How far the routes differ, as a part of the value itself, or of a diagram's greatest ordinate."""
        size = max(abs(self.drawn), abs(self.summed))
        if self.curve is None:
            return abs(self.drawn - self.summed) / size
        return float(np.abs(self.curve.drawn - self.curve.summed).max()) / size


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
