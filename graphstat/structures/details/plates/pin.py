"""A pin with its plates in section, and the sheet of its two planes."""

import math
from functools import partial

import shapely

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.notation import legible, listed
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, LOAD_FONT, REACTION
from graphstat.plates.materials import draw_cut
from graphstat.plates.rulers import Rulers
from graphstat.sheet import drafting
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BODY, FINE, Font, Style
from graphstat.structures.beam import BeamCasePlate
from graphstat.structures.details.analysis.planes import PinPlane
from graphstat.structures.details.model.pin import Pin, PinPlate
from graphstat.structures.details.plates.views import PartViews, draw_steel

# As parts of the diameter. No key gives the nuts, so they have the usual proportions.
_NUT_ACROSS = 1.2
_NUT_THICK = 0.18
_THREAD_ACROSS = 0.7
_THREAD_LONG = 0.26
_PLATE_SHOWN = 0.72  # from the axis

_TITLES = {"vertical": "Pin under the vertical forces", "horizontal": "Pin under the horizontal forces, in plan"}
_ARROW = 8.0  # mm
_ROOM_FOR_A_LETTER = 7.0  # mm of the pin's radius
_PLATE_LETTER = Font(2.4, bold=True)


def pin_ends(pin: Pin) -> tuple[float, float]:
    """With its threads."""
    left, right = pin.grip
    return left - _THREAD_LONG * pin.diameter, right + _THREAD_LONG * pin.diameter


def draw_pin_lengthwise(pen: Pen, pin: Pin) -> None:
    """The pin and its nuts, seen from the side."""
    left, right = pin.grip
    start, end = pin_ends(pin)
    thread = _THREAD_ACROSS * pin.radius
    draw_steel(pen, shapely.box(start, -thread, end, thread), "pin")
    draw_steel(pen, shapely.box(left, -pin.radius, right, pin.radius), "pin")
    nut = _NUT_ACROSS * pin.radius
    for face, outer in ((left, left - _NUT_THICK * pin.diameter), (right, right + _NUT_THICK * pin.diameter)):
        draw_steel(pen, shapely.box(face, -nut, outer, nut), "nut")
        for y in (-nut / 2, nut / 2):
            pen.line([(face, y), (outer, y)], FINE, "nut")


def draw_pin_endwise(pen: Pen, pin: Pin) -> None:
    """Its nut and the end of its thread, at (0, 0)."""
    nut = _NUT_ACROSS * pin.radius
    corners = [(nut * math.sin(k * math.pi / 3), nut * math.cos(k * math.pi / 3)) for k in range(6)]
    draw_steel(pen, shapely.Polygon(corners), "nut")
    pen.dot((0.0, 0.0), "pin", _THREAD_ACROSS * pin.radius / pen.sx, FINE)
    pen.dot((0.0, 0.0), "pin", pin.radius / pen.sx, drafting.HIDDEN)


