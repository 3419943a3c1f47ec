"""Saving from a program that has threads and settings of its own, and the licence that goes with the font."""

import gc
import io
import tomllib
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import ezdxf
import matplotlib
import pytest
from fontTools import subset
from fontTools.ttLib import TTFont
from matplotlib.patheffects import withStroke

from graphstat.gc_pause import gc_paused
from graphstat.render import artist, dxf, files_for
from graphstat.sheet import fonts
from graphstat.sheet.fonts import dejavu
from graphstat.sheet.marks import Group, Sheet, Stroke, Text
from graphstat.sheet.style import FINE, SMALL

ROOT = Path(__file__).parent.parent.parent
WAVE = Stroke([(k / 4, 10 + k % 2 / 50) for k in range(160)], FINE, "axis")
SHEET = Sheet("small", "Small", 50.0, 30.0, [Group("all", [WAVE, Text((25, 20), "σ = 5", SMALL, "label", "middle")])])
USERS_SETTINGS = {
    "savefig.bbox": "tight",
    "savefig.transparent": True,
    "figure.dpi": 33,
    "figure.frameon": False,
    "figure.autolayout": True,
    "path.sketch": (1, 100, 2),
    "path.effects": [withStroke(linewidth=4, foreground="r")],
    "path.simplify_threshold": 1.0,
    "text.hinting": "either",
    "font.style": "italic",
    "pdf.use14corefonts": True,
    "pdf.compression": 0,
}


def saved(format):
    return files_for([SHEET], format)


def test_threads_get_the_same_bytes_whatever_the_users_settings_and_leave_them_as_they_were():
    formats = ["pdf", "png", "dxf", "svg"] * 2
    alone = [saved(format) for format in formats[:4]]
    filters = list(warnings.filters)
    with matplotlib.rc_context(USERS_SETTINGS), ThreadPoolExecutor(6) as threads:
        before = dict(matplotlib.rcParams.copy())
        assert list(threads.map(saved, formats)) == alone * 2
        assert dict(matplotlib.rcParams.copy()) == before
    assert not ezdxf.options.write_fixed_meta_data_for_testing
    assert warnings.filters == filters


@pytest.mark.parametrize(("format", "borrowed"), [("png", set()), ("pdf", {"pdf.fonttype"})])
def test_what_the_user_sets_during_a_save_stays_set(format, borrowed, monkeypatch):
    during = {}

    def meanwhile(self, renderer):
        during.update(matplotlib.rcParams)
        matplotlib.rcParams["lines.color"] = "teal"

    monkeypatch.setattr(artist.MarksArtist, "draw", meanwhile)
    with matplotlib.rc_context({"lines.linewidth": 7}):
        before = dict(matplotlib.rcParams)
        saved(format)
        assert {key for key in before if during[key] != before[key]} == borrowed
        assert dict(matplotlib.rcParams) == before | {"lines.color": "teal"}


def test_the_users_own_dxf_is_dated_even_while_a_sheet_is_written(monkeypatch):
    seen = []
    monkeypatch.setattr(dxf._DxfWriter, "text", lambda *_: seen.append(ezdxf.options.write_fixed_meta_data_for_testing))
    saved("dxf")
    assert seen == [False]


def test_no_order_of_two_pauses_leaves_the_collector_stopped(monkeypatch):
    """The second finds the collector stopped, and the first ends before the second does any more."""
    first = gc_paused()
    first.__enter__()

    def stopped_but_about_to_run():
        first.__exit__(None, None, None)
        return False

    with monkeypatch.context() as patch:
        patch.setattr(gc, "isenabled", stopped_but_about_to_run)
        with gc_paused():
            pass
    assert gc.isenabled()


def licence_in(woff):
    return TTFont(io.BytesIO(woff))["name"].getDebugName(13) or ""


def test_every_part_of_the_font_carries_its_licence(monkeypatch):
    usual = subset.Options

    def as_in_fonttools_4_47(**options):
        return usual(name_IDs=[0, 1, 2, 3, 4, 5, 6], **options)

    monkeypatch.setattr(subset, "Options", as_in_fonttools_4_47)
    packaged = [path.read_bytes() for path in Path(fonts.__file__).parent.glob("*.woff")]
    woffs = [*packaged, dejavu.subset.__wrapped__("Ж", bold=False)]
    assert ["Permission is hereby granted" in licence_in(woff) for woff in woffs] == [True] * 3


def test_the_packages_metadata_lists_the_fonts_licence():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert any("Bitstream Vera" in (ROOT / name).read_text(encoding="utf-8") for name in project["license-files"])
