"""The cross-section. The names here are those that other structures may use."""

from graphstat.structures.section.analysis import SectionDrawing, draw_properties
from graphstat.structures.section.analysis.stresses import SectionCheck, Stressed
from graphstat.structures.section.construction.neutral_axis import DrawnStresses
from graphstat.structures.section.model import CrossSection, LoadedSection, SectionBar
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.properties import KERN, properties_row
from graphstat.structures.section.reading import read_bars_and_material, read_outline
from graphstat.structures.section.schema import BarTable, MaterialTable, ShapeTable

__all__ = [
    "KERN",
    "BarTable",
    "CrossSection",
    "DrawnStresses",
    "LoadedSection",
    "MaterialTable",
    "SectionBar",
    "SectionCheck",
    "SectionDrawing",
    "ShapeTable",
    "Stressed",
    "draw_properties",
    "properties_row",
    "read_bars_and_material",
    "read_outline",
    "stress_blocks",
]
