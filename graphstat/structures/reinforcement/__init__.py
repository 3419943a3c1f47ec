"""Reinforcing bars and their schedule, for any structure of concrete. The names here are those that it may use.

This folder describes no structure of its own. A structure's model and numerical route import only its `model`, which
draws nothing, and its keys are built on those of `schema`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphstat.structures.reinforcement.analysis import schedule_bars, weight_unit
    from graphstat.structures.reinforcement.construction import DrawnBar, Schedule
    from graphstat.structures.reinforcement.model import Bar, BarSize, link, marks, straight
    from graphstat.structures.reinforcement.numerics import summed_length
    from graphstat.structures.reinforcement.plates.bars import (
        BAR_KEY,
        MAIN_BAR,
        call_out,
        draw_bar,
        draw_bar_edgewise,
        draw_bar_ends,
        draw_cut_bars,
        draw_like_bar,
        size_words,
    )
    from graphstat.structures.reinforcement.plates.schedule import schedule_table, schedule_tables
    from graphstat.structures.reinforcement.reading import (
        check_depth,
        check_layer,
        check_pitch,
        check_size,
        clear_spacing,
        in_fine_units,
        most_in_layer,
    )
    from graphstat.structures.reinforcement.schema import BarSizeTable, Count, SpacedBarsTable

__all__ = [
    "BAR_KEY",
    "MAIN_BAR",
    "Bar",
    "BarSize",
    "BarSizeTable",
    "Count",
    "DrawnBar",
    "Schedule",
    "SpacedBarsTable",
    "call_out",
    "check_depth",
    "check_layer",
    "check_pitch",
    "check_size",
    "clear_spacing",
    "draw_bar",
    "draw_bar_edgewise",
    "draw_bar_ends",
    "draw_cut_bars",
    "draw_like_bar",
    "in_fine_units",
    "link",
    "marks",
    "most_in_layer",
    "schedule_bars",
    "schedule_table",
    "schedule_tables",
    "size_words",
    "straight",
    "summed_length",
    "weight_unit",
]

_PARTS = ("model", "schema", "reading", "numerics", "construction", "analysis", "plates.bars", "plates.schedule")


def __getattr__(name: str) -> object:
    """A part is imported when one of its names is first wanted, so that a problem with no bars loads only the keys."""
    if name in __all__:
        for part in _PARTS:
            module = import_module(f"{__name__}.{part}")
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__} has no attribute {name}")
