"""The [sheet] table."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from graphstat.errors import suggestion
from graphstat.model.problem import NamedScale, SheetWishes
from graphstat.model.units import IMPERIAL, LENGTHS, Converter, Kind
from graphstat.papers import PAPERS, paper_name
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Parts, SheetOffers
from graphstat.reading.schema import SheetTable

_LENGTH = Kind(length=1)
_FORCE = Kind(force=1)
_EXAMPLES = {_LENGTH: '"1:200" or "1 in = 10 ft"', _FORCE: '"1 cm = 50 kN" or "1 in = 200 kip"'}


def read_wishes(table: SheetTable, converter: Converter, offers: SheetOffers) -> SheetWishes:
    deflections = table.deflections if "deflections" in table.model_fields_set else offers.deflections_unasked
    return SheetWishes(
        paper=table.paper and known_paper(table.paper),
        scale=None if table.scale is None else _scale(table.scale, _LENGTH, converter, "scale"),
        force_scale=None if table.force_scale is None else _scale(table.force_scale, _FORCE, converter, "force_scale"),
        scales={name: _scale(text, _LENGTH, converter, "scales", name) for name, text in table.scales.items()},
        half=table.half,
        together=tuple(table.together),
        influence=None if table.influence is None else tuple(table.influence),
        stations=tuple(table.stations),
        deflections=deflections,
        omit=tuple(table.omit),
        decimal=table.decimal,
        moments=table.moments,
        institution=table.institution,
        subject=table.subject,
        place=table.place,
        drawing=table.drawing,
        credit=table.credit,
        notes=tuple(table.notes),
        assumed=tuple(map(_dotted, table.assumed)),
    )


def known_paper(typed: str) -> str:
    if paper := paper_name(typed):
        return paper
    raise Refusal(("sheet", "paper"), f"this paper is not known; {suggestion(typed, PAPERS)}")


def _dotted(key: str) -> str:
    """Messages name a key as load[2].force, which is load.2.force."""
    return re.sub(r"\[(\d+)\]", r".\1", key)


def check_assumed(table: SheetTable, data: Mapping[str, Any]) -> None:
    """Refuse to mark a key that the file does not give."""
    for k, key in enumerate(table.assumed):
        value: Any = data
        for part in _dotted(key).split("."):
            if isinstance(value, list):
                value = {str(count): each for count, each in enumerate(value, start=1)}
            known = value if isinstance(value, Mapping) else {}
            if part not in known:
                mend = suggestion(part, known) if known else "end the name before it"
                raise Refusal(("sheet", "assumed", k), f"the file gives no {part} there; {mend}")
            value = known[part]


def stress_unit(table: SheetTable, converter: Converter) -> tuple[str, float]:
    name = table.stress_unit or ("psi" if converter.length in IMPERIAL else "MPa")
    try:
        return name.replace("2", "²"), converter.read(f"1 {name}", Kind(-2, 1))
    except ValueError:
        raise Refusal(("sheet", "stress_unit"), 'give a unit of stress, such as "MPa" or "psi"') from None


def check_names(table: SheetTable, parts: Parts) -> None:
    """Refuse a wish for something that the problem does not have."""
    offers = parts.offers
    known_by_key = {
        "together": [case.name for case in parts.cases],
        "influence": offers.influence_lines,
        "stations": offers.stations,
    }
    for key, known in known_by_key.items():
        for k, name in enumerate(getattr(table, key) or ()):
            if name not in known:
                mend = suggestion(name, known) if known else "add it"
                raise Refusal(("sheet", key, k), f"there is nothing of this name; {mend}")
    if table.deflections and offers.stiffness_lacking:
        raise Refusal(("sheet", "deflections"), f"these depend on the stiffness; give {offers.stiffness_lacking}")


def _scale(text: str, kind: Kind, converter: Converter, *key: str) -> NamedScale:
    with suppress(ValueError, IndexError, ZeroDivisionError):
        scale = _parsed_scale(text, kind, converter)
        if 1e-30 < scale.amount < 1e30:
            return scale
    raise Refusal(("sheet", *key), f"write the scale like {_EXAMPLES[kind]}")


def _parsed_scale(text: str, kind: Kind, converter: Converter) -> NamedScale:
    """A ratio, for lengths only, or an equation with a unit on the paper's side."""
    on_paper, sign, stands_for = re.split(r"\s*([:=])\s*", text)
    if sign == ":" and kind == Kind(length=1):
        unit = "in" if converter.length in IMPERIAL else "cm"
        ratio = converter.read(stands_for, Kind()) / converter.read(on_paper, Kind())
        return NamedScale(ratio * LENGTHS[unit] / LENGTHS[converter.length], unit)
    if sign == ":" or on_paper[-1].isdigit():
        raise ValueError(text)
    unit = "in" if re.search('in|["″”]', on_paper) else "cm"
    amount = converter.read(stands_for, kind) / Converter(unit).read(on_paper, Kind(length=1))
    return NamedScale(amount, unit)
