"""The sheet of a cross-section: its properties by two funiculars, its kern, and its stresses."""

from graphstat.analysis.solution import Solution
from graphstat.model.problem import NamedScale
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Plate, Row, Way
from graphstat.sheet.style import BLUE, MEDIUM, Style
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.further import further_drafts
from graphstat.structures.section.plates.properties import properties_row
from graphstat.structures.section.plates.stresses import stress_table, stresses_row

_KEY = [("kern", Style(BLUE, MEDIUM)), ("funicular", WEIGHT)]
_WIDE = 2.0  # its width over its depth
_WHOLE_WIDTH = (280, 90)  # mm


def section_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, SectionDrawing)
    problem = solution.problem
    rulers = Rulers(problem.units)
    make_plate = _stresses_plate if drawing.states else _properties_plate
    plate = make_plate(drawing, rulers, problem.sheet.scale)
    return [Draft(plate, ["section"]), *further_drafts(drawing.further, problem)], []


def _is_wide(section: CrossSection) -> bool:
    return section.width >= _WIDE * section.depth


def _properties_plate(drawing: SectionDrawing, rulers: Rulers, scale: NamedScale | None) -> Plate:
    room = _WHOLE_WIDTH if _is_wide(drawing.section) else (170, 170)
    row = properties_row(drawing, rulers.length(room, named=scale), rulers)
    under = with_side_figures_under([row], after=1)
    rows, *others = [under] if _is_wide(drawing.section) else [[row], under]
    steps = method(drawing.steps)
    return Plate("Properties of the section", rows, [steps], _KEY, other_ways=[[each] for each in others])


def _stresses_plate(drawing: SectionDrawing, rulers: Rulers, scale: NamedScale | None) -> Plate:
    # The diagrams beside a wide section would keep both its figures small, if they shared a scale.
    apart = _is_wide(drawing.section) and scale is None
    ruler = rulers.length(_WHOLE_WIDTH if apart else (200, 90), named=scale)
    stresses_ruler = rulers.length((190, 60)) if apart else ruler
    properties = properties_row(drawing, ruler, rulers)
    stresses = stresses_row(drawing.states, stresses_ruler, rulers, is_skew=drawing.kern.is_skew, source=drawing.source)
    [rows], *other_ways = _ways(properties, stresses, only_between=apart)
    tables = [stress_table(drawing.states, rulers.units), method(drawing.steps)]
    return Plate("Working stresses", rows, tables, [*_KEY, *stress_blocks.KEY], other_ways=other_ways)


def _ways(properties: Row, stresses: Row, *, only_between: bool) -> list[Way]:
    """The force polygons stand beside the two figures, or between them."""
    between = with_side_figures_under([properties, stresses], after=1)
    if only_between:
        return [[between]]
    if len(stresses) > 1:
        return [[[properties, stresses]], [between]]

    # The stresses have no polygon of their own, and take little width.
    section, (areas, moments) = properties
    beside: list[Row] = [[section, [areas]], [*stresses, [moments]]]
    with_the_stresses: list[Row] = [[section], [[areas], [moments], *stresses]]
    return [[beside], [between], [with_the_stresses]]
