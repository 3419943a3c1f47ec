"""Combinations and pattern loading, against the published coefficients and against trying every pattern."""

from itertools import pairwise, product

import numpy as np
import pytest
from helpers import built_in_sheets, words
from structures.beam.beam_cases import beam, simple, spans

import graphstat
from graphstat import catalogue
from graphstat.cli import main
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations

LIVE = {"case": "live", "distributed": 1}
SETTLING = beam(12, {0: "pin", 6: ("roller", 0.003), 12: "roller"}, EI=36_000)


def solved(structure, loads, *, moving=(), **combination):
    keys = {"beam": structure, "load": loads, "moving": list(moving), "combination": [{"name": "c", **combination}]}
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok
    return solution


def combined(*args, **keys):
    return solved(*args, **keys).results["combinations"]["c"]


def bending(structure, loads):
    """One plain case, which knows nothing of combinations."""
    problem = graphstat.build(beam=structure, load=loads)
    [case] = problem.cases
    return BeamBending(SlopeEquations(problem.structure), case, problem.structure.movements(case))


# Winkler's coefficients for a uniform live load on equal spans, as the handbooks print them. Each list runs to the
# middle of the beam: sagging in the spans, hogging over the inner supports, and the reactions.
WINKLER = {
    2: ([0.096], [-0.125], [0.438, 1.250]),
    3: ([0.101, 0.075], [-0.117], [0.450, 1.200]),
    4: ([0.100, 0.081], [-0.121, -0.107], [0.446, 1.223, 1.143]),
    5: ([0.100, 0.079, 0.086], [-0.120, -0.111], [0.447, 1.218, 1.167]),
}


@pytest.mark.parametrize("count", WINKLER)
def test_equal_spans_meet_the_published_coefficients(count):
    sagging, hogging, reactions = WINKLER[count]
    found = combined(spans(count, 1), [LIVE], factors={"live": 1}, pattern=["live"])
    in_spans = [span["max"]["M"] for span in found["spans"].values()]
    assert in_spans[: len(sagging)] == pytest.approx(sagging, abs=6e-4)
    assert [found["stations"][name]["min"]["M"] for name in "BC"[: len(hogging)]] == pytest.approx(hogging, abs=6e-4)
    greatest = [found["reactions"][name]["fy"]["max"] for name in "ABC"[: len(reactions)]]
    assert greatest == pytest.approx(reactions, abs=6e-4)


def test_the_peak_of_a_span_is_found_between_the_samples_with_its_pattern():
    found = combined(spans(2, 8), [LIVE], factors={"live": 1}, pattern=["live"])
    peak = found["spans"]["A-B"]["max"]
    assert peak["M"] == pytest.approx(49 / 512 * 8**2, rel=1e-9)
    assert peak["x"] == pytest.approx(7 / 16 * 8, abs=1e-4)
    assert peak["factors"] == {"live": {"A-B": 1, "B-C": 0}}
    assert found["reactions"]["A"]["fy"]["min"] == pytest.approx(-8 / 16)


@pytest.mark.parametrize(
    ("supports", "hinges"),
    [({2: "pin", 9: "roller", 14: "roller", 20: "fixed"}, []), ({0: "pin", 8: "roller", 17: "roller"}, [10])],
)
def test_the_envelopes_are_those_of_every_pattern_tried_in_turn(supports, hinges):
    structure = beam(20, supports, hinges=hinges)
    single = [{"at": 5, "force": 30}, {"at": 12, "moment": 25}, {"at": 19, "force": -8}]
    loads = [{"distributed": 3}, {"case": "live", "distributed": [2, 12]}, *({"case": "live", **p} for p in single)]
    found = combined(structure, loads, factors={"dead": [1.4, 0.9], "live": 1.6}, pattern=["live"])

    x = np.array(found["diagrams"]["x"])
    right = np.diff(x, prepend=0.0) == 0
    bays = list(pairwise(sorted({0, *supports, 20})))
    sections, reactions = [], []
    for dead, *loaded in product([1.4, 0.9], *[[False, True]] * len(bays)):
        case = [{"distributed": 3 * dead}]
        for start, end in (bay for bay, is_loaded in zip(bays, loaded, strict=True) if is_loaded):
            case.append({"distributed": [1.6 * (2 + start / 2), 1.6 * (2 + end / 2)], "from": start, "to": end})
            on_bay = [load for load in single if start < load["at"] <= end]
            case += [{key: value if key == "at" else 1.6 * value for key, value in load.items()} for load in on_bay]
        exact = bending(structure, case)
        sections.append(exact.sections(x, right))
        reactions.append(exact.reactions[:, 1])

    for key, worst in (("max", np.max), ("min", np.min)):
        _, shears, moments = worst(sections, axis=0).T
        assert found["diagrams"]["M"][key] == pytest.approx(moments, abs=1e-7)
        assert found["diagrams"]["V"][key] == pytest.approx(shears, abs=1e-7)
        assert [each["fy"][key] for each in found["reactions"].values()] == pytest.approx(worst(reactions, axis=0))


def test_with_a_list_of_factors_each_span_takes_its_worst():
    found = combined(spans(2, 4), [{"distributed": 1}], factors={"dead": [1.4, 1]}, pattern=["dead"])
    assert found["reactions"]["A"]["fy"]["max"] == pytest.approx(4 * (1.4 * 7 / 16 - 1 / 16))
    assert found["stations"]["mid-AB"]["max"]["factors"] == {"dead": {"A-B": 1.4, "B-C": 1}}


