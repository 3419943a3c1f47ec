"""The pin-jointed truss. The names here are those that other structures may use."""

from graphstat.structures.truss.analysis import solve_determinate
from graphstat.structures.truss.model import TrussJoint, TrussLoad, simply_supported
from graphstat.structures.truss.plates import case_drafts

__all__ = ["TrussJoint", "TrussLoad", "case_drafts", "simply_supported", "solve_determinate"]
