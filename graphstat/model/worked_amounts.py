"""Amounts that must be worked out: arithmetic before a unit, fractions of an inch, and minutes of arc."""

import re

from graphstat.model.arithmetic import Worked, evaluate
from graphstat.model.typed_arithmetic import DECIMAL, leading_arithmetic, mixed_number, with_plain_fractions

_FOOT = r"(?:'|ft\.?|feet|foot)"
_INCH = r"""(?:"|in\.?|inch|inches)"""
# A builder joins the fraction to the whole inches with a hyphen, which is then no minus.
_INCHES = rf"(?:(?P<mixed>\d+[\s-]+\d+/\d+)|(?P<fraction>\d+/\d+)|(?P<inches>{DECIMAL}))\s*{_INCH}"
_FEET_AND_INCHES = re.compile(rf"(?P<sign>[+-]?)(?P<feet>\d+)\s*{_FOOT}\s*-?\s*{_INCHES}", re.IGNORECASE)
_HYPHENED_INCHES = re.compile(rf"(?P<sign>[+-]?)(?P<mixed>\d+-\d+/\d+)\s*{_INCH}", re.IGNORECASE)
_DEGREES_AND_MINUTES = re.compile(r"""([+-]?)(\d+)°\s*([0-5]?\d(?:\.\d+)?)'(?:\s*([0-5]?\d(?:\.\d+)?)")?""")

# By the pattern of a text that one reader would take in one way, and another in another.
_AMBIGUOUS = {
    r"^\D{0,2}\d+,\d+\s*([^\W\d].*)?$": "a comma may only separate thousands; write the decimal mark as a point",
    r"\d,": 'arithmetic takes no commas; write it like "1250/2", with a point for the decimal mark',
    r"\d\.\d*\.\d": "these digits make no one number; write it like 1250.5",
    r"^\d+\s*/\d+/\d{4}$": "this looks like a date; give an amount",
    rf"""^[+-]?{DECIMAL}(\s*-{DECIMAL})+(/\d+)?\s*([^\W\d]|["'°%]|$)""": (
        'this hyphen may be a minus, a range or part of a fraction; write it like "4 - 3" or "3 1/2"'
    ),
    r"\d[·⋅](?!10[\^*⁻⁰¹²³⁴-⁹])\d": "this dot may be a decimal point or a multiplication; write 2.5 or 2*5",
}


def worked_amount(text: str) -> tuple[Worked, str]:
    """What the text comes to, and what follows that as its unit."""
    text = with_plain_fractions(text).replace("''", '"')
    if found := _FEET_AND_INCHES.fullmatch(text) or _HYPHENED_INCHES.fullmatch(text):
        return Worked(_inches(found.groupdict())), "in"
    if found := _DEGREES_AND_MINUTES.fullmatch(text):
        sign, whole, minutes, seconds = found.groups()
        degrees = float(whole) + float(minutes) / 60 + float(seconds or 0) / 3600
        return Worked(-degrees if sign == "-" else degrees), "deg"

    for pattern, mend in _AMBIGUOUS.items():
        if re.search(pattern, text):
            raise ValueError(mend)
    # The 1 of "12e-6 1/K" is part of the unit.
    text = re.sub(r"(?<=[\d)⁰-⁹²³])\s+1/(?=[°a-zA-Z])", " /", text)
    source, unit = leading_arithmetic(text)
    if not re.search(r"\d|pi", source):
        raise ValueError('this is not a number; write one like 12.5, "12.5 kN" or "16/3"')
    if source.endswith(("+", "-", "*", "/")) and unit:
        raise ValueError(f'"{unit[:20]}" is no number, nor a function such as sqrt, sin or ln; give a number here')
    worked = evaluate(source)
    if worked.angle_unit and unit:
        raise ValueError(f'this comes to an angle, so "{unit[:20]}" cannot follow it; take its sine, cosine or tangent')
    return worked, worked.angle_unit or unit


def _inches(parts: dict[str, str | None]) -> float:
    inches = 12 * float(parts.get("feet") or 0) + float(parts.get("inches") or 0)
    if mixed := parts["mixed"]:
        inches += mixed_number(mixed)
    if fraction := parts.get("fraction"):
        inches += mixed_number(f"0 {fraction}")
    return -inches if parts["sign"] == "-" else inches
