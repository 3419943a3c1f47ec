"""The keys of [exercise]. The ranges are read with the set, against the keys that they vary."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint
from graphstat.reading.quantities import FileTable

MOST_QUESTIONS = 40


def _tolerance(value: float) -> float:
    if not 0.001 <= value <= 0.5:
        raise ValueError('give a share from 0.001 to 0.5, like 0.03 or "3 %"')
    return value


class ExerciseTable(FileTable):
    case: q.Name | None = None
    """The case, combination or moving load that is set; by default the first case with loads, or live for masonry."""
    task: q.Note = ""
    """The words of the task."""
    ask: list[q.Caption] | None = Field(None, min_length=1, max_length=MOST_QUESTIONS)
    """What is asked, as paths into the report. The leading cases.CASE. may be left out."""
    tolerance: Annotated[q.Number, AfterValidator(_tolerance), Hint(minimum=0.001, maximum=0.5)] = 0.03
    """The error allowed in an answer, as a share from 0.001 to 0.5, or as "3 %"."""
    vary: dict[str, Annotated[Any, Hint(type=["array", "object"], minItems=2, maxItems=3)]] = Field({}, max_length=200)
    """By key: [least, greatest], [least, greatest, step] or { one_of = [...] }, in place of its usual range."""
    keep: list[q.Caption] = Field([], max_length=200)
    """Keys, or whole tables, that stay as they are in the file."""
