"""After a drag, in Python or in Chromium, a truss's board reads and draws the forces of the moved problem."""

import copy
import math
import tomllib

import pytest
from boards import DraggedBoard
from helpers import built_in, dead, solved
from slips import break_the_funicular
from structures.truss.shapes import AWKWARD, KINDS, SIMPLY, TRIANGLE, girder, random_truss, truss

import graphstat
from graphstat import catalogue
from graphstat.lessons.scene import Panel
from graphstat.structures.engines import scenes


def one_by_one(name):
    """The keys of a problem, with a table for the load at each joint."""
    keys = copy.deepcopy(AWKWARD[name]) if name in AWKWARD else tomllib.loads(catalogue.text(name))
    problem = graphstat.build(**keys)
    loads = {
        problem.structure.joints[load.joint].name: (math.hypot(load.fx, load.fy), math.atan2(load.fy, load.fx))
        for load in problem.cases[0].loads
    }
    return keys["truss"], {at: {"at": at, "force": f, "angle": math.degrees(a)} for at, (f, a) in loads.items()}


DRAGS = [
    ("pratt", "J", "C"),
    ("fink", "N", "D"),
    ("braced-truss", "G", "B"),
    ("complex", "C", "E"),
    ("inner-load", "B", "D"),
]


def unmoved(name):
    table, loads = one_by_one(name)
    return solved(truss=table, load=list(loads.values()))


def lengths_drawn(board, role):
    """Of each line with a role in the force diagram."""
    return [math.dist(*ends) for ends in board.drawn(board.scene.panels[1].title, role)]


def assert_follows_a_drag(solution, name, joint, loaded):
    """A joint is moved, and a load is turned and pulled."""
    board = DraggedBoard(solution)
    table, loads = one_by_one(name)
    x, y = table["joints"][joint]
    table["joints"][joint] = [x + 0.3, y + 0.2]
    board.turn(f"Joint {joint}", x + 0.3, y + 0.2)
    angle, _ = board.handle(f"Load at {loaded}").dials
    loads[loaded]["angle"] += 25
    loads[loaded]["force"] *= 1.5
    board.turn(f"Load at {loaded}", angle.number.value + 25, loads[loaded]["force"])
    moved = board.assert_agrees(truss=table, load=list(loads.values()))

    case = moved.report()["cases"]["dead"]
    for k, (bar, force) in enumerate(case["bars"].items(), start=1):
        start, end = (complex(*table["joints"][each]) for each in bar.split("-"))
        lines = [mark for mark in board.scene.marks if (mark["role"], mark.get("pair")) == ("bar-force", f"bar-{k}")]
        assert lines
        for line in lines:
            tail, tip = (complex(*board.value(point)) for point in line["spots"])
            along_the_bar = (tip - tail) * abs(end - start) / (end - start)
            assert abs(along_the_bar.real) == pytest.approx(abs(force), abs=1e-7), "a force is drawn wrong"
            assert along_the_bar.imag == pytest.approx(0, abs=1e-7)
    sizes = sorted(load["force"] for load in loads.values())
    assert sorted(lengths_drawn(board, "load-line")) == pytest.approx(sizes), "a force is drawn wrong"
    reactions = [each[part] for each in case["reactions"].values() for part in ("fx", "fy")]
    # A pin's reaction may be drawn whole or in its two parts.
    drawn = math.hypot(*lengths_drawn(board, "reaction"))
    assert drawn == pytest.approx(math.hypot(*reactions)), "a force is drawn wrong"


def assert_traces_influence_lines(solution):
    """The chord has the moment at D over the depth, and the diagonal √2 times the shear of its panel."""
    board = DraggedBoard(solution, "Influence lines")
    for x, chord, shear in ((4, -0.5, -1 / 6), (8, -1, 2 / 3), (16, -1, 1 / 3), (24, 0, 0)):
        board.slide("Place of the load", x)
        for bar, force in (("I-J", chord), ("H-C", shear * 2**0.5)):
            [(foot, tip)] = board.drawn(f"Influence line for {bar}", "ordinate")[:1]
            assert [*foot, *tip] == pytest.approx([x, 0, x, force]), "a force is drawn wrong"


