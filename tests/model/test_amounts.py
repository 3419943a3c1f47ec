"""Amounts as engineers type them: with units, fractions and arithmetic."""

import math
import random
import subprocess
import sys
from fractions import Fraction

import pytest
from pytest import approx

import graphstat
from graphstat.model.arithmetic import evaluate
from graphstat.model.units import Converter, Kind

PLAIN, LENGTH, FORCE, ANGLE = Kind(), Kind(length=1), Kind(force=1), Kind(angle=1)
INTENSITY, EXPANSION = Kind(length=-1, force=1), Kind(degree=-1)
INCH, KIP = 0.0254, 4.4482216152605
ROOT3 = math.sqrt(3)

READ = [
    ("16/3", LENGTH, 16 / 3),
    ("20*sqrt(5) kN", FORCE, 20 * 5**0.5),
    ("20√5 N", FORCE, 0.02 * 5**0.5),
    ("20 SQRT(5)*kN", FORCE, 20 * 5**0.5),
    ("√3/2", PLAIN, ROOT3 / 2),
    ("10/2 m", LENGTH, 5),
    ("3 - 4", PLAIN, -1),
    ("3+4 kN", FORCE, 7),
    ("(2 + 300) mm", LENGTH, 0.302),
    ("2[3 + 4] ÷ 7", PLAIN, 2),
    ("3 x 4", PLAIN, 12),
    ("−2^2", PLAIN, -4),
    ("2**-1", PLAIN, 0.5),
    ("2×10³ N", FORCE, 2),
    ("2·10^3", PLAIN, 2000),
    ("2x10^3", PLAIN, 2000),
    ("10¹", PLAIN, 10),
    ("3²^3", PLAIN, 729),
    ("10⁶", PLAIN, 1e6),
    ("0.3*0.5³/12 m⁴", Kind(length=4), 0.003125),
    ("π×20²/4 mm2", Kind(length=2), math.pi * 1e-4),
    ("2pi", PLAIN, math.tau),
    ("ln(exp(2)) + cosh(0) + sinh(0)", PLAIN, 3),
    ("1/2 %", PLAIN, 0.005),
    # Fractions, feet and inches
    ("7 1/2 in", LENGTH, 7.5 * INCH),
    ('7 1/2"', LENGTH, 7.5 * INCH),
    ("-7 1/2''", LENGTH, -7.5 * INCH),
    ("7-1/2 in.", LENGTH, 7.5 * INCH),
    ("7½″", LENGTH, 7.5 * INCH),
    ("1/2 in", LENGTH, 0.5 * INCH),
    ("3/½", PLAIN, 6),
    ("2 * 1 ¾", PLAIN, 3.5),
    ("2 1/2'", LENGTH, 30 * INCH),
    ("16′-6½″", LENGTH, 198.5 * INCH),
    ("-16'-6-1/2\"", LENGTH, -198.5 * INCH),
    ("16' 1/2\"", LENGTH, 192.5 * INCH),
    ("5 Feet 6 Inches", LENGTH, 66 * INCH),
    # Angles
    ("10 cos 30° kN", FORCE, 5 * ROOT3),
    ("10*sin(30 deg)", FORCE, 5),
    ("sin(pi/6)", PLAIN, 0.5),
    ("sin(pi/6 rad)", PLAIN, 0.5),
    ("cos(30*pi/180)", PLAIN, ROOT3 / 2),
    ("tan(45° - 30°/2)^2", PLAIN, 1 / 3),
    ("cos(atan(3/4))", PLAIN, 0.8),
    ("arctan(1)", ANGLE, 45),
    ("asin(0.5) deg", ANGLE, 30),
    ("180 - acos(0.5)", ANGLE, 120),
    ("pi/6 rad", ANGLE, 30),
    ("-36°52'30\"", ANGLE, -36.875),
    # Units
    ("12e-6 /K", EXPANSION, 12e-6),
    ("12e-6 1/k", EXPANSION, 12e-6),
    ("12×10⁻⁶ K⁻¹", EXPANSION, 12e-6),
    ("1/10^5 /°C", EXPANSION, 1e-5),
    ("20 K", Kind(degree=1), 20),
    ("5 k/ft", INTENSITY, 5 * KIP / 0.3048),
    ("5 K-FT", Kind(1, 1), 5 * KIP * 0.3048),
    ("5 kN m⁻¹", INTENSITY, 5),
    # With no arithmetic
    ("1 250 N", FORCE, 1.25),
    ("20,300.5 N", FORCE, 20.3005),
    ("5*m", LENGTH, 5),
    ("5-cm", LENGTH, 0.05),
    ("16'-6 1/2\"", LENGTH, 198.5 * INCH),
]


