"""What solving a problem gives: the construction, the results and the checks."""

from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from graphstat.analysis.checks import Check, Quantity, cross_checks
from graphstat.analysis.printed import printed_check
from graphstat.geometry import Construction
from graphstat.model.problem import FORMAT, Problem
from graphstat.notation import number


@dataclass(frozen=True, eq=False)
class Solution:
    """`drawing` holds the parts of the construction that the plates need; its type depends on the structure."""

    problem: Problem
    construction: Construction
    drawing: object = field(repr=False)
    results: dict[str, Any] = field(repr=False)
    checks: tuple[Check, ...] = field(repr=False)
    warnings: tuple[str, ...]

    @property
    def ok(self) -> bool:
        """Whether no check failed. Warnings and errata are not failures."""
        return all(check.status != "failed" for check in self.checks)

    def report(self) -> dict[str, Any]:
        """Everything that `graphstat check --json` prints, as plain Python values."""
        units = self.problem.units
        return {
            "format": FORMAT,
            "title": self.problem.title,
            "units": {"length": units.length, "force": units.force},
            "ok": self.ok,
            "warnings": list(self.warnings),
            **deepcopy(self.results),
            "checks": [check.report() for check in self.checks],
        }


@dataclass
class Findings:
    """Gathers results and quantities as an analysis goes. `entries` are checked only where the file prints them."""

    problem: Problem
    board: Construction = field(default_factory=Construction)
    results: dict[str, Any] = field(default_factory=dict)
    quantities: list[Quantity] = field(default_factory=list)
    entries: list[Quantity] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def put(self, path: tuple[str, ...], value: Any) -> None:
        part = self.results
        for key in path[:-1]:
            part = part.setdefault(key, {})
        part[path[-1]] = value

    def add(self, path: tuple[str, ...], quantity: Quantity) -> None:
        """Check a quantity, and report its computed value."""
        self.quantities.append(quantity)
        self.put(path, quantity.shown(quantity.computed))

    def solution(self, drawing: object, *, own_divisions: bool = False) -> Solution:
        checks = [check for q in self.quantities for check in cross_checks(q, own_divisions=own_divisions)]
        warnings = [*self.problem.warnings, *self.warnings]
        if coarse := [check for check in checks if check.status == "warning"]:
            errors = {abs(c.quantity.drawn - c.computed) / c.scale: c.quantity.label for c in coarse}
            warnings.append(
                f"The division is coarse: {errors[max(errors)]} is drawn {number(100 * max(errors), figures=2)} % "
                "from its converged value. Raise divisions, or leave the key out."
            )
        named = {quantity.name: quantity for quantity in (*self.quantities, *self.entries)}
        checks += [printed_check(printed, named, self.results, self.problem.units) for printed in self.problem.printed]
        return Solution(self.problem, self.board, drawing, self.results, tuple(checks), tuple(warnings))
