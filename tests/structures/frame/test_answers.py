"""Frames against published answers and closed forms. Each is solved by both routes, which must agree."""

import math

from helpers import dead, solved
from pytest import approx
from structures.frame.typed_frames import chain, portal, roller, spring


def exactly(expected):
    return approx(expected, rel=1e-9, abs=1e-11)


def parts(table, *keys):
    return [table[key] for key in keys]


def vertical_reactions(case):
    return [reaction["fy"] for reaction in case["reactions"].values()]


def end_moments(case, member):
    return [case["members"][member][side]["M"] for side in ("start", "end")]


# Published answers, to the figures that they give


def test_a_frame_with_a_bracket_and_a_brace():
    """TU Delft, Bridging mechanics, week 2. The force in E-C is not printed there, and follows from the hinge G."""
    frame = {
        "joints": {"A": [0, 0], "D": [0, 4], "E": [0, 5], "G": [0, 10], "H": [-3, 4], "C": [5, 10], "B": [13, 4]},
        "members": ["A-D", "D-E", "E-G", "H-D", "G-C"],
        "bars": ["E-C", "C-B"],
        "hinges": ["G", "C"],
        "supports": {"A": "pin", "B": "pin"},
    }
    case = dead(frame=frame, load=[{"on": "G-C", "distributed": 44}, {"at": "H", "force": 55}])
    assert parts(case["reactions"]["A"], "fx", "fy") == exactly([28, 254])
    assert parts(case["reactions"]["B"], "fx", "fy") == exactly([-28, 21])
    assert case["members"]["D-E"]["start"]["M"] == exactly(-277)
    assert parts(case["members"]["G-C"]["end"], "N", "V") == exactly([61, -110])
    assert case["bars"]["E-C"] == exactly(-89 * math.sqrt(2))


def test_a_rigid_beam_on_two_wires():
    """TU Delft, Bridging mechanics, week 4."""
    frame = {
        "joints": {"A": [0, 0], "B": [1.5, 0], "C": [4.8, 0], "D": [0, 3.6]},
        "members": ["A-B", "B-C"],
        "rigid": ["A-B", "B-C"],
        "bars": ["D-B", "D-C"],
        "supports": {"A": "pin", "D": "pin"},
        "EA": 5000,
    }
    case = dead(frame=frame, load=[{"at": [3, 0], "force": 4}])
    assert parts(case["bars"], "D-B", "D-C") == approx([2.273, 3.074], abs=5e-4)
    assert case["deflections"]["C"]["dy"] == approx(-6.147e-3, abs=5e-7)


def test_a_column_held_at_both_ends():
    """TU Delft, Bridging mechanics, week 3. It has no EA, and shares the load as any uniform column would."""
    frame = chain((0, 0), (0, 6), (0, 8), (0, 12), supports={"A": "fixed", "D": "fixed"})
    loads = [{"on": "A-B", "distributed": 8, "angle": -90}, {"at": "C", "fy": 60}]
    members = dead(frame=frame, load=loads)["members"].values()
    assert [member[side]["N"] for member in members for side in ("start", "end")] == exactly(
        [-16, 32, 32, 32, -28, -28]
    )


def test_a_rafter_against_a_wall():
    """A report on anaStruct, recomputed."""
    frame = chain((0, 0), (7.07, 7.07), supports={"A": "pin", "B": roller(0)})
    case = dead(frame=frame, load=[{"on": "A-B", "distributed": 1, "angle": "normal"}])
    assert case["reactions"]["B"]["fx"] == exactly(-7.07)
    assert case["reactions"]["A"]["fy"] == exactly(7.07)
    rafter = case["members"]["A-B"]
    assert rafter["start"]["N"] == approx(-5, abs=1e-3)
    assert parts(rafter["extremes"]["max"], "M", "at") == approx([12.496, 4.999], abs=5e-4)


