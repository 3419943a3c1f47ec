"""The sheets of a bridge. The rib draws them, and each wall draws itself into them."""

from dataclasses import dataclass, replace
from functools import cache, partial

from shapely.geometry.base import BaseGeometry

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, THIN, Style
from graphstat.structures.bridge.model import PlacedWall, WholeBridge
from graphstat.structures.rib.arrangement import BridgeSetting, BridgeSurvey, ViewName, arrangement_drafts
from graphstat.structures.wall import SolidView, WallSolid, wall_solid

_ASSUMED_ELSEWHERE = "Some sizes of the supports are assumed too. Their own sheets say which."
_THINNEST_PILE = 1.0  # mm on the paper; a thinner one is drawn as a single line


@dataclass(frozen=True)
class WallPicture:
    """One view of a wall in its place."""

    view: SolidView
    in_plan: bool

    @property
    def extent(self) -> Box:
        return self.view.extent

    @property
    def silhouette(self) -> BaseGeometry:
        return self.view.silhouette

    @property
    def cut(self) -> BaseGeometry:
        return self.view.body.cut

    def draw(self, pen: Pen, hidden_by: BaseGeometry | None = None) -> None:
        view = self.view
        if not self.in_plan:
            if view.pile_size < _THINNEST_PILE * pen.sx:
                for left, tip, right, head in (pile.bounds for pile in view.piles):
                    pen.line([((left + right) / 2, head), ((left + right) / 2, tip)], Style(INK, THIN), "pile")
                view = replace(view, piles=())
            # What is buried is tinted too, to stand out from the hatching of the ground.
            for shape in (view.silhouette, *view.piles):
                draw_shape(pen, shape, Style(None, 0.0, fill=CONCRETE.fill), "supports")
        view.draw(pen, hidden_by)


def bridge_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    problem = solution.problem
    whole = problem.structure
    assert isinstance(whole, WholeBridge) and isinstance(solution.drawing, BridgeSurvey)
    setting = bridge_setting(problem, whole, solution.drawing)
    is_assumed = any(placed.problem.sheet.assumed for placed in whole.walls.values())
    notes = [_ASSUMED_ELSEWHERE] if is_assumed else []
    return arrangement_drafts(setting, detailed=whole.detailed, scale=problem.sheet.scale, notes=notes), []


def bridge_setting(problem: Problem, whole: WholeBridge, survey: BridgeSurvey) -> BridgeSetting:
    solids = {each: wall_solid(each) for each in dict.fromkeys(placed.problem for placed in whole.walls.values())}
    bodies = {
        support: cache(partial(_picture, solids[placed.problem], placed, whole.bridge.skew))
        for support, placed in whole.walls.items()
    }
    return BridgeSetting(whole.bridge, survey, problem.units, (*problem.sheet.assumed, *whole.assumed), bodies)


def _picture(solid: WallSolid, placed: PlacedWall, skew: float, view: ViewName) -> WallPicture:
    x, y = placed.origin
    origin = {"plan": (x, 0.0), "cross-section": (0.0, y)}.get(view, (x, y))
    return WallPicture(solid.view(view, origin=origin, mirrored=placed.mirrored, skew=skew), in_plan=view == "plan")
