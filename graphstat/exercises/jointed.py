"""What exercises on trusses and on frames have in common. `table` is the structure's own, in the problem file."""

from collections.abc import Collection

from graphstat.exercises.paths import KeyPath, Keys, entries, walk, within
from graphstat.exercises.rules import LOAD_SHARES, Shares
from graphstat.model.problem import Problem
from graphstat.model.traffic import Moving

_OF_A_MOVING_LOAD = {"axles", "spacing", "lane", "panel"}


def shares_of_actions(keys: Keys, table: str) -> dict[KeyPath, Shares]:
    """A train's weights and spacing vary as loads do, and so does whatever is imposed."""
    moving = walk(keys.get("moving", []), ("moving",))
    shares = {path: LOAD_SHARES for path, _ in moving if _OF_A_MOVING_LOAD & set(path)}
    for path, _ in walk(keys):
        match path:
            case ("load", _, "lack_of_fit"):
                shares[path] = LOAD_SHARES
            case (first, "supports", _, "settlement" | "movement", *_) if first == table:
                shares[path] = LOAD_SHARES
    return shares


def moving_load_named(problem: Problem, named: str | None) -> Moving | None:
    """The one that the teacher named; or the first, if no load stands still."""
    if named is None and not problem.cases:
        return next(iter(problem.moving), None)
    return next((each for each in problem.moving if each.name == named), None)


def hold_supports_still(keys: Keys, table: str) -> None:
    """For when their movements belong to a case that is not set."""
    for _, support in entries(keys[table].get("supports")):
        if isinstance(support, dict):
            support.pop("settlement", None)
            support.pop("movement", None)


def part_forces(keys: Keys, joints: Collection[str], spoken_of: Collection[KeyPath]) -> None:
    """One force at a list of joints becomes a force for each, so that each varies by itself."""
    for k, load in enumerate(keys["load"]):
        places = load.get("at")
        if "force" not in load or not isinstance(places, list):
            continue
        at_joints = all(isinstance(name, str) and name in joints for name in places)
        unspoken = not any(within(path, ("load", k)) for path in spoken_of)
        if at_joints and unspoken:
            load["forces"] = [load.pop("force")] * len(places)
            load["places"] = load.pop("at")
