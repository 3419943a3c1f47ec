"""The part of a case that comes from rib shortening, drawn against computed."""

from dataclasses import dataclass

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.construction.shortening import draw_shortening
from graphstat.structures.rib.model.effects import M_COLUMN
from graphstat.structures.rib.numerics.flexibility import RibResponse


@dataclass(frozen=True)
class Shortening:
    """What rib shortening adds to a case, with the scales of the whole case."""

    drawn: DrawnRibCase
    scales: Scales


def record_shortening(findings: Findings, whole: CaseComparison, methods: ElasticMethods) -> Shortening:
    """By each route it is the whole case, less the same case in bending alone."""
    rib = whole.rib
    case = whole.drawn.case
    scales = whole.scales
    drawn = draw_shortening(methods, whole.drawn)

    bending = methods.unshortened
    summed_bending = Summed(bending.rib, bending.divisions).at_a(whole.drawn.strips, case)
    converged_bending = Converged(bending.rib).respond(case).at_a
    no_loads = Loading.of([])
    summed = RibResponse(rib, no_loads, whole.summed.at_a - summed_bending)
    converged = RibResponse(rib, no_loads, whole.converged.at_a - converged_bending)

    ledger = findings.ledger("cases", case.name, "shortening")
    ledger.compare(
        "thrust",
        f"H, shortening under {case.name}",
        FORCE,
        scales.force,
        drawn=drawn.thrust,
        summed=summed.thrust,
        converged=converged.thrust,
        headline=True,
    )
    for name, position in rib.stations.items():
        ledger.compare(
            ("stations", name, "M"),
            f"M at {name}, shortening",
            MOMENT,
            scales.moment,
            drawn=drawn.station(position).M,
            summed=summed.at_station(position)[M_COLUMN],
            converged=converged.at_station(position)[M_COLUMN],
        )
    return Shortening(drawn, scales)
