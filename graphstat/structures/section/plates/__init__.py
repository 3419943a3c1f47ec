"""The sheet of a cross-section: its properties by two funiculars, its kern, and its stresses."""

from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Point
from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT, Ink
from graphstat.plates.plane import at_y, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, Pen
from graphstat.sheet.style import (
    CENTRE_LINE,
    GREEN,
    LETTER,
    LIGHTS,
    MEDIUM,
    OCHRE,
    RED,
    SMALL,
    THIN,
    TINTS,
    Font,
    Style,
)
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.analysis.stresses import Stressed
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.stress_blocks import draw_neutral_axis, draw_section, draw_stresses

_KERN = Style(GREEN, MEDIUM, fill=TINTS[GREEN])
_ACTION = Style(LIGHTS[OCHRE], THIN, (1.2, 0.8), faint=True)


def section_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    assert isinstance(solution.drawing, SectionDrawing)
    return _drafts(solution, solution.drawing), []


def _drafts(solution: Solution, drawing: SectionDrawing) -> list[Draft]:
    problem, section, areas = solution.problem, drawing.section, drawing.areas
    units, rulers = problem.units, Rulers(problem.units)
    ruler = rulers.length((170, 85 if drawing.states else 170), named=problem.sheet.scale)
    first, second = (
        _strings(section, polygon, tag, prime)
        for polygon, tag, prime in ((areas.first, "areas", ""), (areas.second, "moments", "′"))
    )

    def draw(pen: Pen) -> None:
        left, bottom, right, top = section.bounds
        draw_section(pen, section)
        pen.shape(drawing.kern, _KERN, "kern")
        _funicular(pen, first, areas.meeting, left)
        _funicular(pen, second, None, first.points[0][0])
        pen.line([pen.step((left, areas.meeting.y), LEFT, 4), areas.meeting], CENTRE_LINE, "centroidal-axis")
        pen.dot(drawing.centroid, "centroid", 0.7)
        pen.label("G", drawing.centroid, (1, 1), replace(LETTER, size=2.6), gap=1.2)
        pen.dimension(
            second.points[0], second.points[-1], f"ξ = {amount(areas.cut.length.value, units.length)}", "below"
        )
        pen.dimension((left, top), (left, areas.meeting.y), number(top - areas.meeting.y), "left")
        pen.dimension((left, top), (left, bottom), f"{as_given(section.depth)} {units.length}", "left")
        pen.dimension((left, bottom), (right, bottom), f"{as_given(right - left)} {units.length}", "below")

    product = f"{number(areas.cut.length.value)} × {number(areas.second.pole_distance.value)}"
    area, inertia = amount(areas.area.value, f"{units.length}²"), amount(areas.inertia.value, f"{units.length}⁴")
    notes = [f"A = {area}. I = ξ × pole distance = {product} = {inertia}."]
    title = f"{'Transformed section' if section.bars else 'Section'}, kern and the two funiculars"
    figure = Figure(
        "section",
        title,
        draw,
        Box.of([*Box(*section.bounds).corners, *first.points, *second.points]),
        ruler,
        notes=notes,
    )
    polygons = [
        _polygon(first, "Areas", "O₁", rulers, f"{units.length}²"),
        _polygon(second, "Their moments", "O₂", rulers, f"{units.length}³"),
    ]
    rows: list[Row] = [[[figure], polygons]]
    tables, key = [method(drawing.steps)], [("kern", Style(GREEN, MEDIUM)), ("funicular", WEIGHT)]
    if drawing.states:
        rows.append(_stress_row(drawing.states, replace(figure, notes=()), rulers))
        tables, key = [_table(drawing.states, units), *tables], key + stress_blocks.KEY
    return [
        Draft(
            Plate("Working stresses" if drawing.states else "Properties of the section", rows, tables, key), ["section"]
        )
    ]


def _strings(section: CrossSection, polygon: WeightPolygon, tag: str, prime: str) -> Strings:
    funicular, start = polygon.funicular, polygon.direction.start
    window = Box(start.x - 0.6 * section.depth, section.bottom, start.x + 3 * section.depth, section.top).grown(
        1e-9 * section.depth
    )
    ends = [funicular.vertices[-1].y - 0.12 * section.depth, section.bottom]
    strings = Strings.of(
        funicular, Ink(tag, OCHRE, OCHRE, 0.5, prime), start, at_y(funicular.line(-1), max(ends)), window=window
    )
    return replace(strings, most_numbers=12)


