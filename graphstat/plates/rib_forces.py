"""The diagrams and the table of N, V, M and e for one load case."""

from collections.abc import Iterator

import numpy as np

from graphstat.analysis.rib_drawing import DrawnCase
from graphstat.analysis.rib_numbers import Scales
from graphstat.notation import NOISE, as_given, number, tidy
from graphstat.plates.diagrams import Diagram
from graphstat.plates.ring import Ring
from graphstat.sheet.style import BLUE, INK, RED
from graphstat.sheet.tables import Row, Table


def diagrams(ring: Ring, drawn: DrawnCase, scales: Scales) -> Iterator[tuple[Diagram, str]]:
    """Each diagram with its unit. There is none of e where it is nil, or has no bound because N changes sign."""
    positions, after = (np.array(column) for column in zip(*drawn.cuts, strict=True))
    values = np.array([[cut.N.value, cut.V.value, cut.M.value] for cut in drawn.cuts.values()])
    n, v, m = np.where(np.abs(values) > NOISE * np.array([scales.force, scales.force, scales.moment]), values, 0.0).T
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


def station_table(ring: Ring, drawn: DrawnCase, scales: Scales) -> Table:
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
