"""Amounts and printed figures that name lines, and lines that name results."""

import pytest
from calculations.lines import FEET, refused, reported, worked
from helpers import check, solved
from pytest import approx

import graphstat

ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}
THRUST = {"result": "cases.dead.thrust"}
ARCH_FILE = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n[[load]]\ndistributed = 10\n'


def taking_from(other):
    return f'[[calculation]]\nlines.H = {{ result = "cases.dead.thrust", problem = "{other}" }}\n'


def test_amounts_name_lines_and_a_line_takes_the_thrust_that_they_give():
    lines = {"L": "4000 cm", "t": "5 kN/m", "H": THRUST, "A": {"value": "H / 125 MPa", "unit": "mm2"}}
    report = reported(lines, arch=ARCH | {"span": "L", "rise": "L / 5"}, load=[{"distributed": "2 * t"}])
    assert report["H"]["value"] == approx(10 * 40**2 / (8 * 8))
    assert report["A"]["in_unit"] == approx(2000)


def test_a_line_named_like_a_unit_leaves_plain_amounts_as_they_were():
    solution = worked({"m": 1.9, "t": "1 m"}, arch=ARCH | {"span": "40 m"}, load=[{"distributed": "1 t/m"}])
    assert solution.report()["cases"]["dead"]["thrust"] == approx(25 * 9.80665)


@pytest.mark.parametrize(
    ("amount", "mend"),
    [
        ("2 * L", "this comes to a length, but a force is needed"),
        ("2 * hanger_lod", "did you mean hanger_load?"),
        ("half", "half follows from this problem's own results"),
    ],
)
def test_an_amount_that_cannot_be_had_is_refused_by_its_own_key(amount, mend):
    lines = {"L": "4 m", "hanger_load": "9 kN", "H": THRUST, "half": "H / 2"}
    message = refused(lines, arch=ARCH, load=[{"at": 10, "force": amount}])
    assert message.startswith(f'load[1].force = "{amount}": ') and mend in message


def test_a_result_of_a_file_beside_this_one_is_converted_and_the_file_is_listed(tmp_path):
    (tmp_path / "arch.toml").write_text(ARCH_FILE + '[[calculation]]\nlines.rise = "20 degF"\n')
    (tmp_path / "tie.toml").write_text(
        'units = { length = "mm", force = "N" }\n'
        + taking_from("arch.toml")
        + 'lines.t = { result = "calculation.rise", problem = "arch.toml", unit = "degC" }\n'
        + 'lines.by_name = { result = "rise", problem = "arch", unit = "degC" }\n'
    )
    problem = graphstat.load(tmp_path / "tie.toml")
    report = graphstat.solve(problem).report()["calculation"]
    assert (report["H"]["value"], report["t"]["in_unit"]) == approx((250_000, 100 / 9))
    assert report["by_name"]["in_unit"] == approx(100 / 9)
    assert problem.files == (tmp_path / "arch.toml",)


@pytest.mark.parametrize(
    ("second_names", "mend"),
    [("one.toml", "one.toml → two.toml → one.toml"), ("two.toml", "this is the file itself")],
)
def test_a_loop_of_files_is_refused(tmp_path, second_names, mend):
    (tmp_path / "one.toml").write_text(ARCH_FILE + taking_from("two.toml"))
    (tmp_path / "two.toml").write_text(ARCH_FILE + taking_from(second_names))
    with pytest.raises(graphstat.ProblemError, match=mend):
        graphstat.load(tmp_path / "one.toml")


def test_a_chain_of_files_has_a_limit(tmp_path):
    for k in range(30):
        (tmp_path / f"{k}.toml").write_text(taking_from(f"{k + 1}.toml"))
    with pytest.raises(graphstat.ProblemError, match="more problems than the limit of 20") as caught:
        graphstat.load(tmp_path / "0.toml")
    assert len(str(caught.value)) < 500


def test_a_failed_check_in_the_other_problem_is_a_warning_here(tmp_path):
    (tmp_path / "arch.toml").write_text(ARCH_FILE + '[[printed]]\nquantity = "cases.dead.thrust"\nvalue = 1\n')
    (tmp_path / "tie.toml").write_text(taking_from("arch.toml"))
    assert graphstat.load(tmp_path / "tie.toml").warnings == (
        "A check of arch.toml fails, so its results are in doubt.",
    )


@pytest.mark.parametrize(
    ("printed", "status"),
    [
        ({"quantity": "A", "value": 162}, "ok"),
        ({"quantity": "calculation.A", "value": "1.125 ft2"}, "ok"),
        ({"quantity": "calculation", "value": {"A": "9 * 18"}}, "ok"),
        ({"quantity": "A", "value": 170, "scale": 1000}, "ok"),
        ({"quantity": "A", "value": 1.125}, "failed"),
        ({"quantity": "A", "value": 170, "erratum": "A slip."}, "erratum"),
    ],
)
def test_a_bare_printed_figure_is_in_the_unit_of_its_line(printed, status):
    problem = graphstat.build(units=FEET, calculation=[{"lines": {"A": "9 in * 18 in"}}], printed=[printed])
    found = check(graphstat.solve(problem), "calculation.A (printed)")
    assert (found.status, found.drawn, found.computed) == (status, None, approx(1.125))


def test_a_line_claims_no_second_route_and_adds_no_check():
    keys = {"arch": ARCH, "load": [{"distributed": 10}]}
    assert worked({"H": THRUST, "T": "2 * H"}, **keys).checks == solved(**keys).checks
