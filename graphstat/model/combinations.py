"""Combinations of load cases and moving loads."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Combination:
    """Each name takes the worst of its `factors`; of each group in `one_of`, only the worst name counts.

    A case with an `eccentricity` has its normal force moved that far to the worse side.
    """

    name: str
    factors: dict[str, tuple[float, ...]]
    one_of: tuple[tuple[str, ...], ...] = ()
    eccentricity: dict[str, float] = field(default_factory=dict)
    title: str = ""
