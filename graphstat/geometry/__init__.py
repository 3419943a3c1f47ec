"""Points, lines and the record of drawing-board moves. Knows no statics."""

from graphstat.geometry.construction import Construction, ParallelLines, Step
from graphstat.geometry.elements import Element, Line, Measure, Point

__all__ = ["Construction", "Element", "Line", "Measure", "ParallelLines", "Point", "Step"]
