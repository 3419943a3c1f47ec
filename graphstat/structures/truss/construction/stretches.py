"""The changes of length of a truss's links: those that are imposed, and those that its forces cause.

A restraint counts as a bar to the ground. It stretches if it is a spring, and its support's movement is a free stretch.
"""

from collections.abc import Mapping

from graphstat.geometry import Measure
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.model.cases import ImposedStrains


def measure_flexibilities(form: FormDiagram) -> dict[int, Measure]:
    """By link: L/EA for each bar, with EA = 1 where none is given, and 1/k for each spring."""
    board = form.board
    truss = form.truss
    stiffnesses = truss.stiffnesses or [1.0] * len(truss.bars)
    numbers = {value: board.number(value, role="stiffness") for value in dict.fromkeys(stiffnesses)}
    flexibilities = {k: length / numbers[stiffnesses[k]] for k, length in enumerate(form.lengths)}
    for link, stiffness in truss.springs.items():
        flexibilities[link] = board.ratio(1.0, board.number(stiffness, role="spring"))
    return flexibilities


def free_stretches(form: FormDiagram, imposed: ImposedStrains) -> dict[int, Measure]:
    """By link, the change of length e that needs no force."""
    if not imposed:
        return {}
    board = form.board
    truss = form.truss
    board.step(" ".join(free_stretch_sentences(imposed)))
    free = {}
    for bar in imposed.bars:
        strain = truss.expansion * imposed.temperatures.get(bar, 0.0)
        lack_of_fit = board.number(imposed.lacks_of_fit.get(bar, 0.0), role="lack-of-fit")
        free[bar] = form.lengths[bar] * board.number(strain, role="thermal-strain") + lack_of_fit
    for joint, (dx, dy) in imposed.movements.items():
        at_rest = board.point(0.0, 0.0, figure=f"movement of {truss.joints[joint].name}")
        moved = board.lay_off(at_rest, board.line(at_rest, dx, dy), role="moved-support")
        for link in truss.supports[joint]:
            free[link] = board.measure(moved, at_rest, form.lines[link])
    return free


def free_stretch_sentences(imposed: ImposedStrains) -> list[str]:
    """How each kind of free stretch that a case has is found."""
    sentences = ["Find each free stretch e, which needs no force."]
    if imposed.temperatures:
        sentences.append("A bar that is warmed by ΔT has e = α ΔT L.")
    if imposed.lacks_of_fit:
        sentences.append("A bar that does not fit has e = the excess of its length.")
    if imposed.movements:
        sentences.append("A moved support has e = its movement against the positive way of its reaction.")
    return sentences


def whole_stretches(
    form: FormDiagram, forces: Mapping[int, Measure], flexibilities: Mapping[int, Measure], free: Mapping[int, Measure]
) -> dict[int, Measure]:
    """By link, the stretch that its force causes, and its free one."""
    form.board.step(stretch_rule(elastic=bool(flexibilities), springs=bool(form.truss.springs), free=bool(free)))
    stretches = {link: forces[link] * flexibility for link, flexibility in flexibilities.items()}
    for link, stretch in free.items():
        stretches[link] = stretches[link] + stretch if link in stretches else stretch
    return stretches


def stretch_rule(*, elastic: bool, springs: bool, free: bool) -> str:
    if not elastic:
        return "No bar has a force, so each changes its length by its free stretch alone."
    rule = "Find the stretch of each bar: its force times L/EA"
    rule += ", and any free stretch e." if free else "."
    if springs:
        rule += " A spring gives way by its force over its stiffness k."
    return rule
