"""A whole problem, from a file or from the same keys given in Python."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from unicodedata import normalize

from graphstat.errors import ProblemError
from graphstat.model.problem import CALCULATION, Printed, Problem, Units
from graphstat.model.units import Converter, Kind
from graphstat.reading import choosing
from graphstat.reading.file_keys import mentions
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.loads import kind_of
from graphstat.reading.messages import Mistakes, Refusal, validated
from graphstat.reading.optional_loads import LOADS_ON_MEMBERS, refuse_unused_keys
from graphstat.reading.quantities import plain, read_amount
from graphstat.reading.readers import Context, Reader, Readers
from graphstat.reading.schema import Heading, PrintedTable, ProblemFile, check_format
from graphstat.reading.sheets import check_assumed, check_names, read_wishes, stress_unit
from graphstat.reading.spelling import respelt
from graphstat.reading.text import parse, read_text
from graphstat.reading.traffic import read_combinations

_MOST_DOUBTS = 3


def read_file(source: str | Path, readers: Readers) -> Problem:
    warnings: list[str] = []
    try:
        data = parse(read_text(source, warnings))
        problem = read_keys(data, Path(source).stem, str(source), readers)
        return replace(problem, warnings=(*warnings, *problem.warnings))
    except ProblemError as error:
        # A wrong guess at the encoding may be the cause.
        raise ProblemError("\n  ".join([error.message, *warnings]), str(source)) from None


def read_keys(data: Mapping[str, Any], name: str, source: str, readers: Readers) -> Problem:
    """The files that the keys name are sought beside `source`."""
    folder = ProblemFolder(source)
    try:
        if choosing.is_a_set(data, readers):
            from graphstat.reading.drawing_sets import read_set

            return read_set(data, name, folder, partial(_read_member, readers))
        return _read_keys(data, name, folder, readers)
    except ProblemError as error:
        # The message may quote a file, so say where that lies.
        raise ProblemError("\n  ".join([error.message, *folder.notices]), error.source) from None


def _read_member(readers: Readers, data: Mapping[str, Any], name: str, source: str) -> Problem | None:
    """One of the problems of a set, or None if it is a set too."""
    return None if choosing.is_a_set(data, readers) else read_keys(data, name, source, readers)


def _read_keys(data: Mapping[str, Any], name: str, folder: ProblemFolder, readers: Readers) -> Problem:
    tables = choosing.tables_in(data, readers)
    warnings: list[str] = []
    try:
        form = readers.form_of(tables[0], data) if tables else ""
        reader = readers.of(form) if form else None
        file_type = choosing.file_type(data, reader, readers)
        data = respelt(data, [file_type])
        converter = _converter(data)
        calculation = None
        if data.get(CALCULATION) is not None and readers.read_calculation:
            calculation = readers.read_calculation(data, converter, folder, warnings)
        _include(data, folder, reader, converter, warnings)
        file = validated(file_type, data, converter, forms=reader.forms if reader else {}, first=tables)

        if reader:
            refuse_unused_keys(file.load, reader.takes)
        mistakes = Mistakes()
        _check_loads(file, mistakes)
        choosing.check_one_table(tables, readers)
        assert reader is not None
        with mistakes:
            choosing.refuse_unused_tables(file, reader, readers)
            read_other = partial(_read_other, folder, warnings, readers)
            parts = reader.read(file, Context(converter, warnings, read_other))
        mistakes.refuse()

        choosing.refuse_unused_wishes(file, reader, readers)
        check_names(file.sheet, parts)
        check_assumed(file.sheet, data)
        if reader.usual_size:
            warnings += reader.usual_size.warnings(parts.structure, converter.length)
        return Problem(
            name=name,
            source=folder.source,
            title=file.title or plain(name) or "problem",
            units=Units(converter.length, converter.force, stress_unit(file.sheet, converter)),
            form=form,
            structure=parts.structure,
            cases=tuple(parts.cases),
            printed=tuple(each for index, given in enumerate(file.printed) for each in _printed(given, index)),
            sheet=read_wishes(file.sheet, converter, parts.offers),
            warnings=(*folder.notices, *warnings, *converter.doubts[:_MOST_DOUBTS]),
            moving=tuple(parts.moving),
            combinations=tuple(read_combinations(file, [case.name for case in parts.cases])),
            calculation=calculation,
            files=tuple(folder.files),
            case_notes={name: tuple(case.notes) for name, case in file.cases.items() if case.notes},
            keys=data,
        )
    except Refusal as refusal:
        raise ProblemError(refusal.explain(data), folder.source) from None


def _converter(data: Mapping[str, Any]) -> Converter:
    """The format and the units are read first, since every amount depends on them."""
    heading = validated(Heading, {key: data[key] for key in Heading.model_fields if key in data})
    check_format(heading)
    return Converter(heading.units.length, heading.units.force, heading.units.temperature)


def _include(
    data: dict[str, Any], folder: ProblemFolder, reader: Reader[Any] | None, converter: Converter, warnings: list[str]
) -> None:
    """Put what any spreadsheets and drawings hold in place of their names."""
    file_keys = reader.files if reader else ()
    if not _has_a_file_of_loads(data) and not any(mentions(data, file_keys)):
        return
    from graphstat.reading.included import include

    places_by_name = reader is not None and reader.places_by_name
    on_members = reader is not None and LOADS_ON_MEMBERS in reader.takes
    include(
        data, folder, converter, warnings, file_keys=file_keys, places_by_name=places_by_name, on_members=on_members
    )


def _has_a_file_of_loads(data: Mapping[str, Any]) -> bool:
    loads = data.get("load")
    return isinstance(loads, list) and any(isinstance(load, dict) and load.keys() & {"file", "sheet"} for load in loads)


def _check_loads(file: ProblemFile, mistakes: Mistakes) -> None:
    """What can be seen to be wrong without the structure."""
    known: dict[str, str] = {}
    for k, load in enumerate(file.load):
        with mistakes:
            kind_of(load, k)
            for name in load.case:
                # Dead and dead would otherwise be two cases, each with a part of the load.
                folded = normalize("NFKC", name).casefold().rstrip(".")
                first = known.setdefault(folded, name)
                if first != name:
                    mend = f'the cases "{first}" and "{name}" differ only in capitals or the like; spell them alike'
                    raise Refusal(("load", k, "case"), mend)


def _read_other(
    folder: ProblemFolder, warnings: list[str], readers: Readers, name: str, wanted: Collection[str]
) -> Problem | None:
    """A file beside this one, or a built-in. A structure asks only for kinds below its own, so no chain can loop."""
    source = folder.find_problem(name)
    built_in = isinstance(source, str)
    path = source if isinstance(source, Path) else folder.path(source)
    data = parse(read_text(source, []))
    tables = choosing.tables_in(data, readers)
    if not tables or any(table not in wanted for table in tables):
        return None
    other = read_keys(data, path.stem, str(path), readers)
    if other.form not in wanted:
        called = readers.of(other.form).tables[other.table]
        mend = "give one by points, with one word for its supports"
        raise ProblemError(f"{path.name} is {called}, which cannot serve another problem; {mend}")
    if not built_in:
        folder.files += other.files
        warnings += [f"{path.name}: {warning}" for warning in other.warnings]
    return other


def _printed(table: PrintedTable, index: int) -> Iterator[Printed]:
    """A list is a column, numbered from 1, and a table goes by its keys. Text waits until its kind is known."""
    values = {"": table.value}
    if isinstance(table.value, list | tuple):
        values = {f".{k}": value for k, value in enumerate(table.value, start=1)}
    elif isinstance(table.value, dict):
        values = {f".{name}": value for name, value in table.value.items()}
    if not values:
        raise Refusal(("printed", index, "value"), "give the printed figure")
    for suffix, value in values.items():
        try:
            amount = value if isinstance(value, str) else read_amount(value, Kind(), Converter())
        except ValueError as error:
            raise Refusal(("printed", index, "value"), str(error)) from None
        yield Printed(
            key=f"printed[{index + 1}]",
            quantity=table.quantity + suffix,
            value=amount,
            tolerance=table.tolerance,
            scale=table.scale,
            source=table.source,
            erratum=table.erratum,
        )
