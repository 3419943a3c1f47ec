"""Short marks for joints whose names would crowd a drawing. The report keeps the names."""

from dataclasses import replace

from graphstat.structures.truss.model import Truss

_LONGEST = 12


def marked(truss: Truss) -> Truss:
    """The same truss, with K1 for a first joint of too long a name, and so on."""
    long = {k for k, joint in enumerate(truss.joints) if len(joint.name) > _LONGEST}
    if not long:
        return truss
    taken, letter = {joint.name for joint in truss.joints}, "K"
    while any(f"{letter}{k + 1}" in taken for k in long):
        letter += "K"
    joints = tuple(each._replace(name=f"{letter}{k + 1}") if k in long else each for k, each in enumerate(truss.joints))
    bars = tuple(
        bar._replace(name=f"{joints[bar.start].name}-{joints[bar.end].name}") if {bar.start, bar.end} & long else bar
        for bar in truss.bars
    )
    restraints = tuple(
        each._replace(name=joints[each.start].name + each.name.removeprefix(truss.joints[each.start].name))
        for each in truss.restraints
    )
    return replace(truss, joints=joints, bars=bars, restraints=restraints)
