"""The numbers of a report as quantities, for whoever names one that no check speaks of."""

from collections.abc import Iterator, Mapping
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO, Quantity

# By the last key of the path.
_KINDS = {
    **dict.fromkeys(("x", "y", "e", "dx", "dy"), LENGTH),
    **dict.fromkeys(("N", "V", "H", "fx", "fy", "weight", "thrust"), FORCE),
    **dict.fromkeys(("m", "M"), MOMENT),
}
_COEFFICIENTS = "fairhurst"  # a part of the report whose H and M are plain numbers


def reported_quantities(results: Mapping[str, Any], *, counts: bool = False) -> dict[str, Quantity]:
    """Every number outside the report's lists, by its path. Whole numbers are among them only with `counts`."""
    found = {}
    for path, value in _numbers(results, ()):
        if isinstance(value, int) and not counts:
            continue
        name = ".".join(path)
        words = ["Number of", *path[-2:-1]] if path[-1] == "count" else path[-2:]
        label = " ".join(words).replace("_", " ")
        kind = RATIO if _COEFFICIENTS in path[:2] else _KINDS.get(path[-1])
        found[name] = Quantity(name, label, kind, scale=abs(value), drawn=value, summed=value, topic=path[0])
    return found


def _numbers(part: Mapping[str, Any], path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], float]]:
    for key, value in part.items():
        if isinstance(value, dict):
            yield from _numbers(value, (*path, key))
        elif isinstance(value, int | float) and not isinstance(value, bool):
            yield (*path, key), value
