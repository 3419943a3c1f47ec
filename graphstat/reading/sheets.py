"""The [sheet] table."""

import math
import re
from collections.abc import Sequence

from graphstat.errors import suggestion
from graphstat.model.beam import Beam
from graphstat.model.loads import Case
from graphstat.model.problem import NamedScale, SheetWishes
from graphstat.model.rib import Rib
from graphstat.model.units import IMPERIAL, LENGTHS, Converter, Kind
from graphstat.papers import PAPERS, paper_name
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import ProblemFile, SheetTable


def read_wishes(file: ProblemFile, converter: Converter, structure: object, cases: Sequence[Case]) -> SheetWishes:
    table = file.sheet
    _check_names(table, structure, cases)
    paper = table.paper and paper_name(table.paper)
    if table.paper and not paper:
        raise Refusal(("sheet", "paper"), f"this paper is not known; {suggestion(table.paper, PAPERS)}")
    return SheetWishes(
        paper,
        _scale(table.scale, Kind(1), converter, "scale", '"1:200" or "1 in = 10 ft"'),
        _scale(table.force_scale, Kind(0, 1), converter, "force_scale", '"1 cm = 50 kN" or "1 in = 200 kip"'),
        table.half,
        tuple(table.together),
        None if table.influence is None else tuple(table.influence),
        tuple(table.stations),
        table.deflections or (isinstance(structure, Beam) and "deflections" not in table.model_fields_set),
        table.institution,
        table.subject,
        table.place,
        table.drawing,
        table.credit,
        tuple(table.notes),
        file.stresses is not None,
        tuple(file.stresses.notes if file.stresses else ()),
    )


def stress_unit(table: SheetTable, converter: Converter) -> tuple[str, float]:
    name = table.stress_unit or ("psi" if converter.length in IMPERIAL else "MPa")
    try:
        return name.replace("2", "²"), converter.read(f"1 {name}", Kind(-2, 1))
    except ValueError:
        raise Refusal(("sheet", "stress_unit"), 'give a unit of stress, such as "MPa" or "psi"') from None


def _check_names(table: SheetTable, structure: object, cases: Sequence[Case]) -> None:
    given = {"half", "together", "influence", "stations", "deflections"} & table.model_fields_set
    if not isinstance(structure, Rib):
        for key in sorted(given & {"half", "together"}):
            raise Refusal(("sheet", key), "this is for an arch or a frame; leave it out")
    if isinstance(structure, Beam):
        lines, stiffness = list(structure.effects), "EI in [beam]"
    elif isinstance(structure, Rib):
        lines = ["thrust", *(f"reactions.{end}.{part}" for end in "AB" for part in ("fx", "fy", "m"))]
        lines += [f"{station}.{part}" for station in structure.stations for part in "MNV"]
        stiffness = f"E and a section in [{structure.kind}]"
    else:
        for key in sorted(given):
            raise Refusal(("sheet", key), "this is for an arch, a frame or a beam; leave it out")
        return
    for key, known in (
        ("together", [case.name for case in cases]),
        ("influence", lines),
        ("stations", list(structure.stations)),
    ):
        for k, name in enumerate(getattr(table, key) or ()):
            if name not in known:
                raise Refusal(
                    ("sheet", key, k),
                    f"there is nothing of this name; {suggestion(name, known) if known else 'add it'}",
                )
    if table.deflections and not structure.elastic:
        raise Refusal(("sheet", "deflections"), f"these depend on the stiffness; give {stiffness}")


def _scale(text: str | None, kind: Kind, converter: Converter, key: str, like: str) -> NamedScale | None:
    if text is None:
        return None
    try:
        on_paper, sign, stands_for = re.split(r"\s*([:=])\s*", text)
        if sign == ":" and kind == Kind(1):
            unit = "in" if converter.length in IMPERIAL else "cm"
            ratio = converter.read(stands_for, Kind()) / converter.read(on_paper, Kind())
            amount = ratio * LENGTHS[unit] / LENGTHS[converter.length]
        else:
            unit = "in" if re.search('in|["″”]', on_paper) else "cm"
            if sign == ":" or on_paper[-1].isdigit():
                raise ValueError(text)
            amount = converter.read(stands_for, kind) / Converter(unit).read(on_paper, Kind(1))
        if not (math.isfinite(amount) and 1e-30 < amount < 1e30):
            raise ValueError(text)
    except (ValueError, IndexError, ZeroDivisionError):
        raise Refusal(("sheet", key), f"write the scale like {like}") from None
    return NamedScale(amount, unit)
