"""Like things in a row, such as ribs, piles, rivets or bars."""


def centred(count: int, spacing: float, middle: float = 0.0) -> list[float]:
    """The places of so many at an even spacing, with as many on one side of the `middle` as on the other."""
    return [middle + (k - (count - 1) / 2) * spacing for k in range(count)]
