"""Plates before their checks are shared out among them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Protocol, TypeVar

from graphstat.analysis.checks import Check
from graphstat.model.loads import Case
from graphstat.plates.check_table import check_table
from graphstat.sheet.figures import Plate


@dataclass(frozen=True)
class Draft:
    """A plate takes the checks of its `topics`. Printed figures whose names begin as in `shows` are already on it."""

    plate: Plate
    topics: Sequence[str]
    shows: tuple[str, ...] = ()


class _OfCase(Protocol):
    @property
    def case(self) -> Case: ...


_Drawn = TypeVar("_Drawn", bound=_OfCase)


def with_sheets(cases: Sequence[_Drawn]) -> Sequence[_Drawn]:
    """The cases that the file wants drawn. If it wants none, the first is drawn all the same."""
    return [each for each in cases if each.case.drawn] or cases[:1]


def with_checks(drafts: Sequence[Draft], checks: Sequence[Check]) -> list[Plate]:
    """Of the checks with no sheet of their own, the first takes the thrusts and all that is not plainly ok."""
    housed = {topic for draft in drafts for topic in draft.topics}
    noted = {check.quantity.name for check in checks if check.against == "printed" or check.status != "ok"}
    shown = tuple(start for draft in drafts for start in draft.shows)

    def stray(check: Check) -> bool:
        name, topic = check.quantity.name, check.quantity.topic
        return topic not in housed and (name in noted or name == f"{topic}.thrust" != "influence.thrust")

    plates: list[Plate] = []
    for draft in drafts:
        own = [check for check in checks if check.quantity.topic in draft.topics or (not plates and stray(check))]
        table = check_table(
            own,
            lambda name: name.startswith(shown),
            brief=sum(topic.startswith("cases.") for topic in draft.topics) > 1,
        )
        plates.append(replace(draft.plate, tables=[*[table] * bool(own), *draft.plate.tables]))
    return plates
