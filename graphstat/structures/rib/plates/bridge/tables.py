"""The tables of a bridge's spans, volumes, weights and cost."""

from graphstat.claims import computed, given, result
from graphstat.plates.load_table import TOTAL
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.quantities import part_words
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting

_MEASURED_WHOLE = "Each part is measured whole: nothing is taken off where two meet."


def span_table(setting: BridgeSetting) -> Table:
    sizes = setting.sizes
    rows = []
    for count, placed in enumerate(setting.bridge.spans, start=1):
        rib = placed.span.rib
        _, crown = rib.axis.point(rib.axis.crown)
        length, height_of_b = rib.axis.end
        kind = "tied" if rib.tie else str(rib.supports)
        span = sizes.figures(length, *setting.rib_keys(placed, "span"))
        rise = sizes.figures(crown - height_of_b / 2, *setting.rib_keys(placed, "rise"))
        rows.append(Row([f"{count}, {kind}", span, rise, setting.level(placed.at[1], f"{placed.key}.at")]))
    return Table(
        "spans", "Spans", ["", "span", "rise", "level of A"], rows, ["Span and rise are of the axis."], given=True
    )


def volume_table(setting: BridgeSetting) -> Table:
    survey = setting.survey
    rows = []
    for name, (volume, weight) in survey.parts.items():
        words = part_words(name)
        if name in survey.counts:
            words = f"{words} ({given(survey.counts[name])})"
        rows.append(Row([words, result(volume), result(weight)]))
    total_volume = sum(volume.value for volume, _ in survey.parts.values())
    total_weight = sum(weight.value for _, weight in survey.parts.values())
    rows.append(Row(["Σ", result(total_volume), result(total_weight)], TOTAL, ruled=True))
    heads = ["", f"volume, {setting.units.length}³", f"weight, {setting.units.force}"]
    return Table("quantities", "Volumes and weights", heads, rows, [_MEASURED_WHOLE])


def cost_tables(setting: BridgeSetting) -> list[Table]:
    """The estimate, if anything is priced."""
    prices = setting.bridge.prices
    rows = []
    costs = []
    for item in setting.survey.items:
        price = item.price or 0.0
        cost = item.amount * price
        costs.append(cost)
        unit = item.unit[:8]
        if item in prices.items:
            amount = given(item.amount, unit)
        else:
            amount = result(item.amount * prices.unit_volume, unit, size=prices.unit_volume)
        rows.append(Row([item.name, amount, given(price), computed(cost)]))
    if not rows:
        return []
    net = sum(costs)
    if prices.markup:
        rows.append(Row([f"markup, {given(100 * prices.markup, '%')}", "", "", computed(net * prices.markup)]))
    rows.append(Row(["Σ", "", "", result(net * (1 + prices.markup))], TOTAL, ruled=True))
    notes = [f"Prices are in {prices.currency}."] if prices.currency else []
    return [Table("cost", "Estimate", ["", "amount", "price", "cost"], rows, notes)]
