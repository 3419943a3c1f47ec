"""What `draw` says of a solution: its leading results in plain words, and how its checks came out."""

from collections import Counter

from graphstat.analysis.solution import Solution
from graphstat.analysis.summary import summarise
from graphstat.cli import terminal

_OUTCOMES = {
    "ok": "{count} passed",
    "warning": "{count} with a warning",
    "erratum": "{count} with a known misprint",
    "failed": "{count} failed",
}


def leading_results(solution: Solution) -> str:
    """The title, and a line for each leading result or, in a set, for each problem."""
    problem = solution.problem
    if problem.is_a_set:
        from graphstat.structures.drawing_sets import members

        rows = [[name, _outcomes(member)] for name, member in members(solution).items()]
        return f"{problem.title}\n{terminal.columns(rows, left=2)}"
    summary = summarise(solution)
    lines = [problem.title]
    if summary.case is not None and len(problem.cases) > 1:
        lines.append(f'Load case "{summary.case}", one of {len(problem.cases)}:')
    for result in summary.results:
        lines.append(f"  {result.words}: {terminal.figure(result.value)} {result.unit}".rstrip())
    return "\n".join(lines)


def verdict(solution: Solution) -> str:
    """Every failed check in full, and then the tally."""
    failed = [check for check in solution.checks if check.status == "failed"]
    return "\n".join([*terminal.check_table(failed), _tally(solution)])


def _tally(solution: Solution) -> str:
    total = len(solution.checks)
    if total == 0:
        return "There are no checks to make."
    if all(check.status == "ok" for check in solution.checks):
        return "The one check passed." if total == 1 else f"All {total} checks passed."
    return f"{total} checks: {_outcomes(solution)}. Add --verbose to see more."


def _outcomes(solution: Solution) -> str:
    counts: Counter[str] = Counter(check.status for check in solution.checks)
    outcomes = [words.format(count=counts[status]) for status, words in _OUTCOMES.items() if counts[status]]
    return ", ".join(outcomes) or "no checks"
