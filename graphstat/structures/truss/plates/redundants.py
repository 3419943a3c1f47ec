"""The sheet for a redundant truss: the cut truss under its loads and under each unit force, and their sum."""

from functools import partial

from graphstat.model.problem import Problem
from graphstat.notation import amount, lowered, number, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.captions import link_name
from graphstat.structures.truss.analysis.drawing import TrussDrawing
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.plates.layouts import pitch_in
from graphstat.structures.truss.plates.members import FORCE, KEY, REACTION, Members, extent, verbatim
from graphstat.structures.truss.plates.reciprocal import draw_reciprocal, reciprocal_extent
from graphstat.structures.truss.plates.tables import figure, long_table

_MOST_DRAWN, _MOST_WRITTEN = 5, 4


def redundant_draft(
    problem: Problem, drawing: TrussDrawing, superposed: Superposed, final: Members, subject: str
) -> Draft:
    assert drawing.units is not None
    rulers, cut = Rulers(problem.units), drawing.redundants
    primary = Members(superposed.primary, problem.units.force, "cut", cut)
    units = [Members(each, "", f"unit{k}", cut) for k, each in enumerate(drawing.units.diagrams[:_MOST_DRAWN], start=1)]
    height, box = 150 / min(len(units) + 1, 3), extent(drawing.frame)
    # A long truss needs the whole width of the sheet for its lettering.
    long = box.width > 4 * box.height and pitch_in((140, height), drawing.truss, box) < 22 and len(units) < 3
    lengths = rulers.length((240, 40) if long else (130, 0.8 * height), named=problem.sheet.scale)
    rows = [
        _row(
            primary,
            "Cut truss under the loads",
            "N₀",
            lengths,
            rulers.force((100, height), named=problem.sheet.force_scale),
        )
    ]
    unit_ruler = rulers.value("", (80, 0.8 * height), 1.3)
    for k, (members, link) in enumerate(zip(units, cut, strict=False), start=1):
        title = f"Unit force X{lowered(k)} for {verbatim(drawing.truss.links[link].name)}"
        rows.append(_row(members, title, f"n{lowered(k)}", lengths, unit_ruler))
    if long:
        rows = [row for row in [*(row[:1] for row in rows), [cell for row in rows for cell in row[1:]]] if row]
    steps = [
        "Cut the redundants, so that statics can solve what is left, and draw its forces N₀.",
        "Put a unit force in the place of each redundant, and draw its forces n.",
        "By virtual work, the cut of n opens by Σ N₀ n L/EA, and a unit diagram n′ adds Σ n′ n L/EA.",
        "Take so many times each unit diagram, X, that every cut closes: N = N₀ + Σ X n.",
    ]
    tables = [_equations(drawing, drawing.units, superposed, final), _sum(primary, units, final), method(steps)]
    return Draft(Plate(subject, rows, tables, [*KEY, ("load", FORCE), ("reaction", REACTION)]), [])


def _row(members: Members, title: str, symbol: str, lengths: Ruler, forces: Ruler) -> Row:
    row = [[Figure(f"{members.tag}-truss", title, members.draw, extent(members.frame), lengths)]]
    if isinstance(diagram := members.diagram, Cremona) and members.scale:
        draw = partial(draw_reciprocal, members, diagram)
        row.append(
            [
                Figure(
                    f"{members.tag}-forces", f"Diagram of {verbatim(symbol)}", draw, reciprocal_extent(diagram), forces
                )
            ]
        )
    return row


def _equations(drawing: TrussDrawing, units: UnitDiagrams, superposed: Superposed, final: Members) -> Table:
    """The terms are written times one EA, so that they are of a handy size."""
    stiffnesses = drawing.truss.stiffnesses or [1.0]
    times, notes = max(stiffnesses), []
    for i, (terms, gap) in enumerate(zip(units.terms, superposed.gaps, strict=True)):
        size = terms[i].value * times
        parts = [(tidy(term.value * times, size), f" X{lowered(j)}") for j, term in enumerate(terms, start=1)]
        parts.append((tidy(gap.value * times, size * final.scale), ""))
        text = " ".join(f"{'−' if value < 0 else '+'} {number(abs(value))}{name}" for value, name in parts if value)
        notes.append(f"{text.removeprefix('+ ')} = 0")
    which = "EA" if len(set(stiffnesses)) == 1 else f"EA = {amount(times, final.unit)}"
    notes = [f"The gap at each cut, times {which}, must vanish:", *notes] if len(notes) <= _MOST_DRAWN + 1 else []
    notes += [f"The first {_MOST_DRAWN} unit diagrams are drawn."] * (len(units.terms) > _MOST_DRAWN)
    rows = [
        TableRow(
            [f"X{lowered(k)}, {link_name(drawing.truss, link)}", figure(final.forces[link])],
            Font(SMALL.size, bold=True),
        )
        for k, link in enumerate(drawing.redundants, start=1)
    ]
    return Table("redundants", "Redundants", ["", final.unit], rows, notes)


def _sum(primary: Members, units: list[Members], final: Members) -> Table:
    truss = final.frame.truss
    shown = units if truss.redundancy <= _MOST_WRITTEN else []
    heads = ["bar", f"N₀\n{final.unit}", *(f"n{lowered(k + 1)}" for k in range(len(shown))), f"N\n{final.unit}"]
    rows = [
        TableRow([bar.name, *(figure(each.forces[k]) for each in (primary, *shown, final))])
        for k, bar in enumerate(truss.bars)
    ]
    return long_table("superposition", "Superposition", heads, rows)
