"""When each mark of a figure was drawn: the turn of its move, or of its neighbours' if it has no move."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from graphstat.lessons.record import DATA, RESULTS, Record
from graphstat.sheet.marks import XY, Disc, Group, Mark, Placing, Stroke, Text

_FURNITURE = {"caption", "scale", "scale-bar"}
_GIVEN = {"axis", "bar", "beam", "body", "centre-line", "chord", "deck", "earth", "fill", "ground", "hanger", "hinge"}
_GIVEN |= {"joint", "load", "middle-third", "outline", "ring", "section", "station", "strip", "support", "tie"}
_GIVEN |= {"posts", "ribs", "supports", "voussoir", "wall", "water"}
NOTES = {"arrowhead", "dimension", "label", "leader", "working"}
_EARLY = {"base-line", "construction", "division", "elastic-weight", "line-of-action", "load-line"}
NEAR = 3  # steps: a point found farther than this from the figure's own moves is there by chance


def is_diagram(group: Group) -> bool:
    """Whether a figure plots measured values, and is not itself a construction."""
    return group.ordinate_scale is not None and not any(mark.role == "string" for mark in group.marks)


def turns(record: Record, group: Group, placing: Placing) -> list[int]:
    marks, per_mm = group.marks, np.array([placing.across, -placing.up])
    places = [np.array(places_of(mark, placing)).reshape(-1, 2) - placing.origin for mark in marks]
    if is_diagram(group):
        outlines = [each for mark, each in zip(marks, places, strict=True) if mark.role == "diagram"]
        return [record.measuring(np.vstack(outlines or places)[:, 1], placing.up)] * len(marks)
    figure, points = record.points(np.vstack(places), per_mm)
    ends = np.cumsum([len(each) for each in places]).tolist()
    # With no supports, as in masonry, the hinges are not given but found.
    given = _GIVEN if any(mark.role == "support" for mark in marks) else _GIVEN - {"hinge"}
    found = []
    for mark, each, end in zip(marks, places, ends, strict=True):
        straight = isinstance(mark, Stroke) and len(each) == 2 and not mark.about and mark.role not in given
        lines = record.lines(figure, mark.role, each, per_mm) if straight else []
        found.append((None, False) if mark.role in given else _own(record, mark, points[end - len(each) : end], lines))
    sure = [record.step(turn) for turn, certain in found if certain and turn is not None and turn > DATA]
    near = range(min(sure) - 1, max(sure) + NEAR + 1) if sure else range(len(record.steps))
    near = near if sure or len({turn for turn, _ in found}) > 4 else range(0)
    own = [turn if turn in (None, DATA) or record.step(turn or 0) in near else None for turn, _ in found]
    return _labelled(marks, placing, _settled(record, marks, own, given))


def _own(record: Record, mark: Mark, points: list[list[int]], lines: list[int]) -> tuple[int | None, bool]:
    """The turn of a mark's own move, and whether that has the mark's role as well as its place."""
    hits = [record.turn(indices[0]) for indices in points if indices]
    turn = max(hits) if len(hits) > (len(points) / 2 if len(points) > 2 else 0) else None
    if lines:
        # Of several in one straight line, it is the one that reached the mark's ends.
        alone = record.step(lines[0]) == record.step(lines[-1])
        return max(record.turn(lines[0]), DATA if alone or turn is None else turn), True
    like = [next((k for k in indices if record.elements[k].role == mark.role), None) for indices in points]
    if like and None not in like:
        return max(k or 0 if mark.role == "hinge" else record.turn(k or 0) for k in like), True
    return turn, False


def _settled(record: Record, marks: Sequence[Mark], own: list[int | None], given: set[str]) -> list[int]:
    """What is given comes first, and what is not in the record comes last."""
    made = [turn for turn, mark in zip(own, marks, strict=True) if turn and turn > DATA and mark.role not in given]
    start, last = min(made, default=RESULTS), max(made, default=RESULTS)
    first = DATA if any(mark.role in given for mark in marks) else start
    bare = all(mark.role in given | _FURNITURE | NOTES for mark in marks)
    settled: list[int] = []
    for mark, turn in zip(marks, own, strict=True):
        if mark.role in _FURNITURE or mark.role in given or (bare and mark.role in NOTES):
            turn = first
        elif mark.role == "arrowhead" and settled:
            turn = settled[-1]
        elif mark.role in ("reaction", "resultant"):
            turn = max(turn or DATA, _telling(record, mark.role, start, last))
        elif turn is None or (turn == DATA and mark.role != "dimension"):
            turn = start if mark.role in _EARLY else last
        settled.append(max(turn, first))
    return settled


def _telling(record: Record, role: str, start: int, last: int) -> int:
    """The turn of the step that speaks of a kind of result, if there is one near the figure's last."""
    if last == RESULTS:
        return last
    end = record.step(last)
    steps = [
        k for k in range(record.step(start), min(end + NEAR + 1, len(record.steps))) if role in record.steps[k].caption
    ]
    return record.steps[min(steps, key=lambda k: abs(k - end))].elements[-1].index if steps else last


def _labelled(marks: Sequence[Mark], placing: Placing, settled: list[int]) -> list[int]:
    """A label, with its leader, comes with the line or the dot that it stands by; a result, with the last such."""
    drawn = [(mark, turn) for mark, turn in zip(marks, settled, strict=True) if mark.role not in _FURNITURE]
    kinds = defaultdict(list)
    for k, mark in enumerate(marks):
        if (
            not isinstance(mark, Disc)
            and len(mark.about) == 1
            and mark.role not in ("reaction", "resultant", "value", "verdict")
        ):
            kinds[mark.role.replace("string-number", "string"), isinstance(mark, Text) and "=" in mark.text].append(k)
    for (role, result), chosen in kinds.items():
        subjects = [each for each in drawn if each[0].role == role and not _is_label(each[0])]
        places = [places_of(marks[k], placing)[0] for k in chosen]
        for k, turn in zip(chosen, nearest(places, subjects or drawn, latest=result), strict=True):
            settled[k] = turn
    return settled


def _is_label(mark: Mark) -> bool:
    return isinstance(mark, Text) or (isinstance(mark, Stroke) and bool(mark.about))


def places_of(mark: Mark, placing: Placing) -> list[XY]:
    """Where on the paper the things lie that a mark shows."""
    if isinstance(mark, Disc):
        return [mark.at]
    if mark.about:
        return [(placing.origin[0] + x / placing.across, placing.origin[1] - y / placing.up) for x, y in mark.about]
    return list(mark.points) if isinstance(mark, Stroke) else []


def nearest(places: list[XY], drawn: Sequence[tuple[Mark, int]], *, latest: bool = False) -> list[int]:
    """For each place, the turn of the nearest line or dot; of several, the earliest or the `latest`."""
    kept = [(mark, turn) for mark, turn in drawn if not _is_label(mark) and mark.role != "tint"]
    if not kept or not places:
        return [RESULTS] * len(places)
    kept.sort(key=lambda each: each[1], reverse=latest)
    shapes = [
        shapely.LineString([*m.points, m.points[-1]]) if isinstance(m, Stroke) else shapely.Point(m.at) for m, _ in kept
    ]
    tree, points = shapely.STRtree(shapes), shapely.points(places)
    _, distances = tree.query_nearest(points, return_distance=True, all_matches=False)
    which, near = tree.query(points, "dwithin", distances + 0.01)
    chosen = np.full(len(places), len(kept))
    np.minimum.at(chosen, which, near)
    return [kept[k][1] for k in chosen.tolist()]
