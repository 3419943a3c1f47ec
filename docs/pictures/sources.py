"""Where a picture comes from: a built-in or a page's example, as sheets or as slides."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import graphstat
from graphstat import Sheet, Solution

DOCS = Path(__file__).parent.parent
# Lettering is largest, beside the figures, on the smallest paper.
PAPER = "A4"


@dataclass(frozen=True)
class Example:
    """The problem file on a page of the manual. `number` counts the page's TOML blocks from 1."""

    page: str
    number: int = 1

    def text(self) -> str:
        return toml_examples((DOCS / self.page).read_text(encoding="utf-8"))[self.number - 1]


Source = Example | str  # a string is the name of a built-in


def toml_examples(page: str) -> list[str]:
    """Each TOML block of a page as a whole file. One that begins "# added to" continues the block before."""
    files: list[str] = []
    for block in re.findall("```toml\n(.*?)```", page, re.S):
        if block.startswith("# added to"):
            files.append(files[-1] + block)
        else:
            files.append(block)
    return files


@cache
def solution(source: Source) -> Solution:
    if isinstance(source, Example):
        return graphstat.solve(graphstat.build(Path(source.page).stem, **tomllib.loads(source.text())))
    return graphstat.solve(graphstat.load(source))


@cache
def sheets(source: Source) -> list[Sheet]:
    return graphstat.draw(solution(source), paper=PAPER)


@cache
def slides(source: Source) -> list[Sheet]:
    return graphstat.slides(solution(source), paper=PAPER)
