"""Results and compared quantities, gathered as an analysis goes."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from graphstat.analysis.checks import EXACT, Check, CurveByBothRoutes, Quantity, cross_checks
from graphstat.analysis.printed import printed_check
from graphstat.analysis.reported import reported_quantities
from graphstat.analysis.solution import Solution
from graphstat.geometry import Construction, Measure
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import number

Path = str | tuple[str, ...]


class Findings:
    """All that one analysis has found so far: its construction, results, compared quantities and warnings."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.board = Construction()
        self.results: dict[str, Any] = {}
        self.quantities: list[Quantity] = []
        self.warnings: list[str] = []
        self.printed = {printed.quantity.removesuffix(" (converged)") for printed in problem.printed}

    def ledger(self, *path: str, topic: str = "") -> "Ledger":
        """The part of the report under `path`."""
        return Ledger(self, path, topic or ".".join(path))

    def solution(self, drawing: object, *, mend: str = "", leading: Mapping[str, str] = {}) -> Solution:
        """The finished solution, with every check made.

        With a `mend`, the division is the user's own, and that is how to make it finer.
        `leading` names the results that a summary gives; see `Solution`.
        """
        checks: list[Check] = []
        for quantity in self.quantities:
            checks += cross_checks(quantity, own_divisions=bool(mend))

        warnings = [*self.problem.warnings, *self.warnings]
        if coarse := [check for check in checks if check.status == "warning"]:
            warnings.append(_coarse_division(coarse, mend))

        named = {quantity.name: quantity for quantity in self.quantities}
        reported = reported_quantities(self.results, counts=True) if self.printed - named.keys() else {}
        for printed in self.problem.printed:
            checks.append(printed_check(printed, named, reported, self.problem.units))
        return Solution(self.problem, self.board, drawing, self.results, tuple(checks), tuple(warnings), leading)


def _coarse_division(coarse: list[Check], mend: str) -> str:
    """The warning that names the quantity drawn farthest from its converged value."""
    labels = {abs(check.quantity.drawn - check.computed) / check.scale: check.quantity.label for check in coarse}
    error = max(labels)
    label = labels[error]
    percent = number(100 * error, figures=2)
    return f"The division is coarse: “{label}” is drawn {percent} % off its converged value. {mend}"


@dataclass(frozen=True)
class Ledger:
    """One part of the report. Its `topic` says on which sheet its checks belong."""

    findings: Findings
    path: tuple[str, ...]
    topic: str

    def under(self, *path: str) -> "Ledger":
        """A part within this one."""
        return Ledger(self.findings, self.path + path, self.topic)

    def _full(self, path: Path) -> tuple[str, ...]:
        return self.path + ((path,) if isinstance(path, str) else path)

    def _name(self, path: Path) -> str:
        return ".".join(self._full(path))

    def printed(self, path: Path) -> bool:
        """Whether the file holds a printed figure for this, which makes a minor quantity worth comparing."""
        return self._name(path) in self.findings.printed

    def put(self, path: Path, value: Any) -> None:
        """Report a value, with no check."""
        *outer, last = self._full(path)
        part = self.findings.results
        for key in outer:
            part = part.setdefault(key, {})
        part[last] = value

    def compare(
        self,
        path: Path,
        label: str,
        kind: Kind | None,
        scale: float,
        *,
        drawn: Measure | float,
        summed: Measure | float,
        converged: Measure | float | None = None,
        least: float | None = None,
        headline: bool = False,
        report: bool = True,
        unit: tuple[str, float] | None = None,
        confirmed: bool = False,
        can_fail: bool = True,
    ) -> None:
        """Check one quantity by both routes, and report its converged value, or else its summed one.

        drawn: as measured off the construction. Given as a measure, it lets a sheet letter its working too.
        summed: by numbers, on the drawing's own divisions.
        converged: by numbers, with no error of division.
        report: whether the value goes into the results, as well as into the checks.
        can_fail: false for what is zero however it is drawn. That is checked only if the file prints it.

        The other arguments are those of `Quantity`.
        """
        quantity = Quantity(
            name=self._name(path),
            label=label,
            kind=kind,
            scale=scale,
            drawn=float(drawn),
            summed=float(summed),
            converged=None if converged is None else float(converged),
            least=least,
            topic=self.topic,
            headline=headline,
            unit=unit,
            confirmed=confirmed,
            measure=drawn if isinstance(drawn, Measure) else None,
        )
        if can_fail or self.printed(path):
            self.findings.quantities.append(quantity)
        if report:
            self.put(path, quantity.shown(quantity.computed))

    def repeat(self, known: Path, path: Path, label: str) -> None:
        """Check and report a quantity again, under another name."""
        name = self._name(known)
        quantities = self.findings.quantities
        quantity = next(each for each in reversed(quantities) if each.name == name)
        quantities.append(replace(quantity, name=self._name(path), label=label))
        self.put(path, quantity.shown(quantity.computed))

    def compare_all(self, path: Path, label: str, kind: Kind | None, scale: float, drawn: Array, summed: Array) -> None:
        """Check every ordinate of a diagram. The report shows the greatest, or the worst if the routes differ."""
        misses = np.abs(drawn - summed)
        agree = bool((misses <= EXACT * scale).all())
        shown = int(np.argmax(np.abs(summed) if agree else misses))
        quantity = Quantity(
            name=self._name(path),
            label=label,
            kind=kind,
            scale=scale,
            drawn=float(drawn.flat[shown]),
            summed=float(summed.flat[shown]),
            topic=self.topic,
            curve=CurveByBothRoutes(drawn, summed),
        )
        self.findings.quantities.append(quantity)
