"""How deep a beam is drawn. Its depth is a symbol, in mm of paper: a stiffer stretch is deeper."""

from graphstat.structures.beam.model import Beam

_HALF_DEPTH = 1.3
GREATEST_HALF_DEPTH = 1.3 * _HALF_DEPTH


def half_depth(beam: Beam, x: float) -> float:
    """Just right of x."""
    if len(beam.stretches) == 1:
        return _HALF_DEPTH
    ratio = beam.stiffness(x) / max(stretch.stiffness for stretch in beam.stretches)
    return float(GREATEST_HALF_DEPTH * max(ratio**0.5, 0.4))


def clearance(beam: Beam, x: float) -> float:
    """How far from the axis a symbol at x must keep: the greater half depth on either side."""
    step = 1e-9 * beam.length
    return max(half_depth(beam, x - step), half_depth(beam, x + step))
