"""The simplex method, by HiGHS, for a linear program of few unknowns and many rows."""

from typing import Literal

import highspy
import numpy as np

from graphstat.errors import ProblemError
from graphstat.model.quadrature import Array

Outcome = Literal["impossible", "unbounded"]
Options = dict[str, bool | str | float]

INFINITY = highspy.kHighsInf
TOLERANCE = 1e-10
# For one run. The count gives the same answer on every machine; the clock is only a backstop.
MOST_ITERATIONS = 20_000
MOST_SECONDS = 30.0
_OPTIONS: Options = {
    "output_flag": False,
    "presolve": "off",
    "solver": "simplex",
    "simplex_strategy": 1,
    "simplex_scale_strategy": 0,
    "primal_feasibility_tolerance": TOLERANCE,
    "dual_feasibility_tolerance": TOLERANCE,
    "small_matrix_value": 1e-12,
}
# If the simplex stalls: afresh, then the primal one, then with more room for rounding.
# The checks judge the answer.
_ATTEMPTS: list[Options] = [
    {},
    {},
    {"simplex_strategy": 4},
    {"primal_feasibility_tolerance": 1e-8, "dual_feasibility_tolerance": 1e-8},
]


class Simplex:
    """A solver that starts each linear program from the basis of the last with as many rows."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._set(_OPTIONS)
        self._bases: dict[int, highspy.HighsBasis] = {}
        self._has_rows = False

    def maximise(self, aim: Array, lower: Array, upper: Array) -> None:
        """Begin a program: the greatest `aim` · x, with each unknown between its two bounds."""
        count = len(aim)
        self._highs.clearModel()
        self._highs.addVars(count, lower, upper)
        self._highs.changeColsCost(count, np.arange(count, dtype=np.int32), -aim)
        self._has_rows = False

    def solve_with(self, matrix: Array, least: Array) -> Outcome | None:
        """Add the rows `matrix` · x ≥ `least`, and solve. None means that there is a `solution`."""
        count = len(matrix)
        first = not self._has_rows
        self._add_rows(matrix, least)
        if first and count in self._bases:
            self._highs.setBasis(self._bases[count])
        outcome = self._run()
        if first and outcome is None:
            self._bases[count] = self._highs.getBasis()
        return outcome

    def solution(self) -> tuple[Array, Array]:
        """The values of the unknowns, and the duals of the rows."""
        solution = self._highs.getSolution()
        return np.array(solution.col_value), np.array(solution.row_dual)

    def _add_rows(self, matrix: Array, least: Array) -> None:
        count = len(matrix)
        rows, columns = np.nonzero(np.abs(matrix) > 1e-12)
        starts = np.searchsorted(rows, np.arange(count)).astype(np.int32)
        terms = matrix[rows, columns]
        most = np.full(count, INFINITY)
        self._highs.addRows(count, least, most, len(terms), starts, columns.astype(np.int32), terms)
        self._has_rows = True

    def _run(self) -> Outcome | None:
        for options in _ATTEMPTS:
            self._set(options)
            self._run_within_limits()
            # Read first, since older versions of HiGHS forget it when a tolerance is set.
            status = self._highs.getModelStatus()
            self._set({name: _OPTIONS[name] for name in options})
            if status == highspy.HighsModelStatus.kOptimal:
                return None
            if status == highspy.HighsModelStatus.kInfeasible:
                return "impossible"
            if status == highspy.HighsModelStatus.kUnbounded:
                return "unbounded"
            if status == highspy.HighsModelStatus.kTimeLimit:
                raise stuck(f"a linear program reached its limit of {MOST_SECONDS:g} seconds")
            self._highs.clearSolver()
        if status == highspy.HighsModelStatus.kIterationLimit:
            raise stuck(f"a linear program reached its limit of {MOST_ITERATIONS:,} iterations")
        raise stuck(f"the solver, HiGHS, stopped with the status “{self._highs.modelStatusToString(status)}”")

    def _run_within_limits(self) -> None:
        deadline = self._highs.getRunTime() + MOST_SECONDS  # its clock runs on from one program to the next
        self._set({"simplex_iteration_limit": MOST_ITERATIONS, "time_limit": deadline})
        self._highs.run()

    def _set(self, options: Options) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)


def stuck(reason: str) -> ProblemError:
    """The error for a linear program that gives no answer."""
    mend = "check the sizes and their units, or give fewer voussoirs"
    return ProblemError(f"masonry: the limit analysis cannot be finished, because {reason}; {mend}")
