"""A straight member of reinforced concrete, its bars, and the envelopes that it must resist.

A place on it is x, along it. A stem lies on its side for this: x runs up from its foot, and its back is the top face.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from graphstat.model.origin import Origin
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.units import IMPERIAL
from graphstat.structures.reinforcement.model import BarSize

Face = Literal["bottom", "top"]
FACES: tuple[Face, Face] = ("bottom", "top")
XY = tuple[float, float]
# What the report calls the section with the greatest moment for each face.
BEAM_SECTIONS = {"bottom": "sagging", "top": "hogging"}
STEM_SECTIONS = {"bottom": "front", "top": "back"}


def customary(units: Units, *, inches: float, mm: float) -> float:
    """A size that is round in the problem's own system."""
    _, size = units.fine
    return size * (inches if units.length in IMPERIAL else mm)


@dataclass(frozen=True)
class WorkingStresses:
    """The allowable stresses. `shear` is for the concrete alone, and `web` is the limit with stirrups."""

    concrete: float
    steel: float
    stirrups: float
    shear: float | None = None
    web: float | None = None
    bond: float | None = None


@dataclass(frozen=True)
class MainBars:
    """What the file says of the bars at one face. Without a `count` or a `pitch`, that is to be found."""

    key: tuple[str | int, ...]
    size: BarSize
    count: int | None = None
    pitch: float | None = None
    through: int | None = None
    curtail: Literal["cut", "bend", "none"] = "cut"
    row_pitch: float | None = None
    bend_within: float | None = None
    stated: bool = True  # if not, there are none unless they are needed

    @property
    def is_given(self) -> bool:
        return self.count is not None or self.pitch is not None


@dataclass(frozen=True)
class Stirrups:
    """The size of a beam's stirrups, and the rules for their places."""

    size: BarSize
    legs: int
    greatest_pitch: float | None
    take_all: bool

    @property
    def area(self) -> float:
        return self.legs * self.size.area


class Flange(NamedTuple):
    """The top of a T, with its whole width."""

    width: float
    depth: float


class DistributionBars(NamedTuple):
    """The bars that cross the main ones in a slab or a stem."""

    size: BarSize
    pitch: float


class Continuity(NamedTuple):
    """The moments of one panel of a continuous member, as shares of those in a simple span."""

    sagging: float
    hogging: float


@dataclass(frozen=True)
class EndOfMember:
    """The concrete goes on `beyond` this end of the member: over its bearing, or down through a footing.

    A bar is hooked where it reaches the end of the concrete. At a "built-in" end it runs straight on instead.
    """

    kind: Literal["free", "bearing", "built-in", "footing"]
    beyond: float = 0.0


@dataclass(frozen=True)
class StemPlace:
    """Where a stem stands.

    foot: its lowest level.
    footing: the x of the two ends of that.
    front: the x of its front face, at the foot and at the top.
    side: 1 if the earth lies on its right, and -1 if on its left.
    fill: the level of that, if there is any.
    """

    foot: float
    footing: tuple[float, float]
    front: tuple[float, float]
    side: int
    fill: float | None


