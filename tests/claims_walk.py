"""A walk over all that a problem letters, to see that no number claims more than is so."""

import ast
import operator
import re
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from unittest import mock

from pocket_calculator import gives
from released.record import leaves

import graphstat
from graphstat import claims
from graphstat.analysis.compared import ComparedValues
from graphstat.sheet.marks import Text

NUMERAL = re.compile(r"(?<![\w.,])\d+(?:,\d{3})*(?:\.\d+)?(?:×10[⁻⁰¹²³⁴-⁹]+)?")
ARITHMETIC = re.compile(
    r"(?:^|(?<=[=:] ))([−(\d][−+×÷()²\d.,⁻⁰¹³⁴-⁹ ]*) = (−?\d[\d.,]*(?:×10[⁻⁰¹²³⁴-⁹]+)?)(?![\d.,]* [−+×÷])"
)
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
# These state the scales, the checks themselves and the user's own words.
EXEMPT_GROUPS = ("checks", "notes", "title-block", "footnote")
EXEMPT_ROLES = ("scale", "scale-bar")


@dataclass(frozen=True)
class Walk:
    """What was found, each as the figure and the words in which it stands.

    unclaimed: numbers that were not lettered through `graphstat.claims`.
    unchecked: results and diagrams with a dagger, other than those declared to be `computed`.
    false_sums: arithmetic that is out by more than the rounding of its terms, or that was not built from terms.
    """

    unclaimed: list[str]
    unchecked: list[str]
    false_sums: list[str]

    @property
    def faults(self):
        return [f"{kind}: {each}" for kind, found in vars(self).items() for each in found]


class _Credulous:
    """A witness who vouches for everything, and remembers what for."""

    def __init__(self):
        self.values = []

    def vouches_for(self, value):
        self.values.append(value)
        return True


class Witnessed:
    """A problem solved and drawn before a witness, with a note of all that was lettered through `graphstat.claims`.

    The steps' captions are held to the checks as the sheets are, though they are written before there are any.
    So they are taken on trust; if the checks then fail to bear out any number, they are written again.
    """

    def __init__(self, problem, solution=None):
        on_trust = _Credulous()
        self._solve(problem, on_trust)
        self._witness = ComparedValues((solution or self.solution).checks)
        if not all(map(self._witness.vouches_for, on_trust.values)):
            self._solve(problem, self._witness)

    def _solve(self, problem, witness):
        self.numerals, self.declared, self.sums = set(), set(), set()
        with self._noting(witness):
            self.solution = graphstat.solve(problem)

    @cached_property
    def sheets(self):
        with self._noting(self._witness):
            return graphstat.draw(self.solution)

    @contextmanager
    def _noting(self, witness):
        lettered, equals = claims._lettered, claims.Term.equals

        def noting_numerals(numeral, unit="", *, checked=True):
            self.numerals.update([numeral.lstrip("−"), *NUMERAL.findall(numeral)])
            return lettered(numeral, unit, checked=checked)

        def noting_sums(term, *args, **keys):
            self.sums.add(term.text)
            return equals(term, *args, **keys)

        def noting_declared(numeral, unit):
            self.declared.add(numeral.lstrip("−"))
            return noting_numerals(numeral, unit, checked=False)

        with (
            mock.patch.object(claims, "_lettered", noting_numerals),
            mock.patch.object(claims, "_declared", noting_declared),
            mock.patch.object(claims.Term, "equals", noting_sums),
            claims.witnessed_by(witness),
        ):
            yield


def walk(problem, solution=None):
    return walk_over(Witnessed(problem, solution))


def walk_over(work):
    again, sheets = work.solution, work.sheets
    problem = again.problem
    numerals, declared, sums = work.numerals, work.declared, work.sums
    typed = {
        numeral for _, value in leaves(problem.keys) if isinstance(value, str) for numeral in NUMERAL.findall(value)
    }
    claimed = numerals | typed
    found = Walk([], [], [])
    for set_out in _written_sums(again):
        sums.add(set_out.numbers)
        if not all(gives(numbers, set_out.result) for numbers in (set_out.numbers, set_out.rounding) if numbers):
            found.false_sums.append(f"calculation: {set_out.numbers} = {set_out.result}")
    for where, text in _all_lettering(again, sheets):
        if any(_is_a_value(each) and each[0] not in claimed for each in NUMERAL.finditer(text)):
            found.unclaimed.append(f"{where}: {text}")
        if _has_undeclared_dagger(text, declared):
            found.unchecked.append(f"{where}: {text}")
        if any(not _is_true(terms, total, sums) for terms, total in ARITHMETIC.findall(text)):
            found.false_sums.append(f"{where}: {text}")
    return found


def _written_sums(solution):
    """Those of a written calculation, which may have roots, powers and functions in them."""
    for worked in solution.working.lines.values() if solution.working else ():
        every = [worked.set_out, *(requirement.set_out for requirement in worked.requirements)]
        yield from (set_out for set_out in every if set_out.numbers)


def _all_lettering(solution, sheets):
    for caption in solution.construction.captions:
        yield "step", caption
    for sheet in sheets:
        for group in sheet.groups:
            if group.name in EXEMPT_GROUPS:
                continue
            texts = [mark for mark in group.marks if isinstance(mark, Text) and mark.role not in EXEMPT_ROLES]
            where = f"{sheet.name}, {group.name}"
            yield from ((where, text.text) for text in texts if text.role != "working")
            yield where, " ".join(text.text for text in texts if text.role == "working")


def _is_a_value(numeral):
    """A small whole number that follows no equals sign is a count or a name, such as that of a ray."""
    follows_equals = numeral.string[: numeral.start()].endswith(("= ", "= −"))
    return not numeral[0].isdigit() or (follows_equals and int(numeral[0]) > 2)


def _has_undeclared_dagger(text, declared):
    for numeral in declared:
        last_word = numeral.split()[-1]  # a sentence may be broken across lines
        text = text.casefold().replace(last_word.casefold() + claims.DAGGER, "")
    return claims.DAGGER in text


def _is_true(terms, total, sums):
    if not re.search(r"[\d)²] [−+×÷] ", terms):
        return True
    tree = ast.parse(_in_python(terms), mode="eval").body
    stated = float(_in_python(total.rstrip(".,")))
    is_built_from_terms = any(each.endswith(terms) for each in sums)
    return is_built_from_terms and abs(_value(tree) - stated) <= 0.006 * _value(tree, cancelling=False)


def _in_python(text):
    lowered = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = re.sub(r"×10([⁻⁰¹²³⁴-⁹]+)", lambda power: "e" + power[1].translate(lowered), text)
    text = re.sub(r"[⁻⁰¹²³⁴-⁹]+", lambda power: "**" + power[0].translate(lowered), text)
    return text.translate(str.maketrans({"×": "*", "÷": "/", "−": "-", ",": ""}))


def _value(node, cancelling=True):
    if isinstance(node, ast.Constant):
        return node.value
    if isinstance(node, ast.UnaryOp):
        return -_value(node.operand) if cancelling else _value(node.operand, cancelling)
    left = _value(node.left, cancelling)
    if cancelling:
        return OPERATORS[type(node.op)](left, _value(node.right))
    if isinstance(node.op, ast.Pow):
        return left ** _value(node.right)
    if isinstance(node.op, ast.Div):
        return left / abs(_value(node.right))
    operate = operator.add if isinstance(node.op, ast.Sub) else OPERATORS[type(node.op)]
    return operate(left, _value(node.right, cancelling))


def value_of(numeral):
    return float(_in_python(numeral))
