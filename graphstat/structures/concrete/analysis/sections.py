"""The sections of a member at which its stresses are found, drawn against computed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Construction, Measure
from graphstat.model.units import Kind
from graphstat.structures.concrete import numerics
from graphstat.structures.concrete.construction.sections import DrawnBalance, DrawnSection
from graphstat.structures.concrete.design.curtailing import working_at
from graphstat.structures.concrete.design.runs import WorkingStretch
from graphstat.structures.concrete.model import (
    BEAM_SECTIONS,
    FACES,
    STEM_SECTIONS,
    BarTier,
    Envelopes,
    Face,
    Member,
    TensionSteel,
)

AREA = Kind(length=2)


@dataclass(frozen=True)
class SectionPlace:
    """The section at a `cut` of the envelopes, with the `tiers` that work at its face in tension.

    One that `governs` has the greatest moment for that face.
    """

    name: str
    cut: int
    x: float
    tiers: Sequence[BarTier]
    governs: bool

    @property
    def words(self) -> str:
        """What a sheet calls it."""
        is_the_foot = self.governs and self.name == STEM_SECTIONS["top"] and self.x == 0
        return "at the foot" if is_the_foot else self.name

    @property
    def face(self) -> Face:
        return self.tiers[0].face

    @property
    def steel(self) -> TensionSteel:
        return TensionSteel.of(self.tiers)


@dataclass(frozen=True)
class StressedSection:
    """A section as it was drawn, under its `moment` and `shear`. `exact` is the same section by numbers.

    `depth_needed` is that of a balanced rectangle, and so is not found where the web of a T would be compressed.
    """

    place: SectionPlace
    drawn: DrawnSection
    exact: numerics.SummedSection
    moment: Measure
    shear: Measure
    concrete_stress: Measure
    steel_stress: Measure
    steel_needed: Measure
    depth_needed: Measure | None


def section_places(member: Member, envelopes: Envelopes, stretches: Sequence[WorkingStretch]) -> list[SectionPlace]:
    """In order along the member. A section that the file names is left out if nothing bends it."""
    names = STEM_SECTIONS if member.stem else BEAM_SECTIONS
    noise = 1e-7 * envelopes.greatest_moment

    def place(name: str, face: Face, cuts: Sequence[int], *, governs: bool) -> list[SectionPlace]:
        moments = envelopes.tension(face)[cuts]
        cut = cuts[int(np.flatnonzero(moments >= moments.max() - noise / 100)[0])]
        x = float(envelopes.x[cut])
        tiers = working_at(member, [each for each in stretches if each.tier.face == face], x)
        return [SectionPlace(name, cut, x, tiers, governs)] if moments.max() > noise and tiers else []

    places = []
    for face in FACES:
        places += place(names[face], face, list(range(len(envelopes.x))), governs=True)
    for name, x in member.sections.items():
        distances = np.abs(envelopes.x - x)
        cuts = np.flatnonzero(distances == distances.min()).tolist()
        face = max(FACES, key=lambda face: envelopes.tension(face)[cuts].max())
        places += place(name, face, cuts, governs=False)
    return sorted(places, key=lambda each: each.x)


def compressed_width(member: Member, face: Face) -> float:
    flange = member.compressed_flange(face)
    return flange.width if flange else member.width


def stress_section(
    balance: DrawnBalance, member: Member, place: SectionPlace, drawn: DrawnSection, envelopes: Envelopes
) -> StressedSection:
    moment = _ordinate(balance.board, place.x, float(envelopes.tension(place.face)[place.cut]))
    needed = balance.depth_needed(moment, compressed_width(member, place.face))
    flange = member.compressed_flange(place.face)
    is_rectangle = flange is None or needed.value * balance.k.value <= flange.depth
    return StressedSection(
        place,
        drawn,
        numerics.cracked_section(member, place.steel, member.depth(place.x)),
        moment,
        shear=_ordinate(balance.board, place.x, float(envelopes.shear[place.cut])),
        concrete_stress=drawn.concrete_stress(moment),
        steel_stress=drawn.steel_stress(moment),
        steel_needed=moment / (drawn.design_arm * member.allowable.steel),
        depth_needed=needed if is_rectangle else None,
    )


def _ordinate(board: Construction, x: float, height: float) -> Measure:
    return board.measure(board.point(x, 0.0, figure="moments"), board.point(x, height, figure="moments"))


def compare_balance(ledger: Ledger, member: Member, drawn: DrawnBalance) -> None:
    exact = numerics.balanced(member)
    ledger.compare("k", "Balanced k", RATIO, 1.0, drawn=drawn.k, summed=exact.k)
    ledger.compare("j", "Balanced j", RATIO, 1.0, drawn=drawn.j, summed=exact.j)
    ledger.compare("p", "Balanced steel ratio p", RATIO, exact.p, drawn=drawn.p, summed=exact.p)
    ledger.compare("K", "Balanced K", STRESS, exact.K, drawn=drawn.K, summed=exact.K, unit=member.units.stress)


def compare_section(ledger: Ledger, member: Member, section: StressedSection, computed: Envelopes) -> None:
    place = section.place
    drawn = section.drawn
    exact = section.exact
    units = member.units
    moment = float(computed.tension(place.face)[place.cut])
    # A small moment is known only as closely as the greatest is.
    doubt = computed.greatest_moment / moment
    fine_name, fine_size = units.fine
    unit_of = {LENGTH: units.fine, AREA: (f"{fine_name}²", fine_size**2), STRESS: units.stress}

    def compare(path: str, words: str, kind: Kind, by_drawing: Measure, summed: float, *, leads: bool = False) -> None:
        label = f"{words}, {place.words}"
        headline = leads and place.governs
        scale = abs(summed) * doubt
        unit = unit_of.get(kind)
        ledger.compare(path, label, kind, scale, drawn=by_drawing, summed=summed, unit=unit, headline=headline)

    ledger.put(member.coordinate, member.start + place.x)
    ledger.put("face", member.face_name(place.face))
    ledger.put("steel_area", place.steel.area)
    if member.is_strip:
        ledger.put("pitch", 1 / sum(tier.count / member.width for tier in place.tiers))
    else:
        ledger.put("count", round(sum(tier.count for tier in place.tiers)))

    compare("M", "M", MOMENT, section.moment, moment, leads=True)
    shears = computed.shear
    ledger.compare("V", f"V, {place.words}", FORCE, shears.max(), drawn=section.shear, summed=shears[place.cut])
    compare("d", "Effective depth", LENGTH, drawn.d, exact.d)
    compare("neutral_axis", "Neutral axis", LENGTH, drawn.neutral, exact.neutral)
    compare("lever_arm", "Lever arm", LENGTH, drawn.lever_arm, exact.lever_arm)
    compare("resisting", "Resisting M", MOMENT, drawn.resisting, exact.resisting)
    compare("concrete", "Concrete", STRESS, section.concrete_stress, exact.concrete_stress(moment), leads=True)
    compare("steel", "Steel", STRESS, section.steel_stress, exact.steel_stress(moment), leads=True)
    steel_needed = moment / (member.allowable.steel * exact.design_arm)
    compare("steel_needed", "Steel needed", AREA, section.steel_needed, steel_needed)
    if section.depth_needed is not None:
        depth = numerics.balanced_depth(member, place.face, moment)
        compare("depth_needed", "Depth needed", LENGTH, section.depth_needed, depth)
