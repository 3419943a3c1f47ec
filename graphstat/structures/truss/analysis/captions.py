"""What is said at each step of a truss's construction."""

from collections.abc import Iterable, Sequence

from graphstat.model.problem import Units
from graphstat.notation import amount, listed, number, tidy
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.joints import Joints, Narrator
from graphstat.structures.truss.construction.order import Balance, Section, Stage, Supports
from graphstat.structures.truss.model import GROUND, Truss


def link_names(truss: Truss, links: Iterable[int]) -> str:
    return listed([link_name(truss, k) for k in links])


def link_name(truss: Truss, k: int) -> str:
    link = truss.links[k]
    if link.end != GROUND:
        return link.name
    which = "" if len(truss.supports[link.start]) == 1 else "level " if link.ux else "upright "
    return f"the {which}reaction at {truss.joints[link.start].name}"


def moment_centre(truss: Truss, pair: Sequence[int]) -> str:
    a, b = (truss.links[k] for k in pair)
    shared = {a.start, a.end} & {b.start, b.end} - {GROUND}
    return truss.joints[shared.pop()].name if shared else f"the point where {link_names(truss, pair)} meet"


class Captions(Narrator):
    """`scale` is the size of the loads, beside which rounding error reads 0."""

    def __init__(self, units: Units, scale: float) -> None:
        self._units, self._scale = units, scale

    def before(self, stage: Stage, method: Joints) -> None:
        board, truss = method.board, method.truss
        if isinstance(stage, Supports):
            pin = moment_centre(truss, stage.others)
            funicular = f"Lay off the loads, choose a pole, and draw their funicular, beginning at {pin}."
            board.step(funicular if method.loads else f"Take moments about {pin}, and close the polygon of reactions.")
        elif isinstance(stage, Section):
            cut, centre = link_names(truss, [stage.link, *stage.others]), moment_centre(truss, stage.others)
            board.step(f"No joint is left with two unknown forces. Cut {cut}, and take moments about {centre}.")
        elif len(stage.joints) > 1:
            board.step(
                f"Close the force polygon of the same part with parallels to {link_names(truss, stage.unknown)}."
            )
        else:
            if isinstance(method, Cremona) and not method.points:
                board.step("Lay off the outer forces in clockwise order, each from the letter before it to the next.")
                method.begin(None if method.held else stage.joints[0])
            board.step(f"Joint {truss.joints[stage.joints[0]].name}: {self._joint(stage, method)}")

    @staticmethod
    def _joint(stage: Balance, method: Joints) -> str:
        names = [link_name(method.truss, k) for k in stage.unknown]
        if not names:
            return "every force is known, so its polygon must close."
        if isinstance(method, Cremona):
            spaces = method.notation.names
            if sought := method.sought(stage):
                new, (one, other) = sought
                through = f"through {spaces[one]} draw a parallel to {names[0]}, and through {spaces[other]} one to"
                return f"{through} {names[1]}. They meet at {spaces[new]}."
            borders = [method.border(k, stage.joints[0]) for k in stage.unknown]
            if all(border.left in method.points and border.right in method.points for border in borders):
                sides = listed(list(dict.fromkeys(f"{spaces[b.left]}–{spaces[b.right]}" for b in borders)))
                if len(borders[0].links) > 1:
                    return f"{sides} closes the figure, and gives the reaction."
                return f"the points are known already, so {sides} must come out parallel to {listed(names)}."
        parallels = "parallels" if len(names) > 1 else "a parallel"
        return f"lay off the known forces end to end, and close the polygon with {parallels} to {listed(names)}."

    def after(self, stage: Stage, method: Joints) -> None:
        if isinstance(stage, Balance):
            links = stage.unknown
        else:
            links = [stage.link] if isinstance(stage, Section) else [*stage.others, stage.link]
        found = [f"{link_name(method.truss, k)} {self._force(method, k)}" for k in links]
        if found:
            method.board.conclude(f"So {listed(found)}.")

    def _force(self, method: Joints, k: int) -> str:
        force = tidy(method.forces[k].value, self._scale)
        if k >= len(method.truss.bars):
            return f"is {amount(force, self._units.force)}"
        sense = "tension" if force > 0 else "compression"
        return f"has {number(abs(force))} {self._units.force} of {sense}" if force else "has no force"
