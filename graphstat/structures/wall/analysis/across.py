"""A wall under its loads across the bridge, and under those of both directions together."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.claims import given, result, term
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Problem
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.comparison import WallComparison
from graphstat.structures.wall.construction.corners import (
    CORNER_NAMES,
    CornerPressures,
    base_plan,
    beyond_the_kern,
    superposed,
)
from graphstat.structures.wall.construction.stability import DrawnWall, draw_wall
from graphstat.structures.wall.model import Wall, load_name
from graphstat.structures.wall.model.turned import TurnedWall
from graphstat.structures.wall.numerics.corners import PressureSlope, pressure_slope


@dataclass(frozen=True)
class DrawnAcross:
    """One case as it is seen along the bridge. There are no `corners` unless the wall stands."""

    wall: TurnedWall
    drawn: DrawnWall
    computed: exact.BodyAbove
    corners: CornerPressures | None
    steps: list[str]
    verdicts: list[str]


def solve_across(problem: Problem, wall: Wall, cases: Sequence[WallComparison]) -> dict[str, DrawnAcross]:
    names = cases_loaded_across(problem, wall)
    if not names:
        return {}
    turned = TurnedWall.of(wall)
    return {each.drawn.case.name: _solve_case(each, turned) for each in cases if each.drawn.case.name in names}


def cases_loaded_across(problem: Problem, wall: Wall) -> set[str]:
    """The names of those in which something acts across the bridge, or off its centre line."""
    if _is_lopsided(wall):
        return {case.name for case in problem.cases}
    names = {name for each in wall.cross_loads for name in each.cases}
    return names | {name for bearing in wall.bearings if bearing.across for name in bearing.cases}


def _is_lopsided(wall: Wall) -> bool:
    """Whether its own weight lies off the centre line."""
    if all(block.form.is_symmetrical for block in wall.blocks):
        return False
    weight = exact.body_above(TurnedWall.of(wall), wall.base, ()).kinds["weight"]
    return abs(weight.moment_of_fy) > 1e-9 * abs(weight.fy) * wall.length


def given_across(wall: Wall, case: Case, along: Sequence[PointLoad]) -> list[PointLoad]:
    """The vertical parts of the arches' forces and the loads, which begin the list `along`; and the cross loads."""
    places = [bearing.across for bearing in wall.bearings if case.name in bearing.cases]
    places += [0.0] * len(case.loads)
    vertical = [PointLoad(z, along[k].y, fy=along[k].fy, name=load_name(along[k], k)) for k, z in enumerate(places)]
    return vertical + [each.load for each in wall.cross_loads if case.name in each.cases]


def _loads_across(wall: Wall, along: DrawnWall) -> list[PointLoad]:
    """Those that are given, and the vertical parts of the thrusts and the uplift."""
    loads = given_across(wall, along.case, along.loads)
    for index, each in enumerate(along.acting):
        if each.kind not in ("load", "weight"):
            # It must bear on the same joints as it does in the other view.
            level = next(joint.level for joint in along.joints if joint.index > index)
            upper = min((other for other in wall.joints if other > level), default=wall.top)
            _, fy = along.parts_of(index)
            loads.append(PointLoad(0.0, (level + upper) / 2, fy=fy, name=each.name))
    slight = 1e-13 * along.pressure.polygon.size
    return [load for load in loads if load.fx or load.m or abs(load.fy) > slight]


def _solve_case(along: WallComparison, turned: TurnedWall) -> DrawnAcross:
    ledger = along.ledger
    findings = ledger.findings
    board = findings.board
    earlier_steps = len(board.captions)
    case = along.drawn.case
    drawn = draw_wall(board, turned, case, _loads_across(along.wall, along.drawn), coefficient=None)
    own = findings.ledger(*ledger.path, "across", topic=f"wall.across.cases.{case.name}")
    across = WallComparison(own, turned, drawn)
    verdicts = across.record(f"Case {case.name}, across the bridge")

    corners = None
    if along.drawn.bearing and drawn.bearing:
        both = _BothWays(findings.ledger(*ledger.path, "together", topic=own.topic), along, across)
        corners = both.corners()
        verdicts += both.verdicts
    return DrawnAcross(turned, drawn, across.whole, corners, board.captions[earlier_steps:], verdicts)


