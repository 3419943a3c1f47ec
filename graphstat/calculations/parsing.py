"""From a formula as it is typed to its tree.

Each number and name is set aside, and Python's parser is given only their places and the signs between them.
Nothing is ever run, and a line may have any name, even one that Python keeps for itself.
"""

import ast
import re
from collections.abc import Collection, Mapping

from graphstat.calculations.evaluating import within_range
from graphstat.calculations.formulas import (
    EVERY_FUNCTION,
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
from graphstat.calculations.units import NO_UNIT, LineUnit, read_unit
from graphstat.errors import suggestion
from graphstat.model.amounts import split_amount
from graphstat.model.arithmetic import check_size
from graphstat.model.typed_arithmetic import DECIMAL, mixed_number, with_plain_fractions
from graphstat.model.units import UNIT_NAMES, Converter, unit_name

LONGEST_FORMULA = 400  # letters
MOST_SIGNS = 100

_RAISED = "²³¹⁰⁴-⁹"
NAME = re.compile(rf"[^\W\d_{_RAISED}][^\W{_RAISED}]*")
_PASTED = str.maketrans("−–′’″”×·⋅÷[]", "--''\"\"***/()")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = re.compile(rf"⁻?[{_RAISED}]+")
_SIGN = re.compile(r"\*\*|[-+*/^(),√]")
_FEET_AND_INCHES = re.compile(rf"""\d+\s*(?:'|ft)(?:-|\s*){DECIMAL}(?:\s+\d+/\d+)?\s*(?:"|in\b)""")
_DEGREES_AND_MINUTES = re.compile(rf"""\d+°\s*{DECIMAL}'(?:\s*{DECIMAL}")?""")
_MIXED = re.compile(r"\d+\s+\d+/\d+(?![\d.])")
_GROUPED = r"[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d*)?"
_NUMBER = re.compile(rf"(?:{_GROUPED}|{DECIMAL})(?:[eE][+-]?\d+)?")
_DIVISOR = re.compile(rf"/({DECIMAL})")
_UNIT_WORD = rf"""(?P<word>°[CF]?|['"%]|[^\W\d_{_RAISED}]+(?:_ton)?)(?:\^-?\d|[2-4²³⁴])?(?![\w(])"""
_FIRST_OF_UNIT = re.compile(rf"\s*{_UNIT_WORD}")
_PER_UNIT = re.compile(rf"\s*(?:(?<=\s)1)?/{_UNIT_WORD}")
_MORE_OF_UNIT = re.compile(rf"[-*/]{_UNIT_WORD}")
_SIGNS: dict[type, Sign] = {ast.Add: "+", ast.Sub: "−", ast.Mult: "×", ast.Div: "÷", ast.Pow: "^"}
_UNREADABLE = 'this formula cannot be read; write it like "w * L^2 / 8", with a sign between each two terms'

# By the pattern of a text that one reader would take in one way, and another in another.
_AMBIGUOUS = {
    rf"""\d\s*(?:'|ft)\s+-\s*{DECIMAL}\s*(?:"|in\b)""": (
        "this hyphen may join feet to inches, or take them away; write 5'-6\" or (5 ft) - 6 in"
    ),
    r"""(?<![\w.])\d+-\d+/\d+\s*(?:"|in\b)""": 'this hyphen may be a minus or part of a fraction; write "3 1/2 in"',
    r"""/\s*\d+/\d+\s*(?:"|in\b)|/\s+\d+/\d+\s*[^\W\d]""": (
        'this may divide by a fraction, or divide twice; write it like "a / (5/8 in)"'
    ),
    r"\b(?:min|max|ceil|floor|round)\s*\(.*\d,\d{3}": (
        "this comma may part two numbers or group thousands; put a space after it, or leave it out"
    ),
}


class UnknownLine(ValueError):
    """A formula names a line that the file does not have."""


def parse(
    text: str, lines: Collection[str], converter: Converter, *, numbers_in: Mapping[str, LineUnit] = {}
) -> Formula:
    """Raises `ValueError`, with the mend. The names in `numbers_in` are taken as pure numbers, in those units."""
    if len(text) > LONGEST_FORMULA:
        raise ValueError(f"this is longer than the limit of {LONGEST_FORMULA} letters; give a part its own line")
    text = with_plain_fractions(text.translate(_PASTED))
    for pattern, mend in _AMBIGUOUS.items():
        if re.search(pattern, text):
            raise ValueError(mend)
    scanner = _FormulaScanner(text, lines, converter, numbers_in)
    source = scanner.in_python()
    if len(re.findall(r"[-+/]|\*+", source)) > MOST_SIGNS:
        raise ValueError(f"this has more signs than the limit of {MOST_SIGNS}; give a part its own line")
    check_size(source)
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):  # the last two are the parser's own limits of depth
        raise ValueError(_UNREADABLE) from None
    return _formula(tree, scanner.operands)


