"""What is said at each stage of a frame's construction."""

from collections.abc import Sequence

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.structures.frame.construction.balance import Method
from graphstat.structures.frame.construction.equilibrium import Equilibrium
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.names import (
    body_words,
    connection_words,
    connections,
    links_words,
    working_letters,
)
from graphstat.structures.frame.construction.order import Body, BodyStage, Stage
from graphstat.structures.frame.model import Restraint

_HOW = {
    Method.JOINT: "Its forces meet at a point, so they balance if their polygon closes. Close it to find {unknown}.",
    Method.TWO_FORCES: (
        "The one known force points at {hinge}, so it needs no help from {third}."
        " Two forces in balance are equal and opposite, on one line."
    ),
    Method.THREE_FORCES: (
        "Three forces balance only if they meet in one point. Prolong the known force to meet {third},"
        " and join that point to {hinge}. Parallels to those two lines close the triangle of forces."
    ),
    Method.CULMANN: (
        "Four forces balance if they pair off along one line, Culmann's. Join the point where the known force meets"
        " {third} to {hinge}. Resolve the known force along that line, and the result along the other two."
    ),
    Method.COUPLE: (
        "Only a couple can balance a couple. So {third} is the couple divided by its arm about {hinge},"
        " and an equal and opposite force acts there."
    ),
    Method.FUNICULAR: (
        "Lay off the known forces end to end, and draw rays to any pole. Draw strings parallel to the rays, beginning"
        " at {hinge}, since the force there must pass through it. Close them on {third}."
        " A ray parallel to that closing line parts the two unknown forces."
    ),
    Method.FIXED_END: (
        "The side that closes the force polygon is the force at {hinge}."
        " The resultant of the known forces, times its arm about that point, is the moment that must be held."
    ),
}
CLOSE_THE_PARTS = "Every force is now known. Pull the other parts apart too: the force polygon of each must close."
_BY_THREE_HINGES = "The three-hinged construction gives these forces. It is drawn with the free bodies."
ADD_HALVES = (
    "Both halves are really loaded at once, so add the two results: at each hinge, lay one force after the other."
    " Drawn in one figure, they make a parallelogram."
)


def instruction(form: FrameForm, stage: Stage, body: Body, method: Method, unknown: Sequence[int]) -> str:
    """How one free body is solved. `unknown` lists the links of its hinge first."""
    if isinstance(stage, BodyStage):
        opening = f"Take {body_words(form, body)} as a free body."
        third = f"the line of {links_words(form, unknown[2:])}" if unknown[2:] else ""
    else:
        [other] = (each for each in stage.bodies if each != body)
        opening = (
            f"Two parts stand on three hinges. Load {body_words(form, body)} alone:"
            f" {body_words(form, other)} is then a strut, whose force runs from hinge to hinge."
        )
        if not all(_joint_of_pair(form, pair) for pair in (*stage.outer, stage.inner)):
            opening += " Two links count as a hinge where their lines cross, however far off that is."
        third = "the strut's line"
    if method in (Method.TWO_FORCES, Method.COUPLE):
        third = links_words(form, unknown[2:]) if unknown[2:] else "the strut's force"
    hinge = _joint_of_pair(form, unknown[:2])
    if not hinge and method is not Method.JOINT:
        hinge = working_letters(form.frame).hinge
        opening += f" The lines of two unknown forces cross at {hinge}, so together they act like a pin there."
    how = _HOW[method].format(unknown=links_words(form, unknown), hinge=hinge, third=third)
    return f"{opening} {how}"


def _joint_of_pair(form: FrameForm, pair: Sequence[int]) -> str:
    """The name of the joint at which two forces both act, if there is one."""
    joints = {form.parts.joint_of[form.links[link].on] for link in pair}
    if len(joints) == 1 and len(pair) == 2 and all(form.lines[link] for link in pair):
        return form.frame.joints[joints.pop()].name
    return ""


class FrameNarrator:
    """Begins a step for each construction, and ends it with what was found. The first has any `preamble`."""

    def __init__(self, form: FrameForm, units: Units, preamble: str = "") -> None:
        self._preamble = preamble
        self._form = form
        self._units = units

    def begin(self, stage: Stage, body: Body, method: Method, unknown: Sequence[int]) -> None:
        self._form.board.step(f"{self._preamble} {instruction(self._form, stage, body, method, unknown)}".strip())
        self._preamble = ""

    def add_halves(self) -> None:
        self._form.board.step(ADD_HALVES, abridged=_BY_THREE_HINGES)

    def finish(self, state: Equilibrium, stage: Stage) -> None:
        form = self._form
        links = [link for link in stage.links if link not in form.order.substitutes]
        greatest = max(abs(size.value) for size in state.sizes.values())
        found = [self._found(state, each, greatest) for each in connections(form, links)]
        for sentence in filter(None, found):
            form.board.conclude(f"{sentence[0].upper()}{sentence[1:]}.")

    def _found(self, state: Equilibrium, links: Sequence[int], greatest: float) -> str:
        """A reaction or a bar's force. The forces at hinges are lettered on the free bodies."""
        form = self._form
        effect = form.links[links[0]].effect
        if not isinstance(effect, Restraint) and not form.frame.members[effect.member].is_bar:
            return ""
        parts = [self._part(link, state.sizes[link], greatest, alone=len(links) == 1) for link in links]
        return f"{connection_words(form, links)} is {listed(parts)}"

    def _part(self, link: int, size: Measure, greatest: float, *, alone: bool) -> str:
        effect, _, _, direction = self._form.links[link]
        unit = self._units.moment if direction is None else self._units.force
        amount = result(size, unit, beside=greatest, signed=False)
        if amount == f"0 {unit}":
            return "nil" if alone else amount
        if direction is None:
            return f"{amount} {'anticlockwise' if size.value > 0 else 'clockwise'}"
        if not isinstance(effect, Restraint):
            return f"{amount} in {'tension' if size.value > 0 else 'compression'}"
        dx, dy = (part * size.value for part in direction)
        if dx and dy:
            return amount
        if dx:
            return f"{amount} to the {'right' if dx > 0 else 'left'}"
        return f"{amount} {'up' if dy > 0 else 'down'}"
