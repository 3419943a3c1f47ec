"""The sheet for a redundant truss: the cut truss under its loads and under each unit force, and their sum."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from graphstat.claims import given, result
from graphstat.model.problem import Problem, Units
from graphstat.notation import legible, lowered
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import SMALL, Font
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.working import MOST_SHOWN
from graphstat.structures.truss.construction.captions import link_name
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.superposition import Superposed, UnitDiagrams
from graphstat.structures.truss.model.cases import imposed_in
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.imposed import draw_imposed, free_stretch_cells, imposed_notes
from graphstat.structures.truss.plates.inks import KEY, signed, verbatim
from graphstat.structures.truss.plates.layouts import pitch_in, side_by_side
from graphstat.structures.truss.plates.reciprocal import draw_reciprocal, reciprocal_extent
from graphstat.structures.truss.plates.solved import SolvedTruss
from graphstat.structures.truss.plates.tables import long_table

_MOST_DRAWN = 5
_MOST_TABLED = 4
_CUTTING = "Cut the redundants, so that statics can solve what is left, and draw its forces N₀."
_UNIT_FORCES = "Put a unit force in the place of each redundant, and draw the forces n that it causes."
_GAPS = (
    "By virtual work, the loads open each cut by Σ N₀ n L/EA, where n is the diagram of that cut."
    " Each unit force, whose diagram is n′, opens that cut by Σ n′ n L/EA."
)
_SPRINGS = "A spring counts in these sums as a bar, with 1/k in place of L/EA."
_FREE = "The cut truss takes the free stretches e with no force, but they open each cut by Σ n e."
_CLOSING = "Find the forces X in the redundants that close every cut. Then each bar has N = N₀ + Σ X n."


def redundant_draft(
    problem: Problem, drawing: TrussDrawing, drawn: DrawnTrussCase, final: SolvedTruss, subject: str
) -> Draft:
    superposed = drawn.superposed
    assert drawing.unit_diagrams is not None and superposed is not None
    cut = drawing.redundants
    primary = SolvedTruss(superposed.primary, problem.units.force, tag="cut", cut=cut)
    units = [
        SolvedTruss(diagram, unit="", tag=f"unit{k}", cut=cut)
        for k, diagram in enumerate(drawing.unit_diagrams.diagrams[:_MOST_DRAWN], start=1)
    ]
    steps = [_CUTTING, _UNIT_FORCES, _GAPS]
    if drawing.truss.springs:
        steps.append(_SPRINGS)
    if drawn.free:
        steps.append(_FREE)
    tables = [
        _redundant_table(drawing.unit_diagrams, superposed, final, primary),
        _sum_table(primary, units, final, free_stretch_cells(drawn, problem.units), problem.units),
        method([*steps, _CLOSING]),
    ]
    return Draft(Plate(subject, _rows(problem, primary, units, drawn), tables, KEY), [])


def _rows(problem: Problem, primary: SolvedTruss, units: list[SolvedTruss], drawn: DrawnTrussCase) -> list[Row]:
    truss = primary.truss
    box = extent(truss)
    height = 150 / min(len(units) + 1, 3)
    # A long truss needs the whole width of the sheet for its lettering.
    long = box.width > 4 * box.height and pitch_in((140, height), truss, box) < 22 and len(units) < 3
    rulers = Rulers(problem.units)
    lengths = rulers.length((240, 40) if long else (130, 0.8 * height), named=problem.sheet.scale)
    forces = rulers.force((100, 1.7 * height), named=problem.sheet.force_scale)
    unit_forces = rulers.value("", (80, 0.7 * height), 1.3)

    imposed = imposed_in(drawn.case)

    def draw_cut_truss(pen: Pen) -> None:
        primary.draw(pen)
        if drawn.free:
            # Here they stand for their free stretches, and so come with the step that finds those.
            draw_imposed(pen, primary.given, imposed, problem.units, shows=latest(*drawn.free.values()))

    title = "Cut truss under the loads" if primary.diagram.loads else "Cut truss, which yields with no force"
    cut_truss, *its_diagram = _figures(primary, title, "N₀", lengths, forces)
    pairs = [[replace(cut_truss, draw=draw_cut_truss, notes=imposed_notes(truss, imposed)), *its_diagram]]
    for k, (unit, link) in enumerate(zip(units, primary.cut, strict=False), start=1):
        title = f"Unit force X{lowered(k)} for {verbatim(truss.links[link].name)}"
        pairs.append(_figures(unit, title, f"n{lowered(k)}", lengths, unit_forces))
    if not long:
        return [side_by_side(pair) for pair in pairs]
    rows: list[Row] = [[[truss_figure]] for truss_figure, *_ in pairs]
    if diagrams := [figure for _, *beside in pairs for figure in beside]:
        rows.append(side_by_side(diagrams))
    return rows


def _figures(solved: SolvedTruss, title: str, symbol: str, lengths: Ruler, forces: Ruler) -> list[Figure]:
    """The truss, and its reciprocal figure if it has one."""
    figures = [Figure(f"{solved.tag}-truss", title, solved.draw, extent(solved.truss), lengths)]
    diagram = solved.diagram
    if isinstance(diagram, Cremona) and solved.scale:
        draw = partial(draw_reciprocal, solved, diagram)
        title = f"Diagram of {verbatim(symbol)}"
        figures.append(Figure(f"{solved.tag}-forces", title, draw, reciprocal_extent(diagram), forces))
    return figures


def _redundant_table(units: UnitDiagrams, superposed: Superposed, final: SolvedTruss, primary: SolvedTruss) -> Table:
    count = len(primary.cut)
    notes = _equations(units, superposed, final) if count <= MOST_SHOWN else []
    if count > _MOST_DRAWN:
        notes.append(f"The first {_MOST_DRAWN} unit diagrams are drawn.")
    rows = []
    for k, link in enumerate(primary.cut, start=1):
        name = f"X{lowered(k)}, {link_name(final.truss, link)}"
        rows.append(TableRow([name, signed(final.forces[link], zeros=True)], Font(SMALL.size, bold=True)))
    return Table("redundants", "Redundants", ["", final.unit], rows, notes)


def _equations(units: UnitDiagrams, superposed: Superposed, final: SolvedTruss) -> list[str]:
    """The terms are written times one EA, so that they are of a handy size."""
    stiffnesses = final.truss.stiffnesses or [1.0]
    stiffest = max(stiffnesses)
    if len(set(stiffnesses)) == 1:
        lines = ["The gap at each cut, times EA, must vanish:"]
    else:
        lines = [f"The gap at each cut, times EA = {given(stiffest, final.unit)}, must vanish:"]
    for cut, (terms, gap) in enumerate(zip(units.terms, superposed.gaps, strict=True)):
        size = terms[cut].value
        factors = [legible(term.value, beside=size) for term in terms]
        written = [_term(factor, stiffest, f" X{lowered(k)}") for k, factor in enumerate(factors, start=1)]
        written.append(_term(legible(gap.value, beside=size * final.scale), stiffest, ""))
        left_side = " ".join(term for term in written if term).removeprefix("+ ")
        lines.append(f"{left_side} = 0")
    return lines


def _term(factor: float, stiffness: float, unknown: str) -> str:
    """A term of a sum, such as "− 2.5 X₁". One that is nil is left out."""
    if not factor:
        return ""
    sign = "−" if factor < 0 else "+"
    return f"{sign} {result(factor, size=1 / stiffness, signed=False)}{unknown}"


def _sum_table(
    primary: SolvedTruss, unit_diagrams: list[SolvedTruss], final: SolvedTruss, free: Mapping[int, str], units: Units
) -> Table:
    """Every link that counts in the sums. `free` has the lettered free stretch of some."""
    truss = final.truss
    links = [k for k in range(len(truss.links)) if truss.is_bar(k) or k in free or k in truss.springs]

    def forces(solved: SolvedTruss) -> list[str]:
        return [signed(solved.forces[k], zeros=True) for k in links]

    columns = {"bar": [truss.links[k].name for k in links]}
    if primary.diagram.loads:
        columns[f"N₀\n{final.unit}"] = forces(primary)
    if free:
        fine_unit, _ = units.fine
        columns[f"e\n{fine_unit}"] = [free.get(k, "") for k in links]
    if truss.redundancy <= _MOST_TABLED:
        columns |= {f"n{lowered(k)}": forces(unit) for k, unit in enumerate(unit_diagrams, start=1)}
    columns[f"N\n{final.unit}"] = forces(final)
    rows = [TableRow(cells) for cells in zip(*columns.values(), strict=True)]
    notes = ["The rows after the bars are reactions."] if len(links) > len(truss.bars) else []
    return long_table("superposition", "Superposition", list(columns), rows, notes)
