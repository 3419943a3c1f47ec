"""The stirrups of a beam, drawn against computed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.constructions.equal_areas import EqualAreas
from graphstat.geometry import Measure
from graphstat.reading.messages import Refusal
from graphstat.structures.concrete import numerics
from graphstat.structures.concrete.analysis.shear import MemberShear
from graphstat.structures.concrete.construction.stirrups import (
    CoveredShear,
    cover_excess,
    cut_into_strips,
    stirrups_needed,
)
from graphstat.structures.concrete.design.stirrups import ShearSlope, filled_in, on_the_rule, shear_slopes
from graphstat.structures.concrete.model import Member, customary
from graphstat.structures.reinforcement import clear_spacing, in_fine_units

MOST_STIRRUPS = 1000

_COVER = (
    "Lay off the shear that the concrete takes. Cover what stands above it with one straight line from each support."
)
_COVER_ALL = "The stirrups are to take all the shear. Cover its diagram with one straight line from each support."
_NONE_NEEDED = "The concrete can take all the shear, so the stirrups stand evenly, at their greatest pitch."
_COUNT = "One stirrup takes an area of that diagram equal to its pull times jd, which gives their number."
_DIVIDE_EVENLY = f"{_COUNT} The diagram is a rectangle, so they stand evenly."
_DIVIDE = (
    f"{_COUNT} Draw a semicircle from the support to the apex, and divide its diameter into so many equal parts. "
    "Carry each to the arc, and swing it back about the apex: the strips are of equal area. "
    "A stirrup stands at the centroid of each."
)


@dataclass(frozen=True)
class StirrupZone:
    """The shear beside one support that is left to stirrups.

    pitch: what they would need at the support.
    places: the centroids that follow one another within the greatest pitch, as a rule would set them out.
    """

    bay: tuple[float, float]
    covered: CoveredShear
    strips: EqualAreas
    pitch: Measure
    places: Sequence[float]

    def words(self, member: Member) -> str:
        """Such as "right of A"."""
        start = self.covered.tall_end.x
        side = "right" if self.covered.low_end.x > start else "left"
        return f"{side} of {member.supports.get(start, 'the end')}"


@dataclass(frozen=True)
class PlacedStirrups:
    """`concrete` is the shear that is not left to them, and `each` the area of the diagram that one can take."""

    concrete: Measure
    each: Measure
    zones: Sequence[StirrupZone]
    greatest_pitch: float
    places: Sequence[float]


class StirrupPlacer:
    """Finds the stirrups by the semicircle, and checks them by formula."""

    def __init__(self, ledger: Ledger, shear: MemberShear) -> None:
        self._ledger = ledger.under("stirrups")
        self._board = ledger.findings.board
        self._shear = shear
        self._member = member = shear.member
        assert member.stirrups is not None
        self._stirrups = member.stirrups
        self._pull = member.stirrups.area * member.allowable.stirrups
        self._by_concrete = 0.0 if member.stirrups.take_all else member.width * (member.allowable.shear or 0.0)
        self._least_pitch = member.stirrups.size.diameter + clear_spacing(member.stirrups.size, member.units)
        self._greatest_pitch = member.stirrups.greatest_pitch or self._usual_pitch()
        self._scale = float(shear.computed.shear.max())

    def _usual_pitch(self) -> float:
        """Half the effective depth, rounded down."""
        step = customary(self._member.units, inches=0.5, mm=10)
        return max(step * math.floor(self._shear.section.exact.d / 2 / step + 1e-9), self._least_pitch)

    def place(self) -> PlacedStirrups:
        board = self._board
        member = self._member
        shear = self._shear

        by_concrete = shear.arm(0.0).value * self._by_concrete
        slopes = [
            slope
            for slope in shear_slopes(member, shear.drawn)
            if shear.drawn.shear[slope.cuts].max() - by_concrete > 1e-6 * self._scale
        ]
        if not slopes:
            board.step(_NONE_NEEDED)
        else:
            board.step(_COVER_ALL if self._stirrups.take_all else _COVER)
        arm = shear.arm(0.0)
        concrete = arm * self._by_concrete
        excess = shear.drawn.shear - concrete.value
        covers = [
            cover_excess(board, shear.drawn.x[each.cuts], excess[each.cuts], each.farthest_apex) for each in slopes
        ]

        if covers:
            board.step(_DIVIDE if any(covered.apex is not None for covered in covers) else _DIVIDE_EVENLY)
        each_takes = arm * self._pull
        self._check_room(covers, each_takes.value)
        zones = [self._zone(slope, covered, each_takes) for slope, covered in zip(slopes, covers, strict=True)]
        places = []
        for bay in pairwise(member.bay_ends):
            needed = [x for zone in zones if zone.bay == bay for x in zone.places]
            places += filled_in(bay, needed, self._greatest_pitch)

        placed = PlacedStirrups(concrete, each_takes, zones, self._greatest_pitch, places)
        self._record(placed, slopes)
        return placed

    def _check_room(self, covers: Sequence[CoveredShear], each_takes: float) -> None:
        member = self._member
        key = (*member.key, "stirrups")
        closest = min((each_takes / covered.excess.value for covered in covers), default=self._greatest_pitch)
        if closest < self._least_pitch:
            pitch, least = (in_fine_units(length, member.units) for length in (closest, self._least_pitch))
            cause = f"the shear needs these at a pitch of {pitch}, and under {least} the concrete cannot pass"
            raise Refusal((*key, "diameter"), f"{cause}; give larger stirrups or more legs, or deepen the beam")
        count = sum(covered.area.value for covered in covers) / each_takes + member.length / self._greatest_pitch
        if count > MOST_STIRRUPS:
            mend = f"the beam would need over {MOST_STIRRUPS:,} stirrups; give larger ones, or a greater greatest_pitch"
            raise Refusal(key, mend)

    def _zone(self, slope: ShearSlope, covered: CoveredShear, each_takes: Measure) -> StirrupZone:
        strips = cut_into_strips(self._board, covered, stirrups_needed(covered.area.value, each_takes.value))
        # Even stirrups may take over only where they are closer than the centroids would be.
        first_width = abs(strips.cuts[1].x - strips.cuts[0].x)
        pitches = [first_width, *(abs(other.x - one.x) for one, other in pairwise(strips.centroids))]
        close_enough = self._greatest_pitch * (1 + 1e-9)
        centroids = [each.x for each, pitch in zip(strips.centroids, pitches, strict=True) if pitch <= close_enough]
        places = [on_the_rule(self._member, x, support=covered.tall_end.x) for x in centroids]
        return StirrupZone(slope.bay, covered, strips, each_takes / covered.excess, places)

    def _record(self, placed: PlacedStirrups, slopes: Sequence[ShearSlope]) -> None:
        ledger = self._ledger
        member = self._member
        arm = self._shear.exact_arm(0.0)
        concrete = arm * self._by_concrete
        each_takes = arm * self._pull
        ledger.put("count", len(placed.places))
        ledger.put("x", [member.start + x for x in placed.places])
        ledger.put("greatest_pitch", self._greatest_pitch)
        ledger.compare(
            "concrete", "Shear in the concrete", FORCE, self._scale, drawn=placed.concrete, summed=concrete,
            can_fail=bool(concrete),
        )  # fmt: skip
        ledger.compare("each", "Area for one stirrup", MOMENT, each_takes, drawn=placed.each, summed=each_takes)

        computed = self._shear.computed
        for number, (zone, slope) in enumerate(zip(placed.zones, slopes, strict=True), start=1):
            x = computed.x[slope.cuts]
            excess = computed.shear[slope.cuts] - concrete
            if excess.max() <= 0:
                continue  # the drawing has found a zone where there is none, and its shears have failed their check
            exact = numerics.shear_zone(np.abs(x - x[0]), excess, slope.farthest_apex)
            self._compare_zone(ledger.under("zones", str(number)), zone, exact, each_takes, number)

    def _compare_zone(
        self, ledger: Ledger, zone: StirrupZone, exact: numerics.SummedZone, each_takes: float, number: int
    ) -> None:
        member = self._member
        covered = zone.covered
        # A small excess is the difference of two great shears, and is known only as closely as they are.
        doubt = self._scale / exact.excess
        length = member.length * doubt
        pitch = each_takes / exact.excess
        count = len(zone.strips.centroids)
        where = zone.words(member)
        ledger.put("x", member.start + covered.tall_end.x)
        ledger.put("count", count)
        for path, words, kind, scale, drawn, summed in (
            ("V", "Shear on stirrups", FORCE, self._scale, covered.excess, exact.excess),
            ("length", "Length needing stirrups", LENGTH, length, covered.length, exact.length),
            ("area", "Area of shear", MOMENT, self._scale * length, covered.area, exact.area),
        ):
            ledger.compare(path, f"{words} {where}", kind, scale, drawn=drawn, summed=summed)
        label = f"Pitch of stirrups {where}"
        unit = member.units.fine
        ledger.compare(
            "pitch", label, LENGTH, pitch * doubt, drawn=zone.pitch, summed=pitch, unit=unit, headline=number == 1
        )
        from_support = np.array([abs(centroid.x - covered.tall_end.x) for centroid in zone.strips.centroids])
        label = f"Places of the stirrups {where}"
        ledger.compare_all("places", label, LENGTH, 100 * length, from_support, exact.centroids(count))
