"""Works lettered arithmetic as a reader would, from its text alone. It shares no code with the package."""

import math
import re

LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
POWER = "[⁻⁰¹²³⁴-⁹]+"
NUMBER = rf"\d+(?:,\d{{3}})*(?:\.\d+)?(?:×10{POWER})?"
TOKEN = re.compile(rf"{NUMBER}|{POWER}|round up|round down|[a-z]+|\S")


def to_a_step(whole):
    return lambda value, step=1: whole(round(value / step, 9)) * step


FUNCTIONS = {
    **{name: lambda degrees, name=name: getattr(math, name)(math.radians(degrees)) for name in ("sin", "cos", "tan")},
    **{name: lambda ratio, name=name: math.degrees(getattr(math, name)(ratio)) for name in ("asin", "acos", "atan")},
    **{"exp": math.exp, "ln": math.log, "sinh": math.sinh, "cosh": math.cosh, "min": min, "max": max},
    "round up": to_a_step(math.ceil),
    "round down": to_a_step(math.floor),
    "round": to_a_step(lambda steps: math.copysign(math.floor(abs(steps) + 0.5), steps)),
}


def gives(numbers, result):
    """Whether the numbers come to the result, within one and a half in its fourth figure."""
    stated = worked_out(re.match(rf"−?{NUMBER}", result)[0])
    allowed = 1.5 * 10 ** (math.floor(math.log10(abs(stated))) - 3) if stated else 1e-9
    return abs(worked_out(numbers) - stated) <= allowed * (1 + 1e-9)


def worked_out(text):
    keys = TOKEN.findall(text)[::-1]

    def pressed(*wanted):
        return keys.pop() if keys and keys[-1] in wanted else None

    def total():
        value = product()
        while sign := pressed("+", "−"):
            value += product() if sign == "+" else -product()
        return value

    def product():
        value = -power() if pressed("−") else power()
        while sign := pressed("×", "÷"):
            value = value * power() if sign == "×" else value / power()
        return value

    def power():
        if pressed("√"):
            return math.sqrt(single())
        value = single()
        pressed("°")
        if keys and re.fullmatch(POWER, keys[-1]):
            return value ** int(keys.pop().translate(LOWERED))
        return value ** single() if pressed("^") else value

    def closed(value, bracket):
        assert pressed(bracket), text
        return value

    def single():
        key = keys.pop()
        if key == "π":
            return math.pi
        if key == "(":
            return closed(total(), ")")
        if key == "|":
            return closed(abs(total()), "|")
        if key in FUNCTIONS:
            values = []
            while pressed("(", ","):
                pressed("to")
                values.append(total())
            return closed(FUNCTIONS[key](*values), ")")
        return float(key.replace(",", "").replace("×10", "e").translate(LOWERED))

    value = total()
    assert not keys, text
    return value
