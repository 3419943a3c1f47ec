"""One drawn case of a cable, set beside its numerical shapes."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import SupportsFloat

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Ledger, Path
from graphstat.geometry import Measure
from graphstat.model.reactions import reaction_label, size_label
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.structures.cable.analysis.shapes import Shapes, least_sag
from graphstat.structures.cable.construction.case import DrawnCable, DrawnSegment
from graphstat.structures.cable.model import XY, Cable, Guided
from graphstat.structures.cable.numerics.shapes import Shape

_DEGREES = Kind(angle=1)


class CableComparison:
    """Enters the checks and the results of one case in its ledger."""

    def __init__(self, ledger: Ledger, cable: Cable, drawn: DrawnCable, shapes: Shapes) -> None:
        self._ledger = ledger
        self._cable = cable
        self._drawn = drawn
        self._shapes = shapes
        reach = max(shapes.summed.end.s, *map(abs, cable.a), *map(abs, cable.b))
        self._scales = {FORCE: shapes.summed.max_tension, LENGTH: reach, _DEGREES: 90.0}

    def make(self) -> None:
        """Compare everything, in the order in which the sheet lists it."""
        drawn = self._drawn
        self._headline("thrust", f"H, {drawn.case.name}", FORCE, drawn.pulls.thrust, lambda shape: shape.start.h)
        self._reactions()
        self._headline("max_tension", "Greatest tension", FORCE, drawn.pulls.greatest, lambda shape: shape.max_tension)
        least = least_sag(self._shapes.truest)
        self._headline("sag", "Sag", LENGTH, drawn.lengths.sag, lambda shape: shape.sag, least=least)
        self._headline("length", "Length", LENGTH, drawn.lengths.total, lambda shape: shape.end.s)
        self._lowest()
        self._strings()
        self._loads()
        for k, segment in enumerate(drawn.segments):
            self._segment(k, segment)
        for name, x in self._cable.stations.items():
            self._station(name, x)

    def _reactions(self) -> None:
        self._reaction("A", self._cable.a, lambda shape: (-shape.start.h, -shape.start.v))
        self._reaction("B", self._cable.b, lambda shape: (shape.end.h, shape.end.v))

    def _reaction(self, end: str, place: XY, pull: Callable[[Shape], XY]) -> None:
        """A reaction holds the cable's `pull`, and any loads that stand on that end."""
        standing = self._cable.on_end(self._drawn.case, place)
        standing_x = sum(load.fx for load in standing)
        standing_y = sum(load.fy for load in standing)

        def fx(shape: Shape) -> float:
            return pull(shape)[0] - standing_x

        def fy(shape: Shape) -> float:
            return pull(shape)[1] - standing_y

        def size(shape: Shape) -> float:
            return math.hypot(fx(shape), fy(shape))

        drawn = self._drawn.pulls.reactions[end]
        path = "reactions", end
        scale = self._scales[FORCE] + math.hypot(standing_x, standing_y)
        self._compare((*path, "fx"), reaction_label(end, "fx"), FORCE, drawn.fx, fx, scale=scale)
        self._compare((*path, "fy"), reaction_label(end, "fy"), FORCE, drawn.fy, fy, scale=scale, headline=True)
        self._ledger.put((*path, "m"), 0.0)
        self._compare((*path, "size"), size_label(end), FORCE, drawn.size, size, scale=scale)

    def _lowest(self) -> None:
        origin = self._cable.origin
        lowest = min(self._shapes.truest.states, key=lambda state: state.y)
        self._ledger.put(("lowest", "x"), origin.x + tidy(lowest.x, self._scales[LENGTH]))
        corners = self._drawn.hung.corners
        corner = min(corners, key=lambda corner: corner.y)
        if corner is corners[0]:  # A, which is given
            self._ledger.put(("lowest", "y"), origin.y + tidy(lowest.y, self._scales[LENGTH]))
        else:
            self._place(("lowest", "y"), "Level of the lowest point", origin.y, corner.y, _lowest_level)

    def _strings(self) -> None:
        """Every string and corner, on the drawing's own strips. Each string has a state at both its ends."""
        drawn = self._drawn
        states = self._shapes.summed.states
        starts, ends = states[::2], states[1::2]
        self._along("tensions", "Tensions", FORCE, drawn.pulls.tensions, [state.tension for state in starts])
        lengths = [end.s - start.s for start, end in zip(starts, ends, strict=True)]
        self._along("lengths", "Lengths of the strings", LENGTH, drawn.lengths.strings, lengths)
        slopes = [math.degrees(math.atan2(state.v, state.h)) for state in starts]
        self._along("slopes", "Slopes of the strings", _DEGREES, drawn.slopes, slopes)
        corners = [part for corner in drawn.hung.corners[1:] for part in corner]
        self._along("corners", "Corners", LENGTH, corners, [part for state in ends for part in (state.x, state.y)])
        sags = [self._cable.chord_at(state.x) - state.y for state in ends]
        self._along("sags", "Sags of the corners", LENGTH, drawn.lengths.sags[1:], sags)
        if drawn.arch:
            turned_over = [2 * states[0].y - state.y for state in ends]
            self._along("arch", "Levels of the arch", LENGTH, [bar.end[1] for bar in drawn.arch], turned_over)

    def _loads(self) -> None:
        """What a sheet letters on the load line, and is not simply given."""
        drawn = self._drawn
        summed = self._shapes.summed
        if any(piece.load.fx for piece in drawn.pieces):
            self._along("pull_at_b", "Horizontal pull at B", FORCE, [drawn.pulls.pull_at_b], [summed.end.h])
        else:
            first, *_, last = drawn.hung.funicular.polygon.vertices
            self._along("load", "Sum of the loads", FORCE, [first.y - last.y], [summed.end.v - summed.start.v])
        if any(piece.weight for piece in drawn.pieces):
            tips = drawn.hung.funicular.polygon.vertices
            weights = [before.y - after.y for before, after in pairwise(tips)]
            jumps = [after.v - before.v for before, after in pairwise(summed.states[::2])]
            self._along("weights", "Weights of the strips", FORCE, weights, jumps)

    def _segment(self, k: int, segment: DrawnSegment) -> None:
        def tension(shape: Shape) -> float:
            return max(state.tension for state in shape.segments[k])

        def length(shape: Shape) -> float:
            return shape.segments[k][-1].s - shape.segments[k][0].s

        path = "segments", str(k + 1)
        start, end = segment.start, segment.end
        label = f"Greatest tension from {start} to {end}" if segment.strings > 1 else f"Tension from {start} to {end}"
        self._compare((*path, "tension"), label, FORCE, segment.tension, tension)
        self._compare((*path, "length"), f"Length from {start} to {end}", LENGTH, segment.length, length)

        origin = self._cable.origin
        x, y = segment.corner
        hung = self._cable.hung(self._drawn.case)
        if k < len(hung) and isinstance(hung[k], Guided):
            self._place((*path, "x"), f"x of {end}", origin.x, x, lambda shape: shape.segments[k][-1].x)
        else:  # any other load keeps the x that it was given, and so does B
            self._ledger.put((*path, "x"), origin.x + self._shapes.summed.segments[k][-1].x)
        self._place((*path, "y"), f"Level of {end}", origin.y, y, lambda shape: shape.segments[k][-1].y)

    def _station(self, name: str, x: float) -> None:
        cable = self._cable
        point, sag, tension = self._drawn.stations[name]
        path = "stations", name
        self._ledger.put((*path, "x"), cable.origin.x + x)
        if x == cable.a[0]:  # both routes begin there
            self._ledger.put((*path, "y"), cable.origin.y + cable.a[1])
        else:
            self._place((*path, "y"), f"Level at {name}", cable.origin.y, point.y, lambda shape: shape.at(x).y)
        if cable.a[0] < x < cable.b[0]:
            chord = cable.chord_at(x)
            self._compare((*path, "sag"), f"Sag at {name}", LENGTH, sag, lambda shape: chord - shape.at(x).y)
        self._compare((*path, "N"), f"Tension at {name}", FORCE, tension, lambda shape: shape.at(x).tension)

    def _place(self, path: Path, label: str, origin: float, drawn: float, of: Callable[[Shape], float]) -> None:
        """An x or a level, to which `origin` is added so that it is in the user's coordinates."""
        scale = self._cable.origin.scale_of_places(self._scales[LENGTH])
        self._compare(path, label, LENGTH, origin + drawn, lambda shape: origin + of(shape), scale=scale)

    def _along(
        self, name: str, label: str, kind: Kind, drawn: Iterable[SupportsFloat], summed: Iterable[float]
    ) -> None:
        """Values that a sheet letters or plots, and that the report does not list."""
        measured = np.array([float(each) for each in drawn])
        self._ledger.compare_all(name, label, kind, self._scales[kind], measured, np.array(list(summed)))

    def _headline(
        self, path: Path, label: str, kind: Kind, drawn: Measure, of: Callable[[Shape], float], least: float = 0.0
    ) -> None:
        """A result that the sheet lists. It is judged against itself, unless it is less than `least`."""
        self._compare(path, label, kind, drawn, of, least=least, headline=True)

    def _compare(
        self,
        path: Path,
        label: str,
        kind: Kind,
        drawn: Measure | float,
        of: Callable[[Shape], float],
        *,
        scale: float | None = None,
        least: float | None = None,
        headline: bool = False,
    ) -> None:
        """`of` reads the same quantity from a numerical shape."""
        converged = self._shapes.converged
        self._ledger.compare(
            path,
            label,
            kind,
            scale or self._scales[kind],
            drawn=drawn,
            summed=of(self._shapes.summed),
            converged=None if converged is None else of(converged),
            least=least,
            headline=headline,
        )


def _lowest_level(shape: Shape) -> float:
    return min(state.y for state in shape.states)
