"""Each view of a bridge as a figure, with its title and its notes."""

from collections.abc import Mapping
from functools import partial

from graphstat.claims import given
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.shows import GIVEN
from graphstat.structures.rib.plates.bridge.cross_section import BridgeCrossSection
from graphstat.structures.rib.plates.bridge.elevation import BridgeElevation
from graphstat.structures.rib.plates.bridge.floor_panel import FloorPanel
from graphstat.structures.rib.plates.bridge.framing import FramingPlan
from graphstat.structures.rib.plates.bridge.long_section import SpanDetail
from graphstat.structures.rib.plates.bridge.plan import BridgePlan


def elevation(
    view: BridgeElevation, ruler: Ruler, *, with_profile: bool = False, cuts: Mapping[str, float] = {}
) -> Figure:
    bridge = view.setting.bridge
    notes = list(view.setting.sizes.notes)
    if bridge.skew:
        notes.append("Lengths are along the road; the skew is not shown.")
    if bridge.origin.x:
        x, y = (given(each, extent=view.extent.width) for each in bridge.origin)
        notes.append(f"A is at x = {x} and y = {y}.")
    draw = partial(view.draw, with_profile=with_profile, cuts=cuts)
    return Figure("elevation", "General elevation", draw, view.extent, ruler, notes=notes, shows=GIVEN)


def profile(view: BridgeElevation, ruler: Ruler, times: int) -> Figure:
    title = "Foundations and profile"
    return Figure("profile", title, view.draw_profile, view.profile_extent, ruler, enlarged=times, shows=GIVEN)


def plan(view: BridgePlan, ruler: Ruler) -> Figure:
    return Figure("plan", "Plan", view.draw, view.extent, ruler, shows=GIVEN)


def long_section(view: SpanDetail, ruler: Ruler, name: str = "long-section") -> Figure:
    title = f"Longitudinal section through {view.placed.span.rib.kind}"
    notes = [f"Span {view.index + 1}."] if len(view.setting.bridge.spans) > 1 else []
    notes += view.setting.sizes.notes
    return Figure(name, title, view.draw_section, view.extent, ruler, notes=notes, shows=GIVEN)


def framing(view: FramingPlan, ruler: Ruler) -> Figure:
    title = "Plan of frames" if view.span.rib.kind == "frame" else "Plan of arch ribs"
    return Figure("rib-plan", title, view.draw, view.extent, ruler, notes=[view.note], shows=GIVEN)


def cross_section(view: BridgeCrossSection, ruler: Ruler, letter: str) -> Figure:
    bridge = view.setting.bridge
    notes = []
    if bridge.skew:
        notes.append("Cut along the skew; widths are square to the road.")
    if not bridge.spans[view.index].span.spacing_is_given and not view.floor_only:
        notes.append("The spacing of the ribs is assumed.")
    title = f"Section {letter}–{letter}"
    if view.half:
        title = f"Half of section {letter}–{letter}"
    elif view.floor_only:
        title = f"Section {letter}–{letter} through the floor"
    name = "floor-section" if view.floor_only else "cross-section"
    return Figure(name, title, view.draw, view.extent, ruler, notes=notes, shows=GIVEN)


def floor_panel(view: FloorPanel, ruler: Ruler) -> Figure:
    return Figure("floor-panel", "A panel of the floor", view.draw, view.extent, ruler, shows=GIVEN)
