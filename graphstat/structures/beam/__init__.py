"""The straight beam, on any supports. The names here are those that other structures may use."""

from graphstat.structures.beam.analysis.cases import BeamCase, values_of
from graphstat.structures.beam.analysis.simple import solve_simple_beam
from graphstat.structures.beam.model import Beam, StiffnessStretch
from graphstat.structures.beam.model.supports import BeamSupport
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations
from graphstat.structures.beam.plates.cases import BeamCasePlate
from graphstat.structures.beam.plates.diagrams import BeamDiagram
from graphstat.structures.beam.plates.names import short

__all__ = [
    "Beam",
    "BeamBending",
    "BeamCase",
    "BeamCasePlate",
    "BeamDiagram",
    "BeamSupport",
    "SlopeEquations",
    "StiffnessStretch",
    "short",
    "solve_simple_beam",
    "values_of",
]