@pytest.mark.parametrize(("text", "kind", "value"), READ, ids=[text for text, _, _ in READ])
def test_an_amount_is_read_as_it_is_meant(text, kind, value):
    converter = Converter()
    assert converter.read(text, kind) == approx(value, rel=1e-13)
    assert converter.doubts == []


REFUSED = [
    ("3-4", LENGTH, '"4 - 3"'),
    ("10-12 kN", FORCE, "a range"),
    ("3-1/2 m", LENGTH, '"3 1/2"'),
    ("2024-05-01", PLAIN, "hyphen"),
    ("1/5/2024", PLAIN, "date"),
    ("1+250", LENGTH, "chainage"),
    ("1,250/2", PLAIN, '"1250/2"'),
    ("1 250/2", PLAIN, '"1250/2"'),
    ("1 100/200", PLAIN, "proper fraction"),
    ("1,5 m", LENGTH, "decimal mark"),
    ("1.250.000", PLAIN, "no one number"),
    ("2 3", PLAIN, "no one number"),
    ("2·5", PLAIN, "2.5 or 2*5"),
    ("2 m + 30 cm", LENGTH, "one unit, after all"),
    ("10 kN * cos(30°)", FORCE, "one unit, after all"),
    ("2 + 30 cm", LENGTH, '"(2 + 3) cm"'),
    ("1/2pi", PLAIN, '"1/(2*pi)"'),
    ("6/2(1 + 2)", PLAIN, '"1/(2*pi)"'),
    ("sin(30)", PLAIN, "sin(30°) or sin(30 rad)"),
    ("pi/6", ANGLE, '"pi/6 rad"'),
    ("atan(1)*180/pi", ANGLE, "in degrees already"),
    ("atan(1) rad", ANGLE, "an angle already"),
    ("pi - atan(1)", ANGLE, "mix degrees with radians"),
    ("5*atan(1) m", LENGTH, "comes to an angle"),
    ("atan(1)", LENGTH, "a length is needed"),
    ("tan(90°)", PLAIN, "no tangent"),
    ("sqrt(-1)", PLAIN, "no sqrt of -1"),
    ("(-8)^(1/3)", PLAIN, "negative number"),
    ("1/0", PLAIN, "divides by zero"),
    ("1/1e999", PLAIN, "too large"),
    ("2*log(10)", PLAIN, "function is not known"),
    ("(1 + 2", PLAIN, "not closed"),
    ("1 + 2)", PLAIN, "do not pair off"),
    ("7 // 2", PLAIN, "cannot be read"),
    ("5k", FORCE, "a kip or a thousand"),
    ("span/2", LENGTH, "not a number"),
    ("", LENGTH, "not a number"),
]


@pytest.mark.parametrize(("text", "kind", "mend"), REFUSED, ids=[text for text, _, _ in REFUSED])
def test_what_is_ambiguous_or_impossible_is_refused_with_its_mend(text, kind, mend):
    with pytest.raises(ValueError) as caught:
        Converter().read(text, kind)
    assert mend in str(caught.value)


def test_a_force_times_the_cosine_of_a_right_angle_is_nothing():
    assert Converter().read("10 cos(90°)", FORCE) == 0


