"""The keys of [details]."""

from graphstat.reading.quantities import FileTable
from graphstat.reading.schema import ProblemFile
from graphstat.structures.details.schema.hinge import ConsidereHingeTable
from graphstat.structures.details.schema.pin import PinTable, ShoeTable
from graphstat.structures.details.schema.riveted import ConnectionTable, SpliceTable


class DetailsTable(FileTable):
    pin: PinTable | None = None
    """A round pin, bent in two planes by the plates on it."""
    shoe: ShoeTable | None = None
    """The shoe that holds the pin: fixed, or on rollers."""
    connection: ConnectionTable | None = None
    """The ends of a concrete rib and of its steel tie, on the pin."""
    splice: SpliceTable | None = None
    """A riveted butt splice in a tie of flat bars."""
    hinge: ConsidereHingeTable | None = None
    """A Considère hinge: a throat of spiralled concrete, which is concreted in later."""


class DetailsFile(ProblemFile):
    """A problem file with [details]."""

    details: DetailsTable
    """The bearings and hinges of a bridge, drawn from their dimensions."""
