"""The problems that a bridge names."""

from collections.abc import Collection

from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context


class NamedProblems:
    """Each is read once, however many spans or supports it serves."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._known: dict[tuple[str, str], Problem] = {}

    def arch(self, name: str, key: Key) -> Problem:
        return self._read(name, key, ("arch", "frame"), "arch or frame")

    def wall(self, name: str, key: Key) -> Problem:
        return self._read(name, key, ("wall",), "wall")

    def _read(self, name: str, key: Key, tables: Collection[str], called: str) -> Problem:
        if (name, called) not in self._known:
            try:
                problem = self._context.read_other(name, tables)
            except ProblemError as error:
                raise Refusal(key, error.message) from None
            if problem is None:
                raise Refusal(key, f"this problem has no {called}; name one that has")
            self._check_units(problem, key)
            self._known[name, called] = problem
        return self._known[name, called]

    def _check_units(self, problem: Problem, key: Key) -> None:
        converter = self._context.converter
        length, force = problem.units.length, problem.units.force
        if (length, force) != (converter.length, converter.force):
            mend = f'write units = {{ length = "{length}", force = "{force}" }} here, or change them there'
            raise Refusal(key, f"this problem is in {length} and {force}, and the bridge is not; {mend}")
