"""The tables that stand beside any part: what it must carry, and what is assumed of it."""

from collections.abc import Sequence
from dataclasses import replace

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates.assumptions import is_within
from graphstat.plates.drafts import Draft
from graphstat.sheet.figures import Plate
from graphstat.sheet.style import INK, OCHRE, SMALL, TINTS, Font
from graphstat.sheet.tables import Row, Table
from graphstat.structures.details.analysis.parts import Demand

PARTS = ("pin", "shoe", "connection", "splice", "hinge")
_PLAINER = {"at": "places", "rows": "pattern", "bed": "bed plate", "start": "distance from the pin"}
_OVER = Font(SMALL.size, INK, bold=True)


def demand_table(part: str, demands: Sequence[Demand]) -> Table:
    """What a part must carry, beside what it may."""
    has_limits = any(demand.limit for demand in demands)
    rows = []
    for demand in demands:
        cells = [f"{demand.words}, {demand.unit}", result(demand.value, size=demand.size)]
        if has_limits:
            cells.append(given(demand.limit / demand.size) if demand.limit else "")
        rows.append(Row(cells, _OVER, mark="!", tint=TINTS[OCHRE]) if demand.excess else Row(cells))
    heads = ["", "found", "limit"] if has_limits else ["", "found"]
    footnotes = ["! Over its limit."] if any(demand.excess for demand in demands) else []
    return Table(f"{part}-stresses", "What it carries", heads, rows, footnotes)


def assumed_tables(problem: Problem, parts: Sequence[str]) -> list[Table]:
    """One table with a line for each of these parts, or none if nothing in them is assumed."""
    notes = []
    for part in parts:
        table = f"details.{part}"
        keys = [key.removeprefix(table) for key in problem.sheet.assumed if is_within(key, table)]
        if keys:
            notes.append(f"{part.capitalize()}: {_in_words(keys)}.")
    return [Table("assumed", "Assumed", notes=notes, given=True)] if notes else []


def _in_words(keys: Sequence[str]) -> str:
    """Keys of one table go together: "the height; the rollers' spacing and bed"."""
    if "" in keys:
        return "all of it"
    by_owner: dict[str, list[str]] = {}
    for key in keys:
        words = [part.replace("_", " ") for part in key.split(".") if part and not part.isdigit()]
        if words[0] == "members" and len(words) > 2:
            words = [f"{words[1]} plates", words[2]]
        *owners, last = words
        by_owner.setdefault(" ".join(owners), []).append(_PLAINER.get(last, last))
    return "; ".join(f"the {_possessive(owner)}{listed(names)}" for owner, names in by_owner.items())


def _possessive(owner: str) -> str:
    if not owner:
        return ""
    return f"{owner}' " if owner.endswith("s") else f"{owner}'s "


def part_draft(problem: Problem, part: str, plate: Plate) -> Draft:
    """The plate that takes the checks of a part, and says what is assumed of it."""
    table = f"details.{part}"
    tables = [*plate.tables, *assumed_tables(problem, [part])]
    return Draft(replace(plate, tables=tables), [table], states=(table,))
