"""The part of a case that comes from rib shortening, drawn against computed."""

import math
from dataclasses import dataclass

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.cases import CaseComparison, thrust_words
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.construction.shortening import draw_shortening
from graphstat.structures.rib.model.effects import M_COLUMN
from graphstat.structures.rib.numerics.flexibility import RibResponse


@dataclass(frozen=True)
class Shortening:
    """What rib shortening adds to a case, with the scales of the two cases whose difference it is."""

    drawn: DrawnRibCase
    scales: Scales


def record_shortening(findings: Findings, whole: CaseComparison, methods: ElasticMethods) -> Shortening:
    """By each route it is the whole case, less the same case in bending alone."""
    rib = whole.rib
    case = whole.drawn.case
    drawn = draw_shortening(methods, whole.drawn)

    bending = methods.unshortened
    summed_bending = Summed(bending.rib, bending.divisions)
    no_loads = Loading.of([])
    summed = RibResponse(rib, no_loads, whole.summed.at_a - summed_bending.at_a(whole.drawn.strips, case))
    converged = RibResponse(rib, no_loads, whole.converged.at_a - Converged(bending.rib).respond(case).at_a)
    # A flat rib that cannot shorten has far the greater thrust, and the difference is of that size.
    difference = math.hypot(*summed.at_a[:2])
    scales = whole.scales.at_least(max(difference, summed_bending.bulk(whole.drawn.strips, case)))

    ledger = findings.ledger("cases", case.name, "shortening")
    ledger.compare(
        "thrust",
        f"{thrust_words(rib)}, shortening under {case.name}",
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
            can_fail=position > 0 or not drawn.supports.pinned,
        )
    if case.drawn:
        CaseComparison(drawn, summed=summed, converged=converged, scales=scales).compare_lettering(ledger)
    return Shortening(drawn, scales)