class PinView(PartViews):
    """The section along a pin. As the convention is, the plates are hatched and the pin is not."""

    def __init__(self, problem: Problem, pin: Pin, ruler: Ruler) -> None:
        super().__init__(problem, "pin", ruler)
        self._pin = pin
        self._reach = _PLATE_SHOWN * pin.diameter
        start, end = pin_ends(pin)
        self.extent = Box(start, -self._reach, end, self._reach)

    def section(self) -> Figure:
        return self.figure("section", "Pin and its plates", self.draw_dimensioned, self.extent)

    def loaded(self, plane: PinPlane) -> Figure:
        notes = [f"Forces in {self.units.force}.", self.members]
        return self.figure(plane.name, _TITLES[plane.name], partial(self._draw_loaded, plane), self.extent, notes)

    @property
    def members(self) -> str:
        """Whose plates they are, in a sentence."""
        pin = self._pin
        owners = [f"{listed([plate.letter for plate in pin.plates_of(name)])}: {name}" for name in pin.members]
        return "; ".join(owners) + "."

    def draw(self, pen: Pen) -> None:
        pin = self._pin
        for k, plate in enumerate(pin.plates):
            left, right = plate.faces
            halves = [shapely.box(left, side * pin.radius, right, side * self._reach) for side in (1, -1)]
            draw_cut(pen, shapely.MultiPolygon(halves), "steel", "plate", other_way=bool(k % 2))
        draw_pin_lengthwise(pen, pin)
        start, end = pin_ends(pin)
        drafting.centre_line(pen, (start, 0.0), (end, 0.0))
        for plate in pin.plates:
            if pin.radius / pen.sy > _ROOM_FOR_A_LETTER:
                pen.label(plate.letter, (plate.at, pin.radius), DOWN, _PLATE_LETTER)
            pen.carry((plate.at, -self._reach))

    def draw_places(self, pen: Pen, clear: float = 0.0) -> None:
        """The chain of the plates' places, beginning so many mm below them."""
        pin = self._pin
        feet = [pen.step((plate.at, -self._reach), DOWN, clear) for plate in pin.plates]
        self.chain(pen, feet, "below", *(f"members.{name}.at" for name in pin.members))

    def draw_dimensioned(self, pen: Pen) -> None:
        pin = self._pin
        self.draw(pen)
        self.draw_places(pen)
        _, right = pin.grip
        self.between(pen, (right, pin.radius), (right, -pin.radius), "right", "diameter", name="⌀")
        for count, name in enumerate(pin.members):
            plates = pin.plates_of(name)
            plate = plates[0] if count % 2 == 0 else plates[-1]
            words = f"{name} {self.size(plate.thickness, f'members.{name}.thickness')}"
            leaning = (plate.at - pin.length / 2) / pin.length
            pen.call_out(words, (plate.at, self._reach), (leaning, 1.0), reach=5)

    def _draw_loaded(self, plane: PinPlane, pen: Pen) -> None:
        self.draw(pen)
        self.draw_places(pen, clear=_ARROW + 4)
        with pen.showing(plane.opening):
            self.draw_forces(pen, plane.name)
        for plate in self._pin.supports:
            reaction = plane.reactions[plate.letter]
            if force := legible(reaction.value, beside=plane.case.force):
                with pen.showing(reaction):
                    self._draw_force(pen, plate, force, result(reaction, signed=False), REACTION, BODY)

    def draw_forces(self, pen: Pen, plane: str) -> None:
        """Those that are given."""
        for plate in self._pin.plates:
            if force := plate.force(plane):
                self._draw_force(pen, plate, force, given(abs(force)), LOAD, LOAD_FONT)

    def _draw_force(self, pen: Pen, plate: PinPlate, force: float, text: str, style: Style, font: Font) -> None:
        """It pushes on the plate, so one that acts upward stands beneath."""
        outward = DOWN if force > 0 else UP
        edge = (plate.at, outward[1] * self._reach)
        tail = pen.step(edge, outward, _ARROW)
        role = "reaction" if plate.holds else "load"
        pen.arrow(tail, pen.step(edge, outward, 0.8), style, role)
        pen.label(text, tail, outward, font, gap=0.6, role=role)


def plane_draft(problem: Problem, plane: PinPlane) -> Draft:
    """The pin as a beam, over its funicular and beside its force polygon."""
    rulers = Rulers(problem.units)
    lengths = rulers.length((200, 110), named=problem.sheet.scale)
    forces = rulers.force((80, 140), most=1.2, named=problem.sheet.force_scale)
    beam = BeamCasePlate(problem, plane.case, "", lengths=lengths)
    loaded = PinView(problem, plane.pin, lengths).loaded(plane)
    rows = [[[loaded, beam.funicular()], [beam.polygon(forces)]]]
    plate = Plate(f"The pin, in the {plane.name} plane", rows, [method(plane.steps)], beam.key())
    return Draft(plate, [plane.topic])
