"""What the analysis of every part has: its place in the report, its steps, and what it must carry."""

from dataclasses import dataclass

from graphstat.analysis.checks import STRESS
from graphstat.analysis.findings import Findings, Path
from graphstat.geometry import Measure
from graphstat.model.units import Kind
from graphstat.notation import percent


@dataclass(frozen=True)
class Demand:
    """What is asked of a part, beside the `limit` of what it may give, in a `unit` of that `size`."""

    words: str
    value: Measure
    limit: float | None
    unit: str
    size: float = 1.0

    @property
    def excess(self) -> float:
        """As a share of the limit. There is none if the limit is kept."""
        if self.limit is None or self.value.value <= self.limit * (1 + 1e-9):
            return 0.0
        return self.value.value / self.limit - 1


class PartAnalysis:
    """One part, whose results stand under `details.NAME`."""

    def __init__(self, findings: Findings, name: str) -> None:
        self.findings = findings
        self.board = findings.board
        self.units = findings.problem.units
        self.ledger = findings.ledger("details", name)
        self.demands: list[Demand] = []
        self.stresses: dict[str, Measure] = {}
        self._first_step = len(self.board.captions)

    def steps_so_far(self) -> list[str]:
        """The captions of its own steps, each once."""
        return list(dict.fromkeys(self.board.captions[self._first_step :]))

    def headline(self, path: Path, label: str, kind: Kind, *, drawn: Measure, summed: float) -> None:
        """Compare a value that stands on the sheet, and is never nil."""
        self.ledger.compare(path, label, kind, abs(summed), drawn=drawn, summed=summed, headline=True)

    def stress(
        self,
        name: str,
        words: str,
        *,
        drawn: Measure,
        summed: float,
        limit: float | None,
        converged: float | None = None,
    ) -> Demand:
        """Compare a stress, and list it among the `stresses` and the `demands`."""
        self.ledger.compare(
            ("stresses", name),
            words,
            STRESS,
            abs(summed),
            drawn=drawn,
            summed=summed,
            converged=converged,
            headline=True,
            unit=self.units.stress,
        )
        self.stresses[name] = drawn
        demand = Demand(words, drawn, limit, *self.units.stress)
        self.demands.append(demand)
        return demand

    def warn_if_over(self, demand: Demand, subject: str) -> None:
        if demand.excess:
            self.findings.warnings.append(f"{subject} is {percent(demand.excess)} over the allowable.")
