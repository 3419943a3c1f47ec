"""Renew drawings/ and docs/gallery.md from the built-ins: python docs/gallery.py"""

import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path

import graphstat
from graphstat import catalogue

ROOT = Path(__file__).parent.parent
CHAPTERS = {
    "forces": "Forces",
    "cable": "Cables",
    "beam": "Beams",
    "truss": "Trusses",
    "arch": "Arches",
    "frame": "Rigid frames",
    "masonry": "Masonry arches",
    "section": "Sections",
    "wall": "Walls, abutments and piers",
}
HEAD = """# Gallery

Every built-in, by its first sheet. `graphstat draw NAME` draws one, and `graphstat new NAME` copies its file.
"""


def page(sheets: Mapping[str, Sequence[str]]) -> str:
    """`sheets` has the names of each built-in's sheets."""
    files = {name: tomllib.loads(catalogue.text(name)) for name in sheets}
    text = HEAD
    for table, chapter in CHAPTERS.items():
        text += f"\n## {chapter}\n\n| Built-in | First sheet |\n|---|---|\n"
        for name in (name for name, keys in files.items() if table in keys):
            first, *others = (f"../drawings/{sheet}.svg" for sheet in sheets[name])
            further = ", ".join(f"[{k}]({path})" for k, path in enumerate(others, start=2))
            about = "<br>".join([f"`{name}`", files[name]["title"], *[f"Further sheets: {further}"] * bool(others)])
            text += f"| {about} | [![{name}]({first})]({first}) |\n"
    return text


def main() -> None:
    drawn = {name: graphstat.draw(graphstat.solve(graphstat.load(name))) for name in catalogue.names()}
    kept = {path for sheets in drawn.values() for path in graphstat.save(sheets, ROOT / "drawings")}
    for path in set((ROOT / "drawings").glob("*.svg")) - kept:
        path.unlink()
    names = {name: [sheet.name for sheet in sheets] for name, sheets in drawn.items()}
    (ROOT / "docs" / "gallery.md").write_text(page(names), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
