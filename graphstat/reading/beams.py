"""The [beam] table and its loads."""

from graphstat.model.units import Converter
from graphstat.reading.parts import Parts
from graphstat.reading.schema import ProblemFile
from graphstat.reading.schema.beams import BeamTable


def read_beam(file: ProblemFile, table: BeamTable, converter: Converter, warnings: list[str]) -> Parts:
    raise NotImplementedError
