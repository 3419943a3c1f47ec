"""The [masonry] table and its loads."""

from graphstat.model.units import Converter
from graphstat.reading.parts import Parts
from graphstat.reading.schema import ProblemFile
from graphstat.reading.schema.masonry import MasonryTable


def read_masonry(file: ProblemFile, table: MasonryTable, converter: Converter, warnings: list[str]) -> Parts:
    raise NotImplementedError
