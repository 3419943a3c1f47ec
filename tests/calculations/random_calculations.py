"""Seeded calculations in jumbled units. Each line's true value is found beside it, in metres and newtons."""

import math
import random

FOOT, POUND = 0.3048, 4.4482216152605
LENGTHS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "ft": FOOT, "in": FOOT / 12}
FORCES = {"kN": 1e3, "N": 1, "lb": POUND, "kip": 1e3 * POUND}
STRESSES = {"MPa": 1e6, "kPa": 1e3, "psi": POUND / (FOOT / 12) ** 2}
RATIOS = {"": 1, "%": 0.01}
UNITS = {"L": LENGTHS, "P": FORCES, "sigma": STRESSES, "k": RATIOS}
# By the letter of what it gives: a formula in two lengths, two forces, a stress and a ratio, and the same in Python.
FORMULAE = {
    "L": [
        ("{a} + {b} / 2 + 3 in", lambda a, b, **_: a + b / 2 + FOOT / 4),
        ("sqrt({a}^2 + {b}^2)", lambda a, b, **_: math.hypot(a, b)),
        ("sqrt({P} / {s}) + {a}", lambda P, s, a, **_: math.sqrt(P / s) + a),
        ("ceil({a} * {k}, 25 mm)", lambda a, k, **_: math.ceil(round(a * k / 0.025, 9)) * 0.025),
        ("({a} * {b}^2)^(1/3)", lambda a, b, **_: (a * b * b) ** (1 / 3)),
        ("abs({a} - 1.001 * {a}) + min({a}, {b})", lambda a, b, **_: 0.001 * a + min(a, b)),
    ],
    "P": [
        ("max({P}, {Q}, 0) * (1 + {k})", lambda P, Q, k, **_: max(P, Q) * (1 + k)),
        ("{s} * pi * {a} * {b} / 4", lambda s, a, b, **_: s * math.pi * a * b / 4),
        ("{P} / cos(atan({a} / ({a} + {b})))", lambda P, a, b, **_: P * math.hypot(1, a / (a + b))),
        ("1.0001 * {P} - {P}", lambda P, **_: 1e-4 * P),
        ("{P} * sin(0.5 rad + 10 deg) - -{Q}", lambda P, Q, **_: P * math.sin(0.5 + math.radians(10)) + Q),
    ],
    "sigma": [
        ("{P} / ({a} * {b}) + 6 * {Q} * {a} / {b}^3", lambda P, Q, a, b, **_: P / (a * b) + 6 * Q * a / b**3),
        ("{s} / (1 + ({a} / {b})^2 / 8000)", lambda s, a, b, **_: s / (1 + (a / b) ** 2 / 8000)),
    ],
    "k": [
        ("{P} / ({P} + {Q})", lambda P, Q, **_: P / (P + Q)),
        ("ln(2 + {a} / {b}) * {k}^0.5", lambda a, b, k, **_: math.log(2 + a / b) * k**0.5),
    ],
}
SIZES = {"L": 2.0, "P": 5e4, "sigma": 2e7, "k": 0.4}


def random_calculation(seed, count=10):
    """The keys of a problem file, and the value of each line by its name."""
    chance = random.Random(seed)
    values = {}
    lines = {}

    def one_of(letter):
        return chance.choice([name for name in values if name.partition("_")[0] == letter])

    for letter in [*UNITS, *UNITS]:
        unit, size = chance.choice(list(UNITS[letter].items()))
        number = float(f"{SIZES[letter] * chance.uniform(0.3, 3) / size:.3g}")
        name = f"{letter}_{len(values) + 1}"
        values[name], lines[name] = number * size, {"words": "Given", "value": f"{number} {unit}"}

    for _ in range(count):
        letter = chance.choice(list(FORMULAE))
        text, function = chance.choice(FORMULAE[letter])
        names = dict(zip("abPQsk", map(one_of, ["L", "L", "P", "P", "sigma", "k"]), strict=True))
        name = f"{letter}_{len(values) + 1}"
        values[name] = function(**{key: values[each] for key, each in names.items()})
        lines[name] = {"words": "Found " * chance.randint(1, 9), "value": text.format(**names)}
        if chance.random() < 0.6:
            lines[name]["unit"] = chance.choice(list(UNITS[letter]))
        if chance.random() < 0.3:
            lines[name]["at_most"] = f"2 * {one_of(letter)}"

    rows = [[f"Item {k}", chance.randint(1, 9), one_of("L"), f"{one_of('P')} / {one_of('L')}"] for k in range(5)]
    lines["W"] = {"words": "Take-off", "columns": ["number", "length", "weight"], "rows": rows}
    return {"units": {"length": "m", "force": "N"}, "calculation": [{"title": "At random", "lines": lines}]}, values
