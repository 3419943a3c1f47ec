"""Influence lines of beams, and moving loads on them."""

import numpy as np
import pytest
from helpers import drawn, solved
from pytest import approx
from structures.beam.beam_cases import beam, simple, spans

TWELVE = [0, 1.25, 2.5, 6.25, 7.5, 8.75, 15, 16.25, 17.5, 22.5, 23.75, 25]


def envelope(structure, **moving):
    solution = solved(beam=structure, moving=[{"name": "t", **moving}])
    return solution, solution.report()["envelopes"]["t"]


def test_the_influence_lines_of_pycba_s_tests():
    keys = beam(20, {0: "fixed", 10: "roller", 20: "roller"}, hinges=[5])
    solution = solved(beam=keys, stations={"S": 7.5, "T": 15})
    lines, report = solution.drawing.influence, solution.report()["influence"]
    for moment, shear in (
        [(report[name][part]["x"], report[name][part]["y"]) for name, part in ("SM", "TV")],
        [lines.line(lines.beam.effects[name]) for name in ("S.M", "T.V")],
    ):
        assert np.interp([5, 7.5, 15], *moment) == approx([-0.625, 0.8203, -0.46875], abs=2e-5)
        assert [y for x, y in zip(*shear, strict=True) if x == 15] == approx([-0.40625, 0.59375])


def test_a_printed_ordinate_is_checked():
    printed = [{"quantity": "influence.reactions.B.fy.at.mid-AB", "value": 0.6875, "tolerance": 1e-9}]
    solution = solved(beam=spans(2, 10), load=[{"distributed": 1}], printed=printed)
    assert drawn(solution, "influence.reactions.B.fy.at.mid-AB") == approx(11 / 16)


def test_twelve_axles_of_pycba_s_tests():
    solution, found = envelope(simple(37), axles=[120] * 12, spacing=np.diff(TWELVE).tolist())
    assert (found["greatest"]["M"], drawn(solution, "envelopes.t.greatest.M")) == approx((7809.97,) * 2, abs=0.005)


def test_the_peak_comes_with_one_axle_off_the_span():
    _, found = envelope(simple(4.3), axles=[7.8, 5.2], spacing=[2.8])
    assert found["greatest"] == approx({"M": 8.385, "x": 2.15})
    assert [found["reactions"][name]["fy"]["max"] for name in "AB"] == approx([9.614, 9.614], abs=5e-5)


def test_two_equal_axles_straddle_the_middle_with_their_resultant():
    _, found = envelope(simple(10), axles=[50, 50], spacing=[2])
    assert found["greatest"] == approx({"M": 100 * 4.5**2 / 10, "x": 4.5})
    assert found["stations"]["mid-AB"]["shear"] == approx({"max": 40, "min": -40})


def test_of_equally_bad_places_the_one_drawn_has_an_axle_on_the_peak_of_the_line():
    solution, _ = envelope(simple(3), axles=[50, 50], spacing=[1.2])
    placement = solution.drawing.envelopes["t"].found["mid-AB.M"]["max"].placement
    assert 1.5 in [x for x, _ in placement.loads]


def test_a_lane_on_two_spans():
    _, found = envelope(spans(2, 8), lane=5)
    assert found["greatest"] == approx({"M": -5 * 64 / 8, "x": 8})
    assert found["extremes"]["max"] == approx({"M": 49 / 512 * 5 * 64, "x": 3.5}, rel=1e-4)
    assert found["reactions"]["A"]["fy"] == approx({"max": 7 / 16 * 40, "min": -40 / 16})
    assert (found["stations"]["B"]["shear"]["min"], found["stations"]["B"]["right"]["shear"]["max"]) == approx(
        (-25, 25)
    )


def test_one_axle_on_a_fixed_ended_beam():
    solution, found = envelope(beam(9, {0: "fixed", 9: "fixed"}), axles=[30])
    assert found["greatest"] == approx({"M": -4 / 27 * 270, "x": 0})
    assert found["extremes"]["max"] == approx({"M": 270 / 8, "x": 4.5})
    bounds = solution.drawing.envelopes["t"].moments
    assert (bounds.max(), bounds.min()) == approx((270 / 8, -40), rel=1e-3)


def test_an_axle_finds_the_peak_of_a_short_span():
    solution, found = envelope(beam(100, {0: "pin", 1: "fixed", 100: "roller"}), axles=[10])
    propped = -10 / (3 * 3**0.5)
    assert found["stations"]["B"]["min"]["M"] == approx(propped)
    assert drawn(solution, "envelopes.t.stations.B.min.M") == approx(propped, rel=1e-3)


def test_the_moment_on_either_side_of_an_inner_clamp():
    _, found = envelope(beam(10, {3: "fixed"}), axles=[10])
    assert (found["stations"]["A"]["min"]["M"], found["stations"]["A"]["right"]["min"]["M"]) == approx((-30, -70))
    assert found["greatest"] == approx({"M": -70, "x": 3})


@pytest.mark.parametrize("seed", range(6))
def test_no_stepped_position_beats_the_greatest_moment(seed):
    random = np.random.default_rng(seed)
    count, span = 2 + seed, random.uniform(5, 30)
    axles, spacing = random.uniform(10, 100, count), random.uniform(0.5, 6, count - 1)
    _, found = envelope(simple(span), axles=axles.tolist(), spacing=spacing.tolist())
    x = np.linspace(-spacing.sum(), span, 8000)[:, None] + np.concatenate([[0], np.cumsum(spacing)])
    on = (x >= 0) & (x <= span)
    near, far = np.minimum(x[:, :, None], x[:, None]), np.maximum(x[:, :, None], x[:, None])
    stepped = ((near * (span - far) / span * on[:, None]) @ axles * on).max()
    assert stepped * (1 - 1e-9) <= found["greatest"]["M"] <= stepped * 1.001
