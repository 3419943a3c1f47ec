"""The keys of [cable]."""

from graphstat.reading.quantities import Table


class CableTable(Table):
    pass
