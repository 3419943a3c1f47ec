"""A formula written out, with the signs of print and only the brackets that it needs."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from graphstat.calculations.formulas import ROUNDINGS, Applied, Formula, LineName, Numeral, Operation
from graphstat.claims import written
from graphstat.notation import lettering_with, parted, raised

# A subscript stands between these, which no text of a problem file can hold.
LOWER, RESTORE = "\x02", "\x03"
_SUM, _PRODUCT, _POWER, _SINGLE = range(4)  # how tightly the parts of a formula hold together
_GREEK = (  # noqa: SIM905
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau upsilon phi chi psi omega"
).split()
_ROUNDED = dict(zip(ROUNDINGS, ("round up", "round down", "round"), strict=True))
_LONGEST_QUOTED = 60


def symbol_of(name: str) -> str:
    """A name as it is lettered: sigma_c is σ with a subscript c, f'_c has a prime, and dead_load is two words."""
    stem, *subscripts = name.replace("'", "′").split("_")
    if not subscripts and (numbered := re.fullmatch(r"([^\W\d]+)(\d+)", stem)):
        stem = numbered[1]
        subscripts = [numbered[2]]
    is_a_word = len(stem.rstrip("′")) > 2 and stem[1:].islower() and _in_greek(stem) == stem
    if is_a_word:
        return "\u00a0".join(map(_in_greek, name.replace("_", " ").split()))
    lowered = ",".join(_in_greek(each) for each in subscripts if each).replace(" ", "\u00a0")
    return _in_greek(stem) + (f"{LOWER}{lowered}{RESTORE}" if lowered else "")


def _in_greek(word: str) -> str:
    name = word.rstrip("′")
    if name.lower() not in _GREEK:
        return word
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    spelling = name.upper().replace("LAMBDA", "LAMDA")  # as Unicode has it
    return unicodedata.lookup(f"GREEK {case} LETTER {spelling}") + word[len(name) :]


def on_one_level(text: str) -> str:
    """For a caption or a terminal, which cannot lower a subscript."""
    return text.replace(LOWER, "_").replace(RESTORE, "").replace("\u00a0", " ")


def as_typed(formula: Formula) -> str:
    """For a message."""
    with lettering_with("point"):
        text = written_out(formula, lambda line: line.name)
    return text if len(text) <= _LONGEST_QUOTED else text[: _LONGEST_QUOTED - 3] + "..."


def written_out(formula: Formula, symbol: Callable[[LineName], str | Numeral]) -> str:
    """`symbol` gives what stands for each name."""
    return _FormulaWriter(symbol).phrase(formula).text


class _Phrase(NamedTuple):
    """A part of a formula, and how tightly it holds together."""

    text: str
    hold: int = _SINGLE

    def held(self, hold: int) -> str:
        return self.text if self.hold >= hold else f"({self.text})"

    def after_a_sign(self, hold: int) -> str:
        return f"({self.text})" if self.text.startswith("−") else self.held(hold)


class _FormulaWriter:
    """Writes a formula out, with `symbol` to say what stands for each name."""

    def __init__(self, symbol: Callable[[LineName], str | Numeral]) -> None:
        self._symbol = symbol

    def phrase(self, formula: Formula) -> _Phrase:
        match formula:
            case Numeral():
                return _numeral(formula)
            case LineName():
                symbol = self._symbol(formula)
                if isinstance(symbol, Numeral):
                    return _numeral(symbol)
                return _Phrase(symbol, _POWER if "\u00a0" in symbol else _SINGLE)
            case Operation():
                return self._operation(formula)
            case Applied():
                return self._function(formula)
        return _Phrase("π")

    def _operation(self, operation: Operation) -> _Phrase:
        left = self.phrase(operation.left)
        right = self.phrase(operation.right)
        match operation.sign:
            case "+" | "−":
                return _Phrase(f"{left.text} {operation.sign} {right.after_a_sign(_PRODUCT)}", _SUM)
            case "×" | "÷":
                return _Phrase(f"{left.held(_PRODUCT)} {operation.sign} {right.after_a_sign(_POWER)}", _PRODUCT)
        base = left.after_a_sign(_SINGLE)
        if re.fullmatch(r"−?\d+", right.text):
            return _Phrase(base + raised(int(right.text.replace("−", "-"))), _POWER)
        return _Phrase(f"{base}^{right.after_a_sign(_SINGLE)}", _POWER)

    def _function(self, applied: Applied) -> _Phrase:
        first, *others = map(self.phrase, applied.arguments)
        match applied.function:
            case "negative":
                return _Phrase(f"−{first.after_a_sign(_PRODUCT)}", _PRODUCT)
            case "degrees":
                return _Phrase(f"{first.held(_SINGLE)}°")
            case "abs":
                return _Phrase(f"|{first.text}|")
            case "sqrt":
                return _Phrase(f"√{first.after_a_sign(_SINGLE)}", _POWER)
        if applied.function in ROUNDINGS:
            step = [f"to {each.text}" for each in others]
            return _Phrase(f"{_ROUNDED[applied.function]}({parted([first.text, *step])})")
        return _Phrase(f"{applied.function}({parted([first.text, *(each.text for each in others)])})")


def _numeral(numeral: Numeral) -> _Phrase:
    """A number and its unit stay on one line, and take brackets before a power."""
    digits = written(numeral.number, figures=numeral.figures)
    hold = _POWER if numeral.unit.name else _SINGLE
    if "×" in digits:
        hold = _PRODUCT
    return _Phrase(numeral.unit.after(digits).replace(" ", "\u00a0"), hold)
