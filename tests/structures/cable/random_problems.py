"""Cables as users would type them: lamps, decks and chains, taut and deep, near the origin and far from it."""

import math
import random


def random_problem(seed):
    chance = random.Random(seed)
    span = chance.choice([6, 12, 20, 36, 60, 100, 250])
    left, level = chance.choice([(0, 0), (0, 0), (0, 12), (-span / 2, 0), (432_100, 86.5)])
    rise = round(span * chance.choice([0, 0, 0, 0.05, -0.12, 0.3]), 1)
    ends = [[left, level], [left + span, level + rise]]
    if chance.random() < 0.2:
        ends.reverse()

    def along(share):
        return round(left + share * span, 2)

    shares = sorted(chance.sample(range(2, 19), chance.choice([0, 1, 1, 2, 3, 5, 9])))
    loads = [{"at": along(share / 20), "force": chance.choice([5, 8, 12.5, 20, 35])} for share in shares]
    total = sum(load["force"] for load in loads)
    if loads and chance.random() < 0.3:
        chance.choice(loads)["angle"] = chance.choice([-80, -100, -105])
    elif not loads or chance.random() < 0.3:
        spread = {"distributed": chance.choice([0.2, 1, 2.5]), "per": chance.choice(["span", "length"])}
        if chance.random() < 0.3:
            spread |= {"from": along(0.25), "to": along(0.8), "name": "snow"}
        loads.append(spread)
        total += spread["distributed"] * span

    sag = chance.choice([0.005, 0.03, 0.1, 0.15, 0.25])
    share = chance.choice(shares or [10]) / 20
    depth = 4 * sag * span * share * (1 - share)
    chord = math.hypot(span, rise)
    fixed = chance.choice(
        [
            {"through": [along(share), round(level + share * rise - depth, 3)]},
            {"thrust": round(total / 6 / sag, 1)},
            {"length": round(chord * (1 + 2.5 * sag**2), 4)},
        ]
    )
    keys = {"title": f"Cable {seed}", "cable": {"ends": ends, **fixed}, "load": loads}
    if chance.random() < 0.3:
        keys["stations"] = {"mast": along(0.42)}
    return keys
