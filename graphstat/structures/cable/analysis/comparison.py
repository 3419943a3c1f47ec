"""One drawn case of a cable, set beside its numerical shapes."""

from collections.abc import Callable

from graphstat.analysis.checks import FORCE, LENGTH
from graphstat.analysis.findings import Ledger, Path
from graphstat.geometry import Measure
from graphstat.model.reactions import reaction_label
from graphstat.model.units import Kind
from graphstat.notation import tidy
from graphstat.structures.cable.analysis.shapes import Shapes, least_sag
from graphstat.structures.cable.construction.case import DrawnCable, DrawnSegment
from graphstat.structures.cable.model import Cable
from graphstat.structures.cable.numerics.shapes import Shape


class CableComparison:
    """Enters the checks and the results of one case in its ledger."""

    def __init__(self, ledger: Ledger, cable: Cable, drawn: DrawnCable, shapes: Shapes) -> None:
        self._ledger = ledger
        self._cable = cable
        self._drawn = drawn
        self._shapes = shapes
        reach = max(shapes.summed.end.s, *map(abs, cable.a), *map(abs, cable.b))
        self._scales = {FORCE: shapes.summed.max_tension, LENGTH: reach}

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
        for k, segment in enumerate(drawn.segments):
            self._segment(k, segment)
        for name, x in self._cable.stations.items():
            self._station(name, x)

    def _reactions(self) -> None:
        self._reaction("A", "fx", lambda shape: -shape.start.h)
        self._reaction("A", "fy", lambda shape: -shape.start.v)
        self._ledger.put(("reactions", "A", "m"), 0.0)
        self._reaction("B", "fx", lambda shape: shape.end.h)
        self._reaction("B", "fy", lambda shape: shape.end.v)
        self._ledger.put(("reactions", "B", "m"), 0.0)

    def _reaction(self, end: str, part: str, pull: Callable[[Shape], float]) -> None:
        """One part of a reaction. It holds the cable's `pull`, and any loads that stand on that end."""
        place = self._cable.a if end == "A" else self._cable.b
        standing = sum(getattr(load, part) for load in self._cable.on_end(self._drawn.case, place))
        self._compare(
            ("reactions", end, part),
            reaction_label(end, part),
            FORCE,
            getattr(self._drawn.pulls.reactions[end], part),
            lambda shape: pull(shape) - standing,
            scale=self._scales[FORCE] + abs(standing),
            headline=part == "fy",
        )

    def _lowest(self) -> None:
        lowest = min(self._shapes.truest.states, key=lambda state: state.y)
        self._ledger.put(("lowest", "x"), tidy(lowest.x, self._scales[LENGTH]))
        level = min(corner.y for corner in self._drawn.hung.corners)
        self._compare(("lowest", "y"), "Level of the lowest point", LENGTH, level, _lowest_level)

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
        x, y = segment.corner
        self._compare((*path, "x"), f"x of {end}", LENGTH, x, lambda shape: shape.segments[k][-1].x)
        self._compare((*path, "y"), f"Level of {end}", LENGTH, y, lambda shape: shape.segments[k][-1].y)

    def _station(self, name: str, x: float) -> None:
        point, tension = self._drawn.stations[name]
        path = "stations", name
        self._ledger.put((*path, "x"), x)
        self._compare((*path, "y"), f"Level at {name}", LENGTH, point.y, lambda shape: shape.at(x).y)
        self._compare((*path, "N"), f"Tension at {name}", FORCE, tension, lambda shape: shape.at(x).tension)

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
