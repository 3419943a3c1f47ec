"""The sheet of a moving load: where it governs on each influence line, and its envelope along the rib."""

from dataclasses import replace

import numpy as np

from graphstat.claims import computed, given, result
from graphstat.model.axis import SAME_PLACE
from graphstat.model.traffic import Moving
from graphstat.plates import traffic
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT, latest
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.envelopes import RibEnvelope
from graphstat.structures.rib.plates.case_tables import section_cell
from graphstat.structures.rib.plates.envelope import envelope_figure
from graphstat.structures.rib.plates.influence_line import RibInfluenceLine
from graphstat.structures.rib.plates.setting import RibSetting

_KEY = [("load", LOAD), *traffic.KEY]
_MOST_PANELS = 40  # for a table of their loads


def plate(setting: RibSetting, envelope: RibEnvelope) -> Draft:
    moving = envelope.moving
    stations = setting.drawing.stations
    ruler = setting.span_ruler((190, 45))
    description = traffic.described(setting.units, moving)
    lines = [_loaded_line(setting, envelope, station, ruler) for station in stations]
    bounds = envelope_figure(setting, envelope.cuts, envelope.bounds, ruler, height=20)
    if setting.standing:
        # The envelope stands on the rib, and so shows it.
        figures = [replace(bounds, notes=[description, *bounds.notes]), *lines]
    else:
        figures = [_rib_figure(setting, ruler, description), *lines, bounds]
    rows = [[[replace(figure, beside=True)]] for figure in figures]

    tables = [_extremes_table(setting, envelope)]
    if 0 < len(moving.points) <= _MOST_PANELS:
        tables += [_panel_table(setting, moving, station) for station in stations]
    subject = moving.title or f"Moving load: {moving.name}"
    return Draft(Plate(subject, rows, tables, _KEY), [f"envelopes.{moving.name}"])


def _rib_figure(setting: RibSetting, ruler: Ruler, description: str) -> Figure:
    ring = setting.ring

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, setting.drawing.stations)

    return Figure("rib", ring.title, draw, ring.extent, ruler, notes=[description], shows=GIVEN)


def _loaded_line(setting: RibSetting, envelope: RibEnvelope, station: str, ruler: Ruler) -> Figure:
    """The influence line for M at a station, with the load where it gives the greatest and the least."""
    line = RibInfluenceLine(setting, setting.ring, f"{station}.M")
    _, x, y = line.polygon
    extremes = envelope.stations[station]
    notes = [traffic.arithmetic(key, extreme.line, setting.units.moment) for key, extreme in extremes.items()]

    def draw_loads(pen: Pen) -> None:
        placements = {key: extreme.line for key, extreme in extremes.items()}
        with pen.showing(latest(*(extreme.measured.M for extreme in extremes.values()))):
            traffic.draw_placements(pen, x, y, placements)

    # The sums gather equal loads, as no move does, so each line's have a step of their own.
    figure = line.figure_under(draw_loads, ruler, height=20, notes=notes)
    return replace(figure, notes_show=RESULT)


def _extremes_table(setting: RibSetting, envelope: RibEnvelope) -> Table:
    units = setting.units
    axis = setting.ring.rib.axis
    weight = envelope.moving.weight(axis.span)
    rows: list[Row] = []
    for station in setting.drawing.stations:
        for key, extreme in envelope.stations[station].items():
            measured = extreme.measured
            cells = [
                section_cell(measured.M, weight * axis.size),
                section_cell(measured.N, weight),
                section_cell(measured.V, weight),
            ]
            begins_another_station = key == "max" and bool(rows)
            rows.append(Row([f"{station}, {key}", *cells], ruled=begins_another_station))
    greatest = result(envelope.greatest, units.moment)
    note = f"The greatest M anywhere is {greatest}, at {_place_of_greatest(setting, envelope)}."
    heads = ["", f"M, {units.moment}", f"N, {units.force}", f"V, {units.force}"]
    return Table("extremes", "Extreme `M`, with its `N` and `V`", heads, rows, [note])


def _place_of_greatest(setting: RibSetting, envelope: RibEnvelope) -> str:
    """A station's name, or else the x that a search has found."""
    rib = setting.ring.rib
    for name, position in rib.stations.items():
        if abs(position - envelope.worst_cut) <= SAME_PLACE:
            return name
    x, _ = rib.axis.point(envelope.worst_cut)
    return f"x = {computed(rib.origin.x + x, setting.units.length, extent=rib.axis.size)}"


def _panel_table(setting: RibSetting, moving: Moving, station: str) -> Table:
    """Each panel load's ordinates, and its share of the greatest or the least M."""

    def ordinates(effect: str) -> list[float]:
        _, x, y = RibInfluenceLine(setting, setting.ring, effect).polygon
        return [float(np.interp(point, x, y)) for point in moving.points]

    rib = setting.ring.rib
    moments = ordinates(f"{station}.M")
    shares = [moving.panel * moment for moment in moments]
    rows = []
    for x, thrust, moment, share in zip(moving.points, ordinates("thrust"), moments, shares, strict=True):
        for_unit_load = [
            result(thrust, figures=3, zeros=True, beside=1.0),
            result(moment, figures=3, zeros=True, beside=rib.axis.size),
        ]
        lettered = result(share, beside=moving.panel * rib.axis.size)
        sagging = lettered if share > 0 else ""
        hogging = lettered if share < 0 else ""
        rows.append(Row([given(rib.origin.x + x, extent=rib.axis.size), *for_unit_load, sagging, hogging]))
    greatest = sum(share for share in shares if share > 0)
    least = sum(share for share in shares if share < 0)
    rows.append(Row(["Σ", "", "", result(greatest), result(least)], TOTAL, ruled=True))
    heads = ["x", "unit H", "unit M", "+M", "−M"]
    return Table("panel-loads", f"Panel loads: `M` at {station}", heads, rows)
