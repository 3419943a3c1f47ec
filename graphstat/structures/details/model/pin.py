"""A round pin and the plates on it. Places along it are measured from the first plate."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class PinPlate:
    """One plate of a `member`, known by its `letter`.

    It presses on the pin with `fx` to the right and `fy` upward. One that `holds` the pin has no given force.
    """

    letter: str
    member: str
    at: float
    thickness: float
    fx: float = 0.0
    fy: float = 0.0
    holds: bool = False

    @property
    def faces(self) -> tuple[float, float]:
        return self.at - self.thickness / 2, self.at + self.thickness / 2

    def force(self, plane: str) -> float:
        """Its part in the "vertical" or the "horizontal" plane."""
        return self.fy if plane == "vertical" else self.fx


@dataclass(frozen=True)
class PinAllowables:
    """The allowable stresses of a pin. One that is left out is not tested."""

    bending: float | None = None
    shear: float | None = None
    bearing: float | None = None


@dataclass(frozen=True)
class PinFriction:
    """The `coefficient` of friction between the pin and a `member` that turns on it under a `thrust`.

    (dx, dy) is the direction in which that member presses on the pin.
    """

    coefficient: float
    member: str
    thrust: float
    dx: float
    dy: float


@dataclass(frozen=True)
class Pin:
    """The `plates` are in order along it. `start` is the user's place of the first."""

    diameter: float
    plates: tuple[PinPlate, ...]
    start: float = 0.0
    allowable: PinAllowables = PinAllowables()
    friction: PinFriction | None = None

    @property
    def radius(self) -> float:
        return self.diameter / 2

    @property
    def area(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def modulus(self) -> float:
        """Its section modulus."""
        return math.pi * self.diameter**3 / 32

    @property
    def length(self) -> float:
        """From the middle of the first plate to that of the last."""
        return self.plates[-1].at

    @property
    def grip(self) -> tuple[float, float]:
        """The outer faces of the first plate and the last."""
        return self.plates[0].faces[0], self.plates[-1].faces[1]

    @property
    def members(self) -> list[str]:
        return list(dict.fromkeys(plate.member for plate in self.plates))

    @property
    def supports(self) -> list[PinPlate]:
        return [plate for plate in self.plates if plate.holds]

    @property
    def planes(self) -> list[str]:
        """Those in which it is loaded."""
        return [plane for plane in ("vertical", "horizontal") if any(plate.force(plane) for plate in self.plates)]

    def plates_of(self, member: str) -> list[PinPlate]:
        return [plate for plate in self.plates if plate.member == member]

    def force_of(self, member: str) -> tuple[float, float]:
        """The whole (fx, fy) that is given for a member."""
        plates = self.plates_of(member)
        return math.fsum(plate.fx for plate in plates), math.fsum(plate.fy for plate in plates)

    @property
    def load(self) -> tuple[float, float]:
        """The (fx, fy) of all the given forces together, which the supports must hold."""
        return math.fsum(plate.fx for plate in self.plates), math.fsum(plate.fy for plate in self.plates)
