"""The [arch.reinforcement] or [frame.reinforcement] table: the bars, and whether they fit."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from graphstat.errors import suggestion
from graphstat.model.axis import SAME_PLACE
from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.reinforcement import (
    BarSizeTable,
    SpacedBarsTable,
    check_pitch,
    check_size,
    clear_spacing,
    in_fine_units,
)
from graphstat.structures.reinforcement.model import BarSize, usual_stock
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge.span import BridgeSpan
from graphstat.structures.rib.model.reinforcement import (
    EXTRADOS,
    FACES,
    INTRADOS,
    BarsDoNotFit,
    Detailing,
    FaceBars,
    FrameFooting,
    ReinforcedPosts,
    SpacedBars,
    spaced_count,
)
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody
from graphstat.structures.rib.model.reinforcement.cage import Cage
from graphstat.structures.rib.model.reinforcement.setting_out import CageBuilder
from graphstat.structures.rib.reading.places import position_of
from graphstat.structures.rib.reading.reinforcement.fit import BarFit
from graphstat.structures.rib.schema.reinforcement import FaceBarsTable, RibReinforcementTable
from graphstat.structures.rib.schema.stresses import StressesTable

_MOST_SECTIONS = 12
_FLATTEST_LEG = math.sin(math.radians(45))  # that may stand on a footing
_SECTION_FACES = {EXTRADOS: "top", INTRADOS: "bottom"}


def read_cage(
    table: RibReinforcementTable, rib: Rib, stresses: StressesTable | None, span: BridgeSpan | None, units: Units
) -> Cage:
    reader = _CageReader(table, rib, stresses or StressesTable.model_construct(), span, units)
    try:
        return reader.cage()
    except BarsDoNotFit as misfit:
        concrete = (rib.kind, "points" if rib.kind == "frame" else "section")
        raise Refusal((*reader.key, misfit.key) if misfit.key else concrete, misfit.mend) from None


class _CageReader:
    """What the table leaves out is taken from [stresses] and [elevation], so that nothing need be said twice."""

    def __init__(
        self, table: RibReinforcementTable, rib: Rib, stresses: StressesTable, span: BridgeSpan | None, units: Units
    ) -> None:
        self.key = (rib.kind, "reinforcement")
        self._table = table
        self._rib = rib
        self._stresses = stresses
        self._span = span
        self._units = units

    def cage(self) -> Cage:
        table = self._table
        self._check_the_concrete()
        for k, bars in enumerate(table.bars):
            self._size(bars, (*self.key, "bars", k))
        links = self._spaced(table.links, (*self.key, "links"))
        body = ConcreteBody(self._rib, self._width())
        cover = self._cover()
        body = replace(body, footing=self._footing(body, cover))
        width = min(member.width for member in body.members)
        detailing = Detailing(
            self._rib,
            ribs=table.ribs or (self._span.ribs if self._span else 1),
            cover=cover,
            sets=tuple(each for k in range(len(table.bars)) for each in self._sets(k, cover, width)),
            stock=self._stock(),
            lap=table.anchorage,
            links=links,
            transverse=self._spaced(table.distribution, (*self.key, "distribution")),
            footing=body.footing,
            posts=self._posts(cover),
            sections=self._sections(),
            drawing=table.drawing,
            notes=tuple(table.notes),
        )
        fit = BarFit(detailing, body, self.key, self._units)
        fit.check_sections()
        cage = CageBuilder(detailing, body).cage()
        fit.check_cage(cage)
        return cage

    def _check_the_concrete(self) -> None:
        if not self._rib.section.depth or self._rib.unbounded:
            raise Refusal((self._rib.kind, "section"), "bars follow the faces of the rib; give its width and depth")
        if self._stresses.outline or self._stresses.holes:
            raise Refusal(self.key, "bars are set out only in a solid rectangle, and [stresses] gives another shape")

    def _width(self) -> float | None:
        """None where each member has that of its own section."""
        own = self._rib.section.width
        width = self._table.width or (self._span.rib_width if self._span else None) or own or self._stresses.width
        if width is None:
            raise Refusal((*self.key, "width"), "the rib's section has no width; give it here")
        return None if width == own and not self._table.width else width

    def _size(self, table: BarSizeTable, key: Key) -> BarSize:
        check_size((*key, "diameter"), table.size, units=self._units)
        return table.size

    def _spaced(self, table: SpacedBarsTable | None, key: Key) -> SpacedBars | None:
        if table is None:
            return None
        check_pitch((*key, "pitch"), self._size(table, key), table.pitch, units=self._units)
        return SpacedBars(table.size, table.pitch)

    def _thickest(self, layer: int) -> float:
        """The diameter of the thickest bar in a layer or, if that is empty, in any."""
        in_layer = [bars for bars in self._table.bars if bars.layer == layer]
        return max(bars.diameter for bars in in_layer or self._table.bars)

    @property
    def _link_diameter(self) -> float:
        return self._table.links.diameter if self._table.links else 0.0

    def _cover(self) -> float:
        """The clear cover."""
        table = self._table
        if table.cover and table.cover_to_centres:
            raise Refusal((*self.key, "cover_to_centres"), "cover already places the bars; keep one or the other")
        if table.cover:
            return table.cover
        stated = [bar.cover for bar in self._stresses.bars or () if bar.cover]
        to_centres = table.cover_to_centres or min(stated, default=None)
        if to_centres is None:
            raise Refusal((*self.key, "cover"), "this key is needed; give the clear cover to the outermost steel")
        steel = self._link_diameter + self._thickest(1) / 2
        if to_centres <= steel:
            key = (*self.key, "cover_to_centres") if table.cover_to_centres else ("stresses", "bars")
            least = in_fine_units(steel, self._units)
            raise Refusal(key, f"this leaves the steel with no cover; put the centres over {least} in from the face")
        return to_centres - steel

    def _inset(self, bars: FaceBarsTable, cover: float) -> float:
        """From the face to the centres. Each layer stands its clear spacing inside the one before."""
        inset = cover + self._link_diameter
        for layer in range(1, bars.layer):
            thickest = BarSize(self._thickest(layer))
            transverse = self._table.distribution.diameter if self._table.distribution else 0.0
            inset += thickest.diameter + max(clear_spacing(thickest, self._units), transverse)
        return inset + bars.diameter / 2

    def _sets(self, entry: int, cover: float, width: float) -> Iterator[FaceBars]:
        """One for each face, and one more for each mirror image."""
        bars = self._table.bars[entry]
        key = (*self.key, "bars", entry)
        if bars.name and ("." in bars.name or bars.name.isdigit()):
            raise Refusal((*key, "name"), "the report cannot hold this name; give one with a letter and no full stop")
        for side, face in FACES.items():
            if bars.face in (face, "both"):
                count = self._count(bars, key, side, width, cover)
                for start, stop in self._stretches(bars, key):
                    yield FaceBars(
                        bars.size,
                        count,
                        bars.pitch,
                        side=side,
                        layer=bars.layer,
                        inset=self._inset(bars, cover),
                        start=start,
                        stop=stop,
                        name=bars.name or "",
                        entry=entry,
                    )

    def _stretches(self, bars: FaceBarsTable, key: Key) -> list[tuple[float, float]]:
        axis = self._rib.axis
        start = 0.0 if bars.start is None else position_of(axis, bars.start, (*key, "from"))
        stop = 1.0 if bars.stop is None else position_of(axis, bars.stop, (*key, "to"))
        start, stop = sorted((start, stop))
        length = float(np.diff(axis.arc(np.array([start, stop])))[0])
        lap = self._table.anchorage * bars.diameter
        if length < lap and stop - start < 1:
            mend = f"these bars would be shorter than their anchorage of {amount(lap, self._units.length)}"
            raise Refusal((*key, "to" if bars.stop else "from"), f"{mend}; move the ends apart. On a leg, give [x, y]")
        if not bars.mirror:
            return [(start, stop)]
        if abs(start + stop - 1) < SAME_PLACE:
            raise Refusal((*key, "mirror"), "these bars are their own mirror image; leave this out")
        return [(start, stop), (1 - stop, 1 - start)]

    def _count(self, bars: FaceBarsTable, key: Key, side: int, width: float, cover: float) -> int:
        if bars.count and bars.pitch:
            raise Refusal((*key, "pitch"), "count already says how many there are; keep one or the other")
        if bars.pitch:
            check_pitch((*key, "pitch"), bars.size, bars.pitch, units=self._units)
            return spaced_count(width - 2 * (cover + self._link_diameter) - bars.diameter, bars.pitch)
        if bars.count:
            return bars.count
        face = _SECTION_FACES[side]
        area = sum(bar.area for bar in self._stresses.bars or () if bar.cover and bar.face in (face, "both", None))
        sets_in_face = [each for each in self._table.bars if each.face in (FACES[side], "both")]
        if not area or len(sets_in_face) > 1:
            raise Refusal((*key, "count"), "this key is needed; give the number across the width, or their pitch")
        strip = self._stresses.width or self._rib.section.width or width
        return math.ceil(area * width / strip / bars.size.area - 1e-6)

    def _stock(self) -> float:
        table = self._table
        stock = table.stock or usual_stock(self._units)
        sizes = [*table.bars, table.distribution, table.posts, table.footing and table.footing.bars]
        thickest = max(each.diameter for each in sizes if isinstance(each, BarSizeTable))
        least = (2 * table.anchorage + 30) * thickest
        if stock < least:
            mend = f"bars so short would be all laps and hooks; give a stock of {amount(least, self._units.length)}"
            key = "stock" if table.stock else "anchorage"
            raise Refusal((*self.key, key), f"{mend} or more, or a shorter anchorage")
        return stock

    def _footing(self, body: ConcreteBody, cover: float) -> FrameFooting | None:
        table = self._table.footing
        if table is None:
            return None
        key = (*self.key, "footing")
        if any(end.outward[1] > -_FLATTEST_LEG for end in body.supports):
            raise Refusal(key, "only a leg that is steeper than 45° stands on a footing; leave this out")
        legs = max(end.member.width for end in body.supports)
        if table.width and table.width < legs:
            raise Refusal(
                (*key, "width"), f"the leg is wider than this; give {amount(legs, self._units.length)} or more"
            )
        if table.length >= self._rib.axis.span:
            raise Refusal((*key, "length"), "the two footings would meet; make them shorter than the span")
        mat = self._spaced(table.bars, (*key, "bars"))
        return FrameFooting(table.length, table.depth, table.width or legs, table.cover or cover, mat)

    def _posts(self, cover: float) -> ReinforcedPosts | None:
        table = self._table.posts
        if table is None:
            return None
        key = (*self.key, "posts")
        span = self._span
        if span is None or not span.posts.places:
            raise Refusal(key, "there are no columns or hangers to hold these bars; give posts in [elevation]")
        if table.count % 2:
            raise Refusal((*key, "count"), "half of these stand in each of two faces; give an even number")
        each_has_a_beam = set(span.posts.places) <= set(span.floor_beams.places)
        return ReinforcedPosts(
            places=tuple(x for x in span.posts.places if 0 <= x <= self._rib.axis.span),
            size=span.posts.size,
            width=span.posts.width,
            road=span.road,
            soffit=span.soffit,
            hung_to=span.soffit - span.floor_beams.depth if each_has_a_beam else span.soffit,
            cover=table.cover or cover,
            bars=self._size(table, key),
            count=table.count,
            links=self._spaced(table.links, (*key, "links")),
        )

    def _sections(self) -> tuple[float, ...]:
        names = self._table.sections or ()
        stations = self._rib.stations
        if len(names) > _MOST_SECTIONS:
            raise Refusal((*self.key, "sections"), f"name no more than {_MOST_SECTIONS} stations")
        for k, name in enumerate(names):
            if name not in stations:
                raise Refusal((*self.key, "sections", k), f"there is no such station; {suggestion(name, stations)}")
        return tuple(stations[name] for name in names)
