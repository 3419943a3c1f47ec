"""The place of a load among named joints: a name, a point [x, y], or an x."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from graphstat.model.origin import Pair
from graphstat.model.units import Converter, Kind
from graphstat.notation import place as lettered_place
from graphstat.reading import quantities as q
from graphstat.reading.joints.names import SAME_PLACE, JointNames, unknown_joint
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import LoadTable


class JointLoadTable(LoadTable):
    """A [[load]] among named joints. Its places stay as they were typed, since "1" may be a joint or a length."""

    at: Any = None
    places: list[Any] | None = None


class TypedPlaces:
    """Tells names from coordinates, and finds the joints at a place. Coordinates are the user's."""

    def __init__(self, names: JointNames, converter: Converter) -> None:
        self.names = names
        self._converter = converter
        self._points = np.array([names.origin.placed(*place) for place in names.places])

    def place_of(self, joint: int) -> Pair:
        x, y = self._points[joint].tolist()
        return x, y

    def read(self, place: Any, key: Key) -> int | tuple[float, ...]:
        """The number of the joint that is named; or else (x, y), or (x,)."""
        joints = self.names.joints
        if isinstance(place, str) and place in joints:
            return joints[place]
        if isinstance(place, list | tuple):
            if len(place) != 2:
                raise Refusal(key, "give a joint's name in quotes, a list of names, or a point [x, y]")
            return tuple(self._coordinate(value, key, in_point=True) for value in place)

        x = self._coordinate(place, key, in_point=False)
        if isinstance(place, str) and not _has_unit(place):
            raise unknown_joint(key, place, joints)
        if isinstance(place, int) and str(place) in joints:
            raise Refusal(key, f'this may be a joint or an x; write "{place}" for the joint, or give a point [x, y]')
        return (x,)

    def _coordinate(self, value: Any, key: Key, *, in_point: bool) -> float:
        """A text that is no length is taken for a mistaken name, unless it begins like a coordinate."""
        try:
            return q.read_amount(value, Kind(1), self._converter)
        except ValueError as error:
            is_new_text = isinstance(value, str) and value not in self.names.joints
            if is_new_text and not (in_point and value[:1].isdigit()):
                raise unknown_joint(key, value, self.names.joints) from None
            raise Refusal(key, str(error)) from None

    def is_list_of_names(self, place: Any) -> bool:
        """Two texts might also be the coordinates of one place."""
        if not isinstance(place, list | tuple) or not place or not all(isinstance(name, str) for name in place):
            return False
        return len(place) != 2 or any(name in self.names.joints or name.isdigit() for name in place)

    def joints_at(self, point: Sequence[float]) -> list[int]:
        """Those at [x, y] or at [x], the nearest first."""
        distances = self._distances(point)
        found: list[int] = np.flatnonzero(distances <= 10 * SAME_PLACE * self.names.size).tolist()
        return sorted(found, key=distances.__getitem__)

    def nearest_joint(self, point: Sequence[float]) -> int:
        return int(np.argmin(self._distances(point)))

    def _distances(self, point: Sequence[float]) -> Any:
        return np.abs(self._points[:, : len(point)] - point).max(axis=1)

    def in_words(self, point: Sequence[float]) -> str:
        x, *y = (lettered_place(coordinate, extent=self.names.size) for coordinate in point)
        return f"[{x}, {y[0]}]" if y else f"x = {x}"


def _has_unit(text: str) -> bool:
    return any(character.isalpha() or character in "'\"′″" for character in text)
