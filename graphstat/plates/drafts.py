"""Plates before their checks are shared out among them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

from graphstat.analysis.checks import Check
from graphstat.model.loads import Case
from graphstat.plates.check_table import check_table
from graphstat.sheet.figures import Plate
from graphstat.sheet.tables import Table


@dataclass(frozen=True)
class Draft:
    """A plate that still lacks its table of checks, and the `topics` whose checks it takes.

    Printed figures whose names begin as in `shows` are already on it.
    It alone `states` those tables of the file, and so says what is assumed in them.
    One that `letters_its_checks` is given no table of them.
    """

    plate: Plate
    topics: Sequence[str]
    shows: tuple[str, ...] = ()
    states: tuple[str, ...] = ()
    letters_its_checks: bool = False


class _HasCase(Protocol):
    @property
    def case(self) -> Case: ...


_Drawn = TypeVar("_Drawn", bound=_HasCase)


def with_sheets(cases: Sequence[_Drawn]) -> Sequence[_Drawn]:
    """The cases that the file wants drawn. If it wants none, the first is drawn all the same."""
    return [each for each in cases if each.case.drawn] or cases[:1]


def with_case_notes(drafts: Sequence[Draft], notes: Mapping[str, Sequence[str]]) -> list[Draft]:
    """A case's notes go on its first plate or, if it has none, on the first of all."""
    noted = list(drafts)
    for case, paragraphs in notes.items():
        showing = [k for k, draft in enumerate(noted) if any(_is_of(case, topic) for topic in draft.topics)]
        first = showing[0] if showing else 0
        table = Table("case-notes", f"Notes on {case}", notes=paragraphs, given=True)
        plate = noted[first].plate
        noted[first] = replace(noted[first], plate=replace(plate, tables=[table, *plate.tables]))
    return noted


def _is_of(case: str, topic: str) -> bool:
    return f".{topic}".endswith(f".cases.{case}")


def with_checks(drafts: Sequence[Draft], checks: Sequence[Check]) -> list[Plate]:
    """Head each plate's tables with the checks of its topics."""
    strays = _strays(drafts, checks)
    on_a_plate = tuple(start for draft in drafts for start in draft.shows)

    plates: list[Plate] = []
    for draft in drafts:
        adopted = set() if plates else strays
        own = [each for each in checks if each.quantity.topic in draft.topics or each.quantity.name in adopted]
        tables = list(draft.plate.tables)
        if own and not draft.letters_its_checks:
            cases = sum(topic.startswith("cases.") for topic in draft.topics)
            tables.insert(0, check_table(own, lambda name: name.startswith(on_a_plate), brief=cases > 1))
        plates.append(replace(draft.plate, tables=tables))
    return plates


def _strays(drafts: Sequence[Draft], checks: Sequence[Check]) -> set[str]:
    """The quantities that have no plate of their own, and that the first plate must therefore show.

    They are the thrust of each case, and whatever is printed or not plainly ok.
    """
    housed = {topic for draft in drafts for topic in draft.topics}
    # Where a case's thrust is only a mean, its two horizontal reactions stand for it.
    means = {each.quantity.topic for each in checks if each.name.endswith(".thrust") and not each.quantity.headline}
    strays = set()
    for check in checks:
        name, topic = check.quantity.name, check.quantity.topic
        is_thrust = name == f"{topic}.thrust" and topic != "influence"
        is_thrust |= topic in means and name.endswith(".fx") and name.startswith("cases.")
        if topic not in housed and (is_thrust or check.against == "printed" or check.status != "ok"):
            strays.add(name)
    return strays
