"""The bars of a rib as the file asks for them. `setting_out` puts them in the concrete."""

from dataclasses import dataclass
from typing import NamedTuple

from graphstat.structures.reinforcement.model import BarSize
from graphstat.structures.rib.model import Rib

EXTRADOS = 1  # a side of the axis: the left, going from A to B
INTRADOS = -1
FACES = {EXTRADOS: "extrados", INTRADOS: "intrados"}


class BarsDoNotFit(Exception):
    """The bars cannot be set out. `key` is that of the reinforcement to mend, or none if the concrete is at fault."""

    def __init__(self, key: str, mend: str) -> None:
        super().__init__(mend)
        self.key = key
        self.mend = mend


class SpacedBars(NamedTuple):
    """Bars of one size, at a pitch."""

    size: BarSize
    pitch: float


@dataclass(frozen=True)
class FaceBars:
    """Bars side by side in one face, between two positions.

    count: their number across the width. Those that were given by their `pitch` are called out by it.
    inset: the distance from the face to their centres.
    entry: the place of their table in the file's list, from 0.
    """

    size: BarSize
    count: int
    pitch: float | None
    side: int
    layer: int
    inset: float
    start: float
    stop: float
    name: str
    entry: int


@dataclass(frozen=True)
class FrameFooting:
    """The footing under each end, with any `mat` of bars near its base."""

    length: float
    depth: float
    width: float
    cover: float
    mat: SpacedBars | None


@dataclass(frozen=True)
class ReinforcedPosts:
    """The columns or hangers between a rib and its deck, whose top is at `road` and underside at `soffit`.

    hung_to: the level to which a hanger reaches, which is the underside of the floor beam that it carries.
    """

    places: tuple[float, ...]
    size: float
    width: float
    road: float
    soffit: float
    hung_to: float
    cover: float
    bars: BarSize
    count: int
    links: SpacedBars | None


@dataclass(frozen=True, eq=False)
class Detailing:
    """All that the file says of a rib's bars.

    ribs: how many like ribs the schedule serves.
    cover: the clear cover to the outermost steel.
    lap: the length of a lap or an anchorage, in diameters.
    sections: the positions at which cross-sections are wanted.
    """

    rib: Rib
    ribs: int
    cover: float
    sets: tuple[FaceBars, ...]
    stock: float
    lap: float
    links: SpacedBars | None = None
    transverse: SpacedBars | None = None
    footing: FrameFooting | None = None
    posts: ReinforcedPosts | None = None
    sections: tuple[float, ...] = ()
    drawing: str = ""
    notes: tuple[str, ...] = ()

    def lap_of(self, size: BarSize) -> float:
        return self.lap * size.diameter

    @property
    def link_size(self) -> BarSize | None:
        return self.links.size if self.links else None


def spaced_count(room: float, pitch: float) -> int:
    """How many bars at this pitch have their centres within so much room."""
    return max(int(room / pitch + 1e-9) + 1, 1)
