"""How many bars each face needs: the fewest whose steps cover the envelope. The numerical route makes the trials."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from graphstat.notation import amount
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.concrete import numerics
from graphstat.structures.concrete.design.curtailing import Curtailer
from graphstat.structures.concrete.design.tiers import (
    BarLadder,
    first_inset,
    ladder_of,
    most_in_row,
    widest_pitch,
    with_tails,
)
from graphstat.structures.concrete.model import Envelopes, Face, MainBars, Member, customary
from graphstat.structures.reinforcement import check_depth, clear_spacing, in_fine_units

_MOST_ROWS = 4
_MOST_FOUND = 200  # bars at one face of a beam


class BarChooser:
    """Gives each face its ladder: as the file has it, or else the lightest that will do."""

    def __init__(self, member: Member, envelopes: Envelopes, curtailer: Curtailer) -> None:
        self._member = member
        self._envelopes = envelopes
        self._curtailer = curtailer

    def ladders(self) -> tuple[BarLadder, BarLadder]:
        """At the bottom, and at the top."""
        bottom = self._lightest("bottom", bottom=None)
        top = self._lightest("top", bottom=bottom)
        self._check_depth(bottom, top)
        return bottom, top

    def _lightest(self, face: Face, *, bottom: BarLadder | None) -> BarLadder:
        """The top is chosen when the `bottom` is known, whose bent bars may help it."""
        member = self._member

        def laid_out(lifts: Sequence[MainBars]) -> BarLadder:
            ladder = ladder_of(member, face, lifts)
            return with_tails(member, ladder, bottom) if bottom else ladder

        bars = member.bars[face][0]
        if bars.is_given:
            self._check_rows(bars)
            return laid_out(member.bars[face])
        for lifts in self._trials(face, bars):
            ladder = laid_out(lifts)
            if self._might_do(ladder) and self._covers(ladder, bottom):
                return ladder
        raise self._why_none_will_do(face, bars)

    def _trials(self, face: Face, bars: MainBars) -> Iterator[list[MainBars]]:
        """From the lightest."""
        member = self._member
        if not bars.stated and not member.stirrups:
            yield []
        least_pitch = bars.size.diameter + clear_spacing(bars.size, member.units)
        if member.is_strip:
            step = customary(member.units, inches=0.25, mm=5)
            widest = math.floor(min(widest_pitch(member), member.breadth) / step + 1e-9)
            for steps in range(widest, math.ceil(least_pitch / step - 1e-9) - 1, -1):
                yield [replace(bars, pitch=steps * step)]
            return
        room = member.depth(0.0) / 2 - first_inset(member, bars.size)
        rows = min(max(math.floor(room / (bars.row_pitch or least_pitch)), 0) + 1, _MOST_ROWS)
        most = min(rows * most_in_row(member, bars.size), _MOST_FOUND)
        for count in range(max(bars.through or 0, 2), most + 1):
            yield [replace(bars, count=count)]

    def _might_do(self, ladder: BarLadder) -> bool:
        """Whether its steel would be enough with the whole depth for a lever arm. This saves most of the trials."""
        member = self._member
        tails = [tail for pair in ladder.tails.values() for tail in pair]
        area = sum(tier.area for tier in (*ladder.tiers, *tails))
        if not area:
            return not self._envelopes.bends(ladder.face)
        if ladder.deepest >= min(member.depths) - member.cover:
            return False
        greatest = float(self._envelopes.tension(ladder.face).max())
        return area * member.allowable.steel * max(member.depths) >= greatest

    def _covers(self, ladder: BarLadder, bottom: BarLadder | None) -> bool:
        curtailer = self._curtailer
        if not self._envelopes.bends(ladder.face):
            return True
        if bottom is None:
            stretches = curtailer.curtail(ladder, top=BarLadder("top")).stretches
        else:
            stretches = [each for face in curtailer.both_faces(bottom, ladder).values() for each in face.stretches]
        return curtailer.diagram(ladder.face, stretches).covers

    def _why_none_will_do(self, face: Face, bars: MainBars) -> Refusal:
        member = self._member
        units = member.units
        inset = first_inset(member, bars.size)
        moments = self._envelopes.tension(face)
        depths = [member.depth(x) for x in self._envelopes.x.tolist()]
        limits = np.array([numerics.most_with_any_steel(member, face, depth - inset) for depth in depths])
        worst = int(np.argmax(moments / limits))
        moment = amount(float(moments[worst]), units.moment)
        needed = numerics.balanced_depth(member, face, float(moments[worst])) + inset
        deeper = f"make the {member.kind} at least {in_fine_units(needed, units)} deep"
        if member.stem:
            level = amount(member.start + float(self._envelopes.x[worst]), units.length)
            deeper = f"make the stem at least {in_fine_units(needed, units)} thick at the level {level}"

        if moments[worst] >= limits[worst]:
            limit = amount(float(limits[worst]), units.moment)
            cause = f"no steel can save this {member.kind}: the moment is {moment}, and its concrete can resist {limit}"
            return Refusal(self._depth_key, f"{cause} at most; {deeper}, or use stronger concrete")
        size = in_fine_units(bars.size.diameter, units)
        cause = f"as many bars of {size} as will fit at the {member.face_name(face)} cannot resist {moment}"
        if needed > depths[worst]:
            return Refusal(self._depth_key, f"{cause} without overstressing the concrete; {deeper}")
        key = (*bars.key, "diameter") if bars.stated else bars.key
        if member.is_strip:
            return Refusal(key, f"{cause}; give larger bars, or thicken the {member.kind}")
        return Refusal(key, f"{cause}; give larger bars, or widen the beam")

    @property
    def _depth_key(self) -> Key:
        return ("wall", "outline") if self._member.stem else (*self._member.key, "depth")

    def _check_rows(self, bars: MainBars) -> None:
        member = self._member
        if bars.count is None:
            return
        in_row = most_in_row(member, bars.size)
        if bars.count > _MOST_ROWS * in_row:
            size = in_fine_units(bars.size.diameter, member.units)
            cause = f"a row holds {in_row} bars of {size} with their cover and clear spacing"
            mend = f"{_MOST_ROWS} rows hold {_MOST_ROWS * in_row}; use fewer and larger bars, or widen the beam"
            raise Refusal((*bars.key, "count"), f"{cause}, and {mend}")
        needed = ladder_of(member, "bottom", [bars]).deepest + member.cover
        check_depth((*bars.key, "count"), depth=member.depth(0.0), needed=needed, units=member.units)

    def _check_depth(self, bottom: BarLadder, top: BarLadder) -> None:
        member = self._member
        needed = max(bottom.deepest, member.cover) + max(top.deepest, member.cover)
        if bottom.deepest and top.deepest:
            needed += max(clear_spacing(lifts[0].size, member.units) for lifts in member.bars.values())
        if member.distribution:
            needed += member.distribution.size.diameter
        check_depth(self._depth_key, depth=min(member.depths), needed=needed, units=member.units)
