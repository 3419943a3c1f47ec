"""Small frames, each of which calls for one construction."""


def frame(joints, members, supports, *loads, **more):
    return {"frame": {"joints": joints, "members": members, "supports": supports, **more}, "load": list(loads)}


def portal(supports, *loads, **more):
    """6 wide and 4 high."""
    joints = {"A": [0, 0], "B": [0, 4], "C": [6, 4], "D": [6, 0]}
    return frame(joints, ["A-B", "B-C", "C-D"], supports, *loads, **more)


def roller(angle):
    return {"type": "roller", "angle": angle}


SIDEWAYS = {"at": "B", "fx": 12}
ON_THE_BEAM = {"on": "B-C", "distributed": 10}
SIMPLY_HELD = {"A": "pin", "D": "roller"}
PINNED = {"A": "pin", "D": "pin"}
FIXED = {"A": "fixed", "D": "fixed"}

THREE_FORCES = portal(SIMPLY_HELD, SIDEWAYS)
TWO_FORCES = portal(SIMPLY_HELD, {"at": "C", "fx": 3, "fy": 2})
COUPLE = portal(SIMPLY_HELD, {"at": "B", "moment": 12})
FUNICULAR = portal(SIMPLY_HELD, SIDEWAYS, ON_THE_BEAM, EI=2e4, EA=1e6)
CULMANN = portal({"A": "roller", "D": "roller", "C": roller(0)}, {"at": [2, 4], "fx": 8, "fy": -12})
CANTILEVER = portal({"A": "fixed"}, SIDEWAYS, ON_THE_BEAM)
THREE_HINGED = portal(PINNED, SIDEWAYS, ON_THE_BEAM, {"on": "C-D", "at": 2, "fx": -6}, hinges=["C"], EI=2e4)
TWO_HINGED = portal(PINNED, ON_THE_BEAM, EI=2e4)
FIXED_PORTAL = portal(FIXED, ON_THE_BEAM, SIDEWAYS, EI=2e4)
KING_POST = frame(
    {"A": [0, 0], "B": [4, 0], "C": [8, 0], "D": [4, -1]},
    ["A-B", "B-C"],
    {"A": "pin", "C": "roller"},
    {"at": "B", "force": 10},
    bars=["A-D", "D-C", "B-D"],
    hinges=["B-C at B"],
)
# Three parts in a chain, on two rollers, one and two: none can be solved before the others.
COMPLEX = frame(
    {"A": [0, 0], "B": [4, 3], "C": [9, 3], "D": [13, 0], "E": [1, 0.75], "F": [6, 3], "G": [11, 1.5]},
    ["A-E", "E-B", "B-F", "F-C", "C-G", "G-D"],
    {"A": "roller", "E": roller(0), "F": "roller", "G": roller(30), "D": "roller"},
    {"at": "B", "force": 10},
    {"on": "F-C", "distributed": 2},
    hinges=["B", "C"],
    EI=1e5,
)
