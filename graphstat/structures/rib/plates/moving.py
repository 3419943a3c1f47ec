"""The sheet of a moving load: where it governs on each influence line, and its envelope along the rib."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates import traffic
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import RED, Style
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.envelopes import RibEnvelope
from graphstat.structures.rib.plates.diagrams import Diagram
from graphstat.structures.rib.plates.influence import Line
from graphstat.structures.rib.plates.setting import Setting


def plate(setting: Setting, envelope: RibEnvelope) -> Draft:
    ring, moving, stations = setting.ring, envelope.moving, setting.drawing.stations
    ruler = setting.span_ruler((190, 45))

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, stations)

    figures = [
        Figure(
            "rib",
            f"{ring.rib.supports} {ring.rib.kind}",
            draw,
            ring.extent,
            ruler,
            notes=[traffic.described(ring.units, moving)],
        )
    ]
    tables = [_extremes(setting, envelope)]
    for name in stations:
        line, extremes = Line(setting, ring, f"{name}.M"), envelope.stations[name]
        (_, x, y), placements = line.polygon, {key: extreme.placement for key, extreme in extremes.items()}
        notes = [
            traffic.arithmetic(x, y, key, extreme.placement, extreme.measured.M.value, ring.units.moment)
            for key, extreme in extremes.items()
        ]
        over = partial(traffic.draw_placements, x=x, y=y, placements=placements)
        figures.append(line.figure(ruler, 20, *notes, over=over))
        tables += [_panels(setting, moving, name)] * (0 < len(moving.points) <= 40)
    figures.append(envelope_figure(setting, envelope.cuts, envelope.bounds, ruler, 20))
    if setting.standing:
        # The envelope stands on the rib, and so shows it.
        figures = [replace(figures[-1], notes=[*figures[0].notes, *figures[-1].notes]), *figures[1:-1]]
    rows = [[[replace(figure, beside=True)]] for figure in figures]
    key = [("load", LOAD), ("envelope of M", Style(RED, 0.4)), *traffic.KEY]
    return Draft(Plate(moving.title or f"Moving load: {moving.name}", rows, tables, key), [f"envelopes.{moving.name}"])


def envelope_figure(setting: Setting, cuts: Array, bounds: Array, ruler: Ruler, height: float) -> Figure:
    ring = setting.ring
    if setting.standing:
        # A knee is cut on both sides, since the diagram turns there.
        knees = np.flatnonzero(np.abs(cuts[:, None] - np.append(ring.rib.axis.corners(1.0), np.inf)).min(axis=1) < 1e-8)
        cuts, bounds, after = (
            np.insert(cuts, knees, cuts[knees]),
            np.insert(bounds, knees, bounds[knees], axis=0),
            np.insert(np.isin(np.arange(len(cuts)), knees), knees, False),
        )
    else:
        after = cuts < 0
    diagram = Diagram(
        "envelope",
        "Envelope of `M`",
        cuts,
        after,
        bounds[:, 0],
        -1.0,
        (RED, RED),
        ["On the tension side."],
        second=bounds[:, 1],
    )
    ordinates = setting.rulers.value(
        ring.units.moment, (1, 0.6 * height if setting.standing else height), 1.0 if setting.standing else 2.0
    )
    return diagram.figure(ring, ruler, ordinates, standing=setting.standing)


def extreme_rows(stations: dict[str, Sequence[Array]], force: float, size: float) -> list[Row]:
    """M, N and V for the greatest and then the least M at each station."""
    return [
        Row(
            [f"{name}, {key}", *(number(tidy(row[k], force * (size if k == 2 else 1)), zeros=True) for k in (2, 0, 1))],
            ruled=key == "max" and k > 0,
        )
        for k, (name, both) in enumerate(stations.items())
        for key, row in zip(traffic.WORDS, both, strict=True)
    ]


def _extremes(setting: Setting, envelope: RibEnvelope) -> Table:
    units, axis = setting.ring.units, setting.ring.rib.axis
    stations: dict[str, Sequence[Array]] = {
        name: [each.routes.drawn for each in envelope.stations[name].values()] for name in setting.drawing.stations
    }
    greatest = setting.solution.results["envelopes"][envelope.moving.name]["greatest"]
    note = f"Computed, the greatest M anywhere is {amount(greatest['M'], units.moment)}, "
    note += f"at x = {amount(greatest['x'], units.length)}."
    heads = ["", f"M, {units.moment}", f"N, {units.force}", f"V, {units.force}"]
    return Table(
        "extremes",
        "Extreme `M`, with its `N` and `V`",
        heads,
        extreme_rows(stations, envelope.moving.weight(axis.span), axis.size),
        [note],
    )


def _panels(setting: Setting, moving: Moving, station: str) -> Table:
    """Each panel load's ordinates, and its share of the greatest or the least M."""
    thrusts, moments = (
        np.interp(moving.points, *Line(setting, setting.ring, name).polygon[1:]) for name in ("thrust", f"{station}.M")
    )
    rows = [
        Row(
            [
                as_given(x),
                number(h, figures=3, zeros=True),
                number(m, figures=3, zeros=True),
                *(number(moving.panel * m) if sign * m > 0 else "" for sign in (1, -1)),
            ]
        )
        for x, h, m in zip(moving.points, thrusts.tolist(), moments.tolist(), strict=True)
    ]
    totals = [number(moving.panel * float(moments[sign * moments > 0].sum())) for sign in (1, -1)]
    heads = ["x", "unit H", "unit M", "+M", "−M"]
    return Table(
        "panel-loads", f"Panel loads: `M` at {station}", heads, [*rows, Row(["Σ", "", "", *totals], TOTAL, ruled=True)]
    )
