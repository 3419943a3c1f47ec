"""An axis from a drawing: every kind of curve, and pieces as they are really drawn."""

import io
import math

import numpy as np
import pytest
from input_files import (
    WRITTEN_ELSEWHERE,
    arc,
    arch_by_points,
    assert_says,
    block,
    circle,
    dxf,
    entity,
    insert,
    line,
    numbers,
    point,
    polyline,
    refused,
    report_of,
    saved,
    spline,
    text,
)
from pytest import approx

import graphstat

BY_DXFLIB = str(WRITTEN_ELSEWHERE / "bridge.dxf")
PORTAL = [[0, 0], [0, 4], [6, 4], [6, 0]]
MIRRORED = point(210, (0, 0, -1))
# The circle of span 40 and rise 8 has its centre at (20, -21), and a radius of 29.
SPRINGING = math.degrees(math.atan2(21, 20))
BULGE = 8 / 20


def drawn(folder, contents, **naming):
    return arch_by_points({"file": saved(folder, contents, "a.dxf"), **naming})


def points(problem):
    return problem.keys["arch"]["points"]


@pytest.mark.parametrize(("layer", "axis"), [("AXIS", "circle"), ("Parabola", "parabola"), ("ELLIPSE", "ellipse")])
def test_a_curve_gives_the_report_of_its_typed_twin(layer, axis):
    loads = [{"at": 10, "force": 100}, {"distributed": 5}]
    read = report_of(arch={"points": {"file": BY_DXFLIB, "layer": layer}, "supports": "fixed"}, load=loads)
    typed = numbers(report_of(arch={"span": 40, "rise": 8, "axis": axis, "supports": "fixed"}, load=loads))
    # A moment is flat at its extreme, so the place of that is known less closely than any value.
    places = [name for name in typed if ".extremes." in name and name.endswith((".x", ".y"))]
    assert [read[name] for name in places] == approx([typed.pop(name) for name in places], abs=0.01)
    assert {name: read[name] for name in typed} == approx(typed, rel=2e-5, abs=2e-5)


def test_lines_give_exactly_the_report_of_their_typed_twin():
    def report(points):
        return report_of(frame={"points": points, "supports": "two-hinged"}, load=[{"distributed": 5}])

    assert report({"file": BY_DXFLIB, "layer": "FRAME"}) == report(PORTAL)


@pytest.mark.parametrize(
    "contents",
    [
        dxf(arc((20, -21), 29, SPRINGING, 180 - SPRINGING)),
        dxf(arc((-20, -21), 29, SPRINGING, 180 - SPRINGING, *MIRRORED)),
        dxf(arc((20, -21), 29, 100, 180 - SPRINGING), arc((20, -21), 29, SPRINGING - 360, -260)),
        dxf(polyline((0, 0, -BULGE), (40, 0))),
        dxf(polyline((40, 0, BULGE), (0, 0))),
        dxf(polyline((0, 0, BULGE), (-40, 0), tags=MIRRORED)),
        dxf(
            entity("POLYLINE", (66, 1)),
            entity("VERTEX", *point(10, (0, 0)), (42, -BULGE)),
            entity("VERTEX", *point(10, (40, 0))),
            entity("SEQEND"),
        ),
        dxf(spline(2, [0, 0, 0, 1, 1, 1], control=[(0, 0), (20, 400 / 21), (40, 0)], weights=[1, 21 / 29, 1])),
        dxf(
            insert("half", (20, 0)),
            insert("half", (20, 0), (41, -1)),
            blocks=[block("half", arc((0, -21), 29, SPRINGING, 90))],
        ),
        dxf(
            insert("outer", (20, -21), (50, 90)),
            blocks=[
                block("outer", insert("inner", (0, 0), (41, 29), (42, 29))),
                block("inner", arc((0, 0), 1, SPRINGING - 90, 90 - SPRINGING)),
            ],
        ),
        dxf(arc((20, -21), 29, SPRINGING, 180 - SPRINGING, *point(210, (0, -1, 0)))),
    ],
    ids=lambda contents: "",
)
def test_one_circular_arc_drawn_in_many_ways(contents, tmp_path):
    problem = drawn(tmp_path, contents)
    found = np.array(points(problem))
    assert found[[0, -1]].tolist() == [[0, 0], [40, 0]] and found[found[:, 1].argmax()] == approx([20, 8])
    assert np.hypot(*(found - [20, -21]).T) == approx(29)
    assert problem.keys["arch"]["smooth"] and not problem.warnings


def test_a_stretched_block_makes_an_ellipse_of_an_arc(tmp_path):
    contents = dxf(insert("arc", (20, 0), (41, 20), (42, 8)), blocks=[block("arc", arc((0, 0), 1, 0, 180))])
    x, y = np.array(points(drawn(tmp_path, contents))).T
    assert np.hypot((x - 20) / 20, y / 8) == approx(1)


def test_a_spline_passes_through_its_fit_points(tmp_path):
    through = [(0, 0), (8, 5), (20, 8), (31, 6), (40, 0)]
    x, y = np.array(points(drawn(tmp_path, dxf(spline(3, through=through))))).T
    assert np.interp([8, 20, 31], x, y) == approx([5, 8, 6], abs=1e-4)


def test_a_corner_between_curves_is_kept(tmp_path):
    problem = drawn(tmp_path, dxf(arc((10, 0), 10, 120, 180), arc((0, 0), 10, 0, 60)))
    assert max(points(problem), key=lambda place: place[1]) == approx([5, 5 * math.sqrt(3)])
    assert "smooth" not in problem.keys["arch"]


LEGS = line((6, 0), (6, 4)) + line((0, 4), (0, 0))


