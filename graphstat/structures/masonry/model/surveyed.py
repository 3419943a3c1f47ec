"""A ring between two surveyed faces, cut by joints square to the line midway between them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model.rings import RuledShape
from graphstat.structures.masonry.model.voussoirs import cross

_STATIONS = 200  # at which the centre line is sought
_ROUNDS = 3


@dataclass(frozen=True, eq=False)
class _Polyline:
    """Straight lines through points. A *share* is the part of its length from the start."""

    points: Array

    @cached_property
    def lengths(self) -> Array:
        return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(self.points, axis=0).T))])

    @cached_property
    def shares(self) -> Array:
        result: Array = self.lengths / self.lengths[-1]
        return result

    def at(self, shares: Array) -> Array:
        return np.column_stack([np.interp(shares, self.shares, column) for column in self.points.T])

    def cut(self, centres: Array, tangents: Array, guesses: Array) -> Array:
        """The shares at which the normals at `centres` meet this path, each nearest to its guess, and in order."""
        ahead = tangents @ (self.points - centres[0]).T - ((centres - centres[0]) * tangents).sum(axis=1)[:, None]
        rows, sides = np.nonzero((ahead[:, :-1] <= 0) & (ahead[:, 1:] > 0))
        before, after = ahead[rows, sides], ahead[rows, sides + 1]
        found = self.shares[sides] + np.diff(self.shares)[sides] * before / (before - after)
        order = np.argsort(-np.abs(found - guesses[rows]))
        shares = np.where(ahead[:, 0] > 0, 0.0, np.where(ahead[:, -1] <= 0, 1.0, guesses))
        shares[rows[order]] = found[order]
        shares[[0, -1]] = 0.0, 1.0
        # Normals that cross inside a sharp bend are made to meet on the face, favouring neither end.
        result: Array = (np.maximum.accumulate(shares) + np.minimum.accumulate(shares[::-1])[::-1]) / 2
        return result


def surveyed(intrados: Array, extrados: Array, count: int) -> RuledShape:
    """Both faces run from left to right. Their ends are the ends of the springing joints."""
    faces = _Polyline(intrados), _Polyline(extrados)
    shares = [np.linspace(0, 1, _STATIONS + 1)] * 2
    for stations in [_STATIONS] * _ROUNDS + [count]:
        inner, outer = (face.at(share) for face, share in zip(faces, shares, strict=True))
        centre, even = _Polyline((inner + outer) / 2), np.linspace(0, 1, stations + 1)
        # The direction is that of a chord, long enough to pass over the roughness of a survey.
        reach = max(np.hypot(*(outer - inner).T).mean() / centre.lengths[-1], 1 / max(len(intrados), len(extrados), 8))
        reach = np.clip(np.minimum(even, 1 - even), 1e-6, min(reach, 0.125))
        tangents = centre.at(even + reach) - centre.at(even - reach)
        guesses = [np.interp(even, centre.shares, share) for share in shares]
        shares = [face.cut(centre.at(even), tangents, guess) for face, guess in zip(faces, guesses, strict=True)]
    # Every surveyed point stays a corner of its voussoir.
    joints = np.arange(count + 1.0)
    corners = [np.interp(face.shares, share, joints) for face, share in zip(faces, shares, strict=True)]
    places = np.unique(np.round(np.concatenate([joints, *corners]), 10))
    inner, outer = (face.at(np.interp(places, joints, share)) for face, share in zip(faces, shares, strict=True))
    cuts = np.searchsorted(places, joints)
    thickness = float(np.hypot(*(outer - inner)[cuts].T).min())
    return RuledShape("surveyed", thickness, (inner + outer) / 2, (outer - inner) / 2, cuts)


def encloses_upwards(intrados: Array, extrados: Array) -> bool:
    """Whether the extrados is the upper face, for faces that run from left to right."""
    corners = np.vstack([intrados, extrados[::-1]]) - intrados[0]
    return bool(cross(corners, np.roll(corners, -1, axis=0)).sum() > 0)
