"""What lets an object show itself in a notebook."""

from typing import Any


class Shown:
    __slots__ = ()

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, Any]:
        # The one import that points upwards. It is made only when a notebook asks.
        from graphstat.notebook import bundle

        return bundle(self)
