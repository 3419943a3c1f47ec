"""The details of a bridge. This is all that the two routes share."""

from dataclasses import dataclass

from graphstat.structures.details.model.hinge import ConsidereHinge
from graphstat.structures.details.model.pin import Pin
from graphstat.structures.details.model.riveted import RibConnection, Splice
from graphstat.structures.details.model.shoe import Shoe


@dataclass(frozen=True)
class Details:
    """The parts that a file gives. A shoe and a connection stand on the pin, and the others by themselves."""

    pin: Pin | None = None
    shoe: Shoe | None = None
    connection: RibConnection | None = None
    splice: Splice | None = None
    hinge: ConsidereHinge | None = None

    @property
    def has_working_drawing(self) -> bool:
        """Whether so many parts have views that a first sheet gathers them."""
        with_views = [self.shoe, self.connection, self.splice, self.hinge]
        return sum(part is not None for part in with_views) > 1
