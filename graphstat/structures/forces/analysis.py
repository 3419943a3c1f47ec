"""Coplanar forces by both routes: their resultant and, on supports, their reactions."""

import math
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.constructions.change_of_pole import ChangeOfPole
from graphstat.geometry import Construction, Line, Measure
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.model.reactions import reaction_label, size_label
from graphstat.model.units import Kind
from graphstat.notation import legible, parted, place, tidy
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.forces.construction.captions import WRONG_SENSE
from graphstat.structures.forces.construction.planning import plan_for
from graphstat.structures.forces.construction.poles import clearest_pole
from graphstat.structures.forces.construction.reactions import BodyReactions
from graphstat.structures.forces.construction.reduction import Reduction, given_forces, reduce_forces
from graphstat.structures.forces.construction.supports import SupportLines
from graphstat.structures.forces.model import BodySupport, ForceSystem, LoadedBody
from graphstat.structures.forces.numerics import support_reactions

_ANGLE = Kind(angle=1)
_LEADING = {
    "cases.{case}.reactions.{support}.fx": "Horizontal reaction at {support}",
    "cases.{case}.reactions.{support}.fy": "Vertical reaction at {support}",
    "cases.{case}.reactions.{support}.m": "Couple at {support}",
    "cases.{case}.components.{line}.along": "Component along {line}",
    "cases.{case}.resultant.fx": "Horizontal part of the resultant",
    "cases.{case}.resultant.fy": "Vertical part of the resultant",
    "cases.{case}.resultant.m": "Moment of the loads about the origin",
}
_LEADING_AT_A_POINT = {"cases.{case}.reactions.{support}.size": "Reaction at {support}", **_LEADING}


@dataclass(frozen=True)
class DrawnForces:
    """The construction of one case, and the captions of its steps."""

    case: Case
    body: LoadedBody
    found: Reduction
    steps: list[str]


@dataclass(frozen=True)
class ForcesDrawing:
    """What the plates and the board need of a solution.

    A worked answer is drawn `in_place`, on the body as its question shows it, and not on a free body.
    """

    system: ForceSystem
    cases: list[DrawnForces]
    in_place: bool = False


def solve_forces(problem: Problem, system: ForceSystem) -> Solution:
    findings = Findings(problem)
    cases = []
    for case in problem.cases:
        drawn = _draw(findings.board, system, case)
        _compare(findings.ledger("cases", case.name), drawn)
        cases.append(drawn)
    leading = _LEADING_AT_A_POINT if all(drawn.body.is_a_point for drawn in cases) else _LEADING
    return findings.solution(ForcesDrawing(system, cases), leading=leading)


def _draw(board: Construction, system: ForceSystem, case: Case) -> DrawnForces:
    body = system.under(case)
    plan = plan_for(body, pole_is_named=bool(system.pole or system.second_pole))
    pole = None if plan.common else system.pole or clearest_pole(body, plan)
    earlier = len(board.captions)
    supports = SupportLines.cut_free(board, body) if body.is_cut_free else None
    forces = given_forces(board, body)
    figure = f"forces of {case.name}"
    found = reduce_forces(board, forces, body, plan, pole, system.second_pole, figure=figure, supports=supports)
    return DrawnForces(case, body, found, board.captions[earlier:])


def _compare(ledger: Ledger, drawn: DrawnForces) -> None:
    body = drawn.body
    found = drawn.found
    # The lengths and the forces of this case are judged against these.
    reach = float(np.abs(body.places).max()) or 1.0
    size = sum(math.hypot(load.fx, load.fy) + abs(load.m) / reach for load in body.loads) or 1.0

    summed = Loading.of(body.loads).resultant
    _compare_resultant(ledger.under("resultant"), drawn, summed, size)
    _compare_moments(ledger.under("resultant"), drawn, summed, size=size, reach=reach)
    ledger.put("reduces_to", found.resultant.kind)
    if found.reactions and body.is_resolved:
        _compare_components(ledger.under("components"), body, found.reactions, -support_reactions(summed, body), size)
    elif found.reactions:
        reactions = support_reactions(summed, body)
        _compare_reactions(ledger.under("reactions"), body, found.reactions, reactions, size=size, reach=reach)
        ledger.findings.warnings += _wrong_senses(drawn, reactions, size)
    if found.change and found.misses:
        _check_polar_axis(ledger, found.change, found.misses, reach)


def _is_the_resultant_sought(body: LoadedBody) -> bool:
    """Otherwise it is only the one load over again, and is checked but not tabled."""
    return len(body.loads) > 1 or not body.supports


def _compare_resultant(ledger: Ledger, case: DrawnForces, summed: Array, size: float) -> None:
    drawn = case.found.resultant
    headline = _is_the_resultant_sought(case.body)
    fx, fy, _ = summed
    ledger.compare("fx", "Resultant Rx", FORCE, size, drawn=drawn.fx, summed=fx, headline=headline)
    ledger.compare("fy", "Resultant Ry", FORCE, size, drawn=drawn.fy, summed=fy, headline=headline)
    if drawn.kind != "force":
        ledger.put("size", 0.0)
        return
    length = math.hypot(fx, fy)
    measured = ledger.findings.board.length(drawn.vector)
    ledger.compare("size", "Resultant R", FORCE, size, drawn=measured, summed=length, headline=headline)
    fx, fy = tidy(fx, size), tidy(fy, size)
    angle = float(np.degrees(np.arctan2(fy, fx)))
    if fx and fy:
        turn = 180.0 * size / length  # a small resultant of large forces has a less certain direction
        ledger.compare("angle", "Angle of R", _ANGLE, turn, drawn=angle_of(drawn.vector), summed=angle)
    else:
        ledger.put("angle", angle)


