"""The general arrangement of a bridge: on one sheet beside its arch, or on two of its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.model.problem import NamedScale
from graphstat.plates.assumptions import assumption_notes, is_within, marked_if_assumed
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import GROUND, WATER
from graphstat.sheet.drafting import HIDDEN
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CENTRE_LINE
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.model.bridge.span import PlacedSpan
from graphstat.structures.rib.plates.bridge import figures, tables
from graphstat.structures.rib.plates.bridge.cross_section import (
    OF_THE_ARCH,
    OF_THE_FLOOR,
    BridgeCrossSection,
    place_to_cut,
)
from graphstat.structures.rib.plates.bridge.elevation import BridgeElevation
from graphstat.structures.rib.plates.bridge.floor_panel import FloorPanel
from graphstat.structures.rib.plates.bridge.framing import EDGE_OF_DECK, FramingPlan
from graphstat.structures.rib.plates.bridge.long_section import SpanDetail
from graphstat.structures.rib.plates.bridge.plan import BridgePlan
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting
from graphstat.structures.rib.plates.bridge.site import CLEARANCE

__all__ = ["BridgeSetting", "arrangement_drafts", "elevation_draft"]

_SLENDER = 7  # a bridge so many times as long as it is wide has room for its plan on one sheet with all the rest
_WIDEST = 282  # mm; the most that an elevation takes of A3
_LOW = 122  # mm; an elevation and a plan that take no more height than this leave room for the cross-sections


def elevation_draft(setting: BridgeSetting) -> Draft:
    """One sheet: the elevation, the first span in section, a cross-section, and the plan if it is skew or slender."""
    bridge = setting.bridge
    rulers = Rulers(setting.units)
    whole = rulers.length((280, 80))
    rows: list[Row] = [[[figures.elevation(BridgeElevation(setting), whole)]]]
    left, right = bridge.ends
    if bridge.skew or right - left > _SLENDER * bridge.deck.width:
        rows.append([[figures.plan(BridgePlan(setting), whole)]])

    cut = _cuts(bridge.spans[0])["A"]
    along = figures.long_section(SpanDetail(setting, 0, {"A": cut}), rulers.length((160, 100)), "elevation-detail")
    across = BridgeCrossSection(setting, 0, cut, named=[*OF_THE_FLOOR, *OF_THE_ARCH])
    rows.append([[along], [figures.cross_section(across, rulers.length((80, 100)), "A")]])

    shown = [key for key in setting.assumed if is_within(key, "elevation") or is_within(key, bridge.spans[0].key)]
    shown = [key for key in shown if not is_within(key, f"{bridge.spans[0].key}.reinforcement")]
    side_column = [tables.volume_table(setting), *tables.cost_tables(setting), *_notes(shown, bridge.notes)]
    plate = Plate("General elevation", rows, side_column, _key(setting), drawing=bridge.drawing)
    return Draft(plate, [bridge.table, f"{bridge.table}.site"], states=(bridge.table,))


def arrangement_drafts(
    setting: BridgeSetting, *, detailed: int, scale: NamedScale | None, notes: Sequence[str]
) -> list[Draft]:
    """The whole bridge, at the `scale` if one is named; and then the span that is `detailed`."""
    bridge = setting.bridge
    whole = Rulers(setting.units).length((280, 110), named=scale)
    elevation = BridgeElevation(setting)
    plan = BridgePlan(setting)
    details = SpanFigures(setting, detailed)
    times = elevation.enlargement(plan.extent)
    holds_sections = not times and _leaves_room(whole, elevation.extent, plan.extent)

    cuts = details.cuts if holds_sections else {}
    rows: list[Row] = [
        [[figures.elevation(elevation, whole, with_profile=bool(times), cuts=cuts)]],
        [[figures.plan(plan, whole)]],
    ]
    if times:
        rows.append([[figures.profile(elevation, whole, times)]])
    if holds_sections:
        rows.append([[details.cross_section], [details.floor_section]])
    side_column = [tables.span_table(setting), *_notes(setting.assumed, [*notes, *bridge.notes])]
    general = Plate("General arrangement", rows, side_column, _key(setting))
    return [
        Draft(general, [f"{bridge.table}.site"], states=(bridge.table,)),
        Draft(details.plate(with_sections=not holds_sections), [bridge.table]),
    ]


def _leaves_room(ruler: Ruler, elevation: Box, plan: Box) -> bool:
    """Judged at the largest standard scale at which their length fits."""
    finest = max(elevation.width, plan.width) / _WIDEST
    *_, largest = ruler.kind.standards(finest, 10 * finest)
    return (elevation.height + plan.height) / largest.per_mm <= _LOW


@dataclass(frozen=True)
class SpanFigures:
    """The figures of the span at an `index`. A plain barrel has no plan of its own, and only half a floor."""

    setting: BridgeSetting
    index: int

    @property
    def _placed(self) -> PlacedSpan:
        return self.setting.bridge.spans[self.index]

    @property
    def _is_framed(self) -> bool:
        return self._placed.span.has_framing

    @cached_property
    def cuts(self) -> dict[str, float]:
        return _cuts(self._placed)

    def _ruler(self, width: float, height: float, most: float = 3.0) -> Ruler:
        return Rulers(self.setting.units).length((width, height), most)

    @cached_property
    def cross_section(self) -> Figure:
        ruler = self._ruler(70, 100, most=1.6) if self._is_framed else self._ruler(100, 90)
        view = BridgeCrossSection(self.setting, self.index, self.cuts["A"], named=OF_THE_ARCH)
        return figures.cross_section(view, ruler, "A")

    @cached_property
    def _floor(self) -> BridgeCrossSection:
        *_, x = self.cuts.values()
        return BridgeCrossSection(self.setting, self.index, x, OF_THE_FLOOR, floor_only=True, half=not self._is_framed)

    @cached_property
    def floor_section(self) -> Figure:
        *_, letter = self.cuts
        ruler = self._ruler(110, 45, most=1.6) if self._is_framed else self._ruler(100, 70)
        return figures.cross_section(self._floor, ruler, letter)

    def plate(self, *, with_sections: bool) -> Plate:
        setting = self.setting
        detail = SpanDetail(setting, self.index, self.cuts)
        along = self._ruler(220, 125)
        column = [figures.long_section(detail, along)]
        key: list[KeyEntry] = [("centre line", CENTRE_LINE)]
        if setting.bridge.site.clearances:
            key.append(("clearance", CLEARANCE))
        if self._is_framed:
            column.append(figures.framing(FramingPlan(detail), along))
            key += [("edge of the slab", EDGE_OF_DECK), ("hidden", HIDDEN)]

        others = [self.cross_section, self.floor_section] if with_sections else []
        if self._placed.span.floor_beams.places:
            ruler = self.floor_section.ruler if with_sections else self._ruler(60, 50, most=1.6)
            others.append(figures.floor_panel(FloorPanel(detail, self._floor), ruler))
        rows, *other_ways = _ways(column, others)
        side_column = [tables.volume_table(setting), *tables.cost_tables(setting)]
        subject = "Rib and floor system details" if self._is_framed else "Sections and quantities"
        return Plate(subject, rows, side_column, key, other_ways=[[way] for way in other_ways])


def _ways(column: list[Figure], others: list[Figure]) -> list[list[Row]]:
    """The `column` stands in line. The first of the `others` is the tallest; they go beside it or under it."""
    first_row, *lower_rows = rows = [[[figure]] for figure in column]
    if not others:
        return [list(rows)]
    tallest, *low = others
    all_under: list[Row] = [*rows, [[figure] for figure in others]]
    all_beside: list[Row] = [[*first_row, others], *lower_rows]
    if not low or not lower_rows:
        return [all_under, all_beside]
    some_under: list[Row] = [[*first_row, [tallest]], *lower_rows, [[figure] for figure in low]]
    return [some_under, all_beside, all_under]


def _cuts(placed: PlacedSpan) -> dict[str, float]:
    """A is where the posts are long. B is nearer the other end of the half span, if there is room for it."""
    shares = (0.46, 0.3) if placed.span.is_through else (0.14, 0.44)
    main, other = (place_to_cut(placed, share) for share in shares)
    is_apart = abs(other - main) > 0.08 * placed.span.rib.axis.span
    return {"A": main, "B": other} if is_apart else {"A": main}


def _notes(assumed: Sequence[str], notes: Sequence[str]) -> list[Table]:
    paragraphs = [*assumption_notes(assumed), *notes]
    return [Table("notes", "Notes", notes=paragraphs, given=True)] if paragraphs else []


def _key(setting: BridgeSetting) -> list[KeyEntry]:
    site = setting.bridge.site
    key: list[KeyEntry] = []
    if site.ground:
        key.append((marked_if_assumed("ground", setting.assumed, *setting.keys("ground")), GROUND))
    if site.water is not None:
        key.append((marked_if_assumed("water", setting.assumed, *setting.keys("water")), WATER))
    if site.clearances:
        key.append(("clearance", CLEARANCE))
    return [*key, ("hidden", HIDDEN), ("centre line", CENTRE_LINE)]
