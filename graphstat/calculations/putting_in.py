"""The numbers put into a formula, so that a pocket calculator gives the result.

Each name gives way to the number that its own line letters. Where units differ, the factor that converts them is
written in, as an engineer writes × 12 to turn feet into inches.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from graphstat.calculations.evaluating import OF_ANGLES, KindFinder, is_bare_zero, value_of
from graphstat.calculations.formulas import EXTREMES, ROUNDINGS, Applied, Formula, LineName, Numeral, Operation
from graphstat.calculations.units import NO_UNIT, LineUnit, UnitSystem, Valued
from graphstat.model.units import Kind

FIGURES = 4
MOST_FIGURES = 14
_WHOLE_FIGURES = 7  # a whole number as short as this is lettered in full


def figures_of(valued: Valued) -> int:
    """How many significant figures a line letters."""
    number = valued.number
    is_whole = math.isclose(number, round(number), rel_tol=1e-12) and abs(number) < 10**_WHOLE_FIGURES
    return max(_WHOLE_FIGURES if is_whole else FIGURES, valued.least_figures)


def to_the_unit(valued: Valued) -> Valued:
    """In a column that is added up, no whole digit is rounded away."""
    digits = len(str(round(abs(valued.number))))
    return replace(valued, least_figures=max(valued.least_figures, min(digits, _WHOLE_FIGURES)))


def to_figures(number: float, figures: int) -> float:
    """As it is lettered: a half goes away from zero."""
    nudge = min(1e-11, 10.0 ** -(figures + 2))
    return float(f"{number * (1 + nudge):.{figures - 1}e}")


def enough_figures(calculator: Callable[[int], float], result: float) -> int:
    """The fewest with which the `calculator` misses the result by no more than one in its fourth figure."""
    allowed = 10.0 ** (math.floor(math.log10(abs(result))) - FIGURES + 1) if result else 0.0
    for figures in range(FIGURES, MOST_FIGURES):
        try:
            if abs(calculator(figures) - result) <= allowed:
                return figures
        except ValueError:  # such as a divisor that is rounded to nothing
            continue
    return MOST_FIGURES


def numbers_put_in(
    formula: Formula, known: Mapping[str, Valued], system: UnitSystem, *, size: float, result: float
) -> Formula:
    """A formula of pure numbers, which comes to `result`: the value in a unit of this `size`."""
    substituter = _Substituter(known, system)

    @cache
    def put_in(figures: int) -> Formula:
        return replace(substituter, figures=figures).in_unit(formula, size)

    return put_in(enough_figures(lambda figures: value_of(put_in(figures), {}), result))


def before_rounding(formula: Formula, known: Mapping[str, Valued], *, size: float, result: float) -> Formula | None:
    """If a formula works something out and then rounds it, that last step in pure numbers."""
    if not isinstance(formula, Applied) or formula.function not in ROUNDINGS:
        return None
    first, *step = formula.arguments
    if isinstance(first, Numeral | LineName) or (not step and size != 1):
        return None
    numbers = [value_of(each, known) / size for each in formula.arguments]

    def put_in(figures: int) -> Formula:
        return Applied(formula.function, tuple(Numeral(to_figures(each, figures), figures=figures) for each in numbers))

    return put_in(enough_figures(lambda figures: value_of(put_in(figures), {}), result))


def natural_size(formula: Formula, known: Mapping[str, Valued], system: UnitSystem) -> float:
    """The size of the unit in which the result falls, if its last step converts nothing."""
    return _Substituter(known, system).size_of(formula)


def _as_put_in(unit: LineUnit) -> LineUnit:
    """30 % is put in as 0.3."""
    return NO_UNIT if unit.name == "%" else unit


@dataclass(frozen=True)
class _Substituter:
    """Rounds each number that it puts in to at least so many `figures`."""

    known: Mapping[str, Valued]
    system: UnitSystem
    figures: int = FIGURES
    sizes: dict[int, float] = field(default_factory=dict)  # by the id of each part, as a long sum asks for them often

    def in_unit(self, formula: Formula, size: float) -> Formula:
        """Terms that must share a unit are each converted by themselves."""
        match formula:
            case Operation(left=left, sign="+" | "−", right=right) if not self._falls_together(left, right):
                return replace(formula, left=self.in_unit(left, size), right=self.in_unit(right, size))
            case Applied(function="sqrt", arguments=(square,)):
                return Applied("sqrt", (self.in_unit(square, size**2),))
            case Applied(function=function, arguments=(_, _, *_)) if function in (*EXTREMES, *ROUNDINGS):
                return Applied(function, tuple(self.in_unit(each, size) for each in formula.arguments))
        return self._converted(self._unconverted(formula), factor=self.size_of(formula) / size)

    def _falls_together(self, left: Formula, right: Formula) -> bool:
        """Whether two terms are in one unit already, so that one factor converts their sum."""
        return math.isclose(self.size_of(left), self.size_of(right), rel_tol=1e-9)

    def size_of(self, formula: Formula) -> float:
        """That of the unit in which a formula's result falls."""
        if id(formula) not in self.sizes:
            self.sizes[id(formula)] = self._size_from_parts(formula)
        return self.sizes[id(formula)]

    def _size_from_parts(self, formula: Formula) -> float:
        match formula:
            case Numeral(unit=unit):
                return _as_put_in(unit).size
            case LineName(name=name, taken_in=None):
                return _as_put_in(self.known[name].unit).size
            case Operation(left=left, sign="+" | "−", right=right):
                return self._shared_size(left, right)
            case Operation(left=left, sign="×", right=right):
                return self.size_of(left) * self.size_of(right)
            case Operation(left=left, sign="÷", right=right):
                return self.size_of(left) / self.size_of(right)
            case Operation(left=left, sign="^", right=right):
                exponent = value_of(right, self.known)
                return float(self._size_of_base(left, exponent) ** exponent)
            case Applied(function="sqrt", arguments=(square,)):
                return math.sqrt(self._size_of_base(square, 0.5))
            case Applied(function=function, arguments=(first,)) if function in ("abs", "negative"):
                return self.size_of(first)
            case Applied(arguments=(first, second, *_)):
                return self._shared_size(first, second)
        return 1.0

    def _shared_size(self, first: Formula, second: Formula) -> float:
        """Two terms take the file's unit if either is in it, and else that of the first."""
        terms = [term for term in (first, second) if not is_bare_zero(term)] or [first]
        sizes = [self.size_of(term) for term in terms]
        if math.isclose(sizes[0], sizes[-1], rel_tol=1e-9):
            return sizes[0]
        own = self.system.unit_of(self._kind_of(terms[-1]))
        return sizes[-1] if own.is_as_large_as(sizes[-1]) else sizes[0]

    def _kind_of(self, formula: Formula) -> Kind:
        return KindFinder(self.known, self.system).kind_of(formula)

    def _size_of_base(self, base: Formula, exponent: float) -> float:
        """Under a root the units must be of one system, or the factor outside it would be a surd."""
        size = self.size_of(base)
        if exponent.is_integer():
            return size
        return self.system.unit_for(self._kind_of(base), size).size

    def _unconverted(self, formula: Formula) -> Formula:
        match formula:
            case Numeral(number=number, unit=unit, figures=figures):
                return self._numeral(number * unit.size / _as_put_in(unit).size, figures)
            case LineName(name=name, taken_in=taken_in):
                valued = self.known[name]
                if taken_in is not None and not taken_in.is_as_large_as(valued.unit.size):
                    valued = Valued(valued.value, taken_in)
                unit = taken_in or _as_put_in(valued.unit)
                return self._numeral(valued.value / unit.size, figures_of(valued))
            case Operation(left=left, sign="×" | "÷", right=right):
                return replace(formula, left=self._unconverted(left), right=self._unconverted(right))
            case Operation(left=left, sign="^", right=right):
                size = self._size_of_base(left, value_of(right, self.known))
                return Operation(self.in_unit(left, size), "^", self.in_unit(right, 1.0))
            case Operation(left=left, right=right):
                size = self.size_of(formula)
                return replace(formula, left=self.in_unit(left, size), right=self.in_unit(right, size))
            case Applied(function="sqrt", arguments=(square,)):
                return Applied("sqrt", (self.in_unit(square, self.size_of(formula) ** 2),))
            case Applied(function=function, arguments=(angle,)) if function in OF_ANGLES:
                return Applied(function, (Applied("degrees", (self.in_unit(angle, 1.0),)),))
            case Applied(function=function, arguments=arguments):
                size = self.size_of(formula)
                return Applied(function, tuple(self.in_unit(each, size) for each in arguments))
        return formula

    def _numeral(self, number: float, figures: int) -> Numeral:
        figures = max(figures, self.figures)
        return Numeral(to_figures(number, figures), figures=figures)

    def _converted(self, numbers: Formula, *, factor: float) -> Formula:
        if math.isclose(factor, 1, rel_tol=1e-9) or is_bare_zero(numbers):
            return numbers
        if factor > 1:
            return Operation(numbers, "×", self._numeral(factor, _WHOLE_FIGURES))
        return Operation(numbers, "÷", self._numeral(1 / factor, _WHOLE_FIGURES))
