"""The plates of the truss."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.notation import amount
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import CLOSING
from graphstat.plates.load_table import load_table
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import DASHED, OCHRE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.drawing import DrawnCase, TrussDrawing
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.model import JointLoad, Truss
from graphstat.structures.truss.plates.layouts import ForceLayout, side_by_side
from graphstat.structures.truss.plates.lengths import in_lengths, length_drafts
from graphstat.structures.truss.plates.members import FORCE, KEY, REACTION, Members, ends, extent
from graphstat.structures.truss.plates.movements import Movements
from graphstat.structures.truss.plates.reactions import FUNICULAR, ClosingLine, FreeBody
from graphstat.structures.truss.plates.reciprocal import draw_reciprocal, joint_figures, reciprocal_extent
from graphstat.structures.truss.plates.redundants import redundant_draft
from graphstat.structures.truss.plates.tables import bar_table, mark_table, steps, substitution_notes

_SUBSTITUTE = Style(OCHRE, 0.45, DASHED)
_MOST_POLYGONS, _ABREAST = 48, 4


def truss_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    drawing = solution.drawing
    assert isinstance(drawing, TrussDrawing)
    shown = with_sheets(drawing.cases)
    drafts = [draft for drawn in shown for draft in _drafts(solution.problem, drawing, drawn, len(shown) > 1)]
    crowded = len(drawing.truss.joints) > _MOST_POLYGONS and not all(isinstance(d.diagram, Cremona) for d in shown)
    return drafts, [f"Only the first {_MOST_POLYGONS} joints have their polygons drawn."] * crowded


def _drafts(problem: Problem, drawing: TrussDrawing, drawn: DrawnCase, several: bool) -> Iterator[Draft]:
    case, members = drawn.case, Members(drawn.diagram, problem.units.force)
    which = f", {case.title or case.words}" * several
    subject = "Maxwell-Cremona diagram" if members.notation else "Method of joints"
    subject, lengths = subject + which if several else case.title or subject, in_lengths(members)
    yield Draft(_force_plate(problem, drawing, drawn, members, subject, whole=not lengths), [f"cases.{case.name}"])
    if lengths:
        yield from length_drafts(lengths, Rulers(problem.units), f"The truss in lengths{which}")
    if drawn.superposed and members.scale:
        yield redundant_draft(problem, drawing, drawn.superposed, members, f"Redundants by unit diagrams{which}")
    if drawn.williot and any(members.forces[: len(drawing.truss.bars)]):
        yield Movements(problem, drawn, members, drawn.williot).draft(f"Movements of the joints{which}")


def _force_plate(
    problem: Problem, drawing: TrussDrawing, drawn: DrawnCase, members: Members, subject: str, *, whole: bool
) -> Plate:
    rulers, wishes, diagram, box = Rulers(problem.units), problem.sheet, drawn.diagram, extent(drawing.frame)
    layout = ForceLayout(box, reciprocal_extent(diagram) if isinstance(diagram, Cremona) else box)
    notes = [f"Forces in {problem.units.force}.", *substitution_notes(drawing, drawn, members)]
    notes += ["It is lettered on a later sheet."] * (not whole)
    if drawn.reason:
        notes.append(f"No reciprocal figure exists, because {drawn.reason}. Each joint has its own polygon instead.")
    truss = Figure(
        "space-diagram",
        "Truss, in Bow's notation" if members.notation and whole else "Truss",
        partial(_draw_truss, problem, drawing, drawn, members if whole else replace(members, lettered=False)),
        box,
        rulers.length(layout.truss_room, named=wishes.scale),
        notes=notes,
    )
    held = []
    if diagram.held:
        held = ClosingLine(members, diagram.held).figures(rulers.length((66, 42), 1.5), rulers.force((42, 38), 1.5))
    cuts = [
        FreeBody(members, each, problem.units).figure(rulers.length((56, 42), 1.5)) for each in diagram.sections[:1]
    ]
    rows: list[Row] = [[[truss]]]
    if members.scale and isinstance(diagram, Cremona):
        forces = rulers.force(layout.diagram_room, named=wishes.force_scale)
        draw = partial(draw_reciprocal, members, diagram)
        figure = Figure("force-diagram", "Maxwell-Cremona diagram", draw, reciprocal_extent(diagram), forces)
        rows = layout.rows(truss, figure, held, cuts)
    elif members.scale:
        polygons = list(joint_figures(members, rulers.force((40, 34), 1.8, wishes.force_scale)))[:_MOST_POLYGONS]
        figures = [*cuts, *polygons] if layout.tall else [*held, *cuts, *polygons]
        rows = [side_by_side([truss, *held])] if layout.tall else rows
        rows += [side_by_side(figures[k : k + _ABREAST]) for k in range(0, len(figures), _ABREAST)]
    assert isinstance(problem.structure, Truss)
    tables = [*mark_table(problem.structure, drawing.truss), bar_table(members, problem.units)]
    tables += [*_load_tables(problem, drawn), method(steps(drawing, drawn, members))]
    key = [*KEY, ("load", FORCE), ("reaction", REACTION)]
    key += [("string, ray", FUNICULAR.string), ("closing line", CLOSING)] * bool(held)
    key += [("substitute bar", _SUBSTITUTE)] * bool(drawn.substitution)
    bolder = 1.12 if members.notation and len(drawing.truss.bars) <= 22 else 1.0
    return Plate(subject, [row for row in rows if row], tables, key, bolder)


def _load_tables(problem: Problem, drawn: DrawnCase) -> list[Table]:
    """The figure shows the loads well enough, unless they are many, named, or added together at a joint."""
    loads = [load for load in drawn.case.loads if isinstance(load, JointLoad)]
    if len(loads) == len(drawn.diagram.loads) <= 16 and not any(load.name for load in loads):
        return []
    joints = drawn.diagram.truss.joints
    names = [f"{load.name} at " * bool(load.name) + joints[load.joint].name for load in loads]
    return [load_table("Loads", loads, names, problem.units)]


def _draw_truss(problem: Problem, drawing: TrussDrawing, drawn: DrawnCase, members: Members, pen: Pen) -> None:
    frame, font = drawing.frame, Font(2.7, OCHRE, bold=True)
    members.draw(pen)
    if drawn.substitution:
        for gap in drawn.substitution.under_loads:
            joint = frame.joints[gap.joint]
            end = pen.step(joint, gap.way, 9.0)
            pen.line([joint, end], _SUBSTITUTE, "substitute")
            symbols.hatching(pen, end, gap.way, 0.0, 2.0, Style(OCHRE, 0.32))
            pen.label("S", end, gap.way, font, gap=2.0)
        for k in drawing.order.removed:
            at = between(*ends(frame, k), 0.15) if k < len(frame.lengths) else frame.lines[k].start
            pen.label("X", at, DOWN, font)
    left, right = (pick(frame.joints, key=lambda p: (p.x, sign * p.y)) for pick, sign in ((min, 1), (max, -1)))
    low, high = (pick(frame.joints, key=lambda p: (p.y, sign * p.x)) for pick, sign in ((min, 1), (max, -1)))
    if right.x > left.x:
        pen.dimension(left, right, amount(right.x - left.x, problem.units.length), "below")
    if high.y > low.y:
        pen.dimension(low, high, amount(high.y - low.y, problem.units.length), "left")
