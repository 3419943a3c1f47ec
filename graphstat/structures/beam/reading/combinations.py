"""What a beam asks of its [[combination]] tables, beyond what any structure does."""

from collections.abc import Sequence

from graphstat.model.loads import Case
from graphstat.reading.messages import Refusal
from graphstat.reading.schema import ProblemFile
from graphstat.structures.beam.model import Beam

MOST_SHARES = 100  # loaded bays, in all the cases that go span by span
MOST_TERMS_BY_SUPPORTS = 4_000


def check_combinations(file: ProblemFile, beam: Beam, cases: Sequence[Case]) -> None:
    by_name = {case.name: case for case in cases}
    taken = [*by_name, *(moving.name for moving in file.moving)]
    shares: dict[str, int] = {}
    terms = 0
    for index, table in enumerate(file.combination):
        key = ("combination", index)
        if table.name in taken:
            raise Refusal((*key, "name"), "a case or a moving load already has this name; choose another")
        if table.eccentricity:
            raise Refusal((*key, "eccentricity"), "this is for an arch or frame; on a beam, add a couple to the case")
        for name in table.pattern:
            if name not in by_name:
                continue
            if beam.movements(by_name[name]):
                cause = f"the supports settle in the case {name}, and a settlement belongs to no one span"
                raise Refusal((*key, "pattern"), f"{cause}; give these loads a case of their own")
            if by_name[name].strain or by_name[name].curvature:
                cause = f"the case {name} warms the whole beam, and that belongs to no one span"
                raise Refusal((*key, "pattern"), f"{cause}; give these loads a case of their own")
            shares[name] = len(beam.shares(by_name[name]))
        if sum(shares.values()) > MOST_SHARES:
            limit = f"the cases that go span by span may load {MOST_SHARES} spans in all"
            raise Refusal((*key, "pattern"), f"{limit}; gather some of them into one case")

        terms += sum(shares.get(name, 1) if name in table.pattern else 1 for name in table.factors)
        most = MOST_TERMS_BY_SUPPORTS // len(beam.supports)
        if terms > most:
            limit = f"on {len(beam.supports)} supports the combinations may add {most} cases and loaded spans in all"
            raise Refusal(key, f"{limit}; give fewer, or use lists of factors and one_of to make one of several")
