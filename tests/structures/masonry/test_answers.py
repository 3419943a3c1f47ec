"""Masonry arches against published answers and closed forms."""

import json
import math

import numpy as np
import pytest
import shapely
from click.testing import CliRunner
from helpers import built_in, solved
from pytest import approx
from structures.masonry.rings import BRIDGE, FILL, FLAT, SEMICIRCLE, arc, live, masonry

import graphstat
from graphstat.cli import main
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.traffic import worst_place
from graphstat.structures.masonry.numerics.weights import DeadLoads, live_loads


def axle(arch, x, weight):
    return live_loads(arch, Case("live", (PointLoad(x, 0.0, fy=-weight),)))


def test_least_thickness_of_a_semicircle():
    """Milankovitch (1907), and Fantin (2017) for 20 voussoirs."""
    found = masonry(SEMICIRCLE | {"voussoirs": 360})
    assert found["min_thickness"] == approx(0.10748, abs=5e-6)
    hinges = found["lines"]["min_thickness"]["hinges"]
    assert [each["angle"] for each in hinges] == approx([-90, -54.5, 0, 54.5, 90])
    assert [each["mode"] for each in hinges] == ["extrados", "intrados"] * 2 + ["extrados"]
    assert [found[key] / found["weight"] for key in ("min_thrust", "max_thrust")] == approx(
        [0.17587, 0.22698], abs=5e-6
    )
    assert found["tilt_factor"] == approx(0.1443, abs=5e-5)
    assert found["weight"] == approx(math.pi * 0.15, rel=1e-6)
    assert masonry(SEMICIRCLE)["min_thickness"] == approx(0.10746, abs=5e-6)


def test_a_ring_of_0_106_falls_and_that_is_an_answer(tmp_path):
    path = tmp_path / "thin.toml"
    path.write_text("[masonry]\nspan = 2\nrise = 1\nthickness = 0.106\nvoussoirs = 20\nunit_weight = 1\n")
    result = CliRunner().invoke(main, ["check", str(path), "--json"])
    found = json.loads(result.stdout)["masonry"]
    assert (result.exit_code, found["stands"], found["min_thrust"], found["tilt_factor"]) == (0, False, None, 0)
    assert found["geometric_factor"] == approx(0.106 / 0.10746, rel=1e-4)
    assert not found["lines"]["line"]["admissible"]


def test_the_least_thickness_stands_and_a_hair_less_does_not():
    ring = BRIDGE | {"fill": FILL, "strength": 2000}
    least = masonry(ring)["min_thickness"]
    assert [masonry(ring | {"thickness": least * k})["stands"] for k in (1 + 1e-7, 1 - 1e-7)] == [True, False]


def test_a_flat_arch_has_no_bounds():
    found = masonry(FLAT, load=[live(10, 1)])
    assert found["min_thrust"] == approx(40 * 4 / 8 / 0.5)
    unbounded = ["max_thrust", "geometric_factor", "collapse_factor"]
    assert [found[key] for key in unbounded] == [None] * 3
    assert all("no bound" in found["remarks"][key] for key in unbounded)


def test_a_flat_arch_that_slides_or_crushes():
    """Friction must hold half the weight; and H (t - H/σ) = WL/8, whose greatest left side is σt²/4."""
    assert masonry(FLAT | {"friction": 0.25})["min_thrust"] == approx(20 / 0.25)
    found = masonry(FLAT | {"strength": 1000}, load=[{"case": "live", "distributed": 1}])
    assert found["min_thrust"] == approx(250 - math.sqrt(250**2 - 1000 * 20))
    assert found["collapse_factor"] == approx(1000 * 0.25 / 4 * 8 / 16 - 10)
    assert found["min_thickness"] == approx(20 * 16 / 2 / 1000)


def test_too_little_friction_for_any_thickness():
    found = masonry(SEMICIRCLE | {"friction": 0.2})
    assert (found["stands"], found["min_thickness"], found["geometric_factor"]) == (False, None, 0)
    assert found["min_friction"] == approx(2 * 0.17587, rel=0.01)  # the least thrust over half the weight


def test_three_chosen_points():
    """By moments about the springing, with the centroid of a quarter ring."""
    found = masonry(SEMICIRCLE | {"through": [[2, 0], [1, 1.025], [0, 0]]})["lines"]["line"]
    half, centroid = math.pi * 0.15 / 2, 2 / math.pi * (1 + 0.15**2 / 12)
    thrust = half * (1 - centroid) / 1.025
    springing, crown = found["joints"][0], found["joints"][10]
    assert (found["thrust"], crown["e"], crown["pressure"]) == approx((thrust, 0.025, 2 * thrust / 0.15), rel=1e-5)
    assert (springing["N"], springing["obliquity"]) == approx(
        (-half, -math.degrees(math.atan2(thrust, half))), rel=1e-5
    )
    assert not found["admissible"]


