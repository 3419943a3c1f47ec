"""Hatching: lines and specks at a fixed pitch on the paper, which fill a shape and keep clear of its lettering."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.sheet.marks import XY, Box, Disc, Mark, Stroke, told
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import Style

ROLE = "hatching"
_ROUND_LETTERING = 0.7  # the clear margin, in mm
_GOLDEN = (math.sqrt(5) - 1) / 2  # its multiples never repeat, so specks look strewn and are always the same


@dataclass(frozen=True)
class Ruling:
    """Parallel lines at an `angle` in degrees, `pitch` mm apart. A `shift` is a part of the pitch."""

    angle: float
    pitch: float
    style: Style
    shift: float = 0.37

    def marks(self, shape: BaseGeometry) -> Iterator[Mark]:
        turn = math.radians(self.angle)
        along = np.array([math.cos(turn), -math.sin(turn)])
        across = np.array([math.sin(turn), math.cos(turn)])
        corners = np.array(Box(*shape.bounds).corners)
        first = math.floor((corners @ across).min() / self.pitch)
        last = math.ceil((corners @ across).max() / self.pitch)
        counts = np.arange(first, last)
        feet = np.outer((counts + self.shift) * self.pitch, across)
        starts = feet + (corners @ along).min() * along
        ends = feet + (corners @ along).max() * along
        cut = shapely.intersection(shapely.linestrings(np.stack([starts, ends], axis=1)), shape)
        pieces, lines = shapely.get_parts(cut, return_index=True)
        for piece, count in zip(pieces, counts[lines].tolist(), strict=True):
            # Dashes that began together would stand in columns.
            stagger = (count * _GOLDEN % 1) * sum(self.style.dash)
            if piece.length > stagger + 0.2:
                start, end = sorted(shapely.get_coordinates(piece)[[0, -1]], key=lambda point: point @ along)
                yield Stroke([tuple((start + stagger * along).tolist()), tuple(end.tolist())], self.style, ROLE)


@dataclass(frozen=True)
class Specks:
    """Small rings, or figures of so many `corners`, strewn about `pitch` mm apart."""

    radius: float
    pitch: float
    style: Style
    corners: int = 0

    def marks(self, shape: BaseGeometry) -> Iterator[Mark]:
        left, top, right, bottom = (math.floor(edge / self.pitch) for edge in shape.bounds)
        columns, rows = (each.ravel() for each in np.mgrid[left : right + 1, top : bottom + 1])
        chances = (columns * _GOLDEN + rows * math.sqrt(2) + columns * rows * math.sqrt(3)) % 1
        xs = (columns + 0.15 + 0.7 * chances) * self.pitch
        ys = (rows + 0.15 + 0.7 * (chances * 11 % 1)) * self.pitch
        within = shapely.contains_xy(shape.buffer(-1.3 * self.radius), xs, ys)
        for x, y, chance in zip(xs[within].tolist(), ys[within].tolist(), chances[within].tolist(), strict=True):
            yield self._speck((x, y), chance)

    def _speck(self, at: XY, chance: float) -> Mark:
        radius = self.radius * (0.65 + 0.35 * chance)
        if not self.corners:
            return Disc(at, radius, self.style, ROLE)
        turns = [math.tau * (k + 5 * chance) / self.corners for k in range(self.corners)]
        points = [(at[0] + radius * math.cos(turn), at[1] + radius * math.sin(turn)) for turn in turns]
        return Stroke(points, self.style, ROLE, closed=True)


Pattern = Sequence[Ruling | Specks]


@dataclass(frozen=True)
class Hatch:
    """A shape on the paper that waits for its pattern. Its marks go in after the first `place` of the figure's."""

    shape: BaseGeometry
    pattern: Pattern
    place: int
    shows: Shows | None

    def marks(self, lettering: Sequence[Box]) -> list[Mark]:
        shape = shapely.make_valid(self.shape)
        bounds = Box(*shape.bounds)
        for box in lettering:
            if box.meets(bounds):
                shape = shape.difference(shapely.box(*box.grown(_ROUND_LETTERING)))
        if not shape.area:
            return []
        return told((mark for part in self.pattern for mark in part.marks(shape)), self.shows)
