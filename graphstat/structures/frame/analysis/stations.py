"""N, V and M at the stations of one case, by both routes."""

from graphstat.analysis.checks import EFFECTS as KINDS
from graphstat.analysis.findings import Ledger
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnCase
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.effects import EFFECTS, CutEffect
from graphstat.structures.frame.numerics import FrameNumbers

_FEW_STATIONS = 4


def compare_stations(
    ledger: Ledger, frame: Frame, drawn: DrawnCase | None, numbers: FrameNumbers, scales: CaseScales
) -> None:
    """Just before any load there; and under `right`, just beyond it. At a member's end the two are one."""
    state = MeasuredState(drawn.state) if drawn else None
    for name, station in frame.stations.items():
        own = ledger.under("stations", name)
        for axis, coordinate in zip("xy", frame.origin.placed(*frame.point_on(*station[:2])), strict=True):
            own.put(axis, coordinate)
        is_within = 0 < station.distance < frame.lengths[station.member]
        for side, cut in (((), station), (("right",), station._replace(beyond=True) if is_within else station)):
            [values] = numbers.effects(cut.member, [cut.distance], [cut.beyond]).tolist()
            for effect, summed in zip(EFFECTS, values, strict=True):
                scale = scales.moment if effect == "M" else scales.force
                measured = state.measure(CutEffect(cut, effect)) if state else summed
                own.compare(
                    (*side, effect),
                    f"{effect} just beyond {name}" if side else f"{effect} at {name}",
                    KINDS[effect],
                    scale,
                    drawn=measured,
                    summed=summed,
                    headline=not side and (effect == "M" or len(frame.stations) <= _FEW_STATIONS),
                    can_fail=state is not None and tidy(max(abs(summed), abs(float(measured))), scale) != 0,
                )