def test_a_portal_on_a_pin_and_a_roller():
    """A report on anaStruct, recomputed."""
    frame = {"points": [[0, 0], [0, 5], [10, 5], [10, 0]], "supports": {"A": "pin", "B": "roller"}}
    case = dead(frame=frame, load=[{"at": 5, "force": 30}])
    assert vertical_reactions(case) == exactly([15, 15])
    assert parts(case["members"]["knee1-knee2"]["extremes"]["max"], "M", "at") == exactly([75, 5])
    assert end_moments(case, "knee1-knee2") == exactly([0, 0])


def test_a_post_and_an_arm():
    """A report on PyNite. The tip sinks by 4PL³/3EI + PL/EA, and moves out by PL³/2EI."""
    frame = chain((0, 0), (0, 5), (5, 5), supports={"A": "fixed"}, EI=20_000, EA=2e6)
    case = dead(frame=frame, load=[{"at": "C", "force": 10}])
    assert case["reactions"]["A"]["m"] == exactly(50)
    assert parts(case["deflections"]["C"], "dx", "dy") == exactly([0.03125, -1 / 12 - 25e-6])


def test_a_beam_on_a_column():
    """A student's question, recomputed."""
    frame = {
        "joints": {"A": [0, 3], "B": [5, 3], "C": [11, 3], "D": [5, 0]},
        "members": ["A-B", "B-C", "D-B"],
        "supports": {"A": "fixed", "C": "roller", "D": "fixed"},
        "EI": {"default": 1000, "A-B": 2000},
    }
    case = dead(frame=frame, load=[{"at": [2, 3], "force": 10}, {"on": "B-C", "distributed": 2}])
    assert vertical_reactions(case) == approx([5.8928, 4.6019, 11.5052], abs=5e-5)


def test_a_beam_on_springs():
    """A report on SymPy, recomputed."""
    frame = chain((0, 0), (5, 0), (9, 0), supports={"A": "pin", "B": spring(1000), "C": spring(1000)}, EI=400)
    case = dead(frame=frame, load=[{"on": ["A-B", "B-C"], "distributed": 100}])
    assert vertical_reactions(case) == approx([203.22, 555.26, 141.52], abs=5e-3)


# Closed forms


def test_a_guided_end():
    """The moments are PL/2, and it sinks by PL³/12EI."""
    frame = chain((0, 0), (5, 0), supports={"A": "fixed", "B": "guided"}, EI=5000)
    case = dead(frame=frame, load=[{"at": "B", "force": 10}])
    assert end_moments(case, "A-B") == exactly([-25, 25])
    assert case["deflections"]["B"]["dy"] == exactly(-1 / 48)


def test_a_cantilever_with_a_warm_top_curls_down_with_no_force():
    frame = chain((0, 0), (6, 0), supports={"A": "fixed"}, EI=5000, alpha=1.2e-5)
    case = dead(frame=frame, load=[{"gradient": -50, "on": "A-B"}])
    assert case["deflections"]["B"]["dy"] == exactly(-0.0108)
    assert case["reactions"]["A"]["m"] == 0


def test_a_fixed_portal_under_a_uniform_load():
    """With k the beam's I/L over the post's, the feet have wL²/12(k + 2), and the knees twice that."""
    k = (3 / 6) / (1 / 4)
    frame = portal("fixed", EI={"default": 1e4, "B-C": 3e4})
    case = dead(frame=frame, load=[{"on": "B-C", "distributed": 5}])
    at_foot = 5 * 6**2 / (12 * (k + 2))
    assert end_moments(case, "A-B") == exactly([at_foot, -2 * at_foot])
    assert parts(case["members"]["B-C"]["extremes"]["max"], "M", "at") == exactly([22.5 - 2 * at_foot, 3])


def test_a_warm_portal_on_pins():
    """The thrust closes a spread of αTL, and a unit one closes (2h³/3 + h²L)/EI."""
    case = dead(frame=portal("pin", EI=2e4, alpha=1e-5), load=[{"temperature": 30}])
    assert case["reactions"]["A"]["fx"] == exactly(1e-5 * 30 * 6 * 2e4 / (2 * 4**3 / 3 + 4**2 * 6))


