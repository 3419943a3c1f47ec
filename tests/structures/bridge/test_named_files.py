"""Spans and supports that have problem files of their own."""

import pytest
from pytest import approx

import graphstat

ARCH = """
[arch]
span = {span}
rise = {rise}
supports = "fixed"
section = {{ width = 1, depth = 0.5 }}
[elevation]
unit_weight = 24
ribs = 2
deck = {{ level = {level}, thickness = 0.25, width = {width} }}
posts = {{ size = 0.3, spacing = 4 }}
"""
# Its seat is at (4, 3), with the back wall and the earth to the left.
ABUTMENT = """
[wall]
outline = [[0, 0], [5, 0], [5, 3], [3, 3], [3, 9], [2, 9], [2, 1], [0, 1]]
length = 10
unit_weight = 20
soil = { side = "left", unit_weight = 18, friction_angle = 30 }
"""
PIER = """
[wall]
outline = [[-2, 0], [2, 6]]
length = 9
unit_weight = 22
arch = [
    { problem = "low.toml", support = "B", at = [-1.25, 6] },
    { problem = "low.toml", support = "A", at = [1.25, 6] },
]
"""
BRIDGE = """
[bridge]
span = [{ problem = "low.toml" }, { problem = "low.toml" }]
support = [{ problem = "end.toml", at = [4, 3] }, { problem = "pier.toml" }, { problem = "end.toml", at = [4, 3] }]
"""


@pytest.fixture
def load(tmp_path):
    files = {
        "low": ARCH.format(span=20, rise=4, level=5, width=7) + "[[load]]\ndistributed = 10",
        "high": ARCH.format(span=30, rise=7, level=8, width=7),
        "wide": ARCH.format(span=20, rise=4, level=5, width=9),
        "end": ABUTMENT,
        "pier": PIER,
    }
    for name, text in files.items():
        (tmp_path / f"{name}.toml").write_text(text)

    def loaded(text):
        (tmp_path / "bridge.toml").write_text(text)
        return graphstat.load(tmp_path / "bridge.toml")

    return loaded


def test_walls_stand_under_the_springings_and_the_far_abutment_is_reversed(load):
    problem = load(BRIDGE)
    bridge = problem.structure.bridge
    assert [placed.at for placed in bridge.spans] == [(0, 0), (22.5, 0)]
    assert [support.outline.bounds for support in bridge.supports] == [
        (-4, -3, 1, 6),
        (19.25, -6, 23.25, 0),
        (41.5, -3, 46.5, 6),
    ]
    found = graphstat.solve(problem).report()["bridge"]
    assert found["deck"]["volume"] == approx((42.5 + 2) * 7 * 0.25)  # from one back wall to the other
    assert found["supports"] == approx({"volume": 2 * 170 + 216, "weight": 2 * 170 * 20 + 216 * 22})


def test_spans_with_their_own_decks_are_set_so_that_the_road_runs_on(load):
    problem = load('[bridge]\nspan = [{ problem = "low.toml" }, { problem = "high.toml", gap = 2 }]')
    assert problem.structure.bridge.spans[1].at == (22, -3)


def test_a_pier_that_is_loaded_elsewhere_than_it_was_designed_for_gets_a_warning(load):
    problem = load(BRIDGE.replace('"low.toml" }]', '"low.toml", gap = 1 }]'))
    assert "Support 2 does not bear its spans" in " ".join(problem.warnings)


@pytest.mark.parametrize(
    ("spans", "said"),
    [
        ('{ problem = "none.toml" }', "bridge.span[1].problem"),
        ('{ problem = "end.toml" }', "has no arch or frame"),
        ('{ problem = "bridge.toml" }', "has no arch or frame"),
        ('{ problem = "bowen" }', 'units = { length = "ft", force = "lb" }'),
        ('{ problem = "low.toml", rise = 5 }', "leave out rise or problem"),
        ('{ problem = "low.toml" }, { problem = "wide.toml" }', "its deck differs"),
        ('{ problem = "low.toml" }, { problem = "high.toml", at = [22, 0] }', "would not meet"),
        ('{ problem = "low.toml", fill = 18 }', "as its own [elevation] says"),
    ],
)
def test_a_span_that_cannot_serve_is_refused(load, spans, said):
    with pytest.raises(graphstat.ProblemError) as caught:
        load(f"[bridge]\nspan = [{spans}]")
    assert said in str(caught.value)


def test_a_springing_that_would_miss_its_pier_is_refused(load):
    with pytest.raises(graphstat.ProblemError, match="would be off this pier"):
        load(BRIDGE.replace('"low.toml" }]', '"low.toml", gap = 9 }]'))


@pytest.mark.parametrize(("bears_at", "base"), [(6, 100 - 0.4 - 6), (6.4, 100 - 6.4)], ids=["seat", "pin"])
def test_a_pier_stands_under_its_shoes_and_its_datum_must_agree(bears_at, base, tmp_path):
    def warnings(datum):
        pier = PIER.replace(", 6] }", f", {bears_at}] }}") + f"views = {{ datum = {datum} }}"
        (tmp_path / "pier.toml").write_text(pier, encoding="utf-8")
        return graphstat.load(tmp_path / "bridge.toml").warnings

    arch = ARCH.format(span=16, rise=4, level=5, width=8) + "bearings = { height = 0.4, size = 0.6 }"
    arch += "\n[[load]]\ndistributed = 10"
    bridge = """
        [bridge]
        span = [{ problem = "low", at = [0, 100] }, { problem = "low" }]
        support = [{ size = 3, height = 3 }, { problem = "pier" }, { size = 3, height = 3 }]
    """
    (tmp_path / "low.toml").write_text(arch.replace("fixed", "two-hinged"), encoding="utf-8")
    (tmp_path / "bridge.toml").write_text(bridge, encoding="utf-8")
    assert not warnings(base)
    [warning] = warnings(90)
    assert f"wall.views.datum = {base:.3f}" in warning