def draw_doubled(monkeypatch, doubled_role):
    """Make each line of one role twice as long as what is read out."""
    line = Panel.line

    def doubled(panel, places, style, role, **named):
        if role == doubled_role and panel.title != "Truss":
            places = [places[0], panel.scene.board.divide(*places, 2.0)]
        line(panel, places, style, role, **named)

    monkeypatch.setattr(Panel, "line", doubled)


@pytest.mark.parametrize(("name", "joint", "loaded"), DRAGS)
def test_a_dragged_truss_is_that_of_the_moved_problem(name, joint, loaded):
    assert_follows_a_drag(unmoved(name), name, joint, loaded)


def test_the_ordinates_of_the_influence_lines_are_the_forces():
    assert_traces_influence_lines(built_in("pratt"))


def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(monkeypatch):
    sound = unmoved("pratt")
    keys = tomllib.loads(catalogue.text("pratt"))
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(**keys)).ok
    # With the wrong reactions the figure cannot close, so the board is withheld.
    assert scenes(sound) == []


@pytest.mark.parametrize("role", ["bar-force", "load-line", "reaction", "ordinate"])
def test_a_force_that_is_drawn_doubled_is_caught(role, monkeypatch):
    draw_doubled(monkeypatch, role)
    with pytest.raises(AssertionError, match="a force is drawn wrong"):
        assert_follows_a_drag(unmoved("pratt"), *DRAGS[0])
        assert_traces_influence_lines(built_in("pratt"))


