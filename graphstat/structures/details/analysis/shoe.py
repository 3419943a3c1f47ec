"""A shoe: the pressure under it, and its rollers or the place of its load."""

import math

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Findings
from graphstat.model.units import Kind
from graphstat.notation import amount, percent
from graphstat.structures.details import numerics
from graphstat.structures.details.analysis.parts import Demand, PartAnalysis
from graphstat.structures.details.analysis.pin import PinAnalysis
from graphstat.structures.details.construction.shoe import (
    LineOfRollers,
    Rolled,
    SeatedLoad,
    carry_to_masonry,
    lay_rollers_in_line,
    roll,
)
from graphstat.structures.details.model.shoe import Rollers, Shoe

_ANGLE = Kind(angle=1)


class ShoeAnalysis(PartAnalysis):
    """A shoe by both routes. Its `load` is what the pin's funicular gives its webs."""

    def __init__(self, findings: Findings, shoe: Shoe, on_pin: PinAnalysis) -> None:
        super().__init__(findings, "shoe")
        self.shoe = shoe
        self.pin = on_pin.pin
        self.rolled: Rolled | None = None
        self.line: LineOfRollers | None = None
        self.seated: SeatedLoad | None = None

        self.board.step("The shoe's load is the sum of the vertical reactions that its webs give the pin.")
        self.load = -on_pin.load("vertical")
        _, fy = self.pin.load
        self.headline("load", "Load on the shoe", FORCE, drawn=self.load, summed=-fy)
        area = shoe.length * shoe.width
        self.stress("masonry", "Mean pressure", drawn=self.load / area, summed=-fy / area, limit=None)
        if shoe.rollers:
            self._roll(shoe.rollers)
            self._lay_in_line(shoe.rollers, load=-fy)
        else:
            self._seat(on_pin)
        self.steps = self.steps_so_far()

    def _roll(self, rollers: Rollers) -> None:
        self.rolled = rolled = roll(self.board, self.shoe, rollers)
        movement = numerics.roller_movement(rollers)
        self.headline(("rollers", "movement"), "Rollers move, each way", LENGTH, drawn=rolled.movement, summed=movement)
        tilt = math.degrees(movement / rollers.radius)
        self.headline(("rollers", "tilt"), "They turn, degrees", _ANGLE, drawn=rolled.tilt, summed=tilt)
        margin = numerics.roller_margin(self.shoe, rollers)
        self.headline(("rollers", "margin"), "Plate to spare", LENGTH, drawn=rolled.margin, summed=margin)

    def _lay_in_line(self, rollers: Rollers, *, load: float) -> None:
        self.line = line = lay_rollers_in_line(self.board, rollers, self.load)
        given = rollers.count * rollers.length
        needed = numerics.roller_length_needed(rollers, load)
        self.headline(("rollers", "given"), "Length of roller given", LENGTH, drawn=line.given, summed=given)
        self.headline(("rollers", "needed"), "Length of roller needed", LENGTH, drawn=line.needed, summed=needed)
        length = self.units.length
        demand = Demand("Length of roller", line.needed, given, length)
        self.demands.append(demand)
        if demand.excess:
            self.findings.warnings.append(
                f"The rollers are {percent(demand.excess)} overloaded: "
                f"they need {amount(needed, length)} of length, and have {amount(given, length)}."
            )

    def _seat(self, on_pin: PinAnalysis) -> None:
        shoe = self.shoe
        self.seated = carry_to_masonry(self.board, shoe, fx=on_pin.load("horizontal"), fy=-self.load)
        fx, fy = self.pin.load
        summed = numerics.seat_eccentricity(shoe, fx=fx, fy=fy)
        self.ledger.compare(
            "eccentricity",
            "Eccentricity on the masonry",
            LENGTH,
            max(shoe.length, abs(summed)),
            drawn=self.seated.eccentricity,
            summed=summed,
            headline=True,
            can_fail=bool(fx),
        )
        if abs(summed) <= shoe.length / 6:
            return
        if abs(summed) >= shoe.length / 2:
            fault = "its base: only bolts can hold it down"
        else:
            fault = "the middle third, so one end lifts"
        needed = amount(6 * abs(summed), self.units.length)
        mend = f"Lower the pin, or make the base plate {needed} long."
        self.findings.warnings.append(f"The load on the shoe falls outside {fault}. {mend}")
