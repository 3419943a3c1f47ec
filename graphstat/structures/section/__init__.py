"""The cross-section. The names here are those that other structures may use."""

from graphstat.structures.section.analysis.stresses import SectionCheck, Stressed
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.reading import read_bars_and_material, read_outline
from graphstat.structures.section.schema import MaterialTable, ShapeTable

__all__ = [
    "CrossSection",
    "MaterialTable",
    "SectionCheck",
    "ShapeTable",
    "Stressed",
    "read_bars_and_material",
    "read_outline",
    "stress_blocks",
]