def test_pressure_points_are_not_the_corners_of_the_funicular():
    line = built_in("semicircle").drawing.lines[0].line.pressure
    corners = shapely.LineString([tuple(each) for each in line.funicular.vertices])
    assert [each.x for each in line.funicular.vertices] == approx([f.point.x for f in line.loads.polygon.forces])
    assert corners.distance(line.thrusts[0].point.to_shapely()) > 0.1


@pytest.mark.parametrize("axis", ["circle", "pointed", "ellipse", "parabola"])
def test_true_weights_and_centroids(axis):
    rise = 1.4 if axis == "pointed" else 0.7
    problem = graphstat.build(masonry=SEMICIRCLE | {"axis": axis, "rise": rise, "voussoirs": 7})
    ring = problem.structure.arch.ring
    dead, stones = DeadLoads(problem.structure.arch, problem.cases[0]).on(ring), [ring.voussoir(k) for k in range(7)]
    assert dead.weights == approx([shapely.Polygon(each).area for each in stones])
    assert dead.points == approx(np.array([shapely.Polygon(each).centroid.coords[0] for each in stones]))


def test_fill_is_the_rectangle_less_the_arch():
    found = masonry(SEMICIRCLE | {"fill": {"level": 1.5, "unit_weight": 2}, "width": 3})
    assert found["fill_weight"] == approx(6 * (2.15 * 1.5 - math.pi * 1.075**2 / 2), rel=1e-5)


def test_a_load_spreads_to_the_depth_of_the_extrados():
    arch = graphstat.build(
        masonry=FLAT | {"fill": FILL | {"level": 1.25, "spread": 45}}, load=[live(8, 2)]
    ).structure.arch
    loads = axle(arch, 2.0, 8.0)
    assert (loads.bearers.tolist(), loads.weights.tolist()) == ([2, 3, 4, 5], approx([2] * 4))


def test_collapse_under_a_crown_load():
    """Five hinges: moments of the crown piece about the haunch, and of the half ring about the springing."""

    def factor(haunch):
        def weight_and_moment(angle):
            return 0.15 * angle, 0.15 * (1 + 0.15**2 / 12) * (1 - math.cos(angle))

        rows = []
        for angle, radius in ((haunch, 0.925), (math.pi / 2, 1.075)):
            (weight, moment), x = weight_and_moment(angle), radius * math.sin(angle)
            rows.append([1.075 - radius * math.cos(angle), -x / 2, weight * x - moment])
        return np.linalg.solve(np.array(rows)[:, :2], np.array(rows)[:, 2])[1]

    least = min(factor(math.radians(9 * k)) for k in range(3, 9))
    assert masonry(SEMICIRCLE, load=[live(1, 1)])["collapse_factor"] == approx(least, rel=1e-5)


@pytest.mark.parametrize(("count", "spread"), [(12, None), (70, None), (12, 30)])
def test_no_place_is_worse_than_the_worst(count, spread):
    ring = BRIDGE | {"voussoirs": count, "fill": FILL | ({"spread": spread} if spread else {})}
    solution = solved(masonry=ring, moving=[{"name": "cart", "axles": [30, 50], "spacing": [2.8]}])
    found, arch = solution.results["masonry"]["moving"]["cart"], solution.problem.structure.arch
    program = LinearProgram(arch.joints, arch.material, DeadLoads(arch, solution.problem.cases[0]).on(arch.ring))
    stepped = []
    for x in np.linspace(0, 12, 121).tolist():
        loads = [axle(arch, x, 50), axle(arch, x + 2.8, 30)]
        stepped.append(getattr(program.collapse(loads[0].together(loads)), "extra", math.inf))
    assert 0.97 * min(stepped) < found["collapse_factor"] <= min(stepped) * (1 + 1e-6)
    at_rest = masonry(ring, load=[live(each["force"], each["x"]) for each in found["axles"]])
    assert at_rest["collapse_factor"] == approx(found["collapse_factor"])


@pytest.mark.parametrize("axles", [[50], [50, 50], [30, 50], [30, 50, 30]])
@pytest.mark.parametrize("dead", [[], [{"force": 20, "at": 4}], [{"force": 20, "at": 8}]])
def test_the_curve_of_factors_holds_on_both_halves_and_both_ways(axles, dead):
    moving = {"name": "cart", "axles": axles, "spacing": [1.3] * (len(axles) - 1)}
    problem = graphstat.build(masonry=BRIDGE | {"voussoirs": 12, "fill": FILL}, load=dead, moving=[moving])
    arch, offsets = problem.structure.arch, 1.3 * (np.arange(len(axles)) - np.argmax(axles))
    program = LinearProgram(arch.joints, arch.material, DeadLoads(arch, problem.cases[0]).on(arch.ring))
    curves = worst_place(arch, program, problem.moving[0]).curves
    assert len(curves) == 1 + (axles != axles[::-1])
    for way, curve in zip((1, -1), curves, strict=False):
        assert curve[0][0] < 1 and curve[-1][0] > 11
        for x, factor in curve:
            loads = VoussoirLoads.together([axle(arch, *each) for each in zip(x + way * offsets, axles, strict=True)])
            assert factor == approx(getattr(program.collapse(loads), "extra", math.inf))


