"""The diagrams and the tables of one load case."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.notation import as_given, number, tidy
from graphstat.plates.load_table import load_table
from graphstat.sheet.style import BLUE, INK, RED
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates.diagrams import Diagram
from graphstat.structures.rib.plates.loading import load_names
from graphstat.structures.rib.plates.ring import Ring
from graphstat.structures.rib.plates.weight_table import weight_table


def diagrams(ring: Ring, drawn: DrawnRibCase, scales: Scales) -> Iterator[tuple[Diagram, str]]:
    """Each diagram with its unit. There is none of e where it is nil, or has no bound because N changes sign."""
    positions, after = (np.array(column) for column in zip(*drawn.cuts, strict=True))
    values = np.array([[cut.N.value, cut.V.value, cut.M.value] for cut in drawn.cuts.values()])
    n, v, m = tidied(values, np.array([scales.force, scales.force, scales.moment])).T
    units = ring.units
    yield (
        Diagram("moment", "Bending moment `M`", positions, after, m, -1.0, (RED, RED), ["On the tension side."], "M"),
        units.moment,
    )
    if m.any() and (np.all(n < 0) or np.all(n > 0)) and np.abs(m / n).max() < ring.rib.axis.size:
        note = ["From the axis to the line of pressure."]
        yield (
            Diagram("eccentricity", "Eccentricity `e`", positions, after, -m / n, 1.0, (BLUE, BLUE), note, "e"),
            units.length,
        )
    yield Diagram("shear", "Shear `V`", positions, after, v, 1.0, (INK, INK), ["Square to the axis."], "V"), units.force
    yield (
        Diagram(
            "normal-force",
            "Normal force `N`",
            positions,
            after,
            n,
            -1.0,
            (RED, BLUE),
            ["Compression is negative."],
            "N",
        ),
        units.force,
    )


def station_table(ring: Ring, drawn: DrawnRibCase, scales: Scales) -> Table:
    units = ring.units
    rows = []
    for name, position in ring.rib.stations.items():
        cut = drawn.station(position)
        n, v, m = tidy(cut.N.value, scales.force), tidy(cut.V.value, scales.force), tidy(cut.M.value, scales.moment)
        cells = [number(value, zeros=True) for value in (n, v, m)] + [
            number(-m / n, figures=3, zeros=True) if n else "–"
        ]
        rows.append(Row([name, as_given(tidy(cut.tangent.start.x, ring.rib.axis.size)), *cells]))
    heads = [
        "station",
        f"x\n{units.length}",
        f"N\n{units.force}",
        f"V\n{units.force}",
        f"M\n{units.moment}",
        f"e\n{units.length}",
    ]
    notes = ["N and V are the parts of a ray along and across the axis. M is the ray times the distance to its string."]
    return Table("stations", "Measured at the stations", heads, rows, notes)


def case_loads(ring: Ring, drawn: DrawnRibCase) -> list[Table]:
    """Where H is redundant, each load's share of it stands beside the load."""
    pieces, case = drawn.strips.pieces[: drawn.strips.passed(ring.stop, after=True)], drawn.case
    shares = [
        [term.value / found.redundant.flexibility.value for term in found.terms[: len(pieces)]]
        for found in drawn.redundants[-1:]
    ]
    title = f"{case.name} loads" if case.words.endswith(" load") else "Loads"
    loads = [piece.load for piece in pieces]
    return [load_table(title, loads, load_names(pieces), ring.units, shares=next(iter(shares), None))] if pieces else []


def division_table(ring: Ring, drawn: DrawnRibCase) -> list[Table]:
    """The same ΣM′Q as the loads' ordinates give, added division by division."""
    if not drawn.free_moments:
        return []
    moments, weights = (
        [each.value for each in column]
        for column in (drawn.free_moments, drawn.redundants[0].redundant.weights.weights)
    )
    columns = {"M′": moments, "Q": weights, "M′Q": [m * q for m, q in zip(moments, weights, strict=True)]}
    return [replace(weight_table(ring, columns, {}, "Moments with no thrust"), optional=True)]
