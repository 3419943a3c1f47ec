"""The part of a case that comes from rib shortening: what is left when the same rib, bending only, is taken away."""

from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.model.loads import Case
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.drawing import DrawnCase, draw_case, measure_case
from graphstat.structures.rib.analysis.methods import Methods
from graphstat.structures.rib.analysis.numbers import Converged, Scales, Summed
from graphstat.structures.rib.model.strips import Strips
from graphstat.structures.rib.numerics.flexibility import RibResponse


@dataclass(frozen=True)
class Shortening:
    drawn: DrawnCase
    scales: Scales


def record_shortening(findings: Findings, whole: CaseComparison, methods: Methods) -> Shortening:
    board, rib, case, bending = findings.board, whole.rib, whole.drawn.case, methods.unshortened
    plain = draw_case(bending, replace(case, drawn=False), whole.drawn.strips, np.empty(0))
    board.step("Join the two poles: that force, on the line where like strings meet, is what rib shortening adds.")
    a, pressure = methods.divided.a, whole.drawn.pressure
    polygon = force_polygon(board, [], figure=f"shortening of {case.name}")
    pole = board.lay_off(polygon.vertices[0], board.join(plain.pressure.pole, pressure.pole), role="pole")
    moment = pressure.moment(pressure.strings[0], a) - plain.pressure.moment(plain.pressure.strings[0], a)
    own = Case(case.name, supports=case.supports, drawn=case.drawn, title=f"Rib shortening under {case.words}")
    drawn = measure_case(rib, own, Strips(rib, own, ()), Funicular(board, polygon, pole, a, moment), np.empty(0))
    differences = [
        whole.summed.at_a - Summed(bending.rib, bending.divisions).at_a(whole.drawn.strips, case),
        whole.converged.at_a - Converged(bending.rib).respond(case).at_a,
    ]
    routes = [RibResponse(rib, Loading.of([]), at_a) for at_a in differences]
    ledger, sizes = findings.ledger("cases", case.name, "shortening"), whole.scales
    ledger.compare(
        "thrust",
        f"H, shortening under {case.name}",
        FORCE,
        sizes.force,
        drawn.thrust.value,
        *(r.thrust for r in routes),
        headline=True,
    )
    for name, position in rib.stations.items():
        moments = [route.sections(np.array([position]), after=position == 0)[0, 2] for route in routes]
        ledger.compare(
            ("stations", name, "M"),
            f"M at {name}, shortening",
            MOMENT,
            sizes.moment,
            drawn.station(position).M.value,
            *moments,
        )
    return Shortening(drawn, sizes)
