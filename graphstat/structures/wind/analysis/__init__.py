"""The wind on a span: its resultant, its overturning and its bracing, drawn against computed."""

import math
from dataclasses import dataclass

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.model.units import Kind
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.wind.analysis.bracing import SolvedBracing
from graphstat.structures.wind.construction.end_heights import lines_of_the_shares
from graphstat.structures.wind.construction.overturning import Overturning, overturn
from graphstat.structures.wind.construction.resultant import MeasuredArea, WindAlongSpan, WindResultant, measure_areas
from graphstat.structures.wind.model import ENDS, LEAST_HEIGHT, WindOnSpan
from graphstat.structures.wind.numerics import SummedEnd, SummedWind, sum_wind

_AREA = Kind(length=2)
_CENTRAL = 1e-4  # of the span: centroids so near its middle count as on it
_LEADING = {
    "wind.force": "Whole wind on the span",
    "wind.height": "Its height above the base",
    "wind.moment": "Overturning moment about the base",
    "wind.ends.{end}.vertical": "Down on the leeward bearing at {end}, and up on the windward",
    "wind.bracing.chord": "Greatest force in a rib, as a chord of the bracing",
}


@dataclass(frozen=True)
class WindDrawing:
    """All that is drawn. The sheet shows the overturning at the `worse_end`, which takes more."""

    wind: WindOnSpan
    areas: list[MeasuredArea]
    resultant: WindResultant
    along_span: WindAlongSpan
    ends: dict[str, Overturning]
    worse_end: str
    bracing: SolvedBracing | None

    @property
    def is_symmetrical(self) -> bool:
        """Whether every area has its centroid at midspan, and the two ends take the same moment."""
        at_a, at_b = (end.moment.value for end in self.ends.values())
        are_central = all(abs(each.centroid.x / self.wind.span - 1 / 2) < _CENTRAL for each in self.areas)
        return are_central and math.isclose(at_a, at_b, rel_tol=10 * _CENTRAL)


def solve_wind(problem: Problem, wind: WindOnSpan) -> Solution:
    findings = Findings(problem)
    board = findings.board
    summed = sum_wind(wind)
    ledger = findings.ledger("wind")

    base = board.line(board.point(0.0, wind.base), 1.0, 0.0, role="base")
    areas = measure_areas(board, wind, base)
    resultant = WindResultant(board, wind, areas, base, problem.units)
    along_span = WindAlongSpan(board, wind, areas)
    _compare_areas(ledger.under("areas"), wind, areas, summed)
    _compare_resultant(ledger, wind, resultant, along_span, summed)

    _refuse_wind_below_an_end(problem, wind, summed)
    lines = [resultant.line, resultant.line]
    if not summed.is_at_one_height:
        lines = lines_of_the_shares(board, wind, areas, base, along_span.shears)
    at_a, at_b = summed.ends
    worse = "B" if at_b.moment > at_a.moment * (1 + _CENTRAL) else "A"
    ends = {}
    for end, shear, line, computed in zip(ENDS, along_span.shears, lines, summed.ends, strict=True):
        ends[end] = overturn(board, wind, end, shear=shear, line_of_action=line, unit=problem.units.force)
        _compare_end(ledger.under("ends", end), wind, ends[end], computed, summed, headline=end == worse)

    bracing = SolvedBracing(findings, wind, wind.bracing, areas) if wind.bracing else None
    drawing = WindDrawing(wind, areas, resultant, along_span, ends, worse, bracing)
    return findings.solution(drawing, leading=_LEADING)


def _refuse_wind_below_an_end(problem: Problem, wind: WindOnSpan, summed: SummedWind) -> None:
    for name, end in zip(ENDS, summed.ends, strict=True):
        if end.height < LEAST_HEIGHT * wind.span:
            level = number(wind.origin.y + wind.base + end.height)
            cause = f"the wind that goes to {name} acts at y = {level}, which is not above the bearings"
            refusal = Refusal(("wind", "base"), f"{cause}; give the level at which they stand, below that")
            raise ProblemError(refusal.explain(problem.keys))


def _compare_areas(ledger: Ledger, wind: WindOnSpan, areas: list[MeasuredArea], summed: SummedWind) -> None:
    """What is typed cannot fail, and is only reported."""
    length = max(wind.span, wind.height)
    for drawn in areas:
        name = drawn.given.name
        own = ledger.under(name)
        area, _, x, height = summed.areas[name]
        has_own_area = drawn.given.area is None
        own.compare("area", f"{name}: area", _AREA, area, drawn=drawn.area, summed=area, can_fail=has_own_area)
        own.compare("height", f"{name}: height", LENGTH, length, drawn=drawn.height, summed=height)
        own.put("x", wind.origin.x + x)


def _compare_resultant(
    ledger: Ledger, wind: WindOnSpan, resultant: WindResultant, along_span: WindAlongSpan, summed: SummedWind
) -> None:
    force = summed.force
    length = max(wind.span, wind.height)
    moment = force * length
    board = resultant.polygon.board
    vertices = resultant.polygon.polygon.vertices
    for drawn, tail, tip in zip(resultant.from_the_top, vertices, vertices[1:], strict=False):
        name = drawn.given.name
        own = ledger.under("areas", name)
        computed = summed.areas[name]
        laid_off = board.measure(tail, tip)
        own.compare("force", f"{name}: force", FORCE, force, drawn=laid_off, summed=computed.force)
        about_base = computed.force * computed.height
        own.compare("moment", f"{name}: moment", MOMENT, moment, drawn=laid_off * drawn.height, summed=about_base)

    ledger.compare("force", "Whole wind W", FORCE, force, drawn=resultant.force, summed=force, headline=True)
    ledger.compare(
        "height", "Its height h", LENGTH, length, drawn=resultant.height, summed=summed.height, headline=True
    )
    ledger.compare(
        "moment", "Overturning moment", MOMENT, moment, drawn=resultant.moment, summed=summed.moment, headline=True
    )
    start = wind.origin.x
    scale = wind.origin.scale_of_places(length)
    ledger.compare("x", "Its x", LENGTH, scale, drawn=along_span.x + start, summed=start + summed.x)


def _compare_end(
    ledger: Ledger, wind: WindOnSpan, drawn: Overturning, computed: SummedEnd, summed: SummedWind, *, headline: bool
) -> None:
    end = drawn.end
    force = summed.force
    moment = force * max(wind.span, wind.height)
    shear, about_base, vertical = computed
    ledger.compare("shear", f"Wind at {end}", FORCE, force, drawn=drawn.shear, summed=shear, headline=headline)
    ledger.compare("moment", f"Moment at {end}", MOMENT, moment, drawn=drawn.moment, summed=about_base)
    # The height of a small share is known only as closely as the whole moment is.
    ledger.compare("height", f"Height at {end}", LENGTH, moment / shear, drawn=drawn.height, summed=computed.height)
    label = f"Vertical on a bearing at {end}"
    scale = moment / wind.spacing
    ledger.compare("vertical", label, FORCE, scale, drawn=drawn.vertical, summed=vertical, headline=headline)
    label = f"Horizontal on a bearing at {end}"
    ledger.compare("horizontal", label, FORCE, force, drawn=drawn.horizontal, summed=shear / 2)
