"""The members, hinges, stiffnesses and releases of a frame, and the refusal of those that make no sense."""

import pytest
from structures.frame.reading.given import PORTAL, PUSH, portal, read, refused, with_joints

from graphstat.model.holding import RIGID
from graphstat.structures.frame.model import END, START, EndEffect, Restraint

DETERMINATE = {"supports": {"A": "pin", "D": "roller"}}
BRACED = PORTAL | {"bars": ["A-C"]}
SINKING = {"supports": {"A": "fixed", "D": {"type": "pin", "settlement": 0.01}}}
ON_A_SPRING = {"supports": {"A": "fixed", "D": {"type": "spring", "stiffness": 5}}}


def test_a_hinge_is_a_whole_joint_or_one_end():
    frame = portal(hinges=["C", "C-B at B"], bars=["A-C"]).structure
    assert [member.hinged for member in frame.members] == [(False, False), (True, True), (True, False), (True, True)]


def test_a_support_holds_its_directions_and_then_its_rotation():
    supports = {"A": {"type": "guided", "rotational_stiffness": 7}, "D": {"type": "spring", "stiffness": 5}}
    assert portal(supports=supports).structure.restraints == ((0, (1, 0), RIGID), (0, None, 7), (3, (0, 1), 5))


def test_a_default_serves_whatever_is_neither_named_nor_rigid():
    frame = read(BRACED | {"EI": {"default": 5, "C-B": "8000 N m2"}, "EA": {"A-C": 9}, "rigid": ["C-D"]}).structure
    assert [member.bending for member in frame.members[:3]] == [5, 8, RIGID]
    assert [member.axial for member in frame.members] == [RIGID, RIGID, RIGID, 9]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, False),
        ({"EI": 5}, True),
        ({"section": {"I": 2, "A": 3}}, False),
        ({"rigid": PORTAL["members"]}, False),
        ({"rigid": PORTAL["members"], "bars": ["A-C"], "EA": 5}, True),
        ({"rigid": PORTAL["members"], **ON_A_SPRING}, True),
        ({"EA": 5, **DETERMINATE}, False),
    ],
)
def test_movements_are_found_if_no_ei_is_lacking_and_something_yields(changes, expected):
    problem = portal(PUSH, **changes)
    assert problem.structure.has_stiffness == problem.sheet.deflections == expected


def test_what_can_have_no_effect_is_told_of():
    assert "EA changes no force. For its movements, give EI" in portal(PUSH, EA=5, **DETERMINATE).warnings[0]
    assert "EI has no effect" in portal(PUSH, EI=5, rigid=PORTAL["members"]).warnings[0]
    assert "the default has no effect" in portal(PUSH, E=5, section={"I": 1, "A": 1}, EA=5).warnings[0]
    sliding = {"A": "pin", "D": {"type": "roller", "movement": [0.1, 0]}}
    assert "Support D moves square to" in portal(PUSH, EI=5, supports=sliding).warnings[0]


def test_each_kind_of_release_is_read():
    def releases(*typed):
        return read(BRACED | {"redundants": list(typed)}).structure.releases

    assert releases("C-A", "A.m", "B-C at C") == (EndEffect(3, START, "N"), Restraint(0, None), EndEffect(1, END, "M"))
    assert releases("D") == (Restraint(3, (1, 0)), Restraint(3, (0, 1)))
    assert releases("A.fx", "C-B.start.V") == (Restraint(0, (1, 0)), EndEffect(1, END, "V"))
    assert releases("C") == (EndEffect(1, END, "M"),)


def test_a_deck_is_a_chain_of_joints():
    assert portal(deck=["C", "B"]).structure.deck == (2, 1)


TEE = with_joints(E=[9, 4]) | {"members": [*PORTAL["members"], "C-E"]}


