"""The board of one load case: its panels, its marks and its words."""

from itertools import pairwise

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons import drawing
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Part, Scene, Spot
from graphstat.model.problem import MomentSide, Units
from graphstat.plates.inks import CLOSING, FUNICULAR, LOAD_FONT, STRIP
from graphstat.sheet.marks import Box
from graphstat.sheet.style import INK, TINTS, Font, solid
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.board.handles import CLEAR, BeamHandles
from graphstat.structures.beam.board.reactions import BoardReactions, CaseReadings
from graphstat.structures.beam.construction.closing_lines import statics_caption
from graphstat.structures.beam.construction.dragged import MomentPeaks, dragged_normal_forces
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.moments import lengthwise_caption
from graphstat.structures.beam.construction.release import SupportRelease
from graphstat.structures.beam.model.loads import loads_along
from graphstat.structures.beam.plates.diagrams import MOMENT_SIDES
from graphstat.structures.beam.plates.lengthwise import along_in_words, warming_in_words

_ON_LOAD_LINE = "With the pole on the load line, the strings are vertical and never meet the loads. Move it aside."
_BY_FIXED_POINTS = (
    "Statics alone cannot close the funicular. As on the sheet, the slopes of the spans give each"
    " a fixed point F. Draw each closing line through its F."
)
_GIVING = "As on the sheet, hold the supports that give, and let them go to find how far they move"
_MOST_MOVEMENTS = 4
_LEFT = 178.0  # mm, for the figures along the beam
_MOST_STATIONS = 8


