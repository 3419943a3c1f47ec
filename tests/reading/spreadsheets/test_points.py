"""Points and elastic weights from a text file."""

import pytest
from input_files import arch_by_points, assert_says, refused, report_of, saved

import graphstat


@pytest.mark.parametrize(
    "sheet",
    [
        "0,0\n20,8\n40,0",
        "Survey\ny (cm);x (m)\n0;0\n800;20\n0;40\n",
        "Survey\n0,0\n20,8\n40,0",
        ",0,0\n,20,8\n,40,0",
        "0 0\n20 8\n40 0\n",
        "  0,0    0,0\n 20,0    8,0\n 40,0    0,0\n",
        "0\t0\n20\t8\n40\t0\n",
        "0\t\t0\n20 \t8\n40\t\t0\n",
        "# levels taken 3 May 2024\n# x y\n0 0\n20 8\n40 0\n",
        "points x,points y,intrados x,intrados y\n0,0,1,1\n20,8,2,2\n40,0,,\n,,3,3",
        "x,z\n0,0\n20,8\n40,0",
        "Point,X,Y,Z\nP1,0,5,0\nP2,20,5,8\nP3,40,5,0",
        "x,y,z\n0,0,0\n20,8,0\n40,0,0",
        "Chainage,Level\n0,0\n20,8\n40,0",
        "Station (m),Elevation (mm),Description\n0,0,A; left\n20,8000,C; crown\n40,0,B; right",
        "no,x,y\n1,0,0\n2,20,8\n3,40,0\nTotal,60,8",
    ],
)
def test_one_axis_in_many_forms(sheet, tmp_path):
    problem = arch_by_points(saved(tmp_path, sheet, "axis.txt"))
    assert problem.structure.rib.axis.vertices.tolist() == [[0, 0], [20, 8], [40, 0]]
    assert len(problem.warnings) == ("Total" in sheet)


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("x,y,z\n0,0,0\n20,1,8\n40,2,0", ["both y and z"]),
        ("Easting,Northing\n0,0\n20,8\n40,0", ["line 1", '"Easting" is not known']),
        ("ponts x,ponts y\n0,0\n20,8\n40,0", ["no points", "points x"]),
        ("x,y\n0,0\n20,\n40,0", ["line 3", "no y"]),
        ("0 0\n1 250 8\n2000 0", ["line 2", "spaces"]),
        ("0,0\n2,5,8\n40,0", ["line 2", "decimal comma"]),
        ("x,y,note\n0,0,\n20,1,250\n40,0,", ["line 3", "split"]),
        ('x,y,note\n0,0,\n10,6,"6 pipe\n20,8,\n40,0,', ["line 3", "quotation mark"]),
    ],
)
def test_refusals(sheet, said, tmp_path):
    assert_says(refused(arch_by_points, saved(tmp_path, sheet)), ["rows.csv", *said])


@pytest.mark.parametrize(
    "sheet",
    [
        "intrados x,intrados y,extrados x,extrados y\n0,0,0,1\n3,2,3,3\n6,0,6,1",
        "Intrados,,Extrados,\nx,z,x,z\n0,0,0,1\n3,2,3,3\n6,0,6,1",
        "Chainage;Intrados level;Extrados level\n0;0;1\n3;2;3\n6;0;1",
    ],
)
def test_two_faces_in_one_file(sheet, tmp_path):
    file = saved(tmp_path, sheet)
    ring = graphstat.build(masonry={"intrados": file, "extrados": file, "unit_weight": 20}).keys["masonry"]
    assert (ring["intrados"], ring["extrados"]) == ([[0, 0], [3, 2], [6, 0]], [[0, 1], [3, 3], [6, 1]])


@pytest.mark.parametrize("total", ["Σ,22,10", ",,10", "Sum,,10"])
def test_the_sum_under_a_table_of_weights_is_no_weight(total, tmp_path):
    file = saved(tmp_path, f"x,y,ds/I\n5,3.5,2\n15,7.5,3\n25,7.5,3\n35,3.5,2\n{total}")
    problem = graphstat.build(arch={"span": 40, "weights": file, "supports": "fixed"}, load=[{"at": 20, "force": 1}])
    assert problem.keys["arch"]["weights"] == [[5, 3.5, 2], [15, 7.5, 3], [25, 7.5, 3], [35, 3.5, 2]]
    assert "line 6 is a total" in problem.warnings[0]


def test_a_last_point_that_sums_the_rest_is_doubted(tmp_path):
    [warning] = arch_by_points(saved(tmp_path, "0,0\n20,8\n40,0\n60,8")).warnings
    assert_says(warning, ["line 4", "may be a total"])


def test_the_outline_of_a_block_may_be_a_file(tmp_path):
    def wall(outline):
        return {"outline": [[0, 0], [3, 4]], "unit_weight": 24, "block": [{"outline": outline}]}

    assert report_of(wall=wall(saved(tmp_path, "1,4\n2,5"))) == report_of(wall=wall([[1, 4], [2, 5]]))
