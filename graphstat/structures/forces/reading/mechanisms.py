"""Whether statics can solve a body's supports. Too few will do under loads that do not move the body."""

from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.reading.messages import Refusal
from graphstat.structures.forces.model import LoadedBody
from graphstat.structures.forces.reading.layout import SupportLayout, names_of

SUPPORTS = ("forces", "supports")
SOLVABLE = "a pin and a roller, three rollers, or one fixed end"
_EQUATIONS = 3


def refuse_unless_solvable(body: LoadedBody, case: Case, units: Units) -> None:
    """A body that would move is a mechanism. One that cannot, and has over three reactions, is indeterminate."""
    layout = SupportLayout(body)
    unknowns = sum(support.unknowns for support in body.supports)
    if layout.are_parallel:
        _refuse_sliding(body, layout, case, units)
    if body.can_turn:
        _refuse_loads_that_turn(body, layout, case, units)
    elif not any(support.holds_rotation for support in body.supports) and layout.all_pass_through_centre:
        raise _turning(body, layout)
    if unknowns > _EQUATIONS:
        cause = f"these have {unknowns} unknown reactions and statics gives three, so the body is indeterminate"
        raise Refusal(SUPPORTS, f"{cause}; give {SOLVABLE}")


def _refuse_sliding(body: LoadedBody, layout: SupportLayout, case: Case, units: Units) -> None:
    """Parallel reactions leave two equations, and hold only loads that come to nothing across them."""
    first, *others = supports = body.supports
    cause = f"the reactions at {names_of(supports)} are parallel, a mechanism in which the body slides across them"
    if sum(support.unknowns for support in supports) > _EQUATIONS - 1:
        raise Refusal(SUPPORTS, f"{cause}; make one a pin, or turn one")
    if others and layout.all_pass_through_centre:
        cause = f"the reactions at {names_of(supports)} lie in one line, a mechanism in which the body slides across it"
        raise Refusal(SUPPORTS, f"{cause}; move or turn one")
    if not body.can_slide:
        raise Refusal(SUPPORTS, f"{cause}; make one a pin")
    if across := layout.load_across(first):
        pushed = f"the {case.words} has {amount(across, units.force)} that way"
        if others:
            raise Refusal(SUPPORTS, f"{cause}, and {pushed}; make one a pin")
        cause = f"one {_kind(first.type)} is a mechanism in which the body slides across its reaction"
        raise Refusal(SUPPORTS, f"{cause}, and {pushed}; add a roller in another direction")


def _refuse_loads_that_turn(body: LoadedBody, layout: SupportLayout, case: Case, units: Units) -> None:
    """Reactions through one point hold only loads whose resultant passes through it too."""
    moment = layout.moment_about_centre
    if not moment:
        return
    turned = f"the {case.words} has a moment of {amount(abs(moment), units.moment)} there"
    first, *others = body.supports
    if others:
        cause = f"two rollers are a mechanism that turns about {layout.centre_in_words}"
        raise Refusal(SUPPORTS, f"{cause}, and {turned}; add a third roller, or make one a pin")
    cause = f"one {_kind(first.type)} is a mechanism in which the body turns about {first.name}"
    raise Refusal(SUPPORTS, f"{cause}, and {turned}; add a roller elsewhere")


def _turning(body: LoadedBody, layout: SupportLayout) -> Refusal:
    """Three or more reactions that all pass through one point."""
    pin = next((support for support in body.supports if not support.has_one_line), None)
    roller = next((support for support in body.supports if support.has_one_line), None)
    if pin and roller:
        mend = f"it points at {pin.name}, a mechanism in which the body turns about that pin; move or turn it"
        return Refusal((*SUPPORTS, roller.name), mend)
    if pin:
        cause = f"this is a mechanism in which the body turns about {pin.name}"
        return Refusal(SUPPORTS, f"{cause}; add a roller elsewhere")
    cause = f"the reactions at {names_of(body.supports)} all pass through {layout.centre_in_words}"
    return Refusal(SUPPORTS, f"{cause}, a mechanism in which the body turns about that point; move or turn one")


def _kind(support_type: str) -> str:
    return "guided support" if support_type == "guided" else support_type


def warnings_of_freedom(body: LoadedBody) -> list[str]:
    """For supports that hold these loads, but not every other. A point need not be kept from turning."""
    names = names_of(body.supports)
    can_turn = body.can_turn and not body.is_a_point
    if body.can_slide and can_turn:
        return [f"Only {names} holds the body, which is free to slide and to turn. These loads make it do neither."]
    if body.can_slide and len(body.supports) == 1:
        return [f"Nothing holds the body across the reaction at {names}. These loads do not push it that way."]
    if body.can_slide:
        return [f"Nothing holds the body across the reactions at {names}. These loads do not push it that way."]
    if can_turn:
        about = names if len(body.supports) == 1 else SupportLayout(body).centre_in_words
        return [f"Nothing stops the body turning about {about}. These loads have no moment there."]
    return []
