"""A frame's drawing board after a drag, held to the stiffness method and to closed forms."""

import math

import pytest
from boards import DraggedBoard
from structures.frame import small_frames
from structures.frame.random_drags import RandomDrags
from structures.frame.random_problems import random_problem
from structures.frame.small_frames import FIXED, ON_THE_BEAM, PINNED, SIDEWAYS, SIMPLY_HELD, frame, portal

import graphstat
from graphstat.structures.engines import scenes

BUILT_INS = ["portal", "jib-crane", "trussed-beam", "collar-roof", "two-bay-portal", "vierendeel", "evans-frame"]
METHODS = ["TWO_FORCES", "COUPLE", "CULMANN", "CANTILEVER", "THREE_HINGED", "KING_POST", "COMPLEX"]


def solved(keys):
    return graphstat.solve(graphstat.build(**keys))


def board_of(keys):
    return DraggedBoard(solved(keys))


def moved(keys, **joints):
    return keys | {"frame": keys["frame"] | {"joints": keys["frame"]["joints"] | joints}}


def words_in(board, panel):
    """The numbers that are lettered in a panel."""
    return [board.value(part) for words in board.labels(panel) for part in words if not isinstance(part, str)]


def assert_follows_every_handle(problem):
    drags = RandomDrags(problem, seed=1)
    drags.move_joints(reach=0.2)
    drags.move_loads()
    drags.assert_agrees()


@pytest.mark.parametrize("name", BUILT_INS)
def test_a_built_in_follows_its_joints_and_loads(name):
    assert_follows_every_handle(graphstat.load(name))


@pytest.mark.parametrize("method", METHODS)
def test_each_construction_follows_its_joints_and_loads(method):
    assert_follows_every_handle(graphstat.build(**getattr(small_frames, method)))


@pytest.mark.parametrize("seed", range(4))
def test_a_random_frame_follows_its_joints_and_loads(seed):
    assert_follows_every_handle(graphstat.build(**random_problem(seed)))


def test_pieces_that_cross_at_a_pin_follow_their_joints_and_loads():
    joints = {"A": [0, 0], "B": [4, 0], "C": [2, 1.5], "D": [0, 3], "E": [4, 3]}
    legs = ["A-C", "C-E", "B-C", "C-D"]
    loads = {"at": ["C", "D"], "force": 6}
    stool = frame(joints, legs, {"A": "pin", "B": "pin"}, loads, bars=["D-E"], hinges=["A-C-E at C"], EI=100)
    assert_follows_every_handle(graphstat.build(**stool))


def test_loads_keep_their_meaning_as_their_members_turn():
    """Snow on both rafters has one handle. The wind is given walking from the ridge, and so is a suction."""

    def roof(snow):
        joints = {"A": [0, 0], "B": [4, 3], "C": [8, 0]}
        loads = [
            {"on": ["A-B", "B-C"], "distributed": snow, "per": "span", "name": "snow"},
            {"on": "B-A", "distributed": [1, 3], "angle": "normal"},
            {"on": "B-C", "distributed": 2, "angle": 180, "per": "height"},
        ]
        return frame(joints, ["A-B", "B-C"], {"A": "pin", "C": "fixed"}, *loads, EI=1e4)

    board = board_of(roof(snow=4))
    board.turn("Joint B", 2, 5)
    board.turn("Intensity of snow", second=7)
    board.assert_agrees(**moved(roof(snow=7), B=[2, 5]))


def test_a_case_with_no_force_gets_one_of_nothing_to_pull():
    board = board_of(portal(PINNED, ON_THE_BEAM))
    board.turn("Size and direction of P", -60, 25)
    board.slide("Place of P", 4.4, 4)
    board.assert_agrees(**portal(PINNED, ON_THE_BEAM, {"on": "B-C", "at": 4.4, "force": 25, "angle": -60}))


