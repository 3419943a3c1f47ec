"""Works out arithmetic that is written in Python's spelling, such as `20 * sqrt(5)`.

Python's parser makes the tree, and only the few kinds of node below are followed: nothing is ever run.
Every number is a float, so each step takes the same short time however large its result would be.
"""

import ast
import math
from dataclasses import dataclass, replace
from typing import Literal

MOST_STEPS = 400
DEEPEST_BRACKETS = 20

_OF_NUMBERS = {"sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "sinh": math.sinh, "cosh": math.cosh}
_OF_ANGLES = ("sin", "cos", "tan")
_GIVING_ANGLES = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
FUNCTIONS = (*_OF_NUMBERS, *_OF_ANGLES, *_GIVING_ANGLES)

_UNREADABLE = 'this arithmetic cannot be read; write it like "20 * sqrt(5)" or "(4 + 1/3) m"'
_TOO_LARGE = "this arithmetic comes to too large a number; give one below 1e30"


@dataclass(frozen=True)
class Worked:
    """What some arithmetic comes to.

    angle_unit: the unit of the number, if it is an angle. `deg(30)` and `rad(0.5)` are angles.
    has_pi: whether pi went into it, which is the sign of someone who thinks in radians.
    is_sum: whether its last step, outside any brackets, was to add or to subtract.
    """

    number: float
    angle_unit: Literal["", "deg", "rad"] = ""
    has_pi: bool = False
    is_sum: bool = False

    @property
    def degrees(self) -> float:
        return math.degrees(self.number) if self.angle_unit == "rad" else self.number


def evaluate(source: str) -> Worked:
    """Raises `ValueError`, with the mend, for whatever it cannot or will not work out."""
    check_size(source)
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):  # the last two are the parser's own limits of depth
        raise ValueError(_UNREADABLE) from None
    try:
        worked = _value(tree)
    except ZeroDivisionError:
        raise ValueError("this arithmetic divides by zero; mend the divisor") from None
    except OverflowError:
        raise ValueError(_TOO_LARGE) from None
    in_brackets = tree.col_offset > 0
    adds = isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub)
    return replace(worked, is_sum=adds and not in_brackets)


def check_size(source: str) -> None:
    """Before the parser sees it, since that is recursive."""
    if sum(source.count(sign) for sign in "+-*/(") > MOST_STEPS or len(source) > 20 * MOST_STEPS:
        raise ValueError(f"this arithmetic has more steps than the limit of {MOST_STEPS}; work out a part of it")
    depth = 0
    for letter in source:
        depth += (letter == "(") - (letter == ")")
        if depth > DEEPEST_BRACKETS:
            raise ValueError(f"these brackets are deeper than the limit of {DEEPEST_BRACKETS}; work out the inner ones")
    if depth:
        raise ValueError("these brackets do not pair off; close each one that is opened")


def _value(node: ast.expr) -> Worked:
    match node:
        case ast.Constant(value=float(number) | int(number)) if not isinstance(number, bool):
            worked = Worked(float(number))
        case ast.Name(id="pi"):
            worked = Worked(math.pi, has_pi=True)
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            worked = _value(operand)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            worked = _negative(_value(operand))
        case ast.BinOp(left=left, op=operator, right=right):
            worked = _combined(_value(left), operator, _value(right))
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
            worked = applied(name, _value(argument))
        case _:
            raise ValueError(_UNREADABLE)
    if not math.isfinite(worked.number):
        raise ValueError(_TOO_LARGE)
    return worked


def _negative(worked: Worked) -> Worked:
    return replace(worked, number=-worked.number)


def _combined(left: Worked, operator: ast.operator, right: Worked) -> Worked:
    match operator:
        case ast.Add():
            return _sum(left, right)
        case ast.Sub():
            return _sum(left, _negative(right))
        case ast.Mult():
            return _scaled(left.number * right.number, left, right)
        case ast.Div() if left.angle_unit and right.angle_unit:
            return Worked(left.degrees / right.degrees)
        case ast.Div():
            return _scaled(left.number / right.number, left, right)
        case ast.Pow():
            return _power(left, right)
    raise ValueError(_UNREADABLE)