@pytest.mark.parametrize(
    ("frame", "said"),
    [
        (PORTAL | {"members": ["A-B", "B-X"]}, 'frame.members[2] = "B-X": the joint X is unknown'),
        (PORTAL | {"members": [["A", "B"]]}, 'write a member as "A-B"'),
        (PORTAL | {"bars": ["C-B"]}, 'this bar is repeated: "B-C" joins the same joints'),
        (PORTAL | {"supports": {"E": "pin"}}, 'frame.supports.E = "pin": the joint E is unknown'),
        (PORTAL | {"supports": {"A": {"type": "spring"}}}, "frame.supports.A.stiffness: a spring needs"),
        (PORTAL | {"supports": {"A": {"type": "pin", "setlement": 1}}}, "did you mean settlement?"),
        (PORTAL | {"supports": {}}, "nothing holds the frame, so it is a mechanism"),
        (PORTAL | {"hinges": ["E"]}, "the joint E is unknown"),
        (PORTAL | {"hinges": ["B-C"]}, 'say which end is hinged, as "B-C at B"'),
        (PORTAL | {"hinges": ["B-C at A"]}, "A is not an end of B-C; write at B or at C"),
        (PORTAL | {"hinges": ["A-C at A"]}, "there is no member A-C"),
        (PORTAL | {"EI": {"A-B": 5}}, "B-C has no EI"),
        (PORTAL | {"EI": "5 kN"}, 'frame.EI = "5 kN"'),
        (PORTAL | {"EI": {"default": 1, "A-B": 5}, "rigid": ["B-A"]}, "A-B is rigid"),
        (BRACED | {"EI": {"default": 1, "A-C": 5}}, "A-C is a bar, which does not bend"),
        (PORTAL | {"EI": 5, "section": {"I": 1}}, "give either EI, or E and sections"),
        (PORTAL | {"E": 5}, "a modulus goes with a section"),
        (PORTAL | {"sections": [{"I": 1}]}, "one section for each of the 3 members"),
        (PORTAL | {"sections": [{"I": 1}] * 3, "section": {"I": 1}}, "give one or the other"),
        (PORTAL | {"EA": 5}, "frame.EI: the frame is redundant, so the effect of EA depends"),
        (PORTAL | ON_A_SPRING, "frame.EI: the frame is redundant, so the effect of a spring"),
        (PORTAL | SINKING | {"section": {"I": 1}}, "frame.E: the frame is redundant, so the effect of a support's"),
        (PORTAL | DETERMINATE | {"redundants": ["B"]}, "the frame is statically determinate"),
        (PORTAL | {"redundants": ["A"]}, "these are 3 releases, but the frame has only 2 to spare"),
        (PORTAL | {"redundants": ["D", "D.fx"]}, 'redundants[2] = "D.fx": this is released already'),
        (PORTAL | {"redundants": ["D.m"]}, 'no such reaction; write "D.fx", "D.fy", or "D"'),
        (PORTAL | {"redundants": ["B.fx"]}, "B has no support"),
        (PORTAL | {"redundants": ["X.fx"]}, "the joint X is unknown"),
        (PORTAL | {"redundants": ["B-C"]}, "B-C is not a bar; say what is released"),
        (PORTAL | {"redundants": ["B-C.middle.M"]}, "this cannot be released"),
        (BRACED | {"redundants": ["A-C.end.V"]}, "a bar has no V"),
        (PORTAL | {"hinges": ["B"], "redundants": ["B-C at B"]}, "hinged already"),
        (PORTAL | {"hinges": ["B"], "redundants": ["B"]}, "no moment passes through B"),
        (TEE | {"redundants": ["C"]}, '3 members are rigidly joined at C; name the end of one, as "B-C at C"'),
        (PORTAL | {"deck": ["B"]}, "a deck runs from one joint to another"),
        (TEE | {"deck": ["B", "E"]}, "no member joins B to E"),
        (TEE | {"deck": ["B", "C", "B"]}, "B-C is vertical, or turns back"),
        (PORTAL | {"deck": ["A", "B"]}, "A-B is vertical"),
        (BRACED | {"deck": ["A", "C"]}, "A-C is a bar"),
    ],
)
def test_a_mistaken_key_is_refused_by_name(frame, said):
    assert said in refused(frame, PUSH)


@pytest.mark.parametrize(("scale", "shift"), [(1, 0), (1e-6, 0), (1e6, 0), (0.3, 5e6)])
@pytest.mark.parametrize(
    ("joints", "members", "said"),
    [
        ({"E": [6, 4]}, ["C-E"], "this member has no length, since C and E are at one place"),
        ({"E": [6, 4]}, ["A-E"], "joint C is at this place already"),
        ({"E": [3, 3]}, [], "no member or bar ends at this joint"),
        ({"E": [2, 4]}, ["B-E"], "B-C and B-E overlap"),
        ({"E": [2, 4], "F": [9, 4]}, ["E-F"], "B-C and E-F overlap"),
        ({"E": [2, 4]}, ["A-E"], 'the joint E lies on B-C without being one of its ends; write "B-E" and "E-C"'),
        ({"E": [2, 1.3333]}, ["A-C", "D-E"], "the joint E lies on A-C"),
        ({"E": [2, 2], "F": [4, 2]}, ["E-F"], "nothing holds the part E-F, so it is a mechanism"),
    ],
)
def test_an_unsound_shape_is_refused_at_any_size_and_place(joints, members, said, scale, shift):
    places = {name: [x * scale + shift, y * scale + shift] for name, (x, y) in (PORTAL["joints"] | joints).items()}
    assert said in refused(PORTAL | {"joints": places, "members": PORTAL["members"] + members})


def test_a_joint_that_just_misses_a_member_is_doubted():
    problem = read(with_joints(E=[2, 1.33]) | {"bars": ["A-C", "D-E", "B-E"]}, PUSH)
    assert "from A-C, but is not joined to it" in problem.warnings[0]


def test_members_may_cross_and_may_be_very_short():
    assert not read(with_joints(E=[6.0001, 4.0001]) | {"bars": ["A-C", "B-D", "C-E"]}, PUSH).warnings


def test_members_and_bars_have_one_limit():
    joints = {f"J{k}": [k, k % 2] for k in range(2002)}
    members = [f"J{k}-J{k + 1}" for k in range(2001)]
    frame = {"joints": joints, "members": members[:2000], "bars": members[2000:], "supports": {"J0": "fixed"}}
    assert "more members and bars than the limit of 2,000" in refused(frame)
