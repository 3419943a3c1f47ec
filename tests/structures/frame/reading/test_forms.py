"""Which [frame] is a rib, and which a frame of any shape; and the keys of a rib that serve both."""

import pytest
from helpers import dead
from pytest import approx
from structures.frame.reading.given import GABLE, PORTAL, read, refused

import graphstat
from graphstat.model.holding import RIGID
from graphstat.structures.frame.model import Frame

RIB = GABLE | {"supports": "two-hinged"}
SQUARE = {"points": [[0, 0], [0, 4], [6, 4], [6, 0]]}
ON_THE_BEAM = {"distributed": 2, "on": "knee1-knee2"}


def is_of_any_shape(frame, *loads, **more):
    return isinstance(read(frame, *loads, **more).structure, Frame)


def test_a_line_of_points_with_one_word_for_its_supports_is_a_rib():
    assert not is_of_any_shape(RIB, {"distributed": 2}, {"force": 1, "at": 2, "angle": 30}, {"wind": 1})


def test_a_line_of_a_calculation_may_be_called_as_a_joint_is():
    calculation = [{"title": "Places", "lines": {"B": "2 m"}}]
    assert not is_of_any_shape(RIB, {"force": 1, "at": "B"}, calculation=calculation)


@pytest.mark.parametrize(
    ("frame", "load"),
    [
        (GABLE, {"distributed": 2}),
        (RIB | {"ei": 500}, {"distributed": 2}),
        (RIB | {"bars": ["knee1-knee3"]}, {"distributed": 2}),
        (RIB, ON_THE_BEAM),
        (RIB, {"force": 1, "at": "knee1"}),
        (RIB | {"points": [[0, 0], [4, 3], [8, 0]]}, {"distributed": 2, "angle": "normal"}),
        ({"points": [[0, 0], [0.0, 12]], "supports": "fixed"}, {"force": 1, "at": [0, 8]}),
    ],
)
def test_any_key_that_a_rib_does_not_know_makes_a_frame_of_any_shape(frame, load):
    assert is_of_any_shape(frame, load)


@pytest.mark.parametrize(
    ("frame", "more", "said"),
    [
        (GABLE | {"divisions": 20}, {}, "frame.divisions = 20: this is only for a frame by points with one word"),
        (RIB | {"EI": 5, "tie": {}}, {}, 'frame.EI makes this a frame of any shape; put it in bars, as "A-B"'),
        (GABLE, {"stresses": {}}, "stresses = {}: this is only for"),
        (PORTAL, {"sheet": {"half": True}}, "sheet.half = true: this is only for"),
        (PORTAL | SQUARE, {}, "the points already give the joints and the members"),
        (PORTAL | {"supports": "fixed"}, {}, 'frame.supports = "fixed": one word is for a frame by points'),
        (PORTAL | {"supports": "pin"}, {}, "give a table by joints"),
        (PORTAL | {"hinge": 3}, {}, "name it in hinges"),
        (PORTAL | {"symmetric": True}, {}, "give every joint"),
        ({"members": ["A-B"]}, {}, "frame.joints: this key is needed"),
        ({"joints": PORTAL["joints"]}, {}, "frame.members: this key is needed"),
        (RIB | {"EI": 5, "hinge": 4}, {}, "a two-hinged frame has no hinge in the span"),
        (GABLE | {"points": [[0, 0], [0, 4], [0, 4], [3, 4]]}, {}, "frame.points[3] = [0, 4]: this point repeats"),
        (GABLE | {"points": [[0, 0], [0, 4], [3, 4], [0, 0]]}, {}, "for a ring or a branch, give joints and members"),
        ({"points": [[0, 0], [2, 2], [0, 4]], "supports": "three-hinged"}, {}, "there is no crown"),
        (GABLE, {"cases": {"dead": {"supports": "fixed"}}}, "only a rib can change its supports"),
    ],
)
def test_a_mixture_is_refused_with_what_to_write(frame, more, said):
    assert said in refused(frame, **more)


