"""The [summary] table."""

from collections.abc import Mapping, Sequence

from graphstat.errors import suggestion
from graphstat.model.axis import SAME_PLACE
from graphstat.model.traffic import Moving
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import CombinationTable
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.summary import LANE, POINT, ActionPath, SummaryPlan
from graphstat.structures.rib.schema import RibFile
from graphstat.structures.rib.schema.summary import SummaryTable

_KEY = ("summary",)
_MOST_ACTIONS = 20

Subtotals = dict[str, tuple[ActionPath, ...]]


def read_summary(file: RibFile, rib: Rib, moving: Sequence[Moving]) -> SummaryPlan | None:
    table = file.summary
    if table is None:
        return None
    combination = _combination(table, file.combination)
    _check_stations(table, rib)
    by_name = {each.name: each for each in moving}
    actions = [action for name in combination.factors for action in _actions_of(name, by_name)]
    if len(actions) > _MOST_ACTIONS:
        mend = f"a summary has room for {_MOST_ACTIONS} actions, and this has {len(actions)}; put some in one case"
        raise Refusal((*_KEY, "combination"), mend)
    subtotals = _subtotals(table, actions)
    return SummaryPlan(
        combination=combination.name,
        stations=tuple(dict.fromkeys(table.stations)),
        actions=_with_subtotals_together(actions, subtotals),
        subtotals=subtotals,
        notes=tuple(table.notes),
    )


def _combination(table: SummaryTable, combinations: Sequence[CombinationTable]) -> CombinationTable:
    if not combinations:
        raise Refusal(_KEY, "a summary sets out a combination; add a [[combination]]")
    if table.combination is None:
        return combinations[0]
    by_name = {each.name: each for each in combinations}
    if table.combination not in by_name:
        mend = f"there is no combination of this name; {suggestion(table.combination, by_name)}"
        raise Refusal((*_KEY, "combination"), mend)
    return by_name[table.combination]


def _check_stations(table: SummaryTable, rib: Rib) -> None:
    for k, name in enumerate(table.stations):
        key = (*_KEY, "stations", k)
        if name not in rib.stations:
            raise Refusal(key, f"there is no station of this name; {suggestion(name, rib.stations)}")
        if any(abs(rib.stations[name] - hinge) < SAME_PLACE for hinge in rib.hinges(rib.supports)):
            raise Refusal(key, "this is a hinge, which has no moment to add up; name another station")


def _actions_of(name: str, moving: Mapping[str, Moving]) -> list[ActionPath]:
    """A case is one action. A moving load is one for its lane load, and one for its point loads."""
    if name not in moving:
        return [(name,)]
    actions: list[ActionPath] = []
    if moving[name].lane:
        actions.append((name, LANE))
    if moving[name].axles or moving[name].points:
        actions.append((name, POINT))
    return actions


def _subtotals(table: SummaryTable, actions: Sequence[ActionPath]) -> Subtotals:
    known = {".".join(action): action for action in actions}
    taken = {*known, *(name for name, *_ in actions)}
    counted = set()
    for subtotal, members in table.subtotals.items():
        key = (*_KEY, "subtotals", subtotal)
        if subtotal in taken:
            raise Refusal(key, "an action of the combination already has this name; choose another")
        for k, member in enumerate(members):
            if member not in known:
                raise Refusal((*key, k), f"the combination has no such action; {suggestion(member, known)}")
            if member in counted:
                raise Refusal((*key, k), "this action is already in a subtotal; count it once")
            counted.add(member)
    return {name: tuple(known[member] for member in members) for name, members in table.subtotals.items()}


def _with_subtotals_together(actions: Sequence[ActionPath], subtotals: Subtotals) -> tuple[ActionPath, ...]:
    """The members of a subtotal follow one another, from where the first of them stands."""
    company = {member: members for members in subtotals.values() for member in members}
    in_order = [member for action in actions for member in company.get(action, (action,))]
    return tuple(dict.fromkeys(in_order))
