"""A formula as a tree: numbers with their units, names of lines, operations and functions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from graphstat.calculations.units import NO_UNIT, LineUnit
from graphstat.model.arithmetic import FUNCTIONS

Sign = Literal["+", "−", "×", "÷", "^"]
EXTREMES = ("min", "max")
ROUNDINGS = ("ceil", "floor", "round")
EVERY_FUNCTION = (*FUNCTIONS, "abs", *EXTREMES, *ROUNDINGS)


@dataclass(frozen=True)
class Numeral:
    """A number in its unit. It is lettered to so many `figures`, less any zeros at its end."""

    number: float
    unit: LineUnit = NO_UNIT
    figures: int = 9


@dataclass(frozen=True)
class LineName:
    """The value of another line. In an empirical formula it is a pure number, `taken_in` a stated unit."""

    name: str
    taken_in: LineUnit | None = None


@dataclass(frozen=True)
class Pi:
    """The constant, which keeps its letter when the numbers are put in."""


@dataclass(frozen=True)
class Operation:
    """Two formulae, with a sign between them."""

    left: Formula
    sign: Sign
    right: Formula


@dataclass(frozen=True)
class Applied:
    """One of `EVERY_FUNCTION`; or "negative"; or "degrees", which marks a pure number as an angle."""

    function: str
    arguments: tuple[Formula, ...]


Formula = Numeral | LineName | Pi | Operation | Applied


def leaves(formula: Formula) -> Iterator[Numeral | LineName | Pi]:
    """Its numbers and names, from left to right."""
    match formula:
        case Operation(left=left, right=right):
            yield from leaves(left)
            yield from leaves(right)
        case Applied(arguments=arguments):
            for argument in arguments:
                yield from leaves(argument)
        case _:
            yield formula


def names_in(formula: Formula) -> list[str]:
    return [leaf.name for leaf in leaves(formula) if isinstance(leaf, LineName)]


def is_bare(formula: Formula) -> bool:
    """Whether it has neither a name nor a unit in it."""
    has_unit = any(isinstance(leaf, Numeral) and leaf.unit.name for leaf in leaves(formula))
    return not has_unit and not names_in(formula)
