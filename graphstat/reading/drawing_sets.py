"""A set of drawings, with every problem that it names."""

import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from graphstat import catalogue
from graphstat.errors import ProblemError
from graphstat.model.drawing_sets import DrawingSet, SetDrawing
from graphstat.model.problem import SET_TABLE, Problem, SheetWishes, Units
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.messages import Key, Mistakes, Refusal, validated
from graphstat.reading.quantities import plain
from graphstat.reading.schema import check_format
from graphstat.reading.set_schema import DrawingTable, SetFile, SetSheetTable
from graphstat.reading.sheets import known_paper
from graphstat.reading.spelling import respelt
from graphstat.reading.text import parse, read_text

# Makes a problem from its keys, its name and its source; or gives None, if the keys are those of a set.
ProblemReader = Callable[[Mapping[str, Any], str, str], Problem | None]


def read_set(data: Mapping[str, Any], name: str, folder: ProblemFolder, read: ProblemReader) -> Problem:
    try:
        data = respelt(data, [SetFile])
        file = validated(SetFile, data)
        check_format(file)
        wishes = _wishes_for_all(file.sheet)
        members = _Members(folder, read)
        drawings: list[SetDrawing] = []
        mistakes = Mistakes()
        for k, table in enumerate(file.drawing):
            with mistakes:
                drawings += _drawing(table, (SET_TABLE, k), members)
        mistakes.refuse()
    except Refusal as refusal:
        raise ProblemError(refusal.explain(data), folder.source) from None

    whole = DrawingSet(tuple(drawings), members.problems)
    return Problem(
        name=name,
        source=folder.source,
        title=file.title or plain(name) or "drawings",
        units=Units(file.units.length, file.units.force),
        form=SET_TABLE,
        structure=whole.with_each(lambda problem: _with_wishes(problem, wishes)),
        cases=(),
        sheet=SheetWishes(**wishes, notes=tuple(file.sheet.notes)),
        warnings=tuple(folder.notices),
        files=tuple(folder.files),
        keys=data,
    )


def _wishes_for_all(table: SetSheetTable) -> dict[str, Any]:
    wishes = table.model_dump(exclude={"notes"}, exclude_none=True)
    if table.paper:
        wishes["paper"] = known_paper(table.paper)
    return wishes


def _with_wishes(problem: Problem, wishes: Mapping[str, Any]) -> Problem:
    """The paper is left until the sheets are drawn, where another than its own sets aside a problem's scales."""
    others = {key: wish for key, wish in wishes.items() if key != "paper"}
    return replace(problem, sheet=replace(problem.sheet, **others))


def _drawing(table: DrawingTable, key: Key, members: "_Members") -> Iterator[SetDrawing]:
    """Gives none where the problem fails for a cause that has been told already."""
    if table.sheets and table.figures:
        raise Refusal((*key, "figures"), "sheets and figures both choose the sheets; keep one")
    try:
        problem = members.add(table.problem)
    except ProblemError as error:
        if members.is_news(table.problem, error):
            raise Refusal((*key, "problem"), error.message) from None
        return
    yield SetDrawing(
        problem=problem,
        sheets=tuple(dict.fromkeys(table.sheets or ())),
        figures=tuple(table.figures or ()),
        number=table.number or "",
        title=table.title,
    )


class _Members:
    """The problems that a set has named so far. One that is named again is not read again."""

    def __init__(self, folder: ProblemFolder, read: ProblemReader) -> None:
        self._folder = folder
        self._read = read
        self._names: dict[str | Path, str] = {}
        self._causes: set[str] = set()
        self.problems: dict[str, Problem] = {}

    def add(self, name: str) -> str:
        """Gives the name under which the problem is kept."""
        source = self._folder.find_problem(name)
        if source not in self._names:
            self.problems[name] = self._problem(source)
            self._names[source] = name
        return self._names[source]

    def is_news(self, name: str, error: ProblemError) -> bool:
        """One wrong file spoils all that name it. Its own fault is the end of each one's message."""
        chain = f'.problem = "{name}": {error.message}'
        _, _, cause = chain.rpartition('.problem = "')
        is_new = cause not in self._causes
        self._causes.add(cause)
        return is_new

    def _problem(self, source: str | Path) -> Problem:
        warnings: list[str] = []
        # Any files that a built-in names are sought beside the set, as are the set's own.
        path = source if isinstance(source, Path) else self._folder.path(source)
        text = read_text(source, warnings) if isinstance(source, Path) else catalogue.text(source)
        problem = self._read(parse(text), path.stem, str(path))
        if problem is None:
            own = self._folder.source
            if own and os.path.realpath(own) == os.path.realpath(path):
                raise ProblemError("a set cannot hold itself; name a problem")
            raise ProblemError("this is a set, and one set cannot hold another; name its problems one by one")
        self._folder.files += [file for file in problem.files if file not in self._folder.files]
        return replace(problem, warnings=(*warnings, *problem.warnings))
