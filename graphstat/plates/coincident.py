"""The names of points that fall together on the paper, as they often do in a force or displacement diagram."""

from collections.abc import Iterable
from dataclasses import dataclass

from graphstat.geometry import Point
from graphstat.sheet.pen import Pen


@dataclass
class SharedLabel:
    """The `names` of points that fall together. It shows the `earliest`, of which a caption speaks first."""

    names: list[str]
    point: Point
    earliest: Point

    @property
    def text(self) -> str:
        if len(self.names) <= 9:
            return ", ".join(self.names)
        return f"{', '.join(self.names[:5])}, and {len(self.names) - 5} more"


def shared_labels(pen: Pen, named: Iterable[tuple[str, Point]]) -> list[SharedLabel]:
    """One label for each place on the paper."""
    labels: list[SharedLabel] = []
    for name, point in named:
        label = next((each for each in labels if pen.mm(each.point, point) < 0.05), None)
        if label is None:
            labels.append(SharedLabel([name], point, earliest=point))
            continue
        label.names.append(name)
        if point.index < label.earliest.index:
            label.earliest = point
    return labels
