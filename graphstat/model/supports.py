"""How a curved member is held: by its hinges and its fixed ends."""

from enum import StrEnum


class Supports(StrEnum):
    THREE_HINGED = "three-hinged"
    TWO_HINGED = "two-hinged"
    ONE_HINGED = "one-hinged"
    FIXED = "fixed"

    @property
    def pinned(self) -> bool:
        """Whether A and B are hinges."""
        return self in (Supports.THREE_HINGED, Supports.TWO_HINGED)

    @property
    def inner_hinge(self) -> bool:
        return self in (Supports.THREE_HINGED, Supports.ONE_HINGED)

    @property
    def determinate(self) -> bool:
        return self is Supports.THREE_HINGED
