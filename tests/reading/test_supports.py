"""What a support holds, by its keys."""

import math

import pytest
from pytest import approx

from graphstat.errors import ProblemError
from graphstat.model.holding import RIGID
from graphstat.model.units import Converter
from graphstat.reading.messages import Refusal, validated
from graphstat.reading.supports import SupportKeys, holding_of


def holding(**keys):
    return holding_of(validated(SupportKeys, keys, Converter("m", "kN")), ("A",))


@pytest.mark.parametrize(
    ("keys", "directions", "rotational_stiffness"),
    [
        ({"type": "pin"}, [(1, 0), (0, 1)], 0),
        ({"type": "fixed"}, [(1, 0), (0, 1)], RIGID),
        ({"type": "roller"}, [(0, 1)], 0),
        ({"type": "guided"}, [(1, 0)], RIGID),
        ({"type": "guided", "angle": 90}, [(0, 1)], RIGID),
        ({"type": "spring", "stiffness": 5, "direction": [3, 4]}, [(0.6, 0.8)], 0),
        ({"type": "pin", "rotational_stiffness": "7000 N m"}, [(1, 0), (0, 1)], 7),
        ({"type": "fixed", "rotational_stiffness": "7 kN m/rad"}, [(1, 0), (0, 1)], 7),
        ({"type": "roller", "rotational_stiffness": "1 kN m/deg"}, [(0, 1)], 180 / math.pi),
    ],
)
def test_each_type_holds_its_directions_and_perhaps_rotation(keys, directions, rotational_stiffness):
    held = holding(**keys)
    assert list(held.directions) == [approx(direction) for direction in directions]
    assert held.rotational_stiffness == approx(rotational_stiffness)


def test_a_spring_yields_and_a_settlement_is_downward():
    held = holding(type="spring", stiffness="2 kN/mm", settlement="5 mm")
    assert (held.stiffness, *held.movement) == approx((2000, 0, -0.005))
    assert held.has_a_spring and held.moves
    assert not holding(type="fixed").has_a_spring


@pytest.mark.parametrize(
    ("keys", "key", "said"),
    [
        ({"type": "pin", "angle": 30}, "angle", "finds its own direction"),
        ({"type": "fixed", "direction": [1, 1]}, "direction", "finds its own direction"),
        ({"type": "roller", "stiffness": 5}, "stiffness", "only a spring yields"),
        ({"type": "spring"}, "stiffness", "a spring needs its stiffness"),
        ({"type": "pin", "settlement": 1, "movement": [0, 1]}, "movement", "keep one of the two"),
    ],
)
def test_a_key_that_does_not_go_with_the_type_is_refused(keys, key, said):
    with pytest.raises(Refusal, match=said) as refused:
        holding(**keys)
    assert refused.value.key == ("A", key)


def test_a_stiffness_is_greater_than_zero():
    with pytest.raises(ProblemError, match="greater than zero"):
        holding(type="pin", rotational_stiffness=0)
