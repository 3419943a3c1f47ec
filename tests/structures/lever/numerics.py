"""The numerical route, which draws nothing and never imports the construction."""

from dataclasses import dataclass

from graphstat.model.loads import Case

from .model import Lever


@dataclass(frozen=True)
class SummedLever:
    """The `effort` is positive downward, and the `reaction` upward."""

    effort: float
    reaction: float


def by_moments(lever: Lever, case: Case) -> SummedLever:
    moment_about_fulcrum = sum(load.x * load.fy for load in case.loads)
    weight = sum(-load.fy for load in case.loads)
    effort = moment_about_fulcrum / lever.arm
    return SummedLever(effort=effort, reaction=weight + effort)
