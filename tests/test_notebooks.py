"""What notebooks show, figures on a user's axes, and the notebook of the manual."""

import base64
import io
import re
from pathlib import Path
from xml.etree import ElementTree

import nbformat
import numpy as np
import pytest
from helpers import SVG, built_in, built_in_sheets, solved
from IPython.core.formatters import DisplayFormatter
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from nbclient import NotebookClient

import graphstat
from graphstat.constructions import force, force_polygon, funicular
from graphstat.geometry import Construction

ROOT = Path(__file__).parent.parent


def shown(thing):
    return DisplayFormatter().format(thing)[0]


def pictures(thing):
    sources = re.findall(r'<img src="data:image/svg\+xml;base64,([^"]*)"', shown(thing)["text/html"])
    return [ElementTree.fromstring(base64.b64decode(source)) for source in sources]


def test_a_sheet_a_list_of_sheets_and_a_solution_show_themselves():
    sheets = built_in_sheets("two-hinged")
    titles = [sheet.title for sheet in sheets]
    for thing, expected in ((sheets[1], titles[1:2]), (sheets, titles), (built_in("two-hinged"), titles[:1])):
        assert [picture.find(f"{SVG}title").text for picture in pictures(thing)] == expected
    assert shown(sheets[0])["image/svg+xml"].startswith("<?xml")


def test_a_solution_tells_of_a_failed_check_and_its_title_stays_text():
    keys = {"arch": {"span": 40, "rise": 8, "supports": "three-hinged"}, "load": [{"at": 20, "force": 8}]}
    printed = [{"quantity": "cases.dead.thrust", "value": 99}]
    problem = graphstat.build(title='"><script>$x$', printed=printed, **keys)
    html = shown(graphstat.solve(problem))["text/html"]
    assert "Failed: cases.dead.thrust" in html and "<script>" not in html and "$x$" not in re.sub("<img.*?>", "", html)


def test_a_construction_shows_each_string_parallel_to_its_ray():
    board = Construction()
    assert not pictures(board)
    board.step("Draw <any> funicular.")
    funicular(board, force_polygon(board, [force(board, (x, 0), 0, -10 - x) for x in (0, 3, 8)]))
    (picture,) = pictures(board)

    def slopes(role):
        lines = [line.attrib for line in picture.iter(f"{SVG}line") if line.get("data-role") == role]
        # The first string starts on its own force, and so has no length.
        lines = [e for e in lines if (e["x1"], e["y1"]) != (e["x2"], e["y2"])]
        return [(float(e["y2"]) - float(e["y1"])) / (float(e["x2"]) - float(e["x1"])) for e in lines]

    assert slopes("string") == pytest.approx(slopes("ray")[1:-1], abs=1e-3) and len(slopes("string")) == 2
    assert "Draw &lt;any&gt; funicular." in shown(board)["text/html"]


@pytest.mark.parametrize("paper", ["A3", "A1"])
def test_a_figure_lies_on_the_axes_in_the_problems_own_coordinates(paper):
    solution = solved(arch={"span": 40, "rise": 8, "supports": "three-hinged"}, load=[{"at": 10, "force": 100}])
    canvas = FigureCanvasAgg(Figure((10, 5), dpi=200))
    ax = canvas.figure.subplots()
    assert graphstat.plot(graphstat.draw(solution, paper=paper)[0], 1, ax=ax) is ax
    canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())[::-1]

    def blue_at(*point):
        column, row = ax.transData.transform(point).astype(int)
        return tuple(pixels[row, column, :3]) == (29, 92, 184)

    # With H = 62.5 and 25 at B, the line of pressure runs from (10, 12) to (40, 0).
    assert blue_at(15, 10) and blue_at(30, 4) and not blue_at(15, 11)
    assert ax.get_aspect() == 1 and ax.get_xlim()[0] < 0 and ax.get_xlim()[1] > 40
    for format in ("pdf", "svg"):
        canvas.figure.savefig(io.BytesIO(), format=format, bbox_inches="tight")


def test_a_whole_sheet_is_plotted_in_mm_and_a_wrong_figure_is_refused():
    sheet, ax = built_in_sheets("resultant")[0], Figure().subplots()
    assert tuple(graphstat.plot(sheet, ax=ax).dataLim.extents) == (0, 0, 420, 297)
    with pytest.raises(graphstat.ProblemError, match='use 1 or "'):
        graphstat.plot(sheet, "nothing", ax=ax)


def test_the_notebook_runs_and_shows_a_picture_in_every_cell_that_should(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(graphstat.__file__).parent.parent))
    notebook = nbformat.read(ROOT / "docs" / "tour.ipynb", as_version=4)
    nbformat.validate(notebook)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.output_type == "stream"] == []
    data = [output.data for output in outputs]
    assert sum("<img" in each.get("text/html", "") or "image/png" in each for each in data) == 4
    assert (tmp_path / "sheets" / "bridge.pdf").exists()
