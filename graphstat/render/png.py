"""A sheet as PNG, which records its resolution and so prints to scale."""

import io
import math

from matplotlib.backends.backend_agg import FigureCanvasAgg

from graphstat.errors import ProblemError
from graphstat.render.artist import page
from graphstat.render.limits import LEAST_DPI, MOST_DPI
from graphstat.sheet.marks import Sheet

MOST_PIXELS = 150_000_000


def png(sheet: Sheet, dpi: float) -> bytes:
    most = min(MOST_DPI, math.floor(25.4 * math.sqrt(MOST_PIXELS / (sheet.width * sheet.height))))
    if not LEAST_DPI <= dpi <= most:
        raise ProblemError(
            f"dpi = {dpi}: use {LEAST_DPI} to {most} on this paper, or choose PDF;"
            f" a picture may have up to {MOST_PIXELS // 10**6} million pixels"
        )
    about = {"Title": sheet.title, "Software": "graphstat"}
    file = io.BytesIO()
    FigureCanvasAgg(page(sheet, dpi)).print_png(file, metadata=about)  # type: ignore[no-untyped-call]
    return file.getvalue()
