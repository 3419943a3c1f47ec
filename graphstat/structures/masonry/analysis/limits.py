"""The limits under the dead load: least and greatest thrust, least thickness, and the area of stability."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO
from graphstat.notation import amount, number, tidy
from graphstat.structures.masonry.analysis.conditions import marks
from graphstat.structures.masonry.analysis.drawing import Area, Thinnest
from graphstat.structures.masonry.analysis.lines import compare_line, draw_line, forces_of, lay_off
from graphstat.structures.masonry.analysis.study import FALLEN, Study
from graphstat.structures.masonry.construction.durand_claye import corner
from graphstat.structures.masonry.construction.pressure import beds
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.searches import (
    area_of_stability,
    least_thickness,
    thickest_tried,
    thinnest_tried,
)
from graphstat.structures.masonry.numerics.states import RingState

TOPIC = "masonry.limits"


def find_thrusts(study: Study) -> RingState | None:
    """Returns the state of least thrust."""
    arch, ledger, states = study.arch, study.findings.ledger("masonry", topic=TOPIC), {}
    for name, word, way in (("min_thrust", "least", -1.0), ("max_thrust", "greatest", 1.0)):
        state = study.programme.thrust(way) if study.drawing.stands else "impossible"
        if isinstance(state, str):
            unbounded = f"The {word} thrust has no bound, for a straight line fits within the ring."
            study.lacking((name,), unbounded if state == "unbounded" else FALLEN)
            continue
        states[name] = state
        line = study.line(marks(state, arch.material), f"Mark where the ring gives under its {word} thrust.")
        drawn, own = line.pressure.H.value, ledger.under("lines", name)
        work = Mechanism(arch.joints, arch.material, state.releases, -way)
        ledger.compare(name, f"H, {word}", FORCE, state.size, drawn, state.thrust, headline=True)
        scale = state.size * max(1.0, work.stroke)
        own.compare(
            "by_work", f"H, {word}, by virtual work", FORCE, scale, drawn, work.thrust(study.dead), headline=True
        )
        compare_line(own, line, state)
        study.drawing.thrusts[word] = line
    found = [
        amount(tidy(line.pressure.H.value, line.force), study.units.force) for line in study.drawing.thrusts.values()
    ]
    if found:
        study.say(
            f"The thrust lies between {found[0]} and {found[1]}."
            if found[1:]
            else f"The thrust is at least {found[0]}."
        )
    return states.get("min_thrust")


def find_thickness(study: Study) -> None:
    arch, board, unit = study.arch, study.board, study.units.length
    found, built = least_thickness(arch, study.weigher, study.programme, study.built), arch.shape.thickness
    if found is None and study.drawing.stands:
        least = amount(built * thinnest_tried(arch), unit)
        words = f"It stands even {least} thick, the thinnest tried, so no bound is found to its geometric factor."
        study.lacking(("min_thickness",), words, 0.0)
        study.lacking(("geometric_factor",), words)
        return
    if found is None:
        most = amount(built * max(1.0, thickest_tried(arch)), unit)
        words = f"No thickness up to {most} would make it stand."
        study.lacking(("min_thickness",), words)
        study.lacking(("geometric_factor",), words, 0.0)
        return
    ring, state, thickness = arch.shape.ring(found.factor), found.state, found.factor * built
    dead, earlier = study.weigher.on(ring), len(board.captions)
    board.step(
        f"Draw the ring {amount(thickness, unit)} thick about the same centre line, and lay off its own weights."
    )
    joints, loads = (
        beds(board, ring.joints),
        lay_off(board, forces_of(board, dead), dead.bearers, ring.count, "thinnest"),
    )
    caption = "Mark three of the places where this ring gives. It is the thinnest if their line just reaches a fourth."
    line = draw_line(ring, arch.material, loads, joints, marks(state, arch.material), caption)
    line = replace(line, steps=board.captions[earlier:])
    # What the line leaves to spare at its tightest joint could be taken off both faces.
    normal = line.measured[:, 0]
    k = int(np.where(normal > 1e-3 * line.force, line.reserves.min(axis=1), np.inf).argmin())
    drawn, scale = thickness - 2 * line.reserves[k].min() / normal[k], ring.joints.size * state.size / normal[k]
    ledger = study.findings.ledger("masonry", topic=TOPIC)
    ledger.compare("min_thickness", "Least thickness", LENGTH, scale, drawn, thickness, headline=True)
    ratio = 1 / found.factor
    ledger.compare(
        "geometric_factor", "Geometric factor", RATIO, scale * ratio / thickness, built / drawn, ratio, headline=True
    )
    own, work = ledger.under("lines", "min_thickness"), Mechanism(ring.joints, arch.material, state.releases)
    compare_line(own, line, state)
    scale = state.size * work.stroke
    own.compare("by_work", "Work of the weights", MOMENT, scale, work.work(dead), work.crushing, report=False)
    study.drawing.thinnest = Thinnest(thickness, line, work)
    sum_ = f"{number(built)} ÷ {number(thickness)} = {number(ratio)}"
    verb = "It would stand as thin as" if study.drawing.stands else "It would stand at a thickness of"
    study.say(f"{verb} {amount(thickness, unit)}. The geometric factor of safety is {sum_}.")


def find_areas(study: Study) -> None:
    arch, board, crown, lines = study.arch, study.board, study.arch.joints.crown, study.drawing.thrusts
    if "least" not in lines:
        return
    # Where the thrust has no bound, the area is cut off.
    greatest = lines["greatest"].pressure.H.value if "greatest" in lines else 0.0
    most = max(1.6 * abs(greatest), 4 * abs(lines["least"].pressure.H.value), study.loading.polygon.size)
    board.step(
        "For each line that is at its limit in three places, lay off the thrust at its height on the crown joint."
    )
    ledger = study.findings.ledger("masonry", "area", topic=TOPIC)
    for material in dict.fromkeys([arch.material, replace(arch.material, friction=None, strength=None)]):
        own = material == arch.material
        programme = study.programme if own else LinearProgram(arch.joints, material, study.dead, study.programme)
        if not (sides := area_of_stability(programme, crown, most)):
            return
        corners = [
            corner(
                study.loading, crown, study.beds[crown], [m.on(board, study.beds) for m in marks(s.corner, material)]
            )
            for s in sides
        ]
        drawn = np.array([(each.H.value, each.lift.value) for each in corners])
        computed = np.array([side.corner.forces[crown, ::2] * [1.0, -1.0] for side in sides])
        size, part = max(side.corner.size for side in sides), ledger if own else ledger.under("heyman")
        part.compare_all("H", "H at a corner of the area", FORCE, size, drawn[:, 0], computed[:, 0])
        part.compare_all("M", "M at a corner of the area", MOMENT, size * arch.joints.size, drawn[:, 1], computed[:, 1])
        if own:
            ledger.put("joint", crown)
            ledger.put("corners", [{"H": h, "M": m} for h, m in computed.tolist()])
        endless = any(side.corner.thrust >= most * (1 - 1e-9) for side in sides)
        study.drawing.areas.append(Area(corners, [side.releases for side in sides], endless))
        if material.strength is None and all(each.hinged for side in sides for each in side.corner.releases):
            return