def test_the_joints_of_a_line_are_named_from_its_first_point():
    frame = read({"points": [[5, 0], [5, 5], [0, 5]], "supports": {"A": "fixed"}}).structure
    assert frame.joints == (("A", 5, 0), ("knee1", 5, 5), ("B", 0, 5))
    assert [member.name for member in frame.members] == ["A-knee1", "knee1-B"]


def test_with_one_word_a_is_on_the_left_as_on_a_rib():
    sections = [{"I": 1}, {"I": 2}, {"I": 3}]
    frame = read({"points": SQUARE["points"][::-1], "supports": "fixed", "sections": sections}, ON_THE_BEAM).structure
    assert frame.joints[0] == ("A", 0, 0)
    assert [member.bending for member in frame.members] == [3, 2, 1]
    assert frame.redundancy == 3


def test_a_hinge_between_two_points_gets_a_joint_and_the_beam_can_still_be_named():
    problem = read(SQUARE | {"supports": "three-hinged", "hinge": 2}, ON_THE_BEAM | {"distributed": [0, 6]})
    frame = problem.structure
    assert frame.joints[2] == ("hinge", 2, 4) and 2 in frame.full_hinges and frame.redundancy == 0
    assert [load[:5] for load in problem.cases[0].along_members] == [(1, 0, 2, 0, 2), (2, 0, 4, 2, 6)]


def test_a_symmetric_half_is_mirrored_with_its_sections():
    sections = [{"width": 1, "depth": 2}, {"I": 3}]
    frame = read(GABLE | {"points": GABLE["points"][:3], "symmetric": True, "sections": sections, "E": 12}).structure
    assert [[joint.x, joint.y] for joint in frame.joints] == GABLE["points"]
    assert [member.bending for member in frame.members] == approx([8, 36, 36, 8])
    assert [member.axial for member in frame.members] == [24, RIGID, RIGID, 24]
    assert frame.has_stiffness


@pytest.mark.parametrize("supports", ["two-hinged", "one-hinged"])
def test_the_keys_of_a_rib_mean_the_same_on_a_frame_of_any_shape(supports):
    sections = [{"width": 0.3, "depth": depth} for depth in (0.4, 0.6, 0.5, 0.3)]
    points = [[1, 0], [1, 4], [4, 6], [9, 5], [10, 1]]
    frame = {"points": points, "supports": supports, "sections": sections, "E": 3e7, "alpha": 1e-5}
    loads = [
        {"force": 7, "at": 2, "angle": -60, "mirror": True},
        {"moment": 5, "at": [1, 3]},
        {"distributed": [1, 4], "from": 7, "to": 2, "mirror": True},
        {"distributed": 2, "per": "length"},
        *({kind: value} for kind, value in [("wind", -2), ("self_weight", 24), ("temperature", 20), ("spread", 0.002)]),
    ]
    as_a_rib, of_any_shape = (dead(frame=frame | more, load=loads)["reactions"] for more in ({}, {"hinges": []}))
    for name in "AB":
        assert of_any_shape[name] == approx(as_a_rib[name], rel=2e-3, abs=1e-9)


def test_another_structure_cannot_stand_on_a_frame_of_any_shape(tmp_path):
    (tmp_path / "post.toml").write_text('[frame]\npoints = [[0, 0], [1, 4]]\nsupports = { A = "fixed" }')
    wall = "[wall]\noutline = [[0, 0], [3, 4]]\nunit_weight = 20\n"
    (tmp_path / "pier.toml").write_text(wall + '[[wall.arch]]\nproblem = "post.toml"\nat = [1, 4]\nsupport = "A"')
    with pytest.raises(graphstat.ProblemError, match="is a frame of any shape, which cannot serve"):
        graphstat.load(tmp_path / "pier.toml")
