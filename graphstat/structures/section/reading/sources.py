"""The key `forces`: the station of an arch or frame from which a section takes its N and M."""

from graphstat.errors import ProblemError, suggestion
from graphstat.model.problem import Problem
from graphstat.model.units import FORCES, LENGTHS
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context
from graphstat.structures.section.model import RibStation
from graphstat.structures.section.schema import RibForcesTable


class RibSources:
    """Reads each arch once, however many sections name it."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._arches: dict[str, Problem] = {}

    def read(self, table: RibForcesTable, key: Key) -> RibStation:
        if table.problem not in self._arches:
            self._arches[table.problem] = self._arch(table.problem, (*key, "problem"))
        arch = self._arches[table.problem]
        converter = self._context.converter
        return RibStation(
            key=".".join(map(str, key)),
            arch=arch,
            station=table.station,
            load=_load(table, key, arch),
            is_combination=table.combination is not None,
            extreme=table.extreme,
            force_unit=FORCES[arch.units.force] / FORCES[converter.force],
            length_unit=LENGTHS[arch.units.length] / LENGTHS[converter.length],
        )

    def _arch(self, name: str, key: Key) -> Problem:
        try:
            arch = self._context.read_other(name, ("arch", "frame"))
        except ProblemError as error:
            raise Refusal(key, error.message) from None
        if arch is None:
            raise Refusal(key, "this problem has no arch or frame; name one that has")
        return arch


def _load(table: RibForcesTable, key: Key, arch: Problem) -> str:
    """The name of the case or of the combination."""
    if table.case is not None and table.combination is None:
        if table.extreme:
            raise Refusal((*key, "extreme"), "a case has only one moment at a station; leave this out")
        return _one_of(table.case, [case.name for case in arch.cases], (*key, "case"))
    if table.combination is not None and table.case is None:
        return _one_of(table.combination, [each.name for each in arch.combinations], (*key, "combination"))
    raise Refusal(key, "say what loads the arch; give either case or combination")


def _one_of(name: str, known: list[str], key: Key) -> str:
    if name not in known:
        mend = suggestion(name, known) if known else "add one"
        raise Refusal(key, f"the arch has no {key[-1]} of this name; {mend}")
    return name
