"""The sheet of a wall, abutment or pier: its line of pressure, force polygon and base pressure."""

from graphstat import claims
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Way
from graphstat.sheet.tables import Table
from graphstat.structures.wall.analysis import WallDrawing
from graphstat.structures.wall.construction.stability import DrawnWall
from graphstat.structures.wall.plates.outline import KEY, WallFigures
from graphstat.structures.wall.plates.polygon import polygon_figure
from graphstat.structures.wall.plates.poncelet import RUPTURE, poncelet_figure
from graphstat.structures.wall.plates.tables import force_table, joint_table


def wall_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, WallDrawing)
    cases = with_sheets(drawing.cases)
    problem = solution.problem
    along = [drawn for drawn in cases if drawn is cases[0] or not _acts_only_across(drawing, drawn)]
    drafts = [_draft(problem, drawing, drawn, first=drawn is cases[0]) for drawn in along]
    if drawing.across or drawing.piles or drawing.volumes or drawing.bars:
        from graphstat.structures.wall.plates.pier import pier_drafts

        drafts += pier_drafts(problem, drawing, [drawn.case.name for drawn in cases])
    if drawing.stem:
        from graphstat.structures.wall.plates.stem import stem_drafts

        drafts += stem_drafts(problem, drawing.stem)
    return drafts, []


def _acts_only_across(drawing: WallDrawing, drawn: DrawnWall) -> bool:
    """Whether its line of pressure runs straight down the middle, so that the sheet across the bridge tells all."""
    if drawn.case.name not in drawing.across:
        return False
    slight = 1e-9 * drawn.pressure.polygon.size
    return all(abs(joint.H.value) + abs(joint.M.value) / drawing.wall.size < slight for joint in drawn.joints)


def _draft(problem: Problem, drawing: WallDrawing, drawn: DrawnWall, *, first: bool) -> Draft:
    """The sheet of one case. The earth is the same in all, so only the `first` shows how its thrust is found."""
    wall = drawing.wall
    units = problem.units
    rulers = Rulers(units)
    figures = WallFigures(wall, drawn, units)
    force_scale = problem.sheet.force_scale if first else None

    main = Figure(
        "wall",
        "Line of pressure and base pressure",
        figures.draw,
        figures.extent,
        rulers.length((130, 170), named=problem.sheet.scale),
        ordinates=rulers.value(units.pressure, (1, 24), most=1.0),
        notes=[_note(figures)],
        peak=figures.peak,
        plots=figures.plots,
    )
    polygon = polygon_figure(figures, rulers.force((85, 170), most=1.6, named=force_scale))
    rows: list[Row] = [[[main], [polygon]]]
    other_ways: list[Way] = []
    steps = drawn.steps
    key = KEY
    if first and drawing.poncelet:
        poncelet = poncelet_figure(wall, drawing.poncelet, rulers)
        rows = [[[main], [polygon, poncelet]]]
        # The forces on the top courses are small, so their polygon gains by having the whole height of the sheet.
        under_the_wall: Row = [[main, poncelet], [polygon]]
        side_by_side: Row = [[main], [polygon], [poncelet]]
        other_ways = [[[under_the_wall]], [[side_by_side]]]
        steps = [*drawing.steps, *drawn.steps]
        key = [*KEY, ("plane of rupture", RUPTURE)]

    tables = [
        Table("verdict", "Verdict", notes=drawing.verdicts[drawn.case.name]),
        joint_table(wall, drawn, units),
        force_table(wall, drawn, units),
        method(steps),
    ]
    topics = [f"wall.cases.{drawn.case.name}"]
    if first:
        topics.append("wall.earth")
    subject = drawn.case.title or f"Stability, {drawn.case.words}"
    return Draft(Plate(subject, rows, tables, key, other_ways=other_ways), topics)


def _note(figures: WallFigures) -> str:
    wall = figures.wall
    sentences = []
    if len(wall.blocks) == 1:
        sentences.append(f"Forces are on {claims.given(wall.length)} {figures.units.length} of length.")
    sentences.append("The ordinates are the pressure on the ground.")
    if wall.soil and wall.soil.is_water and wall.soil.water is None:
        sentences.append("No uplift is taken.")
    if figures.bends:
        sentences.append("Where the line of pressure leaves the stem, the stem must resist by bending.")
    for each in figures.drawn.acting:
        if each.is_thrust and each.force.point.y < wall.base:
            sentences.append(f"{each.name} is the whole thrust less those above it, which is why it acts so low.")
    return " ".join(sentences)
