"""A ring between two surveyed faces, cut by joints square to the line midway between them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model.rings import RuledShape
from graphstat.structures.masonry.model.voussoirs import signed_area

_STATIONS = 200  # at which the centre line is sought
_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class _Polyline:
    """Straight lines through points. A *share* is the part of its length from the start."""

    points: Array

    @cached_property
    def lengths(self) -> Array:
        """The distance along the line to each point."""
        sides = np.hypot(*np.diff(self.points, axis=0).T)
        return np.concatenate([[0.0], np.cumsum(sides)])

    @cached_property
    def shares(self) -> Array:
        result: Array = self.lengths / self.lengths[-1]
        return result

    def at(self, shares: Array) -> Array:
        return np.column_stack([np.interp(shares, self.shares, column) for column in self.points.T])

    def cut(self, centres: Array, tangents: Array, guesses: Array) -> Array:
        """The shares at which the normals at `centres` meet this line, in order.

        The normals are square to `tangents`. One that meets it twice goes by its share in `guesses`.
        """
        origin = centres[0]
        # How far each point of this line (a column) lies ahead of each normal (a row).
        along = ((centres - origin) * tangents).sum(axis=1)
        ahead = tangents @ (self.points - origin).T - along[:, None]
        normals, sides = np.nonzero((ahead[:, :-1] <= 0) & (ahead[:, 1:] > 0))
        before, after = ahead[normals, sides], ahead[normals, sides + 1]
        crossings = self.shares[sides] + np.diff(self.shares)[sides] * before / (before - after)

        # A normal that misses the line takes the end that it passes.
        shares = np.where(ahead[:, -1] <= 0, 1.0, guesses)
        shares = np.where(ahead[:, 0] > 0, 0.0, shares)
        nearest_last = np.argsort(-np.abs(crossings - guesses[normals]))
        shares[normals[nearest_last]] = crossings[nearest_last]
        shares[0] = 0.0
        shares[-1] = 1.0

        # Normals that cross inside a sharp bend are made to meet on the face, favouring neither end.
        from_left = np.maximum.accumulate(shares)
        from_right = np.minimum.accumulate(shares[::-1])[::-1]
        result: Array = (from_left + from_right) / 2
        return result


def surveyed(intrados: Array, extrados: Array, count: int) -> RuledShape:
    """The ring of `count` voussoirs between two faces.

    Both faces run from left to right. Their ends are the ends of the springing joints.
    """
    faces = [_Polyline(intrados), _Polyline(extrados)]
    shares = [np.linspace(0, 1, _STATIONS + 1) for _ in faces]
    for _ in range(_ROUNDS):
        shares = _square_joints(faces, shares, _STATIONS)
    shares = _square_joints(faces, shares, count)

    # Every surveyed point stays a corner of its voussoir. Places are counted in joints.
    joints = np.arange(count + 1.0)
    pairs = list(zip(faces, shares, strict=True))
    corners = [np.interp(face.shares, share, joints) for face, share in pairs]
    places = np.unique(np.round(np.concatenate([joints, *corners]), 10))
    inner, outer = (face.at(np.interp(places, joints, share)) for face, share in pairs)
    cuts = np.searchsorted(places, joints)
    depths = np.hypot(*(outer - inner)[cuts].T)
    return RuledShape(
        "surveyed",
        thickness=float(depths.min()),
        centres=(inner + outer) / 2,
        halves=(outer - inner) / 2,
        cuts=cuts,
    )


def _square_joints(faces: list[_Polyline], shares: list[Array], count: int) -> list[Array]:
    """Better joints, which cut `count` equal parts square to the middle line of the last ones.

    Joints are given, and returned, as their `shares` of each of the two `faces`.
    """
    inner, outer = (face.at(share) for face, share in zip(faces, shares, strict=True))
    centre = _Polyline((inner + outer) / 2)
    stations = np.linspace(0, 1, count + 1)

    # The direction is that of a chord, long enough to pass over the roughness of a survey.
    thickness = np.hypot(*(outer - inner).T).mean() / centre.lengths[-1]
    spacing = 1 / max(8, *(len(face.points) for face in faces))
    longest = min(max(thickness, spacing), 0.125)
    reach = np.clip(np.minimum(stations, 1 - stations), 1e-6, longest)
    tangents = centre.at(stations + reach) - centre.at(stations - reach)

    centres = centre.at(stations)
    guesses = [np.interp(stations, centre.shares, share) for share in shares]
    return [face.cut(centres, tangents, guess) for face, guess in zip(faces, guesses, strict=True)]


def encloses_upwards(intrados: Array, extrados: Array) -> bool:
    """Whether the extrados is the upper face, for faces that run from left to right."""
    return signed_area(np.vstack([intrados, extrados[::-1]])) > 0
