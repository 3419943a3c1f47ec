"""The bars of an arch or a frame: where they lie, what they measure, and what is refused."""

import math
import re
from functools import cache

import numpy as np
import pytest
import shapely
from dimension_rule import untrue_dimensions
from helpers import built_in, built_in_sheets, check, refusal, solved
from pytest import approx
from scheduled_bars import assert_scheduled_bars_are_drawn
from slips import failed_checks, slip
from structures.reinforcement.random_problems import random_problem

import graphstat
from graphstat.lessons.stepping import Stepper
from graphstat.structures.reinforcement.construction import traced

D20 = {"diameter": "20 mm", "count": 3}
LINKS = {"diameter": "10 mm", "pitch": 0.25}
INSET = 0.06  # of the centres: the cover, a link and half a bar
LAP = 0.8
ROUNDED = 0.06 * (2 - math.pi / 2)  # what a right-angled bend of three diameters saves


def portal(supports="fixed", stresses=None, **reinforcement):
    """8 by 4 m, and 0.4 by 0.6 m throughout."""
    frame = {
        "points": [[0, 0], [0, 4], [8, 4], [8, 0]],
        "supports": supports,
        "section": {"width": 0.4, "depth": 0.6},
        "reinforcement": {"cover": 0.04, "bars": [D20], "links": LINKS, "stock": 20, **reinforcement},
    }
    keys = {"frame": frame, "sheet": {"influence": []}}
    if stresses is not None:
        keys |= {"load": [{"distributed": 10}], "stresses": {"modular_ratio": 15, **stresses}}
    return keys


def semicircle(section=None, **reinforcement):
    arch = {"span": 20, "rise": 10, "axis": "circle", "supports": "fixed"}
    arch["section"] = section or {"width": 0.4, "depth": 0.6}
    arch["reinforcement"] = {"cover": 0.04, "bars": [D20], "links": LINKS, **reinforcement}
    return {"arch": arch, "sheet": {"influence": []}}


def cage_of(keys):
    return graphstat.build(**keys).structure.cage


def schedule_of(solution):
    return solution.report()["reinforcement"]["schedule"]["bars"]


@cache
def fixed_portal():
    return solved(**portal())


def corners(bar):
    return [approx(tuple(corner), abs=1e-6) for corner in bar.corners]


def test_the_outer_bars_of_a_portal_bend_round_its_knees_and_run_on_into_the_abutments():
    outer = fixed_portal().drawing.bars.cage.main[0].bar
    assert corners(outer) == [(-0.24, -LAP), (-0.24, 4.24), (8.24, 4.24), (8.24, -LAP)]
    bar = schedule_of(fixed_portal())["A"]
    assert (bar["count"], bar["length"]) == (3, approx(2 * (4.24 + LAP) + 8.48 - 2 * ROUNDED, rel=1e-4))


def test_the_inner_bars_cross_at_a_knee_and_are_anchored_beyond_it():
    _, leg, beam, other_leg = (piece.bar for piece in fixed_portal().drawing.bars.cage.main)
    # They cross at (0.24, 3.76), and turn 0.45 beyond it, just inside the outer bars.
    assert corners(leg) == [(0.24, -LAP), (0.24, 4.21), (0.24 + LAP - 0.45, 4.21)]
    assert corners(beam)[:2] == [(-0.21, 3.76 - LAP + 0.45), (-0.21, 3.76)]
    assert leg.mark == other_leg.mark != beam.mark
    assert schedule_of(fixed_portal())[leg.mark]["count"] == 6


def test_bars_cross_at_the_end_of_a_steep_haunch():
    keys = portal(bars=[D20 | {"face": "intrados"}])
    depths = {(0, 4): 1.2, (1, 4): 0.6, (7, 4): 0.6, (8, 4): 1.2}
    keys["frame"]["section"] = {"width": 0.4, "depths": [{"at": at, "depth": each} for at, each in depths.items()]}
    [along_the_soffit] = [piece.bar for piece in cage_of(keys).main if piece.start < 0.5 < piece.stop]
    assert corners(along_the_soffit) == [(1 - LAP, 3.76), (7 + LAP, 3.76)]


def test_the_links_of_a_leg_go_on_through_its_knee():
    leg, beam, _ = fixed_portal().drawing.bars.cage.links
    assert np.diff(leg.outer[:, 1]) == approx(0.25)
    assert 4.3 - 0.04 - 0.25 < leg.outer[-1, 1] < 4.3 - 0.04
    assert beam.outer[0, 0] > 0.3


