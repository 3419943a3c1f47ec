"""A sheet as PNG, which records its resolution and so prints to scale."""

import io
import math

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.image import imsave
from matplotlib.transforms import Affine2D

from graphstat.errors import ProblemError
from graphstat.render import LEAST_DPI, MOST_DPI
from graphstat.render.artist import Marks
from graphstat.sheet.marks import Box, Sheet, Stroke
from graphstat.sheet.style import WHITE, solid

MOST_PIXELS = 150_000_000


def png(sheet: Sheet, dpi: float) -> bytes:
    most = min(MOST_DPI, math.floor(25.4 * math.sqrt(MOST_PIXELS / (sheet.width * sheet.height))))
    if not LEAST_DPI <= dpi <= most:
        raise ProblemError(
            f"dpi = {dpi}: use {LEAST_DPI} to {most} on this paper, or choose PDF;"
            f" a picture may have up to {MOST_PIXELS // 10**6} million pixels"
        )
    dots = dpi / 25.4
    width, height = round(sheet.width * dots), round(sheet.height * dots)
    paper = Stroke(Box(0, 0, sheet.width, sheet.height).grown(5).corners, solid(WHITE), "paper", closed=True)
    marks = [paper, *(mark for group in sheet.groups for mark in group.marks)]
    # With no Figure, none of the user's matplotlib settings can change the picture.
    renderer = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    Marks(marks, Affine2D().scale(dots, -dots).translate(0, height)).draw(renderer)
    pixels = np.asarray(renderer.buffer_rgba())  # type: ignore[no-untyped-call]
    about = {"Title": sheet.title, "Software": "graphstat"}
    imsave(file := io.BytesIO(), pixels, format="png", origin="upper", dpi=dpi, metadata=about)
    return file.getvalue()
