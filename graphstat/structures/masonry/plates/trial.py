"""The trial funicular of a line of pressure, and the force polygon in which it finds the pole."""

from dataclasses import dataclass
from functools import cached_property

from graphstat.plates import rays
from graphstat.plates.inks import LOCUS, TRIAL
from graphstat.plates.plane import between
from graphstat.plates.trial import ClosedTrial, chord_pair
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen
from graphstat.sheet.style import LETTER, Font, Style
from graphstat.structures.masonry.construction.pressure import RingPressure
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.lines import RingLineMarks
from graphstat.structures.masonry.plates.strings import JointStrings

POINT_NAMES = "PQR"  # of the points that fix a line
_LETTER_WAYS = [(-1.0, 0.2), (1.0, 0.8), (1.0, 0.2)]  # where p, q and r stand


@dataclass(frozen=True)
class RingTrialFigures:
    """The two figures that show how a line's pole was found."""

    marks: RingLineMarks
    view: RingElevation

    @property
    def pressure(self) -> RingPressure:
        return self.marks.line.pressure

    @property
    def vertical_loads(self) -> bool:
        return not any(each.line_of_action.dx for each in self.pressure.loads.polygon.forces)

    @cached_property
    def _strings(self) -> JointStrings:
        """Each is prolonged to any closing line that ends on it."""
        ends: dict[int, XY] = {}
        for closing in self.pressure.loci.closings:
            if closing.line is not None:
                ends[closing.first] = (closing.line.start.x, closing.line.start.y)
                ends[closing.last] = closing.line.end
        loads = self.pressure.loads
        window = self.view.extent.grown(0.6 * self.view.arch.joints.size)
        return JointStrings.reaching(loads.trial, TRIAL, loads.strings, ends, window)

    @cached_property
    def _closed(self) -> ClosedTrial:
        pressure = self.pressure
        return ClosedTrial(self._strings, pressure.loci.closings, pressure.funicular.pole, self.vertical_loads)

    def funicular_figure(self, lengths: Ruler) -> Figure:
        extent = Box.of(self._closed.points or [(0, 0)])
        return Figure("trial-funicular", "Trial funicular", self._draw_funicular, extent, lengths)

    def _draw_funicular(self, pen: Pen) -> None:
        strings = self._strings
        self._closed.tint(pen)
        strings.draw_plain(pen)
        self._draw_closing_lines(pen)
        for index in strings.numbered:
            if index in strings.segments:
                middle = between(*strings.segments[index])
                with pen.showing(strings.element(index)):
                    name = strings.name(index)
                    pen.label(name, middle, DOWN, TRIAL.font, optional=True, swing=45, role="string-number")

    def _draw_closing_lines(self, pen: Pen) -> None:
        """Closing line k stands for points k and k + 1. Under vertical loads, two lines share an end."""
        lettered: set[int] = set()
        for k, ends in self._closed.lines.items():
            self._closed.draw_closing_line(pen, k)
            closing_line = self.pressure.loci.closings[k].line
            for point, end in ((k, ends[0]), (k + 1, ends[-1])):
                pen.dot(end, "closing-line", 0.7, shows=closing_line)
                if self.vertical_loads:
                    pen.carry(end, shows=closing_line)
                if point not in lettered or not self.vertical_loads:
                    letter = POINT_NAMES[point].lower()
                    pen.label(letter, end, _LETTER_WAYS[point], LETTER, gap=1.9, shows=closing_line)
                lettered.add(point)

    def poles_figure(self, forces: Ruler) -> Figure:
        return Figure(
            "trial-pole",
            "Trial pole and true pole",
            self._draw_poles,
            self._closed.polygon_extent,
            forces,
            notes=["O lies where its two loci meet."],
        )

    def _draw_poles(self, pen: Pen) -> None:
        strings = self._strings
        trial = strings.funicular
        for index in strings.drawn:
            ray = trial.strings[index].ray
            pen.line([ray.start, ray.end], TRIAL.ray, "ray", pair=strings.pair(index), shows=ray)
        pen.line(rays.corners(strings), Style(TRIAL.loads, 0.6), "load-line", shows=trial.polygon.vertices[-1])
        for k in range(len(self.pressure.loci.lines)):
            self._draw_locus(pen, k)
        for name, pole, way in (("O′", trial.pole, RIGHT), ("O", self._closed.pole, LEFT)):
            pen.dot(pole, "pole", 0.9, shows=pole)
            pen.label(name, pole, way, LETTER, gap=1.6, role="pole", shows=pole)

    def _draw_locus(self, pen: Pen, k: int) -> None:
        """From its point of the load line to the true pole."""
        loci = self.pressure.loci
        locus = loci.lines[k]
        pole = self._closed.pole
        has_chord = k < len(loci.closings) and self.marks.shows_chords(loci)
        pen.line([locus.start, pole], LOCUS, "locus", pair=chord_pair(k) if has_chord else None, shows=locus)
        if k < len(loci.closings):
            self._closed.draw_closing_ray(pen, k)
            pen.dot(locus.start, "closing-ray", 0.7, shows=loci.closings[k].division)
            text = f"∥ {POINT_NAMES[k : k + 2]}" if has_chord else "locus"
        else:
            pen.dot(locus.start, "closing-ray", 0.7, shows=locus)
            [joint] = loci.joints[k]
            text = f"joint {joint} slides"
        towards = (-0.6, 1.0 if locus.start.y > pole.y else -1.0)
        pen.label(text, between(locus.start, pole), towards, Font(2.2), optional=True, shows=locus)