class _FormulaScanner:
    """Reads a formula from left to right. Each of its `operands` goes by a name such as _3 in Python's spelling."""

    def __init__(
        self, text: str, lines: Collection[str], converter: Converter, numbers_in: Mapping[str, LineUnit]
    ) -> None:
        self._text = text.strip()
        self._lines = lines
        self._converter = converter
        self._numbers_in = numbers_in
        self._place = 0
        self._words: list[str] = []
        self.operands: dict[str, Formula] = {}

    def in_python(self) -> str:
        while self._place < len(self._text):
            if self._text[self._place].isspace():
                self._place += 1
            else:
                self._scan()
        return " ".join(self._words)

    def _take(self, pattern: re.Pattern[str]) -> str:
        """The text that comes next, if it is of this pattern."""
        found = pattern.match(self._text, self._place)
        if found is None:
            return ""
        self._place = found.end()
        return found[0]

    def _scan(self) -> None:
        if compound := self._take(_FEET_AND_INCHES) or self._take(_DEGREES_AND_MINUTES):
            amount = split_amount(compound)
            self._add(Numeral(amount.number, read_unit(amount.unit, self._converter), figures=7))
        elif mixed := self._take(_MIXED):
            self._add(Numeral(mixed_number(mixed), self._unit(), figures=7))
        elif digits := self._take(_NUMBER):
            self._add(self._numeral(float(digits.replace(",", ""))))
        elif power := self._take(_POWER):
            self._words.append("**")
            self._add(Numeral(float(power.translate(_LOWERED))))
        elif name := self._take(NAME):
            self._name(name)
        elif sign := self._take(_SIGN):
            self._words.append({"^": "**", "√": "sqrt"}.get(sign, sign))
        else:
            raise ValueError(f'"{self._text[self._place]}" has no meaning in a formula; use + - * / ^ and brackets')

    def _add(self, operand: Formula) -> None:
        if isinstance(operand, Numeral):
            within_range(operand.number)
        word = f"_{len(self.operands)}"
        self.operands[word] = operand
        has_bare_root = self._words[-1:] == ["sqrt"]
        self._words.append(f"({word})" if has_bare_root else word)

    def _name(self, name: str) -> None:
        is_called = self._text[self._place :].lstrip().startswith("(")
        if name in self._lines:
            self._add(LineName(name, self._numbers_in.get(name)))
        elif name in ("pi", "π"):
            self._add(Pi())
        elif is_called and name in EVERY_FUNCTION:
            self._words.append(name)
        elif is_called:
            raise ValueError(f"the function {name[:40]} is not known; {suggestion(name, EVERY_FUNCTION)}")
        elif name in EVERY_FUNCTION:
            raise ValueError(f"{name} needs brackets; write {name}(...)")
        elif name in UNIT_NAMES:
            raise ValueError(f'the unit {name} has no number here; write a unit after its number, like "5 kN/m"')
        else:
            raise UnknownLine(f"no line is named {name[:40]}; {suggestion(name, self._lines)}")

    def _numeral(self, number: float) -> Numeral:
        """A unit after a fraction is that of the whole fraction, as in 5/8 in."""
        start = self._place
        is_a_divisor_or_power = self._words[-1:] in (["/"], ["**"], ["sqrt"])
        if not is_a_divisor_or_power and (divisor := self._take(_DIVISOR)) and float(divisor[1:]):
            unit = self._unit()
            if unit.name:
                return Numeral(number / float(divisor[1:]), unit, figures=5)
        self._place = start
        return Numeral(number, self._unit())

    def _unit(self) -> LineUnit:
        """That which follows a number, if any does. It runs on for as long as it has no space in it."""
        start = self._place
        if first := _FIRST_OF_UNIT.match(self._text, start):
            word = first["word"]
            if word in ("pi", "π") or (word not in UNIT_NAMES and first[0].strip() in self._lines):
                raise ValueError(f'a sign is missing before {word}; write it like "2 * {first[0].strip()}"')
        else:
            first = _PER_UNIT.match(self._text, start)
            if first is None or first["word"] in self._lines or first["word"] not in (*UNIT_NAMES, "°C", "°F"):
                return NO_UNIT
        self._place = first.end()
        while (more := _MORE_OF_UNIT.match(self._text, self._place)) and self._goes_on(more):
            self._place = more.end()
        return read_unit(self._text[start : self._place], self._converter)

    def _goes_on(self, more: re.Match[str]) -> bool:
        """Whether a word that is joined to a unit is a part of it, and not the name of a line."""
        word = more["word"]
        if word in self._lines and word in UNIT_NAMES:
            raise ValueError(
                f"{word} is both a unit and a line; for the line put spaces round the sign, "
                f'or for the unit rename the line and give it symbol = "{word}"'
            )
        if word in self._lines or more[0][1:] in self._lines:
            return False
        try:
            unit_name(word)
        except ValueError:
            return False
        return True


def _formula(node: ast.expr, operands: Mapping[str, Formula]) -> Formula:
    match node:
        case ast.Name(id=word) if word in operands:
            return operands[word]
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _formula(operand, operands)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _negative(_formula(operand, operands))
        case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _SIGNS:
            return Operation(_formula(left, operands), _SIGNS[type(operator)], _formula(right, operands))
        case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]) if function in EVERY_FUNCTION:
            _check_count(function, len(arguments))
            return Applied(function, tuple(_formula(argument, operands) for argument in arguments))
        case ast.Tuple():
            raise ValueError("a comma may only group thousands; write the decimal mark as a point")
    raise ValueError(_UNREADABLE)


def _negative(formula: Formula) -> Formula:
    if isinstance(formula, Numeral):
        return Numeral(-formula.number, formula.unit, formula.figures)
    return Applied("negative", (formula,))


def _check_count(function: str, count: int) -> None:
    if function in EXTREMES:
        if count < 2:
            raise ValueError(f'{function} chooses among two values or more; write it like "{function}(a, b)"')
    elif function in ROUNDINGS:
        if count not in (1, 2):
            raise ValueError(f'{function} takes a value, and may take a step; write it like "{function}(d, 5 mm)"')
    elif count != 1:
        raise ValueError(f'{function} takes one value; write it like "{function}(a)"')
