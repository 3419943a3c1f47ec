"""A pin in one plane. There it is a beam, on the plates that hold it."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings
from graphstat.model.loads import Case, PointLoad
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.structures.beam import (
    Beam,
    BeamBending,
    BeamCase,
    BeamSupport,
    SlopeEquations,
    StiffnessStretch,
    values_of,
)
from graphstat.structures.details.model.pin import Pin, PinPlate

_OPENINGS = {
    "vertical": (
        "Resolve the force of each plate. Under the vertical parts alone, the pin is a beam on the plates that hold it."
    ),
    "horizontal": "Seen from above, the horizontal parts load the pin as a second beam, on the same supports.",
}
_PARTS = {"vertical": "fy", "horizontal": "fx"}


def force_symbol(plate: PinPlate, plane: str) -> str:
    """Bv for the vertical part of the force of plate B, and Bh for the horizontal."""
    return plate.letter + plane[0]


class PinPlane:
    """The beam of one plane, by both routes.

    topic: that of its checks.
    opening: what the first step shows.
    moments: at each plate.
    shears: between each plate and the next.
    reactions: by the letter of each plate that holds the pin.
    load: the size of the reactions together, with the sign of the load that they hold.
    """

    def __init__(self, findings: Findings, pin: Pin, name: str) -> None:
        self.pin = pin
        self.name = name
        self.topic = f"details.pin.{name}"
        self._ledger = findings.ledger("details", "pin", topic=self.topic)
        board = findings.board
        board.step(_OPENINGS[name])
        loaded = [plate for plate in pin.plates if plate.force(name)]
        self.opening = board.total([board.number(plate.force(name)) for plate in loaded])
        loads = [PointLoad(plate.at, 0.0, fy=plate.force(name), name=force_symbol(plate, name)) for plate in loaded]
        self._exact = BeamBending(SlopeEquations(_as_a_beam(pin, name)), Case(name, tuple(loads)), {})
        self.case = case = BeamCase(findings, self._exact)

        self.steps = [_OPENINGS[name], *case.steps]

        sides = [case.cuts.sides(plate.at) for plate in pin.plates]
        self.moments = [case.measured.moments[before] for before, _ in sides]
        self.shears = [case.measured.shears[beyond] for _, beyond in sides[:-1]]
        held = zip(pin.supports, case.closed.reactions, strict=True)
        self.reactions = {plate.letter: reaction.fy for plate, reaction in held}
        self.load = -board.total(list(self.reactions.values()))

    def summed_moments(self, places: Sequence[float] | Array) -> Array:
        return self._exact.sections(np.array(places))[:, 2]

    def summed_shears(self) -> Array:
        return self._exact.sections(np.array([plate.at for plate in self.pin.plates[:-1]]), True)[:, 1]

    def summed_forces(self) -> Array:
        """That of each plate, given or found."""
        found = iter(self._exact.reactions[:, 1].tolist())
        return np.array([next(found) if plate.holds else plate.force(self.name) for plate in self.pin.plates])

    def record(self) -> None:
        ledger = self._ledger
        case = self.case
        part = _PARTS[self.name]
        for plate, summed in zip(self.pin.plates, self.summed_forces().tolist(), strict=True):
            if plate.holds:
                label = f"Reaction {force_symbol(plate, self.name)}"
                drawn = self.reactions[plate.letter]
                path = ("plates", plate.letter, part)
                ledger.compare(path, label, FORCE, case.force, drawn=drawn, summed=summed, headline=True)
        given = sum(plate.force(self.name) for plate in self.pin.plates)
        ledger.compare(("load", part), f"Whole {self.name} load", FORCE, case.force, drawn=self.load, summed=given)

        own = ledger.under(self.name)
        plates = self.pin.plates
        moments = self.summed_moments([plate.at for plate in plates]).tolist()
        for plate, drawn, summed in zip(plates, self.moments, moments, strict=True):
            own.compare(
                ("M", plate.letter),
                f"M at {plate.letter}",
                MOMENT,
                case.moment,
                drawn=drawn,
                summed=summed,
                headline=True,
                can_fail=plate not in (plates[0], plates[-1]),
            )
        own.compare_all("V", f"Shears, {self.name}", FORCE, case.force, values_of(self.shears), self.summed_shears())


def _as_a_beam(pin: Pin, plane: str) -> Beam:
    supports = tuple(BeamSupport(force_symbol(plate, plane), plate.at, "pin") for plate in pin.supports)
    return Beam(
        pin.length,
        supports,
        hinges=(),
        stretches=(StiffnessStretch(0.0, pin.length, stiffness=1.0),),
        stations={plate.letter: plate.at for plate in pin.plates},
        origin=Origin(x=pin.start),
    )
