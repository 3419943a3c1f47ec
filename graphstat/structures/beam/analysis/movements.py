"""How a beam gives at its supports and shifts along its length, drawn against computed."""

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.construction.seats import spring_shortening


def record_springs(case: BeamCase, ledger: Ledger) -> None:
    """The drawing divides each reaction by its stiffness. The numerical route has the movement itself."""
    beam = case.beam
    exact = case.exact
    fine_unit = ledger.findings.problem.units.fine
    for k, support in enumerate(beam.supports):
        name = support.name
        ground_shift, ground_rise, ground_turn = exact.forced[k]
        if support.stiffness:
            [shift] = exact.shifts(np.array([support.x]))
            summed = np.dot(support.direction, [ground_shift - shift, ground_rise - exact.rises[k]])
            ledger.compare(
                (name, "shortening"),
                f"Shortening of the spring {name}",
                LENGTH,
                case.force / support.stiffness + case.forced_size,
                drawn=spring_shortening(case.closed, k),
                summed=summed,
                headline=case.has_few_supports and not case.is_share,
                unit=fine_unit,
            )
        if support.rotational_stiffness:
            ledger.compare(
                (name, "turn"),
                f"Turn of the spring {name}",
                RATIO,
                case.moment / support.rotational_stiffness,
                drawn=case.closed.reactions[k].m / -support.rotational_stiffness,
                summed=exact.turns[k] - ground_turn,
                headline=case.has_few_supports and not case.is_share,
            )


def measure_shifts(case: BeamCase) -> dict[str, Measure]:
    """How far each station moves to the right, if the beam moves along its length by a known amount."""
    beam = case.beam
    if not ((beam.slides and beam.elastic) or beam.axial_stiffness or case.is_moved_lengthwise):
        return {}
    closed = case.closed
    closed.board.step(
        "A point moves along the beam as the support that holds it does, and by the area of the strains between them."
    )
    return {name: closed.lengthwise.shift(closed.base.mark(x)) for name, x in beam.stations.items()}


def record_shifts(case: BeamCase, ledger: Ledger) -> None:
    beam = case.beam
    case.drawn_shifts = measure_shifts(case)
    if not case.drawn_shifts:
        return
    summed = case.exact.shifts(np.array(list(beam.stations.values())))
    farthest = int(np.abs(summed).argmax())
    for k, (name, drawn) in enumerate(case.drawn_shifts.items()):
        ledger.compare(
            (name, "dx"),
            f"dx at {name}",
            LENGTH,
            case.shift,
            drawn=drawn,
            summed=summed[k],
            headline=k == farthest,
            unit=ledger.findings.problem.units.fine,
            can_fail=not case.shift_is_given(name),
        )
