"""Riveted work: the splice of a tie, and the connection of a rib to its pin."""

from dataclasses import dataclass

from graphstat.model.rows import centred

RIVET_HEAD = 1.6  # across, in diameters of the shank


@dataclass(frozen=True)
class RivetGroup:
    """Rivets in rows across a plate.

    rows: how many stand in each, in the order in which the force meets them.
    pitch: from row to row.
    gauge: from rivet to rivet in a row.
    allowable: the force that one may carry on each plane of shear.
    """

    diameter: float
    hole: float
    rows: tuple[int, ...]
    pitch: float
    gauge: float
    allowable: float | None = None

    @property
    def head(self) -> float:
        return max(RIVET_HEAD * self.diameter, self.hole)

    @property
    def length(self) -> float:
        """From the first row to the last."""
        return (len(self.rows) - 1) * self.pitch

    @property
    def width(self) -> float:
        """Between the outer rivets of the widest row."""
        return (max(self.rows) - 1) * self.gauge

    def along(self, middle: float) -> list[float]:
        """The place of each row, in a group that is centred on `middle`."""
        return [middle - self.length / 2 + k * self.pitch for k in range(len(self.rows))]

    def across(self, count: int) -> list[float]:
        """The places of a row of so many, from the plate's centre line."""
        return centred(count, self.gauge)


@dataclass(frozen=True)
class SpliceCovers:
    """The cover plates, as wide as the bars: one on each outer face, and an `inner` one between any two bars."""

    length: float
    thickness: float
    inner: float


@dataclass(frozen=True)
class Splice:
    """A butt joint, at x = 0, in flat `bars` that carry a `force`. So many are riveted `together` in each pack."""

    force: float
    bars: int
    together: int
    width: float
    thickness: float
    covers: SpliceCovers
    rivets: RivetGroup
    allowable: float | None = None

    @property
    def packs(self) -> int:
        return self.bars // self.together

    @property
    def planes(self) -> int:
        """The planes of shear at one place in the pattern, through all the packs. Each bar has two."""
        return 2 * self.bars

    @property
    def all_bars(self) -> float:
        """Their thicknesses together."""
        return self.bars * self.thickness

    @property
    def all_covers(self) -> float:
        """Their thicknesses together."""
        return self.packs * (2 * self.covers.thickness + (self.together - 1) * self.covers.inner)

    @property
    def rows(self) -> list[float]:
        """The x of each row left of the joint. Those on the right mirror them."""
        return self.rivets.along(middle=-self.covers.length / 4)


@dataclass(frozen=True)
class AnchorBeams:
    """The I-beams that are cast into the end of a rib. Their `length` is from the pin."""

    depth: float
    flange_width: float
    flange_thickness: float
    web: float
    length: float


@dataclass(frozen=True)
class AnchorAngles:
    """So many angles on each face of a web, with legs of one size."""

    count: int
    leg: float


@dataclass(frozen=True)
class RibConcrete:
    """The concrete of a rib, which begins at the distance `start` from the pin."""

    depth: float
    width: float
    start: float


@dataclass(frozen=True)
class RibConnection:
    """The end of a rib, and of its tie, on a pin. The rib rises to the right at a `slope`, in degrees.

    It has a beam at each of the places `webs` along the pin. A plate is riveted to each face of each web, to give it
    enough bearing; the plates reach to their `plate_length` from the centre of a pin of that `pin_radius`.
    """

    slope: float
    rib: RibConcrete
    beams: AnchorBeams
    webs: tuple[float, ...]
    pin_radius: float
    plate_width: float
    plate_length: float
    plate_thickness: float
    rivets: RivetGroup
    tie_width: float
    tie_head: float
    angles: AnchorAngles | None = None

    @property
    def rows(self) -> list[float]:
        """The distance of each row of rivets from the pin's centre."""
        return self.rivets.along(middle=(self.pin_radius + self.plate_length) / 2)

    @property
    def share(self) -> float:
        """The part of the thrust that one plate brings to the pin."""
        on_the_pin = len(self.webs) * (self.beams.web + 2 * self.plate_thickness)
        return self.plate_thickness / on_the_pin
