"""From a file, or the name of a built-in, to parsed TOML."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import tomli

from graphstat import catalogue
from graphstat.errors import ProblemError, suggestion
from graphstat.reading.encodings import decode, file_bytes

DEEPEST = 12
TOO_DEEP = f"has lists or tables nested more deeply than the limit of {DEEPEST}; close their brackets"


def read_text(source: str | Path, warnings: list[str]) -> str:
    """The text of a file or, if there is no file of that name, of the built-in."""
    path = Path(source)
    if isinstance(source, str) and source.lower() in catalogue.all_names() and not path.is_file():
        return catalogue.text(source.lower())
    if not os.path.lexists(path):
        near = suggestion(path.stem, catalogue.all_names())
        mend = near if near.endswith("?") else "see graphstat list"
        raise ProblemError(f"no such file or built-in problem; {mend}")
    return decode(file_bytes(path), warnings)


def parse(text: str) -> dict[str, Any]:
    """Only text that is not TOML as it stands is taken to have been pasted.

    tomli reads TOML 1.1 on every Python, where the standard library's copy of it does so only on the newest.
    """
    # The parser's time grows with the square of a dotted key's length.
    if re.search(r"""\.(?:[ \t]*+(?:[\w-]++|"[^"\n]{0,99}"|'[^'\n]{0,99}')[ \t]*+\.){99}""", text):
        raise ProblemError(TOO_DEEP)
    try:
        with suppress(ValueError):
            return tomli.loads(text)
        from graphstat.reading.pasted import straightened

        return tomli.loads(straightened(text))
    except RecursionError:
        raise ProblemError(TOO_DEEP) from None
    except tomli.TOMLDecodeError as error:
        from graphstat.reading.syntax_advice import advice

        raise ProblemError(advice(str(error), text.rstrip().split("\n"))) from None
    except ValueError:
        raise ProblemError("has a number with thousands of digits; give one below 1e30") from None