def test_a_portal_with_a_rigid_beam_sways_as_two_guided_posts():
    case = dead(frame=portal("fixed", EI=2e4, rigid=["B-C"]), load=[{"at": "B", "fx": 12}])
    assert case["deflections"]["C"]["dx"] == exactly(12 * 4**3 / (24 * 2e4))
    assert end_moments(case, "B-C") == exactly([12, -12])


def test_a_closed_box_under_pressure():
    """Every corner has p(a³ + b³)/12(a + b), and the supports have nothing to do."""
    frame = portal({"A": "pin", "D": "roller"})
    frame["members"].append("D-A")
    solution = solved(frame=frame, load=[{"on": frame["members"], "distributed": 3, "angle": "normal"}])
    case = solution.report()["cases"]["dead"]
    assert solution.report()["frame"]["redundancy"] == 3
    assert end_moments(case, "B-C") == exactly([-3 * (4**3 + 6**3) / (12 * 10)] * 2)
    assert vertical_reactions(case) == exactly([0, 0])


def test_a_king_post_that_does_not_stretch_props_its_beam_as_a_support_would():
    frame = chain((0, 0), (4, 0), (8, 0), supports={"A": "pin", "C": "roller"}, bars=["A-D", "D-C", "B-D"])
    frame["joints"]["D"] = [4, -1]
    case = dead(frame=frame, load=[{"on": ["A-B", "B-C"], "distributed": 2}])
    assert case["bars"]["B-D"] == exactly(-5 / 8 * 2 * 8)


def test_a_prop_that_settles():
    """It pulls the tip down with 3EIδ/L³."""
    frame = chain((0, 0), (5, 0), supports={"A": "fixed", "B": {"type": "roller", "settlement": 0.01}}, EI=5000)
    assert vertical_reactions(dead(frame=frame)) == exactly([1.2, -1.2])


def test_a_gradient_in_a_propped_cantilever():
    """The fixed end holds it with one and a half times EIκ."""
    frame = chain((0, 0), (5, 0), supports={"A": "fixed", "B": "roller"}, EI=5000, alpha=1e-5)
    assert end_moments(dead(frame=frame, load=[{"gradient": 40, "on": "A-B"}]), "A-B") == exactly([-3, 0])


def test_a_rotational_spring_as_stiff_as_its_beam_halves_the_fixing_moment():
    held = {"type": "pin", "rotational_stiffness": 3 * 5000 / 5}
    frame = chain((0, 0), (5, 0), supports={"A": held, "B": "roller"}, EI=5000)
    case = dead(frame=frame, load=[{"on": "A-B", "distributed": 8}])
    assert case["reactions"]["A"]["m"] == exactly(8 * 5**2 / 16)


def test_a_hanger_that_is_too_short():
    """The hanger and the cantilever share the misfit by their flexibilities, L/EA and L³/3EI."""
    frame = chain((0, 0), (3, 0), supports={"A": "fixed", "C": "pin"}, bars=["B-C"], EI=9000, EA={"B-C": 2000})
    frame["joints"]["C"] = [3, 2]
    case = dead(frame=frame, load=[{"lack_of_fit": -0.004, "on": "B-C"}])
    assert case["bars"]["B-C"] == exactly(0.004 / (2 / 2000 + 3**3 / (3 * 9000)))


def test_a_rigid_beam_on_three_supports_shares_its_load_as_a_uniform_one_would():
    supports = {"A": "pin", "B": "roller", "C": "roller"}
    frame = chain((0, 0), (4, 0), (8, 0), supports=supports, rigid=["A-B", "B-C"])
    assert vertical_reactions(dead(frame=frame, load=[{"on": frame["members"], "distributed": 2}])) == exactly(
        [3, 10, 3]
    )


def test_a_rigid_member_gives_way_before_one_that_does_not_stretch():
    """So the hanger is a prop, and takes three eighths."""
    frame = chain((0, 0), (4, 0), supports={"A": "fixed", "C": "pin"}, bars=["B-C"], rigid=["A-B"])
    frame["joints"]["C"] = [4, 3]
    assert dead(frame=frame, load=[{"on": "A-B", "distributed": 2}])["bars"]["B-C"] == exactly(3)
