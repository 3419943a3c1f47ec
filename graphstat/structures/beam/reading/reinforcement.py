"""The [beam.reinforcement] table: the member, and the loads that it is to resist."""

from collections.abc import Sequence

from graphstat.errors import suggestion
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import listed
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.reading.sheets import stress_unit
from graphstat.structures.beam.model import Beam, BeamReinforcement
from graphstat.structures.beam.schema import BeamFile
from graphstat.structures.concrete.reading.bars import BEAM
from graphstat.structures.concrete.reading.members import read_beam_member, refuse_reserved
from graphstat.structures.concrete.schema import MOST_SECTIONS


def read_reinforcement(file: BeamFile, beam: Beam, cases: Sequence[Case], context: Context) -> BeamReinforcement:
    table = file.beam.reinforcement
    assert table is not None
    if beam.hinges:
        raise Refusal(BEAM, "bars cannot run through a hinge; design each part as a beam of its own")
    for support in beam.supports:
        if not support.takes_fy:
            cause = f"bars are detailed over supports that bear the beam, and {support.name} does not"
            raise Refusal(BEAM, f"{cause}; for half of a symmetrical beam, give the whole")
    for name in beam.named:
        refuse_reserved(name, ("stations", name))

    converter = context.converter
    member = read_beam_member(
        table,
        Units(converter.length, converter.force, stress_unit(file.sheet, converter)),
        length=beam.length,
        supports={support.x: support.name for support in beam.supports},
        built_in=[support.x for support in beam.supports if support.takes_couple],
        sections={name: beam.stations[name] for name in beam.named[:MOST_SECTIONS]},
        origin=beam.origin,
    )
    combinations = [each.name for each in file.combination]
    known = [*(case.name for case in cases), *(each.name for each in file.moving), *combinations]
    for key, names in (("loads", table.loads), ("shear_loads", table.shear_loads)):
        for name in names or ():
            if name not in known:
                mend = f"there is no case, moving load or combination {name}; {suggestion(name, known)}"
                raise Refusal((*BEAM, key), mend)
    loads = table.loads or tuple(combinations) or _the_only_one(known)
    return BeamReinforcement(member, loads, shear_loads=table.shear_loads or loads)


def _the_only_one(known: list[str]) -> tuple[str]:
    if not known:
        raise Refusal(BEAM, "there is no load to design for; add a [[load]]")
    if len(known) > 1:
        mend = "add a [[combination]] of those that act together, or name here those that act alone"
        raise Refusal((*BEAM, "loads"), f"the beam has {listed(known)}; {mend}")
    return (known[0],)
