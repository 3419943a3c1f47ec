"""Loads from a CSV file, as people type and save them."""

import pytest
from input_files import ARCH, assert_says, forces, loaded_arch, refused, report_of, saved
from pytest import approx

import graphstat

TWO_LOADS = [(10, 100), (20, 50)]


def thrust(problem, case="dead"):
    return graphstat.solve(problem).report()["cases"][case]["thrust"]


@pytest.mark.parametrize(
    "sheet",
    [
        "x,force\n2.5,1250\n10,40.5\n",
        "X;Force\r\n2,5;1.250\r\n10;40,5\r\n",
        "at\tforce\n2,5\t1 250\n10\t40,5",
        'x,force\n2.5,"1,250"\n10,40.5\n',
        'x,force\n"2,5",1250\n10,"40,5"\n',
        "sep=;\nx;force\n2.5;1250\n10;40.5\n",
        "Loads, of 3 May; east rib\n\nNo.,x (mm),Force [N],note\n1,2500,1.25e6,pier\n,,,\n2,10000,40500,\n\n",
        "Bridge 7;;\n;x, cm;force / MN\n;250;1,25\n;1000;0,0405\n",
        "x;force\nmm;kN\n2500;1250\n10000;40,5\n",
        "x,force,angle\n2.5 m,1.25 MN,−90\n10,40.5,\n",
        "x,Load (kN)\n2.5,1250\n10,40.5\n",
        "Load on the east rib,Station at the pier\nChainage,P[kN]\n2.5,1250\n10,40.5\n",
        "Position in m,Weight,Load case\n2.5,1250,dead\n10,40.5,dead\n",
        "x-coordinate (m),Fx,Fy\n2.5,0,-1250\n10,,-40.5\n",
        "x,force,direction\n2.5,1250,Downward\n10,40.5,0 -1\n",
        "```csv\nx,force\n２．５,１２５０\n10,40.5\n```",
        "Load table,Case 1\nx,force\n2.5,1250\n10,40.5\n",
        "x|force\n2.5|1250\n10|40.5\n",
        "# x (m)   force (kN)\n  2.5   1250\n 10.0   40.5\n",
        "at,force,note\n2.5,1250,truck; front\n10,40.5,truck; rear\n",
        "at;force;note\n2,5;1250;a\tb\n10;40,5;c\td\n",
        'x,force,note\n2.5,1250,"a note,\nof two lines"\n10,40.5,6" pipe\n',
        'x,force,note\n2.5,1250,\n10,40.5,"6 pipe\n\n',
        "x;force\n2,5;1*1.250\n10;(40+0,5)*1\n",
        "x (cm),force\n1000/4,=5*250\n9 1/2 + 990.5,sqrt(1640.25) kN\n",
    ],
)
def test_one_table_in_many_forms(sheet, tmp_path):
    problem = loaded_arch(saved(tmp_path, sheet))
    assert forces(problem) == [approx((2.5, 1250)), approx((10, 40.5))]
    assert problem.files == (tmp_path / "rows.csv",) and not problem.warnings


def test_forces_by_their_parts_give_the_report_of_their_typed_twins(tmp_path):
    file = saved(tmp_path, "x,Fx,Fy\n10,30,-40\n", encoding="utf-16")
    assert report_of(arch=ARCH, load=[{"file": file}]) == report_of(arch=ARCH, load=[{"at": 10, "fx": 30, "fy": -40}])


def test_keys_beside_the_file_serve_its_rows(tmp_path):
    problem = loaded_arch(saved(tmp_path, "distributed,from,to,case\n4,0,20,\n10,,,dead\n"), case="live")
    assert (thrust(problem, "live"), thrust(problem)) == approx((50, 250))


def test_a_load_per_length_is_distributed(tmp_path):
    assert thrust(loaded_arch(saved(tmp_path, "Start,End,Load (kN/m)\n0,20,4\n"))) == approx(50)


