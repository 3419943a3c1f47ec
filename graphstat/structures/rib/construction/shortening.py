"""The line of pressure of rib shortening: a case, less the same case in bending alone."""

from dataclasses import replace

import numpy as np

from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.model.loads import Case
from graphstat.structures.rib.construction.cases import DrawnRibCase, draw_case, measure_case
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.model.strips import Strips

_NO_MORE_CUTS = np.empty(0)


def draw_shortening(methods: ElasticMethods, whole: DrawnRibCase) -> DrawnRibCase:
    """What rib shortening adds to a case. It has no loads, so it is one straight line."""
    board = methods.board
    rib = methods.rib
    case = whole.case
    unseen = replace(case, drawn=False)
    bending = draw_case(methods.unshortened, unseen, whole.strips, _NO_MORE_CUTS).pressure

    board.step(
        "Draw the case again in bending alone, and join the two poles. That force is what "
        "rib shortening adds. It acts along the line on which like strings meet."
    )
    a = methods.divided.a
    pressure = whole.pressure
    no_loads = force_polygon(board, [], figure=f"shortening of {case.name}")
    between_poles = board.join(bending.pole, pressure.pole)
    pole = board.lay_off(no_loads.vertices[0], between_poles, role="pole")
    moment = pressure.moment(pressure.strings[0], a) - bending.moment(bending.strings[0], a)
    added = Funicular(board, no_loads, pole, a, moment)

    title = f"Rib shortening under {case.words}"
    own = Case(case.name, supports=case.supports, drawn=case.drawn, title=title)
    return measure_case(rib, own, Strips(rib, own, ()), added, _NO_MORE_CUTS)
