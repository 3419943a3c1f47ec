"""After a drag in Chromium, a lesson's values are Python's for the moved problem."""

from importlib.resources import files

import numpy as np
import pytest
from boards import replayed
from helpers import built_in, solved

from graphstat.geometry.live_board import LiveBoard, value
from graphstat.lessons.program import Program

BODY = {"supports": {"A": {"at": [0, 0], "type": "pin"}, "B": {"at": [12, 0], "type": "roller", "angle": 70}}}
ARCH = {"span": 40, "rise": 10, "supports": "three-hinged"}
PARTS = {"section": {"width": 0.5, "depth": 1}, "E": 3e7, "alpha": 1e-5, "divisions": 12}
SPREAD = {"distributed": [12, 4], "from": 14, "to": 37}


def pulled(lesson, name, along, tail):
    """Drag a load by its shaft and by its tail, and return its new keys."""
    at = lesson.drag(f"Place of {name}", *along)
    force, angle = lesson.drag(f"Size and direction of {name}", *tail)
    return {"at": at, "force": force, "angle": angle}


def test_forces_follow_a_load_and_ignore_the_pole(opened):
    loads = [{"at": [2, 0], "force": 40}, {"at": [6, 0], "force": 60, "angle": -65}, {"at": [9, 1], "moment": 25}]
    lesson = opened(solved(forces=BODY, load=loads))
    loads[0] = pulled(lesson, "P1", (200, -20), (-25, -20))
    assert loads[0]["at"][0] > 6
    lesson.assert_agrees(forces=BODY, load=loads)
    lesson.drag("Pole O", -30, 40)
    lesson.assert_agrees(forces=BODY, load=loads)


@pytest.mark.parametrize("axis", ["parabola", "circle"])
def test_a_three_hinged_arch_follows_its_loads_hinge_and_rise(opened, axis):
    arch, loads = ARCH | {"axis": axis}, [{"at": 6, "force": 150}, {"at": 11, "force": 60}, SPREAD]
    lesson = opened(solved(arch=arch, load=loads))
    loads[0] = pulled(lesson, "P1", (250, 0), (20, -15))
    loads[0]["at"] = loads[0]["at"][0]
    assert loads[0]["at"] > 20  # past the other load, the hinge and some strips
    arch["hinge"] = lesson.drag("Hinge", -90, 0)[0]
    [arch["rise"]] = lesson.drag("Rise", 0, 30)
    lesson.drag("Trial pole O′", -15, 20)
    lesson.assert_agrees(arch=arch, load=loads)


@pytest.mark.parametrize(
    "kind",
    [
        {"supports": "two-hinged", "tie": {"A": 0.01, "E": 2e8}},
        {"supports": "one-hinged"},
        {"supports": "fixed", "right_springing": 3},
    ],
    ids=lambda kind: kind["supports"],
)
def test_an_indeterminate_arch_follows_a_load(opened, kind):
    arch = ARCH | PARTS | kind
    loads = [{"at": 6, "force": 150}, {"at": 11, "moment": 90}, SPREAD | {"from": 31}, {"temperature": 15}]
    lesson = opened(solved(arch=arch, load=loads))
    loads[0] = pulled(lesson, "P1", (250, 0), (20, -15))
    loads[0]["at"] = loads[0]["at"][0]
    loads[1]["at"] = lesson.drag("Place of M2", 40, 0)[0]
    assert loads[1]["at"] < loads[0]["at"] < 31
    lesson.assert_agrees(arch=arch, load=loads)
    # Python would cut a strip afresh at the load. The page keeps its strips, so the two are different divisions.
    loads[0]["at"] = lesson.nudge("Place of P1", "Shift+ArrowRight", "Shift+ArrowRight")[0]
    assert 31 < loads[0]["at"] < 37
    lesson.assert_agrees(1e-5, arch=arch, load=loads)


