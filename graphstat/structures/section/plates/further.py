"""The sheets of a file's further sections: a row for each, with its neutral axis and its stresses."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from graphstat.claims import given, result
from graphstat.model.problem import Problem, Units
from graphstat.notation import parted
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.rulers import Rulers
from graphstat.sheet import figures
from graphstat.sheet.figures import Plate, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import OCHRE, TINTS
from graphstat.sheet.tables import Row, Table
from graphstat.structures.section.analysis import FurtherSection
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.funiculars import polygon_figure, polygon_ruler
from graphstat.structures.section.plates.given import dimension_section
from graphstat.structures.section.plates.stresses import OVERSTRESSED, stresses_figure, weighed_strings

_TO_A_SHEET = 3
_KEY = [("funicular", WEIGHT), *stress_blocks.KEY]
_METHOD = (
    "Where a section cracks, each area that counts is weighed by the moment of the load about it. "
    "The end strings of their funicular meet on the neutral axis."
)

Sections = Mapping[str, FurtherSection]


class _SharedRulers(NamedTuple):
    """The scales that all the sections on a sheet have in common."""

    lengths: Ruler
    stresses: Ruler
    areas: Ruler


def further_drafts(sections: Sections, problem: Problem) -> Iterator[Draft]:
    """As few sheets as will hold them, and as evenly filled."""
    names = list(sections)
    sheets = math.ceil(len(names) / _TO_A_SHEET)
    for k in range(sheets):
        first, end = (math.ceil(edge * len(names) / sheets) for edge in (k, k + 1))
        yield _draft({name: sections[name] for name in names[first:end]}, problem)


def _draft(sections: Sections, problem: Problem) -> Draft:
    """The sections of one sheet share their scales, so that they can be compared at a glance."""
    units = problem.units
    rulers = Rulers(units)
    unit, _ = units.stress
    shared = _SharedRulers(
        lengths=rulers.length((150, 200 / len(sections)), most=1.2, named=problem.sheet.scale),
        stresses=rulers.value(unit, (1, 32), most=1.0),
        areas=polygon_ruler(rulers, "²"),
    )
    rows = [_row(name, each, shared, units) for name, each in sections.items()]
    tables = [_table(sections, units)]
    if any(len(row) > 1 for row in rows):
        tables.append(Table("method", "The construction", notes=[_METHOD], optional=True))
    plate = Plate(f"Stresses: {', '.join(sections)}", rows, tables, _KEY)
    return Draft(plate, [f"section.at.{name}" for name in sections])


def _row(name: str, further: FurtherSection, rulers: _SharedRulers, units: Units) -> figures.Row:
    state = further.state
    strings = weighed_strings(state, tag=f"weighed-{name}")
    stresses = stresses_figure([state], strings, rulers.lengths, rulers.stresses, units, source=further.source)

    def draw(pen: Pen) -> None:
        stresses.draw(pen)
        dimension_section(pen, state.section, units.length)

    notes = [*stresses.notes, *_bar_notes(further, units)]
    figure = replace(stresses, name=f"stresses-{name}", title=further.title, draw=draw, notes=notes)
    if strings is None:
        return [[figure]]
    return [[figure], [polygon_figure(strings, "Its weighed areas", "O", rulers.areas)]]


def _bar_notes(further: FurtherSection, units: Units) -> list[str]:
    section = further.state.section
    if not 0 < len(section.bars) <= 4:
        return []
    bars = parted(
        f"{given(bar.area, f'{units.length}²')} at {given(section.top - bar.y, units.length)}" for bar in section.bars
    )
    return [f"Bars, from the top: {bars}. n = {given(section.ratio)}."]


def _table(sections: Sections, units: Units) -> Table:
    """The greatest compression, and the greatest tension in the bars or, with none, in the body."""
    unit, size = units.stress
    rows = []
    for name, further in sections.items():
        state = further.state
        tension = max(*state.steel, 0.0) if state.steel else state.tension
        cells = [name, *(result(stress, size=size, zeros=True) for stress in (state.concrete, tension))]
        rows.append(Row(cells, OVERSTRESSED, "!", tint=TINTS[OCHRE]) if state.overstresses() else Row(cells))
    notes = ["The tension is that of the bars, where there are any."]
    if any(row.mark for row in rows):
        notes.append("! Over an allowable stress.")
    return Table("further-stresses", "Greatest stresses", [unit, "compression", "tension"], rows, notes)