def test_no_bar_passes_through_a_hinge():
    for piece in cage_of(portal("three-hinged")).main:
        xs, ys = zip(*piece.bar.corners, strict=True)
        assert max(xs) <= 4 - 0.05 + 1e-9 or min(xs) >= 4 + 0.05 - 1e-9
        assert min(ys) >= 0.05 - 1e-9
        assert any(piece.bar.hooks)


@pytest.mark.parametrize(("supports", "base"), [("two-hinged", 0), ("fixed", -0.8)])
def test_the_bars_of_a_leg_stand_on_the_mat_of_its_footing(supports, base):
    footing = {"length": 2, "depth": 0.8, "width": 1.5, "bars": {"diameter": "16 mm", "pitch": 0.2}}
    cage = cage_of(portal(supports, footing=footing))
    level = base + 0.04 + 2 * 0.016 + 0.01
    assert [(-0.24 - 0.4, level), (-0.24, level)] == corners(cage.main[0].bar)[:2]
    # Across 1.5 m and along 2 m, at 0.2, in each of two footings.
    assert [bar.count for bar in cage.scheduled if "footing" in bar.name] == [16, 20]


def test_the_bars_of_a_semicircle_are_its_arcs_with_their_laps_and_anchorages():
    bars = schedule_of(solved(**semicircle(bars=[D20 | {"face": "extrados"}])))
    *pieces, links = bars.values()
    assert sum(bar["count"] for bar in pieces) == 3 * 3
    steel = sum(bar["total_length"] for bar in pieces) / 3
    assert steel == approx(math.pi * (10.3 - INSET) + 2 * LAP + 2 * LAP, rel=1e-4)
    assert max(bar["length"] for bar in pieces) <= 12
    assert links["count"] == math.floor((10 * math.pi - 0.09) / 0.25) + 1


def test_links_that_follow_a_varying_depth_are_scheduled_at_their_mean():
    depths = [{"at": 0, "depth": 1.0}, {"at": 10, "depth": 0.6}, {"at": 20, "depth": 1.0}]
    tapered, even = (
        cage_of(semicircle({"width": 0.4, **depth})).links[0].bar for depth in ({"depths": depths}, {"depth": 0.8})
    )
    assert [tuple(corner) for corner in tapered.corners] == [approx(corner, abs=2e-3) for corner in even.corners]


@pytest.mark.parametrize("seed", range(4, 16))
def test_every_bar_keeps_its_cover_and_its_stock_length(seed):
    cage = cage_of(random_problem(seed))
    concrete = shapely.union_all([cage.body.outline, *(each.buffer(1e-6) for each in cage.abutments)])
    for piece in cage.main:
        line = shapely.LineString([tuple(point) for point in traced(piece.bar)])
        assert concrete.contains(line)
        assert line.distance(concrete.boundary) - piece.bar.size.diameter / 2 >= 0.97 * cage.detailing.cover
        assert line.length <= cage.detailing.stock


@pytest.mark.parametrize("name", ["evans", "taleb", "geisler", "bowen"])
def test_every_scheduled_bar_of_a_thesis_is_drawn(name):
    assert_scheduled_bars_are_drawn(built_in(name), built_in_sheets(name))


def test_a_frame_in_metres_has_true_bars_true_dimensions_and_its_steps():
    sheets = [sheet for sheet in graphstat.draw(fixed_portal()) if "Reinforcement" in sheet.title]
    assert_scheduled_bars_are_drawn(fixed_portal(), sheets)
    assert list(untrue_dimensions(sheets)) == []
    stepped = Stepper(fixed_portal()).stepped(sheets[0])
    captions = {mark.role: stepped.steps[step].caption for mark, step, _ in stepped.marks}
    assert "re-entrant corner" in captions["end-of-bar"]
    assert "Step off the links" in captions["bar-edgewise"]
    assert "round each bend" in captions["reinforcing-bar"]


def test_a_link_that_is_measured_wrongly_fails_its_own_check(monkeypatch):
    slip(monkeypatch, "measure", "depth-of-link")
    failed = failed_checks(**portal())
    assert "reinforcement.schedule.bars.D.length" in failed
    assert "reinforcement.schedule.bars.A.length" not in failed


