"""Exercises on a cross-section."""

from collections.abc import Collection, Mapping
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.exercises.data import AREA
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import (
    LOAD_SHARES,
    TENSION_IS_POSITIVE,
    USUAL_SIGNS,
    Asked,
    DataWords,
    ExerciseRules,
    Posed,
    Shares,
)
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.style import SMALL
from graphstat.structures.section.analysis.forces import SolvedRibs
from graphstat.structures.section.model import LoadedSection
from graphstat.structures.section.plates.given import bar_places, dimension_section, draw_given_section

_TASK = "Cut the section into horizontal strips, and construct the funicular of their areas beside it."
_MOST_NAMED = 8  # bars; with more, a name that finds no place is left to the table of data


class SectionExercise(ExerciseRules[LoadedSection]):
    data_words = DataWords(kinds={"area": AREA, "cover": LENGTH, "N": FORCE, "M": MOMENT}, unstated=["allowable"])
    signs = USUAL_SIGNS | {
        "concrete": TENSION_IS_POSITIVE,
        "steel.*": TENSION_IS_POSITIVE,
        "centroid": "Depths are from the top.",
        "neutral_axis": "Depths are from the top.",
    }

    def pose(self, asked: Asked) -> Posed:
        section = self.structure.section
        box = Box(*section.bounds)

        def draw(pen: Pen) -> None:
            draw_given_section(pen, section)
            dimension_section(pen, section, self.units.length)
            crowded = len(section.bars) > _MOST_NAMED
            for count, bar in enumerate(section.bars, start=1):
                places = bar_places(pen, section, bar)
                name = f"bar {count}" if len(places) == 1 else f"bar {count}: the whole layer"
                pen.label(name, (max(places), bar.y), RIGHT, SMALL, gap=2.0, optional=crowded)

        with_room_beside = box._replace(right=box.right + 0.9 * box.height)
        return Posed("section", draw, with_room_beside, _TASK, holds_room=True)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return ["area", "centroid", "I", "neutral_axis", "concrete", "steel.1"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        shares: dict[KeyPath, Shares] = {("section", "N"): LOAD_SHARES, ("section", "M"): LOAD_SHARES}
        # A bar that is placed by its x might fall outside a changed section.
        if not any("x" in bar for bar in keys["section"].get("bars", ())):
            shares["section", "width"] = Shares(0.8, 1.3)
            shares["section", "depth"] = Shares(1.0, 1.3)
        return shares

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        """An exercise is set on the first section alone. Forces from an arch become given ones, in round numbers."""
        table = keys["section"]
        table.pop("at", None)
        if table.pop("forces", None):
            forces = SolvedRibs(Findings(self.problem)).forces_on(self.structure).converged
            table["N"], table["M"] = (float(f"{each:.3g}") for each in forces)

    def case_to_set(self, named: str | None) -> str:
        """A section has no cases: N and M are keys of its own."""
        return ""

    def label(self, path: str, checked_as: str) -> str:
        if path.startswith("section.steel."):
            return f"Stress in {checked_as.lower()}"
        if path == "section.concrete":
            return f"Stress in the {self.structure.section.material or 'most compressed fibre'}"
        return "Second moment I" if path == "section.I" else checked_as
