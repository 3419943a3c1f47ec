"""Abutments and piers: plain blocks, or bodies that are described elsewhere."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from graphstat.structures.rib.model.bridge.span import PlacedSpan


@dataclass(frozen=True)
class PierSize:
    """A plain block: its `size` along the span, its `height`, and its `width`.

    embedded: how far its top stands above the springing.
    face: how far an abutment reaches in front of the springing; half its size, if none is given.
    pilaster: the size of a shaft that carries it on up to the deck.
    """

    size: float
    height: float
    width: float
    embedded: float = 0.0
    face: float | None = None
    pilaster: float = 0.0


@dataclass(frozen=True, eq=False)
class BridgeSupport:
    """An abutment or a pier in its place, with its `outline` in the elevation.

    key: the table that gives it.
    core: as much of that as stands on the centre line, and so takes the place of fill. Side walls do not.
    under_deck: the x to which a deck runs on over it, to the left and to the right.
    block: its sizes, if it is a plain block. Any other is drawn and measured by whoever placed it.
    """

    key: str
    outline: BaseGeometry
    core: BaseGeometry
    under_deck: tuple[float, float]
    block: PierSize | None = None


def block_support(key: str, size: PierSize, before: PlacedSpan | None, after: PlacedSpan | None) -> BridgeSupport:
    """The block between two spans, or at the end of one."""
    ends = {end: placed for end, placed in (("B", before), ("A", after)) if placed}
    left, right = _sides(size, before, after)
    seats = []
    tops = []
    for end, placed in ends.items():
        _, level = placed.seat(end)
        seat = level + size.embedded
        # Under pins the support stops at the seat; a fixed end is built into it.
        is_built_in = not placed.span.rib.supports.pinned and not size.embedded
        extrados, _ = placed.span.faces
        seats.append(seat)
        tops.append(seat + float(extrados[0, 1]) if is_built_in else seat)

    outline: BaseGeometry = shapely.box(left, min(seats) - size.height, right, max(tops))
    spans = list(ends.values())
    if size.pilaster:
        outline = outline.union(_pilaster(size.pilaster, spans, (left, right), foot=max(tops)))
    if max(tops) > min(seats) or size.pilaster:
        outline = outline.difference(taken_by(spans))
    return BridgeSupport(key, outline, core=outline, under_deck=(left, right), block=size)


def _sides(size: PierSize, before: PlacedSpan | None, after: PlacedSpan | None) -> tuple[float, float]:
    face = size.size / 2 if size.face is None else size.face
    if before and after:
        end, _ = before.end
        start, _ = after.at
        half = max(size.size, start - end) / 2
        return (end + start) / 2 - half, (end + start) / 2 + half
    if after:
        start, _ = after.at
        return start + face - size.size, start + face
    assert before is not None
    end, _ = before.end
    return end - face, end - face + size.size


def _pilaster(size: float, spans: Sequence[PlacedSpan], sides: tuple[float, float], foot: float) -> BaseGeometry:
    """In the middle of a pier, and at the back of an abutment."""
    left, right = sides
    first = spans[0]
    _, soffit = first.place(0.0, first.span.soffit)
    if len(spans) > 1:
        start = (left + right - size) / 2
    elif left < first.at[0]:
        start = left
    else:
        start = right - size
    return shapely.box(start, foot, start + size, max(soffit, foot))


def taken_by(spans: Sequence[PlacedSpan]) -> BaseGeometry:
    """The rings of some spans, and the openings under them."""
    shapes = [translate(shape, *placed.at) for placed in spans for shape in (placed.span.opening, placed.span.ring)]
    return shapely.union_all(shapes)
