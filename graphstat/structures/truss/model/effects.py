"""What a truss has influence lines and envelopes for: the force in each bar, and each part of a reaction."""

from dataclasses import dataclass

from graphstat.model.reactions import reaction_words
from graphstat.structures.truss.model import Truss

MOST_ORDINATES = 60_000  # bars times joints of the deck


@dataclass(frozen=True)
class TrussEffect:
    """`share` times the force of a `link`. The report has it under `path`, and a sentence calls it `words`."""

    path: tuple[str, ...]
    words: str
    link: int
    share: float = 1.0

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def is_of_a_bar(self) -> bool:
        return self.path[0] == "bars"


def effects_of(truss: Truss, marked: Truss | None = None) -> list[TrussEffect]:
    """The bars in their order, and then the reactions. The words take their names from the `marked` truss."""
    marked = marked or truss
    effects = [TrussEffect(("bars", bar.name), marked.bars[k].name, k) for k, bar in enumerate(truss.bars)]
    for k, link in enumerate(truss.restraints, start=len(truss.bars)):
        for part, share in (("fx", link.ux), ("fy", link.uy)):
            if share:
                path = ("reactions", truss.joints[link.start].name, part)
                effects.append(TrussEffect(path, reaction_words(marked.joints[link.start].name, part), k, share))
    return effects


def has_influence_lines(truss: Truss) -> bool:
    """Whether it has a deck, and is small enough for a force diagram at each joint of that."""
    return 0 < len(truss.deck) * len(truss.bars) <= MOST_ORDINATES
