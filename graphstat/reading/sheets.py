"""The [sheet] table."""

import math
import re

from graphstat.errors import suggestion
from graphstat.model.problem import NamedScale, SheetWishes
from graphstat.model.units import IMPERIAL, LENGTHS, Converter, Kind
from graphstat.papers import PAPERS, paper_name
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Parts, SheetOffers
from graphstat.reading.schema import SheetTable


def read_wishes(table: SheetTable, converter: Converter, offers: SheetOffers) -> SheetWishes:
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
        table.deflections or (offers.deflections_unasked and "deflections" not in table.model_fields_set),
        table.institution,
        table.subject,
        table.place,
        table.drawing,
        table.credit,
        tuple(table.notes),
    )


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
