"""Exercise sets on a frame of any shape."""

from functools import cache

import pytest
from exercises.first_variants import first_of
from helpers import assert_sound, words
from pytest import approx

import graphstat
from graphstat.notation import number
from graphstat.sheet.marks import Text
from graphstat.structures.engines import exercise_set

PORTAL = {
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "members": ["A-B", "B-C", "C-D"],
    "supports": {"A": "pin", "D": "roller"},
}
RAFTER = {"points": [[0, 0], [4, 3], [8, 6]], "supports": {"A": "pin", "B": "roller"}}
ON_THE_BEAM = {"distributed": 10, "on": "B-C"}


def exercises(frame, *loads, **more):
    return exercise_set(graphstat.build(frame=frame, load=list(loads), **more), seed=1)


@cache
def two_hinged():
    frame = PORTAL | {"supports": {"A": "pin", "D": "pin"}, "redundants": ["D.fx"]}
    found = exercises(frame, ON_THE_BEAM)
    return found, next(found.variants([""]))


def ranges_of(frame, *loads, **more):
    """The pattern of a set, whose keys can be filled without drawing a variant."""
    pattern = exercises(frame, *loads, **more).pattern
    greatest = [each.pick(0.999) for each in pattern.ranges]
    return [each.name for each in pattern.ranges], pattern.keys_with(greatest)


def test_the_key_holds_the_answers_of_the_frame_as_it_was_varied():
    """Kleinlogel's two-hinged portal: H = w l² / (4 h (2k + 3)), with k = h / l."""
    found, variant = two_hinged()
    load, span, height = variant.given
    thrust = load * span**2 / (4 * height * (2 * height / span + 3))
    answers = {question.label: answer.value for question, answer in zip(found.questions, variant.answers, strict=True)}
    assert list(answers)[:2] == ["Reaction Dx", "Reaction Ay"]
    assert answers["Reaction Dx"] == approx(-thrust, rel=1e-5)
    assert answers["M in A-B at B"] == approx(-thrust * height, rel=1e-5)
    assert answers["Greatest M in B-C"] == approx(load * span**2 / 8 - thrust * height, rel=1e-5)
    assert len({abs(value) for value in answers.values()}) == len(answers)


def test_the_question_names_the_release_and_leaves_a_bare_frame_for_the_diagram():
    _, variant = two_hinged()
    [question] = variant.question_sheets
    marks, *_ = assert_sound(question)
    assert "Release the horizontal reaction at D" in words(question)
    assert not {mark.role for mark in marks} & {"reaction", "diagram"}

    def members(sheet, figure):
        [group] = [group for group in sheet.groups if group.name == figure]
        return {round(part, 3) for mark in group.marks if mark.role == "member" for xy in mark.points for part in xy}

    overlay = variant.answer_sheets[0]
    assert members(question, "structure") == members(overlay, "frame") != set()
    assert members(question, "diagram-room") == members(overlay, "moment") != set()


def test_a_determinate_frame_has_room_for_its_first_force_polygon_and_a_redundant_one_has_none():
    _, determinate = first_of("portal")
    assert "begin here, for the whole frame" in words(determinate.question_sheets[0])
    _, redundant = two_hinged()
    assert "force-room" not in {group.name for group in redundant.question_sheets[0].groups}


def test_an_inclined_load_is_stated_exactly():
    found = exercises(PORTAL, ON_THE_BEAM | {"angle": -120}, exercise={"keep": ["load"]})
    assert "10 kN/m at −120°: B-C" in words(next(found.variants([""])).question_sheets[0])


def test_loads_keep_their_places_as_the_width_and_the_height_vary():
    loads = [{"fx": 1, "at": [0, 2]}, ON_THE_BEAM | {"on": "C-B", "to": "300 cm"}, {"moment": 9, "at": 1, "on": "D-C"}]
    names, keys = ranges_of(PORTAL, *loads)
    assert names[-2:] == ["frame.joints.C[1]", "frame.joints.B[2]"]
    assert keys["frame"]["joints"]["C"] == [7.2, 4.8]
    assert [keys["load"][0]["at"], keys["load"][1]["to"], keys["load"][2]["at"]] == [[0, 2.4], "360 cm", 1.2]


def test_with_a_distance_along_a_slope_the_frame_keeps_its_shape():
    names, keys = ranges_of(RAFTER, {"force": 5, "at": 2.5, "on": "A-B"})
    assert names == ["load[1].force", "frame.points[3][1]"]
    assert keys["frame"]["points"] == [[0, 0], [4.8, 3.6], [9.6, 7.2]] and keys["load"][0]["at"] == 3


def test_a_far_frame_stays_where_it_is_and_a_kept_one_keeps_its_height():
    far = PORTAL | {"joints": {name: [x + 5000, y + 70] for name, (x, y) in PORTAL["joints"].items()}}
    _, keys = ranges_of(far, {"force": 5, "at": 5002}, exercise={"keep": ["frame.joints.C[2]"]})
    assert keys["frame"]["joints"]["C"] == [5007.2, 74] and keys["load"][0]["at"] == 5002.4


def test_a_settlement_is_set_only_with_its_own_case():
    frame = PORTAL | {"EI": 9000, "supports": {"A": "fixed", "D": {"type": "pin", "settlement": "10 mm"}}}
    _, keys = ranges_of(frame, ON_THE_BEAM | {"case": "live"})
    assert keys["frame"]["supports"]["D"] == {"type": "pin"}
    settling = exercises(frame)
    assert settling.pattern.ranges[0].name == "frame.supports.D.settlement"
    assert settling.questions[-1].label == "Vertical movement of C"


def test_a_combination_is_set_with_its_moving_load_and_its_own_envelope_is_overlaid():
    """On a pin and a roller the beam is simply supported: M = 1.5 w l² / 8 + P l / 4."""
    more = {
        "moving": [{"name": "hoist", "axles": [40]}],
        "combination": [{"name": "ultimate", "factors": {"dead": 1.5, "hoist": 1}}],
        "exercise": {"case": "ultimate"},
    }
    found = exercises(PORTAL | {"deck": ["B", "C"]}, ON_THE_BEAM, **more)
    variant = next(found.variants([""]))
    load, axle, span, _ = variant.given
    moment = 1.5 * load * span**2 / 8 + axle * span / 4
    labels = [question.label for question in found.questions]
    assert variant.answers[labels.index("Greatest M in B-C")].value == approx(moment, rel=1e-5)
    [envelope] = [group for group in variant.answer_sheets[0].groups if group.name == "moment-envelope"]
    assert number(moment) in [mark.text for mark in envelope.marks if isinstance(mark, Text)]
    assert f"{load} kN/m down: B-C" in words(variant.question_sheets[0])


def test_a_frame_needs_something_to_act_on_it_and_must_be_small_enough_to_draw():
    with pytest.raises(graphstat.ProblemError, match="add a"):
        exercises(PORTAL)
    long = {"points": [[k, k % 2] for k in range(200)], "supports": {"A": "fixed"}}
    with pytest.raises(graphstat.ProblemError, match="too large to be solved by drawing"):
        exercises(long, {"force": 1, "at": "B"})
