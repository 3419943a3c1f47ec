"""The tables of a member's sheets."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, pairwise

from graphstat.claims import given, result, set_out
from graphstat.model.problem import Problem
from graphstat.notation import parted
from graphstat.plates.assumptions import assumption_notes, is_within
from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.tables import Row, Table
from graphstat.structures.concrete.analysis import MemberDesign
from graphstat.structures.concrete.analysis.sections import StressedSection
from graphstat.structures.concrete.model import Member
from graphstat.structures.concrete.plates.words import NO_PRESENT_CODE, section_numbers

_SECTIONS_ABREAST = 3
_NOUNS = {"allowable": ".stresses", **dict.fromkeys(("top", "bottom", "back", "front", "distribution"), ".bars")}


def basis_table(problem: Problem, member: Member, loads: str) -> Table:
    """`loads` says in a sentence what the member is designed for."""
    unit, size = member.units.stress
    allowable = member.allowable
    stresses = {
        "concrete": allowable.concrete,
        "steel": allowable.steel,
        "stirrups": allowable.stirrups if member.stirrups and allowable.stirrups != allowable.steel else None,
        "shear": allowable.shear,
        "shear with stirrups": allowable.web,
        "bond": allowable.bond,
    }
    allowed = "; ".join(f"{name} {given(stress / size)}" for name, stress in stresses.items() if stress)
    constants = f"n = {given(member.ratio)}"
    if member.lever_arm:
        constants += f", and j is taken as {given(member.lever_arm)}"
    notes = [NO_PRESENT_CODE, loads, f"Allowable stresses, in {unit}: {allowed}. {constants}."]
    if member.continuity:
        notes.append(_continuity_in_words(member))
    if member.is_strip:
        notes.append(f"Forces and areas are on a strip {Dimensioner(member.units).words(member.width)} wide.")
    notes += _assumptions(problem, member)
    return Table("basis", "Basis of design", notes=notes, given=True)


def _assumptions(problem: Problem, member: Member) -> list[str]:
    """What is assumed in the member's own table. A key that is only an adjective gets its noun."""
    table = ".".join(member.key)
    own = [key.removeprefix(f"{member.key[0]}.") for key in problem.sheet.assumed if is_within(key, table)]
    return assumption_notes(key + _NOUNS.get(key.rpartition(".")[-1], "") for key in own)


def _continuity_in_words(member: Member) -> str:
    assert member.continuity is not None
    sagging, hogging = member.continuity
    words = f"For continuity, the sagging is {given(sagging)} of the simple span's."
    if hogging:
        words += f" For the hogging, the closing line is raised by {given(hogging)} of the greatest moment."
    return words


def section_tables(design: MemberDesign) -> Iterator[Table]:
    """A column for each section."""
    for first in range(0, len(design.sections), _SECTIONS_ABREAST):
        sections = design.sections[first : first + _SECTIONS_ABREAST]
        numbers = section_numbers(design)
        heads = ["", *(f"{numbers[each.place.x]}–{numbers[each.place.x]}" for each in sections)]
        name = f"member-sections-{first // _SECTIONS_ABREAST + 1}" if first else "member-sections"
        yield Table(name, "Sections, continued" if first else "Sections", heads, _section_rows(design.member, sections))


def _section_rows(member: Member, sections: Sequence[StressedSection]) -> list[Row]:
    units = member.units
    fine_name, fine = units.fine
    stress_name, stress = units.stress

    def row(words: str, cell: Callable[[StressedSection], str]) -> Row:
        return Row([words, *map(cell, sections)])

    def depth_needed(section: StressedSection) -> str:
        return "–" if section.depth_needed is None else result(section.depth_needed, size=fine)

    where = "Level" if member.stem else "x"
    return [
        row("", lambda each: each.place.words),
        row(f"{where}, {units.length}", lambda each: given(member.start + each.place.x, extent=member.length)),
        row(f"M, {units.moment}", lambda each: result(each.moment)),
        row("Resisting M", lambda each: result(each.drawn.resisting)),
        row(f"d needed, {fine_name}", depth_needed),
        row("d provided", lambda each: result(each.drawn.d, size=fine)),
        row(f"As needed, {fine_name}²", lambda each: result(each.steel_needed, size=fine**2)),
        row("As provided", lambda each: given(each.place.steel.area / fine**2, figures=4)),
        row(f"Concrete, {stress_name}", lambda each: result(each.concrete_stress, size=stress)),
        row(f"Steel, {stress_name}", lambda each: result(each.steel_stress, size=stress)),
    ]


def detailing_table(problem: Problem, design: MemberDesign) -> Table:
    """What a steel fixer is told beside the drawing."""
    member = design.member
    dimensioner = Dimensioner(member.units, problem.sheet.assumed, fine=True)
    table = ".".join(member.key)
    notes = [
        NO_PRESENT_CODE,
        f"The clear cover is {dimensioner.small(member.cover, f'{table}.cover')}. "
        f"A bar runs {given(member.anchorage, figures=3)} diameters past its need, or else ends in a hook. "
        "An oblique tick marks a cut end.",
    ]
    if len(design.detailing.runs) > sum(len(steps.curtailed.runs) for steps in design.faces.values()):
        notes.append("The pieces of a long bar lap by twice its anchorage.")
    if member.is_strip:
        extent = "length of wall" if member.stem else "breadth of slab"
        notes.append(f"The schedule is for a {extent} of {dimensioner.words(member.breadth)}.")
    if member.stem:
        notes.append("The bars of the footing are not designed.")
    if member.continuity and member.continuity.hogging:
        notes.append("Only one panel is shown. The top bars run as far again into the next.")
    notes += _assumptions(problem, member)
    return Table("bar-notes", "Notes on the bars", notes=notes, given=True)


def stirrup_tables(design: MemberDesign) -> list[Table]:
    """The pitches that the semicircles gave."""
    member = design.member
    stirrups = design.stirrups
    if stirrups is None:
        return []
    dimensioner = Dimensioner(member.units, fine=True)
    notes = []
    for zone in stirrups.zones:
        if zone.places:
            support = zone.covered.tall_end.x
            pitches = [other - one for one, other in pairwise([support, *zone.places])]
            notes.append(f"To the {zone.words(member)}: {_pitches_in_words(pitches, dimensioner)}.")
    widest = dimensioner.small(stirrups.greatest_pitch)
    if notes:
        order = "From the centre of the support to the first stirrup, and then from each to the next."
        notes = [order, *notes, f"The rest stand evenly, at no more than {widest}."]
    else:
        notes = [f"They stand evenly, at no more than {widest}."]
    return [Table("stirrups", "Stirrups", notes=notes)]


def _pitches_in_words(pitches: Sequence[float], dimensioner: Dimensioner) -> str:
    """Such as "140, 4 at 280, 300 mm"."""
    runs = []
    for size, alike in groupby(map(dimensioner.small_figures, pitches)):
        count = len(list(alike))
        runs.append(size if count == 1 else f"{set_out(str(count))} at {size}")
    unit, _ = dimensioner.units.fine
    return f"{parted(runs)} mm" if unit == "mm" else parted(runs)
