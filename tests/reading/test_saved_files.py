"""Problem files as people really save them."""

import re

import pytest
from pytest import approx

import graphstat
from graphstat import ProblemError

BRIDGE = """title = "Brücke"
[arch]
span = "131'-3\\""   # 40.005 m
rise = 8
supports = "three-hinged"
section = { I = 1e-2, A = 0.5 }
[[load]]
at = 10
force = "100 kN"
angle = -90
"""
THRUST = 100 * 10 / (2 * 8)
ARCH = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n'
WALL = "[wall]\noutline = [[0, 0], [4, 6]]\nunit_weight = 24\n"


def saved(folder, text, encoding="utf-8"):
    (folder / "bridge.toml").write_bytes(text.encode(encoding))
    return graphstat.load(folder / "bridge.toml")


def dead(problem):
    return graphstat.solve(problem).report()["cases"]["dead"]


def refused(*arguments):
    with pytest.raises(ProblemError) as caught:
        graphstat.solve(saved(*arguments))
    return str(caught.value)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_and_line_ends(encoding, end, tmp_path):
    problem = saved(tmp_path, BRIDGE.replace("\n", end), encoding)
    assert (problem.title, bool(problem.warnings)) == ("Brücke", encoding == "cp1252")
    assert dead(problem)["thrust"] == approx(THRUST)


@pytest.mark.parametrize(
    "text",
    [
        BRIDGE.upper(),
        BRIDGE.lower(),
        BRIDGE.title(),
        BRIDGE.replace(" ", "\u00a0"),
        BRIDGE.replace(" = ", "\u202f=\u200b\u2009"),
        BRIDGE.replace("-90", "−90").replace("e-2", "e–2"),
        re.sub(r'= "(.*)"', r"= “\1”", BRIDGE.replace('\\"', "”").replace("'", "’")),
        BRIDGE.replace('"three-hinged"', "‘three hinged’").replace('"Brücke"', "„Brücke“"),
        BRIDGE.replace('"100 kN"', '"100 000 N”'),
    ],
)
def test_capitals_and_pasted_text(text, tmp_path):
    problem = saved(tmp_path, text)
    assert problem.title.lower() == "brücke" and dead(problem)["thrust"] == approx(THRUST)


def test_pasting_leaves_the_inside_of_text_alone(tmp_path):
    assert saved(tmp_path, f'title = "A “flat” arch – 2 # 3"\n{ARCH}hinge\u00a0= 9').title == "A “flat” arch – 2 # 3"


def test_a_comma_in_a_metric_amount_groups_thousands_and_says_so(tmp_path):
    problem = saved(tmp_path, ARCH + '[[load]]\nat = 20\nforce = "1,250"')
    assert dead(problem)["reactions"]["A"]["fy"] == approx(625) and "1250" in problem.warnings[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (ARCH + "SPAN = 3\n", ["arch.SPAN", "twice"]),
        (ARCH.replace("8", "8,5"), ["line 3", "3 | rise = 8,5", "decimal mark"]),
        (ARCH + "points = [[0, 0],\n", ["line 5", "close the bracket"]),
        (ARCH + '[[load]]\nat = 1\nforce = "2 ton"\n', ["ambiguous", "short_ton"]),
        (ARCH + '[[load]]\ndistributed = 1\n[[load]]\ndistributed = 1\ncase = "Dead"', ["load[2].case", "capitals"]),
        (
            ARCH + "[stations]\np = 50\n[[load]]\nat = 41\nforce = 1\n[[load]]\nforce = 1",
            ["3 mistakes", "stations.p = 50", "load[1].at = 41", "load[2].at"],
        ),
        ("a = " + "[" * 13 + "]" * 13, ["limit of 12"]),
        ("a = " + "[" * 100_000, ["limit of 12"]),
        ("a." * 100_000 + "a = 1", ["limit of 12"]),
        (ARCH + "[[load]]\ndistributed = 1\n" * 501, ["distributed loads", "limit of 500"]),
        (ARCH + "".join(f'[[load]]\nspread = 1\ncase = "{k}"\n' for k in range(101)), ["cases", "limit of 100"]),
        (ARCH + '[[printed]]\nquantity = "x"\nvalue = 1\n' * 1001, ["printed", "limit of 1,000"]),
        (ARCH + '[[load]]\ndistributed = 1\ncase = ["live", "ｌｉｖｅ."]', ["load[1].case", "spell them alike"]),
        (ARCH + 'units = { length = "ft" }', ["arch.units", "move it above"]),
        ('units = "imperial"\n' + ARCH, ['{ length = "ft", force = "kip" }']),
        (ARCH + "alpha = 12", ["arch.alpha", "12e-6"]),
        (ARCH + "[[load]]\nudl = 5", ["did you mean distributed"]),
        (ARCH + "[[load]]\ndistributed = 5\nangle = 0", ["load[1].angle", "use wind"]),
        (ARCH + "[[load]]\ndistributed = 5\nat = 3", ["load[1].at", "from and to"]),
        ('[beam]\nlength = 5\nsupports = { A = "fixed" }', ['{ at = 0, type = "pin" }']),
        ('[truss]\njoints = { A = [0, 0], B = [1, 0] }\nbars = [["A", "B"]]', ['"A-B"']),
        (WALL + "friction = 30", ["wall.friction = 30", "tangent"]),
        (WALL + '[[wall.arch]]\nproblem = "fixed"\nsupport = "A"\nat = [30, 6]', ["arch[1].at", "off the wall"]),
        ("#" * 10_000_001, ["limit of 10 MB"]),
        (ARCH + "divisions = 2001", ["arch.divisions", "limit", "2,000"]),
        (ARCH + "[[load]]\nforce = 1\nat = 0\ncount = 30000\nspacing = 1e-4\nmirror = true", ["limit of 50,000"]),
        (ARCH.replace("40", "0x" + "f" * 5000), ["arch.span"]),
        ("\x7fELF\x02\x01\x01\0\0", ["not a text file"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_refusals(text, said, tmp_path):
    message = refused(tmp_path, text)
    assert all(part in message for part in said), message


def test_a_folder_is_not_a_file(tmp_path):
    with pytest.raises(ProblemError, match="it is a folder"):
        graphstat.load(tmp_path)


def test_an_accent_stored_apart_makes_no_second_case(tmp_path):
    loads = "".join(f'[[load]]\ndistributed = 5\ncase = "{name}"\n' for name in ("n\u00e9v\u00e9", "ne\u0301v\u00e9"))
    [case] = graphstat.solve(saved(tmp_path, ARCH + loads)).report()["cases"].values()
    assert case["thrust"] == approx(10 * 40**2 / (8 * 8))


def test_a_refusal_tells_of_a_guessed_encoding(tmp_path):
    with pytest.raises(ProblemError, match="not UTF-8"):
        saved(tmp_path, 'title = "表"\n' + ARCH, encoding="cp932")


def test_a_unit_weight_in_the_wrong_units_is_doubted(tmp_path):
    assert not saved(tmp_path, WALL).warnings
    assert "any material" in saved(tmp_path, 'units = { length = "mm", force = "N" }\n' + WALL).warnings[-1]
