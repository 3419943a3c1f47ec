"""The plates of the wind: its resultant and overturning, the bracing in plan, and the Cremona diagram of that."""

from collections.abc import Iterator
from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates.drafts import Draft
from graphstat.sheet.tables import Table
from graphstat.structures.truss import case_drafts
from graphstat.structures.wind.analysis import WindDrawing
from graphstat.structures.wind.analysis.wind_truss import TRUSS_TOPIC, WindTruss
from graphstat.structures.wind.model import WindBracing
from graphstat.structures.wind.plates.bracing import BracingPlate
from graphstat.structures.wind.plates.resultant import ResultantPlate


def wind_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and no warnings."""
    problem = solution.problem
    drawing = solution.drawing
    assert isinstance(drawing, WindDrawing)
    drafts = [ResultantPlate(problem, drawing).draft()]
    if drawing.bracing:
        drafts.append(BracingPlate(problem, drawing.bracing).draft())
        if drawing.bracing.truss:
            drafts += _truss_drafts(problem, drawing.bracing.truss, drawing.bracing.bracing)
    return drafts, []


def _truss_drafts(problem: Problem, truss: WindTruss, bracing: WindBracing) -> Iterator[Draft]:
    """The truss's own sheets. The scale of forces that the file may name is that of the first sheet, not of these."""
    drawing = truss.drawing
    as_truss = replace(problem, structure=drawing.truss, sheet=replace(problem.sheet, scale=None, force_scale=None))
    first, *others = case_drafts(as_truss, drawing, drawing.cases[0], several=False)
    tables = [table for table in first.plate.tables if table.name != "loads"]  # the sheet before has them
    if bracing.open_panels:
        tables.insert(0, _stand_ins(bracing))
    yield Draft(replace(first.plate, tables=tables), [TRUSS_TOPIC])
    yield from others


def _stand_ins(bracing: WindBracing) -> Table:
    struts = listed([f"W{k} to W{k + 1}" for k in bracing.open_panels])
    note = (
        f"There is no diagonal from {struts}. The one that is drawn stands for the portal, which must carry"
        " the shear of its panel by bending."
    )
    return Table("open-panels", "Open panels", notes=[note])
