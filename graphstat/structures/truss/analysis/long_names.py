"""Short marks for joints whose names would crowd a drawing. The report keeps the names."""

from dataclasses import replace

from graphstat.structures.truss.model import Truss

_LONGEST = 12


def marked(truss: Truss) -> Truss:
    """The same truss, with K1 for a first joint of too long a name, and so on."""
    long = {k for k, joint in enumerate(truss.joints) if len(joint.name) > _LONGEST}
    if not long:
        return truss
    taken = {joint.name for joint in truss.joints}
    letters = "K"
    while any(f"{letters}{k + 1}" in taken for k in long):
        letters += "K"

    joints = list(truss.joints)
    for k in long:
        joints[k] = joints[k]._replace(name=f"{letters}{k + 1}")
    bars = list(truss.bars)
    for k, bar in enumerate(truss.bars):
        if bar.start in long or bar.end in long:
            bars[k] = bar._replace(name=f"{joints[bar.start].name}-{joints[bar.end].name}")
    restraints = []
    for link in truss.restraints:
        suffix = link.name.removeprefix(truss.joints[link.start].name)  # such as .fx
        restraints.append(link._replace(name=joints[link.start].name + suffix))
    return replace(truss, joints=tuple(joints), bars=tuple(bars), restraints=tuple(restraints))
