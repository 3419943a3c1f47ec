"""What an exercise on a beam or a wall says and asks of its reinforced concrete."""

from collections.abc import Mapping
from typing import Any

from graphstat.analysis.checks import LENGTH, STRESS
from graphstat.model.problem import Problem, Units
from graphstat.notation import amount, listed

DATA_KINDS = {"reinforcement.allowable.*": STRESS, "diameter": LENGTH, "sections.*": LENGTH}
# The task gives the steel of each section, so the keys that arrange it are left out of the data.
_ARRANGING = ["bottom", "top", "back", "front", "cover", "anchorage", "allowable.bond", "stirrups.greatest_pitch"]
_DETAILING = ["distribution", "breadth", "stock", "support_width", "loads", "shear_loads"]
UNSTATED = [f"reinforcement.{key}" for key in (*_ARRANGING, *_DETAILING)]
SIGNS = {"reinforcement.*": "Give the stresses and the sizes of a section without a sign."}
_OF_A_SECTION = ("depth_needed", "neutral_axis", "concrete", "steel")


def is_asked_about(problem: Problem) -> bool:
    """Whether the teacher has put a question on the reinforcement."""
    asked = problem.keys.get("exercise", {}).get("ask", ())
    return any(str(path).startswith("reinforcement.") for path in asked)


def usual_questions(results: Mapping[str, Any]) -> list[str]:
    sections = results["reinforcement"]["sections"]
    greatest = max(sections, key=lambda name: sections[name]["M"])
    paths = [f"sections.{greatest}.{part}" for part in _OF_A_SECTION]
    return [f"reinforcement.{path}" for path in (*paths, "shear.stress", "stirrups.zones.1.pitch")]


def task(results: Mapping[str, Any], units: Units) -> str:
    """It gives the steel of each section, since a student might choose other bars than the key has."""
    unit, size = units.fine
    provided = [
        f"{amount(section['steel_area'] / size**2, f'{unit}²')} at d = {amount(section['d'] / size, unit)} ({name})"
        for name, section in results["reinforcement"]["sections"].items()
    ]
    words = f"Then find the working stresses. The steel in tension is {listed(provided)}."
    if {"sagging", "hogging"} <= results["reinforcement"]["sections"].keys():
        words += " For the shear, take the lesser lever arm of those two."
    return words
