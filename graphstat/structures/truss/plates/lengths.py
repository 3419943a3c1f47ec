"""A truss too long to be lettered whole, drawn again in lengths at a larger scale."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.inks import KEY
from graphstat.structures.truss.plates.layouts import middling, pitch_in, side_by_side
from graphstat.structures.truss.plates.solved import SolvedTruss

# In mm.
_SHEET_WIDTH = 270.0
_SHEET_HEIGHT = 210.0
_CRAMPED_BAR = 14.0
_ROOMY_BAR = 28.0

_MOST_LENGTHS = 12
_TO_A_SHEET = 4


def in_lengths(solved: SolvedTruss) -> list[SolvedTruss]:
    """There are none if the whole truss can be lettered, or if it is too stout or too long to gain by this."""
    truss = solved.truss
    box = extent(truss)
    if pitch_in((_SHEET_WIDTH, _SHEET_HEIGHT), truss, box) > _CRAMPED_BAR:
        return []
    is_mast = box.height > box.width
    bar_length = middling(truss)
    paper = _SHEET_HEIGHT if is_mast else _SHEET_WIDTH
    count = math.ceil(truss.size / bar_length * _ROOMY_BAR / paper)
    if min(box.width, box.height) > 2.5 * bar_length or count > _MOST_LENGTHS:
        return []

    along = [joint.y if is_mast else joint.x for joint in truss.joints]
    places = sorted(set(along))
    # Each length ends at a joint.
    cuts = [_nearest(places, k * truss.size / count) for k in range(count + 1)]
    if len(set(cuts)) < len(cuts):
        return []
    middles = [(along[bar.start] + along[bar.end]) / 2 for bar in truss.bars]
    lengths = []
    for low, high in pairwise(cuts):
        if bars := [k for k, middle in enumerate(middles) if low <= middle <= high]:
            lengths.append(replace(solved, only=bars))
    return lengths


def _nearest(places: list[float], distance: float) -> float:
    """The place that is most nearly this far from the first."""
    return min(places, key=lambda place: abs(place - places[0] - distance))


def length_drafts(lengths: list[SolvedTruss], rulers: Rulers, subject: str) -> Iterator[Draft]:
    truss = lengths[0].truss
    whole = extent(truss)
    is_mast = whole.height > whole.width
    boxes = [Box.of(truss.joints[joint].place for joint in each.given.joints) for each in lengths]
    longest = max(box.height if is_mast else box.width for box in boxes)
    figures = []
    for k, (length, box) in enumerate(zip(lengths, boxes, strict=True), start=1):
        # Figures on one ruler would keep their x in line, so each has its own, made to give the same scale.
        if is_mast:
            room = (math.inf, 225 * box.height / longest)
            title = f"Length {k} of {len(lengths)}, from the foot"
        else:
            room = (280 * box.width / longest, math.inf)
            title = f"Length {k} of {len(lengths)}, from the left"
        figures.append(Figure(f"length-{k}", title, length.draw, box, rulers.length(room, 1.0)))

    sheets = math.ceil(len(figures) / _TO_A_SHEET)
    to_each = math.ceil(len(figures) / sheets)
    for first in range(0, len(figures), to_each):
        cells = side_by_side(figures[first : first + to_each])
        rows: list[Row] = [cells] if is_mast else [[cell] for cell in cells]
        yield Draft(Plate(subject, rows, [], KEY), [])
