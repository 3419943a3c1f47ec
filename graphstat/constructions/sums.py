"""Sums of measures, kept in the record of the board."""

from collections.abc import Sequence
from itertools import chain

from graphstat.geometry import Construction, Measure


def sum_of_products(board: Construction, factors: Sequence[Measure | float], values: Sequence[Measure]) -> Measure:
    """Such as the moment of some areas, whose arms are the `values`."""
    return board.weigh(*chain.from_iterable(zip(factors, values, strict=True)))
