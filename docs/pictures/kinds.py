"""The kinds of picture. Each writes itself to a path, and raises LookupError if what it names is gone."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import graphstat
from pictures import cutting, sources
from pictures.sources import Example, Source

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
BROWSER_FLAGS = ("--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync")


@dataclass(frozen=True)
class Cut:
    """Figures, by their `data-figure` names, from the first sheet that has them all.

    Those named in `beside` are moved to the right of the others. With `until`, a figure and a `data-role`,
    they are cut from the slide on which that mark first appears.
    """

    source: Source
    figures: Sequence[str]
    beside: Sequence[str] = ()
    until: tuple[str, str] | None = None
    black_and_white: bool = False

    def write(self, path: Path) -> None:
        if self.until is None:
            sheets = sources.sheets(self.source, [*self.figures, *self.beside])
        else:
            sheets = [cutting.first_showing(sources.slides(self.source), *self.until)]
        sheet = cutting.first_with(sheets, [*self.figures, *self.beside])
        picture = replace(cutting.cut(sheet, self.figures, self.beside), name=path.stem)
        graphstat.save(picture, path.parent, black_and_white=self.black_and_white)


@dataclass(frozen=True)
class Slide:
    """The whole slide on which a mark, given by its figure and its role, first appears."""

    source: Source
    until: tuple[str, str]

    def write(self, path: Path) -> None:
        slide = cutting.first_showing(sources.slides(self.source), *self.until)
        graphstat.save(replace(slide, name=path.stem), path.parent)


@dataclass(frozen=True)
class Question:
    """The first question sheet of an exercise set, with the seed that the pages use."""

    source: Example

    def write(self, path: Path) -> None:
        with TemporaryDirectory() as folder:
            problem = Path(folder, "set.toml")
            problem.write_text(self.source.text(), encoding="utf-8")
            options = ["--count", "1", "--seed", "7", "--paper", sources.PAPER, "-o", folder]
            command = [sys.executable, "-m", "graphstat", "exercise", str(problem), *options]
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
            shutil.copyfile(Path(folder, "set-question-001.svg"), path)


@dataclass(frozen=True)
class Screenshot:
    """A lesson in Chromium, at the last step of its drawing board."""

    source: Source

    def write(self, path: Path) -> None:
        from playwright.sync_api import sync_playwright

        with TemporaryDirectory() as folder, sync_playwright() as playwright:
            lesson = graphstat.save_lesson(sources.solution(self.source), folder)
            browser = playwright.chromium.launch(
                executable_path=_browser(), args=BROWSER_FLAGS, chromium_sandbox=not _is_root()
            )
            page = browser.new_page(viewport={"width": 1280, "height": 760}, reduced_motion="reduce")
            page.goto(lesson.as_uri())
            page.wait_for_selector("body.ready")
            page.keyboard.press("End")
            page.screenshot(path=path)
            browser.close()


def _browser() -> str:
    for name in BROWSERS:
        if found := shutil.which(name):
            return found
    raise SystemExit("A screenshot needs Chromium on PATH. Install it, or pass --no-screenshots.")


def _is_root() -> bool:
    """Chromium's sandbox does not run as root."""
    return os.name == "posix" and os.geteuid() == 0
