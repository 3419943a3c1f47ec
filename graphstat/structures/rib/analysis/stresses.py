"""The stresses at the stations of a rib, under each combination or, if there is none, each case."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, STRESS
from graphstat.analysis.findings import Findings, Ledger
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.combinations import Combined
from graphstat.structures.rib.analysis.routes import ByRoute
from graphstat.structures.rib.construction.cuts import station_place
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.section import CrossSection, SectionCheck, Stressed

LoadPath = tuple[str, ...]  # the name of a case; or of a combination, with "max" or "min"


@dataclass(frozen=True)
class StationStresses:
    """The section at one station, stressed under each load.

    kern: how far above and below the axis a thrust may lie, and leave no tension.
    states: by the label of each load; None where no stress can balance it.
    governing: the label of the worst.
    parts: under each load that is balanced, the direct and the bending stress of the whole transformed section.
    """

    check: SectionCheck
    kern: tuple[float, float]
    states: dict[str, Stressed | None]
    governing: str
    parts: dict[str, tuple[float, float]]

    @property
    def over(self) -> bool:
        """Whether the section fails under its worst load."""
        state = self.states[self.governing]
        return state is None or bool(state.overstresses())


def record_stresses(
    findings: Findings,
    design: RibDesign,
    cases: Mapping[str, CaseComparison],
    combinations: Sequence[Combined],
) -> dict[str, StationStresses]:
    if not cases and not combinations:
        return {}
    found = {}
    for station, section in design.sections.items():
        if combinations:
            loads = _under_combinations(station, combinations)
        else:
            loads = _under_cases(design.rib.stations[station], cases)
        found[station] = _record_station(findings, station, section, loads)
    return found


def _under_combinations(station: str, combinations: Sequence[Combined]) -> dict[LoadPath, ByRoute]:
    return {
        (combined.combination.name, key): totals
        for combined in combinations
        for key, totals in combined.totals[station].items()
    }


def _under_cases(position: float, cases: Mapping[str, CaseComparison]) -> dict[LoadPath, ByRoute]:
    loads: dict[LoadPath, ByRoute] = {}
    for name, case in cases.items():
        scales = np.array([case.scales.force, case.scales.force, case.scales.moment])
        loads[(name,)] = case.at(station_place(position)).tidied(scales)
    return loads


def _record_station(
    findings: Findings, station: str, section: CrossSection, loads: Mapping[LoadPath, ByRoute]
) -> StationStresses:
    ledger = findings.ledger("stresses", station, topic="stresses")
    check = SectionCheck(ledger, section)
    paths = {", ".join(path): path for path in loads}
    states = {}
    for label, path in paths.items():
        drawn_n, _, drawn_m = loads[path].drawn.tolist()
        converged_n, _, converged_m = loads[path].converged.tolist()
        states[label] = check.stressed(
            ledger.under("under", *path),
            ((drawn_n, drawn_m), (converged_n, converged_m)),
            cracked=section.cracked,
            words=f" at {station}, {path[-1]}",
        )
        if states[label] is None:
            ledger.put(("under", *path), None)
            findings.warnings.append(
                f"At {station}, under {label}, the thrust lies outside a section that takes no tension."
            )

    governing = max(states, key=lambda label: _harm(states[label]))
    ledger.put("governing", governing)
    if state := states[governing]:
        ledger.repeat(("under", *paths[governing], "concrete"), "concrete", f"Greatest compression at {station}")
        for overstress in state.overstresses():
            findings.warnings.append(f"At {station}, under {governing}, the {overstress}.")
    kern = _kern_point(check, section.bottom), _kern_point(check, section.top)
    parts = {label: _direct_and_bending(check, state) for label, state in states.items() if state}
    stresses = StationStresses(check, kern, states, governing, parts)
    _compare_kern(ledger, stresses, station)
    _compare_parts(ledger, stresses, station)
    return stresses


def _direct_and_bending(check: SectionCheck, state: Stressed) -> tuple[float, float]:
    """N/A and M/Z."""
    areas = check.transformed
    return state.force / areas.area.value, abs(state.moment) * check.section.depth / 2 / areas.inertia.value


def _compare_parts(ledger: Ledger, stresses: StationStresses, station: str) -> None:
    """Against the area that an even stress finds, and the plane of stress that balances the moment alone."""
    block = stresses.check.block
    area, _ = block.resultant((1.0, 0.0), cracked=False)
    _, across_depth = block.plane(0.0, 1.0, cracked=False)
    states = [state for state in stresses.states.values() if state]
    summed = np.array([(state.force / area, abs(state.moment * across_depth) / 2) for state in states])
    if summed.any():
        drawn = np.array(list(stresses.parts.values()))
        ledger.compare_all("parts", f"N/A and M/Z at {station}", STRESS, np.abs(summed).max(), drawn, summed)


def _compare_kern(ledger: Ledger, stresses: StationStresses, station: str) -> None:
    """Against the lever at which a thrust's own stress and that of its moment cancel in a face."""
    block = stresses.check.block
    section = stresses.check.section
    by_thrust = block.plane(-1.0, 0.0, cracked=False)
    by_moment = block.plane(0.0, 1.0, cracked=False)
    summed = [-block.at(by_thrust, face) / block.at(by_moment, face) for face in (section.bottom, section.top)]
    ledger.compare_all("kern", f"Kern at {station}", LENGTH, section.depth, np.array(stresses.kern), np.array(summed))


def _kern_point(check: SectionCheck, face: float) -> float:
    """How far above the rib's axis a thrust leaves no stress in the face at this level."""
    transformed = check.transformed
    centroid = transformed.meeting.y
    gyration_squared = transformed.inertia.value / transformed.area.value
    return centroid - check.gross.meeting.y + gyration_squared / (centroid - face)


def _harm(state: Stressed | None) -> float:
    """The greatest share of an allowable stress or, with none given, the compression."""
    if state is None:
        return math.inf
    harm = max(state.shares().values(), default=-state.concrete)
    return float(f"{harm:.9e}")  # so that rounding does not choose between equals
