"""Amounts elsewhere in the file that name lines, as force = "2 * hanger_load" does."""

from graphstat.calculations.evaluating import KindFinder, value_of
from graphstat.calculations.formulas import names_in
from graphstat.calculations.model import Calculation
from graphstat.calculations.parsing import NAME, UnknownLine, parse
from graphstat.calculations.units import UnitSystem
from graphstat.model.units import UNIT_NAMES, Converter, Kind


class NamedAmounts:
    """Reads them into the problem's units."""

    def __init__(self, calculation: Calculation, converter: Converter) -> None:
        self._calculation = calculation
        self._lines = calculation.lines
        self._converter = converter

    def read(self, text: str, kind: Kind) -> float | None:
        """None for an amount that names no line. Raises `ValueError`, with the mend."""
        words = NAME.findall(text)
        if all(word in UNIT_NAMES and word not in self._lines for word in words):
            return None
        try:
            formula = parse(text, self._lines, self._converter)
        except ValueError as error:
            is_meant = isinstance(error, UnknownLine) or any(word in self._lines for word in words)
            if is_meant and not self._is_a_plain_amount(text, kind):
                raise
            return None
        names = names_in(formula)
        if not names:
            return None

        known = self._calculation.known
        for name in names:
            if name not in known:
                raise ValueError(
                    f"{name} follows from this problem's own results, which follow from this amount; "
                    "type a value here, or move the structure to a file of its own"
                )
        self._calculation.named_by_amounts[text] = names
        system = UnitSystem(self._converter.length, self._converter.force, self._converter.degree or "degC")
        found = KindFinder(known, system).kind_of(formula)
        if found != kind:
            mend = "check the formula, and that each line has its unit"
            raise ValueError(f"this comes to {system.in_words(found)}, but {system.in_words(kind)} is needed; {mend}")
        return value_of(formula, known) / system.unit_of(kind).size

    def _is_a_plain_amount(self, text: str, kind: Kind) -> bool:
        """Whether it can be read with no line, as "12 kN/m" can even in a file with a line named m."""
        try:
            Converter(self._converter.length, self._converter.force).read(text, kind)
        except ValueError:
            return False
        return True
