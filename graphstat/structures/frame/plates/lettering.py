"""How the results of a frame are lettered: as compared, or as computed only if the frame is too large to be drawn."""

from dataclasses import dataclass
from typing import SupportsFloat

from graphstat.claims import computed, computed_only, result
from graphstat.notation import legible


@dataclass(frozen=True)
class ResultWords:
    """Of a frame that `is_drawn`, both routes have every result."""

    is_drawn: bool = True

    def value(
        self,
        value: SupportsFloat,
        unit: str = "",
        *,
        size: float = 1.0,
        beside: float = 0.0,
        signed: bool = True,
        zeros: bool = False,
    ) -> str:
        """The arguments are those of `claims.result`."""
        shown = legible(float(value), beside=beside) / size
        if self.is_drawn or not shown:
            return result(value, unit, size=size, beside=beside, signed=signed, zeros=zeros)
        return computed(shown if signed else abs(shown), unit, zeros=zeros)

    def title(self, words: str) -> str:
        return words if self.is_drawn else computed_only(words)
