"""Sheets as the pages of one PDF: vectors at true scale, real text, and the same bytes for the same sheets."""

import io
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_pdf import FigureCanvasPdf, PdfPages

from graphstat.render.artist import page
from graphstat.sheet.marks import Sheet

_POINTS_TO_AN_INCH = 72
# matplotlib's writer takes these from its global settings, and from nowhere else. Fonts of type 42 keep text as text.
_NEEDED = {
    "pdf.fonttype": 42,
    "pdf.compression": 6,
    "pdf.use14corefonts": False,
    "pdf.inheritcolor": False,
    "ps.fonttype": 3,
}
_ONE_AT_A_TIME = threading.Lock()


def pdf(sheets: Sequence[Sheet]) -> bytes:
    about = {"Title": sheets[0].title, "Creator": "graphstat", "CreationDate": None}
    file = io.BytesIO()
    with _borrowed_settings(), PdfPages(file, metadata=about) as pages:
        for sheet in sheets:
            FigureCanvasPdf(page(sheet, _POINTS_TO_AN_INCH)).print_pdf(pages)  # type: ignore[no-untyped-call]
    return file.getvalue()


@contextmanager
def _borrowed_settings() -> Iterator[None]:
    """Unlike `rc_context`, this puts back only what it changed, and so undoes nothing that another thread has set."""
    settings: Any = matplotlib.rcParams
    with _ONE_AT_A_TIME:
        users_own = {key: settings[key] for key, needed in _NEEDED.items() if settings[key] != needed}
        try:
            settings.update({key: _NEEDED[key] for key in users_own})
            yield
        finally:
            settings.update(users_own)
