"""What must be said under some figures and tables."""

from collections.abc import Sequence

from graphstat.claims import ASSUMED, ASSUMED_FOOTNOTE, DAGGER, FOOTNOTE
from graphstat.sheet.capitals import capitals
from graphstat.sheet.marks import Group, Mark, Text
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import REMARK
from graphstat.sheet.title_block import ALARM

_LINE = 4.0


def footnotes(groups: Sequence[Group], alarm: str = "") -> list[Group]:
    """What the dagger and the star mean, if the groups have them, and any `alarm`. The first line stands on (0, 0)."""
    lettered = "".join(mark.text for group in groups for mark in group.marks if isinstance(mark, Text))
    meanings = [meaning for sign, meaning in ((ASSUMED, ASSUMED_FOOTNOTE), (DAGGER, FOOTNOTE)) if sign in lettered]
    lines = [(" ".join(meanings), REMARK)] if meanings else []
    if alarm:
        lines.append((capitals(alarm), ALARM))
    marks: list[Mark] = [Text((0.0, k * _LINE), *line, "footnote", shows=GIVEN) for k, line in enumerate(lines)]
    return [Group("footnote", marks)] if marks else []
