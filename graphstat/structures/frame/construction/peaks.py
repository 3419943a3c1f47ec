"""The places where the shear passes through zero under a distributed load. The moment has a peak at each."""

from collections.abc import Iterator

from graphstat.geometry import Construction, Measure
from graphstat.geometry.live_board import LiveBoard
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure

_AT_THE_END = 1e-9  # of the length
_NO_SHEAR = 1e-11  # of the forces in the member


def zero_shear_sections(form: FrameForm, line: LineOfPressure) -> Iterator[tuple[int, CutSection]]:
    """Each with the number of the length in which it lies. A drag needs `possible_peaks` instead."""
    for k, (length, sections) in enumerate(zip(line.lengths, line.sections, strict=True)):
        if not length.laid:
            continue
        first, middle, last = sections[0].V, sections[2].V, sections[4].V
        least = _NO_SHEAR * max(section.string.ray.length for section in sections)
        if max(abs(middle.value - first.value), abs(last.value - first.value)) <= least:
            continue
        parts = _roots(form.board, first, middle, last) if length.varies else [first / (first - last)]
        for part in sorted(parts, key=float):
            if _AT_THE_END < part.value < 1 - _AT_THE_END:
                yield k, line.section_within(k, form.between(length.cuts[0], length.cuts[-1], part))


def possible_peaks(form: FrameForm, line: LineOfPressure) -> Iterator[tuple[Measure, CutSection]]:
    """On a live board: each peak that a drag could bring about, and 1 while it is there. Else it waits at an end."""
    board = form.board
    for k, (length, sections) in enumerate(zip(line.lengths, line.sections, strict=True)):
        if not length.laid:
            continue
        first, middle, last = sections[0].V, sections[2].V, sections[4].V
        for root in _roots(board, first, middle, last) if length.varies else [board.ratio(first, first - last)]:
            is_there = board.weigh(board.below(board.size(root - 0.5), 0.5 - _AT_THE_END), 1.0)
            part = board.choose(is_there, no=form.nil, yes=root)
            yield is_there, line.section_within(k, form.between(length.cuts[0], length.cuts[-1], part))


def _roots(board: Construction, first: Measure, middle: Measure, last: Measure) -> list[Measure]:
    """Where the parabola through three evenly spaced ordinates cuts its base, as parts of its length."""
    bend = board.weigh(first, 2.0, middle, -4.0, last, 2.0)
    slope = board.weigh(first, -3.0, middle, 4.0, last, -1.0)
    square = board.weigh(slope, slope, first * bend, -4.0)
    is_live = isinstance(board, LiveBoard)
    if square.value <= 0 and not is_live:
        return []
    root = board.mean_proportional(square, board.number(1.0))
    # The root is added with the sign of the slope, so that nothing cancels.
    pivot = (slope + board.choose(board.below(slope, 0.0), no=root, yes=lambda: -root)) * -0.5
    nearer = board.ratio(first, pivot)
    return [nearer, board.ratio(pivot, bend)] if bend.value or is_live else [nearer]
