"""The tables of what a redundant frame's equations give: the redundants, and the moments with them added."""

from collections.abc import Iterator, Mapping, Sequence

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.notation import legible, lowered
from graphstat.sheet.shows import latest
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.construction import FrameSuperposition
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import link_words
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import END, START
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.working.equations import WRITTEN_OUT, WorkedTable, a_term

_MOST_ENDS = 26


def solution_table(
    plate: CasePlate, form: FrameForm, name: str, symbols: Mapping[int, str], sizes: Mapping[int, Measure]
) -> Table:
    """The unknowns of some equations. Their `symbols` and `sizes` go by link."""
    units = plate.problem.units
    rows = []
    for link, symbol in symbols.items():
        is_a_force = form.lines[link] is not None
        size = result(sizes[link], beside=plate.found.force_scale if is_a_force else plate.found.moment_scale)
        words = link_words(form, link).removeprefix("the ")
        rows.append(Row([f"{symbol}: {words}", size, units.force if is_a_force else units.moment]))
    notes = ["A minus sign means that it acts against its arrow."]
    return WorkedTable(name, "The solution", ["", "", ""], rows, notes, last=latest(*sizes.values()))


def unit_terms(count: int) -> list[str]:
    """What is added to the diagram of the loads."""
    return [f"X{lowered(k)}m{lowered(k)}" for k in range(1, count + 1)] if count <= WRITTEN_OUT else ["ΣXm"]


def superposition_table(
    plate: CasePlate, superposition: FrameSuperposition, units: Sequence[UnitDiagram]
) -> Table | None:
    """The moments at the ends of the members, if any has one."""
    rows = list(_rows(plate, superposition, units))
    if not rows:
        return None
    notes = [f"In {plate.problem.units.moment}."]
    if len(rows) > _MOST_ENDS:
        notes.append(f"Only the first {_MOST_ENDS} of {len(rows)} ends are shown.")
    heads = ["", "M₀", *unit_terms(len(units)), "M"]
    last = latest(*(end for ends in superposition.moments.values() for end in ends))
    return WorkedTable("superposition", "Superposition", heads, rows[:_MOST_ENDS], notes, last=last)


def _rows(plate: CasePlate, superposition: FrameSuperposition, units: Sequence[UnitDiagram]) -> Iterator[Row]:
    frame = plate.frame
    scale = plate.found.moment_scale
    for k, ends in superposition.moments.items():
        member = frame.members[k]
        for side in (START, END):
            added = [superposition.redundants[unit.link].value * _moment(unit.state, k, side) for unit in units]
            terms = [_moment(superposition.primary, k, side), *(added if len(units) <= WRITTEN_OUT else [sum(added)])]
            terms = [legible(each, beside=scale) for each in terms]
            if any(terms):
                place = f"{member.name} at {frame.joints[member.joints[side]].name}"
                yield Row([place, *map(a_term, terms), result(ends[side], beside=scale)])


def _moment(state: FrameState, member: int, side: int) -> float:
    return state.lines[member].ends[side].M.value if member in state.lines else 0.0
