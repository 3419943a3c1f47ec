"""The working of a redundant truss by both routes: the cut truss, each unit diagram, and the gaps at the cuts."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.structures.truss.construction.joints import MethodOfJoints
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import XY
from graphstat.structures.truss.numerics import CutTruss, TrussNumbers

MOST_SHOWN = 6  # redundants; the working of more is neither lettered nor compared


def compare_unit_diagrams(ledger: Ledger, drawn: UnitDiagrams, cut: CutTruss) -> None:
    for k, diagram in enumerate(drawn.diagrams[:MOST_SHOWN]):
        _compare_forces(ledger, f"unit_diagram_{k + 1}", f"Unit diagram {k + 1}", RATIO, diagram, cut.under_unit(k))
    if len(drawn.diagrams) <= MOST_SHOWN:
        terms = np.array([[term.value for term in row] for row in drawn.terms])
        summed = np.array([cut.gaps(cut.under_unit(k)) for k in range(len(terms))])
        ledger.compare_all("unit_gaps", "Gaps from unit forces", None, float(summed.max()), terms, summed)


def compare_cut_truss(
    ledger: Ledger, drawn: Superposed, cut: CutTruss, loads: Mapping[int, XY], free: Mapping[int, float]
) -> None:
    loaded = cut.under_loads(loads)
    if loads:
        _compare_forces(ledger, "cut_truss", "Forces of the cut truss", FORCE, drawn.primary, loaded)
    if len(drawn.gaps) <= MOST_SHOWN:
        gaps = np.array([gap.value for gap in drawn.gaps])
        scale = cut.greatest_gap(loaded, free)
        ledger.compare_all("gaps", "Gaps at the cuts", None, scale, gaps, np.array(cut.gaps(loaded, free)))


def _compare_forces(
    ledger: Ledger, path: str, label: str, kind: Kind, diagram: MethodOfJoints, numbers: TrussNumbers
) -> None:
    truss = diagram.truss
    drawn = _with_reactions(truss, [diagram.forces[k].value for k in range(len(truss.links))])
    summed = _with_reactions(truss, numbers.forces)
    ledger.compare_all(path, label, kind, float(np.abs(summed).max()) or 1.0, drawn, summed)


def _with_reactions(truss: Truss, forces: Sequence[float]) -> Array:
    """The force of each link, and then the size of each reaction."""
    sizes = [math.hypot(*(forces[k] for k in links)) for links in truss.supports.values()]
    return np.array([*forces, *sizes])
