"""Results and compared quantities, gathered as an analysis goes."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from graphstat.analysis.checks import Quantity, cross_checks
from graphstat.analysis.printed import printed_check
from graphstat.analysis.solution import Solution
from graphstat.geometry import Construction
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import number

Path = str | tuple[str, ...]


class Findings:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.board = problem, Construction()
        self.results: dict[str, Any] = {}
        self.quantities: list[Quantity] = []
        self.warnings: list[str] = []
        self.printed = {printed.quantity.removesuffix(" (converged)") for printed in problem.printed}

    def ledger(self, *path: str, topic: str = "") -> "Ledger":
        return Ledger(self, path, topic or ".".join(path))

    def solution(self, drawing: object, *, mend: str = "") -> Solution:
        """With a `mend`, the division is the user's own, and that is how to make it finer."""
        checks = [check for q in self.quantities for check in cross_checks(q, own_divisions=bool(mend))]
        warnings = [*self.problem.warnings, *self.warnings]
        if coarse := [check for check in checks if check.status == "warning"]:
            errors = {abs(c.quantity.drawn - c.computed) / c.scale: c.quantity.label for c in coarse}
            error = number(100 * max(errors), figures=2)
            warnings.append(
                f"The division is coarse: “{errors[max(errors)]}” is drawn {error} % off its converged value. {mend}"
            )
        named = {quantity.name: quantity for quantity in self.quantities}
        checks += [printed_check(printed, named, self.results, self.problem.units) for printed in self.problem.printed]
        return Solution(self.problem, self.board, drawing, self.results, tuple(checks), tuple(warnings))


@dataclass(frozen=True)
class Ledger:
    """One part of the report. Its `topic` says on which sheet its checks belong."""

    findings: Findings
    path: tuple[str, ...]
    topic: str

    def under(self, *path: str) -> "Ledger":
        return Ledger(self.findings, self.path + path, self.topic)

    def _full(self, path: Path) -> tuple[str, ...]:
        return self.path + ((path,) if isinstance(path, str) else path)

    def printed(self, path: Path) -> bool:
        """Whether the file holds a printed figure for this, which makes a minor quantity worth comparing."""
        return ".".join(self._full(path)) in self.findings.printed

    def put(self, path: Path, value: Any) -> None:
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
        *values: float,
        least: float | None = None,
        headline: bool = False,
        report: bool = True,
        unit: tuple[str, float] | None = None,
    ) -> None:
        """Check the drawn, summed and perhaps converged `values`, and report the last of them."""
        drawn, summed, converged = (*map(float, values), None)[:3]
        assert drawn is not None and summed is not None
        name = ".".join(self._full(path))
        quantity = Quantity(name, label, kind, scale, drawn, summed, converged, least, self.topic, headline, unit)
        self.findings.quantities.append(quantity)
        if report:
            self.put(path, quantity.shown(quantity.computed))

    def repeat(self, known: Path, path: Path, label: str) -> None:
        """Check and report a quantity again, under another name."""
        name, quantities = ".".join(self._full(known)), self.findings.quantities
        quantity = next(each for each in reversed(quantities) if each.name == name)
        quantities.append(replace(quantity, name=".".join(self._full(path)), label=label))
        self.put(path, quantity.shown(quantity.computed))

    def compare_all(self, path: Path, label: str, kind: Kind | None, scale: float, drawn: Array, summed: Array) -> None:
        """A whole diagram as one quantity: the ordinate at which the routes differ most."""
        at = int(np.argmax(np.abs(drawn - summed)))
        self.compare(path, label, kind, scale, drawn.flat[at], summed.flat[at], report=False)
