"""The keys of [truss]."""

from graphstat.reading.quantities import Table


class TrussTable(Table):
    pass
