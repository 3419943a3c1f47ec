"""The force that an arch puts on its abutment or pier."""

from graphstat.model.loads import PointLoad
from graphstat.structures.wall.model import ArchBearing


def bearing_load(bearing: ArchBearing) -> PointLoad:
    """The arch's reaction reversed, for all its ribs, and in the wall's units."""
    from graphstat.structures.rib import end_reaction

    force_unit, length_unit = bearing.units
    reaction = end_reaction(bearing.arch, bearing.support, bearing.factors, bearing.worst)
    fx, fy, m = (-bearing.ribs * force_unit * part + 0.0 for part in reaction)
    return PointLoad(*bearing.at, fx, fy, m * length_unit, name=bearing.name)