@pytest.mark.parametrize(("size", "angle"), [(0, -90), (30, 0), (30, 90), (math.hypot(24, 15), -32.005383208083494)])
def test_the_reactions_survive_a_load_that_upsets_the_funicular(size, angle):
    """The pole stays at (24, −15). The last load ends there, so that its string has no direction."""
    board = DraggedBoard(solved(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 30))))
    board.turn("Load at C", angle, size)
    board.assert_agrees(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", size, angle)))


@pytest.mark.parametrize(("name", "joint", "loaded"), DRAGS)
def test_the_forces_follow_a_joint_and_a_load(opened, name, joint, loaded):
    table, loads = one_by_one(name)
    lesson = opened(solved(truss=table, load=list(loads.values())))
    start = lesson.readings
    table["joints"][joint] = lesson.drag(f"Joint {joint}", 14, -22)
    loads[loaded]["force"], loads[loaded]["angle"] = lesson.drag(f"Load at {loaded}", -30, 8)
    assert lesson.readings != pytest.approx(start)
    assert len(start) > len(table["bars"])
    lesson.assert_agrees(truss=table, load=list(loads.values()))


def test_a_flattened_truss_is_a_mechanism_and_turns_inside_out(opened):
    keys = truss(TRIANGLE | {"C": [4, 1]}, "A-B B-C C-A", SIMPLY, ("C", 30))
    lesson = opened(solved(**keys))
    tie = lesson.page.locator('[data-role="bar"][data-pair="bar-1"]')
    pulled = [bool(line.get_attribute("d")) for line in tie.all()]
    assert lesson.nudge("Joint C", "Shift+ArrowDown", "Shift+ArrowDown") == [4, 0]
    assert "mechanism" in lesson.text("#notice")
    assert set(lesson.readings.values()) == {None}
    lesson.assert_sound()
    keys["truss"]["joints"]["C"] = lesson.nudge("Joint C", "Shift+ArrowDown")
    lesson.assert_agrees(**keys)
    assert (pulled, [bool(line.get_attribute("d")) for line in tie.all()]) == (
        [True, False, False],
        [False, True, False],
    )


def test_pointing_at_a_bar_lights_its_force(opened):
    lesson = opened(built_in("pratt"))
    (x0, y0), (x1, y1) = lesson.middle("Joint H"), lesson.middle("Joint C")
    lesson.page.mouse.move((x0 + x1) / 2, (y0 + y1) / 2)
    lit = lesson.page.evaluate(
        "[...document.querySelectorAll('.lit')].filter((e) => e.getAttribute('d')).map((e) => ({...e.dataset}))"
    )
    assert sorted((each["role"], each["pair"]) for each in lit) == [("bar", "bar-18"), ("bar-force", "bar-18")]


def test_a_load_goes_from_joint_to_joint(opened):
    """The chord has the moment at D over the depth, and the diagonal √2 times the shear of its panel."""
    lesson = opened(built_in("pratt"))
    lesson.show("Influence lines")
    for chord, shear in ((-1, 2 / 3), (-0.5, -1 / 6), (0, 0)):
        lesson.nudge("Place of the load", "ArrowLeft")
        assert lesson.readings == pytest.approx({"influence.bars.I-J": chord, "influence.bars.H-C": shear * 2**0.5})
    lesson.assert_sound()


@pytest.mark.parametrize("kind", KINDS)
def test_every_board_starts_with_the_forces_of_the_sheet(kind):
    compared = 0
    for seed in (2, 4):
        solution = solved(**random_truss(kind, seed))
        checks = {check.name: check for check in solution.checks}
        for reading in (reading for scene in scenes(solution)[:1] for reading in scene.readings):
            compared += 1
            check = checks[reading.name]
            assert reading.value.value == pytest.approx(check.computed, abs=1e-9 * check.scale)
    assert compared > 10


def test_a_truss_too_large_to_drag_has_no_board():
    assert scenes(solved(**girder(21))) == []


def test_a_dragged_train_on_a_dragged_truss_gives_the_forces_of_the_moved_problem():
    """Axles of 100 at x = 1 and of 90 at x = 4 then stand in the first panel, which is 5 long."""
    board = DraggedBoard(built_in("pratt-train"), "Moving load: train")
    board.turn("Joint B", 5, 0.5)
    board.turn("Joint I", 8, 5)
    board.turn("Place of the train", 1)
    board.turn("Axle 2", None, 90)
    table = graphstat.load("pratt").keys["truss"]
    table = table | {"joints": table["joints"] | {"B": [5, 0.5], "I": [8, 5]}}
    bars = dead(truss=table, load=[{"at": "B", "force": 100 * 1 / 5 + 90 * 4 / 5}])["bars"]
    expected = {f"moving.train.bars.{bar}{way}": bars[bar] for bar in ("H-C", "I-D") for way in ("", ".by_line")}
    assert board.readings == pytest.approx(expected)

    board.turn("Place of the train", 24)  # one axle stands on the support, and the other has left
    assert set(board.readings.values()) == {0}
    board.turn("Joint B", 9, 0.5)
    assert "B and C have passed one another" in board.trouble


def test_imposed_strains_follow_a_dragged_joint():
    supports = {"A": "pin", "B": {"type": "pin", "settlement": 0.01}, "C": {"type": "spring", "stiffness": 4e3}}
    keys = truss(TRIANGLE, "A-B B-C C-A", supports, EA=1e5, alpha=1e-5) | {"load": [{"temperature": 30}]}
    board = DraggedBoard(solved(**keys))
    board.turn("Joint B", 9, 1)
    board.assert_agrees(**keys | {"truss": keys["truss"] | {"joints": TRIANGLE | {"B": [9, 1]}}})


def test_the_train_and_its_axles_follow_the_pointer(opened):
    lesson = opened(built_in("pratt-train"))
    [x] = lesson.drag("Place of the train", 90, 0)
    [weight] = lesson.drag("Axle 2", 0, -10)
    shear = (100 * (24 - x) + weight * (21 - x)) / 24
    assert x > 8 and weight > 60
    assert lesson.readings["moving.train.bars.H-C"] == pytest.approx(shear * 2**0.5)
    lesson.assert_sound()