@pytest.mark.parametrize(("sheet", "force", "warned"), [("x;force\n20;1,250", 1.25, 0), ("x;force\n20;1.250", 1250, 1)])
def test_the_separator_settles_a_doubtful_number(sheet, force, warned, tmp_path):
    problem = loaded_arch(saved(tmp_path, sheet))
    assert (forces(problem), len(problem.warnings)) == ([(20, force)], warned)


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("10,5\n", ["no header"]),
        ("x,force\n", ["no rows"]),
        ("x,force\n2,5,40\n", ["line 2", "decimal comma"]),
        ("x,force,angel\n2,5,40\n", ["line 1", "mean angle"]),
        ("x;Kraft\n2;5\n", ["line 1", '"Kraft" is not known']),
        ("Ort,Kraft\n2,5\n", ["line 1", '"Ort" is not known']),
        ("x,force,load\n2,5,5\n", ["line 1", "second for force"]),
        ("x,force\n1,2\n\nTotal,3\n", ["line 4", "Total", "not a number"]),
        ("x,force\n1,2\n50,2\n", ["line 3: at = 50", "off the span"]),
        ("x (kN),force\n1,2\n", ["line 2", "a length is needed"]),
        ("x;force\n1.5;2,5\n3;1,250\n", ["line 3", "1250 or 1.250"]),
        ("1,2\nx,force\n3,4\n", ["line 1", "above the header"]),
        ("x,force\n" + "1,1\n" * 100_001, ["limit of 100,000"]),
        ("x force angle\n10 100 -90\n20 50\n", ["line 3", "fill every one"]),
        ("x,force\n2024-01-05,1\n", ["line 2", "a date"]),
        ("x,force\n1/5/2024,1\n", ["line 2", "a date"]),
        ("x,force\n20-10,1\n", ["line 2", "a range"]),
        ("Chainage,force\n1+020,1\n", ["line 2", "a chainage"]),
        ("x,force (1/2)\n10,100\n", ["line 2", '"1/2", which is no unit']),
        ("x,force\n10,(100)\n", ["line 2", "minus sign"]),
        ("x,force\n#REF!,#REF!\n10,1\n", ["line 2", "not a number"]),
        ("x,force,direction\n10,1,north\n", ["line 2", "write down, up"]),
        ("<html><table>", ["web page"]),
        ('x,force,note\n10,100,"6 pipe\n20,50,b\n30,50,c\n', ["line 2", "quotation mark", "line 4"]),
        ('x,force,note\n10,100,"6 pipe\n20,50,b\n30,50,8" duct\n', ["line 2", "quotation mark"]),
        ('x,force,note\n10,100,"6 pipe\n20,50,8"\n30,50,c\n', ["line 2", "quotation mark", "line 3"]),
        ('name;x;force\n"a;10;100\nb";20;50\n', ["line 2", "quotation mark"]),
        ("x,force,note\n10,1,250\n20,500,\n", ["line 2", "1,250", "split"]),
        ("x,force,note\n10,1,250.5\n20,2,500\n", ["line 2", "1,250.5", "split"]),
        ("x,force,angle\n10,1,050\n20,2,000\n", ["line 2", "1,050", "split"]),
        ("x,force,case\n10,1,250,\n20,500,\n", ["line 2", "1,250", "split"]),
    ],
    ids=lambda value: value[-1] if isinstance(value, list) else "",
)
def test_a_refusal_names_the_file_the_row_and_the_cause(sheet, said, tmp_path):
    assert_says(refused(loaded_arch, saved(tmp_path, sheet)), ["rows.csv", *said])


@pytest.mark.parametrize(
    "sheet",
    [
        "x,force,angle\n10,1,250\n20,500,\n",
        "x,force,note\n10,2,5\n20,3,\n",
        "x,force,name\n10,1,250\n20,900,b\n",
        "x,force,name\n10,12,5\n20,50,\n",
    ],
)
def test_a_number_that_only_may_be_split_is_read_with_a_warning(sheet, tmp_path):
    [warning] = loaded_arch(saved(tmp_path, sheet)).warnings
    assert_says(warning, ["rows.csv, line 2", "split"])


