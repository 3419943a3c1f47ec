"""The keys of a [frame] of any shape."""

from typing import Annotated, Any

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator

from graphstat.model.supports import Supports
from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, OrOneOfWords, needs_any_of
from graphstat.reading.joints.places import JointLoadTable
from graphstat.reading.joints.stiffnesses import OneOrByName
from graphstat.reading.member_sections import MemberSectionTable
from graphstat.reading.quantities import FileTable
from graphstat.reading.schema import MOST_LOADS, ProblemFile
from graphstat.reading.supports import SupportKeys, WordOrTable

MOST_MEMBERS = 2_000  # with the bars


def _word_or_table(value: Any, read_table: ValidatorFunctionWrapHandler) -> Any:
    """One word says how a frame by points is held, as it does for an arch."""
    if not isinstance(value, str):
        return read_table(value)
    word = q.folded(value)
    if word not in list(Supports):
        words = ", ".join(f'"{each}"' for each in Supports)
        raise ValueError(f'give a table by joints, like {{ A = "pin", B = "roller" }}; or with points, one of {words}')
    return Supports(word)


SupportsByJoint = Annotated[
    dict[str, Annotated[SupportKeys, WordOrTable]],
    WrapValidator(_word_or_table),
    OrOneOfWords(list(map(str, Supports))),
]


class AnyFrameTable(FileTable):
    """Names are kept as they were typed, since they are the keys of the report."""

    model_config = needs_any_of("joints", "points", "members", "bars")  # a drawing of the members gives the joints

    joints: dict[str, q.Coordinates] | None = Field(None, min_length=2, max_length=2 * MOST_MEMBERS)
    """The place of each joint, by name."""
    members: list[str] = Field([], max_length=MOST_MEMBERS)
    """The members that bend, each named by its two joints, as "A-B". They are rigidly joined where they share one."""
    bars: list[str] = Field([], max_length=MOST_MEMBERS)
    """The members that are pinned at both ends, and carry no load between them."""
    points: Annotated[list[q.Coordinates], Hint(minItems=2)] | None = Field(None, max_length=MOST_MEMBERS + 1)
    """One line of members, in place of joints and members. Its joints are A, knee1, knee2 and so on, and B."""
    symmetric: q.Flag = False
    """Whether points and sections give only the half up to the crown."""
    supports: SupportsByJoint = Field({})
    """By joint, a word such as "pin", or a table such as { type = "roller", angle = 60 }. With points, or one word."""
    hinges: list[str] = Field([], max_length=4 * MOST_MEMBERS)
    """Joints at which everything is pinned, as "C"; single ends, as "B-C at B"; or unbroken pieces, as "A-C-E at C"."""
    hinge: q.Place | None = None
    """With points, the place of a hinge: x, or [x, y]."""
    bending: OneOrByName = Field(None, alias="EI")
    """The bending stiffness: one value, or { default = 5000, "B-C" = 8000 }. With none, all members are alike."""
    axial: OneOrByName = Field(None, alias="EA")
    """The axial stiffness: one value, or a table by members and bars. What has none does not stretch."""
    rigid: list[str] = Field([], max_length=MOST_MEMBERS)
    """The members that neither bend nor stretch."""
    modulus: q.Modulus | None = Field(None, alias="E")
    """The modulus of elasticity, which with a section takes the place of EI."""
    section: MemberSectionTable | None = None
    """The cross-section of every member that bends."""
    sections: list[MemberSectionTable] | None = Field(None, max_length=MOST_MEMBERS)
    """One cross-section for each member that bends, in their order."""
    rib_shortening: q.Flag = True
    """Whether members stretch and shorten, where a section gives their area."""
    alpha: q.Expansion | None = None
    """The expansion per degree, such as 12e-6."""
    redundants: list[str] = Field([], max_length=3 * MOST_MEMBERS)
    """What to release: a bar, a support, "A.fx", "A.m", "B-C at B", "B-C.start.V" or a knee. The rest are chosen."""
    deck: list[str] = Field([], max_length=MOST_MEMBERS + 1)
    """The chain of joints along which moving loads run."""


class AnyFrameFile(ProblemFile):
    """A problem file with a [frame] of any shape."""

    frame: AnyFrameTable
    """A frame: one line of members from support to support, or members and bars joined in any way."""
    load: list[JointLoadTable] = Field([], max_length=MOST_LOADS)  # type: ignore[assignment]
    stations: dict[q.Name, Any] = Field({}, max_length=500)
