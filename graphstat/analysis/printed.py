"""Checks against figures printed in a book or handed in by a student."""

from collections.abc import Mapping

from graphstat.analysis.checks import Check, Quantity, Status
from graphstat.errors import ProblemError, suggestion
from graphstat.model.problem import Printed, Units
from graphstat.model.units import Converter, Kind


def printed_check(
    printed: Printed, quantities: Mapping[str, Quantity], reported: Mapping[str, Quantity], units: Units
) -> Check:
    """A print is right if it meets the drawn value or the converged one: its author may have had either.

    `quantities` were compared. The `reported` numbers serve for a print that is none of those.
    """
    quantity = quantities.get(printed.quantity.removesuffix(" (converged)"))
    drawn = None if quantity is None else quantity.shown(quantity.drawn)
    quantity = quantity or _from_report(printed, quantities, reported)
    computed = quantity.shown(quantity.computed)
    value = _value(printed, quantity, units)
    scale = printed.scale or abs(value) or quantity.scale or 1.0

    ours = [computed] if drawn is None else [drawn, computed]
    status: Status = "failed"
    if any(abs(each - value) <= printed.tolerance * scale for each in ours):
        status = "ok"
    elif printed.erratum:
        status = "erratum"
    return Check(
        name=f"{quantity.name} (printed)",
        against="printed",
        quantity=quantity,
        drawn=drawn,
        computed=computed,
        printed=value,
        tolerance=printed.tolerance,
        scale=scale,
        status=status,
        source=printed.source,
        note=printed.erratum,
    )


def _from_report(printed: Printed, quantities: Mapping[str, Quantity], reported: Mapping[str, Quantity]) -> Quantity:
    """A number of the report that only one route gives."""
    if printed.quantity not in reported:
        mend = suggestion(printed.quantity, [*quantities, *reported])
        raise ProblemError(f'{printed.key}.quantity = "{printed.quantity}": the report has no such number; {mend}')
    return reported[printed.quantity]


def _value(printed: Printed, quantity: Quantity, units: Units) -> float:
    if not isinstance(printed.value, str):
        return printed.value
    try:
        return Converter(units.length, units.force).read(printed.value, quantity.kind or Kind())
    except ValueError as error:
        raise ProblemError(f'{printed.key}.value = "{printed.value}": {error}') from None
