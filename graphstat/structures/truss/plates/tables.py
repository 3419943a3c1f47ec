"""The table of bar forces, and the steps of the construction in brief."""

from collections.abc import Iterator, Sequence

from graphstat.model.problem import Units
from graphstat.notation import amount, number, tidy
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.truss.analysis.captions import link_name, link_names, moment_centre
from graphstat.structures.truss.analysis.drawing import DrawnCase, TrussDrawing
from graphstat.structures.truss.construction.order import Balance, Section
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.members import Members, colour

_MOST_ROWS = 400
_MOST_STEPS = 9


def long_table(name: str, title: str, heads: Sequence[str], rows: Sequence[Row], notes: Sequence[str] = ()) -> Table:
    more = [f"The first {_MOST_ROWS} of {len(rows):,} are listed; graphstat check gives all."] * (
        len(rows) > _MOST_ROWS
    )
    return Table(name, title, heads, rows[:_MOST_ROWS], [*notes, *more])


def figure(value: float) -> str:
    return "+" * (value > 0) + number(value, zeros=True)


def bar_table(members: Members, units: Units) -> Table:
    bars, notation = members.frame.truss.bars, members.notation
    forces = members.forces[: len(bars)]
    extremes = {number(value) for value in (max(forces), min(forces)) if value}
    rows = []
    for k, (bar, force) in enumerate(zip(bars, forces, strict=True)):
        sense = "tie" if force > 0 else "strut" if force < 0 else ""
        cells = [bar.name, *([notation.name(k)] if notation else []), number(bar.length, zeros=True), figure(force)]
        rows.append(Row([*cells, sense], Font(SMALL.size, colour(force), bold=number(force) in extremes)))
    heads = ["bar", *["spaces"] * bool(notation), f"length\n{units.length}", f"force\n{units.force}", ""]
    return long_table(
        "bars", "Measured forces", heads, rows, ["The greatest of each sign are in bold."] * bool(extremes)
    )


def mark_table(given: Truss, drawn: Truss) -> list[Table]:
    rows = [Row([a.name, b.name]) for a, b in zip(given.joints, drawn.joints, strict=True) if a.name != b.name]
    return [long_table("marks", "Joints with long names", ["joint", "marked"], rows)] * bool(rows)


def substitution_notes(drawing: TrussDrawing, drawn: DrawnCase, members: Members) -> list[str]:
    if (found := drawn.substitution) is None:
        return []
    truss, removed = drawing.truss, drawing.order.removed
    if len(removed) > 1:
        return [f"Substitute bars S, which must end with no force, give {link_names(truss, removed[:6])}."]
    under_loads, under_unit = tidy(found.under_loads[0].size.value, members.scale), found.under_units[0][0].value
    x = amount(members.forces[removed[0]], members.unit)
    return [
        f"With {link_name(truss, removed[0])} removed, the substitute bar S takes {number(under_loads)} from the loads"
        f" and {number(under_unit)} from X = 1. It must take nothing, so X = {x}."
    ]


def steps(drawing: TrussDrawing, drawn: DrawnCase, members: Members) -> list[str]:
    truss, notation, said = drawing.truss, members.notation, []
    if notation:
        crossed = len(notation.spaces.points) > len(truss.joints)
        said.append(
            "Letter the spaces between the outer forces clockwise, and number those inside (Bow's notation)."
            + " Bars that cross are taken as pinned there, so each appears twice in the force diagram." * crossed
        )
    if drawing.redundants:
        said.append(f"Find {link_names(truss, drawing.redundants[:6])} from the unit diagrams, on a later sheet.")
    if drawing.order.removed:
        removed = link_names(truss, drawing.order.removed[:6])
        said.append(f"Joints and sections do not suffice: find {removed} by a substitute bar.")
    if len(stages := list(_stages(drawing, bool(notation)))) > _MOST_STEPS:
        stages[_MOST_STEPS - 1 :] = ["Go on in the same way, by joints and by sections."]
    if not notation:
        return [*said, *stages, "An arrow that points away from the joint along its bar shows tension."]
    failed = any(tidy(gap.size.value, 10 * members.scale) for gap in drawn.diagram.gaps)
    last = "Read clockwise round a joint, each line gives the force on it: away from the joint is tension."
    closes = ["The last line joins two points already found, and is parallel to its bar: the figure closes."]
    return [*said, *stages, *closes * bool(drawn.diagram.gaps and not failed), last]


def _stages(drawing: TrussDrawing, reciprocal: bool) -> Iterator[str]:
    truss, run, begun = drawing.truss, list[str](), False
    for stage in [*drawing.order.stages, None]:
        if isinstance(stage, Balance) and len(stage.joints) == 1:
            run.append(truss.joints[stage.joints[0]].name)
            continue
        if run:
            names = ", ".join(run if len(run) <= 18 else [*run[:6], "…", run[-1]])
            how = "lay off the known forces, and close the polygon with parallels to the unknown ones"
            if reciprocal:
                how = "parallels to the two unknown bars, through the points of known spaces, meet at a new point"
            if reciprocal and not begun:
                yield "Lay off the known outer forces in clockwise order, from letter to letter."
            yield f"Go on with {names}." if begun else f"Take the joints {names}. At each, {how}."
            run, begun = [], True
        if isinstance(stage, Section):
            cut, centre = link_names(truss, [stage.link, *stage.others]), moment_centre(truss, stage.others)
            yield f"Every joint left has three unknowns. Cut {cut}; moments about {centre} give the first."
        elif isinstance(stage, Balance):
            yield f"The force polygon of the same part gives {link_names(truss, stage.unknown)}."
        elif stage:
            yield "Draw the loads' funicular from the pin. The ray parallel to its closing line parts the reactions."
