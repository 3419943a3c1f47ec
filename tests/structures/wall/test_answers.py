"""Walls, abutments and piers, against closed forms and the sources."""

import math

import pytest
from helpers import built_in, drawn, refusal, solved, words
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import graphstat

SOIL = {"unit_weight": 18, "friction_angle": 30}


def block(width=3, soil=SOIL, **keys):
    return {"outline": [[0, 0], [width, 6]], "unit_weight": 24, **({"soil": soil} if soil else {}), **keys}


def dead(wall, **keys):
    return solved(wall=wall, **keys).report()["wall"]["cases"]["dead"]


def test_a_block_by_rankine():
    found, weight, thrust = dead(block(friction=0.5)), 24 * 18, 18 * 36 / 6
    assert (found["V"], found["H"], found["e"]) == approx((weight, -thrust, -0.5))
    assert (found["pressure"]["left"], found["pressure"]["right"]) == approx((2 * weight / 3, 0), abs=1e-9)
    assert (found["overturning"]["least"], found["sliding"]) == approx((3, 2))
    assert found["middle_third"] and found["stands"]


def test_outside_the_middle_third_the_pressure_is_a_triangle():
    found = dead(block(2))
    assert found["x"] == approx(0.25) and not found["middle_third"]
    assert (found["pressure"]["left"], found["pressure"]["width"]) == approx((2 * 288 / 0.75, 0.75))


def test_a_wall_that_overturns_is_a_result():
    solution = solved(wall=block(1))
    found = solution.report()["wall"]["cases"]["dead"]
    assert not found["stands"] and found["overturning"]["least"] == approx(1 / 3)
    assert "overturns" in solution.warnings[0] and "overturns" in words(graphstat.draw(solution)[0])


def test_surcharge_and_water():
    water, solution = 9.80665, solved(wall=block(5, {**SOIL, "surcharge": 12, "water": 2, "saturated": 20}))
    earth = (12 * 6 + 18 * 16 / 2 + 18 * 4 * 2 + (20 - water) * 2) / 3
    assert drawn(solution, "wall.earth.thrust") == approx(earth)
    assert drawn(solution, "wall.cases.dead.H") == approx(-earth - water * 2)
    assert drawn(solution, "wall.cases.dead.V") == approx(24 * 30 - water * 5)


def test_an_equivalent_fluid():
    assert dead(block(soil={"unit_weight": 18, "fluid": 5}))["H"] == approx(-5 * 36 / 2)


def test_stem_toe_and_heel_of_a_cantilever():
    outline = [[0, 0], [4, 0], [4, 0.5], [1.5, 0.5], [1.5, 6.5], [1, 6.5], [1, 0.5], [0, 0.5]]
    found = dead({"outline": outline, "unit_weight": 24, "soil": SOIL, "cantilever": True})
    weight, turning = 48 + 72 + 270, 48 * 2 + 72 * 1.25 + 270 * 2.75 - 6.5**3
    e = 2 - turning / weight
    toe, slope = weight / 4 * (1 + 1.5 * e), -weight * 12 * e / 64
    assert found["stem"]["M"] == approx(6**3)
    assert found["toe"]["M"] == approx((toe - 12) / 2 + slope / 6)
    assert found["heel"]["M"] == approx((toe + 1.5 * slope - 12 - 108) * 2.5**2 / 2 + slope * 2.5**3 / 3)


def greatest_wedge(phi, delta, beta, batter):
    """Coulomb's own method: the greatest thrust of any plane wedge, over ½γh²."""

    def thrust(rho):
        area = math.cos(batter - beta) * math.cos(rho - batter) / (math.cos(batter) ** 2 * math.sin(rho - beta))
        return area * math.sin(rho - phi) / math.cos(rho - phi - delta - batter)

    low, high = phi + 1e-9, math.pi / 2 + batter
    for _ in range(80):
        a, b = low + (high - low) / 3, high - (high - low) / 3
        low, high = (a, high) if thrust(a) < thrust(b) else (low, b)
    return thrust(low)


SHARE = st.integers(0, 10).map(lambda k: k / 10)


@given(st.integers(10, 45), SHARE, SHARE, st.integers(-10, 25), st.sampled_from([1, -1]))
def test_the_drawn_earth_pressure_meets_coulombs(phi, rough, steep, batter, side):
    top = 8 - 6 * math.tan(math.radians(batter))
    soil = {"unit_weight": 18, "friction_angle": phi, "wall_friction": rough * phi, "slope": steep * phi}
    outline = [[side * x, y] for x, y in [[0, 0], [8, 0], [top, 6], [2, 6]]]
    wall = {"outline": outline, "unit_weight": 24, "soil": {**soil, "side": "right" if side > 0 else "left"}}
    expected = greatest_wedge(*map(math.radians, (phi, rough * phi, steep * phi, batter)))
    assert drawn(solved(wall=wall), "wall.earth.thrust") == approx(
        expected * 18 * 36 / 2, rel=1e-3 * (steep == 1) + 1e-7
    )


