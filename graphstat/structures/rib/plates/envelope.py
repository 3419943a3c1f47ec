"""The envelope of M along a rib, for a moving load or a combination."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.shows import RESULT
from graphstat.sheet.style import INK, Style
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.plates.diagrams import NEUTRAL, RibDiagram, moment_side
from graphstat.structures.rib.plates.setting import RibSetting

ENVELOPE_KEY: KeyEntry = ("envelope of M", Style(INK, 0.4))


def envelope_figure(setting: RibSetting, cuts: Array, bounds: Array, ruler: Ruler, *, height: float) -> Figure:
    """`bounds` has the greatest and the least M at each of `cuts`."""
    after = np.zeros(len(cuts), dtype=bool)
    if setting.standing:
        # A knee is cut on both sides, since the diagram turns there.
        corners = setting.ring.rib.axis.corners(1.0)
        at_knee = (np.abs(cuts[:, None] - corners) < 1e-8).any(axis=1)
        knees = np.flatnonzero(at_knee)
        after = np.insert(at_knee, knees, False)
        cuts = np.insert(cuts, knees, cuts[knees])
        bounds = np.insert(bounds, knees, bounds[knees], axis=0)
    greatest, least = bounds.T
    side, face = moment_side(setting.wishes)
    diagram = RibDiagram(
        ring=setting.ring,
        name="envelope",
        title="Envelope of `M`",
        unit=setting.units.moment,
        positions=cuts,
        after=after,
        values=greatest,
        least=least,
        shows=RESULT,
        side=side,
        colours=NEUTRAL,
        notes=[f"On the {face} side."],
    )
    if setting.standing:
        return diagram.standing_figure(ruler, height=0.6 * height)
    return diagram.flat_figure(ruler, height=height, most=2.0)
