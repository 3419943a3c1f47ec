"""What solving a problem gives: the construction, the results and the checks."""

from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from graphstat.analysis.checks import Check
from graphstat.geometry import Construction
from graphstat.model.problem import FORMAT, Problem
from graphstat.notebook_repr import Shown


@dataclass(frozen=True, eq=False)
class Solution(Shown):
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
