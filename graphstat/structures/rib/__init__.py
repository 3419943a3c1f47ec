"""The rib: any arch or rigid frame. The names here are those that other structures may use."""

from graphstat.structures.rib.analysis.bearings import end_reaction
from graphstat.structures.rib.design import RibDesign

__all__ = ["RibDesign", "end_reaction"]