@pytest.mark.parametrize(
    "sheet",
    [
        "x,force,angle\n10,100,270\n20,50,\n",
        "x,force,id\n10,100,101\n20,50,102\n",
        "x,force,case\n10,100,1\n20,50,\n",
        "x,force,name\n10,100,1\n20,50,2\n",
        "x,force,note\n10,100.0,250\n20,50,\n",
        "x;force;note\n10;100;250\n20;50;\n",
        "x,force\n10,100,\n20,50,\n",
    ],
)
def test_honest_neighbours_are_not_taken_for_a_split_number(sheet, tmp_path):
    problem = loaded_arch(saved(tmp_path, sheet))
    assert forces(problem) == TWO_LOADS and not problem.warnings


def test_a_total_is_no_third_load(tmp_path):
    problem = loaded_arch(saved(tmp_path, "name,x,force\na,10,100\nb,20,50\nTotal,30,150\n"))
    assert thrust(problem) == approx(125)
    assert problem.warnings == ("rows.csv, line 4 is a total of other rows, and is passed over.",)


@pytest.mark.parametrize(
    "rows",
    [
        *(
            f"a,10,100\nb,20,50\n{word},30,150"
            for word in ["SUM:", "Σ", "ΣP", "Summe", "Итого", "合計", "Total dead load"]
        ),
        "a,10,100\nb,20,50\nTotal,13.33,150",
        "a,10,100\nb,20,50\n,Total,150",
        "a,10,100\nb,20,50\n,,150",
        "a,10,100\nb,20,50\nTotal,,150.4",
        "a,10,100 kN\nb,20,50 kN\nTotal,30,150 kN",
        "Total,30,150\na,10,100\nb,20,50",
        "a,10,100\nSubtotal,10,100\nb,20,50\nSubtotal,20,50\nGrand total,30,150",
    ],
)
def test_totals_in_other_forms(rows, tmp_path):
    problem = loaded_arch(saved(tmp_path, f"name,x,force\n{rows}\n"))
    assert forces(problem) == TWO_LOADS and "passed over" in problem.warnings[0]


@pytest.mark.parametrize(("last", "force"), [(",30,150", 150), ("Total,30,140", 140), ("Average:,30,75", 75)])
def test_a_row_that_only_may_be_a_total_is_read_with_a_warning(last, force, tmp_path):
    problem = loaded_arch(saved(tmp_path, f"name,x,force\na,10,100\nb,20,50\n{last}\n"))
    assert forces(problem) == [*TWO_LOADS, (30, force)]
    assert_says(problem.warnings[0], ["line 4", "may be a total"])


def test_the_resultant_of_the_other_rows_is_doubted(tmp_path):
    [warning] = loaded_arch(saved(tmp_path, "name,x,force\na,10,100\nb,20,50\nResultant,13.33,150\n")).warnings
    assert_says(warning, ["line 4", "may be a total"])


@pytest.mark.parametrize(
    "sheet",
    [
        "name,x,force\na,10,100\nb,20,50\nc,25,150\n",
        "name,x,force\na,10,100\nb,20,50\ntotal snow,25,150\n",
        "case,x,force\ndead,10,100\nlive,20,50\ntotal,25,150\n",
        "name,x,force\na,10,100\nb,20,50\nSumida truck,25,150\n",
        "name,x,force\nresultant of fill,10,100\nresultant of deck,20,50\nmean snow,25,150\n",
    ],
)
def test_honest_rows_are_not_taken_for_totals(sheet, tmp_path):
    problem = loaded_arch(saved(tmp_path, sheet))
    assert forces(problem) == [*TWO_LOADS, (25, 150)] and not problem.warnings


def test_a_load_after_a_spreadsheet_keeps_its_own_number(tmp_path):
    loads = [{"file": saved(tmp_path, "x,force\n1,1\n2,2\n4,3")}, {"at": 99, "force": 1}]

    assert "load[2].at = 99" in refused(graphstat.build, arch=ARCH, load=loads)
