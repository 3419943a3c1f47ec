"""The keys of [exercise]."""

from graphstat.reading.quantities import Table


class ExerciseTable(Table):
    pass
