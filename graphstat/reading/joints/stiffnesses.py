"""EA or EI: one value for all the members, or a table by their names."""

from typing import Annotated, Any, NamedTuple

from graphstat.model.units import Converter, Kind
from graphstat.reading.hints import Hint
from graphstat.reading.joints.names import JointNames
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.quantities import read_amount

OneOrByName = Annotated[Any, Hint(type=["number", "string", "object"], exclusiveMinimum=0)]
_KINDS = {"EA": Kind(force=1), "EI": Kind(length=2, force=1)}


class GivenStiffnesses(NamedTuple):
    """`own` goes by the numbers of the members that are named. The rest have the `default`, if there is one."""

    own: dict[int, float]
    default: float | None

    def of(self, member: int) -> float | None:
        return self.own.get(member, self.default)


def read_stiffnesses(given: Any, key: Key, names: JointNames, converter: Converter) -> GivenStiffnesses:
    """`key` ends with EA or EI."""
    symbol = str(key[-1])
    kind = _KINDS[symbol]
    if given is None:
        return GivenStiffnesses({}, None)
    if isinstance(given, list | tuple):
        raise Refusal(key, f'give one value, or a table by {names.noun}s, like {{ default = 2e5, "A-B" = 4e5 }}')
    if not isinstance(given, dict):
        return GivenStiffnesses({}, _stiffness(given, key, kind, converter))

    own: dict[int, float] = {}
    default = None
    for typed, value in given.items():
        text = str(typed)
        if text == "default":
            default = _stiffness(value, (*key, text), kind, converter)
            continue
        member = names.member(text, (*key, text))
        if member in own:
            raise Refusal((*key, text), f"{names.typed[member]} has its {symbol} already; leave one out")
        own[member] = _stiffness(value, (*key, text), kind, converter)
    return GivenStiffnesses(own, default)


def _stiffness(value: Any, key: Key, kind: Kind, converter: Converter) -> float:
    try:
        stiffness = read_amount(value, kind, converter)
    except ValueError as error:
        raise Refusal(key, str(error)) from None
    if stiffness <= 0:
        raise Refusal(key, "give a value greater than zero")
    return stiffness
