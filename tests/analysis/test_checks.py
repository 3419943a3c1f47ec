"""The checks can fail, and the drawn values really come from the recorded moves."""

import operator

import pytest
from helpers import built_in, check, words
from pytest import approx

import graphstat
from graphstat import catalogue
from graphstat.geometry import Construction, Element, Line, Measure, Point


@pytest.mark.parametrize("name", catalogue.names())
def test_a_set_square_slightly_out_of_true_fails_the_checks(name, monkeypatch):
    def askew(board, line, through, *, role=""):
        slip = 1e-6 * (role in ("string", "reaction-line", "bar-force"))
        dx, dy = line.dx + 2 * slip * abs(line.dy), line.dy + slip * abs(line.dx)
        return Line(board.elements, "parallel", (line, through), role, through, dx, dy)

    problem = built_in(name).problem
    if problem.structure is None:
        pytest.skip("a file of written calculations draws nothing")
    if problem.table == "bridge":
        pytest.skip("a general arrangement is only measured, and has no strings")
    monkeypatch.setattr(Construction, "parallel", askew)
    solution = graphstat.solve(problem)
    assert any(each.status == "failed" and each.against == "summed" for each in solution.checks)


def printed(**keys):
    arch = {"span": 40, "rise": 8, "supports": "three-hinged"}
    return graphstat.solve(
        graphstat.build(arch=arch, load=[{"distributed": 10}], printed=[{"quantity": "cases.dead.thrust", **keys}])
    )


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"value": 251}, "ok"),
        ({"value": "0.25 MN"}, "ok"),
        ({"value": 260}, "failed"),
        ({"value": 260, "tolerance": 0.05}, "ok"),
        ({"value": 260, "erratum": "misadded"}, "erratum"),
    ],
)
def test_printed_figures(keys, status):
    solution = printed(**keys)
    assert check(solution, "cases.dead.thrust (printed)").status == status
    assert solution.ok == (status != "failed")


def test_a_printed_figure_with_a_unit_may_name_a_number_that_has_no_check():
    beam = {"length": 6, "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 6, "type": "roller"}}}
    figures = [{"quantity": "cases.dead.reactions.B.m", "value": value} for value in ("0 kNm", "5 kNm")]
    solution = graphstat.solve(graphstat.build(beam=beam, load=[{"distributed": 10}], printed=figures))
    assert [each.status for each in solution.checks if each.against == "printed"] == ["ok", "failed"]


def test_a_failure_is_marked_on_the_sheet():
    assert "A CROSS-CHECK FAILED" in words(graphstat.draw(printed(value=260))[0])


ARITHMETIC = {"add": operator.add, "subtract": operator.sub, "multiply": operator.mul, "quotient": operator.truediv}


def numbers(element):
    if isinstance(element, Measure):
        return [element.value]
    return [*element] if isinstance(element, Point) else [*element.start, element.dx, element.dy]


@pytest.mark.parametrize("name", catalogue.names())
def test_the_record_replays_to_the_same_drawing(name):
    record, board = built_in(name).construction.elements, Construction()
    for element in record:
        inputs = [board.elements[each.index] if isinstance(each, Element) else each for each in element.inputs]
        if element.move in ARITHMETIC:
            ARITHMETIC[element.move](*inputs)
        else:
            getattr(board, element.move.replace("-", "_"))(*([inputs] if element.move == "total" else inputs))
    assert [numbers(each) for each in board.elements] == [numbers(each) for each in record]


def test_every_move_belongs_to_one_captioned_step():
    board = built_in("three-hinged").construction
    assert [element for step in board.steps for element in step.elements] == board.elements
    assert all(step.caption.endswith(".") for step in board.steps)


def test_the_thrust_is_measured_from_a_pole_found_by_intersection():
    case = built_in("three-hinged").drawing.cases["dead"].drawn
    assert case.pressure.pole.move == "intersect"
    assert case.thrust.value == approx(-case.pressure.pole.x)


def test_a_figure_printed_in_another_unit_is_lettered_to_four_figures():
    # 56.2 kip is 249.99 kN.
    [first, *_] = graphstat.draw(printed(value="56.2 kip"))
    assert "249.99" not in words(first)
    assert "249.987" in words(graphstat.draw(printed(value=249.987))[0])
