"""The keys of a [[load]] that only some structures have a use for. Each names its own in `Reader.takes`."""

from collections.abc import Collection, Iterator, Sequence

from graphstat.reading.messages import Refusal
from graphstat.reading.schema import LoadTable

GRADIENT = "load.gradient"
LACK_OF_FIT = "load.lack_of_fit"
STRAINS_ON_MEMBERS = "load.strains.on"  # `on`, with a temperature, a gradient or a lack of fit
LOADS_ON_MEMBERS = "load.on"  # `on`, with a force, a couple or a distributed load; and per = "height"
INCLINED = "load.distributed.angle"  # `angle` or `direction`, with a distributed load
OPTIONAL_LOADS = (GRADIENT, LACK_OF_FIT, STRAINS_ON_MEMBERS, LOADS_ON_MEMBERS, INCLINED)

STRAINS = ("temperature", "gradient", "lack_of_fit")
_MENDS = {
    GRADIENT: "only a beam, or a frame of straight members, is bent by a gradient; leave this out",
    LACK_OF_FIT: "only a member of a truss or a frame can have a lack of fit; leave this out",
    STRAINS_ON_MEMBERS: "only a truss or a frame has members to name; leave this out",
    LOADS_ON_MEMBERS: "this is for a load on the members of a frame; leave it out",
    INCLINED: "a distributed load acts downward here; leave this out. For a horizontal load on an arch, use wind",
}


def optional_keys(load: LoadTable) -> Iterator[tuple[str, str]]:
    """Each such key that the load has, with what a structure must take to have a use for it."""
    if load.gradient is not None:
        yield "gradient", GRADIENT
    if load.lack_of_fit is not None:
        yield "lack_of_fit", LACK_OF_FIT
    if load.on is not None:
        is_a_strain = any(getattr(load, kind) is not None for kind in STRAINS)
        yield "on", STRAINS_ON_MEMBERS if is_a_strain else LOADS_ON_MEMBERS
    if load.per == "height":
        yield "per", LOADS_ON_MEMBERS
    if load.distributed is not None:
        yield from ((key, INCLINED) for key in ("angle", "direction") if getattr(load, key) is not None)


def refuse_unused_keys(loads: Sequence[LoadTable], takes: Collection[str]) -> None:
    """Before the structure is read, so that its reader need know nothing of these keys."""
    refusals = [
        Refusal(("load", index, key), _MENDS[need])
        for index, load in enumerate(loads)
        for key, need in optional_keys(load)
        if need not in takes
    ]
    if refusals:
        first, *others = refusals
        raise Refusal(first.key, first.mend, others)
