"""The force that an arch puts on its abutment or pier."""

from graphstat.model.loads import PointLoad
from graphstat.structures.wall.model import ArchBearing


def bearing_load(bearing: ArchBearing) -> PointLoad:
    """The arch's reaction reversed, for all its ribs, and in the wall's units."""
    from graphstat.structures.rib import end_reaction

    reaction = end_reaction(bearing.arch, bearing.support, bearing.factors, bearing.worst)
    factor = -bearing.ribs * bearing.force_unit
    fx, fy, couple = (factor * part + 0.0 for part in reaction)  # adding 0.0 turns -0.0 into 0.0
    return PointLoad(*bearing.at, fx, fy, couple * bearing.length_unit, name=bearing.name)
