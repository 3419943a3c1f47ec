"""The working drawing of a pier or abutment: elevations, plans and sections, in projection with one another."""

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.plates.rulers import Rulers
from graphstat.sheet import tables
from graphstat.sheet.drafting import HIDDEN
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import OUTLINE
from graphstat.sheet.tables import Table
from graphstat.structures.wall.analysis.volumes import ConcreteVolumes
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.solid import WallSolid
from graphstat.structures.wall.plates.views.arranging import arranged
from graphstat.structures.wall.plates.views.choosing import ViewSet, WallView
from graphstat.structures.wall.plates.views.lettering import LetteredView


def views_draft(problem: Problem, solid: WallSolid, volumes: ConcreteVolumes) -> Draft:
    wishes = solid.wall.views
    assert wishes is not None
    dimensioner = Dimensioner(problem.units, problem.sheet.assumed)
    ruler = Rulers(problem.units).length((120, 105))
    views = ViewSet(solid, wishes)

    def figure(view: WallView) -> Figure:
        lettered = LetteredView(view, solid, wishes, dimensioner)
        notes = [*view.notes, *(dimensioner.notes if view.is_leading else ())]
        return Figure(view.name, view.title, lettered.draw, lettered.extent, ruler, notes=notes, shows=GIVEN)

    elevations, plans, sections = ([figure(view) for view in each] for each in views.by_kind)
    rows, other_ways = arranged(elevations, plans, sections, levels=[solid.wall.base, solid.wall.top])

    side = [_volume_table(problem, solid.wall, volumes)]
    if wishes.notes:
        side.append(Table("view-notes", "Notes", notes=wishes.notes, given=True))
    key = [("edge", OUTLINE), ("hidden edge", HIDDEN)]
    plate = Plate(wishes.title or "Elevations, plans and sections", rows, side, key, other_ways=other_ways)
    return Draft(plate, ["wall.concrete"])


def _volume_table(problem: Problem, wall: Wall, volumes: ConcreteVolumes) -> Table:
    own = wall.blocks[0]
    _, _, _, top = own.shape.bounds
    own_name = "footing" if top - wall.base < (wall.top - wall.base) / 3 else "body"
    rows = []
    for block, volume in volumes.by_block:
        name = own_name if block is own else block.name
        rows.append(tables.Row([name, given(len(block.form.places)), result(volume)]))
    rows.append(tables.Row(["all", "", result(volumes.whole)], TOTAL, ruled=True))
    return Table("concrete", "Concrete", ["", "number", f"volume, {problem.units.length}³"], rows)