@pytest.mark.parametrize("supports", ["three-hinged", "fixed"])
def test_a_load_goes_from_a_frames_leg_to_its_roof(opened, supports):
    frame = {"points": [[0, 0], [0, 5], [7, 8], [14, 5], [14, 0]], "supports": supports, "divisions": 16}
    loads = [{"at": [0, 3], "force": 15, "angle": 0}, {"distributed": 6}]
    lesson = opened(solved(frame=frame, load=loads))
    loads[0] = pulled(lesson, "P1", (70, -70), (5, -30))
    assert loads[0]["at"][1] > 5
    lesson.assert_agrees(frame=frame, load=loads)


def test_a_load_rolls_along_the_influence_lines(opened):
    lesson = opened(solved(arch=ARCH, load=[{"at": 6, "force": 150}]))
    lesson.show("Influence lines")
    x, _ = lesson.drag("Place of P", 170, 0)
    assert x > 20
    at_a = 1 - x / 40
    assert lesson.readings == pytest.approx(
        {"influence.thrust": 2 * at_a, "influence.quarter.M": (10 - 2 * 7.5) * at_a, "influence.reactions.A.fy": at_a}
    )


def test_hinges_in_line_give_a_notice_and_no_picture_until_reset(opened):
    lesson = opened(built_in("three-hinged"))
    start, string = lesson.readings, lesson.page.locator('[data-role="string"]').last
    assert lesson.drag("Rise", 0, 300) == [0]
    assert "mechanism" in lesson.text("#notice")
    assert set(lesson.readings.values()) == {None}
    assert not string.get_attribute("d")
    lesson.assert_sound()
    assert lesson.page.locator("#computed .start").is_visible()
    lesson.page.click("#reset")
    assert (lesson.readings, lesson.text("#notice")) == (start, "")
    assert string.get_attribute("d")
    assert not lesson.page.locator("#computed .start").is_visible()


def test_a_load_on_a_support_on_the_hinge_and_of_no_size(opened):
    loads = [{"at": 1, "force": 150}, {"at": 19, "force": 60}, {"at": 30, "force": 40}]
    lesson = opened(solved(arch=ARCH, load=loads))
    loads[0]["at"] = lesson.nudge("Place of P1", "Shift+ArrowLeft")[0]
    loads[1]["at"] = lesson.nudge("Place of P2", "ArrowRight", "ArrowRight")[0]
    loads[2]["force"] = lesson.nudge("Size and direction of P3", "Shift+ArrowDown")[0]
    assert (loads[0]["at"], loads[1]["at"], loads[2]["force"]) == pytest.approx((0, 20, 0))
    lesson.assert_agrees(arch=ARCH, load=loads[:2])
    lesson.nudge("Size and direction of P2", "Shift+ArrowDown")
    assert lesson.readings["cases.dead.thrust"] == 0
    assert lesson.readings["cases.dead.reactions.A.fy"] == pytest.approx(150)
    lesson.assert_sound()


@pytest.mark.parametrize(
    ("given", "handle", "pull"),
    [
        ({"through": [15, -6]}, "Point C", (60, 15)),
        ({"thrust": 60}, "Thrust H", (-12, 0)),
        ({"length": 42}, "Length", (0, 25)),
    ],
    ids=["through", "thrust", "length"],
)
def test_a_cable_follows_its_loads_and_what_fixes_its_shape(opened, given, handle, pull):
    cable = {"ends": [[0, 0], [36, 4]]} | given
    loads = [{"at": 7, "force": 20}, {"at": 13, "force": 35}, {"at": 29, "force": 25}, {"at": 0, "force": 5}]
    lesson = opened(solved(cable=cable, load=loads))
    setting = lesson.drag(handle, *pull)
    cable |= dict.fromkeys(given, setting if "through" in given else setting[0])
    [cable["ends"][1][1]] = lesson.drag("Level of B", 0, 20)
    [loads[0]["at"]] = lesson.drag("Place of P1", 190, 0)
    assert loads[0]["at"] > 20
    lesson.assert_agrees(cable=cable, load=loads)
    loads[1]["force"], loads[1]["angle"] = lesson.drag("Size and direction of P2", -25, 25)
    lesson.assert_agrees(cable=cable, load=loads)


