"""The sheets of a bridge's details: all the views together, and then each part with its construction."""

from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.tables import Table
from graphstat.structures.details.analysis import DetailsDrawing
from graphstat.structures.details.model import Details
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
    problem = solution.problem
    assert isinstance(drawing, DetailsDrawing) and isinstance(problem.structure, Details)
    drafts = []
    if problem.structure.has_working_drawing:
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
    """A working drawing: every view but that of the pin at one scale, with no construction."""
    rows = []
    for views in _rows_of_views(problem, drawing):
        rows.append([[_renamed(view) for view in cell] for cell in views])

    notes = ["Each part is drawn again on the sheet that finds its forces and stresses."]
    if drawing.hinge:
        notes += hinge_notes(drawing.hinge)
    about = Table("details", "These details", notes=notes, given=True)
    return Plate("Details", rows, [about, *assumed_tables(problem, PARTS)], VIEW_KEY)


def _renamed(view: Figure) -> Figure:
    return replace(view, name=f"details-{view.name}")


def _rows_of_views(problem: Problem, drawing: DetailsDrawing) -> list[list[list[Figure]]]:
    shared = Rulers(problem.units).length((110, 100), named=problem.sheet.scale)

    def ruler() -> Ruler:
        """Rows with one ruler stand with their origins in line, which wastes room. A named scale frees them."""
        return replace(shared) if shared.named else shared

    letters = iter("ABC")
    rows = []
    if drawing.connection:
        connection = ConnectionViews(problem, drawing.connection, ruler(), letter=next(letters))
        rows.append([[connection.elevation()], [connection.section()]])
    if drawing.splice:
        splice = SpliceViews(problem, drawing.splice.splice, ruler())
        if drawing.connection:
            rows[0].append([splice.plan(), splice.edge()])
        else:
            rows.append([[splice.plan()], [splice.edge()]])
    if drawing.shoe:
        shoe = ShoeViews(problem, drawing.shoe, ruler(), letter=next(letters))
        enlarged = Rulers(problem.units).length((55, 30), most=1.0)
        pin = PinView(problem, drawing.shoe.pin, enlarged)
        outside = [[shoe.elevation()], [shoe.end_view()]]
        in_section = [[shoe.section()], [pin.section()]]
        if drawing.connection or (drawing.splice and drawing.hinge):
            rows.append([*outside, *in_section])
        else:
            rows += [outside, in_section]
    if drawing.hinge:
        hinge = HingeViews(problem, drawing.hinge.hinge, ruler(), letter=next(letters))
        rows.append([[hinge.section()], [hinge.elevation()], [hinge.plan()]])
    return rows