class _BothWays:
    """The base of a wall that stands in both directions."""

    def __init__(self, ledger: Ledger, along: WallComparison, across: WallComparison) -> None:
        self.ledger = ledger
        self.along = along
        self.across = across
        self.x = along.drawn.base
        self.z = across.drawn.base
        self.verdicts: list[str] = []

    def corners(self) -> CornerPressures:
        board = self.ledger.findings.board
        ex = self.along.whole.eccentricity(self.x.middle)
        ez = self.across.whole.eccentricity(self.z.middle)
        slope = pressure_slope(2 * ex / self.x.width, 2 * ez / self.z.width)
        plan = base_plan(board, self.along.drawn, self.across.drawn)
        if plan.in_kern:
            corners = superposed(board, plan, self.along.drawn, self.across.drawn)
        else:
            through, way = self._neutral_axis(slope)
            corners = beyond_the_kern(board, plan, self.x.V, through=through, way=way)
        self._compare(corners, slope)
        self._sliding()
        return corners

    def _neutral_axis(self, slope: PressureSlope) -> tuple[tuple[float, float], tuple[float, float]]:
        """A point (z, x) of it, and its direction with the pressure on the left."""
        along_z = 2 * slope.across / self.z.width
        along_x = 2 * slope.along / self.x.width
        back = slope.middle / (along_z**2 + along_x**2)
        through = (self.z.middle - back * along_z, self.x.middle - back * along_x)
        return through, (along_x, -along_z)

    def _compare(self, corners: CornerPressures, slope: PressureSlope) -> None:
        ledger = self.ledger.under("pressure")
        load = self.along.whole.downward
        mean = load / self.x.width / self.z.width
        computed = (mean * np.maximum(slope.at_corners(), 0.0)).tolist()
        greatest = max(computed)
        # The less of the base that bears, the more it magnifies any rounding in the resultant's place.
        looseness = (self.along.force_scale + self.across.force_scale) / load * greatest / mean
        searched = corners.lifted is not None

        def compare(name: str, label: str, index: int, summed: float, *, headline: bool = False) -> None:
            drawn = corners.pressures[index]
            scale = greatest * looseness
            ledger.compare(
                name, label, STRESS, scale, drawn=drawn, summed=summed, headline=headline, confirmed=searched
            )

        for k, name in enumerate(CORNER_NAMES):
            compare(name, f"Pressure, {name.replace('_', ' ')}", k, computed[k])
        least, *_, most = sorted(range(4), key=lambda k: corners.pressures[k].value)
        compare("greatest", "Corner pressure, greatest", most, greatest, headline=True)
        compare("least", "Corner pressure, least", least, min(computed), headline=True)
        self.ledger.put("in_kern", corners.plan.in_kern)
        if corners.lifted:
            miss = self.ledger.findings.board.measure(corners.lifted.centroid, corners.plan.resultant)
            reach = (self.x.width + self.z.width) * looseness
            label = "Centroid of the pressure, from the resultant"
            self.ledger.compare("miss", label, LENGTH, reach, drawn=miss, summed=0.0, report=False, confirmed=True)

        if corners.plan.in_kern:
            self._say("with both directions together, the resultant is in the kern, so the whole base bears.")
        else:
            self._say("with both directions together, the resultant leaves the kern, so part of the base lifts.")
        allowable = self.along.wall.allowable
        if allowable and greatest > allowable:
            pressure = result(corners.pressures[most], self.ledger.findings.problem.units.pressure)
            self._say(f"the pressure at a corner, {pressure}, is over the allowable {given(allowable)}.", warns=True)

    def _sliding(self) -> None:
        friction = self.along.wall.friction
        push = math.hypot(self.along.whole.rightward, self.across.whole.rightward)
        force_scale = self.along.force_scale + self.across.force_scale
        self.ledger.put("sliding", None)
        if friction is None or push <= 1e-7 * force_scale:
            return
        board = self.ledger.findings.board
        drawn_push = board.measure(board.origin, board.plot(self.x.H, self.z.H))
        drawn = self.x.V * friction / drawn_push
        summed = friction * self.along.whole.downward / push
        scale = force_scale / push * (friction + summed)
        self.ledger.compare("sliding", "Sliding factor, both ways", RATIO, scale, drawn=drawn, summed=summed)
        working = (term(friction) * term(self.x.V) / term(drawn_push)).equals(drawn, figures=3)
        self._say(f"under both horizontal forces, the factor against sliding is {working}.", warns=summed < 1)

    def _say(self, sentence: str, *, warns: bool = False) -> None:
        """The sentence begins in lower case, so that it can follow the name of the case in a warning."""
        self.verdicts.append(sentence[0].upper() + sentence[1:])
        if warns:
            self.ledger.findings.warnings.append(f"Case {self.along.drawn.case.name}: {sentence}")
