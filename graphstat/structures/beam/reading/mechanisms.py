"""The refusal of a beam that can move, which says what moves and how."""

from graphstat.reading.messages import Refusal
from graphstat.structures.beam.model import Beam

_SUPPORTS = ("beam", "supports")
_HINGES = ("beam", "hinges")


def refuse_mechanism(beam: Beam) -> None:
    if not beam.supports:
        mend = "add a fixed end, or a pin and a roller"
        raise Refusal(_SUPPORTS, f"this is a mechanism: the whole beam can fall; {mend}")
    if loose := beam.loose_part():
        motion = _motion(beam, *loose)
        if beam.hinges:
            raise Refusal(_HINGES, f"this is a mechanism: {motion}; add a support there, or take out a hinge")
        raise Refusal(_SUPPORTS, f"this is a mechanism: {motion}; add a support, or make this one fixed")
    if all(support.kind == "roller" for support in beam.supports):
        mend = "make one of them a pin"
        raise Refusal(_SUPPORTS, f"this is a mechanism: the whole beam can slide on its rollers; {mend}")


def _motion(beam: Beam, start: float, end: float) -> str:
    """How the loose part from `start` to `end` can move."""
    in_full = beam.origin.in_full
    whole = end - start == beam.length
    part = "the whole beam" if whole else f"the part from x = {in_full(start)} to {in_full(end)}"
    hinges = [in_full(x) for x in beam.hinges if start < x < end]
    supports = [support.name for support in beam.supports if start <= support.x <= end]
    if len(hinges) > 1:
        return f"{part} can fold at the hinges at x = {', '.join(hinges)}"
    if hinges:
        return f"{part} can fold at the hinge at x = {hinges[0]}"
    if supports:
        return f"{part} can turn about {supports[0]}"
    return f"{part} can turn about the hinge at x = {in_full(start or end)}"
