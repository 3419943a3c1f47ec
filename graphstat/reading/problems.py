"""A whole problem, from a file or from the same keys given in Python."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any
from unicodedata import normalize

from graphstat import catalogue
from graphstat.errors import ProblemError
from graphstat.model.problem import FORMAT, Printed, Problem, Units
from graphstat.model.rib import Rib
from graphstat.model.units import Converter, Kind
from graphstat.reading.cross_sections import read_cross_section, station_sections
from graphstat.reading.force_systems import read_forces
from graphstat.reading.loads import kind_of
from graphstat.reading.messages import Mistakes, Refusal, validated
from graphstat.reading.parts import Parts
from graphstat.reading.quantities import plain, read_amount
from graphstat.reading.ribs import read_rib
from graphstat.reading.schema import LISTS_OF_POINTS, Heading, PrintedTable, ProblemFile
from graphstat.reading.sheets import read_wishes, stress_unit
from graphstat.reading.spelling import respelt
from graphstat.reading.text import parse, read_text
from graphstat.reading.traffic import read_combinations, read_moving

STRUCTURES = ("arch", "frame", "forces", "cable", "beam", "truss", "masonry", "section", "wall")
_EXTRAS = {
    "stations": ("arch", "frame", "cable", "beam"),
    "moving": ("arch", "frame", "beam", "masonry"),
    "combination": ("arch", "frame"),
    "stresses": ("arch", "frame"),
    "elevation": ("arch", "frame"),
}


def read_file(source: str | Path) -> Problem:
    warnings: list[str] = []
    try:
        problem = read_keys(parse(read_text(source, warnings)), Path(source).stem, str(source))
        return replace(problem, warnings=(*warnings, *problem.warnings))
    except ProblemError as error:
        # A wrong guess at the encoding may be the cause.
        raise ProblemError("\n  ".join([error.message, *warnings]), str(source)) from None


def read_keys(data: Mapping[str, Any], name: str, source: str = "") -> Problem:
    """The files that the keys name are sought beside `source`."""
    warnings: list[str] = []
    try:
        data = respelt(data, [_schema(data)])
        files = _include(data, Path(source).parent, warnings)
        heading = validated(Heading, {key: data[key] for key in Heading.model_fields if key in data})
        if heading.format > FORMAT:
            raise Refusal(("format",), f"this graphstat reads formats up to {FORMAT}; install a newer one")
        units = heading.units
        converter = Converter(units.length, units.force, units.temperature)
        file = validated(_schema(data), data, converter)
        mistakes = Mistakes()
        _check_loads(file, mistakes)
        with mistakes:
            parts = _parts(file, converter, partial(_read_arch, Path(source).parent, files), warnings)
        mistakes.refuse()
        structure, cases = parts.structure, parts.cases
        rib = structure if isinstance(structure, Rib) else None
        return Problem(
            name,
            source,
            file.title or plain(name) or "problem",
            Units(units.length, units.force, stress_unit(file.sheet, converter)),
            structure,
            tuple(cases),
            tuple(each for index, table in enumerate(file.printed) for each in _printed(table, index)),
            read_wishes(file, converter, structure, cases),
            (*warnings, *converter.doubts[:3]),
            tuple(parts.moving),
            tuple(read_combinations(file)),
            station_sections(file, rib) if rib else {},
            parts.bridge,
            tuple(files),
            data,
        )
    except Refusal as refusal:
        raise ProblemError(refusal.explain(data), source) from None


def _include(data: dict[str, Any], folder: Path, warnings: list[str]) -> list[Path]:
    loads = data.get("load") if isinstance(data.get("load"), list) else []
    tables = [table for table in data.values() if isinstance(table, dict)]
    if any(isinstance(load, dict) and "file" in load for load in loads or ()) or any(
        isinstance(table.get(key), str) for table in tables for key in LISTS_OF_POINTS
    ):
        from graphstat.reading.included import include

        return include(data, folder, warnings)
    return []


def _check_loads(file: ProblemFile, mistakes: Mistakes) -> None:
    """What can be seen to be wrong without the structure."""
    known: dict[str, str] = {}
    for k, load in enumerate(file.load):
        with mistakes:
            kind_of(load, k)
            for name in load.case:
                # Dead and dead would otherwise be two cases, each with a part of the load.
                if (first := known.setdefault(normalize("NFKC", name).casefold().rstrip("."), name)) != name:
                    mend = f'the cases "{first}" and "{name}" differ only in capitals or the like; spell them alike'
                    raise Refusal(("load", k, "case"), mend)


def _schema(data: Mapping[str, Any]) -> type[ProblemFile]:
    """The loads of a truss may name its joints."""
    if "truss" not in (str(key).casefold() for key in data):
        return ProblemFile
    from graphstat.reading.trusses import TrussFile

    return TrussFile


def _parts(file: ProblemFile, converter: Converter, read_arch: Callable[[str], Problem], warnings: list[str]) -> Parts:
    """Each reader is imported only for a file that needs it."""
    _check_tables(file)
    if (table := file.arch or file.frame) is not None:
        rib, cases, bridge = read_rib(file, table, converter, warnings)
        return Parts(rib, cases, list(read_moving(file, rib)), bridge)
    if file.section is not None:
        return Parts(read_cross_section(file, file.section))
    if file.wall is not None:
        from graphstat.reading.walls import read_wall

        return Parts(*read_wall(file, file.wall, converter, read_arch))
    if file.cable is not None:
        from graphstat.reading.cables import read_cable

        return read_cable(file, file.cable, converter, warnings)
    if file.beam is not None:
        from graphstat.reading.beams import read_beam

        return read_beam(file, file.beam, converter, warnings)
    if file.truss is not None:
        from graphstat.reading.trusses import read_truss

        return read_truss(file, file.truss, converter, warnings)
    if file.masonry is not None:
        from graphstat.reading.masonry import read_masonry

        return read_masonry(file, file.masonry, converter, warnings)
    assert file.forces is not None
    return Parts(*read_forces(file, file.forces))


def _check_tables(file: ProblemFile) -> None:
    given = [key for key in STRUCTURES if getattr(file, key) is not None]
    if not given:
        raise ProblemError(f"has no structure; add one of {', '.join(f'[{key}]' for key in STRUCTURES)}")
    if len(given) > 1:
        raise ProblemError(f"has both [{given[0]}] and [{given[1]}]; keep one structure in a file")
    for key, takers in _EXTRAS.items():
        if getattr(file, key) and given[0] not in takers:
            raise Refusal((key,), f"this is for {', '.join(f'[{each}]' for each in takers)} only; leave it out")


def _read_arch(folder: Path, files: list[Path], name: str) -> Problem:
    """A file beside the wall's own, or a built-in. Only an arch is read on, so no chain of files can loop."""
    path = folder / name
    data = parse(read_text(name if name in catalogue.names() and not path.is_file() else path, []))
    tables = {key.casefold() for key in data}
    if "wall" in tables or not {"arch", "frame"} & tables:
        raise ProblemError("this problem has no arch or frame; name one that has")
    arch = read_keys(data, path.stem, str(path))
    files += [path, *arch.files] * path.is_file()
    return arch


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
        key, name = f"printed[{index + 1}]", table.quantity + suffix
        yield Printed(key, name, amount, table.tolerance, table.scale, table.source, table.erratum)
