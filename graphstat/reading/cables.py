"""The [cable] table and its loads."""

from graphstat.model.units import Converter
from graphstat.reading.parts import Parts
from graphstat.reading.schema import ProblemFile
from graphstat.reading.schema.cables import CableTable


def read_cable(file: ProblemFile, table: CableTable, converter: Converter, warnings: list[str]) -> Parts:
    raise NotImplementedError
