"""What a structure tells `reading` of itself: its keys, and the function that makes sense of them."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from graphstat.model.loads import Case
from graphstat.model.problem import Problem, table_of
from graphstat.model.traffic import Moving
from graphstat.model.units import Converter
from graphstat.reading.file_keys import FileKey
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.schema import ProblemFile
from graphstat.reading.sizes import UsualSize

File = TypeVar("File", bound=ProblemFile)


@dataclass(frozen=True)
class Context:
    """What a reader is given beside the file. It may add to the `warnings`.

    `read_other(name, tables)` reads another problem, and gives None if that has none of those tables.
    """

    converter: Converter
    warnings: list[str]
    read_other: Callable[[str, Collection[str]], Problem | None]


@dataclass(frozen=True)
class SheetOffers:
    """What [sheet] may ask for by name. `stiffness_lacking` tells what to give before deflections can be drawn."""

    influence_lines: Sequence[str] = ()
    stations: Sequence[str] = ()
    stiffness_lacking: str = ""
    deflections_unasked: bool = False


@dataclass(frozen=True)
class Parts:
    """What a reader gives back."""

    structure: object
    cases: Sequence[Case] = ()
    moving: Sequence[Moving] = ()
    offers: SheetOffers = SheetOffers()


@dataclass(frozen=True)
class Reader(Generic[File]):
    """How one kind of structure is read.

    tables: each table that may describe it, with what a sentence calls it: {"lever": "a lever"}.
    file: the keys of its problem file.
    read: makes the structure and its loads, or raises `Refusal` with the key and the mend.
    takes: which of the `OPTIONAL` keys and `OPTIONAL_LOADS` it uses; and "combination.pattern" if it has spans.
    forms: by a key, how to write a value that is often typed in another form; * is any name or place in a list.
    places_by_name: whether the place of a load may be a name, which a spreadsheet must then keep as text.
    files: the keys that may name a spreadsheet or a drawing, in the order in which they are to be read.
    usual_size: outside it, a warning asks whether the lengths are in another unit.
    """

    tables: Mapping[str, str]
    file: type[File]
    read: Callable[[File, Context], Parts]
    takes: Collection[str] = ()
    forms: Mapping[str, str] = field(default_factory=dict)
    places_by_name: bool = False
    files: Sequence[FileKey] = ()
    usual_size: UsualSize | None = None


OPTIONAL_TABLES = ("stations", "moving", "combination")
OPTIONAL_WISHES = ("half", "together", "deflections", "influence", "stations")
OPTIONAL = (*OPTIONAL_TABLES, *(f"sheet.{key}" for key in OPTIONAL_WISHES))


@dataclass(frozen=True)
class Readers:
    """The reader `of` each of the `forms`. Each is imported when it is asked for, so ask for all only on a mistake.

    A form is named for its table. Where one table has several, its function in `choosers` tells which a file has.
    `read_calculation(keys, converter, folder, warnings)` reads the [[calculation]] tables of any file.
    """

    forms: Collection[str]
    of: Callable[[str], Reader[Any]]
    choosers: Mapping[str, Callable[[Mapping[str, Any]], str]] = field(default_factory=dict)
    read_calculation: Callable[[dict[str, Any], Converter, ProblemFolder, list[str]], object] | None = None

    @property
    def tables(self) -> list[str]:
        return list(dict.fromkeys(map(table_of, self.forms)))

    def form_of(self, table: str, data: Mapping[str, Any]) -> str:
        return self.choosers[table](data) if table in self.choosers else table

    def __iter__(self) -> Iterator[tuple[str, Reader[Any]]]:
        """Each reader with its table."""
        return ((table_of(form), self.of(form)) for form in self.forms)
