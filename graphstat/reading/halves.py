"""A symmetric line of points, of which the file gives one half."""

from graphstat.model.origin import Pair

CROWN_FIRST = "The half that is given ends lower than it begins, so its first point is taken as the crown."


def is_listed_from_the_crown(half: list[Pair]) -> bool:
    """Whether it runs downward. One that has a support at [0, 0] is a structure that hangs."""
    first_x, first_y = half[0]
    last_x, last_y = half[-1]
    has_support_at_origin = first_y == 0 and first_x in (0, 2 * last_x)
    return last_y < first_y and not has_support_at_origin


def other_half(half: list[Pair]) -> list[Pair]:
    """The points beyond the last one."""
    *before_middle, (middle, _) = half
    return [(2 * middle - x, y) for x, y in reversed(before_middle)]
