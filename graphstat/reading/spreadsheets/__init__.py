"""Tables as people save them: CSV from any country, or a sheet of a workbook."""

from collections.abc import Callable, Collection
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.reading.encodings import decode, file_bytes
from graphstat.reading.spreadsheets.cells import Spreadsheet, SpreadsheetRow
from graphstat.reading.spreadsheets.delimited import read_delimited

__all__ = ["Spreadsheet", "SpreadsheetRow", "file_and_sheet", "read_argument", "read_spreadsheet"]

# Whether a sheet has the table that is wanted. It chooses among separators, and among the sheets of a workbook.
Fits = Callable[[Spreadsheet], bool]

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # .xls, or an .xlsx under a password


def read_spreadsheet(
    path: Path,
    warnings: list[str],
    *,
    fits: Fits,
    sheet: str | None = None,
    usual_sheets: Collection[str] = (),
    usual_prevails: bool = True,
    how_to_name: str = 'sheet = "{sheet}"',
) -> Spreadsheet:
    """The kind of file is told by what is in it, whatever its name.

    sheet: the one to read of a workbook. Failing that, one of the `usual_sheets`, or the only one that `fits`.
    usual_prevails: whether a sheet with a usual name is read even though others fit.
    how_to_name: how the user would name a sheet, for messages.
    """
    try:
        data = file_bytes(path)
        if data.startswith(_COMPOUND_FILE):
            raise _closed_workbook(data)
        if data.startswith(_ZIP):
            from graphstat.reading.spreadsheets.workbooks import SheetChoice, read_workbook

            choice = SheetChoice(
                named=sheet, usual=usual_sheets, usual_prevails=usual_prevails, fits=fits, how_to_name=how_to_name
            )
            return read_workbook(data, path.name, choice, warnings)
        if sheet is not None:
            raise ProblemError("is a text file, and has no sheets; leave out the name of the sheet")
        guesses: list[str] = []
        text = decode(data, guesses)
        warnings += [f"{path.name}: {guess}" for guess in guesses]
        return read_delimited(text, path.name, fits, warnings)
    except ProblemError as error:
        raise ProblemError(error.message, str(path)) from None


def file_and_sheet(argument: Path) -> tuple[Path, str | None]:
    """On the command line, `class.xlsx#Group A` names a sheet."""
    name, _, sheet = argument.name.partition("#")
    if name and sheet and not argument.exists() and argument.with_name(name).is_file():
        return argument.with_name(name), sheet
    return argument, None


def read_argument(argument: Path, warnings: list[str], *, fits: Fits) -> Spreadsheet:
    """A spreadsheet that a command names."""
    path, sheet = file_and_sheet(argument)
    return read_spreadsheet(path, warnings, fits=fits, sheet=sheet, how_to_name='"{file}#{sheet}"')


def _closed_workbook(data: bytes) -> ProblemError:
    if "EncryptedPackage".encode("utf-16-le") in data:
        return ProblemError("is locked by a password; save a copy without one")
    return ProblemError("is in the format of Excel 97 (.xls), which is not read; save it as .xlsx, .ods or CSV")
