"""The sheets of a frame's influence lines, moving loads and combinations."""

from collections.abc import Iterator
from dataclasses import replace

from graphstat.analysis.traffic import PLACING
from graphstat.model.combinations import Combination
from graphstat.model.problem import Problem
from graphstat.plates import traffic
from graphstat.plates.check_table import method
from graphstat.plates.combinations import combination_table
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Plate, Row
from graphstat.structures.frame.analysis.traffic import ADDING, CrossedFrame, FrameResultsWithTraffic
from graphstat.structures.frame.plates.layouts import layout_for
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.traffic.envelopes import FrameEnvelopeFigures
from graphstat.structures.frame.plates.traffic.influence import FrameInfluenceFigures


def traffic_drafts(problem: Problem, results: FrameResultsWithTraffic) -> Iterator[Draft]:
    outline = FrameOutline(results.frame)
    words = ResultWords(is_drawn=results.construction is not None)
    caveat = "" if words.is_drawn else ": computed only"
    if results.lines:
        influence = FrameInfluenceFigures(problem, outline, results.lines, words)
        if results.lines.shown:
            yield influence.draft(f"Influence lines{caveat}")
        for crossed in results.moving:
            figures = FrameEnvelopeFigures(problem, outline, crossed.envelope, words)
            yield _moving_load_draft(problem, influence, figures, crossed, caveat)
    for combination, envelope in results.combinations:
        figures = FrameEnvelopeFigures(problem, outline, envelope, words)
        yield from _combination_drafts(problem, figures, combination, caveat)


def _combination_drafts(
    problem: Problem, figures: FrameEnvelopeFigures, combination: Combination, caveat: str
) -> Iterator[Draft]:
    """The first sheet has the tables and the checks."""
    tables = [combination_table(combination, problem.units), *figures.tables()]
    if figures.words.is_drawn:
        tables.append(method([ADDING]))
    subject = (combination.title or f"Combination: {combination.name}") + caveat
    first, *further = _envelope_plates(problem, figures, subject)
    yield Draft(replace(first, tables=tables), [f"combinations.{combination.name}"])
    for plate in further:
        yield Draft(plate, [])


def _envelope_plates(problem: Problem, figures: FrameEnvelopeFigures, subject: str) -> list[Plate]:
    """M is the largest, and stands where the frame does on the sheet of a case."""
    outline = figures.outline
    layout = layout_for(outline.extent, outline.middling)
    rulers = Rulers(problem.units)
    chief = rulers.length(layout.frame_room, 1.6, problem.sheet.scale)
    room = layout.force_room or layout.moment_room
    first, *others = figures.diagrams(chief, rulers.length(room, 1.6) if room else chief)
    plates = []
    for rows, *ways in layout.sheets(first, others, ()):
        plates.append(Plate(subject, rows, key=figures.key, other_ways=[[each] for each in ways]))
    return plates


def _moving_load_draft(
    problem: Problem,
    influence: FrameInfluenceFigures,
    figures: FrameEnvelopeFigures,
    crossed: CrossedFrame,
    caveat: str,
) -> Draft:
    load = crossed.load
    smaller = influence.rulers.length((90, 60), 1.3)
    description = traffic.described(problem.units, load)
    moment, *forces = figures.diagrams(influence.lengths, smaller, notes=[description])
    ordinates = influence.rulers.value(problem.units.length, (1, 20), 1.5)
    column = [moment, *(influence.loaded_line(worked, ordinates) for worked in crossed.worked)]
    rows: list[Row] = [[[figure]] for figure in column]
    if forces:
        rows.append([[figure] for figure in forces])
    tables = figures.tables()
    key = list(figures.key)
    if crossed.worked:
        tables.append(method(["Draw the influence line for each of many sections.", PLACING]))
        key += [("load", LOAD), *traffic.KEY]
    subject = (load.title or f"Moving load: {load.name}") + caveat
    beside: list[Row] = [[column, forces]] if forces else rows
    plate = Plate(subject, rows, tables, key, other_ways=[[beside]])
    return Draft(plate, [f"envelopes.{load.name}"])
