"""The keys of [exercise]. The ranges are read with the set, against the keys that they vary."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable

MOST_QUESTIONS = 40


def _tolerance(value: float) -> float:
    if not 0.001 <= value <= 0.5:
        raise ValueError('give a share from 0.001 to 0.5, like 0.03 or "3 %"')
    return value


class ExerciseTable(FileTable):
    case: q.Name | None = None
    task: q.Note = ""
    ask: list[q.Caption] | None = Field(None, min_length=1, max_length=MOST_QUESTIONS)
    tolerance: Annotated[q.Number, AfterValidator(_tolerance)] = 0.03
    vary: dict[str, Any] = Field({}, max_length=200)
    keep: list[q.Caption] = Field([], max_length=200)