def _sum(left: Worked, right: Worked) -> Worked:
    """A bare number beside degrees is in degrees, as it is everywhere in a problem file."""
    if left.angle_unit == right.angle_unit:
        return Worked(left.number + right.number, left.angle_unit, has_pi=left.has_pi or right.has_pi)
    for bare, angle in ((left, right), (right, left)):
        if not bare.angle_unit and (bare.has_pi or angle.angle_unit == "rad"):
            raise ValueError('this may mix degrees with radians; give each term its unit, as in "180° - 0.5 rad"')
    return Worked(left.degrees + right.degrees, "deg")


def _scaled(number: float, left: Worked, right: Worked) -> Worked:
    """A product or a quotient, which is an angle if one of its two parts is."""
    if left.angle_unit and right.angle_unit:
        raise ValueError("two angles cannot be multiplied; leave the unit off one")
    angle_unit = left.angle_unit or right.angle_unit
    has_pi = left.has_pi or right.has_pi
    if angle_unit == "deg" and has_pi:
        raise ValueError("this angle is in degrees already, and needs no turning into them; leave out the pi")
    return Worked(number, angle_unit, has_pi=has_pi)


def _power(base: Worked, exponent: Worked) -> Worked:
    if base.angle_unit or exponent.angle_unit:
        raise ValueError('an angle cannot be raised to a power; write it like "sin(30°)^2"')
    if base.number < 0 and not exponent.number.is_integer():
        raise ValueError("a negative number has no such power; mend its sign")
    return Worked(base.number**exponent.number, has_pi=base.has_pi)


def applied(name: str, argument: Worked) -> Worked:
    if name in _OF_ANGLES:
        return Worked(_of_angle(name, argument))
    if name in ("deg", "rad"):
        return _as_angle(argument, "deg" if name == "deg" else "rad")
    if name not in FUNCTIONS:
        raise ValueError(_UNREADABLE)
    if argument.angle_unit:
        raise ValueError(f"{name} takes a plain number, and not an angle; leave out the unit")
    try:
        if name in _GIVING_ANGLES:
            return Worked(math.degrees(_GIVING_ANGLES[name](argument.number)), "deg")
        return Worked(_OF_NUMBERS[name](argument.number))
    except ValueError:
        raise ValueError(f"there is no {name} of {argument.number:g}; mend what is in its brackets") from None


def _as_angle(worked: Worked, unit: Literal["deg", "rad"]) -> Worked:
    if worked.angle_unit not in ("", unit):
        raise ValueError(f"this is an angle already; leave out the last {unit}")
    return replace(worked, angle_unit=unit)


def _of_angle(name: str, angle: Worked) -> float:
    """Exact at the quarters, so that a force times cos 90° is nothing at all."""
    if not angle.angle_unit and not angle.has_pi:
        number = f"{angle.number:g}"
        raise ValueError(f"this angle may be in degrees or radians; write {name}({number}°) or {name}({number} rad)")
    degrees = angle.degrees if angle.angle_unit else math.degrees(angle.number)
    if not math.isfinite(degrees):
        raise ValueError(_TOO_LARGE)
    cosine, sine = at_angle(degrees)
    if name == "tan" and not cosine:
        raise ValueError("a right angle has no tangent; mend the angle")
    if name == "tan":
        return sine / cosine
    return sine if name == "sin" else cosine


def at_angle(degrees: float) -> tuple[float, float]:
    """A unit vector, exact at the quarters so that a vertical load has no horizontal part at all."""
    quarters = degrees % 360 / 90
    if abs(quarters - round(quarters)) < 1e-13:
        return ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))[round(quarters) % 4]
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
