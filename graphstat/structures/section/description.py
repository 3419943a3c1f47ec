"""What the engines are told of a section."""

from graphstat.reading.readers import Reader
from graphstat.structures.kinds import StructureKind
from graphstat.structures.section.analysis import solve_section
from graphstat.structures.section.plates import section_drafts
from graphstat.structures.section.reading import read_section
from graphstat.structures.section.schema import SectionFile

KIND = StructureKind(
    reader=Reader(
        tables={"section": "a section"},
        file=SectionFile,
        read=read_section,
    ),
    solve=solve_section,
    drafts=section_drafts,
)
