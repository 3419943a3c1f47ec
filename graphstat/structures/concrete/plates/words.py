"""What the sheets of a member call things, and the units that they give them in."""

from collections import defaultdict
from collections.abc import Sequence
from typing import SupportsFloat

from graphstat.claims import result, set_out
from graphstat.model.problem import Units
from graphstat.plates.dimensioning import Dimensioner
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.model import BarTier, Member
from graphstat.structures.reinforcement import BarSize, size_words

NO_PRESENT_CODE = "This is working-stress design, to no present code. Do not build from it."


def bars_in_words(tiers: Sequence[BarTier], member: Member) -> str:
    """The steel of some tiers together: 4 ⌀20 + 2 ⌀25 or, in a strip, ⌀16 at 150."""
    counts: dict[BarSize, float] = defaultdict(float)
    for tier in tiers:
        counts[tier.size] += tier.count
    words = []
    for size, count in counts.items():
        bar = size_words(size, member.units)
        if member.is_strip:
            pitch = Dimensioner(member.units).small_figures(member.width / count)
            words.append(f"{bar} at {pitch}")
        else:
            times = " ×" if size.square else ""
            words.append(f"{set_out(str(round(count)))}{times} {bar}")
    return " + ".join(words)


def stress(value: SupportsFloat, units: Units) -> str:
    unit, size = units.stress
    return result(value, unit, size=size)


def section_numbers(design: MemberDesign) -> dict[float, str]:
    """The number of each section that is drawn, by its x. One alone would not show how the bars change."""
    member = design.member
    places = {section.place.x for section in design.sections}
    if len(places) == 1:
        [only] = places
        places.add(_telling_place(member, only))
    return {x: set_out(str(number)) for number, x in enumerate(sorted(places), start=1)}


def _telling_place(member: Member, governing: float) -> float:
    """Near the end that is farther from the governing section."""
    from_the_end = (0.2 if member.stem else 0.04) * member.length
    return from_the_end if governing >= 0.4999 * member.length else member.length - from_the_end
