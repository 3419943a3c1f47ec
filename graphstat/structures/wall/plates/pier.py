"""The further sheets of a pier or abutment: across the bridge, its piles, its working drawing and its bars."""

from collections.abc import Sequence

from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.structures.wall.analysis import WallDrawing
from graphstat.structures.wall.plates.across import across_draft
from graphstat.structures.wall.plates.bars import bars_draft
from graphstat.structures.wall.plates.piles import piles_draft
from graphstat.structures.wall.plates.solid import WallSolid
from graphstat.structures.wall.plates.views import views_draft


def pier_drafts(problem: Problem, drawing: WallDrawing, cases: Sequence[str]) -> list[Draft]:
    """`cases` are the names of those that have sheets."""
    drafts = [across_draft(problem, drawing.across[name]) for name in cases if name in drawing.across]
    if drawing.piles and drawing.piles.cases:
        drafts.append(piles_draft(problem, drawing.wall, drawing.piles))
    solid = WallSolid(drawing.wall, drawing.piles.group if drawing.piles else None)
    if drawing.volumes:
        drafts.append(views_draft(problem, solid, drawing.volumes))
    if drawing.bars:
        drafts.append(bars_draft(problem, solid, drawing.bars))
    return drafts
