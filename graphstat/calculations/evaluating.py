"""What a formula comes to, and what kind of quantity that is. Each raises `ValueError`, with the mend."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from graphstat.calculations.formulas import (
    EXTREMES,
    ROUNDINGS,
    Applied,
    Formula,
    LineName,
    Numeral,
    Operation,
    Pi,
    Sign,
)
from graphstat.calculations.units import ANGLE, PLAIN, UnitSystem, Valued
from graphstat.calculations.writing import as_typed
from graphstat.model import arithmetic
from graphstat.model.units import Kind

LARGEST = 1e30
HIGHEST_POWER = 12  # of any one unit
OF_ANGLES = ("sin", "cos", "tan")
GIVING_ANGLES = ("asin", "acos", "atan")
_ROUNDING_ERROR = 1e-12
_OUT_OF_RANGE = "this comes to a number beyond 1e30, or nearer to 0 than 1e-30; check its powers and its units"


def value_of(formula: Formula, known: Mapping[str, Valued]) -> float:
    """In metres, newtons and degrees."""
    try:
        return within_range(_value(formula, known))
    except ZeroDivisionError:
        raise ValueError("this divides by zero; mend the divisor") from None
    except OverflowError:
        raise ValueError(_OUT_OF_RANGE) from None


def within_range(value: float) -> float:
    if value and not 1 / LARGEST < abs(value) < LARGEST:
        raise ValueError(_OUT_OF_RANGE)
    return value + 0.0  # which takes the sign off a zero


def added(terms: Sequence[float]) -> float:
    """Terms that cancel leave nothing, and not their rounding error."""
    total = math.fsum(terms)
    return 0.0 if abs(total) <= _ROUNDING_ERROR * max(map(abs, terms)) else total


def _value(formula: Formula, known: Mapping[str, Valued]) -> float:
    match formula:
        case Numeral(number=number, unit=unit):
            value = number * unit.size
        case LineName(name=name, taken_in=unit):
            value = known[name].value / (unit.size if unit else 1.0)
        case Pi():
            value = math.pi
        case Operation(left=left, sign=sign, right=right):
            value = _combined(_value(left, known), sign, _value(right, known))
        case Applied(function=function, arguments=arguments):
            value = _applied(function, [_value(argument, known) for argument in arguments])
    if value and not 1e-100 < abs(value) < 1e100:
        raise OverflowError
    return value


def _combined(left: float, sign: Sign, right: float) -> float:
    match sign:
        case "+":
            return added([left, right])
        case "−":
            return added([left, -right])
        case "×":
            return left * right
        case "÷":
            return left / right
    if left < 0 and not right.is_integer():
        raise ValueError("a negative number has no such power; mend its sign")
    return float(left**right)


def _applied(function: str, arguments: Sequence[float]) -> float:
    first = arguments[0]
    if function in ROUNDINGS:
        return _rounded(function, *arguments)
    match function:
        case "min":
            return min(arguments)
        case "max":
            return max(arguments)
        case "abs":
            return abs(first)
        case "negative":
            return -first
        case "degrees":
            return first
        case "sqrt" if first < 0:
            raise ValueError("what stands under the root is negative; mend it, or the lines that it names")
    return arithmetic.applied(function, arithmetic.Worked(first, "deg" if function in OF_ANGLES else "")).number


def _rounded(function: str, value: float, step: float = 1.0) -> float:
    """A half goes away from zero. A whole number of steps stays as it is, whatever its rounding error."""
    if step <= 0:
        raise ValueError(f"{function} needs a step greater than zero; mend its second value")
    steps = float(f"{value / step:.12g}")
    if function == "ceil":
        return math.ceil(steps) * step
    if function == "floor":
        return math.floor(steps) * step
    return math.copysign(math.floor(abs(steps) + 0.5), steps) * step


@dataclass(frozen=True)
class KindFinder:
    """Finds the kind of a formula from those of the `known` lines, and refuses one that mixes kinds."""

    known: Mapping[str, Valued]
    system: UnitSystem

    def kind_of(self, formula: Formula) -> Kind:
        match formula:
            case Numeral(unit=unit):
                return unit.kind
            case LineName():
                return self._of_name(formula)
            case Operation(left=left, sign="+" | "−", right=right):
                return self._shared([left, right], "added or subtracted")
            case Operation(left=left, sign="^", right=right):
                self._refuse_unless(PLAIN, right, "a power")
                return self._raised(left, value_of(right, self.known))
            case Operation(left=left, sign=sign, right=right):
                return product_kind(self.kind_of(left), self.kind_of(right), power=1 if sign == "×" else -1)
            case Applied():
                return self._of_function(formula)
        return PLAIN

    def _of_name(self, line: LineName) -> Kind:
        kind = self.known[line.name].unit.kind
        if line.taken_in is None:
            return kind
        if line.taken_in.kind != kind:
            raise ValueError(
                f"{line.name} is {self.system.in_words(kind)}, and cannot be taken in {line.taken_in.name}; "
                f"in numbers_in, give it a unit such as {self.system.unit_of(kind).name or '%'}"
            )
        return PLAIN

    def _of_function(self, applied: Applied) -> Kind:
        function = applied.function
        first, *others = applied.arguments
        if function in ("abs", "negative"):
            return self.kind_of(first)
        if function == "sqrt":
            return self._raised(first, 0.5)
        if function in EXTREMES:
            return self._shared(applied.arguments, "compared")
        if function in ROUNDINGS:
            if not others and self.kind_of(first) != PLAIN:
                unit = self.system.unit_of(self.kind_of(first))
                example = f"{function}({as_typed(first)}, {unit.after('1')})"
                raise ValueError(f'an amount with a unit is rounded to a step; write it like "{example}"')
            return self._shared(applied.arguments, "rounded one to the other")
        self._refuse_unless(ANGLE if function in OF_ANGLES else PLAIN, first, function)
        return ANGLE if function in GIVING_ANGLES else PLAIN

    def _shared(self, terms: Sequence[Formula], done: str) -> Kind:
        """The one kind of all these terms. A bare 0 is of any kind."""
        first, *others = [term for term in terms if not is_bare_zero(term)] or terms
        kind = self.kind_of(first)
        for other in others:
            if (its_kind := self.kind_of(other)) != kind:
                raise ValueError(
                    f"{as_typed(first)} is {self.system.in_words(kind)} and {as_typed(other)} is "
                    f"{self.system.in_words(its_kind)}, so they cannot be {done}; "
                    "give each number its unit, or for an empirical formula give numbers_in"
                )
        return kind

    def _raised(self, base: Formula, exponent: float) -> Kind:
        kind = self.kind_of(base)
        powers = [power * exponent for power in kind]
        if any(abs(power - round(power)) > 1e-9 for power in powers):
            raise ValueError(
                f"{as_typed(base)} is {self.system.in_words(kind)}, whose unit has no such root; "
                "check the formula, or if it is empirical give numbers_in"
            )
        return _bounded(Kind(*map(round, powers)))

    def _refuse_unless(self, needed: Kind, formula: Formula, user: str) -> None:
        kind = self.kind_of(formula)
        if kind != needed:
            mend = 'write it like "30 deg" or "0.5 rad"' if needed == ANGLE else "divide it by an amount of its kind"
            raise ValueError(
                f"{user} needs {self.system.in_words(needed)}, but {as_typed(formula)} is "
                f"{self.system.in_words(kind)}; {mend}"
            )


def is_bare_zero(formula: Formula) -> bool:
    return isinstance(formula, Numeral) and formula.number == 0 and not formula.unit.name


def product_kind(left: Kind, right: Kind, *, power: int = 1) -> Kind:
    """That of left × right or, with a `power` of −1, of left ÷ right."""
    return _bounded(Kind(*(have + power * more for have, more in zip(left, right, strict=True))))


def _bounded(kind: Kind) -> Kind:
    if max(map(abs, kind)) > HIGHEST_POWER:
        raise ValueError(f"this raises a unit beyond the limit of its {HIGHEST_POWER}th power; check its powers")
    return kind