def test_loads_on_one_member_cannot_pass_one_another_or_the_edge_of_a_band():
    loads = [{"on": "B-C", "at": at, "force": 10} for at in (1, 3)]
    board = board_of(portal(SIMPLY_HELD, *loads, ON_THE_BEAM | {"from": 5, "to": 6}))
    assert board.slide("Place of P1", 6)[0] < board.slide("Place of P2", 0)[0]
    assert 0 < board.slide("Place of P1", -1)[0] < 0.3
    assert 4.7 < board.slide("Place of P2", 6)[0] < 5


def test_a_peak_is_lettered_while_there_is_one():
    """Under w and a sideways H at the knee, the beam's peak is (w L/2 + H h/L)² / 2w, until H h > w L²/2."""
    board = board_of(portal(SIMPLY_HELD, SIDEWAYS, ON_THE_BEAM))
    board.turn("Size and direction of P1", 0, 30)
    assert sorted(words_in(board, "Moment")) == pytest.approx([120, (30 + 30 * 4 / 6) ** 2 / 20])
    board.turn("Size and direction of P1", 0, 48)
    assert words_in(board, "Moment") == pytest.approx([48 * 4])


@pytest.mark.parametrize(("moments", "is_below"), [("tension-side", True), ("positive-up", False)])
def test_moments_stand_on_the_side_that_the_file_asks_for(moments, is_below):
    board = board_of(portal(SIMPLY_HELD, ON_THE_BEAM) | {"sheet": {"moments": moments}})
    over_the_span = [y for line in board.drawn("Moment", "diagram") for x, y in line if 0.1 < x < 5.9]
    assert {y < 4 for y in over_the_span} == {is_below}


def test_the_three_forces_still_meet_after_a_drag():
    board = board_of(small_frames.THREE_FORCES)
    board.turn("Joint D", 8, 0)
    board.turn("Size and direction of P1", 45, 10)
    [[meeting]] = board.drawn("Construction", "meeting")
    assert meeting == pytest.approx([8, 12])


def test_a_load_parallel_to_the_roller_has_no_meeting_and_is_still_solved():
    board = board_of(small_frames.THREE_FORCES)
    board.turn("Joint B", 1, 4)
    board.turn("Size and direction of P1", -90, 10)
    board.assert_agrees(**moved(portal(SIMPLY_HELD, {"at": "B", "force": 10}), B=[1, 4]))


def test_the_line_of_pressure_passes_through_the_hinges():
    board = board_of(portal(PINNED, {"on": "B-C", "at": 2, "force": 10}, hinges=["C"]))
    board.turn("Joint C", 4, 5)
    ends = [line[k] for line in board.drawn("Frame", "string") for k in (0, -1)]
    for hinge in ([0, 0], [4, 5], [6, 0]):
        assert min(math.dist(hinge, end) for end in ends) < 1e-9


def test_each_force_polygon_closes_after_a_drag():
    board = DraggedBoard(graphstat.solve(graphstat.load("collar-roof")))
    board.turn("Joint C", 6, 5)
    sides = [*board.drawn("Force polygons", "reaction"), *board.drawn("Force polygons", "load-line")]
    arrows = [side for side in sides if len(side) == 2]
    assert len(arrows) > 8
    for _, tip in arrows:
        assert min(math.dist(tip, tail) for tail, _ in arrows) < 1e-9


def test_the_movements_survive_a_pivot_that_falls_to_nothing():
    """With the hinge over A, the left half swings along the beam, and no longer across it."""
    keys = frame(
        {"A": [0, 0], "B": [-2, 4], "C": [5, 4], "D": [8, 0]},
        ["A-B", "B-C", "C-D"],
        PINNED,
        SIDEWAYS,
        hinges=["C"],
        EI=2e4,
    )
    board = board_of(keys)
    board.turn("Joint C", 0, 4)
    board.assert_agrees(**moved(keys, C=[0, 4]))


