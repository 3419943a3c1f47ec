"""The parts of the construction that the plates of a masonry arch need."""

from dataclasses import dataclass, field

from graphstat.geometry import Measure
from graphstat.model.loads import Case
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.construction.collapse import CollapseLine
from graphstat.structures.masonry.construction.durand_claye import StabilityCorner
from graphstat.structures.masonry.construction.weights import WeighedRing
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.traffic import FactorCurve
from graphstat.structures.wall import DrawnWall, Wall


@dataclass(frozen=True)
class MeryLine:
    """A line of pressure that has a sheet to itself, with the stress at the edge of each joint.

    `name` says which line it is, as in "line of least thrust within the middle third".
    """

    topic: str
    title: str
    name: str
    line: MeasuredLine
    stresses: list[Measure | None]
    steps: list[str]


@dataclass(frozen=True)
class CollapseLoad:
    """What brings a ring down: a load `case`, or else a `tilt` to the right (1) or the left (-1).

    A `moving` load is the case of its worst place, and its `curves` give the factor at others.
    """

    case: Case | None = None
    tilt: float = 0.0
    moving: bool = False
    curves: list[FactorCurve] = field(default_factory=list)


@dataclass(frozen=True)
class RingCollapse:
    """One way in which a ring falls: its line of pressure, its mechanism, and their virtual work."""

    topic: str
    load: CollapseLoad
    drawn: CollapseLine
    line: MeasuredLine
    mechanism: Mechanism
    dead_work: float
    live_work: float

    @property
    def factor(self) -> float:
        """The factor on the load, as drawn."""
        return self.drawn.measured.value


@dataclass(frozen=True)
class ThinnestRing:
    """The ring that only just stands, with its line of pressure and its mechanism."""

    thickness: float
    weighed: WeighedRing
    line: MeasuredLine
    mechanism: Mechanism


@dataclass(frozen=True)
class StabilityArea:
    """An area of stability: its corners in order, and the joints that give along the side after each.

    An `endless` one is cut off on the right, where the thrust has no bound.
    """

    corners: list[StabilityCorner]
    sides: list[tuple[Release, ...] | None]
    endless: bool


@dataclass(frozen=True)
class DrawnButtress:
    """A buttress under the arch's least thrust."""

    name: str
    wall: Wall
    drawn: DrawnWall
    verdict: list[str]
    stands: bool


@dataclass
class MasonryDrawing:
    """All that has been constructed for a masonry arch.

    dead: the dead loads that the file lists.
    weights: those, with the ring and its fill, on the voussoirs.
    stands: whether the ring does, under its dead load.
    thrusts: the lines of "least" and "greatest" thrust, where they exist.
    areas: that of the masonry as given, and then Heyman's if friction or strength make them differ.
    """

    arch: MasonryArch
    dead: Case
    weights: VoussoirLoads
    stands: bool
    verdict: list[str] = field(default_factory=list)
    verdict_on_limits: list[str] = field(default_factory=list)
    lines: list[MeryLine] = field(default_factory=list)
    thrusts: dict[str, MeasuredLine] = field(default_factory=dict)
    thinnest: ThinnestRing | None = None
    areas: list[StabilityArea] = field(default_factory=list)
    collapses: list[RingCollapse] = field(default_factory=list)
    buttresses: list[DrawnButtress] = field(default_factory=list)

    @property
    def all_stands(self) -> bool:
        """Whether the ring stands, and its buttresses too."""
        return self.stands and all(each.stands for each in self.buttresses)