def test_a_stress_check_with_no_bars_of_its_own_takes_those_that_are_drawn():
    typed = {"bars": [{"area": 3 * math.pi * 0.01**2, "cover": INSET}]}
    taken, stated = (solved(**portal(stresses=each)) for each in ({}, typed))
    steel = [each.report()["stresses"]["crown"]["under"]["dead"]["steel"] for each in (taken, stated)]
    assert steel[0] == approx(steel[1])
    assert stated.warnings == ()


def test_a_bar_counts_only_in_part_near_its_cut_off():
    extra = {"diameter": "20 mm", "count": 2, "face": "intrados", "from": 1.6, "to": 6.4}
    cage = cage_of(portal(bars=[D20, extra]))
    bars_at = [cage.steel((4 + x) / 16, -1, strip=0.4).area / (math.pi * 0.01**2) for x in (1.5, 2.0, 4.0)]
    assert bars_at == approx([3, 4, 5])


def test_the_number_of_bars_and_their_cover_may_come_from_the_stress_check():
    keys = portal(stresses={"bars": [{"area": "1200 mm2", "cover": "55 mm"}]}, bars=[{"diameter": "20 mm"}])
    del keys["frame"]["reinforcement"]["cover"]
    assert {(bars.count, round(bars.inset, 9)) for bars in cage_of(keys).detailing.sets} == {(4, 0.055)}


def test_a_stress_check_that_counts_on_more_than_is_drawn_gets_a_warning():
    more, nearer = solved(**portal(stresses={"bars": [{"area": "1200 mm2", "cover": "40 mm"}]})).warnings
    assert "1,200 mm² against 942.5 mm²" in more
    assert "40 mm against 60 mm" in nearer


def test_a_section_that_counts_on_more_than_its_frame_draws_gets_a_warning():
    forces = {"problem": "geisler", "station": "3", "case": "dead"}
    section = {"width": 12, "depth": 22.5, "modular_ratio": 15, "forces": forces}
    section["bars"] = [{"area": 1, "cover": 2.4}, {"area": 0.5, "cover": 4, "face": "top"}]
    [warning] = solved(units={"length": "in", "force": "lb"}, section=section).warnings
    assert "counts 1.5 in² of steel in the extrados at 3, but geisler draws 1 in²" in warning


def test_talebs_marks_have_his_numbers_and_his_ties_are_an_erratum():
    taleb = built_in("taleb")
    sets = taleb.report()["reinforcement"]["sets"]
    assert [sets[name]["count"] for name in "abcde"] == [88, 64, 40, 64, 80]
    assert f"{11_600 * 1.043:,.0f}" in check(taleb, "reinforcement.schedule.sizes.3.weight (printed)").note


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"bars": [D20 | {"count": 8}]}, r"bars\[1\].count = 8: .* put no more than 7 in a layer"),
        ({"bars": [D20, D20 | {"count": 5, "from": 2}]}, r"bars\[2\].count = 5: a layer of 8 bars"),
        ({"bars": [{"diameter": 20, "count": 2}]}, r"diameter = 20: .* with its unit"),
        ({"bars": [{"diameter": "20 mm"}]}, "count.* give the number across the width, or their pitch"),
        ({"bars": [D20 | {"pitch": 0.1}]}, "pitch = 0.1: .* keep one or the other"),
        ({"bars": [D20 | {"from": 2, "to": 2.5}]}, "to = 2.5: .* shorter than their anchorage of 0.8 m"),
        ({"bars": [D20 | {"mirror": True}]}, "mirror = true: .* their own mirror image"),
        ({"cover": 0.27, "width": 2}, "cover = 0.27: the bars need a depth of 625 mm"),
        ({"links": LINKS | {"pitch": 0.03}}, "links.pitch = 0.03: .* space them at 35 mm or more"),
        ({"stock": 1.5}, "stock = 1.5: .* give a stock of 2.2 m"),
        ({"footing": {"length": 0.6, "depth": 0.5}}, "footing.length = 0.6: .* give a length of 0.68 m"),
        ({"posts": {"diameter": "16 mm", "count": 4}}, r"posts.* give posts in \[elevation\]"),
        ({"sections": ["knee"]}, "did you mean knee"),
    ],
)
def test_bars_that_cannot_be_set_out_are_refused_with_the_key_and_the_mend(changes, message):
    assert re.search(rf"frame\.reinforcement\..*{message}", refusal(**portal(**changes)))