def test_a_heavy_chain_is_hung_again_by_trial(opened):
    cable, loads = {"ends": [[0, 0], [60, 6]], "length": 70, "divisions": 10}, [{"distributed": 0.5, "per": "length"}]
    lesson = opened(solved(cable=cable, load=loads))
    [cable["length"]] = lesson.drag("Length", 0, 300)
    force, _ = lesson.nudge("Size and direction of P", "Shift+ArrowUp", "Shift+ArrowUp")
    lesson.assert_agrees(cable=cable, load=[*loads, {"at": lesson.setting("Place of P")[0], "force": force}])
    lesson.drag("Length", 0, -500)
    assert "too short" in lesson.text("#notice")
    lesson.assert_sound()


def test_a_cable_cannot_push(opened):
    lesson = opened(built_in("cable"))
    lesson.drag("Point C", 0, -150)
    assert "can only pull" in lesson.text("#notice")
    assert set(lesson.readings.values()) == {None}
    lesson.assert_sound()


def supported(length, hinges=(), **supports):
    held = {name: {"at": at, "type": kind} for name, (at, kind) in supports.items()}
    return {"length": length, "hinges": list(hinges), "supports": held}


BEAMS = {
    "gerber": supported(40, [15, 25], A=(0, "pin"), B=(12, "roller"), C=(28, "roller"), D=(40, "roller")),
    "cantilever": supported(40, B=(40, "fixed")),
    "continuous": supported(40, [30], A=(0, "fixed"), B=(12, "roller"), C=(22, "fixed"), D=(36, "pin")) | {"EI": 9e4},
}
BEAMS["continuous"]["supports"]["B"]["settlement"] = 0.005


@pytest.mark.parametrize("kind", BEAMS)
def test_a_beam_follows_its_loads_supports_and_hinges(opened, kind):
    beam, stations = BEAMS[kind], {"S": 17.3}
    loads = [{"at": 6, "force": 90}, {"at": 19, "moment": 120}, {"distributed": 25, "from": 3, "to": 21}]
    lesson = opened(solved(beam=beam, load=loads, stations=stations))
    loads[0] = pulled(lesson, "P1", (260, 0), (20, -15))
    [loads[0]["at"]], [loads[1]["at"]] = loads[0]["at"], lesson.drag("Place of M2", -45, 0)
    assert loads[0]["at"] > 22
    lesson.drag("Pole O", -25, 30)
    if kind == "gerber":
        beam["supports"]["A"]["at"] = lesson.drag("Support A", 25, 0)[0]
        beam["hinges"][0] = lesson.drag("Hinge 1", 20, 0)[0]
    lesson.assert_agrees(beam=beam, load=loads, stations=stations)


def test_a_load_rolls_along_two_spans(opened):
    beam = supported(20, A=(0, "pin"), B=(10, "roller"), C=(20, "roller"))
    lesson = opened(solved(beam=beam, sheet={"influence": ["B.M", "reactions.A.fy", "B.V"]}))
    [x] = lesson.drag("Place of P", -60, 0)
    moment = -x * (100 - x * x) / 400  # by the theorem of three moments
    at_a = 1 - x / 10 + moment / 10
    assert lesson.readings == pytest.approx(
        {"influence.B.M": moment, "influence.reactions.A.fy": at_a, "influence.B.V": at_a - 1}
    )


def test_a_wall_follows_its_load_until_it_overturns(opened):
    soil = {"unit_weight": 18, "friction_angle": 35}
    wall = {"outline": [[0, 0], [3.6, 0], [2.6, 6], [0.8, 6]], "unit_weight": 23, "soil": soil}
    lesson = opened(solved(wall=wall, load=[{"at": [1.5, 6], "force": 120}]))
    [x] = lesson.drag("Place of P1", 40, 0)
    for tail, verdict in (((-8, 0), "trapezoid"), ((40, 0), "triangle")):
        force, angle = lesson.drag("Size and direction of P1", *tail)
        lesson.assert_agrees(wall=wall, load=[{"at": [x, 6], "force": force, "angle": angle}])
        assert verdict in lesson.text("#caption")
    lesson.drag("Size and direction of P1", 90, 50)
    assert "overturns" in lesson.text("#caption")
    assert lesson.readings["wall.cases.dead.pressure.left"] is None
    lesson.assert_sound()


