"""A reaction on a figure, under the same name as in the table of checks."""

import math
from typing import SupportsFloat

from graphstat.claims import result
from graphstat.model.reactions import is_a_letter, size_symbol
from graphstat.notation import legible


def lettered_reaction(support: str, fx: SupportsFloat, fy: SupportsFloat, unit: str = "") -> str:
    """Ay = 50 for a vertical one, Ax = −20 for a horizontal one, and its size RA for any other."""
    size = math.hypot(float(fx), float(fy))
    if is_a_letter(support) and not legible(float(fx), beside=size):
        return f"{support}y = {result(fy, unit)}"
    if is_a_letter(support) and not legible(float(fy), beside=size):
        return f"{support}x = {result(fx, unit)}"
    return f"{size_symbol(support)} = {result(size, unit)}"
