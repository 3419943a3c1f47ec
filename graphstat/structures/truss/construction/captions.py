"""What is said at each stage of a truss's construction."""

from collections.abc import Iterable, Sequence

from graphstat.claims import result
from graphstat.model.problem import Units
from graphstat.notation import legible, listed
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.joints import MethodOfJoints, Narrator
from graphstat.structures.truss.construction.stages import PolygonStage, ReactionStage, SectionStage, Stage
from graphstat.structures.truss.model import Truss

LOAD_LINE = "Lay off the outer forces in clockwise order, each from the letter before it to the next."


def link_name(truss: Truss, k: int) -> str:
    link = truss.links[k]
    if truss.is_bar(k):
        return link.name
    joint = truss.joints[link.start].name
    if not truss.is_pin(link.start):
        return f"the reaction at {joint}"
    return f"the horizontal reaction at {joint}" if link.ux else f"the vertical reaction at {joint}"


def link_names(truss: Truss, links: Iterable[int]) -> str:
    return listed([link_name(truss, k) for k in links])


def moment_centre(truss: Truss, pair: Sequence[int]) -> str:
    """The point where two links meet, in words."""
    joint = truss.shared_joint(pair)
    if joint is None:
        return f"the point where {link_names(truss, pair)} meet"
    return truss.joints[joint].name


def instruction(stage: Stage, method: MethodOfJoints) -> str:
    """What is to be done at a stage, which is about to be taken."""
    truss = method.truss
    if isinstance(stage, ReactionStage):
        pin = moment_centre(truss, stage.others)
        if method.loads:
            return f"Lay off the loads, choose a pole, and draw their funicular, beginning at {pin}."
        return f"Take moments about {pin}, and close the polygon of reactions."
    if isinstance(stage, SectionStage):
        cut = link_names(truss, [stage.link, *stage.others])
        centre = moment_centre(truss, stage.others)
        return f"No joint that is left can be solved by itself. Cut {cut}, and take moments about {centre}."
    if not stage.at_joint:
        return f"Close the force polygon of the same part with parallels to {link_names(truss, stage.unknown)}."
    joint = truss.joints[stage.joints[0]].name
    if not stage.unknown:
        return f"Joint {joint}: every force is known, so its polygon must close."
    if isinstance(method, Cremona) and (caption := _in_reciprocal_figure(joint, stage, method)):
        return caption
    unknown = link_names(truss, stage.unknown)
    if len(stage.unknown) == 1:
        return (
            f"Joint {joint}: lay off the known forces end to end, and close the polygon with a parallel to {unknown}."
        )
    return f"Joint {joint}: lay off the known forces end to end, and close the polygon with parallels to {unknown}."


def _in_reciprocal_figure(joint: str, stage: PolygonStage, method: Cremona) -> str | None:
    """The caption for a joint, unless it needs a polygon of its own."""
    truss = method.truss
    names = method.notation.names
    if sought := method.sought(stage):
        one, other = (link_name(truss, k) for k in stage.unknown)
        beyond_one, beyond_other = (names[space] for space in sought.beyond)
        return (
            f"Joint {joint}: through {beyond_one} draw a parallel to {one}, and through {beyond_other} one to {other}."
            f" They meet at {names[sought.new]}."
        )
    borders = [method.border(k, stage.joints[0]) for k in stage.unknown]
    if not all(method.is_drawn(border) for border in borders):
        return None
    lines = listed(list(dict.fromkeys(f"{names[each.left]}–{names[each.right]}" for each in borders)))
    if len(borders[0].links) > 1:
        return f"Joint {joint}: {lines} closes the figure, and gives the reaction."
    unknown = link_names(truss, stage.unknown)
    return f"Joint {joint}: the points are known already, so {lines} must come out parallel to {unknown}."


class StageCaptions(Narrator):
    """A narrator that makes each stage a step of the record.

    `scale` is the size of the loads, beside which rounding error reads 0.
    """

    def __init__(self, units: Units, scale: float) -> None:
        self._unit = units.force
        self._scale = scale

    def before_load_line(self, method: MethodOfJoints) -> None:
        method.board.step(LOAD_LINE)

    def before(self, stage: Stage, method: MethodOfJoints) -> None:
        method.board.step(instruction(stage, method))

    def after(self, stage: Stage, method: MethodOfJoints) -> None:
        if findings := [self._finding(method, link) for link in stage.unknown]:
            method.board.conclude(f"So {listed(findings)}.")

    def _finding(self, method: MethodOfJoints, link: int) -> str:
        name = link_name(method.truss, link)
        force = legible(method.forces[link].value, beside=self._scale)
        if not method.truss.is_bar(link):
            return f"{name} is {result(force, self._unit)}"
        if force > 0:
            return f"{name} has {result(force, self._unit)} of tension"
        if force < 0:
            return f"{name} has {result(-force, self._unit)} of compression"
        return f"{name} has no force"
