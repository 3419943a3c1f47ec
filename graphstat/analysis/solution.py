"""What solving a problem gives: the construction, the results and the checks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from graphstat.analysis.checks import Check, Quantity
from graphstat.geometry import Construction
from graphstat.model.problem import FORMAT, Problem
from graphstat.notebook_repr import Shown


class UnsignedWords(str):
    """Words for a leading result that say which way it acts, such as "compression", so that it needs no sign."""


@dataclass(frozen=True, eq=False)
class Solution(Shown):
    """A solved problem.

    drawing: the parts of the construction that the plates need; its type depends on the structure.
    leading: plain words for the headline quantities that a summary gives, by report path and in order of
        importance: {"cases.{case}.reactions.{support}.fy": "Vertical reaction at {support}"}.
        A path that is a quantity's very name is taken as it stands, with its words, so both may hold a
        name that the user chose.
    calculated, working: the results of the problem's written calculations, and how they are set out.
    """

    problem: Problem
    construction: Construction
    drawing: object = field(repr=False)
    results: dict[str, Any] = field(repr=False)
    checks: tuple[Check, ...] = field(repr=False)
    warnings: tuple[str, ...]
    leading: Mapping[str, str] = field(default_factory=dict, repr=False)
    calculated: tuple[Quantity, ...] = field(default=(), repr=False)
    working: object = field(default=None, repr=False)

    @property
    def ok(self) -> bool:
        """Whether no check failed. Warnings and errata are not failures."""
        return all(check.status != "failed" for check in self.checks)

    def report(self) -> dict[str, Any]:
        """Everything that `graphstat check --json` prints, as plain Python values."""
        return {**self.report_of_results(), "checks": [check.report() for check in self.checks]}

    def report_of_results(self) -> dict[str, Any]:
        """The report without its checks."""
        units = self.problem.units
        return {
            "format": FORMAT,
            "title": self.problem.title,
            "units": {"length": units.length, "force": units.force},
            "ok": self.ok,
            "warnings": list(self.warnings),
            **_copied(self.results),
        }


def _copied(part: Any) -> Any:
    """A copy that the caller may change. Only dicts and lists can be changed, and `deepcopy` is slow."""
    if isinstance(part, dict):
        return {key: _copied(value) for key, value in part.items()}
    if isinstance(part, list):
        return [_copied(value) for value in part]
    return part
