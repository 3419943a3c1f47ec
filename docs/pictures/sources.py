"""Where a picture comes from: a built-in or a page's example, as sheets or as slides."""

import re
import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import graphstat
from graphstat import Sheet, Solution
from graphstat.plates.choices import Selection
from graphstat.plates.sheets import SheetPlan, title_block
from graphstat.structures import engines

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
def _plan(source: Source) -> SheetPlan:
    return engines.plan(solution(source), PAPER, title_block(solution(source)))


def sheets(source: Source, names: Collection[str]) -> list[Sheet]:
    """Only the first that is to have all these figures or tables; or, if that cannot be told beforehand, all."""
    plan = _plan(source)
    holding = [k for k, planned in enumerate(plan.sheets.planned, start=1) if set(names) <= set(planned.contents)]
    return plan.composed(Selection(sheets=tuple(holding[:1])))


@cache
def slides(source: Source) -> list[Sheet]:
    return graphstat.slides(solution(source), paper=PAPER)
