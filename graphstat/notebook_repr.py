"""What lets an object show itself in a notebook, without knowing how it is drawn."""

from collections.abc import Callable
from typing import Any, ClassVar


class Shown:
    """The package sets `shown_by` when it is imported: it gives an object by media type."""

    __slots__ = ()
    shown_by: ClassVar[Callable[[object], dict[str, Any]]]

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, Any]:
        return Shown.shown_by(self)
