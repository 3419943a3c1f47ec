"""The tables of a truss: its bar forces, its springs, and the marks of joints with long names."""

from collections.abc import Sequence

from graphstat.claims import given
from graphstat.model.problem import Units
from graphstat.notation import marked
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.inks import colour, signed
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_ROWS = 400


def long_table(name: str, title: str, heads: Sequence[str], rows: Sequence[Row], notes: Sequence[str] = ()) -> Table:
    """A table that is cut short if it would not fit, and then says so."""
    notes = list(notes)
    if len(rows) > _MOST_ROWS:
        count = marked(f"{len(rows):,}")
        notes.append(f"The first {_MOST_ROWS} of {count} are listed; graphstat check gives all.")
    return Table(name, title, heads, rows[:_MOST_ROWS], notes)


def bar_table(solved: SolvedTruss, units: Units) -> Table:
    notation = solved.notation
    forces = solved.bar_forces
    extremes = {signed(force) for force in (max(forces), min(forces)) if force}
    heads = ["bar", "spaces"] if notation else ["bar"]
    heads += [f"length\n{units.length}", f"force\n{units.force}", ""]
    rows = []
    for k, (bar, force) in enumerate(zip(solved.truss.bars, forces, strict=True)):
        cells = [bar.name, notation.name(k)] if notation else [bar.name]
        cells += [given(bar.length, zeros=True), signed(force, zeros=True), tie_or_strut(force)]
        rows.append(Row(cells, Font(SMALL.size, colour(force), bold=signed(force) in extremes)))
    notes = ["The greatest of each sign are in bold."] if extremes else []
    return long_table("bars", "Measured forces", heads, rows, notes)


def tie_or_strut(force: float) -> str:
    if not force:
        return ""
    return "tie" if force > 0 else "strut"


def spring_tables(truss: Truss, units: Units) -> list[Table]:
    """The stiffness of each spring, if there are any."""
    if not truss.springs:
        return []
    rows = [Row([truss.links[link].name, given(stiffness)]) for link, stiffness in truss.springs.items()]
    return [Table("springs", "Springs", ["at", f"k, {units.force}/{units.length}"], rows, given=True)]


def mark_tables(typed: Truss, shown: Truss) -> list[Table]:
    """The key to the joints that are marked on the sheets, if there are any."""
    pairs = zip(typed.joints, shown.joints, strict=True)
    rows = [Row([joint.name, mark.name]) for joint, mark in pairs if joint.name != mark.name]
    if not rows:
        return []
    return [long_table("marks", "Joints with long names", ["joint", "marked"], rows)]
