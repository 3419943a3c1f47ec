"""The places at which bars are no longer needed, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.structures.concrete.design.curtailing import Curtailed
from graphstat.structures.concrete.model import Envelopes, Face, Member


def compare_cut_offs(
    ledger: Ledger, member: Member, face: Face, computed: Envelopes, *, drawn: Curtailed, summed: Curtailed
) -> None:
    """Each drawn crossing, against the nearest that the numerical route finds for the same bars."""
    for number, crossing in enumerate(sorted(drawn.crossings, key=lambda each: float(each.x)), start=1):
        assert isinstance(crossing.x, Measure)
        x = crossing.x.value
        own = [float(each.x) for each in summed.crossings if each.tier is crossing.tier]
        nearest = min(own, key=lambda place: abs(place - x), default=-member.length)
        scale = _sensitivity(member, computed, face, x)
        label = f"Cut-off {number} of the {member.face_name(face)} bars"
        path = (str(number), member.coordinate)
        ledger.compare(path, label, LENGTH, scale, drawn=crossing.x + member.start, summed=nearest + member.start)


def _sensitivity(member: Member, computed: Envelopes, face: Face, x: float) -> float:
    """An error in the moments moves a crossing the more, the flatter the envelope is there."""
    after = min(max(int(np.searchsorted(computed.x, x)), 1), len(computed.x) - 1)
    run = np.diff(computed.x)[after - 1]
    rise = abs(np.diff(computed.tension(face))[after - 1]) or computed.greatest_moment
    return float(max(member.length, computed.greatest_moment * run / rise))