def _funicular(pen: Pen, strings: Strings, meeting: Point | None, left: float) -> None:
    for k in range(strings.last if strings.last <= 40 else 0):
        if vertex := strings.vertex(k):
            pen.line([(left, vertex[1]), vertex], _ACTION, "line-of-action")
    strings.draw(pen, 1.0)
    if meeting is not None and strings.window and inside(strings.window, meeting):
        for k in (0, strings.last):
            strings.prolong(pen, k, meeting, "resultant")
        pen.dot(meeting, "resultant", 0.75, strings.ink.vertex)


def _polygon(strings: Strings, title: str, pole: str, rulers: Rulers, unit: str) -> Figure:
    def draw(pen: Pen) -> None:
        rays.draw_rays(pen, strings, pole)
        rays.draw_load_line(pen, strings)
        rays.draw_pole(pen, strings)
        pen.dimension(max(rays.corners(strings)), strings.funicular.pole, number(strings.funicular.pole.y), "right")

    return Figure(
        f"{strings.ink.tag}-polygon",
        title,
        draw,
        rays.extent(strings),
        rulers.value(unit, (45, 30), 1.4),
        notes=strings.remarks,
    )


def _stress_row(states: list[Stressed], above: Figure, rulers: Rulers) -> Row:
    state, units = states[-1], rulers.units
    section, (unit, size), polygon = state.section, units.stress, state.stress.polygon
    strings = _strings(section, polygon, "weighed", "″") if polygon and state.neutral is not None else None
    extent = Box.of([*Box(*section.bounds).corners, *(strings.points if strings else [])])

    def draw(pen: Pen) -> None:
        draw_section(pen, section, state)
        if strings:
            _funicular(pen, strings, state.stress.neutral, section.bounds[0])
        reach = extent.right
        for each in reversed(states):
            reach = draw_stresses(pen, each, reach, size, "cracked" if each.cracked else "uncracked")
            if each is state:
                draw_neutral_axis(pen, state, reach - 9 * pen.sx)
        if state.neutral is not None:
            corner = (section.bounds[0], section.top)
            pen.dimension(corner, (corner[0], state.neutral), amount(section.top - state.neutral, units.length), "left")

    notes = [
        f"N = {amount(state.force, units.force)} and M = {amount(state.moment, units.moment)}."
        + " Steel is drawn at its stress ÷ n." * bool(section.bars)
    ]
    longest = max(stress_blocks.peak(each, size) for each in states)
    figure = Figure(
        "stresses",
        "Neutral axis and stresses",
        draw,
        extent,
        above.ruler,
        rulers.value(unit, (1, 24), 1.0),
        notes,
        longest,
    )
    return [[figure], *([[_polygon(strings, "Weighed areas", "O₃", rulers, f"{units.length}²")]] if strings else [])]


def _table(states: list[Stressed], units: Units) -> Table:
    (unit, size), section, shares = units.stress, states[0].section, states[-1].shares()
    lines = [
        ("concrete", "concrete", [each.concrete for each in states]),
        ("concrete, tension", "tension", [each.tension for each in states]),
    ]
    lines += [
        (f"bar {k + 1}, {number(section.top - bar.y)} down", "steel", [each.steel[k] for each in states])
        for k, bar in enumerate(section.bars[:30])
    ]
    rows = []
    for name, kind, values in lines:
        limit = getattr(section.allowable, kind)
        over = bool(limit and abs(values[-1]) > limit)
        cells = [
            name,
            *(number(value / size, zeros=True) for value in values),
            *[number(limit / size) if limit else ""] * bool(shares),
        ]
        rows.append(
            TableRow(
                cells,
                Font(SMALL.size, RED, bold=True) if over else SMALL,
                "!" * over,
                tint=TINTS[OCHRE] if over else None,
            )
        )
    heads = [unit, *("cracked" if each.cracked else "uncracked" for each in states), *["allowable"] * bool(shares)]
    count = "n − 1" if section.displacing else "n"
    return Table(
        "stresses",
        "Stresses",
        heads,
        rows,
        [f"n = {number(section.ratio)}; bars in concrete that counts are taken {count} times."] * bool(section.bars),
    )
