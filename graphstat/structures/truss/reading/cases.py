"""The load cases of a truss: forces at its joints, loads on its deck, and imposed strains."""

from collections.abc import Mapping, Sequence

from graphstat.reading.joints.names import JointNames
from graphstat.reading.loads import case_options, kind_of, loads_by_case
from graphstat.reading.messages import Mistakes, Refusal
from graphstat.reading.readers import Context
from graphstat.reading.schema import MOST_LOADS, LoadTable, ProblemFile
from graphstat.structures.truss.model import Truss, TrussLoad
from graphstat.structures.truss.model.cases import SETTLING, XY, DeckLoad, ImposedStrains, TrussCase
from graphstat.structures.truss.reading.deck import deck_load
from graphstat.structures.truss.reading.loads import JointFinder, forces_at_joints
from graphstat.structures.truss.reading.supports import GREATEST_STRAIN

_KINDS = "a truss takes force, forces, distributed, temperature and lack_of_fit; give this as one of those"
_NO_MIRROR = 'a truss is not mirrored; list its joints, as at = ["B", "C"], or write a [[load]] for each side'


def read_cases(
    file: ProblemFile, truss: Truss, names: JointNames, movements: Mapping[int, XY], context: Context
) -> list[TrussCase]:
    """The supports make their `movements` in one case, which is added if the file has no load in it."""
    finder = JointFinder(names, context.converter)
    tables_by_case = loads_by_case(file)
    if movements:
        tables_by_case.setdefault(SETTLING, [])
    mistakes = Mistakes()
    cases = []
    count = 0
    for name, tables in tables_by_case.items():
        options = case_options(file, name)
        actions = _Actions(truss, finder)
        for index, table in tables:
            with mistakes:
                actions.add(table, index)
            if count + len(actions.at_joints) > MOST_LOADS:
                raise Refusal(("load",), f"there are more loads than the limit of {MOST_LOADS:,}; add some together")
        count += len(actions.at_joints)
        imposed = ImposedStrains(
            temperatures=_without_zeros(actions.temperatures),
            lacks_of_fit=_without_zeros(actions.lacks_of_fit),
            movements=movements if name == SETTLING else {},
        )
        loads = tuple(actions.at_joints)
        on_deck = tuple(actions.on_deck)
        cases.append(TrussCase(name, loads, on_deck=on_deck, imposed=imposed, title=options.title, drawn=options.draw))
    mistakes.refuse()
    if cases or truss.deck:
        return cases
    context.warnings.append("There are no loads, so every force is 0. Add a [[load]] with force, and a joint for at.")
    return [TrussCase("dead")]


def _without_zeros(by_bar: Mapping[int, float]) -> dict[int, float]:
    return {bar: value for bar, value in by_bar.items() if value}


class _Actions:
    """What the [[load]] tables of one case come to."""

    def __init__(self, truss: Truss, finder: JointFinder) -> None:
        self._truss = truss
        self._finder = finder
        self.at_joints: list[TrussLoad] = []
        self.on_deck: list[DeckLoad] = []
        self.temperatures: dict[int, float] = {}
        self.lacks_of_fit: dict[int, float] = {}

    def add(self, table: LoadTable, index: int) -> None:
        kind = kind_of(table, index)
        if kind == "moment":
            raise Refusal(("load", index, kind), "a pinned joint cannot take a couple; give two opposite forces")
        if table.mirror:
            raise Refusal(("load", index, "mirror"), _NO_MIRROR)
        if kind in ("force", "forces"):
            self.at_joints += forces_at_joints(table, index, self._finder)
        elif kind == "distributed":
            self.on_deck.append(deck_load(table, index, self._truss))
        elif table.temperature is not None:
            self._warm(table.temperature, self._bars(table, index))
        elif table.lack_of_fit is not None:
            self._misfit(table.lack_of_fit, self._bars(table, index), index)
        else:
            raise Refusal(("load", index, kind), _KINDS)

    def _bars(self, table: LoadTable, index: int) -> Sequence[int]:
        """Those that a strain is `on`: all, unless it names some."""
        if table.on is None:
            return range(len(self._truss.bars))
        named: dict[int, None] = {}  # a set that keeps its order
        for k, text in enumerate(table.on):
            key = ("load", index, "on", k) if len(table.on) > 1 else ("load", index, "on")
            bar = self._finder.names.member(text, key)
            if bar in named:
                raise Refusal(key, "this bar is named twice; leave one out")
            named[bar] = None
        return list(named)

    def _warm(self, degrees: float, bars: Sequence[int]) -> None:
        if not self._truss.expansion:
            raise Refusal(("truss", "alpha"), "the effect of temperature depends on this key; add it")
        for bar in bars:
            self.temperatures[bar] = self.temperatures.get(bar, 0.0) + degrees

    def _misfit(self, excess: float, bars: Sequence[int], index: int) -> None:
        for bar in bars:
            link = self._truss.bars[bar]
            if abs(excess) > GREATEST_STRAIN * link.length:
                mend = f'this is over a tenth of the bar {link.name}; give its unit, like "2 mm"'
                raise Refusal(("load", index, "lack_of_fit"), mend)
            self.lacks_of_fit[bar] = self.lacks_of_fit.get(bar, 0.0) + excess
