"""Random problems, with numbers such as people type."""

from hypothesis import strategies as st


def steps(low, high, step):
    return st.integers(round(low / step), round(high / step)).map(lambda k: round(k * step, 9))


SUPPORTS = ("three-hinged", "two-hinged", "one-hinged", "fixed")
sizes = steps(-100, 100, 0.5).filter(bool)
angles = st.sampled_from([-90, -90, -90, 90, 0, 180]) | steps(-180, 180, 5)


@st.composite
def loads_on(draw, span, *, upright=False):
    places = steps(0, 1, 0.025).map(lambda share: round(share * span, 9))
    forces = st.fixed_dictionaries({"at": places, "force": sizes, "angle": st.just(-90) if upright else angles})
    couples = st.fixed_dictionaries({"at": places, "moment": sizes})
    stretches = st.lists(places, min_size=2, max_size=2, unique=True)
    lines = st.builds(
        lambda ends, first, last, per: {"distributed": [first, last], "from": ends[0], "to": ends[1], "per": per},
        *(stretches, steps(-10, 10, 0.5), steps(0.5, 10, 0.5), st.sampled_from(["span", "length"])),
    )
    return draw(st.lists(forces | lines if upright else forces | forces | lines | couples, min_size=1, max_size=5))


@st.composite
def arches(draw, supports=SUPPORTS, *, level=False):
    span, axis = draw(steps(4, 120, 2)), draw(st.sampled_from(["parabola", "circle", "ellipse", "catenary"]))
    arch = {"span": span, "rise": span * draw(steps(0.05, 0.35 if axis == "circle" else 0.9, 0.05)), "axis": axis}
    arch["supports"] = draw(st.sampled_from(supports))
    if axis == "catenary":
        arch["m"] = draw(steps(1.2, 6, 0.2))
    if not level and draw(st.booleans()):
        arch["right_springing"] = span * draw(steps(-0.2, 0.2, 0.05))
    if arch["supports"] in ("three-hinged", "one-hinged") and draw(st.booleans()):
        arch["hinge"] = span * draw(steps(0.21, 0.81, 0.03))
    if draw(st.booleans()):
        arch |= {"section": {"width": 0.5, "depth": span * draw(steps(0.01, 0.05, 0.01))}, "E": 3e7, "alpha": 1e-5}
        if arch["supports"] in ("three-hinged", "two-hinged") and draw(st.booleans()):
            arch["tie"] = {"A": 0.004, "E": 2e8}
    if axis != "ellipse" and draw(st.booleans()):
        arch |= draw(st.sampled_from([{"inertia": "secant"}, {"inertia": "taleb", "n": 0.3}]))
    arch["division"] = draw(st.sampled_from(["length", "length", "span", "constant"]))
    loads = draw(loads_on(span))
    if "E" in arch and draw(st.booleans()):
        loads.append(
            draw(st.sampled_from([{"temperature": 20}, {"shrinkage": 2e-4}, {"spread": 0.01}, {"self_weight": 24}]))
        )
    return {"arch": arch, "load": loads}


@st.composite
def frames(draw):
    """A portal or a gable, with legs that may be unequal or lean, and loads at its joints and along its roof."""
    span, left, right, lean = draw(steps(6, 30, 1)), draw(steps(3, 10, 1)), draw(steps(3, 10, 1)), draw(steps(-1, 1, 1))
    ridge = [span * draw(steps(0.3, 0.7, 0.1)), max(left, right) + draw(steps(0, 4, 1))]
    points = [[0, 0], [lean, left], ridge, [span - lean, right], [span, draw(steps(-2, 2, 1))]]
    sections = [{"I": draw(steps(1, 9, 1)) * 1e-3, "A": draw(steps(1, 4, 1)) * 0.1} for _ in range(4)]
    frame = {"points": points, "supports": draw(st.sampled_from(SUPPORTS)), "sections": sections, "E": 3e7}
    if frame["supports"] in ("three-hinged", "one-hinged"):
        frame["hinge"] = ridge
    joints = st.sampled_from(points[1:-1])
    loads = draw(
        st.lists(st.fixed_dictionaries({"at": joints, "force": sizes, "angle": angles}), min_size=1, max_size=3)
    )
    return {"frame": frame, "load": loads}


moving_loads = st.sampled_from(
    [
        {"axles": [30, 50, 10], "spacing": [1.5, 4]},
        {"lane": 3},
        {"axles": [20], "lane": 2},
        {"panel": 5, "at": [1, 2, 3.5]},
    ]
).map(lambda keys: {"name": "traffic", **keys})
points = st.tuples(steps(-10, 10, 0.5), steps(-10, 10, 0.5)).map(list)
free_forces = st.lists(
    st.fixed_dictionaries({"at": points, "force": sizes, "angle": angles})
    | st.fixed_dictionaries({"at": points, "moment": sizes}),
    min_size=1,
    max_size=7,
)
