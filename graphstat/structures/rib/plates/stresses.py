"""The stresses along a rib: its kern lines, its leading sections, and the table against the allowable stresses."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.notation import parted
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import inside
from graphstat.sheet import figures
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT
from graphstat.sheet.style import BLUE, GREEN, LIGHTS, OCHRE, SMALL, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.stresses import StationStresses
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting
from graphstat.structures.section import CrossSection, Stressed, stress_blocks

_KERN = Style(GREEN, THIN * 1.5, faint=True)
_ARM = Style(LIGHTS[BLUE], THIN, faint=True)
_KERN_NOTE = "Dots are the centres of pressure. Where one lies between the kern lines, the section has no tension."
_MOST_SECTIONS = 3

Stations = Mapping[str, StationStresses]


def plate(setting: RibSetting) -> Draft:
    stations = setting.drawing.stresses
    units = setting.units
    ring = setting.ring
    draw = partial(_draw_kern_lines, ring=ring, stations=stations)
    ruler = setting.span_ruler((270, 110))
    kern_lines = Figure(
        "kern-lines",
        "The ring and its kern lines",
        draw,
        ring.extent,
        ruler,
        notes=[_KERN_NOTE],
        shows=RESULT,
        plots=[station.kern for station in stations.values()],
    )
    rows: list[figures.Row] = [[[kern_lines]]]

    names = _leading_stations(stations, usual=setting.drawing.stations)
    if names:
        unit, _ = units.stress
        lengths = setting.rulers.length((42, 55), most=1.5)
        ordinates = setting.rulers.value(unit, (1, 20), most=1.0)
        sections = [
            section_figure(name, stations[name], stations[name].governing, units, lengths=lengths, ordinates=ordinates)
            for name in names
        ]
        rows.append([[figure] for figure in sections])

    tables = [_governing_table(stations, units)]
    if notes := setting.drawing.design.stress_notes:
        tables.append(Table("notes", "Notes", notes=notes))
    tables += [_station_table(name, stations[name], units) for name in names]
    key = [("kern", _KERN), *stress_blocks.KEY]
    return Draft(Plate("Working stresses", rows, tables, key), ["stresses"])


def _governing(station: StationStresses) -> Stressed | None:
    return station.states[station.governing]


def _use(station: StationStresses) -> float:
    """The greatest stress over its allowable."""
    state = _governing(station)
    return max(state.shares().values(), default=0.0) if state else 0.0


def _leading_stations(stations: Stations, usual: list[str]) -> list[str]:
    """Those whose sections are drawn: the worst overstressed, then the usual, then other overstressed ones."""
    overstressed = [name for name, station in stations.items() if station.over]
    overstressed.sort(key=lambda name: -_use(stations[name]))
    balanced = [name for name, station in stations.items() if _governing(station)]
    wanted = [name for name in dict.fromkeys([*overstressed[:1], *usual, *overstressed]) if name in balanced]
    chosen = (wanted or balanced)[:_MOST_SECTIONS]
    return [name for name in stations if name in chosen]


def _draw_kern_lines(pen: Pen, ring: RibRing, stations: Stations) -> None:
    rib = ring.rib
    with pen.showing(GIVEN):
        ring.draw_bare(pen, rib.supports, rise=False)
    # Between the stations, each kern line keeps to its share of the depth.
    positions = [rib.stations[name] for name in stations]
    shares = np.array([np.divide(each.kern, each.check.section.depth) for each in stations.values()])
    for one_side in shares.T:
        offsets = np.interp(ring.positions, positions, one_side) * rib.depths(ring.positions)
        pen.line(ring.beside(offsets), _KERN, "kern")
    with pen.showing(GIVEN):
        ring.name_stations(pen, list(stations))
    for name, station in stations.items():
        _draw_centres_of_pressure(pen, ring, rib.stations[name], station)


def _draw_centres_of_pressure(pen: Pen, ring: RibRing, position: float, station: StationStresses) -> None:
    axis = ring.rib.axis
    near_ring = ring.extent.grown(0.03 * axis.size)
    x, y = axis.point(position)
    dx, dy = axis.tangents(np.array([position]), after=position == 0)[0].tolist()
    for state in station.states.values():
        if state is None or state.force >= 0:
            continue
        eccentricity = -state.moment / state.force
        centre = (x - dy * eccentricity, y + dx * eccentricity)
        if inside(near_ring, centre):
            pen.line([(x, y), centre], _ARM, "eccentricity")
            pen.dot(centre, "centre-of-pressure", 0.55, solid(BLUE))
    if station.over:
        gap = ring.reach(pen, position) + 2
        pen.label("overstressed", (x, y), (-dy, dx), Font(2.4, bold=True), gap=gap, role="warning")


def section_figure(
    name: str, station: StationStresses, load: str, units: Units, *, lengths: Ruler, ordinates: Ruler
) -> Figure:
    """The section at a station, with its stresses under one load that it can balance."""
    state = station.states[load]
    assert state is not None
    section = state.section
    left, bottom, right, top = section.bounds
    _, size_of_unit = units.stress
    moment = result(state.moment, units.moment, beside=state.force * section.depth)
    notes = [f"N = {result(state.force, units.force)} and M = {moment}, under {load}."]
    if section.bars:
        notes.append(f"Steel is drawn at its stress ÷ n, and n = {given(section.ratio)}.")
    if exceeded := [part for part, share in state.shares().items() if share > 1]:
        notes.append(f"Over the allowable stress: {', '.join(exceeded)}.")

    def draw(pen: Pen) -> None:
        stress_blocks.draw_section(pen, section, state)
        reach = stress_blocks.draw_stresses(pen, state, right, size_of_unit)
        stress_blocks.draw_neutral_axis(pen, state, reach - 9 * pen.sx)
        pen.dimension((left, top), (left, bottom), given(section.depth, units.length), "left")
        pen.dimension((left, bottom), (right, bottom), given(right - left, units.length), "below")

    return Figure(
        f"section-{name}",
        f"Section at {name}",
        draw,
        Box(left, bottom, right, top),
        lengths,
        ordinates=ordinates,
        notes=notes,
        plots=[state.ordinates],
        peak=stress_blocks.peak(state, size_of_unit),
        shows=GIVEN,
    )


def _governing_table(stations: Stations, units: Units) -> Table:
    unit, size = units.stress
    rows = []
    for name, station in stations.items():
        cells = [f"{name}: {station.governing}", *_governing_cells(station, size)]
        if station.over:
            rows.append(Row(cells, Font(SMALL.size, bold=True), "!", tint=TINTS[OCHRE]))
        else:
            rows.append(Row(cells))

    sections = [station.check.section for station in stations.values()]
    allowable = sections[0].allowable
    body = _body(sections[0])
    limits = {body: allowable.concrete, "tension": allowable.tension, "steel": allowable.steel}
    stated = parted(f"{name} {given(limit / size)}" for name, limit in limits.items() if limit)
    pulled = "steel" if any(section.bars for section in sections) else "tension"
    heads = ["station: governed by", f"{body}\n{unit}", f"{pulled}\n{unit}", "use" if stated else ""]
    notes = []
    if stated:
        notes.append(f"Allowable, in {unit}: {stated}. Use is the greatest ratio of a stress to its allowable.")
    if any(label.endswith((", max", ", min")) for station in stations.values() for label in station.states):
        notes.append("Max and min are the loadings that give the greatest and the least M there.")
    return Table("governing", "Governing stresses", heads, rows, notes)


def _body(section: CrossSection) -> str:
    """What the greatest compression is headed by."""
    return "concrete" if section.material == "concrete" else "compression"


def _governing_cells(station: StationStresses, size_of_unit: float) -> list[str]:
    """The stress in the concrete; that in the worst bar or, with no bars, the tension; and the use."""
    state = _governing(station)
    if state is None:
        return ["no balance", "", ""]
    pulled = max(state.steel, key=abs, default=state.tension)
    stresses = [result(stress, size=size_of_unit, zeros=True) for stress in (state.concrete, pulled)]
    return [*stresses, _use_cell(state)]


def _use_cell(state: Stressed) -> str:
    """The stress that comes nearest its allowable, with that allowable as its unit."""
    shares = state.shares()
    if not shares:
        return ""
    nearest = max(shares, key=shares.__getitem__)
    stresses = {"concrete": state.concrete, "tension": state.tension, "steel": max(state.steel, key=abs, default=0.0)}
    allowable = getattr(state.section.allowable, nearest)
    return result(stresses[nearest], size=allowable, signed=False, figures=3, zeros=True)


def _station_table(name: str, station: StationStresses, units: Units) -> Table:
    """The direct and the bending stress are those of the whole transformed section."""
    unit, size = units.stress
    rows = []
    for label, state in station.states.items():
        if state is None:
            rows.append(Row([label, "", "", ""]))
            continue
        stresses = (*station.parts[label], state.concrete)
        greatest = max(map(abs, stresses))
        cells = [result(stress, size=size, beside=greatest, zeros=True) for stress in stresses]
        rows.append(Row([label, *cells]))
    section = station.check.section
    notes = ["N/A and M/Z are uncracked; the last column is cracked."] if section.cracked else []
    return Table("stresses", f"At {name}", [unit, "N/A", "M/Z", _body(section)], rows, notes)
