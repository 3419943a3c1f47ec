"""CSV for spreadsheets to open, in which text cannot become a formula."""

import re
from collections.abc import Iterable, Sequence

Cell = str | int | float
_FORMULA_SIGNS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SEPARATOR_BEFORE_A_FORMULA = re.compile(r"([;,])(?=[=+@]|-\D)")


def text_of(cell: str) -> str:
    """A cell as it was before it was guarded, without what would disturb a terminal or a sheet."""
    text = " ".join(_UNPRINTABLE.sub(" ", cell).split())
    guarded = text.startswith("'") and text[1:].startswith(_FORMULA_SIGNS)
    return text[1:] if guarded else text


def csv_line(cells: Sequence[Cell], separator: str = ",") -> str:
    """With semicolons go decimal commas."""
    decimal_mark = "," if separator == ";" else "."
    return separator.join(_written(cell, decimal_mark) for cell in cells)


def _written(cell: Cell, decimal_mark: str) -> str:
    if isinstance(cell, float):
        return f"{cell:.12g}".replace(".", decimal_mark)
    if isinstance(cell, int):
        return str(cell)
    text = text_of(cell)
    if text.startswith(_FORMULA_SIGNS):
        text = f"'{text}"
    # A spreadsheet of another country splits the line elsewhere, and would find a formula after a bare semicolon.
    text = _SEPARATOR_BEFORE_A_FORMULA.sub(r"\1 ", text)
    if re.search('[,;"]', text):
        return '"' + text.replace('"', '""') + '"'
    return text


def csv_file(rows: Iterable[Sequence[Cell]], separator: str = ",") -> bytes:
    """Excel reads accented letters rightly only after a byte-order mark."""
    text = "".join(csv_line(row, separator) + "\r\n" for row in rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig")