def test_a_masonry_arch_follows_its_three_points_and_a_load(opened):
    ring = {"span": 10, "rise": 5, "thickness": 1.0, "voussoirs": 16, "unit_weight": 22}
    lesson = opened(solved(masonry=ring))
    assert "the arch stands." in lesson.text("#caption")
    assert "Least thrust" in lesson.text("#frozen")
    assert not lesson.page.locator('[data-role="fault"][d^="M"]').count()
    ring["through"] = [lesson.drag("Point 1", 20, -60), lesson.drag("Point 2", -50, 10), lesson.setting("Point 3")]
    [x] = lesson.drag("Place of P", 220, 0)
    force, angle = lesson.drag("Size and direction of P", 10, -60)
    loads = [{"at": x, "force": force, "angle": angle}]
    lesson.assert_agrees(masonry=ring, load=loads)
    joints = solved(masonry=ring, load=loads).report()["masonry"]["lines"]["line"]["joints"]
    assert lesson.readings["farthest"] == pytest.approx(max(abs(joint["e"]) for joint in joints) / 0.5)
    outside = sum(abs(joint["e"]) > 0.5 + 1e-6 for joint in joints)
    assert lesson.page.locator('[data-role="fault"][d^="M"]').count() == 2 * outside > 0
    assert "cannot bear" in lesson.text("#caption")
    lesson.drag("Point 1", 400, 0)
    assert "keep their order" in lesson.text("#notice")


def every_move(board, x, y):
    """Each move that a live board can record, made from the point (x, y)."""
    point = board.plot(x, y)
    fixed = board.point(4, 0)
    ray = board.join(board.origin, point)
    slope = board.line(fixed, 1, 1)
    meeting = board.meet(ray, slope, reach=50)
    numbers = [x, y, board.number(1)]
    board.intersect(ray, slope)
    board.perpendicular(board.parallel(board.line(point, 1, 2), fixed), point)
    board.either(board.direction(ray, 0.5), board.bearing(point, x * 45))
    board.cutting(ray, [slope, board.up], 0.1)
    board.unless(meeting, lambda: board.offset(fixed, ray))
    board.measure(fixed, board.divide(fixed, point, y), ray)
    board.mean_proportional(x - 1, board.size(y) + board.length(ray))
    board.tidy(board.weigh(x, y, board.total(numbers), 1e-12), 1.0)
    board.choose(board.below(x, y), no=board.greatest(numbers), yes=board.ratio(x, y))


@pytest.mark.parametrize("place", [(3, -2), (2, 2), (2, 2.01), (0, 0), (0, 5), (-1, 0.2)], ids=str)
def test_the_browser_makes_every_move_as_python_does(chromium, place):
    board = LiveBoard()
    dials = board.dial(5), board.dial(1)
    every_move(board, *dials)
    program = Program(board)
    slots = [program.slot(element) for element in board.elements]
    for dial, setting in zip(dials, place, strict=True):
        program.values[program.slot(dial)] = setting

    script = (files("graphstat.lessons") / "web" / "moves.js").read_text("utf-8").replace("export ", "")
    page = chromium.new_page()
    values, names = page.evaluate(
        f"""([values, moves]) => {{ {script}
            for (const [slot, name, inputs] of moves) values[slot] = MOVES[name](...inputs.map((k) => values[k]));
            return [values, Object.keys(MOVES)];
        }}""",
        [program.values, [list(move) for move in program.moves]],
    )
    page.context.close()

    assert set(names) == {move.name for move in program.moves}
    made = replayed(board, dict(zip(dials, place, strict=True)))
    for element, slot in zip(board.elements, slots, strict=True):
        np.testing.assert_allclose(values[slot], value(made[element]), rtol=1e-12, atol=1e-14, err_msg=element.move)
