"""A truss too long to be lettered whole, drawn again in lengths at a larger scale."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.structures.truss.plates.layouts import middling, pitch_in, side_by_side
from graphstat.structures.truss.plates.members import FORCE, KEY, REACTION, Members, ends, extent

_CRAMPED, _ROOMY = 14.0, 28.0  # mm to a middling bar
_MOST_LENGTHS, _TO_A_SHEET = 12, 4


def in_lengths(members: Members) -> list[Members]:
    """There are none if the whole truss can be lettered, or if it is too stout or too long to gain by this."""
    frame, box = members.frame, extent(members.frame)
    axis, bar = int(box.height > box.width), middling(frame.truss)
    reach, across = (210.0, box.width) if axis else (270.0, box.height)
    count = math.ceil(frame.truss.size / bar * _ROOMY / reach)
    if pitch_in((270, 210), frame.truss, box) > _CRAMPED or across > 2.5 * bar or count > _MOST_LENGTHS:
        return []
    middles = [sum(tuple(end)[axis] for end in ends(frame, k)) / 2 for k in range(len(frame.truss.bars))]
    places = sorted({tuple(joint)[axis] for joint in frame.joints})
    # Each length ends at a joint.
    cuts = [min(places, key=lambda at: abs(at - box[axis] - k * frame.truss.size / count)) for k in range(count + 1)]
    lengths = ([k for k, at in enumerate(middles) if low <= at <= high] for low, high in pairwise(cuts))
    return [replace(members, only=bars) for bars in lengths if bars] if len(set(cuts)) == len(cuts) else []


def length_drafts(lengths: list[Members], rulers: Rulers, subject: str) -> Iterator[Draft]:
    whole = extent(lengths[0].frame)
    upright = whole.height > whole.width
    boxes = [Box.of(members.frame.joints[joint] for joint in members.joints) for members in lengths]
    longest, figures = max(box.height if upright else box.width for box in boxes), []
    for k, (members, box) in enumerate(zip(lengths, boxes, strict=True), start=1):
        # Figures on one ruler would keep their x in line, so each has its own, made to give the same scale.
        room = (math.inf, 225 * box.height / longest) if upright else (280 * box.width / longest, math.inf)
        title = f"Length {k} of {len(lengths)}, from the {'foot' if upright else 'left'}"
        figures.append(Figure(f"length-{k}", title, members.draw, box, rulers.length(room, 1.0)))
    step = math.ceil(len(figures) / math.ceil(len(figures) / _TO_A_SHEET))
    for some in (side_by_side(figures[k : k + step]) for k in range(0, len(figures), step)):
        rows: list[Row] = [some] if upright else [[cell] for cell in some]
        yield Draft(Plate(subject, rows, [], [*KEY, ("load", FORCE), ("reaction", REACTION)]), [])
