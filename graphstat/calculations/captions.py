"""A worked line in whole sentences: for its step in a lesson, for a warning, and for the terminal."""

from collections.abc import Iterator, Mapping

from graphstat.calculations.model import Calculation
from graphstat.calculations.working import WorkedLine, WorkedRequirement
from graphstat.calculations.writing import on_one_level

_LONGEST_WORKING = 150  # letters; a caption leaves the numbers of a longer one to the sheet
_VERDICTS = {
    ("at_most", True): "That is within the limit of {limit}.",
    ("at_most", False): "That is over the limit of {limit}.",
    ("at_least", True): "That reaches the {limit} that is required.",
    ("at_least", False): "That is short of the {limit} that is required.",
}
_WARNINGS = {
    "at_most": "{line} is {result}, which is over its limit of {limit}.",
    "at_least": "{line} is {result}, which is short of the {limit} that is required.",
}


def caption_of(worked: WorkedLine) -> str:
    line = worked.line
    working = " = ".join([line.symbol, *worked.set_out.stages])
    if len(working) > _LONGEST_WORKING:
        working = f"{line.symbol} = {worked.set_out.result}"
    sentences = [f"{line.words.rstrip('.')}: {working}." if line.words else f"{working}."]
    if worked.rows:
        sentences.append("Multiply out each row, and add the rows up.")
    elif worked.remark:
        sentences.append(worked.remark)
    sentences += map(_verdict, worked.requirements)
    return on_one_level(" ".join(sentences))


def _verdict(worked: WorkedRequirement) -> str:
    return _VERDICTS[worked.requirement.bound, worked.is_met].format(limit=worked.set_out.result)


def warning_of(worked: WorkedLine, unmet: WorkedRequirement) -> str:
    line = worked.line
    named = f"“{line.words}” ({line.name})" if line.words else line.name
    return _WARNINGS[unmet.requirement.bound].format(line=named, result=unmet.result, limit=unmet.set_out.result)


def as_plain_text(calculation: Calculation, lines: Mapping[str, WorkedLine]) -> Iterator[str]:
    """Each group under its title, after a blank line. A hyphen is the minus, so that figures can be pasted."""
    for group in calculation.groups:
        yield f"\n{group.title or 'calculation'}"
        for line in group.lines:
            for text in _plain_lines(lines[line.name]):
                yield on_one_level(text).replace("−", "-")


def _plain_lines(worked: WorkedLine) -> Iterator[str]:
    line = worked.line
    equation = " = ".join([line.name, *worked.set_out.stages])
    assumed = " (assumed)" if line.assumed else ""
    yield f"  {line.words}: {equation}{assumed}" if line.words else f"  {equation}{assumed}"
    for row in worked.rows:
        yield f"    {row.words}: {row.result}"
    if worked.remark:
        yield f"    {worked.remark}"
    for each in worked.requirements:
        yield f"    {_verdict(each)}"
