"""The keys of [masonry]."""

from graphstat.reading.quantities import Table


class MasonryTable(Table):
    pass
