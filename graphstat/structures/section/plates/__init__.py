"""The sheet of a cross-section: its properties by two funiculars, its kern, and its stresses."""

from graphstat.analysis.solution import Solution
from graphstat.model.problem import NamedScale
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Plate, Row, Ruler, Way
from graphstat.sheet.style import BLUE, MEDIUM, Style
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.further import further_drafts
from graphstat.structures.section.plates.properties import properties_row
from graphstat.structures.section.plates.stresses import stress_table, stresses_row

_KEY = [("kern", Style(BLUE, MEDIUM)), ("funicular", WEIGHT)]
_WIDE = 2.0  # its width over its depth


def section_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, SectionDrawing)
    problem = solution.problem
    rulers = Rulers(problem.units)
    steps = method(drawing.steps)
    if drawing.states:
        ruler, stresses_ruler = _length_rulers(drawing.section, rulers, named=problem.sheet.scale)
        stresses = stresses_row(
            drawing.states, stresses_ruler, rulers, is_skew=drawing.kern.is_skew, source=drawing.source
        )
        [rows], *other_ways = _ways(properties_row(drawing, ruler, rulers), stresses, wide=ruler is not stresses_ruler)
        tables = [stress_table(drawing.states, problem.units), steps]
        plate = Plate("Working stresses", rows, tables, [*_KEY, *stress_blocks.KEY], other_ways=other_ways)
    else:
        ruler = rulers.length((170, 170), named=problem.sheet.scale)
        row = properties_row(drawing, ruler, rulers)
        under = with_side_figures_under([row], after=1)
        plate = Plate("Properties of the section", [row], [steps], _KEY, other_ways=[[under]])
    return [Draft(plate, ["section"]), *further_drafts(drawing.further, problem)], []


def _length_rulers(section: CrossSection, rulers: Rulers, *, named: NamedScale | None) -> tuple[Ruler, Ruler]:
    """For the properties and for the stresses. The diagrams beside a wide section would keep both figures small."""
    if section.width < _WIDE * section.depth or named:
        shared = rulers.length((200, 90), named=named)
        return shared, shared
    return rulers.length((280, 90)), rulers.length((190, 60))


def _ways(properties: Row, stresses: Row, *, wide: bool) -> list[Way]:
    """The force polygons stand beside the two figures, or between them."""
    between = with_side_figures_under([properties, stresses], after=1)
    if wide:
        return [[between]]
    if len(stresses) > 1:
        return [[[properties, stresses]], [between]]

    # The stresses have no polygon of their own, and take little width.
    section, (areas, moments) = properties
    beside: list[Row] = [[section, [areas]], [*stresses, [moments]]]
    with_the_stresses: list[Row] = [[section], [[areas], [moments], *stresses]]
    return [[beside], [between], [with_the_stresses]]
