"""One thin writer for each file format, all fed the same `Sheet`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from graphstat.errors import ProblemError, suggestion
from graphstat.render.limits import DPI, FORMATS, LEAST_DPI, MOST_DPI, LetteringWarning
from graphstat.render.names import for_all, portable

if TYPE_CHECKING:
    from graphstat.sheet.marks import Sheet

__all__ = ["DPI", "FORMATS", "LEAST_DPI", "MOST_DPI", "LetteringWarning", "files_for", "looks_like_a_file"]


def looks_like_a_file(folder: str | Path) -> bool:
    """Whether a name such as bridge.pdf was given where a folder is wanted."""
    suffix = Path(folder).suffix.lower().lstrip(".")
    return suffix in (*FORMATS, "html") and not os.path.isdir(folder)  # noqa: PTH112 - never raises


def files_for(
    sheets: Sequence[Sheet], format: str, *, dpi: float | None = None, black_and_white: bool = False
) -> list[tuple[str, bytes]]:
    """The name and the bytes of each file. A PDF holds all the sheets.

    A writer is imported only when it is asked for.
    """
    if format not in FORMATS:
        mend = "use save_lesson for a lesson" if format == "html" else suggestion(format, FORMATS)
        raise ProblemError(f'format = "{format}": this is not a format for sheets; {mend}')
    if dpi is not None and format != "png":
        raise ProblemError(f"dpi = {dpi}: only PNG has a resolution; leave it out, or choose that format")
    if black_and_white:
        from graphstat.render.copier import for_copier

        sheets = [for_copier(sheet) for sheet in sheets]
    match format:
        case "pdf":
            from graphstat.render.pdf import pdf

            return [(portable(f"{for_all(sheets)}.pdf"), pdf(sheets))] if sheets else []
        case "png":
            from graphstat.render.png import png

            contents = [png(sheet, DPI if dpi is None else dpi) for sheet in sheets]
        case "dxf":
            from graphstat.render.dxf import dxf

            contents = [dxf(sheet) for sheet in sheets]
        case _:
            from graphstat.render.svg import svg

            contents = [svg(sheet) for sheet in sheets]
    return [(portable(f"{sheet.name}.{format}"), data) for sheet, data in zip(sheets, contents, strict=True)]
