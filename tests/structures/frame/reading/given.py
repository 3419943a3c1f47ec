"""Small frames to read."""

import pytest

import graphstat

PORTAL = {
    "joints": {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]},
    "members": ["A-B", "B-C", "C-D"],
    "supports": {"A": "fixed", "D": "pin"},
}
GABLE = {"points": [[0, 0], [0, 4], [4, 7], [8, 4], [8, 0]], "supports": {"A": "pin", "B": "roller"}}
PUSH = {"at": "B", "fx": 1}


def read(frame, *loads, **more):
    return graphstat.build(frame=frame, load=list(loads), **more)


def portal(*loads, **changes):
    return read(PORTAL | changes, *loads)


def refused(frame, *loads, **more):
    with pytest.raises(graphstat.ProblemError) as caught:
        read(frame, *loads, **more)
    return str(caught.value)


def with_joints(**joints):
    return PORTAL | {"joints": PORTAL["joints"] | joints}