def test_a_scan_of_half_the_arch_reaches_the_crown():
    problem = graphstat.build(masonry=BRIDGE | {"fill": FILL | {"spread": 30}}, moving=[{"name": "a", "axles": [50]}])
    arch = problem.structure.arch
    program = LinearProgram(arch.joints, arch.material, DeadLoads(arch, problem.cases[0]).on(arch.ring))
    [curve] = worst_place(arch, program, problem.moving[0]).curves
    assert min(abs(x - 6) for x, _ in curve) < 0.01


def test_a_lane_is_worse_than_on_half_the_span():
    half = {"case": "live", "distributed": 5, "from": 0, "to": 6}
    found = masonry(BRIDGE | {"thickness": 0.4}, load=[half], moving=[{"name": "crowd", "lane": 5}])
    assert 0.5 * found["collapse_factor"] < found["moving"]["crowd"]["collapse_factor"] < found["collapse_factor"]


def test_area_of_stability():
    """Its ends are the two thrusts; friction and strength only take from it."""
    found, weaker = masonry(SEMICIRCLE), masonry(SEMICIRCLE | {"friction": 0.41, "strength": 30})
    whole, part = (shapely.Polygon([(c["H"], c["M"]) for c in each["area"]["corners"]]) for each in (found, weaker))
    assert whole.bounds[::2] == approx((found["min_thrust"], found["max_thrust"]))
    assert whole.buffer(1e-9).contains(part) and part.area < 0.8 * whole.area


def test_a_buttress_bears_the_least_thrust():
    def on(left):
        return masonry(SEMICIRCLE | {"buttress": {"outline": [[left, -2], [0.075, 0]]}})

    found = on(-0.6)
    a, b = found["buttresses"].values()
    assert (a["V"], a["H"], b["H"]) == approx((found["weight"] / 2 + 1.35, -found["min_thrust"], found["min_thrust"]))
    assert (found["stands"], a["x"] + b["x"]) == (True, approx(2))
    assert [on(-0.1)[key] for key in ("stands", "ring_stands")] == [False, True]


def test_a_buttress_is_tried_just_above_its_step():
    outline = [[-1, -4], [0.075, -4], [0.075, 0], [-0.1, 0], [-0.1, -0.7], [-1, -0.7]]
    found = masonry(SEMICIRCLE | {"buttress": {"outline": outline}})
    assert (found["stands"], found["buttresses"]["A"]["middle_third"]) == (False, True)


def test_the_finest_ring_and_the_lightest():
    ring = {"span": 10, "rise": 5, "thickness": 0.75, "voussoirs": 2000, "unit_weight": 22}
    assert masonry(ring)["min_thickness"] / 5 == approx(0.10748, abs=5e-6)
    assert masonry(SEMICIRCLE | {"unit_weight": 1e-11, "buttress": {"outline": [[-0.6, -2], [0.075, 0]]}})["stands"]


def test_a_survey_gives_the_ring_that_it_measures(tmp_path):
    inner, outer = arc(0.925, 181), arc(1.075, 121)
    listed = masonry({"intrados": inner, "extrados": outer[::-1], "voussoirs": 20, "unit_weight": 1})
    assert listed["geometric_factor"] == approx(0.15 / 0.10746, rel=2e-3)
    rows = [",".join(map(repr, [*a, *b])) for a, b in zip(inner, outer + [[]] * 60, strict=True)]
    (tmp_path / "survey.csv").write_text("\n".join(["intrados x,intrados y,extrados x,extrados y", *rows]))
    text = '[masonry]\nintrados = "survey.csv"\nextrados = "survey.csv"\nvoussoirs = 20\nunit_weight = 1\n'
    (tmp_path / "ring.toml").write_text(text)
    read = graphstat.solve(graphstat.load(tmp_path / "ring.toml")).results["masonry"]
    assert (read["weight"], read["min_thrust"]) == approx((listed["weight"], listed["min_thrust"]))


def test_loads_in_awkward_places():
    def factor(*loads):
        return masonry(BRIDGE, load=[{"case": "live", **each} for each in loads])["collapse_factor"]

    band = {"distributed": [10, 0], "from": 1, "to": 6}
    assert factor(band) == approx(factor({"distributed": [0, 10], "from": 6, "to": 1}))
    assert factor(band) == approx(2 * factor(band, band))
    assert factor({"moment": 10, "at": 3}) == approx(factor({"moment": -10, "at": 9}))
    assert factor({"force": 10, "at": 0}) is None
    assert masonry(BRIDGE, load=[{"force": 10, "at": 12}])["dead_load"] == approx(masonry(BRIDGE)["weight"] + 10)
