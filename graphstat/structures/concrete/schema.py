"""The keys of [beam.reinforcement] and [wall.reinforcement]."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.structures.reinforcement.schema import BarSizeTable, Count, SpacedBarsTable

MOST_LIFTS = 6
MOST_SECTIONS = 6


class WorkingStressesTable(FileTable):
    concrete: q.Modulus
    """The allowable compression in the concrete, in bending."""
    steel: q.Modulus
    """The allowable tension in the bars."""
    shear: q.Modulus | None = None
    """The shear stress that the concrete may take without stirrups."""
    bond: q.Modulus | None = None
    """The allowable bond stress. It also sets the anchorage."""


class BeamStressesTable(WorkingStressesTable):
    shear_with_stirrups: q.Modulus | None = None
    """The greatest shear stress that the web may take, however many stirrups it has."""
    stirrups: q.Modulus | None = None
    """The allowable tension in the stirrups; that of the bars by default."""


class StemBarsTable(BarSizeTable):
    pitch: q.Size | None = None
    """The distance between the centres of the bars, where they are closest; found by default."""
    curtail: Annotated[Literal["cut", "none"], Choice] = "cut"
    """Whether bars are cut off where they are not needed."""


class BeamBarsTable(BarSizeTable):
    count: Count | None = None
    """How many bars a beam has where they are most; found by default."""
    pitch: q.Size | None = None
    """The distance between the centres of a slab's bars, where they are closest; found by default."""
    through: Count | None = None
    """How many of a beam's bars run from end to end; by default half of those at the bottom, and two at the top."""
    curtail: Annotated[Literal["cut", "bend", "none"], Choice] = "cut"
    """What becomes of bars where they are not needed: they are cut off, or bent up from the bottom, or run on."""
    bend_within: q.Size | None = None
    """How near to the centre of a support bars are bent, even if they could be spared sooner."""
    row_pitch: q.Size | None = None
    """The distance between the centres of two rows; by default the least that lets the concrete pass."""


class FlangeTable(FileTable):
    width: q.Size
    """The width of slab that acts with the web."""
    depth: q.Size
    """The thickness of that slab."""


class StirrupsTable(BarSizeTable):
    legs: Literal[2, 4, 6, 8] = 2
    """How many vertical legs each set of stirrups has."""
    greatest_pitch: q.Size | None = None
    """The farthest apart that they may stand; half the effective depth by default."""
    take_all: q.Flag = False
    """Whether they take all the shear, and not only what the concrete leaves."""


class ContinuityTable(FileTable):
    sagging: Annotated[q.Number, Positive, Hint(maximum=1)] = 1.0
    """The share of the simple span's moments that the bottom bars take: 0.8 for wl²/10."""
    hogging: Annotated[q.Number, Hint(minimum=0, maximum=1)] = 0.0
    """The moment over each support, as a share of the simple span's greatest."""


class MemberTable(FileTable):
    cover: q.Size
    """The clear cover, from a face to the outermost steel."""
    modular_ratio: Annotated[q.Number, Positive]
    """n, the modulus of the steel over that of the concrete."""
    lever_arm: Annotated[q.Number, Hint(minimum=0.6, maximum=1)] | None = None
    """j, the lever arm as a share of the effective depth, such as "7/8"; by default that of the cracked section."""
    anchorage: Annotated[q.Number, Hint(minimum=5, maximum=200)] | None = None
    """How far a bar runs on past its need, in diameters; by default what develops its stress in bond, or else 40."""
    stock: q.Size | None = None
    """The longest straight bar, beyond which it is made of pieces that lap; 12 m or 40 ft by default."""
    distribution: SpacedBarsTable | None = None
    """The bars that cross the main ones in a slab or a stem. They are drawn and scheduled, and not designed."""
    breadth: q.Size | None = None
    """The breadth of slab, or length of wall, whose bars are drawn and scheduled; a metre or 3 ft by default."""


class BeamReinforcementTable(MemberTable):
    """The table [beam.reinforcement]."""

    type: Annotated[Literal["beam", "slab"], Choice] = "beam"
    """A beam has a count of bars, and a slab has them at a pitch."""
    width: q.Size
    """The width of the web or, in a slab, of the strip that carries the loads."""
    depth: q.Size
    """The overall depth."""
    flange: FlangeTable | None = None
    """The flange of a T-beam, at the top."""
    allowable: BeamStressesTable
    """The allowable stresses."""
    bottom: BeamBarsTable | None = None
    """The bars for sagging; by default of the same size as those at the top."""
    top: BeamBarsTable | None = None
    """The bars for hogging, which also carry the stirrups; by default of the same size as those at the bottom."""
    stirrups: StirrupsTable | None = None
    """The size of the stirrups. Their places are found."""
    loads: q.Names | None = None
    """The cases, moving loads or combinations that are each to be resisted; all the combinations by default."""
    shear_loads: q.Names | None = None
    """Those that give the shear, where they are not the same."""
    continuity: ContinuityTable | None = None
    """Coefficients for a simple span that stands for one panel of a continuous member."""
    support_width: q.Size | None = None
    """The width of each support, along the beam; by default half the depth, and not under a foot or 300 mm."""


class StemReinforcementTable(MemberTable):
    """The table [wall.reinforcement]."""

    allowable: WorkingStressesTable
    """The allowable stresses."""
    back: Annotated[list[StemBarsTable], BeforeValidator(q.one_or_several), Field(min_length=1, max_length=MOST_LIFTS)]
    """The bars at the face of the earth. A list gives lifts from the foot up, each lapped with the one below."""
    front: StemBarsTable | None = None
    """The bars at the other face; by default there are none, unless a load bends the stem that way."""
    sections: dict[q.Name, q.Length] = Field({}, max_length=MOST_SECTIONS)
    """Further levels at which the stem is cut and its stresses are found, by name."""
