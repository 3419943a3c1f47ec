"""A pin bent in two planes: its resultant moments and shears, its stresses and its friction."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import highest, tidied
from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.structures.beam import values_of
from graphstat.structures.details import numerics
from graphstat.structures.details.analysis.parts import PartAnalysis
from graphstat.structures.details.analysis.planes import PinPlane
from graphstat.structures.details.construction.pin import (
    PARTS,
    EndView,
    FrictionCircle,
    TwoPlanes,
    combine_moments,
    combine_shears,
    friction_circle,
    plate_forces,
    resultant_curve,
)
from graphstat.structures.details.model.pin import Pin, PinFriction


class PinAnalysis(PartAnalysis):
    """A pin by both routes.

    planes: those in which it is loaded, by name.
    moments, shears: their end views, in which the greatest are the `worst_plate` and the `worst_gap`.
    curve: the resultant moment at each of the `curve_places`.
    forces: the size of each plate's force, and `pressures` its bearing stress.
    force, moment: the size of such values on this pin.
    """

    def __init__(self, findings: Findings, pin: Pin) -> None:
        super().__init__(findings, "pin")
        self.pin = pin
        self.planes = {name: PinPlane(findings, pin, name) for name in pin.planes}
        first_step = len(self.board.captions)
        self.force = max(plane.case.force for plane in self.planes.values())
        self.moment = max(plane.case.moment for plane in self.planes.values())
        self._nil = self.board.total([])
        self._places = [plate.at for plate in pin.plates]
        self._report_plates()
        for plane in self.planes.values():
            plane.record()

        self._combine_moments()
        self._combine_shears()
        self._bear_plates()
        self.friction = self._friction(pin.friction) if pin.friction else None
        self.steps = self.board.captions[first_step:]

    def load(self, plane: str) -> Measure:
        """What the supports hold in one plane, positive upward or to the right."""
        return self.planes[plane].load if plane in self.planes else self._nil

    def _drawn(self, count: int, read: Callable[[PinPlane], Sequence[Measure]]) -> list[TwoPlanes]:
        def in_plane(name: str) -> Sequence[Measure]:
            return read(self.planes[name]) if name in self.planes else [self._nil] * count

        return list(map(TwoPlanes, in_plane("horizontal"), in_plane("vertical")))

    def _summed(self, read: Callable[[PinPlane], Array]) -> Array:
        """The resultants of what each plane gives."""
        squares = sum(read(plane) ** 2 for plane in self.planes.values())
        return np.asarray(np.sqrt(squares))

    def _report_plates(self) -> None:
        """What is given. The planes then put in the reactions."""
        for plate in self.pin.plates:
            given = {"member": plate.member, "at": self.pin.start + plate.at, "fx": plate.fx, "fy": plate.fy}
            self.ledger.put(("plates", plate.letter), given)
        self.ledger.put("load", {"fx": 0.0, "fy": 0.0})

    def _combine_moments(self) -> None:
        board = self.board
        plates = self.pin.plates
        self.moments = combine_moments(board, self._drawn(len(plates), lambda plane: plane.moments))
        summed = self._summed(lambda plane: plane.summed_moments(self._places))
        self.worst_plate = worst = highest(summed, self.moment)
        greatest = result(self.moments.sizes[worst], self.units.moment)
        board.conclude(f"The longest radius is {greatest}, at {plates[worst].letter}.")
        parts = {name: plane.summed_moments(self._places)[worst] for name, plane in self.planes.items()}
        self._compare_greatest("moment", MOMENT, self.moments, worst, summed[worst], parts)
        self.ledger.put(("moment", "at"), self.pin.start + plates[worst].at)
        for plate, size in zip(plates, tidied(summed, self.moment).tolist(), strict=True):
            self.ledger.put(("plates", plate.letter, "M"), size)

        self.curve = resultant_curve(board, self.moments)
        steps = np.arange(PARTS * (len(plates) - 1) + 1) / PARTS
        self.curve_places = np.interp(steps, range(len(plates)), self._places)
        along = self._summed(lambda plane: plane.summed_moments(self.curve_places))
        self.ledger.compare_all("M", "Resultant moments", MOMENT, self.moment, values_of(self.curve), along)

        modulus = self.pin.modulus
        drawn = self.moments.sizes[worst] / modulus
        limit = self.pin.allowable.bending
        bending = self.stress("bending", "Bending", drawn=drawn, summed=summed[worst] / modulus, limit=limit)
        self.warn_if_over(bending, "The bending stress in the pin")

    def _combine_shears(self) -> None:
        gaps = len(self.pin.plates) - 1
        self.shears = combine_shears(self.board, self._drawn(gaps, lambda plane: plane.shears))
        summed = self._summed(PinPlane.summed_shears)
        self.worst_gap = worst = highest(summed, self.force)
        self.board.conclude(f"The greatest is {result(self.shears.sizes[worst], self.units.force)}.")
        parts = {name: plane.summed_shears()[worst] for name, plane in self.planes.items()}
        self._compare_greatest("shear", FORCE, self.shears, worst, summed[worst], parts)
        self.ledger.compare_all("V", "Resultant shears", FORCE, self.force, values_of(self.shears.sizes), summed)

        area = self.pin.area
        drawn = self.shears.sizes[worst] / area
        limit = self.pin.allowable.shear
        shear = self.stress("shear", "Mean shear", drawn=drawn, summed=summed[worst] / area, limit=limit)
        self.warn_if_over(shear, "The shear stress in the pin")

    def _compare_greatest(
        self, name: str, kind: Kind, view: EndView, worst: int, size: float, parts: dict[str, float]
    ) -> None:
        """The greatest moment or shear, and its part in each plane."""
        scale = self.moment if kind == MOMENT else self.force
        own = self.ledger.under(name)
        own.compare("size", f"Greatest {name}", kind, scale, drawn=view.sizes[worst], summed=size, headline=True)
        for plane, drawn in view.parts[worst]._asdict().items():
            if plane in parts:
                own.compare(plane, f"{name.capitalize()}, {plane}", kind, scale, drawn=drawn, summed=parts[plane])
            else:
                own.put(plane, 0.0)

    def _bear_plates(self) -> None:
        pin = self.pin
        self.forces = plate_forces(self.board, self.shears)
        summed = self._summed(PinPlane.summed_forces)
        areas = np.array([plate.thickness * pin.diameter for plate in pin.plates])
        self.pressures = [force / area for force, area in zip(self.forces, areas.tolist(), strict=True)]
        for k, plate in enumerate(pin.plates):
            label = f"Force of plate {plate.letter}"
            path = ("plates", plate.letter)
            self.ledger.compare((*path, "size"), label, FORCE, self.force, drawn=self.forces[k], summed=summed[k])
            self.ledger.put((*path, "bearing"), tidy(summed[k], self.force) / float(areas[k]))

        pressures = summed / areas
        scale = float(pressures.max())
        self.ledger.compare_all("bearing", "Bearing stresses", STRESS, scale, values_of(self.pressures), pressures)
        worst = highest(pressures, scale)
        plate = pin.plates[worst]
        words = f"Bearing at {plate.letter}"
        bearing = self.stress("bearing", words, drawn=self.pressures[worst], summed=scale, limit=pin.allowable.bearing)
        self.warn_if_over(bearing, f"The bearing stress of plate {plate.letter} ({plate.member}) on the pin")

    def _friction(self, friction: PinFriction) -> FrictionCircle:
        circle = friction_circle(self.board, self.pin, friction)
        self.board.conclude(f"It is {result(circle.moment, self.units.moment)}.")
        radius = numerics.friction_radius(self.pin, friction)
        self.headline(("friction", "radius"), "Radius of friction", LENGTH, drawn=circle.radius, summed=radius)
        moment = radius * friction.thrust
        self.headline(("friction", "moment"), "Moment of friction", MOMENT, drawn=circle.moment, summed=moment)
        self.ledger.put(("friction", "angle"), math.degrees(math.atan(friction.coefficient)))
        return circle
