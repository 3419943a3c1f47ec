"""The parts of the construction that the plates of a masonry arch need."""

from dataclasses import dataclass, field

from graphstat.model.loads import Case
from graphstat.structures.masonry.analysis.lines import DrawnLine
from graphstat.structures.masonry.construction.collapse import Factor
from graphstat.structures.masonry.construction.durand_claye import Corner
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.wall import DrawnWall, Wall


@dataclass(frozen=True)
class Mery:
    """A line through three points, with the stress at the edge of each joint. `words` say how they were chosen."""

    topic: str
    title: str
    words: str
    line: DrawnLine
    stresses: list[float | None]
    steps: list[str]


@dataclass(frozen=True)
class Collapse:
    """With no `case`, the load is the weights turned level, towards `way`. `works` are of dead and live load."""

    topic: str
    case: Case | None
    way: float
    value: float
    factor: Factor | None
    line: DrawnLine
    mechanism: Mechanism
    works: tuple[float, float]
    steps: list[str]
    curves: list[list[tuple[float, float]]]


@dataclass(frozen=True)
class Thinnest:
    thickness: float
    line: DrawnLine
    mechanism: Mechanism


@dataclass(frozen=True)
class Area:
    """An area of stability: its corners in order, and the joints that give along the side after each."""

    corners: list[Corner]
    sides: list[tuple[Release, ...] | None]
    endless: bool


@dataclass(frozen=True)
class Buttress:
    name: str
    wall: Wall
    drawn: DrawnWall
    verdict: list[str]
    stands: bool


@dataclass
class MasonryDrawing:
    """`areas` hold that of the masonry as given, and then Heyman's if friction or strength make them differ."""

    arch: MasonryArch
    dead: Case
    stands: bool
    verdict: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)  # that part of the verdict
    lines: list[Mery] = field(default_factory=list)
    thrusts: dict[str, DrawnLine] = field(default_factory=dict)
    thinnest: Thinnest | None = None
    areas: list[Area] = field(default_factory=list)
    collapses: list[Collapse] = field(default_factory=list)
    buttresses: list[Buttress] = field(default_factory=list)