def angle_of(side: Line) -> float:
    """In degrees, anticlockwise from +x."""
    return math.degrees(math.atan2(side.dy, side.dx))


def _compare_moments(ledger: Ledger, drawn: DrawnForces, summed: Array, *, size: float, reach: float) -> None:
    """The moment about a distant origin says little of where the resultant lies. That about the body's own does."""
    body = drawn.body
    found = drawn.found
    _, _, moment = summed
    headline = _is_the_resultant_sought(body) and not (body.is_a_point and body.supports)
    if found.plan.common and found.resultant.kind == "equilibrium":
        ledger.put("m", 0.0)
        return
    if body.origin.is_shifted and found.resultant.kind == "force":
        point = parted(place(coordinate, extent=body.size) for coordinate in body.origin)
        label = f"M about ({point})"
        about_body = found.resultant.moment
        scale = size * reach
        ledger.compare("m_near", label, MOMENT, scale, drawn=about_body, summed=moment, headline=headline, report=False)
        _, _, moment = Loading.of(drawn.case.loads).resultant
        reach = math.hypot(*body.origin)
    ledger.compare(
        "m", "Moment about origin", MOMENT, size * reach, drawn=found.moment, summed=moment, headline=headline
    )


def _compare_reactions(
    ledger: Ledger, body: LoadedBody, drawn: BodyReactions, summed: Array, *, size: float, reach: float
) -> None:
    scale = max(size, float(np.abs(summed[:, :2]).max()))
    for k, (support, (fx, fy, couple)) in enumerate(zip(body.supports, summed, strict=True)):
        own = ledger.under(support.name)
        _compare_force(own, support, drawn.sides[k], (fx, fy), scale, by_parts=not body.is_a_point)
        if drawn.fixing and support.holds_rotation:
            label = reaction_label(support.name, "m")
            own.compare("m", label, MOMENT, size * reach, drawn=drawn.fixing.couple, summed=couple, headline=True)
        else:
            own.put("m", 0.0)


def _compare_force(
    ledger: Ledger, support: BodySupport, side: Line, summed: tuple[float, float], scale: float, *, by_parts: bool
) -> None:
    """An inclined reaction is tabled by its size, and perhaps `by_parts` too."""
    board = ledger.findings.board
    is_inclined = all(legible(part, beside=scale) for part in summed)
    labels = [reaction_label(support.name, part) for part in ("fx", "fy")]
    _compare_parts(ledger, support, side, summed, scale, labels=labels, headline=by_parts or not is_inclined)
    size = math.hypot(*summed)
    label = size_label(support.name)
    ledger.compare("size", label, FORCE, scale, drawn=board.length(side), summed=size, headline=is_inclined)


def _compare_parts(
    ledger: Ledger,
    support: BodySupport,
    side: Line,
    summed: tuple[float, float],
    scale: float,
    *,
    labels: list[str],
    headline: bool,
) -> None:
    """A part that the support cannot have is reported as 0, with no check."""
    board = ledger.findings.board
    end = board.lay_off(side.start, side)
    for axis, (part, way) in enumerate((("fx", board.across), ("fy", board.up))):
        if any(direction[axis] for direction in support.directions):
            drawn = board.measure(side.start, end, way)
            ledger.compare(part, labels[axis], FORCE, scale, drawn=drawn, summed=summed[axis], headline=headline)
        else:
            ledger.put(part, 0.0)


def _wrong_senses(drawn: DrawnForces, reactions: Array, size: float) -> list[str]:
    """A surface and a rope can act only in their own directions."""
    warnings = []
    for support, reaction in zip(drawn.body.supports, reactions, strict=True):
        along = tidy(float(reaction[:2] @ support.direction), size)
        if support.held_by in WRONG_SENSE and along < 0:
            warning = WRONG_SENSE[support.held_by].format(name=support.name)
            warnings.append(f"Under the {drawn.case.words}, {warning}")
    return warnings


def component_symbol(line: str) -> str:
    """Fu for the component along u. Any other name than a letter is spelt out."""
    return f"F{line}" if len(line) == 1 and line.isalpha() else f"F along {line}"


def component_label(line: str) -> str:
    return f"Component {component_symbol(line)}"


def _compare_components(ledger: Ledger, body: LoadedBody, drawn: BodyReactions, summed: Array, size: float) -> None:
    board = ledger.findings.board
    scale = max(size, float(np.abs(summed[:, :2]).max()))
    for k, (line, (fx, fy, _)) in enumerate(zip(body.supports, summed, strict=True)):
        own = ledger.under(line.name)
        side = drawn.sides[k]
        dx, dy = line.direction
        along = fx * dx + fy * dy
        measured = board.measure(side.start, board.lay_off(side.start, side), board.line(side.start, dx, dy))
        own.compare("along", component_label(line.name), FORCE, scale, drawn=measured, summed=along, headline=True)
        own.put("size", abs(tidy(float(along), scale)))
        labels = [f"{part} part of {component_symbol(line.name)}" for part in ("Horizontal", "Vertical")]
        _compare_parts(own, line, side, (fx, fy), scale, labels=labels, headline=False)


def _check_polar_axis(ledger: Ledger, change: ChangeOfPole, misses: list[Measure], reach: float) -> None:
    """By the theorem, no meeting of matching strings lies off it."""
    meetings = change.meetings.values()
    worst = max(misses, key=lambda miss: abs(miss.value))
    farthest = max(abs(coordinate) for point in meetings for coordinate in point)
    scale = max(reach, farthest)
    label = "Meetings off the polar axis"
    ledger.compare("polar_axis", label, LENGTH, scale, drawn=worst, summed=0.0, headline=True, report=False)
