"""CSV for spreadsheets to open, in which text cannot become a formula."""

import re
from collections.abc import Iterable, Sequence

Cell = str | int | float
NAMES = ("student", "name", "student name", "full name", "students", "names")
_FORMULA = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def text_of(cell: str) -> str:
    """A cell as it was before it was guarded, without what would disturb a terminal or a sheet."""
    text = " ".join(re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", cell).split())
    return text[1:] if text[:1] == "'" and text[1:].startswith(_FORMULA) else text


def line(cells: Sequence[Cell], separator: str = ",") -> str:
    """With semicolons go decimal commas."""
    return separator.join(_written(cell, "," if separator == ";" else ".") for cell in cells)


def _written(cell: Cell, mark: str) -> str:
    if not isinstance(cell, str):
        return f"{cell:.12g}".replace(".", mark) if isinstance(cell, float) else str(cell)
    text = "'" * text_of(cell).startswith(_FORMULA) + text_of(cell)
    # A spreadsheet of another country parts the line elsewhere, and would find a formula after a bare semicolon.
    text = re.sub(r"([;,])(?=[=+@]|-\D)", r"\1 ", text)
    return '"' + text.replace('"', '""') + '"' if re.search('[,;"]', text) else text


def csv_file(rows: Iterable[Sequence[Cell]], separator: str = ",") -> bytes:
    """Excel reads accented letters rightly only after a byte-order mark."""
    text = "".join(line(row, separator) + "\r\n" for row in rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")
