"""One thin writer for each file format, all fed the same `Sheet`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphstat.sheet.marks import Sheet

FORMATS = ("svg",)


def files_for(sheets: Sequence[Sheet], format: str) -> list[tuple[str, bytes]]:
    """The name and the bytes of each file. A writer is imported only when it is asked for."""
    from graphstat.render.svg import svg

    return [(f"{sheet.name}.{format}", svg(sheet)) for sheet in sheets]
