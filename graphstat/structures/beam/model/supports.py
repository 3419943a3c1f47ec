"""The supports of a beam: what each holds, how stiffly, and how it is moved."""

import math
from dataclasses import dataclass
from typing import Literal

VERTICAL = (0.0, 1.0)


@dataclass(frozen=True)
class SupportMovement:
    """A movement forced on a support: it may `shift` to the right, `rise`, and `turn` anticlockwise."""

    shift: float = 0.0
    rise: float = 0.0
    turn: float = 0.0

    def __bool__(self) -> bool:
        return bool(self.shift or self.rise or self.turn)

    def times(self, factor: float) -> "SupportMovement":
        return SupportMovement(shift=factor * self.shift, rise=factor * self.rise, turn=factor * self.turn)


@dataclass(frozen=True)
class BeamSupport:
    """A support of a beam at `x`.

    direction: the unit vector along which a roller, a guide or a spring holds the beam.
    stiffness: the force for a unit movement in that direction, if it is a spring.
    rotational_stiffness: the couple for a unit turn, if it resists turning elastically.
    """

    name: str
    x: float
    kind: Literal["pin", "roller", "fixed", "guided", "spring"]
    direction: tuple[float, float] = VERTICAL
    stiffness: float | None = None
    rotational_stiffness: float | None = None
    movement: SupportMovement = SupportMovement()

    @property
    def holds_both_ways(self) -> bool:
        return self.kind in ("pin", "fixed")

    @property
    def angle(self) -> float:
        """Of its direction, in degrees. Only rounding error is removed, so a typed one is as typed."""
        dx, dy = self.direction
        return round(math.degrees(math.atan2(dy, dx)), 10)

    @property
    def takes_fx(self) -> bool:
        """Whether its reaction may have a horizontal part."""
        return self.holds_both_ways or self.direction[0] != 0

    @property
    def takes_fy(self) -> bool:
        """Whether its reaction may have a vertical part."""
        return self.holds_both_ways or self.direction[1] != 0

    @property
    def takes_couple(self) -> bool:
        """Whether it resists turning, rigidly or by a spring."""
        return self.kind in ("fixed", "guided") or self.rotational_stiffness is not None

    @property
    def is_inclined(self) -> bool:
        """Whether it holds one direction, which is neither horizontal nor vertical."""
        return not self.holds_both_ways and self.takes_fx and self.takes_fy

    @property
    def is_anchor(self) -> bool:
        """Whether it holds the beam rigidly along its length, whatever the beam does across it."""
        return self.takes_fx and not self.is_inclined and self.stiffness is None

    @property
    def is_lengthwise_spring(self) -> bool:
        return self.stiffness is not None and not self.takes_fy

    @property
    def is_elastic(self) -> bool:
        """Whether it has a spring of either kind."""
        return self.stiffness is not None or self.rotational_stiffness is not None

    def made_rigid(self, *, anchored: bool) -> "BeamSupport":
        """A support in its place that lets the beam neither sink nor, if this one resists that, turn."""
        if self.takes_couple:
            return BeamSupport(self.name, self.x, "fixed" if anchored else "guided")
        return BeamSupport(self.name, self.x, "pin" if anchored else "roller")
