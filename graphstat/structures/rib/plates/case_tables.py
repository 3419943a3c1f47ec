"""The tables of one load case."""

from dataclasses import replace
from typing import SupportsFloat

from graphstat.claims import given, result
from graphstat.notation import legible
from graphstat.plates.load_table import load_table
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.cases import LEAST_NORMAL
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.loading import load_names
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.weight_table import products, values_of, weight_table

_HOW_MEASURED = (
    "N and V are the parts of a ray along and across the axis. M is the ray times the distance to its string."
)
_USUAL = 0.02  # of their scale: the size of a rib's usual N, V and M


def section_cell(value: SupportsFloat, scale: float) -> str:
    """N, V or M in a table. The residue of six-figure data reads 0."""
    return result(value, beside=_USUAL * scale, zeros=True)


def station_table(ring: RibRing, drawn: DrawnRibCase, scales: Scales) -> Table:
    units = ring.units
    size = ring.rib.axis.size
    rows = []
    for name, position in ring.rib.stations.items():
        cut = drawn.station(position)
        x = given(ring.rib.origin.x + cut.tangent.start.x, extent=size)
        effects = [
            section_cell(cut.N, scales.force),
            section_cell(cut.V, scales.force),
            section_cell(cut.M, scales.moment),
        ]
        eccentricity = "–"
        if abs(cut.N.value) > LEAST_NORMAL * scales.force:
            moment = legible(cut.M.value, beside=_USUAL * scales.moment)
            eccentricity = result(-moment / cut.N.value, figures=3, zeros=True)
        rows.append(Row([name, x, *effects, eccentricity]))
    heads = [
        "station",
        f"x\n{units.length}",
        f"N\n{units.force}",
        f"V\n{units.force}",
        f"M\n{units.moment}",
        f"e\n{units.length}",
    ]
    return Table("stations", "Measured at the stations", heads, rows, [_HOW_MEASURED])


def loads_table(ring: RibRing, drawn: DrawnRibCase) -> Table | None:
    """The loads as far as the ring is drawn. Where H is redundant, each load's share of it stands beside it."""
    count = drawn.strips.passed(ring.stop, after=True)
    if not count:
        return None
    pieces = drawn.strips.pieces[:count]
    shares = None
    if drawn.redundants:
        thrust = drawn.redundants[-1]
        flexibility = thrust.redundant.flexibility.value
        shares = [term.value / flexibility for term in thrust.terms[:count]]
    case = drawn.case
    title = f"{case.name} loads" if case.words.endswith(" load") else "Loads"
    rib = ring.rib
    loads = [replace(piece.load, x=rib.origin.x + piece.load.x, y=rib.origin.y + piece.load.y) for piece in pieces]
    return load_table(title, loads, load_names(pieces), ring.units, shares=shares, extent=rib.axis.size)


def division_table(ring: RibRing, drawn: DrawnRibCase) -> Table | None:
    """The same ΣM′Q as the loads' ordinates give, added division by division."""
    if not drawn.free_moments:
        return None
    [thrust] = drawn.redundants
    moments = values_of(drawn.free_moments)
    weights = values_of(thrust.redundant.weights.weights)
    columns = {"M′": moments, "Q": weights, "M′Q": products(moments, weights)}
    return replace(weight_table(ring, "Moments with no thrust", columns), optional=True)
