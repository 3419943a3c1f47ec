"""Renew drawings/, docs/gallery.md and the pictures in docs/figures/: python docs/gallery.py"""

import argparse
import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pictures import figures

import graphstat
from graphstat import catalogue

ROOT = Path(__file__).parent.parent
CHAPTERS = {
    "drawing": "Sets of drawings",
    "forces": "Forces",
    "cable": "Cables",
    "beam": "Beams",
    "truss": "Trusses",
    "arch": "Arches",
    "frame.any-shape": "Frames of any shape",
    "frame": "Rigid frames as ribs",
    "masonry": "Masonry arches",
    "section": "Sections",
    "details": "Bearings and hinges",
    "wall": "Walls, abutments and piers",
    "wind": "Wind",
    "bridge": "Whole bridges",
    "calculation": "Written calculations",
}
HEAD = """# Gallery

Every built-in, by its first sheet. `graphstat draw NAME` draws one, and `graphstat new NAME` copies its file.
"""


def page(sheets: Mapping[str, Sequence[str]]) -> str:
    """The text of the gallery. `sheets` has the names of each built-in's sheets."""
    files = {name: tomllib.loads(catalogue.text(name)) for name in sheets}
    text = HEAD
    for table, chapter in CHAPTERS.items():
        text += f"\n## {chapter}\n\n| Built-in | First sheet |\n|---|---|\n"
        for name, keys in files.items():
            if table == _chapter_of(keys):
                text += _row(name, keys["title"], sheets[name])
    return text


def _chapter_of(keys: Mapping[str, Any]) -> str:
    """A frame that names its joints is of any shape."""
    if "joints" in keys.get("frame", ()):
        return "frame.any-shape"
    return next(table for table in CHAPTERS if table in keys)


def _row(name: str, title: str, sheets: Sequence[str]) -> str:
    first, *others = (f"../drawings/{sheet}.svg" for sheet in sheets)
    about = f"`{name}`<br>{title}"
    if others:
        links = ", ".join(f"[{number}]({path})" for number, path in enumerate(others, start=2))
        about += f"<br>Further sheets: {links}"
    return f"| {about} | [![{name}]({first})]({first}) |\n"


def _kept_sheets(name: str) -> list[graphstat.Sheet]:
    """Of a set, only the index: its other sheets are those of its problems."""
    return graphstat.draw(graphstat.solve(graphstat.load(name)), sheets=1 if name in catalogue.set_names() else None)


def renew_gallery() -> None:
    drawn = {name: _kept_sheets(name) for name in catalogue.all_names()}
    kept = {path for sheets in drawn.values() for path in graphstat.save(sheets, ROOT / "drawings")}
    for path in set((ROOT / "drawings").glob("*.svg")) - kept:
        path.unlink()
    names = {name: [sheet.name for sheet in sheets] for name, sheets in drawn.items()}
    (ROOT / "docs" / "gallery.md").write_text(page(names), encoding="utf-8", newline="\n")


def renew_figures(*, screenshots: bool) -> None:
    folder = ROOT / "docs" / "figures"
    folder.mkdir(exist_ok=True)
    pictures = dict(figures.DRAWINGS)
    if screenshots:
        pictures |= figures.SCREENSHOTS
    for name, picture in pictures.items():
        try:
            picture.write(folder / name)
        except LookupError as error:
            raise SystemExit(f"{name} cannot be made. {error} Mend docs/pictures/figures.py.") from error
    for path in folder.iterdir():
        if path.name not in figures.DRAWINGS | figures.SCREENSHOTS:
            path.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--figures-only", action="store_true", help="leave drawings/ and docs/gallery.md as they are")
    parser.add_argument("--no-screenshots", action="store_true", help="keep the screenshots, which need Chromium")
    options = parser.parse_args()
    if not options.figures_only:
        renew_gallery()
    renew_figures(screenshots=not options.no_screenshots)


if __name__ == "__main__":
    main()
