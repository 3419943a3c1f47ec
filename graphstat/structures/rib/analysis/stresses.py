"""The stresses at the stations of a rib, under each combination or, if there is none, each case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.combinations import Combined
from graphstat.structures.rib.analysis.drawing import station_place
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.section import SectionCheck, Stressed


@dataclass(frozen=True)
class StationStresses:
    """`kern` is how far above and below the axis a thrust may lie. A state is None where no stress can balance it."""

    check: SectionCheck
    kern: tuple[float, float]
    states: dict[str, Stressed | None]
    governing: str

    @property
    def over(self) -> bool:
        state = self.states[self.governing]
        return state is None or bool(state.overstresses())


def _loads(
    name: str, position: float, cases: Mapping[str, CaseComparison], combinations: Sequence[Combined]
) -> Iterator[tuple[tuple[str, ...], Array]]:
    """Rows (N, V, M), drawn and converged."""
    for combined in combinations:
        yield from (((combined.combination.name, key), totals) for key, totals in combined.totals[name].items())
    for case_name, case in cases.items() if not combinations else ():
        sizes = (case.scales.force, case.scales.force, case.scales.moment)
        yield (case_name,), np.array([list(map(tidy, row, sizes)) for row in case.at(station_place(position))[::2]])


def record_stresses(
    findings: Findings, design: RibDesign, cases: Mapping[str, CaseComparison], combinations: Sequence[Combined]
) -> dict[str, StationStresses]:
    found = {}
    for name, section in design.sections.items() if cases or combinations else ():
        ledger = findings.ledger("stresses", name, topic="stresses")
        check, states, paths = SectionCheck(ledger, section), {}, {}
        for path, rows in _loads(name, design.rib.stations[name], cases, combinations):
            loads, label = tuple((n, m) for n, _, m in rows.tolist()), ", ".join(path)
            paths[label] = path
            states[label] = check.stressed(
                ledger.under("under", *path), loads, cracked=section.cracked, words=f" at {name}, {path[-1]}"
            )
            if states[label] is None:
                ledger.put(("under", *path), None)
                findings.warnings.append(
                    f"At {name}, under {label}, the thrust lies outside a section that takes no tension."
                )
        governing = max(states, key=lambda label: _harm(states[label]))
        ledger.put("governing", governing)
        if state := states[governing]:
            ledger.repeat(("under", *paths[governing], "concrete"), "concrete", f"Concrete at {name}")
            findings.warnings += [f"At {name}, under {governing}, the {text}." for text in state.overstresses()]
        areas, level = check.transformed, check.gross.meeting.y
        kern = [
            areas.meeting.y - level + areas.inertia.value / areas.area.value / (areas.meeting.y - y)
            for y in (section.bottom, section.top)
        ]
        found[name] = StationStresses(check, (kern[0], kern[1]), states, governing)
    return found


def _harm(state: Stressed | None) -> float:
    return np.inf if state is None else float(f"{max(state.shares().values(), default=-state.concrete):.9e}")