_STRAIGHT = {"A": [0, 0], "B": [3, 0], "C": [6, 0]}
_AT_B = {"at": "B", "force": 10}
_BOTH_FIXED = {"A": "fixed", "C": "fixed"}
_SINKING = {"A": "fixed", "B": {"type": "pin", "settlement": 0.01}}
_ON_BARS = frame(
    {"A": [0, 0], "M": [1, 0], "B": [4, 0], "E": [-3, 3], "F": [7, 3], "G": [1, 3]},
    ["A-M", "M-B"],
    dict.fromkeys("EFG", "pin"),
    _AT_B,
    bars=["A-E", "B-F", "M-G"],
)


@pytest.mark.parametrize(
    ("keys", "joint", "place", "words"),
    [
        (small_frames.FUNICULAR, "B", (0, 0), "member A-B has no length"),
        (small_frames.FUNICULAR, "D", (0, -1), "frame is a mechanism"),
        # The load lies along the line of the roller, and so would not move the mechanism.
        (portal(SIMPLY_HELD, _AT_B), "D", (0, -1), "frame is a mechanism"),
        (small_frames.THREE_HINGED, "C", (3, 0), "frame is a mechanism"),
        (small_frames.TWO_HINGED, "D", (0, -1), "left by the releases"),
        (_ON_BARS, "F", (2, 2), "are parallel here"),
        (frame(_STRAIGHT, ["A-B", "B-C"], _BOTH_FIXED, _AT_B), "B", (3, 0.5), "have left their line"),
        (frame(_STRAIGHT | {"B": [3, 1]}, ["A-B", "B-C"], _BOTH_FIXED, _AT_B), "B", (3, 0), "have come into line"),
        (frame({"A": [0, 0], "B": [6, 0]}, ["A-B"], _SINKING, EI=1e4), "B", (6, 1), "infinite force"),
    ],
)
def test_a_position_with_no_construction_says_why(keys, joint, place, words):
    board = board_of(keys)
    assert not board.trouble
    board.turn(f"Joint {joint}", *place)
    assert words in board.trouble


def test_members_that_cannot_stretch_may_be_dragged_along_their_line_or_turned_with_it():
    keys = frame(_STRAIGHT, ["A-B", "B-C"], _BOTH_FIXED, _AT_B | {"angle": -60})
    board = board_of(keys)
    board.turn("Joint B", 2, 1)
    board.turn("Joint C", 6, 3)
    board.assert_agrees(**moved(keys, B=[2, 1], C=[6, 3]))


def chain(count, *loads):
    joints = {f"J{k}": [k, k % 2] for k in range(count + 1)}
    return frame(joints, [f"J{k}-J{k + 1}" for k in range(count)], {"J0": "pin", f"J{count}": "roller"}, *loads)


def test_a_large_frame_has_a_board_for_one_case_and_a_larger_has_none():
    loads = [{"at": "J1", "force": 1, "case": case} for case in ("dead", "live")]
    assert [len(scenes(solved(chain(count, *loads)))) for count in (3, 21, 61)] == [2, 1, 0]


def test_the_browser_replays_a_drag_of_each_kind_of_handle(opened):
    def loaded(at=2, force=20, angle=-90, moment=-15, distributed=10):
        on_the_leg = {"on": "A-B", "at": at, "force": force, "angle": angle}
        return portal(
            FIXED, on_the_leg, {"at": "C", "moment": moment}, ON_THE_BEAM | {"distributed": distributed}, EI=2e4
        )

    lesson = opened(solved(loaded(angle=0)))
    [at] = lesson.drag("Place of P2", 0, -30)
    force, angle = lesson.drag("Size and direction of P2", -10, 20)
    [moment] = lesson.drag("Couple M1", 0, -10)
    [distributed] = lesson.drag("Intensity of w1", 0, -10)
    assert at > 2
    assert moment < -15
    assert distributed > 10
    foot = lesson.drag("Joint D", 30, -20)
    lesson.assert_agrees(**moved(loaded(at, force, angle, moment, distributed), D=foot))
