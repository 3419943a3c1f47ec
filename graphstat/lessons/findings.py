"""What a step has found, quoted from the sheet at the end of its caption: "Here H = 150 kN"."""

import re
from collections.abc import Sequence

from graphstat.geometry import Step
from graphstat.sheet.marks import Text

_FINDING = re.compile(r"= [−\d]")
_OPENING_WORD = re.compile(r"^(At|[A-Z][a-z]{2,})\b")  # and not a symbol, such as H or Ay
_NOT_QUOTED = ("scale", "caption", "reaction", "load-divide")  # roles
_MOST_FINDINGS = 3
_LONGEST = 200  # letters, to which a caption may grow


def with_findings(step: Step, lettering: Sequence[Text]) -> str:
    """The caption of a step, with the results that it letters, unless it has a conclusion of its own."""
    if step.concluded:
        return step.caption
    quoted: list[str] = []
    for finding in dict.fromkeys(_sums(lettering) or _labels(lettering)):
        length = len(step.caption) + len("; ".join([*quoted, finding]))
        if len(quoted) < _MOST_FINDINGS and length < _LONGEST and finding not in step.caption:
            quoted.append(finding)
    if not quoted:
        return step.caption
    return f"{step.caption} Here {'; '.join(quoted)}."


def _sums(lettering: Sequence[Text]) -> list[str]:
    """The sentences with a result in them, of the working under a figure."""
    working = " ".join(text.text for text in lettering if text.role == "working")
    return [_as_clause(sentence) for sentence in working.split(". ") if _FINDING.search(sentence)]


def _as_clause(sentence: str) -> str:
    """A sentence without its capital and its full stop, to follow "Here"."""
    return _OPENING_WORD.sub(lambda word: word[0].lower(), sentence.rstrip("."))


def _labels(lettering: Sequence[Text]) -> list[str]:
    """The labels and dimensions that give a result."""
    in_figures = [text.text for text in lettering if text.role not in (*_NOT_QUOTED, "working")]
    return [text for text in in_figures if _FINDING.search(text)]
