"""The sheet of a moving load: where it governs on each influence line, and its envelope along the rib."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from graphstat.analysis.rib.envelopes import Envelope, Extreme
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.plates.load_table import TOTAL
from graphstat.plates.rib import influence
from graphstat.plates.rib.diagrams import Diagram
from graphstat.plates.rib.influence import Line
from graphstat.plates.rib.setting import Setting
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import GREEN, GREY, RED, REMARK, THIN, TINTS, WHITE, Style
from graphstat.sheet.tables import Row, Table

_WORDS = {"max": "greatest", "min": "least"}


def plate(setting: Setting, envelope: Envelope) -> Draft:
    ring, moving, stations = setting.ring, envelope.moving, setting.drawing.stations
    ruler = setting.span_ruler((190, 45))

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, stations)

    figures = [
        Figure(
            "rib", f"{ring.rib.supports} {ring.rib.kind}", draw, ring.extent, ruler, notes=[_described(setting, moving)]
        )
    ]
    tables = [_extremes(setting, envelope)]
    for name in stations:
        line, extremes = Line(setting, ring, f"{name}.M"), envelope.stations[name]
        notes = [_arithmetic(setting, line, key, extreme) for key, extreme in extremes.items()]
        figures.append(line.figure(ruler, 20, *notes, over=partial(_placements, line=line, extremes=extremes)))
        tables += [_panels(setting, moving, name)] * (0 < len(moving.points) <= 40)
    figures.append(envelope_figure(setting, envelope.cuts, envelope.bounds, ruler, 20))
    if setting.standing:
        # The envelope stands on the rib, and so shows it.
        figures = [replace(figures[-1], notes=[*figures[0].notes, *figures[-1].notes]), *figures[1:-1]]
    rows = [[[replace(figure, beside=True)]] for figure in figures]
    key = [("load", LOAD), ("envelope of M", Style(RED, 0.4)), *influence.KEY]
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


def _described(setting: Setting, moving: Moving) -> str:
    units, parts = setting.ring.units, []
    if moving.axles:
        gaps = ", ".join(number(gap) for gap in np.diff(moving.offsets).tolist())
        parts.append(
            f"axles of {', '.join(map(number, moving.axles))} {units.force}"
            + f", {gaps} {units.length} apart" * bool(gaps)
        )
    parts += [f"a lane of {amount(moving.lane, f'{units.force}/{units.length}')}"] * bool(moving.lane)
    parts += [f"{amount(moving.panel, units.force)} at any of {len(moving.points)} points"] * bool(moving.points)
    text = "; ".join(parts)
    return f"{text[0].upper()}{text[1:240]}{'…' * (len(text) > 240)}."


def _placements(pen: Pen, line: Line, extremes: dict[str, Extreme]) -> None:
    """The load for the greatest M stands above the line, and that for the least below it."""
    _, x, y = line.polygon
    for key, edge, way in (("max", max(0.0, y.max()), 4.0), ("min", min(0.0, y.min()), -9.0)):
        placement = extremes[key].placement
        if not placement.loads and not placement.stretches:
            continue
        level = float(edge + way * pen.sy)
        pen.line([(x[0], level), (x[-1], level)], Style(GREY, THIN, faint=True), "deck")
        pen.label(_WORDS[key], pen.step((x[0], level), UP, 1.5), LEFT, REMARK, gap=1.5)
        for start, end in placement.stretches:
            pen.shape(
                Box(start, level, end, level + 2.0 * pen.sy).corners, Style(GREEN, THIN, fill=TINTS[GREEN]), "load"
            )
        varied = len({force for _, force in placement.loads}) > 1
        for at, force in placement.loads:
            ordinate = float(np.interp(at, x, y))
            pen.arrow(pen.step((at, level), UP, 5.0), (at, level), LOAD, "load")
            pen.line([(at, level if way > 0 else level + 5.0 * pen.sy), (at, ordinate)], ACTION, "line-of-action")
            pen.dot((at, ordinate), "ordinate", 0.55, Style(GREEN, 0.22, fill=WHITE))
            pen.label(
                number(ordinate, figures=3),
                (at, ordinate),
                (1, 0.8 * way / abs(way)),
                REMARK,
                optional=True,
                role="value",
            )
            if varied:
                pen.label(
                    number(force),
                    pen.step((at, level), UP, 5.0) if way > 0 else (at, level),
                    UP if way > 0 else DOWN,
                    LOAD_FONT,
                    gap=0.7,
                    optional=True,
                )


def _arithmetic(setting: Setting, line: Line, key: str, extreme: Extreme) -> str:
    placement, (_, x, y) = extreme.placement, line.polygon
    sums: dict[float, float] = {}
    for at, force in placement.loads:
        sums[force] = sums.get(force, 0.0) + float(np.interp(at, x, y))
    terms = [f"{number(force)} × {number(ordinate)}" for force, ordinate in sums.items()]
    if placement.stretches:
        area = (extreme.values[0, 2] - sum(force * ordinate for force, ordinate in sums.items())) / placement.lane
        terms.append(f"{number(placement.lane)} × {number(area)}")
    result = amount(extreme.values[0, 2] if terms else 0.0, setting.ring.units.moment)
    return f"{_WORDS[key].capitalize()} M = {' + '.join(terms) + ' = ' if 0 < len(terms) <= 4 else ''}{result}"


def extreme_rows(stations: dict[str, Sequence[Array]], force: float, size: float) -> list[Row]:
    """M, N and V for the greatest and then the least M at each station."""
    return [
        Row(
            [f"{name}, {key}", *(number(tidy(row[k], force * (size if k == 2 else 1)), zeros=True) for k in (2, 0, 1))],
            ruled=key == "max" and k > 0,
        )
        for k, (name, both) in enumerate(stations.items())
        for key, row in zip(_WORDS, both, strict=True)
    ]


def _extremes(setting: Setting, envelope: Envelope) -> Table:
    units, axis = setting.ring.units, setting.ring.rib.axis
    stations: dict[str, Sequence[Array]] = {
        name: [each.values[0] for each in envelope.stations[name].values()] for name in setting.drawing.stations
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
