"""Arithmetic as engineers type it, such as 20√5, 7½ or 2×10³, put into Python's spelling."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from graphstat.model.arithmetic import FUNCTIONS

DECIMAL = r"(?:\d+\.?\d*|\.\d+)"
_FRACTION_SIGN = "[¼-¾⅐-⅞]"
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SIGNS = {"^": "**", "×": "*", "x": "*", "·": "*", "⋅": "*", "÷": "/", "[": "(", "]": ")"}
_WORD_ENDS = "(?![a-z_])"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<mixed>\d+\s+\d+/\d+(?![\d.]))
      | (?P<number>{DECIMAL}(?:e[+-]?\d+)?)
      | (?P<pi>pi{_WORD_ENDS}|π)
      | (?P<function>(?:{"|".join(FUNCTIONS)}|arc(?:sin|cos|tan)){_WORD_ENDS}|√)
      | (?P<angle>(?:°|deg(?:rees?)?|rad(?:ians?)?){_WORD_ENDS})
      | (?P<power>[⁻⁺]?[⁰¹²³⁴-⁹]+)
      | (?P<open>[(\[])
      | (?P<close>[)\]])
      | (?P<operator>\*\*|[-+*/^×·⋅÷]|x(?=[^a-z_]|pi|sqrt|sin|cos|tan))
    )""",
    re.VERBOSE | re.IGNORECASE,
)


class Token(NamedTuple):
    """One number, word or sign: its group in the pattern, its text, and where it ends."""

    kind: str
    text: str
    end: int


def with_plain_fractions(text: str) -> str:
    """7½ as 7 1/2. A fraction that stands alone is one number, so it is 0 1/2."""

    def plain(found: re.Match[str]) -> str:
        return f"{found[1] or 0} {unicodedata.normalize('NFKC', found[2])}"

    return re.sub(rf"(?:(\d+)\s*)?({_FRACTION_SIGN})(?!\d)", plain, text).replace("⁄", "/")


def leading_arithmetic(text: str) -> tuple[str, str]:
    """The arithmetic with which the text begins, in Python's spelling; and the rest of the text."""
    tokens = list(_tokens(text))
    # The stroke of "/K" and the star of "*kN" belong to the unit.
    if tokens and tokens[-1].text in "*/·×" and text[tokens[-1].end :].strip():
        tokens.pop()
    rest = text[tokens[-1].end :] if tokens else text
    return " ".join(_Respelling(tokens).terms()), rest.strip()


def _tokens(text: str) -> Iterator[Token]:
    end = 0
    while found := _TOKEN.match(text, end):
        kind = str(found.lastgroup)
        end = found.end()
        yield Token(kind, found[kind].lower(), end)


class _Respelling:
    """Supplies the brackets and the signs of multiplication that a writer leaves out."""

    def __init__(self, tokens: list[Token]) -> None:
        self._waiting = tokens[::-1]

    def _next_is(self, *kinds: str) -> bool:
        return bool(self._waiting) and self._waiting[-1].kind in kinds

    def terms(self, *, in_brackets: bool = False) -> Iterator[str]:
        """Operands and operators by turns, up to the end of the text or of the bracket."""
        operator = ""  # the last one, leaving aside powers and signs
        follows_operand = False
        while self._waiting and not (in_brackets and self._next_is("close")):
            if self._next_is("operator", "close"):
                typed = self._waiting.pop().text
                sign = _SIGNS.get(typed, typed)
                if follows_operand and sign != "**":
                    operator = sign
                follows_operand = False
                yield sign
                continue
            if follows_operand:
                yield self._implied_times(after=operator)
            yield self._raised(self._operand())
            follows_operand = True

    def _implied_times(self, *, after: str) -> str:
        if self._next_is("number", "mixed"):
            raise ValueError("these digits make no one number; write it like 1250.5, or put a sign between them")
        if after == "/":
            raise ValueError('what follows the stroke may all divide, or not; write it like "1/(2*pi)" or "1/2 * pi"')
        return "*"

    def _operand(self) -> str:
        """A number, pi, a bracket or a function of one of those, with the unit of angle that follows it."""
        if not self._next_is("number", "mixed", "pi", "open", "function"):
            raise ValueError('a number is missing from this arithmetic; write it like "20 * sqrt(5)" or "sin(30°)^2"')
        token = self._waiting.pop()
        match token.kind:
            case "number":
                operand = repr(float(token.text)).replace("inf", "1e999")
            case "mixed":
                operand = repr(mixed_number(token.text))
            case "pi":
                operand = "pi"
            case "open":
                operand = self._bracket()
            case _:
                name = "sqrt" if token.text == "√" else token.text.replace("arc", "a")
                operand = name + self._argument()
        if self._next_is("angle"):
            unit = "rad" if self._waiting.pop().text.startswith("rad") else "deg"
            return f"{unit}({operand})"
        return operand

    def _argument(self) -> str:
        """Without brackets, a function takes the next number alone, as in √2/2 and cos 30°."""
        if self._next_is("open"):
            self._waiting.pop()
            return self._bracket()
        return f"({self._operand()})"

    def _bracket(self) -> str:
        """What stands between a bracket that has been opened and its fellow, with them both."""
        inside = " ".join(self.terms(in_brackets=True))
        if not self._waiting:
            raise ValueError('this bracket is not closed, or holds a unit or a comma; write it like "(4 + 1/3) m"')
        self._waiting.pop()
        return f"({inside})"

    def _raised(self, operand: str) -> str:
        if not self._next_is("power"):
            return operand
        exponent = float(self._waiting.pop().text.translate(_SUPERSCRIPTS))
        return f"({operand} ** {exponent!r})"


def mixed_number(text: str) -> float:
    """A whole number and a proper fraction, as 7 1/2. Three digits after a space might be a group of thousands."""
    whole, numerator, denominator = re.findall(r"\d+", text)
    if len(numerator) > 2 or float(numerator) >= float(denominator):
        raise ValueError('this is no whole number with a proper fraction; write it like "7 1/2" or "1250/2"')
    return float(whole) + float(numerator) / float(denominator)
