"""The construction of a truss's forces in brief, as its sheet lists it."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from graphstat.claims import result
from graphstat.notation import tidy
from graphstat.structures.truss.construction.captions import link_name, link_names, moment_centre
from graphstat.structures.truss.construction.drawing import TrussDrawing
from graphstat.structures.truss.construction.stages import PolygonStage, SectionStage, Stage
from graphstat.structures.truss.construction.substitution import Substitution
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_STEPS = 9
_MOST_LINKS = 6
_MOST_JOINTS = 18


def substitution_note(found: Substitution, solved: SolvedTruss) -> str:
    truss = solved.truss
    removed = list(found.forces)
    if len(removed) > 1:
        names = link_names(truss, removed[:_MOST_LINKS])
        return f"Substitute bars S, which must end with no force, give {names}."
    [link] = removed
    [gap] = found.under_loads
    [[from_unit]] = found.under_units
    from_loads = result(gap.size, beside=solved.scale)
    force = result(solved.forces[link], solved.unit)
    return (
        f"With {link_name(truss, link)} removed, the substitute bar S takes {from_loads} from the loads"
        f" and {result(from_unit)} from X = 1. It must take nothing, so X = {force}."
    )


def method_steps(drawing: TrussDrawing, solved: SolvedTruss) -> list[str]:
    stages = list(_stages(drawing.truss, drawing.order.stages, solved))
    if len(stages) > _MOST_STEPS:
        stages[_MOST_STEPS - 1 :] = ["Go on in the same way, by joints and by sections."]
    return [*_beginning(drawing, solved), *stages, *_ending(solved)]


def _beginning(drawing: TrussDrawing, solved: SolvedTruss) -> Iterator[str]:
    truss = drawing.truss
    if solved.notation:
        lettering = solved.notation.instruction
        crossings = "Bars that cross are taken as pinned there, so each appears twice in the force diagram."
        crossed = len(solved.notation.spaces.points) > len(truss.joints)
        yield f"{lettering} {crossings}" if crossed else lettering
    if drawing.redundants:
        redundants = link_names(truss, drawing.redundants[:_MOST_LINKS])
        yield f"Find {redundants} from the unit diagrams, on a later sheet."
    if drawing.order.removed:
        removed = link_names(truss, drawing.order.removed[:_MOST_LINKS])
        yield f"Joints and sections do not suffice: find {removed} by a substitute bar."


def _ending(solved: SolvedTruss) -> Iterator[str]:
    if not solved.notation:
        yield "An arrow that points away from the joint along its bar shows tension."
        return
    gaps = [tidy(gap.size.value, 10 * solved.scale) for gap in solved.diagram.gaps]
    if gaps and not any(gaps):
        yield "The last line joins two points already found, and is parallel to its bar: the figure closes."
    yield (
        "Go clockwise round a joint. A bar that is crossed from one space into the next acts on the joint"
        " from the first point to the second. If that is away from the joint, it is tension."
    )


def _stages(truss: Truss, stages: Sequence[Stage], solved: SolvedTruss) -> Iterator[str]:
    """Joints that follow one another are told as one step."""
    begun = False
    for are_joints, run in groupby(stages, key=_is_joint):
        if not are_joints:
            yield from (_other_stage(truss, stage, loaded=bool(solved.diagram.loads)) for stage in run)
            continue
        names = [truss.joints[stage.joints[0]].name for stage in run if isinstance(stage, PolygonStage)]
        if len(names) > _MOST_JOINTS:
            names = [*names[:6], "…", names[-1]]
        joints = ", ".join(names)
        if begun:
            yield f"Go on with {joints}."
        elif solved.notation:
            yield "Lay off the known outer forces clockwise, from letter to letter."
            yield (
                f"Take the joints {joints}. At each, parallels to the two unknown bars,"
                " through the points of known spaces, meet at a new point."
            )
        else:
            yield (
                f"Take the joints {joints}. At each, lay off the known forces,"
                " and close the polygon with parallels to the unknown ones."
            )
        begun = True


def _is_joint(stage: Stage) -> bool:
    return isinstance(stage, PolygonStage) and stage.at_joint


def _other_stage(truss: Truss, stage: Stage, *, loaded: bool) -> str:
    if isinstance(stage, SectionStage):
        cut = link_names(truss, [stage.link, *stage.others])
        centre = moment_centre(truss, stage.others)
        return f"Every joint left has three unknowns. Cut {cut}; moments about {centre} give the first."
    if isinstance(stage, PolygonStage):
        return f"The force polygon of the same part gives {link_names(truss, stage.unknown)}."
    if not loaded:
        return f"Take moments about {moment_centre(truss, stage.others)}, and close the polygon of reactions."
    return (
        "Draw the loads' funicular from the pin."
        " The ray parallel to its closing line ends at the point that separates the two reactions."
    )
