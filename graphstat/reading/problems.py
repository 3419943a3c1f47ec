"""A whole problem, from a file or from the same keys given in Python."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from graphstat.errors import ProblemError
from graphstat.model.force_system import ForceSystem
from graphstat.model.loads import Case
from graphstat.model.problem import FORMAT, Printed, Problem, Units
from graphstat.model.rib import Rib
from graphstat.model.units import Converter, Kind
from graphstat.reading.force_systems import read_forces
from graphstat.reading.messages import Refusal, validated
from graphstat.reading.quantities import read_amount
from graphstat.reading.ribs import read_rib
from graphstat.reading.schema import Heading, PrintedTable, ProblemFile
from graphstat.reading.sheets import read_wishes
from graphstat.reading.text import parse, read_text
from graphstat.reading.traffic import read_combinations, read_moving

_STRUCTURES = ("arch", "frame", "forces")


def read_file(source: str | Path) -> Problem:
    warnings: list[str] = []
    try:
        problem = read_keys(parse(read_text(source, warnings)), Path(source).stem, str(source))
        return replace(problem, warnings=(*warnings, *problem.warnings))
    except ProblemError as error:
        raise ProblemError(error.message, str(source)) from None


def read_keys(data: Mapping[str, Any], name: str, source: str = "") -> Problem:
    try:
        heading = validated(Heading, {key: data[key] for key in Heading.model_fields if key in data})
        if heading.format > FORMAT:
            raise Refusal(("format",), f"this graphstat reads formats up to {FORMAT}; install a newer one")
        units = heading.units
        converter = Converter(units.length, units.force, units.temperature)
        file = validated(ProblemFile, data, converter)
        warnings: list[str] = []
        structure, cases = _structure(file, warnings)
        return Problem(
            name,
            source,
            file.title or name,
            Units(units.length, units.force),
            structure,
            tuple(cases),
            tuple(each for index, table in enumerate(file.printed) for each in _printed(table, index)),
            read_wishes(file.sheet, converter, structure, cases),
            tuple(warnings),
            tuple(read_moving(file, structure) if isinstance(structure, Rib) else ()),
            tuple(read_combinations(file)),
        )
    except Refusal as refusal:
        raise ProblemError(refusal.explain(data), source) from None


def _structure(file: ProblemFile, warnings: list[str]) -> tuple[Rib | ForceSystem, list[Case]]:
    given = [f"[{key}]" for key in _STRUCTURES if getattr(file, key) is not None]
    if len(given) > 1:
        raise ProblemError(f"has both {given[0]} and {given[1]}; keep one structure in a file")
    if (table := file.arch or file.frame) is not None:
        return read_rib(file, table, warnings)
    if file.forces is not None:
        return read_forces(file, file.forces)
    raise ProblemError(f"has no structure; add one of {', '.join(f'[{key}]' for key in _STRUCTURES)}")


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
