"""Where each kind of load goes on a frame."""

import pytest
from pytest import approx
from structures.frame.reading.given import GABLE, PORTAL, PUSH, portal, read, refused, with_joints

from graphstat.structures.frame.model.loads import FreeStrain

TWO_STOREYS = with_joints(E=[0, 8], F=[6, 8]) | {"members": [*PORTAL["members"], "B-E", "E-F", "F-C"]}
BRACED = PORTAL | {"bars": ["A-C"], "alpha": 1e-5, "EI": 5}
CROSSED = PORTAL | {"members": [*PORTAL["members"], "A-C", "B-D"]}


def case(frame, *loads):
    [only] = read(frame, *loads).cases
    return only


def spread(frame, **load):
    """The member, the two distances and the two intensities per length of each part."""
    return [approx((*each[:3], *each.per_length)) for each in case(frame, load).along_members]


@pytest.mark.parametrize(
    "place", [{"at": 2}, {"at": [2, 4]}, {"at": ["200 cm", 4.01]}, {"on": "B-C", "at": 2}, {"on": "C-B", "at": "4 m"}]
)
def test_a_force_on_a_member_has_several_spellings(place):
    assert case(PORTAL, {"force": 3, **place}).on_members == ((1, 2, 0, -3, 0, ""),)


@pytest.mark.parametrize("place", [{"at": "C"}, {"at": [6, 4]}, {"at": 6}, {"on": "D-C", "at": 4.001}])
def test_a_load_at_the_end_of_a_member_is_on_the_joint(place):
    found = case(PORTAL, {"moment": 3, **place})
    assert (found.on_joints, found.on_members) == (((2, 0, 0, 3, ""),), ())


def test_rows_lists_and_images_are_numbered():
    row = case(PORTAL, {"fx": 1, "at": 1, "count": 2, "spacing": 1, "mirror": True, "name": "P"}).on_members
    assert [(load.at, load.fx, load.name) for load in row] == [
        (1, 1, "P1"),
        (5, -1, "P1′"),
        (2, 1, "P2"),
        (4, -1, "P2′"),
    ]
    listed = case(PORTAL, {"force": 1, "at": ["B", "C"], "name": "Q"}).on_joints
    assert [(load.joint, load.name) for load in listed] == [(1, "Q1"), (2, "Q2")]
    legs = case(PORTAL, {"forces": [1, 2], "places": [1, 3], "on": ["A-B", "D-C"]}).on_members
    assert [(load.member, load.at, load.fy) for load in legs] == [(0, 1, -1), (0, 3, -2), (2, 3, -1), (2, 1, -2)]


def test_on_chooses_between_members_that_cross():
    [load] = case(CROSSED, {"force": 1, "at": [3, 2], "on": "B-D"}).on_members
    assert (load.member, load.at) == approx((4, 13**0.5))


def test_with_no_member_named_a_distributed_load_goes_by_x():
    assert spread(GABLE, distributed=[0, 6], **{"from": 2}) == [(1, 2.5, 5, 0, 1.6), (2, 0, 5, 1.6, 4.8)]
    assert spread(GABLE, distributed=[1, 2], to=2, per="length", mirror=True) == [(1, 0, 2.5, 1, 2), (2, 2.5, 5, 2, 1)]
    assert spread(BRACED, distributed=2) == [(1, 0, 6, 2, 2)]


def test_a_load_with_a_direction_is_per_length_unless_per_says_otherwise():
    rafter = {"distributed": 5, "on": "knee1-knee2"}
    assert spread(GABLE, **rafter) == [(1, 0, 5, 4, 4)]
    assert spread(GABLE, **rafter, angle=-90) == [(1, 0, 5, 5, 5)]
    assert spread(GABLE, **rafter, direction=[1, 0], per="height") == [(1, 0, 5, 3, 3)]


def test_a_vertical_member_is_loaded_by_its_length():
    assert spread(PORTAL, distributed=8, on="A-B", to=3) == [(0, 0, 3, 8, 8)]
    assert spread({"points": [[0, 0], [0, 4]], "supports": {"A": "fixed"}}, distributed=8, angle=0) == [(0, 0, 4, 8, 8)]


def test_a_member_is_walked_as_it_is_named():
    [load] = case(PORTAL, {"distributed": [1, 3], "on": "B-A", "to": 1, "angle": "normal"}).along_members
    assert (*load[:5], *load.direction) == approx((0, 3, 4, -3, -1, 1, 0))
    assert case(BRACED, {"gradient": 20, "on": "C-B"}).strains[1].gradient == -20


@pytest.mark.parametrize("points", [GABLE["points"], GABLE["points"][::-1]])
def test_wind_acts_on_the_members_that_face_it(points):
    problem = read(GABLE | {"points": points}, {"wind": -2})
    loads = problem.cases[0].along_members
    assert all(problem.structure.point_on(load.member, 1)[0] > 4 and load.direction == (-1, 0) for load in loads)
    assert sum(load.per_length[0] * load.end for load in loads) == approx(2 * 7)


def test_self_weight_acts_on_every_member_with_a_section():
    found = spread(BRACED | {"EI": None, "section": {"width": 0.5, "depth": 0.4}}, self_weight=25)
    assert found == [(0, 0, 4, 5, 5), (1, 0, 6, 5, 5), (2, 0, 4, 5, 5)]


