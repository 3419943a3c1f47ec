"""The keys of [lever]."""

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable
from graphstat.reading.schema import ProblemFile


class LeverTable(FileTable):
    arm: q.Size


class LeverFile(ProblemFile):
    """A problem file with [lever]."""

    lever: LeverTable
