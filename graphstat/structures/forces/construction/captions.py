"""What is said of each step that shares a resultant out. The moves are the same for reactions and for components."""

from dataclasses import dataclass

from graphstat.structures.forces.model import LoadedBody


@dataclass(frozen=True)
class SharingCaptions:
    """{load} is "the load" or "the resultant". {K} and {L} are points, and the other fields name supports."""

    pin_of_rollers: str
    meeting_on_the_load: str
    culmann: str
    triangle: str
    split: str
    two_lines: str
    closing_line: str


OF_REACTIONS = SharingCaptions(
    pin_of_rollers="Prolong the reactions at {names} to meet at {L}. Together they act through it, as a pin would.",
    meeting_on_the_load=(
        "Prolong the reactions at {names} to meet at {L}. The line of {load} passes through it too,"
        " as it must if the body is not to turn."
    ),
    culmann=(
        "Prolong {load} and the reaction at {roller} to meet at {K}. Those two act through {K}, and the other two"
        " through {L}. The pairs balance, so both lie along {K}{L}: Culmann's line."
    ),
    triangle=(
        "Through the ends of {load} draw parallels to the reaction at {roller} and to {line}."
        " Forces that balance close their polygon, so the arrows run on round it."
    ),
    split="Resolve the force through {L} into parallels to the reactions at {names}.",
    two_lines=(
        "Through the ends of {load} draw parallels to the reactions at {names}."
        " Forces that balance close their polygon, so the arrows run on round it."
    ),
    closing_line=(
        "Close the funicular from {pin} to the line of the reaction at {roller}."
        " Draw a ray parallel to this closing line. It ends at the point that separates the reactions."
    ),
)

OF_COMPONENTS = SharingCaptions(
    pin_of_rollers="Lines {names} meet at {L}, so the sum of their two components passes through it.",
    meeting_on_the_load="Lines {names} meet at {L}, on the line of {load}. So two components can replace it.",
    culmann=(
        "Prolong {load} to meet line {roller} at {K}. Less its component along {roller} it still passes through {K},"
        " and it is then the sum through {L}. So that sum lies along {K}{L}: Culmann's line."
    ),
    triangle=(
        "Through the ends of {load} draw parallels to line {roller} and to {line}."
        " Components add up to the force, so their arrows lead from its tail to its head."
    ),
    split="Resolve the sum through {L} into parallels to lines {names}.",
    two_lines=(
        "Through the ends of {load} draw parallels to lines {names}."
        " Components add up to the force, so their arrows lead from its tail to its head."
    ),
    closing_line=(
        "Close the funicular from {pin} to line {roller}."
        " Draw a ray parallel to this closing line. It ends at the point that separates the components."
    ),
)

_CUT_FREE = "Cut the body free, and put a force in the place of each support."
_WHAT_IS_KNOWN = {
    ("roller", "surface"): "A smooth surface pushes square to itself.",
    ("pin", "surface"): "A rough surface may push at any slant.",
    ("roller", "rope"): "A rope pulls along its length.",
    ("roller", "link"): "A link, pinned at both ends, acts along its length.",
    ("roller", None): "A roller acts square to the surface that it rolls on.",
}
THREE_FORCES = (
    "Prolong {load} and the reaction at {roller} to meet at {K}. Three forces that balance pass through one point,"
    " so the reaction at {pin} lies along the line from {pin} to {K}."
)
TWO_FORCES = "Two forces balance only if they are equal, opposite and in line. So {name} takes {load}, reversed."
NO_FORCE = "The force polygon closes by itself, so {name} takes no force."
FIXED_END = (
    "The reaction at {name} closes the force polygon. It and {load} make a couple, the force times the"
    " distance between them, which the support must resist."
)
FIXED_UNDER_COUPLE = "The force polygon closes by itself, so {name} takes no force. It resists any couple."
COUPLE_ABOUT_PIN = (
    "Neither reaction has a moment about {L}. So the couple at {name} alone resists that of {load},"
    " the force times its distance from {L}."
)
COUPLE_ALONE = "The loads have no resultant, so {name} resists any couple by itself."
WRONG_SENSE = {
    "surface": "the surface at {name} would have to pull. It cannot, so the body would leave it.",
    "rope": "the rope at {name} would have to push. It cannot, so it would go slack.",
}


def cut_free_caption(body: LoadedBody) -> str:
    """With what is known of each kind of reaction that the body has."""
    kinds = {(support.type, support.held_by) for support in body.supports}
    return " ".join([_CUT_FREE, *(known for kind, known in _WHAT_IS_KNOWN.items() if kind in kinds)])