def test_only_the_worst_of_a_group_counts_and_a_patterned_case_enters_it_whole():
    loads = [LIVE, {"case": "crane", "at": 2, "force": 2.5}]
    found = combined(spans(2, 4), loads, factors={"live": 1, "crane": 1}, pattern=["live"], one_of=[["live", "crane"]])
    assert found["stations"]["B"]["min"]["M"] == pytest.approx(-(4**2) / 8)
    middle = found["stations"]["mid-AB"]["max"]
    assert middle["M"] == pytest.approx(13 / 64 * 2.5 * 4)
    assert middle["V"] == pytest.approx(13 / 32 * 2.5)
    assert middle["factors"] == {"live": {"A-B": 0, "B-C": 0}, "crane": 1}


def test_two_wheels_and_a_dead_load_peak_where_calculus_says():
    span, wheel, gap, dead = 10, 1.3 * 50, 2, 6
    train = {"name": "lorry", "axles": [50, 50], "spacing": [gap]}
    found = combined(simple(span), [{"distributed": dead}], moving=[train], factors={"dead": 1, "lorry": 1.3})
    # Under the first wheel, M = a x − b x².
    a = dead * span / 2 + wheel * (2 * span - gap) / span
    b = dead / 2 + 2 * wheel / span
    assert found["extremes"]["max"]["M"] == pytest.approx(a**2 / (4 * b), rel=1e-8)
    assert found["reactions"]["A"]["fy"] == pytest.approx({"max": a, "min": dead * span / 2})


def test_a_settlement_and_a_push_take_their_factors_beside_a_moving_load():
    loads = [{"distributed": 10}, {"case": "brake", "at": 9, "fx": 5}]
    factors = {"dead": 2, "brake": [1, -1], "wheel": 1}
    found = combined(SETTLING, loads, moving=[{"name": "wheel", "axles": [20]}], factors=factors)
    assert found["stations"]["B"]["min"]["M"] == pytest.approx(2 * -36 - 20 * 6 / (6 * 3**0.5), rel=1e-5)
    assert found["reactions"]["A"]["fx"] == pytest.approx({"max": 5, "min": -5})


def test_a_settlement_alone_is_a_case_that_may_be_combined():
    found = combined(SETTLING, [LIVE], factors={"dead": [1, 0], "live": 1})["stations"]["B"]
    assert [found[key]["M"] for key in ("max", "min")] == pytest.approx([3 * 36_000 * 0.003 / 6**2 - 4.5, -4.5])


def test_any_loading_gives_its_envelope_at_any_cuts_by_each_route():
    wheel = {"name": "wheel", "axles": [20]}
    solution = solved(simple(10), [{"distributed": 2}], moving=[wheel], factors={"dead": [1, 2], "wheel": 1.5})
    cuts = Cuts.at(10, [3.21])
    arm = 3.21 * 6.79
    expected = {"dead": [arm, arm], "wheel": [2 * arm, 0], "c": [5 * arm, arm]}
    for name, bounds in expected.items():
        moments = solution.drawing.loadings[name].envelope(cuts).M
        assert moments.drawn[1] == pytest.approx(bounds)
        assert moments.summed[1] == pytest.approx(bounds)


def test_the_sheet_shows_the_textbook_s_four_patterns_for_three_spans():
    lettering = words(built_in_sheets("pattern-loading")[-1])
    for loaded in ("A-B and C-D", "B-C.", "A-B and B-C", "B-C and C-D"):
        assert f"1.35 × dead + 1.5 × live on {loaded}" in lettering


ARCH = {"span": 20, "rise": 5, "supports": "three-hinged"}


@pytest.mark.parametrize(
    ("keys", "combination", "message"),
    [
        ({}, {"pattern": ["lve"]}, r"combination\[1\].pattern.*live"),
        ({}, {"name": "live"}, r"combination\[1\].name.*already has this name"),
        ({}, {"eccentricity": {"live": 0.1}}, "eccentricity.*arch or frame"),
        ({"moving": [{"name": "t", "lane": 1}]}, {"factors": {"t": 1}, "pattern": ["t"]}, "pattern.*moving load"),
        ({"beam": SETTLING}, {"pattern": ["dead"]}, "pattern.*a case of their own"),
        ({"beam": None, "arch": ARCH}, {"pattern": ["live"]}, "pattern.*only a beam"),
        (
            {"beam": spans(29, 2), "load": [{"case": list("wxyz"), "distributed": 1}]},
            {"factors": dict.fromkeys("wxyz", 1), "pattern": list("wxyz")},
            "pattern.*100 spans",
        ),
    ],
)
def test_a_mistake_is_refused_with_its_key_and_its_mend(keys, combination, message):
    table = {"name": "c", "factors": {"dead": 1, "live": 1}} | combination
    keys = {"beam": spans(2, 6), "load": [{"distributed": 1}, LIVE], "combination": [table]} | keys
    with pytest.raises(graphstat.ProblemError, match=message):
        graphstat.build(**{key: value for key, value in keys.items() if value})


def test_an_exercise_is_not_set_on_a_combination_with_a_moving_load(tmp_path, capsys):
    moving = '[[moving]]\nname = "van"\nlane = 2\n'
    text = catalogue.text("pattern-loading").replace("live = 1.5", "live = 1.5, van = 1")
    (tmp_path / "beam.toml").write_text(text + moving, encoding="utf-8")
    with pytest.raises(SystemExit):
        main(["exercise", str(tmp_path / "beam.toml"), "-o", str(tmp_path)])
    assert "van moves; name a combination of cases alone" in capsys.readouterr().err
