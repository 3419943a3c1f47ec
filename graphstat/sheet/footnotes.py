"""What must be said under some figures and tables."""

from collections.abc import Sequence

from graphstat.claims import DAGGER, FOOTNOTE
from graphstat.sheet.capitals import capitals
from graphstat.sheet.marks import Group, Mark, Text
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import REMARK
from graphstat.sheet.title_block import ALARM

_LINE = 4.0


def footnotes(groups: Sequence[Group], alarm: str = "") -> list[Group]:
    """What the dagger means, if the groups have one, and any `alarm`. The first line stands on (0, 0)."""
    lines = []
    if any(isinstance(mark, Text) and DAGGER in mark.text for group in groups for mark in group.marks):
        lines.append((FOOTNOTE, REMARK))
    if alarm:
        lines.append((capitals(alarm), ALARM))
    marks: list[Mark] = [Text((0.0, k * _LINE), *line, "footnote", shows=GIVEN) for k, line in enumerate(lines)]
    return [Group("footnote", marks)] if marks else []
