"""A shoe under a pin. In elevation the pin's centre is (0, 0), with x along the span."""

from dataclasses import dataclass

from graphstat.model.rows import centred


@dataclass(frozen=True)
class Rollers:
    """A nest of rollers on a `bed` plate of that thickness.

    width: of a segmental roller, whose sides are cut away. A round one has none.
    travel: the whole range through which the shoe moves, half to each side.
    allowable: the load on a roller for each unit of its length and of its diameter.
    """

    count: int
    diameter: float
    length: float
    spacing: float
    travel: float
    bed: float
    allowable: float
    width: float | None = None

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def places(self) -> list[float]:
        """The x of each, in the middle of its travel."""
        return centred(self.count, self.spacing)


@dataclass(frozen=True)
class Shoe:
    """Webs on a base plate of some `length`, `width` and `thickness`. With no `rollers` it is fixed.

    height: from the underside of the base plate to the centre of the pin.
    head: the outer diameter of the webs round the pin.
    """

    length: float
    width: float
    thickness: float
    height: float
    head: float
    rollers: Rollers | None = None

    @property
    def top_of_base(self) -> float:
        return self.thickness - self.height

    @property
    def seat(self) -> float:
        """The level of the masonry."""
        if self.rollers is None:
            return -self.height
        return -self.height - self.rollers.diameter - self.rollers.bed
