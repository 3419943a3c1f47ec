"""The sheets of a bridge's details: all the views together, and then each part with its construction."""

from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.tables import Table
from graphstat.structures.details.analysis import DetailsDrawing
from graphstat.structures.details.plates.connection import ConnectionViews, connection_draft
from graphstat.structures.details.plates.hinge import HingeViews
from graphstat.structures.details.plates.pin import PinView, plane_draft
from graphstat.structures.details.plates.resultants import resultants_draft
from graphstat.structures.details.plates.rollers import shoe_draft
from graphstat.structures.details.plates.shoe import ShoeViews
from graphstat.structures.details.plates.splice import SpliceViews, splice_draft
from graphstat.structures.details.plates.tables import PARTS, assumed_tables
from graphstat.structures.details.plates.throat import hinge_drafts, hinge_notes
from graphstat.structures.details.plates.views import VIEW_KEY


def details_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, DetailsDrawing)
    problem = solution.problem
    drafts = []
    parts = [drawing.shoe, drawing.connection, drawing.splice, drawing.hinge]
    if sum(part is not None for part in parts) > 1:
        drafts.append(Draft(_all_together(problem, drawing), []))
        # The scale that the file names is that of this sheet. On its own sheet, a part is drawn as large as fits.
        problem = replace(problem, sheet=replace(problem.sheet, scale=None))

    if drawing.pin:
        drafts += [plane_draft(problem, plane) for plane in drawing.pin.planes.values()]
        drafts.append(resultants_draft(problem, drawing.pin))
    if drawing.shoe:
        drafts.append(shoe_draft(problem, drawing.shoe))
    if drawing.connection:
        drafts.append(connection_draft(problem, drawing.connection))
    if drawing.splice:
        drafts.append(splice_draft(problem, drawing.splice))
    if drawing.hinge:
        drafts += hinge_drafts(problem, drawing.hinge)
    return drafts, []


def _all_together(problem: Problem, drawing: DetailsDrawing) -> Plate:
    """A working drawing: every view at one scale, with no construction."""
    ruler = Rulers(problem.units).length((110, 100), named=problem.sheet.scale)
    letters = iter("ABC")
    # Each row begins with a view that reaches little to the left of its origin, since those origins stand in line.
    rows: list[list[list[Figure]]] = []
    if drawing.connection:
        connection = ConnectionViews(problem, drawing.connection, ruler, letter=next(letters))
        rows.append([[connection.elevation()], [connection.section()]])
    if drawing.splice:
        splice = SpliceViews(problem, drawing.splice.splice, ruler)
        if drawing.connection:
            rows[0].append([splice.plan(), splice.edge()])
        else:
            rows.append([[splice.plan()], [splice.edge()]])
    if drawing.shoe:
        shoe = ShoeViews(problem, drawing.shoe, ruler, letter=next(letters))
        pin = PinView(problem, drawing.shoe.pin, ruler)
        outside = [[shoe.elevation()], [shoe.end_view()]]
        cut = [[shoe.section()], [pin.section()]]
        if drawing.connection or (drawing.splice and drawing.hinge):
            rows.append([*outside, *cut])
        else:
            rows += [outside, cut]
    notes = ["Each part is drawn again on the sheet that finds its forces and stresses."]
    if drawing.hinge:
        hinge = HingeViews(problem, drawing.hinge.hinge, ruler, letter=next(letters))
        rows.append([[hinge.section()], [hinge.elevation()], [hinge.plan()]])
        notes += hinge_notes(drawing.hinge)
    named: list[Row] = [[[replace(view, name=f"details-{view.name}") for view in cell] for cell in row] for row in rows]
    about = Table("details", "These details", notes=notes, given=True)
    return Plate("Details", named, [about, *assumed_tables(problem, PARTS)], VIEW_KEY)
