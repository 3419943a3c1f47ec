"""A calculation that cannot be worked gets one message, with the key and the mend."""

import pytest
from calculations.lines import file_of, refused
from helpers import refusal

GIVEN = {"span": "6 m", "P": "30 kN"}


@pytest.mark.parametrize(
    ("line", "key", "mend"),
    [
        ("span + P", "x", "span is a length and P is a force, so they cannot be added"),
        ("span + 2", "x", "give each number its unit"),
        ("max(span, P)", "x", "cannot be compared"),
        ("sqrt(span)", "x", "if it is empirical give numbers_in"),
        ("2 * spam", "x", "no line is named spam; did you mean span?"),
        ("2 span", "x", 'write it like "2 * span"'),
        ("2 furlongs * P", "x", 'the unit "furlongs" is not known'),
        ("P / m", "x", "write a unit after its number"),
        ("x + 1", "x", "names itself"),
        ("P / (span - 6 m)", "x", "divides by zero"),
        ("sqrt(-P / P)", "x", "under the root is negative"),
        ("sin(30)", "x", 'write it like "30 deg"'),
        ("2^span", "x", "a power needs a plain number"),
        ("ceil(span)", "x", 'write it like "ceil(span, 1 m)"'),
        ("ceil(span, 0 m)", "x", "a step greater than zero"),
        ("max(1,200)", "x", "put a space after it"),
        ("10 in / 5/8 in", "x", "a / (5/8 in)"),
        ("3 m / 1/2 m", "x", "divide twice"),
        ("1,5 * P", "x", "write the decimal mark as a point"),
        ("5 ft - 6 in", "x", "(5 ft) - 6 in"),
        ("sqr(4)", "x", "did you mean sqrt?"),
        ("span.real", "x", "has no meaning in a formula"),
        ("9^9^9^9", "x", "beyond 1e30"),
        ("span + 1e400", "x", "beyond 1e30"),
        ("(1 m)^1000", "x", "limit of its 12th power"),
        ("(" * 30 + "1" + ")" * 30, "x", "deeper than the limit"),
        ("P + " * 200 + "P", "x", "limit of 400 letters"),
        ("-" * 300 + "P", "x", "more signs than the limit of 100"),
        ("", "x", "cannot be read"),
        (True, "x", "give a number"),
        ({"words": "Nothing"}, "x", "give it a value, rows or a result"),
        ({"value": 1, "result": "a"}, "x", "keep one"),
        ({"valeu": 1}, "x.valeu", "did you mean value?"),
        ({"value": "P", "unit": "m"}, "x.value", "give a unit such as kN"),
        ({"value": "P", "unit": "kg"}, "x.unit", "is a mass"),
        ({"value": "P", "at_most": "span"}, "x.at_most", 'give a limit such as "10 kN"'),
        ({"value": "P", "at_most": 40}, "x.at_most", 'give a limit such as "10 kN"'),
        ({"value": "P", "numbers_in": {"P": "ft"}}, "x.value", "cannot be taken in ft"),
        ({"value": "P", "numbers_in": {"span": "ft"}}, "x.numbers_in.span", "names no such line"),
        ({"value": "P", "problem": "cable"}, "x.problem", "for a line that has result"),
        ({"rows": [["One", "P"], ["Two", "span"]]}, "x.rows[2]", "a length and the first is a force"),
        ({"rows": [[2, "P"]]}, "x.rows[1]", "give a few words and then the factors"),
        ({"rows": [["One", 2, "Q"]]}, "x.rows[1][3]", "no line is named Q"),
        ({"rows": [["One", 2, "P"]], "columns": ["load"]}, "x.rows[1]", "add more"),
        ({"result": "cases.dead.thrusts", "problem": "cable"}, "x.result", "did you mean cases.dead.thrust?"),
        ({"result": "cases.dead.thrust", "problem": "cable", "unit": "m"}, "x.unit", "give a unit such as kN"),
        ({"result": "cases.dead.thrust", "problem": "cabel"}, "x.problem", "did you mean cable?"),
        ({"result": "cases.dead.thrust"}, "x.result", "add problem"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_line(line, key, mend):
    message = refused(GIVEN | {"x": line})
    assert message.startswith(f"calculation[1].lines.{key} = ")
    assert mend in message
    assert "\n" not in message


def test_a_loop_of_lines_is_spelt_out():
    assert "a → b → c → a; give one of them a value" in refused({"a": "b + 1", "b": "2 * c", "c": "a"})


def test_a_mistake_is_told_once_however_many_lines_follow_from_it():
    message = refused({"a": "1 m + 1 kN", "b": "2 * a", "c": "a * b"})
    assert message.startswith("calculation[1].lines.a = ") and "\n" not in message


@pytest.mark.parametrize(
    ("keys", "mend"),
    [
        (file_of({"2b": 1}), "begin with a letter"),
        (file_of({"max": 1}), "give the line another name"),
        (file_of({"m": 2, "w": "2 * 3 kN/m * m"}), "m is both a unit and a line"),
        ({"calculation": [{"lines": {"a": 1}}, {"lines": {"a": 2}}]}, "calculation[1] has a line of this name too"),
        ({"calculation": [{"lines": {f"a{k}_{n}": 1 for n in range(300)}} for k in (1, 2)]}, "limit of 500 lines"),
        (file_of({"a": 1}, load=[{"force": 1, "at": 1}]), "there is no structure to bear loads"),
        (file_of({"span": "1 m"}, printed=[{"quantity": "calculation.spam", "value": 1}]), "calculation.span?"),
        (file_of({"span": "1 m"}, printed=[{"quantity": "spam", "value": 1}]), "did you mean span?"),
        (file_of({"span": "1 m"}, printed=[{"quantity": "span", "value": "1 kN"}]), "a length is needed"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file(keys, mend):
    assert mend in refusal(**keys)
