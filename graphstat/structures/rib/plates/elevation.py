"""The general elevation of the bridge, with its volumes, weights and cost."""

from graphstat.claims import computed, given, result
from graphstat.model.problem import Units
from graphstat.plates.assumptions import assumption_notes, is_within, marked_if_assumed
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.plates.solids import GROUND, WATER
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CENTRE_LINE
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.analysis.quantities import Estimate
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.plates.bridge_view import BridgeView
from graphstat.structures.rib.plates.setting import RibSetting

_ONE_RIB = "1 rib, {width} {unit} wide, with a deck {deck_width} {unit} wide and {thickness} {unit} thick."
_SEVERAL_RIBS = "{count} ribs, {width} {unit} wide, with a deck {deck_width} {unit} wide and {thickness} {unit} thick."
_MEASURED_WHOLE = "Each part is measured whole: nothing is taken off where two meet."


def plate(setting: RibSetting, bridge: Bridge, estimate: Estimate) -> Draft:
    unit = setting.units.length
    assumed = setting.wishes.assumed
    whole = BridgeView(bridge, unit, assumed)
    detail = BridgeView(bridge, unit, assumed, detail=True)
    upper = Figure(
        "elevation",
        "General elevation",
        whole.draw,
        whole.extent,
        setting.rulers.length((270, 80)),
        notes=[_widths(bridge, unit), *setting.ring.origin_notes],
        shows=GIVEN,
    )
    lower = Figure(
        "elevation-detail",
        "From A to the crown" if detail.half else "The first span",
        detail.draw,
        detail.extent,
        setting.rulers.length((270, 100)),
        shows=GIVEN,
    )

    tables = [_volume_table(estimate, setting.units)]
    if estimate.items:
        tables.append(_cost_table(bridge, estimate))
    shown = [key for key in assumed if is_within(key, "elevation") or is_within(key, bridge.rib.kind)]
    if notes := [*assumption_notes(shown), *bridge.notes]:
        tables.append(Table("notes", "Notes", notes=notes, given=True))

    key: list[KeyEntry] = []
    if bridge.ground:
        key.append((marked_if_assumed("ground", assumed, "elevation.ground"), GROUND))
    if bridge.water is not None:
        key.append((marked_if_assumed("water", assumed, "elevation.water"), WATER))
    key.append(("centre line", CENTRE_LINE))
    sheet = Plate("General elevation", [[[upper]], [[lower]]], tables, key, drawing=bridge.drawing)
    return Draft(sheet, ["elevation"], states=("elevation",))


def _widths(bridge: Bridge, unit: str) -> str:
    """What an elevation cannot show."""
    sentence = _ONE_RIB if bridge.ribs == 1 else _SEVERAL_RIBS
    return sentence.format(
        count=bridge.ribs,
        width=given(bridge.rib_width),
        deck_width=given(bridge.deck_width),
        thickness=given(bridge.thickness),
        unit=unit,
    )


def _volume_table(estimate: Estimate, units: Units) -> Table:
    parts = estimate.volumes
    rows = [Row([name, result(volume), result(weight)]) for name, (volume, weight) in parts.items()]
    total_volume = sum(volume for volume, _ in parts.values())
    total_weight = sum(weight for _, weight in parts.values())
    rows.append(Row(["Σ", result(total_volume), result(total_weight)], TOTAL, ruled=True))
    heads = ["", f"volume, {units.length}³", f"weight, {units.force}"]
    return Table("quantities", "Volumes and weights", heads, rows, [_MEASURED_WHOLE])


def _cost_table(bridge: Bridge, estimate: Estimate) -> Table:
    rows = []
    costs = []
    _, unit_volume = bridge.price_unit
    for item in estimate.items:
        price = item.price or 0.0
        cost = item.amount * price
        costs.append(cost)
        unit = item.unit[:8]
        if item in bridge.items:
            amount = given(item.amount, unit)
        else:
            amount = result(item.amount * unit_volume, unit, size=unit_volume)
        rows.append(Row([item.name, amount, given(price), computed(cost)]))
    net = sum(costs)
    if bridge.markup:
        rows.append(Row([f"markup, {given(100 * bridge.markup, '%')}", "", "", computed(net * bridge.markup)]))
    rows.append(Row(["Σ", "", "", result(net * (1 + bridge.markup))], TOTAL, ruled=True))
    notes = [f"Prices are in {bridge.currency}."] if bridge.currency else []
    return Table("cost", "Estimate", ["", "amount", "price", "cost"], rows, notes)
