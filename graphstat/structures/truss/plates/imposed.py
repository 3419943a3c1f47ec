"""What is imposed on a truss, as its sheets show it: warmed bars, bars that do not fit, and moved supports."""

import math
from collections.abc import Mapping

from graphstat.claims import given
from graphstat.model.problem import Units
from graphstat.notation import legible
from graphstat.plates.plane import between
from graphstat.sheet import symbols
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import GREEN, MEDIUM, TINTS, Font, Style
from graphstat.sheet.tables import Row, Table
from graphstat.structures.truss.construction.captions import link_name
from graphstat.structures.truss.construction.drawing import DrawnTrussCase
from graphstat.structures.truss.construction.stretches import free_stretch_sentences
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.cases import XY, ImposedStrains, imposed_in
from graphstat.structures.truss.plates.bar_lettering import BarLettering
from graphstat.structures.truss.plates.given import GivenTruss, extent
from graphstat.structures.truss.plates.inks import signed
from graphstat.structures.truss.plates.tables import long_table

_MOST_MARKED = 24  # bars; more are left to the table
IMPOSED_FONT = Font(2.2, GREEN)
SLEEVE = Style(GREEN, MEDIUM, fill=TINTS[GREEN])
_BESIDE_SUPPORT = 9.0  # mm


def _common_warming(truss: Truss, imposed: ImposedStrains) -> float:
    """The degrees by which every bar alike is warmed, or 0 if they differ."""
    degrees = set(imposed.temperatures.values())
    return degrees.pop() if len(degrees) == 1 and len(imposed.temperatures) == len(truss.bars) else 0.0


def _warming(degrees: float) -> str:
    if degrees < 0:
        return f"{given(-degrees)}° cooler"
    return f"{given(degrees)}° warmer"


def small_length(length: float, units: Units) -> str:
    name, size = units.fine
    return given(abs(length) / size, name)


def imposed_notes(truss: Truss, imposed: ImposedStrains) -> list[str]:
    """For a caption: what is not marked on the bars themselves."""
    if degrees := _common_warming(truss, imposed):
        return [f"Every bar is {_warming(degrees)}."]
    if len(imposed.bars) > _MOST_MARKED:
        return ["A table gives the bars that are warmed or do not fit."]
    return []


def words_by_bar(truss: Truss, imposed: ImposedStrains, units: Units) -> dict[int, str]:
    """What is marked on each bar. Nothing is, if they are too many."""
    temperatures = {} if _common_warming(truss, imposed) else imposed.temperatures
    marked = {}
    for bar in sorted({*temperatures, *imposed.lacks_of_fit}):
        words = []
        if bar in temperatures:
            words.append(_warming(temperatures[bar]))
        if excess := imposed.lacks_of_fit.get(bar):
            fault = "too long" if excess > 0 else "too short"
            words.append(f"{small_length(excess, units)} {fault}")
        marked[bar] = ", ".join(words)
    return marked if len(marked) <= _MOST_MARKED else {}


def draw_imposed(pen: Pen, view: GivenTruss, imposed: ImposedStrains, units: Units, shows: Shows = GIVEN) -> None:
    with pen.showing(shows):
        for bar, words in words_by_bar(view.truss, imposed, units).items():
            _mark_bar(pen, view, bar, words)
        draw_moved_supports(pen, view, imposed, units)


def _mark_bar(pen: Pen, view: GivenTruss, bar: int, words: str) -> None:
    """A sleeve on the bar, so that the words are not taken for those of a neighbour. An arrow would seem a load."""
    link = view.truss.bars[bar]
    along = (link.ux, link.uy)
    left = (-link.uy, link.ux)
    middle = between(*view.ends(bar), 0.78)
    corners = [
        pen.step(pen.step(middle, along, 1.6 * u), left, 1.1 * v) for u, v in ((1, 1), (-1, 1), (-1, -1), (1, -1))
    ]
    pen.shape(corners, SLEEVE, "imposed")
    pen.label(words, middle, BarLettering(view).side(bar, inward=False), IMPOSED_FONT, gap=2.0, role="imposed")


def beside_support(view: GivenTruss, joint: int) -> XY:
    """The way along the ground at a support that leads away from the middle of the truss."""
    middle_x, middle_y = extent(view.truss).middle
    x, y = view.truss.joints[joint].place
    ground_x, ground_y = view.grounds[joint]
    left_is_outward = (y - middle_y) * ground_x - (x - middle_x) * ground_y >= 0
    return (-ground_y, ground_x) if left_is_outward else (ground_y, -ground_x)


def draw_moved_supports(pen: Pen, view: GivenTruss, imposed: ImposedStrains, units: Units) -> None:
    for joint, movement in imposed.movements.items():
        aside = beside_support(view, joint)
        on_the_ground = pen.step(view.truss.joints[joint].place, view.grounds[joint], 5.0)
        beside = pen.step(on_the_ground, aside, _BESIDE_SUPPORT)
        symbols.moved_support(pen, beside, movement, small_length(math.hypot(*movement), units), aside)


def free_stretch_cells(drawn: DrawnTrussCase, units: Units) -> dict[int, str]:
    """By link, its free stretch as a table letters it. A lack of fit by itself is given, and not found."""
    _, size = units.fine
    greatest = max((abs(stretch.value) for stretch in drawn.free.values()), default=0.0)
    imposed = imposed_in(drawn.case)
    cells = {}
    for link, stretch in drawn.free.items():
        if link in imposed.lacks_of_fit and link not in imposed.temperatures:
            plus = "+" if stretch.value > 0 else ""
            cells[link] = plus + given(stretch.value / size, zeros=True)
        else:
            cells[link] = signed(legible(stretch.value, beside=greatest), size=size, zeros=True)
    return cells


def imposed_tables(drawn: DrawnTrussCase, units: Units) -> list[Table]:
    """What is imposed on each link, and the free stretch that it comes to. There is no table if nothing is."""
    imposed = imposed_in(drawn.case)
    if not imposed:
        return []
    truss = drawn.diagram.truss
    fine_unit, size = units.fine
    cells = free_stretch_cells(drawn, units)

    def column(values: Mapping[int, float], unit_size: float) -> list[str]:
        return [given(values[link] / unit_size) if link in values else "" for link in cells]

    columns = {"": [link_name(truss, link).removeprefix("the ") for link in cells]}
    notes = free_stretch_sentences(imposed)
    if imposed.temperatures:
        columns["ΔT\ndegrees"] = column(imposed.temperatures, 1.0)
        notes.append(f"α = {given(truss.expansion)} for each degree.")
    if imposed.lacks_of_fit:
        columns[f"too long\n{fine_unit}"] = column(imposed.lacks_of_fit, size)
    columns[f"e\n{fine_unit}"] = list(cells.values())
    rows = [Row(row) for row in zip(*columns.values(), strict=True)]
    return [long_table("free-stretches", "Free stretches", list(columns), rows, [" ".join(notes)])]
