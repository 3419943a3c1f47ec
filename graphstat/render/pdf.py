"""Sheets as the pages of one PDF: vectors at true scale, real text, and the same bytes for the same sheets."""

import io
from collections.abc import Sequence

from matplotlib.backends.backend_pdf import PdfPages

from graphstat.render.artist import own_settings, page
from graphstat.sheet.marks import Sheet


def pdf(sheets: Sequence[Sheet]) -> bytes:
    about = {"Title": sheets[0].title, "Creator": "graphstat", "CreationDate": None}
    with own_settings(), PdfPages(file := io.BytesIO(), metadata=about) as pages:
        for sheet in sheets:
            pages.savefig(page(sheet))
    return file.getvalue()
