"""The [truss] table and its loads."""

from graphstat.model.units import Converter
from graphstat.reading.parts import Parts
from graphstat.reading.schema import ProblemFile
from graphstat.reading.schema.trusses import TrussTable


def read_truss(file: ProblemFile, table: TrussTable, converter: Converter, warnings: list[str]) -> Parts:
    raise NotImplementedError
