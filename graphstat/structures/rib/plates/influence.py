"""The sheet of influence lines, under the reaction locus."""

import math
from dataclasses import replace
from typing import Any

from graphstat.claims import computed, given, result
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOCUS, PRESSURE
from graphstat.plates.traffic import KEY
from graphstat.sheet.figures import Plate
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.plates.influence_line import RibInfluenceLine
from graphstat.structures.rib.plates.reaction_locus import ReactionLocusFigure
from graphstat.structures.rib.plates.setting import RibSetting

_KEY = [*KEY, ("reaction locus", LOCUS), ("reaction lines", PRESSURE.string)]
_FAIRHURST_NOTE = (
    "Computed for m = {m} and n = {n}, at tenths of the half span. H is in P l / 10 r, and each M in P l / 100."
)


def plate(setting: RibSetting) -> Draft:
    ring = setting.ring
    ruler = setting.span_ruler((190, 60))
    lines = [RibInfluenceLine(setting, ring, name) for name in dict.fromkeys(setting.drawing.lines)]
    figures = [ReactionLocusFigure(ring, setting.drawing.influence).figure(ruler)]
    figures += [line.figure(ruler, height=22) for line in lines]
    rows = [[[replace(figure, beside=True)]] for figure in figures]

    tables = [_ordinate_table(ring.rib, lines)]
    if coefficients := setting.solution.results.get("fairhurst"):
        tables.append(_fairhurst_table(coefficients))
    if errata := _errata(lines):
        tables.append(Table("errata", "Errata", notes=errata))
    topics = ["influence", "influence.thrust", "fairhurst"]
    shows = tuple(f"influence.{line.name}.at." for line in lines)
    return Draft(Plate("Influence lines", rows, tables, _KEY), topics, shows)


def _errata(lines: list[RibInfluenceLine]) -> list[str]:
    """The notes on misprinted ordinates. The table of checks already holds those at the crown."""
    at_crown = set()
    notes = []
    for line in lines:
        for station, check in line.printed.items():
            if check.status == "erratum":
                notes.append(check.note)
                if station == "crown":
                    at_crown.add(check.note)
    return [f"* {note}" for note in dict.fromkeys(notes) if note not in at_crown]


def _ordinate_table(rib: Rib, lines: list[RibInfluenceLine]) -> Table:
    rows = []
    for station, position in rib.stations.items():
        ordinates = [line.at(position) for line in lines]
        if None not in ordinates:
            x, _ = rib.axis.point(position)
            cells = [
                result(ordinate or 0.0, figures=3, zeros=True, beside=line.greatest)
                for line, ordinate in zip(lines, ordinates, strict=True)
            ]
            rows.append(Row([station, given(rib.origin.x + x, extent=rib.axis.size), *cells]))
    heads = [line.effect.label.removeprefix("reaction ").replace(" at ", "\n") for line in lines]
    return Table("ordinates", "Ordinates for a unit load", ["load at", "x", *heads], rows)


def _fairhurst_table(coefficients: dict[str, Any]) -> Table:
    sections = ("crown", "quarter", "springing")
    rows = []
    for place in coefficients["H"]:
        cells = [_three_decimals(coefficients[name][place]) for name in ("H", *sections)]
        rows.append(Row([place, *cells]))
    heads = ["load at", "H", *(f"M\n{section}" for section in sections)]
    note = _FAIRHURST_NOTE.format(m=given(coefficients["m"]), n=given(coefficients["n"]))
    return Table("fairhurst", "Fairhurst's coefficients", heads, rows, [note])


def _three_decimals(value: float) -> str:
    """As Fairhurst's tables have them."""
    rounded = round(value, 3)
    before_the_point = math.floor(math.log10(abs(rounded))) + 1 if rounded else 0
    return computed(rounded, figures=before_the_point + 3, zeros=True)
