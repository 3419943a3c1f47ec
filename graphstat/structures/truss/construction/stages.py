"""The stages by which a determinate truss is solved: its reactions, a force polygon, or a section."""

from collections.abc import Sequence
from dataclasses import dataclass

FLAT = 1e-4  # the sine under which two bars count as in line
OBLIQUE = 0.03  # the sine under which a joint waits for as long as there is another


@dataclass(frozen=True, slots=True)
class PolygonStage:
    """The force polygon of one joint, or of a part cut free, gives its `unknown` forces: two at most."""

    joints: Sequence[int]
    unknown: Sequence[int]

    @property
    def at_joint(self) -> bool:
        return len(self.joints) == 1


@dataclass(frozen=True, slots=True)
class SectionStage:
    """Moments on a part, about the point where the two `others` meet, give `link`."""

    joints: Sequence[int]
    link: int
    others: tuple[int, int]

    @property
    def unknown(self) -> Sequence[int]:
        return (self.link,)


@dataclass(frozen=True, slots=True)
class ReactionStage:
    """The whole truss gives three reactions: `link`, as a roller, and the two `others`, as a pin."""

    link: int
    others: tuple[int, int]

    @property
    def unknown(self) -> Sequence[int]:
        return (*self.others, self.link)


Stage = PolygonStage | SectionStage | ReactionStage


@dataclass(frozen=True)
class SolvingOrder:
    """The stages in turn. The `removed` links are found beforehand, by substitute bars."""

    stages: Sequence[Stage]
    removed: Sequence[int]
