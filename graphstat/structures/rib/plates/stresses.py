"""The stresses along a rib: its kern lines, its leading sections, and the table against the allowable stresses."""

import numpy as np

from graphstat.notation import amount, number
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import inside
from graphstat.sheet import figures
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, GREEN, LIGHTS, OCHRE, RED, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.stresses import StationStresses
from graphstat.structures.rib.plates.setting import Setting
from graphstat.structures.section import stress_blocks

_KERN = Style(GREEN, THIN * 1.5, faint=True)
_ARM = Style(LIGHTS[BLUE], THIN, faint=True)


def plate(setting: Setting) -> Draft:
    found, rulers, (unit, size) = setting.drawing.stresses, setting.rulers, setting.ring.units.stress
    over = sorted((name for name in found if found[name].over), key=lambda name: -_use(found[name]))
    names = [
        name
        for name in dict.fromkeys([*over[:1], *setting.drawing.stations, *over])
        if name in found and found[name].states[found[name].governing]
    ]
    names = (names or [name for name in found if found[name].states[found[name].governing]])[:3]
    names.sort(key=list(found).index)
    ruler, ordinates = rulers.length((42, 55), 1.5), rulers.value(unit, (1, 20), 1.0)
    rows: list[figures.Row] = [[[_ring(setting)]]]
    rows += [[[_section(setting, name, found[name], ruler, ordinates)] for name in names]] * bool(names)
    tables = [_governing(setting, unit, size), *(_states(name, found[name], unit, size) for name in names)]
    notes = setting.drawing.design.stress_notes
    tables[1:1] = [Table("notes", "Notes", notes=notes)] * bool(notes)
    key = [("kern", _KERN), *stress_blocks.KEY]
    return Draft(Plate("Working stresses", rows, tables, key), ["stresses"])


def _use(station: StationStresses) -> float:
    state = station.states[station.governing]
    return max(state.shares().values(), default=0.0) if state else 0.0


def _ring(setting: Setting) -> Figure:
    ring, found, rib = setting.ring, setting.drawing.stresses, setting.ring.rib
    places = [rib.stations[name] for name in found]
    shares = np.array([[k / each.check.section.depth for k in each.kern] for each in found.values()])

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, rib.supports, rise=False)
        for column in shares.T:
            pen.line(ring.beside(np.interp(ring.positions, places, column) * rib.depths(ring.positions)), _KERN, "kern")
        ring.name_stations(pen, list(found))
        for name, station in found.items():
            position = rib.stations[name]
            (x, y), (tx, ty) = (
                rib.axis.point(position),
                rib.axis.tangents(np.array([position]), after=position == 0)[0].tolist(),
            )
            for state in (each for each in station.states.values() if each and each.force < 0):
                e = -state.moment / state.force
                if inside(ring.extent.grown(0.03 * rib.axis.size), point := (x - ty * e, y + tx * e)):
                    pen.line([(x, y), point], _ARM, "eccentricity")
                    pen.dot(point, "centre-of-pressure", 0.55, solid(BLUE))
            if station.over:
                pen.label(
                    "overstressed",
                    (x, y),
                    (-ty, tx),
                    Font(2.4, RED, bold=True),
                    gap=ring.reach(pen, position) + 2,
                    role="warning",
                )

    note = "Dots are the centres of pressure. One between the kern lines leaves no tension."
    return Figure(
        "kern-lines", "The ring and its kern lines", draw, ring.extent, setting.span_ruler((270, 110)), notes=[note]
    )


def _section(setting: Setting, name: str, station: StationStresses, ruler: Ruler, ordinates: Ruler) -> Figure:
    state, units = station.states[station.governing], setting.ring.units
    assert state is not None
    section = state.section

    def draw(pen: Pen) -> None:
        stress_blocks.draw_section(pen, section, state)
        reach = stress_blocks.draw_stresses(pen, state, section.bounds[2], units.stress[1])
        stress_blocks.draw_neutral_axis(pen, state, reach - 9 * pen.sx)
        left, bottom, right, top = section.bounds
        pen.dimension((left, top), (left, bottom), amount(section.depth, units.length), "left")
        pen.dimension((left, bottom), (right, bottom), amount(right - left, units.length), "below")

    notes = [f"Under {station.governing}: N = {number(state.force)}, M = {number(state.moment)}."]
    return Figure(
        f"section-{name}",
        f"Section at {name}",
        draw,
        Box(*section.bounds),
        ruler,
        ordinates,
        notes,
        stress_blocks.peak(state, units.stress[1]),
    )


def _governing(setting: Setting, unit: str, size: float) -> Table:
    rows, found = [], setting.drawing.stresses
    for name, station in found.items():
        state, cells = station.states[station.governing], ["no balance", "", ""]
        if state is not None:
            bar = max(state.steel, key=abs, default=None)
            other = number((state.tension if bar is None else bar) / size, zeros=True)
            cells = [
                number(state.concrete / size, zeros=True),
                other,
                number(max(shares.values()), figures=3, zeros=True) if (shares := state.shares()) else "",
            ]
        marks = (Font(SMALL.size, RED, bold=True), "!") if station.over else (SMALL, "")
        rows.append(Row([f"{name}: {station.governing}", *cells], *marks, tint=TINTS[OCHRE] if station.over else None))
    section = next(iter(found.values())).check.section
    limits = [
        f"{name} {number(limit / size)}"
        for name in ("concrete", "tension", "steel")
        if (limit := getattr(section.allowable, name))
    ]
    steel = any(station.check.section.bars for station in found.values())
    notes = [f"Allowable, in {unit}: {', '.join(limits)}. Use is the greatest stress over its allowable."] * bool(
        limits
    )
    heads = [
        "station: governed by",
        f"concrete\n{unit}",
        f"{'steel' if steel else 'tension'}\n{unit}",
        "use" * bool(limits),
    ]
    return Table("governing", "Governing stresses", heads, rows, notes)


def _states(name: str, station: StationStresses, unit: str, size: float) -> Table:
    """The direct and the bending stress are those of the whole transformed section."""
    areas, section, rows = station.check.transformed, station.check.section, []
    for label, state in station.states.items():
        cells = [""] * 3
        if state is not None:
            bending = abs(state.moment) * section.depth / 2 / areas.inertia.value
            cells = [
                number(value / size, zeros=True) for value in (state.force / areas.area.value, bending, state.concrete)
            ]
        rows.append(Row([label, *cells]))
    return Table("stresses", f"At {name}", [unit, "N/A", "M/Z", "concrete"], rows)
