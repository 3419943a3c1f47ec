"""What a mark shows: an element of the record, or something that lies outside it. This decides its step."""

from enum import Enum
from typing import Final

from graphstat.geometry import Element


class Unrecorded(Enum):
    """What no move makes. Each value is a turn: before every element, or after them all."""

    GIVEN = -1
    RESULT = 10**9


GIVEN: Final = Unrecorded.GIVEN  # the structure and its loads, which are there from the start
RESULT: Final = Unrecorded.RESULT  # what is only plotted or tabled, once the construction is done

Shows = Element | Unrecorded


def turn_of(shows: Shows) -> int:
    """Its place in the order of drawing."""
    return shows.value if isinstance(shows, Unrecorded) else shows.index


def latest(*shown: Shows) -> Shows:
    """The last to be made: what a mark shows if it has to wait for them all."""
    return max(shown, key=turn_of)


def detached(element: Element) -> Element:
    """A stand-in that keeps an element's place in the record, but not the long chain of moves that made it."""
    stand_in = Element()
    stand_in.index = element.index
    stand_in.move = element.move
    stand_in.role = element.role
    stand_in.inputs = ()
    return stand_in
