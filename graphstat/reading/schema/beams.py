"""The keys of [beam]."""

from graphstat.reading.quantities import Table


class BeamTable(Table):
    pass