@given(st.lists(st.integers(0, 30), min_size=3, max_size=3), SHARE, SHARE, st.booleans(), st.integers(-80, 80))
def test_a_mirrored_wall_stands_alike(sizes, steep, wet, cantilever, push):
    toe, stem, heel = sizes[0] / 10 + 1, sizes[1] / 60 + 0.3, sizes[2] / 10
    back = [[toe + stem + heel, 0.6], [toe + stem, 0.6]] * (heel > 0)
    outline = [[0, 0], [toe + stem + heel, 0], *back, [toe + stem, 5], [toe + 0.1, 5], [toe, 0.6], [0, 0.6]]
    soil = {**SOIL, "slope": 30 * steep, "surcharge": 5, **({"water": 5 * wet} if wet else {})}
    right, left = (
        dead(
            {
                "outline": [[side * x, y] for x, y in outline],
                "unit_weight": 24,
                "cantilever": cantilever,
                "soil": {**soil, "side": name},
            },
            load=[{"force": side * push, "angle": 0, "at": [side * (toe + 0.2), 5]}],
        )
        for side, name in ((1, "right"), (-1, "left"))
    )
    assert (left["V"], -left["H"], -left["M"]) == approx((right["V"], right["H"], right["M"]), abs=1e-7)
    assert left["stands"] == right["stands"] and left.get("heel") == approx(right.get("heel"), abs=1e-6)


def test_a_pier_takes_two_arches_from_their_file(tmp_path):
    arch = 'units = { force = "N" }\n[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n'
    loads = '[[load]]\ndistributed = 10000\n[[load]]\ncase = "live"\ndistributed = 4000\n'
    (tmp_path / "arch.toml").write_text(arch + loads, encoding="utf-8")
    pier = """[wall]\noutline = [[-3, 0], [3, 5]]\nunit_weight = 24\narch = [
        { problem = "arch.toml", support = "B", at = [-1, 5], loads = { dead = 1, live = 1 } },
        { problem = "arch.toml", support = "A", at = [1, 5] }]"""
    (tmp_path / "pier.toml").write_text(pier, encoding="utf-8")
    found = graphstat.solve(graphstat.load(tmp_path / "pier.toml")).report()["wall"]["cases"]["dead"]
    assert (found["V"], found["H"], found["M"]) == approx((720 + 280 + 200, 100, 80 - 500))


def test_evans_abutment_and_pier():
    found = built_in("evans-abutment").report()["wall"]["cases"]["printed"]
    assert found["x"] == approx(9.04, abs=0.005)
    # He rounds the weights of the blocks; their own sizes give a thousandth less.
    assert found["pressure"]["mean"] == approx(4271, rel=1.5e-3)
    assert drawn(built_in("evans-pier"), "wall.cases.dead.pressure.mean") / 2000 == approx(2.61, abs=0.005)


def test_talebs_wall():
    found = built_in("taleb-wall").report()["wall"]["cases"]["dead"]["stem"]["earth"]
    assert found["thrust"] == approx(12_736, rel=2e-4) and found["height"] == approx(10.87, abs=0.005)


@pytest.mark.parametrize(
    ("wall", "said"),
    [
        (block(soil={**SOIL, "slope": 31}), ["wall.soil.slope", "steeper than its angle of friction"]),
        (block(outline=[[0, 0], [3, 0], [0, 5], [3, 5]]), ["wall.outline", "crosses itself"]),
        (block(outline=[[0, 0], [3, 1], [0, 5]]), ["wall.outline", "horizontal"]),
        (block(soil={**SOIL, "water": 7}), ["wall.soil.water"]),
        (block(arch=[{"problem": "evans", "support": "A", "at": [0, 6000]}]), ["wall.arch[1].at", "check the units"]),
        (block(cantilever=True), ["wall.cantilever"]),
        (block(arch=[{"problem": "evans-pier", "support": "A", "at": [0, 6]}]), ["wall.arch[1].problem", "no arch"]),
        (block(arch=[{"problem": "evans", "support": "A", "at": [0, 6], "loads": {"ded": 1}}]), ["mean dead"]),
    ],
)
def test_refusals(wall, said):
    message = refusal(wall=wall)
    assert all(part in message for part in said), message