@dataclass(frozen=True, eq=False)
class Member:
    """A beam, or a strip of a slab or a stem, `width` wide.

    key: its table in the file.
    depths: overall, at its two ends.
    ratio: the modular ratio, n.
    bars: by face. Several at one face are lifts, from the heaviest, each of which takes over from the one before.
    supports: the name of each, by its x. Those at `fixed` hold it from turning.
    sections: the x of each further one that is wanted, by name.
    stem: where it stands, if it is one.
    lever_arm: j, if the file gives it.
    anchorage: in diameters.
    stock: the length of the longest straight bar.
    breadth: of the slab or stem whose bars are drawn and scheduled. A beam's is its width.
    """

    key: tuple[str, ...]
    kind: Literal["beam", "slab", "stem"]
    units: Units
    length: float
    width: float
    depths: tuple[float, float]
    cover: float
    ratio: float
    allowable: WorkingStresses
    bars: Mapping[Face, Sequence[MainBars]]
    ends: tuple[EndOfMember, EndOfMember]
    supports: Mapping[float, str]
    anchorage: float
    stock: float
    breadth: float
    support_width: float = 0.0
    fixed: Sequence[float] = ()
    sections: Mapping[str, float] = field(default_factory=dict)
    lever_arm: float | None = None
    flange: Flange | None = None
    stirrups: Stirrups | None = None
    distribution: DistributionBars | None = None
    continuity: Continuity | None = None
    stem: StemPlace | None = None
    origin: Origin = Origin()

    @property
    def is_strip(self) -> bool:
        """Whether its bars lie at a pitch, and are not counted."""
        return self.kind != "beam"

    @property
    def is_designed(self) -> bool:
        """Whether any bars that the file states are left to be found. If none are, the member is only checked."""
        return any(each.stated and not each.is_given for lifts in self.bars.values() for each in lifts)

    @property
    def link(self) -> BarSize | None:
        return self.stirrups.size if self.stirrups else None

    @property
    def start(self) -> float:
        """The user's x, or level, of its first end."""
        return self.origin.y + self.stem.foot if self.stem else self.origin.x

    @property
    def coordinate(self) -> str:
        """What the report calls a place along it."""
        return "level" if self.stem else "x"

    @cached_property
    def bay_ends(self) -> list[float]:
        """Its ends and its supports, in order."""
        return sorted({0.0, self.length, *self.supports})

    def face_name(self, face: Face) -> str:
        if self.stem:
            return "back" if face == "top" else "front"
        return face

    def depth(self, x: float) -> float:
        first, last = self.depths
        return first + (last - first) * x / self.length

    def compressed_flange(self, face: Face) -> Flange | None:
        """The flange, if it is compressed when this face is in tension."""
        return self.flange if face == "bottom" else None

    def place(self, x: float, face: Face, inset: float = 0.0) -> XY:
        """The point of the elevation that lies `inset` inside a face."""
        height = inset if face == "bottom" else self.depth(x) - inset
        if self.stem is None:
            return x, height
        at_foot, at_top = self.stem.front
        front = at_foot + (at_top - at_foot) * x / self.length
        return front + self.stem.side * height, self.stem.foot + x


@dataclass(frozen=True, eq=False)
class BarTier:
    """Bars of one row that begin and end together.

    count: in the member's width. For a strip that need not be whole.
    inset: from the face to their centres.
    across: where each lies in the breadth that is drawn.
    """

    face: Face
    size: BarSize
    count: float
    inset: float
    across: tuple[float, ...]
    pitch: float | None = None

    @property
    def area(self) -> float:
        return self.count * self.size.area


class TensionSteel(NamedTuple):
    """All the bars that work at one face of a section. They act as one, at their centroid."""

    face: Face
    area: float
    inset: float

    @classmethod
    def of(cls, tiers: Sequence[BarTier]) -> "TensionSteel":
        area = sum(tier.area for tier in tiers)
        return cls(tiers[0].face, area, inset=sum(tier.area * tier.inset for tier in tiers) / area)


@dataclass(frozen=True, eq=False)
class Envelopes:
    """The greatest and the least moment and shear, a row for each of `x`, by one route. Sagging is positive.

    An x stands twice where they jump. Between two of them they are taken as straight.
    """

    x: Array
    moments: Array
    shears: Array

    def tension(self, face: Face) -> Array:
        """The moment that puts a face in tension. It is negative where nothing does."""
        return self.moments[:, 0] if face == "bottom" else -self.moments[:, 1]

    @cached_property
    def shear(self) -> Array:
        """The greatest shear at each cut, without its sign."""
        sizes: Array = np.abs(self.shears).max(axis=1)
        return sizes

    @cached_property
    def greatest_moment(self) -> float:
        return float(np.abs(self.moments).max())

    def bends(self, face: Face) -> bool:
        """Whether anything but rounding error puts a face in tension."""
        return bool(self.tension(face).max() > 1e-7 * self.greatest_moment)

    def pieces(self, values: Array, edges: Array) -> Array:
        """A row for each piece between `edges`, among which are all the cuts: `values` at its start and its end."""
        middles = (edges[:-1] + edges[1:]) / 2
        before = np.clip(np.searchsorted(self.x, middles, side="right") - 1, 0, len(self.x) - 2)
        slopes = (values[before + 1] - values[before]) / (self.x[before + 1] - self.x[before])
        from_cut = np.column_stack([edges[:-1], edges[1:]]) - self.x[before, None]
        at_ends: Array = values[before, None] + slopes[:, None] * from_cut
        return at_ends

    def edges(self, more: Sequence[float]) -> Array:
        """The cuts, once each, and any of `more` that lie clear of them and of one another."""
        edges = np.unique(self.x)
        for x in more:
            if edges[0] < x < edges[-1] and np.abs(edges - x).min() > 1e-9 * edges[-1]:
                edges = np.insert(edges, np.searchsorted(edges, x), x)
        return edges
