"""The forces on a section: as given, or as they are drawn at a station of an arch or frame."""

from dataclasses import dataclass
from typing import NamedTuple

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.model.problem import Problem
from graphstat.notation import amount
from graphstat.structures.kinds import kind_of
from graphstat.structures.section.model import LoadedSection, RibStation

_EXTREMES = {"max": "greatest", "min": "least"}
_NEARLY_ALL = 0.98


class ForceAndMoment(NamedTuple):
    """What acts on a section."""

    N: float
    M: float


@dataclass(frozen=True)
class SectionForces:
    """The drawing takes the `drawn` forces, and the report the `converged`. `source` says whence, for the sheet."""

    drawn: ForceAndMoment
    converged: ForceAndMoment
    source: str = ""


class SolvedRibs:
    """Solves each arch once. A rib stands on a section, so it is known here only by its report and its checks."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._solutions: dict[Problem, Solution] = {}

    def forces_on(self, loaded: LoadedSection) -> SectionForces:
        source = loaded.source
        if source is None:
            given = ForceAndMoment(loaded.N, loaded.M)
            return SectionForces(drawn=given, converged=given)

        solution = self._solved(source)
        table = "combinations" if source.is_combination else "cases"
        stations = solution.results[table][source.load]["stations"]
        if source.station not in stations:
            mend = f"the arch has no station of this name; {suggestion(source.station, stations)}"
            raise ProblemError(f'{source.key}.station = "{source.station}": {mend}')
        self._warn_of_undrawn_steel(loaded, source, solution)
        reported = stations[source.station]
        path = f"{table}.{source.load}.stations.{source.station}"
        load = f"“{source.load}”"
        if source.is_combination:
            extreme = source.extreme or max(_EXTREMES, key=lambda key: abs(reported[key]["M"]))
            reported = reported[extreme]
            path = f"{path}.{extreme}"
            load = f"the {_EXTREMES[extreme]} M of {load}"

        # What is zero however it is drawn has no check.
        drawn = {check.name: check.drawn for check in solution.checks}
        force, moment = (drawn.get(f"{path}.{part}") or 0.0 for part in "NM")
        return SectionForces(
            drawn=_converted(source, force=force, moment=moment),
            converged=_converted(source, force=reported["N"], moment=reported["M"]),
            source=f"N and M are drawn in the problem “{source.arch.name}”, at “{source.station}”, under {load}.",
        )

    def _warn_of_undrawn_steel(self, loaded: LoadedSection, source: RibStation, solution: Solution) -> None:
        """If the arch draws its bars, the section may not count on more."""
        drawn = solution.results.get("reinforcement", {}).get("steel", {}).get(source.station, {})
        section = loaded.section
        middle = (section.top + section.bottom) / 2
        unit, size = self._findings.problem.units.fine
        for face, area in drawn.items():
            counted = sum(bar.area for bar in section.bars if (bar.y >= middle) == (face == "extrados")) / size**2
            there = area * (source.length_unit / size) ** 2
            if there < _NEARLY_ALL * counted:
                self._findings.warnings.append(
                    f"The section counts {amount(counted, f'{unit}²')} of steel in the {face} at {source.station}, "
                    f"but {source.arch.name} draws {amount(there, f'{unit}²')} there. Change the bars of one of them."
                )

    def _solved(self, source: RibStation) -> Solution:
        arch = source.arch
        if arch not in self._solutions:
            try:
                solution = kind_of(arch.table).solve(arch, arch.structure)
            except ProblemError as error:
                raise ProblemError(f'{source.key}.problem = "{arch.name}": {error.message}') from None
            if not solution.ok:
                self._findings.warnings.append(f"A cross-check of {arch.name} fails, so its forces may be wrong.")
            self._solutions[arch] = solution
        return self._solutions[arch]


def _converted(source: RibStation, *, force: float, moment: float) -> ForceAndMoment:
    return ForceAndMoment(force * source.force_unit, moment * source.force_unit * source.length_unit)