def test_strains_add_up_and_a_bar_takes_no_gradient():
    strains = case(BRACED, {"temperature": 30}, {"gradient": "1 K/cm"}, {"lack_of_fit": "2 mm", "on": "A-C"}).strains
    assert strains[0] == approx(FreeStrain(1e-5, temperature=30, gradient=100))
    assert strains[3] == approx(FreeStrain(1e-5, temperature=30, lack_of_fit=0.002))


def test_supports_move_in_the_dead_case_alone():
    frame = PORTAL | {"EI": 5, "supports": {"A": "fixed", "D": {"type": "pin", "settlement": 0.5}}}
    cases = read(frame, PUSH | {"case": "wind"}, cases={"dead": {"title": "Settlement"}}).cases
    assert [(each.name, each.movements) for each in cases] == [("wind", {}), ("dead", {3: (0, -0.5)})]
    assert case(GABLE | {"EI": 5}, {"spread": 0.1}).movements == {4: (0.1, 0)}


def test_with_no_load_there_is_still_a_case():
    problem = portal()
    assert [each.name for each in problem.cases] == ["dead"] and "There are no loads" in problem.warnings[0]


def test_a_deck_needs_no_case():
    problem = portal(deck=["B", "C"])
    assert not problem.cases and not problem.warnings


@pytest.mark.parametrize(
    ("frame", "load", "said"),
    [
        (PORTAL, {"force": 1, "at": "X"}, "the joint X is unknown"),
        (PORTAL, {"force": 1, "at": [3, 3.5]}, "this point is on no member; the nearest is [3, 4], on B-C"),
        (PORTAL, {"force": 1, "at": 7}, "no member is at x = 7; the frame reaches from x = 0 to 6"),
        (TWO_STOREYS, {"force": 1, "at": 3}, "B-C and E-F are both at x = 3"),
        (CROSSED, {"force": 1, "at": [3, 2]}, "A-C and B-D both pass through this point; name one of them in on"),
        (BRACED, {"force": 1, "at": [3, 2]}, 'move it from bars to members, and add "A-C at A" and "A-C at C"'),
        (BRACED, {"force": 1, "at": 1, "on": "A-C"}, "A-C is a bar, which takes no load between its ends"),
        (
            PORTAL,
            {"force": 1, "at": 7, "on": "B-C"},
            "this is off B-C; give a distance from its first joint, from 0 to 6",
        ),
        (PORTAL, {"force": 1, "at": "B", "on": "B-C"}, "leave out on"),
        (PORTAL, {"force": 1, "at": [1, 4], "on": "B-C", "count": 2, "spacing": 1}, "begins at a distance"),
        (PORTAL, {"force": 1, "at": ["B", "C"], "count": 2, "spacing": 1}, "the joints are listed already"),
        (PORTAL, {"force": 1, "at": 3, "mirror": True}, "would be counted twice"),
        (PORTAL | {"hinges": ["C"]}, {"moment": 1, "at": [6, 4]}, "C is a full hinge, which cannot take a couple"),
        (BRACED, {"distributed": 1, "on": "A-C"}, "A-C is a bar"),
        (PORTAL | {"members": ["A-B", "C-D"], "bars": ["B-C"]}, {"distributed": 1}, "B-C is a bar"),
        (PORTAL, {"distributed": 1, "on": "A-C"}, "there is no member A-C; use one of A-B, B-C, C-D"),
        (PORTAL, {"distributed": 1, "on": ["B-C", "C-B"]}, "C-B is named twice"),
        (PORTAL, {"distributed": 1, "on": "B-C", "mirror": True}, "name their images too"),
        (PORTAL, {"distributed": 1, "on": "B-C", "from": 6}, "begins and ends at one place"),
        (PORTAL, {"distributed": 1, "on": "B-C", "to": 7}, "load[1].to = 7: this is off B-C"),
        (PORTAL, {"distributed": 1, "to": 7}, "from x = 6 to 7 this load is on no member"),
        (TWO_STOREYS, {"distributed": 1}, "B-C and E-F are one above the other"),
        (PORTAL, {"distributed": 1, "angle": 0}, "this load may or may not act on A-B"),
        (PORTAL, {"distributed": 1, "on": "A-B", "per": "span"}, "A-B has no span, so it would carry none"),
        (PORTAL, {"distributed": [1, 2], "per": "depth"}, "the fill over an arch"),
        (PORTAL, {"temperature": 20}, "frame.alpha: the effect of temperature depends on this key"),
        (PORTAL | {"alpha": 1e-5}, {"temperature": 20}, "frame.EI: the frame is redundant"),
        (BRACED, {"gradient": 20, "on": "A-C"}, "A-C is a bar, which does not bend"),
        (BRACED, {"lack_of_fit": 0.01}, "say which member or bar does not fit"),
        (BRACED, {"lack_of_fit": -8, "on": "A-C"}, 'give its unit, as "5 mm"'),
        (PORTAL, {"self_weight": 24}, "this needs the area of each member"),
        (PORTAL, {"wind": 1}, 'give distributed, with angle = 0 and per = "height"'),
        (PORTAL, {"spread": 1}, "give a support a movement"),
        (GABLE, {"shrinkage": 1e-4}, "give the fall of temperature"),
    ],
)
def test_a_load_that_has_no_one_place_is_refused(frame, load, said):
    assert said in refused(frame, load)


def test_loads_are_counted_member_by_member():
    row = {"force": 1, "at": 0, "on": ["A-B", "B-C"], "count": 300, "spacing": 0.01, "case": list(map(str, range(90)))}
    assert "more loads than the limit of 50,000" in refused(PORTAL, row)
