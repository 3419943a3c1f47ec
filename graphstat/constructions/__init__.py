"""The constructions of graphical statics, each drawn move by move on a `Construction`.

The names listed here are public.
"""

from graphstat.constructions.change_of_pole import change_pole
from graphstat.constructions.closing_line import reactions
from graphstat.constructions.elastic.line_of_pressure import by_elastic_weights
from graphstat.constructions.force_polygon import Force, ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import Funicular, funicular
from graphstat.constructions.resultant import resultant
from graphstat.constructions.three_points import through_three_points

__all__ = [
    "Force",
    "ForcePolygon",
    "Funicular",
    "by_elastic_weights",
    "change_pole",
    "force",
    "force_polygon",
    "funicular",
    "reactions",
    "resultant",
    "through_three_points",
]