def test_k_alone_is_a_kip_among_feet():
    assert Converter("ft", "lb").read("5k", FORCE) == approx(5000)


def test_a_raised_digit_on_a_lone_number_is_a_power():
    assert Converter().read("10³ kN", FORCE) == 1000


def test_arithmetic_serves_in_a_problem():
    arch = {"span": "80/2", "rise": "2^3 m", "supports": "three-hinged", "alpha": "12e-6 /K"}
    load = {"at": "7½ + 2½", "force": "200 sin 30° kN"}
    problem = graphstat.build(arch=arch, load=[load], units={"temperature": "K"})
    assert graphstat.solve(problem).report()["cases"]["dead"]["thrust"] == approx(100 * 10 / (2 * 8))


@pytest.mark.parametrize("source", ["open('a')", "pi.real", "[1][0]", "(lambda: 1)()", "'1'", "1j", "True", "1 < 2"])
def test_the_evaluator_follows_nothing_but_arithmetic(source):
    with pytest.raises(ValueError, match="cannot be read"):
        evaluate(source)


WITHOUT_END = """
import resource
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
from graphstat.model.arithmetic import evaluate
from graphstat.model.units import Converter, Kind
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))

texts = ["9**9**9", "9^9^9^9^9", "exp(exp(exp(9)))", "(" * 90 + "1" + ")" * 90, "√" * 199 + "2", "1+" * 10**6 + "1"]
sources = ["9**9**9**9", "-" * 10**6 + "1", "(" * 10**6, "1" + "**1" * 10**5, "9" * 10**6]
for attempt, text in [(lambda t: Converter().read(t, Kind()), t) for t in texts] + [(evaluate, s) for s in sources]:
    try:
        print(attempt(text))
    except ValueError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory of a process")
def test_arithmetic_without_end_is_refused_within_a_cap_on_time_and_memory():
    lines = subprocess.run([sys.executable, "-c", WITHOUT_END], capture_output=True, text=True, check=True).stdout
    assert ["limit of" in line or "too large" in line for line in lines.splitlines()] == [True] * 11, lines


def random_arithmetic(chance, depth):
    """Some arithmetic in one of its spellings, and its exact value."""
    if depth == 0:
        whole, numerator = chance.randint(1, 99), chance.randint(1, 7)
        mixed = whole + Fraction(numerator, 8)
        return chance.choice(
            [(str(whole), Fraction(whole)), (f"{whole} {numerator}/8", mixed), (str(float(mixed)), mixed)]
        )
    left, a = random_arithmetic(chance, depth - 1)
    right, b = random_arithmetic(chance, chance.randrange(depth))
    choices = [(f"({left} + {right})", a + b), (f"({left} {chance.choice('-−')} {right})", a - b)]
    choices += [(f"({left}{chance.choice(['*', '×', ' x '])}{right})", a * b)]
    choices += [(f"({left}){chance.choice(['²', '^2', '**2'])}", a * a)]
    if b:
        choices.append((f"({left} {chance.choice('/÷')} {right})", a / b))
    return chance.choice(choices)


def test_random_arithmetic_agrees_with_exact_fractions():
    chance = random.Random(1)
    for _ in range(250):
        text, exact = random_arithmetic(chance, depth=3)
        assert Converter().read(f"{text} cm", LENGTH) == approx(float(exact) / 100, rel=1e-9), text


def test_a_damaged_amount_is_a_number_or_a_refusal_with_a_mend():
    chance = random.Random(2)
    scraps = [*"0159.,+-*/^()[]'\"°½²⁻√πxe k\n\0", "", "sin", "**", "1e308", "rad"]
    for _ in range(2000):
        text, kind, _ = chance.choice(READ)
        for _ in range(chance.randint(1, 3)):
            at = chance.randint(0, len(text))
            text = text[:at] + chance.choice(scraps) + text[at + chance.randint(0, 2) :]
        try:
            assert not math.isnan(Converter().read(text, kind)), text
        except ValueError as error:
            assert "; " in str(error), text
