"""The figures and the table of a section's stresses, uncracked and cracked."""

from dataclasses import replace

from graphstat.claims import given, result
from graphstat.model.problem import Units
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet import figures
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, OCHRE, SMALL, TINTS, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.section.analysis.stresses import Stressed
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.funiculars import (
    draw_funicular,
    polygon_figure,
    polygon_ruler,
    section_strings,
)

_MOST_BARS_LISTED = 30
OVERSTRESSED = Font(SMALL.size, INK, bold=True)


def stresses_row(states: list[Stressed], ruler: Ruler, rulers: Rulers, *, is_skew: bool, source: str) -> figures.Row:
    """The figure of the stresses, and the force polygon of its funicular if it has one."""
    final = states[-1]
    unit, _ = rulers.units.stress
    strings = weighed_strings(final, tag="weighed")
    ordinates = rulers.value(unit, (1, 24), most=1.0)
    figure = stresses_figure(states, strings, ruler, ordinates, rulers.units, source=source)
    if is_skew:
        held = "It is not symmetrical, so it is taken to be held against bending sideways."
        figure = replace(figure, notes=[*figure.notes, held])
    if strings is None:
        return [[figure]]
    return [[figure], [polygon_figure(strings, "Weighed areas", "O₃", polygon_ruler(rulers, "²"))]]


def weighed_strings(state: Stressed, *, tag: str) -> Strings | None:
    """The funicular that finds the neutral axis, if the section has cracked."""
    if state.stress.polygon is None or state.neutral is None:
        return None
    return section_strings(state.section, state.stress.polygon, tag, prime="″")


def stresses_figure(
    states: list[Stressed], strings: Strings | None, ruler: Ruler, ordinates: Ruler, units: Units, *, source: str
) -> Figure:
    """The section in its final state, with the diagram of that state and then of any before it."""
    final = states[-1]
    section = final.section
    _, size = units.stress
    extent = Box(*section.bounds)
    if strings:
        extent = Box.of([*extent.corners, *strings.points])
    has_not_cracked = final.cracked and max(final.top, final.bottom) <= 0
    final_name = "" if has_not_cracked and len(states) == 1 else _name(final)

    def draw(pen: Pen) -> None:
        stress_blocks.draw_section(pen, section, final)
        if strings:
            draw_funicular(pen, strings, left=section.left, meeting=final.stress.neutral)
        reach = stress_blocks.draw_stresses(pen, final, extent.right, size, final_name)
        stress_blocks.draw_neutral_axis(pen, final, reach - 9 * pen.sx)
        for state in states[:-1]:
            reach = stress_blocks.draw_stresses(pen, state, reach, size, _name(state))
        if final.neutral is not None:
            depth = result(section.top - final.neutral, units.length)
            with pen.showing(stress_blocks.neutral_axis_shows(final)):
                pen.dimension((section.left, section.top), (section.left, final.neutral), depth, "left")

    note = f"N = {given(final.force, units.force)} and M = {given(final.moment, units.moment)}."
    if section.bars:
        note += " Steel is drawn at its stress ÷ n."
    return Figure(
        "stresses",
        "Neutral axis and stresses",
        draw,
        extent,
        ruler,
        ordinates=ordinates,
        notes=[note, source] if source else [note],
        peak=max(stress_blocks.peak(state, size) for state in states),
        plots=[state.ordinates for state in states],
    )


def _name(state: Stressed) -> str:
    """A body that cannot crack has only one state, which needs no name."""
    if state.cracked:
        return "cracked"
    return "uncracked" if state.section.cracked or state.section.bars else ""


def stress_table(states: list[Stressed], units: Units) -> Table:
    """A column for each state. Only the final one is held to the allowable stresses."""
    unit, size = units.stress
    section = states[-1].section
    allowable = section.allowable
    has_limits = bool(states[-1].shares())
    greatest = max(max(-state.concrete, state.tension) for state in states)

    def row(name: str, stresses: list[float], limit: float | None) -> Row:
        cells = [name, *(result(stress, size=size, beside=greatest, zeros=True) for stress in stresses)]
        if has_limits:
            cells.append(given(limit / size) if limit else "")
        if limit and abs(stresses[-1]) > limit:
            return Row(cells, OVERSTRESSED, mark="!", tint=TINTS[OCHRE])
        return Row(cells)

    body = f"{section.material}, " if section.material else ""
    rows = [
        row(f"{body}compression", [state.concrete for state in states], allowable.concrete),
        row(f"{body}tension", [state.tension for state in states], allowable.tension),
    ]
    for k, bar in enumerate(section.bars[:_MOST_BARS_LISTED]):
        name = f"bar {k + 1}: {given(section.top - bar.y)} down"
        rows.append(row(name, [state.steel[k] for state in states], allowable.steel))

    heads = [unit, *(_name(state) or "greatest" for state in states)]
    if has_limits:
        heads.append("allowable")
    notes = []
    if section.bars:
        times = "n − 1" if section.displacing else "n"
        notes.append(f"n = {given(section.ratio)}; bars in concrete that counts are taken {times} times.")
    return Table("stresses", "Stresses", heads, rows, notes, goes_with="stresses")