class BeamCaseScene:
    """Draws the scene of one case, step by step. The `solved` case gives only the sizes to expect."""

    def __init__(self, scene: Scene, solved: BeamCase, units: Units, moments: MomentSide) -> None:
        self.scene = scene
        self.sagging_side, _ = MOMENT_SIDES[moments]
        self.board = scene.board
        self.units = units
        self.beam = beam = solved.beam
        self.case = solved.case
        greatest_moment = float(np.abs(solved.values["M"]).max())
        self.handles = BeamHandles(scene.board, beam, solved.case, force=solved.force, moment=greatest_moment)
        self.closed = self.handles.closed
        self.funicular = self.handles.funicular
        self._small_movement = solved.slope
        self.force_scale = self.handles.scale
        self.moment_scale = self.handles.scale * beam.length
        self.readings = CaseReadings(scene, f"cases.{solved.case.name}", units, self.force_scale, self.moment_scale)

        self.space = Panel(scene, beam.kind, Box(0, 0, _LEFT, 53), units.length, (16, 27, 16, 23.5), give=1)
        self.forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, HEIGHT), units.force, (18, 16, 8, 20))
        self._is_pushed = solved.is_pushed
        first, second, third = (87, 108, 131) if solved.is_pushed else (93, 120, HEIGHT)
        self.strings = self._under_beam("Funicular and closing line", top=53, foot=first, diagram=False)
        self.shear = self._under_beam("Shear V", top=first, foot=second, diagram=True)
        self.moment = self._under_beam("Bending moment M", top=second, foot=third, diagram=True)

    def _under_beam(self, title: str, *, top: float, foot: float, diagram: bool) -> Panel:
        box = Box(0, top, _LEFT, foot)
        return Panel(self.scene, title, box, "", (0, 8, 0, 4.5), under=self.space, diagram=diagram)

    def draw(self) -> None:
        self._draw_given()
        self._draw_load_line()
        self._draw_funicular()
        self._draw_closing_lines()
        BoardReactions(self.readings, self.handles, space=self.space, forces=self.forces).draw()
        self._draw_diagrams()
        if self._is_pushed:
            self._draw_normal_forces()

    def _draw_given(self) -> None:
        chain = self.handles.chain
        sentences = [f"The {self.beam.kind}, and its loads."]
        if warming := warming_in_words(self.beam, self.case, self.units):
            sentences.append(f"Its temperature: {'; '.join(warming)}.")
        if chain.loads.strips:
            sentences.append(f"The distributed load is cut into {len(chain.loads.strips)} strips.")
        if self.case.loads:
            sentences.append("Pull a load by its shaft or by its tail.")
        else:
            sentences.append("Pull the tail of P to add a load.")
        self.scene.step(" ".join(sentences))
        self.handles.draw_beam(self.space)
        chain.draw(self.space, self.units, CLEAR)
        self._draw_loads_along()

    def _draw_loads_along(self) -> None:
        """What is spread along the beam cannot be dragged, and is lettered under it."""
        handles = self.handles
        for load in loads_along(self.case):
            ends = [Spot(handles.cut(x), 0.0, -2.4) for x in (load.start, load.end)]
            tail, tip = ends if load.first + load.last > 0 else reversed(ends)
            self.space.arrow(tail, tip, STRIP, "load")
            middle = handles.cut((load.start + load.end) / 2)
            self.space.label(along_in_words(load, self.units), Spot(middle, 0.0, -3.4), LOAD_FONT, optional=True)

    def _draw_load_line(self) -> None:
        polygon = self.funicular.polygon
        total = self.handles.base.drop(polygon.vertices[0], polygon.vertices[-1])
        self.scene.step(
            "Lay off the vertical part of each load, in order. They come to ",
            self.board.tidy(total, self.force_scale),
            f" {self.units.force}.",
        )
        drawing.load_line(self.forces, polygon, self.handles.chain.names, -1.0)

    def _draw_funicular(self) -> None:
        board = self.board
        base = self.handles.base
        pole = self.handles.pole
        unit = self.units.force
        distance = board.size(self.funicular.distance)
        self.scene.step(
            "Choose any pole O, here at H = ",
            self.funicular.distance,
            f" {unit}. Draw each string parallel to its ray.",
        )
        self.scene.need(board.tidy(distance, self.force_scale), _ON_LOAD_LINE)
        drawing.pole(self.forces, pole.point, "O", 1.0)
        pole.handle(self.forces, "Pole O")

        _, last_string = self.funicular.outer_strings
        end = base.over(last_string, self.handles.cut(self.beam.length))
        drawing.funicular(self.strings, self.forces, self.funicular.strings, FUNICULAR, base.origin, end)
        tips = self.funicular.polygon.vertices
        lowest = board.lowest([pole.point, *tips, *(closing.division for closing in self.closed.closings)])
        drawing.horizontal_gauge(self.forces, tips[-1], pole.point, lowest, ["H = ", distance, f" {unit}"])

    def _draw_closing_lines(self) -> None:
        beam = self.beam
        handles = self.handles
        if handles.release:
            self._tell_release(handles.release)
        else:
            self.scene.step(statics_caption(beam) if beam.closes_by_statics else _BY_FIXED_POINTS)
        ends = [handles.cut(0.0), *map(handles.at, beam.seats), handles.cut(beam.length)]
        for k, (closing, bay) in enumerate(zip(self.closed.closings, pairwise(ends), strict=True)):
            pair = f"closing-{k}" if closing.ray else None
            line = [handles.base.over(closing.line, end) for end in bay]
            self.strings.line(line, CLOSING, "closing-line", pair=pair)
            if closing.ray:
                self.forces.line([handles.pole.point, closing.division], CLOSING, "closing-ray", pair=pair)
                self.forces.dot(closing.division, "division-point", 0.7)
        for point in self.closed.fixed_points.fixed.values():
            self.strings.dot(point, "fixed-point", 0.7, solid(INK))
            self.strings.label("F", Spot(point, 0.0, 1.8), Font(2.3, bold=True), optional=True)
        for x in beam.hinges:
            closing = self.closed.closings[beam.bay(x, right=False)]
            self.strings.dot(handles.base.over(closing.line, handles.at(x)), "hinge", 0.9)

    def _tell_release(self, release: SupportRelease) -> None:
        """With no EI the movements have no size, and are not told."""
        found: list[Part] = []
        unit, size = self.units.fine
        for freedom, amount in zip(release.unit_movements.freedoms, release.found, strict=True):
            if self.beam.elastic and len(release.found) <= _MOST_MOVEMENTS:
                tidy = self.board.tidy(amount, self._small_movement)
                value: list[Part] = [tidy, " rad"] if freedom.part == "turn" else [tidy / size, f" {unit}"]
                found += [", " if found else ": ", f"{freedom.symbol} = ", *value]
        self.scene.step(_GIVING, *found, ". Then draw each closing line through its fixed point F.")

    def _draw_diagrams(self) -> None:
        """Each gap of the track is cut at its start and at its end."""
        board = self.board
        places = self.handles.places
        feet = []
        readings: list[CutReading] = []
        for start, end in pairwise(places.points):
            feet += [start, end]
            readings += [self.closed.read(start, right=True), self.closed.read(end, right=False)]
        ups = [board.up] * len(feet)
        shears = [board.tidy(reading.shear, self.force_scale) for reading in readings]
        moments = [board.tidy(reading.moment, self.moment_scale) for reading in readings]

        self.scene.step(
            "The shear V at a cut is a length on the load line: from the closing ray to the end of"
            " the loads left of the cut. The greatest is ",
            board.greatest([board.size(shear) for shear in shears]),
            f" {self.units.force}.",
        )
        drawing.diagram(self.shear, feet, ups, shears, INK, 1.0)

        peaks = MomentPeaks(places, moments, shears)
        least = peaks.extreme(-1.0)
        greatest = peaks.extreme(1.0)
        self._tell_moment(board.greatest([board.size(least), board.size(greatest)]))
        curve = [reading.on_curve for reading in readings]
        closing = [reading.on_closing for reading in reversed(readings)]
        self.strings.shape(curve + closing, solid(TINTS[INK]), "tint")
        drawing.diagram(self.moment, feet, ups, moments, INK, self.sagging_side, [least, greatest])
        self.readings.moment("extremes.min.M", "Least M", least)
        self.readings.moment("extremes.max.M", "Greatest M", greatest)
        self._read_stations()

    def _draw_normal_forces(self) -> None:
        board = self.board
        places = self.handles.places
        self.scene.step(lengthwise_caption(self.beam))
        panel = self._under_beam("Normal force N", top=self.moment.box.bottom, foot=HEIGHT, diagram=True)
        feet = [point for gap in pairwise(places.points) for point in gap]
        normals = [board.tidy(each, self.force_scale) for each in dragged_normal_forces(self.closed, places)]
        drawing.diagram(panel, feet, [board.up] * len(feet), normals, INK, 1.0)

    def _tell_moment(self, greatest: Measure) -> None:
        distance = self.board.size(self.funicular.distance)
        self.scene.step(
            "The moment is the ordinate between the closing line and the curve, times H. The greatest is ",
            greatest / distance,
            " × ",
            distance,
            " = ",
            greatest,
            f" {self.units.moment}.",
        )

    def _read_stations(self) -> None:
        """M and V at the file's own stations, and M over the supports that statics cannot decide."""
        beam = self.beam
        names = list(beam.named)
        if beam.redundants:
            names += [support.name for support in beam.supports[1:-1] if not support.takes_couple]
        for name in names[:_MOST_STATIONS]:
            x = beam.stations[name]
            point = self.handles.at(x) if name in beam.names else self.handles.cut(x)
            reading = self.closed.read(point, right=x == 0)
            self.readings.moment(f"stations.{name}.M", f"M at {name}", reading.moment)
            if name in beam.named:
                self.readings.force(f"stations.{name}.V", f"V at {name}", reading.shear)
