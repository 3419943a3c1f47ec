"""N, V and M at the stations of one case, by both routes."""

from collections.abc import Collection

from graphstat.analysis.checks import EFFECTS as KINDS
from graphstat.analysis.findings import Ledger
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnCase
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import Frame, FrameCut
from graphstat.structures.frame.model.effects import EFFECTS, CutEffect
from graphstat.structures.frame.numerics import FrameNumbers

_FEW_STATIONS = 4


def compare_stations(
    ledger: Ledger, frame: Frame, drawn: DrawnCase | None, numbers: FrameNumbers, scales: CaseScales
) -> None:
    """Just before any load there; and under `right`, just beyond it.

    At a member's end the two are one.
    """
    state = MeasuredState(drawn.state) if drawn else None
    for name, station in frame.stations.items():
        own = ledger.under("stations", name)
        x, y = frame.origin.placed(*frame.point_on(station.member, station.distance))
        own.put("x", x)
        own.put("y", y)
        is_few = len(frame.stations) <= _FEW_STATIONS
        headlines = EFFECTS if is_few else ("M",)
        _compare_cut(own, f"at {name}", station, state, numbers, scales, headlines)

        is_within = 0 < station.distance < frame.lengths[station.member]
        beyond = station._replace(beyond=True) if is_within else station
        _compare_cut(own.under("right"), f"just beyond {name}", beyond, state, numbers, scales)


def _compare_cut(
    ledger: Ledger,
    place: str,
    cut: FrameCut,
    state: MeasuredState | None,
    numbers: FrameNumbers,
    scales: CaseScales,
    headlines: Collection[str] = (),
) -> None:
    [computed] = numbers.effects(cut.member, [cut.distance], [cut.beyond]).tolist()
    for effect, summed in zip(EFFECTS, computed, strict=True):
        drawn = state.measure(CutEffect(cut, effect)) if state else summed
        is_zero = tidy(max(abs(summed), abs(float(drawn))), scales.of(effect)) == 0
        ledger.compare(
            effect,
            f"{effect} {place}",
            KINDS[effect],
            scales.of(effect),
            drawn=drawn,
            summed=summed,
            headline=effect in headlines,
            can_fail=state is not None and not is_zero,
        )