@pytest.mark.parametrize(
    ("contents", "said"),
    [
        (dxf(LEGS, line((6, 4), (0, 4)), line((3, 1), (3, 1)), text("note", (1, 1))), []),
        (dxf(LEGS, line((0, 4), (6, 4)), line((6, 4), (0, 4))), ["drawn twice", "[3, 4]"]),
        (dxf(LEGS, line((0.002, 4), (6, 4.001))), ["2 gaps", "0.002 m", "[0, 4]"]),
        (dxf(LEGS, line((-0.003, 4), (6, 4))), ["a gap of 0.003 m"]),
        (dxf(polyline(*PORTAL), unit=None), ["states no unit", "read in m"]),
        (dxf(polyline(*PORTAL), unit=0), ["states no unit"]),
        (dxf(polyline(*(1000 * np.array(PORTAL))), unit=4), []),
        (dxf(polyline(*(np.array(PORTAL) / 0.0254)), unit=1), []),
        (dxf(polyline(*PORTAL, layer="Axis"), line((0, 0), (6, 0), "GROUND")), []),
        (dxf(polyline(*PORTAL), line((0, 0), (6, 0), "OLD"), frozen=["OLD"]), []),
        (dxf(insert("b", layer="AXIS"), line((0, 0), (6, 0)), blocks=[block("b", polyline(*PORTAL))]), []),
        (dxf(polyline(*PORTAL), entity("LINE", (67, 1), *point(10, (0, 0)), *point(11, (9, 9)))), []),
        (dxf(polyline(*PORTAL), insert("elsewhere")), ["XREF is not read"]),
        (dxf(LEGS, line((0, 4, 0), (6, 4, 1))), ["without z"]),
        (dxf(spline(1, [0, 0, 1, 2, 3, 3], control=PORTAL)), []),
        ("\ufeff" + dxf(polyline(*PORTAL)).replace("\n", "\r\n"), []),
    ],
    ids=lambda value: " ".join(value) if isinstance(value, list) else "",
)
def test_one_portal_drawn_in_many_ways(contents, said, tmp_path):
    problem = drawn(tmp_path, contents)
    assert points(problem) == PORTAL and len(problem.warnings) == bool(said)
    assert_says("".join(problem.warnings), said)


def test_a_line_drawn_over_part_of_another_is_read_once(tmp_path):
    problem = drawn(tmp_path, dxf(LEGS, line((0, 4), (4, 4)), line((2, 4), (6, 4))))
    assert points(problem) == [[0, 0], [0, 4], [2, 4], [4, 4], [6, 4], [6, 0]]


def test_layers_a_unit_and_a_gap_may_be_named(tmp_path):
    contents = dxf(
        polyline((0, 0), (0, 400), (589.5, 400), layer="a"), line((600, 400), (600, 0), "b"), circle((0, 0), 9)
    )
    problem = drawn(tmp_path, contents, layer=["a", "b"], unit="cm", gap="150 mm")
    assert points(problem) == PORTAL and "0.105 m" in problem.warnings[0]


def test_the_drawing_is_converted_to_the_unit_of_the_problem(tmp_path):
    frame = {"points": saved(tmp_path, dxf(polyline(*PORTAL), unit=2), "a.dxf"), "supports": "fixed"}
    problem = graphstat.build(units={"length": "in"}, frame=frame)
    assert problem.keys["frame"]["points"] == [[0, 0], [0, 48], [72, 48], [72, 0]]


def test_a_drawing_on_a_national_grid_keeps_its_shape(tmp_path):
    far = dxf(arc((432_120, 5_411_979), 29, SPRINGING, 180 - SPRINGING))
    arch = {"points": saved(tmp_path, far, "a.dxf"), "supports": "three-hinged"}
    assert report_of(arch=arch, load=[{"distributed": 10}])[".cases.dead.thrust"] == approx(10 * 40**2 / (8 * 8))


def test_a_binary_drawing_and_one_in_a_code_page(tmp_path):
    import ezdxf

    data = io.BytesIO()
    ezdxf.read(io.StringIO(dxf(polyline(*PORTAL)))).write(data, fmt="bin")
    assert points(drawn(tmp_path, data.getvalue())) == PORTAL
    czech = dxf(polyline(*PORTAL, layer="Střednice")).replace("9\n$INS", "9\n$DWGCODEPAGE\n3\nANSI_1250\n9\n$INS")
    assert points(drawn(tmp_path, czech.encode("cp1250"), layer="střednice")) == PORTAL


@pytest.mark.parametrize(
    ("contents", "naming", "said"),
    [
        (dxf(LEGS, line((0, 4), (5.9, 4))), {}, ["2 separate lines", "[5.9, 4]", "[6, 4]", "gap"]),
        (dxf(polyline(*PORTAL), line((3, 4), (3, 0))), {}, ["branch at [3, 4]"]),
        (dxf(polyline(*PORTAL, closed=True)), {}, ["closed"]),
        (dxf(polyline(*PORTAL, layer="a"), line((0, 0), (1, 0), "b")), {}, ['"a", "b"', 'layer = "a"']),
        (dxf(polyline(*PORTAL, layer="AXIS")), {"layer": "axes"}, ["did you mean AXIS"]),
        (dxf(text("A", (0, 0))), {}, ["no lines"]),
        (dxf(line((1, 1), (1, 1))), {}, ["no length"]),
        (dxf(polyline(*((k, k % 2) for k in range(5_001)))), {}, ["limit of 4,999"]),
        ("AC1032\0\0\0", {}, ["DWG"]),
        ("x,y\n0,0", {}, ["not a DXF"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_refusals(contents, naming, said, tmp_path):
    assert_says(refused(drawn, tmp_path, contents, **naming), ["a.dxf", *said])
