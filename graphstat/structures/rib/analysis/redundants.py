"""The working of the redundants of one load case, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.model.axis import SAME_PLACE
from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.routes import Summed
from graphstat.structures.rib.analysis.sums import compare_column
from graphstat.structures.rib.numerics.centre import CentreSums
from graphstat.structures.rib.numerics.flexibility import RibResponse


def record_redundants(ledger: Ledger, case: CaseComparison, summed: Summed) -> None:
    """Each redundant, each load's share of the thrust, and the moments with no thrust."""
    drawn = case.drawn
    loading = Loading.of(drawn.strips.loads)
    released = _released(case, loading)
    through_cut = case.summed.at_a + released.sum(axis=0)
    thrust = float(through_cut[0])
    values = {"H": thrust}
    if not drawn.supports.pinned:
        centre = CentreSums.of(summed.rib, summed.compliance.whole, hinged=drawn.supports.inner_hinge)
        values = centre.redundants(through_cut)
    for found in drawn.redundants:
        if found.redundant.is_couple and not drawn.strips.loads:
            continue  # only loads can give a couple at the elastic centre
        name = found.redundant.name
        kind = MOMENT if found.redundant.is_couple else FORCE
        ledger.compare(
            ("redundants", name),
            f"Redundant {name}",
            kind,
            case.scales.of(kind),
            drawn=found.value,
            summed=values[name],
            report=False,
        )

    if drawn.case.drawn and drawn.strips.loads:
        each_load = summed.flexibility(drawn.supports).each(loading) + released
        _compare_shares(ledger, case, each_load[:, 0])
    if drawn.free_moments:
        _compare_free_moments(ledger, case, summed, thrust)
    if drawn.supports.pinned and ledger.printed("sum_MQ"):
        _compare_numerator(ledger, case, thrust)


def _released(case: CaseComparison, loading: Loading) -> Array:
    """The wrench of each load that lies between A and the place where the redundants act, and zero for the rest."""
    supports = case.drawn.supports
    if supports.pinned:
        return loading.wrenches
    is_before = supports.inner_hinge & (loading.positions < case.rib.hinge + SAME_PLACE)
    result: Array = loading.wrenches * is_before[:, None]
    return result


def _compare_shares(ledger: Ledger, case: CaseComparison, summed: Array) -> None:
    """With their running totals, since a table may list only half of them."""
    shares = np.array(case.drawn.redundants[-1].shares)
    ledger.compare_all(
        "shares_of_H",
        "Each load's share of H",
        FORCE,
        case.scales.force,
        drawn=np.append(shares, np.cumsum(shares)),
        summed=np.append(summed, np.cumsum(summed)),
    )


def _compare_free_moments(ledger: Ledger, case: CaseComparison, summed: Summed, thrust: float) -> None:
    """M′ is what the rib has if its thrust is taken away again."""
    divisions = summed.divisions
    [found] = case.drawn.redundants
    strips = RibResponse(case.rib, Loading.of(case.drawn.strips.loads), case.summed.at_a)
    heights = case.rib.axis.heights(divisions.points)
    # A tabulated weight may lie a little off the axis, so moments are taken about the weight itself.
    computed = strips.moments_about(divisions.points, divisions.centres) + thrust * heights
    weights = heights * divisions.weights

    moments = np.array([moment.value for moment in case.drawn.free_moments])
    drawn_weights = np.array([weight.value for weight in found.redundant.weights.weights])
    scale = case.scales.moment
    ledger.compare_all("free_moments", "Moments M′ with no thrust", MOMENT, scale, drawn=moments, summed=computed)
    size = scale * case.rib.axis.lever * float(divisions.weights.sum())
    compare_column(ledger, "M′Q", size, drawn=moments * drawn_weights, summed=computed * weights)


def _compare_numerator(ledger: Ledger, case: CaseComparison, thrust: float) -> None:
    """ΣM′Q of a two-hinged rib, against what the computed thrust implies."""
    [found] = case.drawn.redundants
    flexibility = found.redundant.flexibility.value
    ledger.compare(
        "sum_MQ",
        "ΣM′Q",
        None,
        case.scales.force * flexibility,
        drawn=found.loads,
        summed=thrust * flexibility - found.strain.value,
        report=False,
    )
