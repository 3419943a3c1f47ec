"""The stiffness of a beam, from its `EI` and its `stretches`."""

from itertools import pairwise

from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import StiffnessStretch
from graphstat.structures.beam.reading.places import BeamPlaces
from graphstat.structures.beam.schema import BeamTable

_WIDEST = 1e4  # the ratio of two stiffnesses


def is_elastic(table: BeamTable) -> bool:
    """Whether the stiffness is known in true units."""
    return table.stiffness is not None or any(each.stiffness for each in table.stretches)


def _only_by_stretches(table: BeamTable) -> bool:
    """Whether stretches give an EI, though the beam has none to fall back on."""
    return table.stiffness is None and is_elastic(table)


def read_stretches(table: BeamTable, places: BeamPlaces) -> tuple[StiffnessStretch, ...]:
    """The stiffness from end to end: the file's stretches, and the beam's own EI between them."""
    given = {stretch.start: stretch for stretch in _given_stretches(table, places)}
    ends = sorted({0.0, table.length, *given, *(stretch.end for stretch in given.values())})
    found = []
    for start, end in pairwise(ends):
        if start in given:
            found.append(given[start])
        elif _only_by_stretches(table):
            gap = f"x = {places.origin.in_full(start)} to {places.origin.in_full(end)}"
            raise Refusal(("beam", "EI"), f"no stretch covers {gap}; add this key for the rest")
        else:
            found.append(StiffnessStretch(start, end, table.stiffness or 1.0))

    stiffnesses = [stretch.stiffness for stretch in found]
    if max(stiffnesses) > _WIDEST * min(stiffnesses) * (1 + 1e-9):
        mend = f"one part is over {_WIDEST:,.0f} times as stiff as another; check the units, or use a hinge"
        raise Refusal(("beam", "stretches"), mend)
    return tuple(found)


def _given_stretches(table: BeamTable, places: BeamPlaces) -> list[StiffnessStretch]:
    found: list[StiffnessStretch] = []
    for k, given in enumerate(table.stretches):
        key = ("beam", "stretches", k)
        if (given.stiffness is None) == (given.relative is None):
            raise Refusal(key, "give the stiffness of this stretch by one of EI and relative")
        if given.relative and _only_by_stretches(table):
            raise Refusal((*key, "relative"), "another stretch has an EI; give this one its EI too")
        start, end = sorted(places.between(given.start, given.end, key))
        if start == end:
            raise Refusal(key, "the stretch begins and ends at one place; give it a length")
        if any(start < other.end and other.start < end for other in found):
            raise Refusal(key, "this overlaps an earlier stretch; let one end where the next begins")
        stiffness = given.stiffness or (given.relative or 1.0) * (table.stiffness or 1.0)
        found.append(StiffnessStretch(start, end, stiffness))
    return found
