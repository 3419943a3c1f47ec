"""The names of a class: reading their list, and knowing one again when it is typed another way."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises import MOST_VARIANTS
from graphstat.exercises.tables import text_of
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_argument
from graphstat.reading.spreadsheets.cells import FaultyCell
from graphstat.reading.spreadsheets.totals import is_total

# Headings, as `heading_of` gives them. The first that is found is taken.
_WHOLE = ("student", "name", "student name", "full name", "students", "names", "participant", "nom", "nombre", "nome")
_GIVEN = ("first name", "firstname", "given name", "given names", "forename", "forenames", "first", "vorname", "prenom")
_FAMILY = ("last name", "lastname", "family name", "surname", "last", "nachname", "apellido", "apellidos", "cognome")
_NO_NAME = re.compile(r"(?:student |matriculation )?(?:id|id number|number)|e ?mail(?: address)?|user ?name|group")
_ASKING = re.compile(r"^(?:(?:what is|what s|please|enter|type|your) )+")
_ASIDE = re.compile(r"\((?!id|no|number)[^()]*\)", re.I)
_ADDRESS = re.compile(r"[<(]?[^\s@]{1,64}@[^\s@.]{1,64}\.[^\s@]{1,64}")
_NUMBER = re.compile(r"[A-Za-z]{0,3}\d[\d ./-]*[A-Za-z]?")
_ACCENTS = re.compile("[\u0300-\u036f]")
_HEADER_WITHIN = 20  # rows of the top
_MOST_TOLD = 10


@dataclass(frozen=True)
class NameColumns:
    """Where names stand: in one column, or given names in one and family names in the next."""

    columns: Sequence[int]

    def name_in(self, row: SpreadsheetRow) -> str:
        return text_of(" ".join(row.cell(column) for column in self.columns))


def read_students(path: Path, warnings: list[str]) -> list[str]:
    """The columns that are headed as names; or with no header, each line but for any number or address."""
    sheet = read_argument(path, warnings, fits=lambda sheet: _header(sheet) is not None)
    named = [(row, name[:80]) for row, name in _named_rows(sheet) if name]
    named = _without_a_count(named, sheet)
    if not 0 < len(named) <= MOST_VARIANTS:
        raise ProblemError(f"has {len(named):,} names; list from 1 to {MOST_VARIANTS}, one to a line", str(path))
    warnings += list(_doubts_of_namesakes(named, sheet))[:_MOST_TOLD]
    return [name for _, name in named]


def _header(sheet: Spreadsheet) -> tuple[int, NameColumns] | None:
    """Spaces and bars do not part a class list, since "Name Surname" heads one column."""
    if sheet.separator in (" ", "|"):
        return None
    for index, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
        if columns := name_columns(row, below=sheet.rows[index + 1 :]):
            return index, columns
    return None


def _named_rows(sheet: Spreadsheet) -> Iterator[tuple[SpreadsheetRow, str]]:
    header = _header(sheet)
    if header is None:
        yield from ((row, _whole_line(row, sheet)) for row in _without_other_header(sheet))
        return
    index, names = header
    for row in sheet.rows[index + 1 :]:
        if len(sheet.rows[index].cells) == 1:
            yield row, _whole_line(row, sheet)
        else:
            _refuse_faults(row, [row.cell(column) for column in names.columns], sheet)
            yield row, names.name_in(row)


def _without_other_header(sheet: Spreadsheet) -> list[SpreadsheetRow]:
    """A list of nothing but numbers, or addresses, may be headed so. With several columns, one must be of names."""
    for index, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
        if not any(_NO_NAME.fullmatch(heading_of(cell)) for cell in row.cells):
            continue
        if len(row.filled) == 1:
            return sheet.rows[index + 1 :]
        columns = ", ".join(f'"{cell[:30]}"' for cell in list(row.filled.values())[:_MOST_TOLD])
        raise sheet.refusal(row, f"none of the columns {columns} is known to hold names; head that one name")
    return sheet.rows


def _whole_line(row: SpreadsheetRow, sheet: Spreadsheet) -> str:
    """A name such as Müller, Zoë has been split at its comma. A number or an address serves only if it is alone."""
    cells = list(row.filled.values())
    words = [cell for cell in cells if not _NUMBER.fullmatch(cell)]
    _refuse_faults(row, words, sheet)
    names = [name for cell in words if (name := _ADDRESS.sub("", cell[:200]).strip())]
    return text_of(", ".join(names or cells[:1]))


def _refuse_faults(row: SpreadsheetRow, cells: Sequence[str], sheet: Spreadsheet) -> None:
    for cell in cells:
        if isinstance(cell, FaultyCell):
            raise sheet.refusal(row, f'name = "{cell}": {cell.fault}')


def _without_a_count(named: list[tuple[SpreadsheetRow, str]], sheet: Spreadsheet) -> list[tuple[SpreadsheetRow, str]]:
    """Sum and Suma are also names, so a last row is a total only if it has the count, or says Total."""
    if len(named) < 2:
        return named
    *students, (row, name) = named
    count = str(len(students))
    label = name.removesuffix(count).strip()
    has_the_count = label != name or count in row.cells
    if is_total(label) and (has_the_count or label.casefold().rstrip(":") == "total"):
        sheet.warnings.append(f"{sheet.where(row)} is a total, and is passed over.")
        return students
    return named


def _doubts_of_namesakes(named: list[tuple[SpreadsheetRow, str]], sheet: Spreadsheet) -> Iterator[str]:
    first_rows: dict[tuple[str, ...], SpreadsheetRow] = {}
    for row, name in named:
        first = first_rows.setdefault(_parts(name), row)
        if first is not row:
            yield (
                f"{sheet.where(row)}: {name} is also on {sheet.row_name(first)}. Each gets a variant, "
                "and must give its number with the answers."
            )


def heading_of(cell: str) -> str:
    """In plain small letters, so that "What is your name?" and "Name (in full)" are both "name"."""
    unbracketed = _ASIDE.sub("", cell[:200].replace("#", " number"))
    return _ASKING.sub("", " ".join(re.findall(r"[^\W_]+", _folded(unbracketed))))


def name_columns(header: SpreadsheetRow, *, below: Sequence[SpreadsheetRow]) -> NameColumns | None:
    """A form may have a column for names of its own, which it leaves empty."""
    heads = [heading_of(cell) for cell in header.cells]

    def headed(headings: Sequence[str]) -> list[int]:
        columns = [k for heading in headings for k, head in enumerate(heads) if head == heading]
        return sorted(columns, key=lambda column: not any(row.cell(column) for row in below))[:1]

    whole = headed(_WHOLE)
    given = headed(_GIVEN)
    family = headed(_FAMILY)
    # Beside a surname, "Name" is the given name; beside a given name, the surname.
    is_one_part = bool(whole) and heads[whole[0]] in ("name", "nom", "nombre", "nome") and len(given + family) == 1
    if is_one_part:
        return NameColumns(given + whole + family)
    columns = whole or given + family
    if [heads[column] for column in columns] in (["first"], ["last"]):  # then it is someone's name
        return None
    return NameColumns(columns) if columns else None


def is_same_name(one: str, other: str) -> bool:
    """Whatever their capitals and accents, and whichever part comes first."""
    return _parts(one) == _parts(other)


def _parts(name: str) -> tuple[str, ...]:
    return tuple(sorted(_folded(name).replace(",", " ").split()))


def _folded(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()
