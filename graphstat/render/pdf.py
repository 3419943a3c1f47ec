"""Sheets as the pages of one PDF: vectors at true scale, real text, and the same bytes for the same sheets."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from graphstat.render.colours import rgb
from graphstat.render.pdf_fonts import Face
from graphstat.render.pdf_objects import Objects, text_string
from graphstat.render.scripts import as_seen, lead, plain
from graphstat.sheet.marks import XY, Disc, Sheet, Text
from graphstat.sheet.style import WHITE, Style

_POINTS = 72 / 25.4  # to the mm
_HANDLE = 0.5522847  # of the Bézier curve that is nearest to a quarter circle


def pdf(sheets: Sequence[Sheet]) -> bytes:
    objects, faces = Objects(), (Face(bold=False), Face(bold=True))
    tree, resources = objects.reserve(), objects.reserve()
    pages = [
        objects.add(
            f"/Type/Page /Parent {tree} /MediaBox[0 0 {sheet.width * _POINTS:.4f} {sheet.height * _POINTS:.4f}]"
            f" /Resources {resources} /Contents {objects.stream(' '.join(_page(sheet, faces)).encode('ascii'))}"
        )
        for sheet in sheets
    ]
    objects.put(tree, f"/Type/Pages /Kids[{' '.join(pages)}] /Count {len(pages)}")
    objects.put(resources, f"/Font<<{' '.join(f'{face.name} {face.embed(objects)}' for face in faces if face)}>>")
    # A page shrunk to fit the printer's margins is no longer to scale.
    catalog = objects.add(
        f"/Type/Catalog /Pages {tree} /Outlines {_bookmarks(objects, sheets, pages)}"
        " /ViewerPreferences<</PrintScaling/None>>"
    )
    return objects.file(catalog, objects.add(f"/Title {text_string(sheets[0].title)} /Producer(graphstat)"))


def _bookmarks(objects: Objects, sheets: Sequence[Sheet], pages: Sequence[str]) -> str:
    root, items = objects.reserve(), [objects.reserve() for _ in pages]
    for k, (sheet, page) in enumerate(zip(sheets, pages, strict=True)):
        links = [f"/{key} {items[n]}" for key, n in (("Prev", k - 1), ("Next", k + 1)) if 0 <= n < len(items)]
        objects.put(items[k], f"/Title {text_string(sheet.title)} /Parent {root} /Dest[{page}/Fit] {' '.join(links)}")
    return objects.put(root, f"/Type/Outlines /First {items[0]} /Last {items[-1]} /Count {len(items)}")


def _page(sheet: Sheet, faces: Sequence[Face]) -> Iterator[str]:
    """The page is drawn in the sheet's own mm, with y down."""
    yield f"{_POINTS:.8f} 0 0 {-_POINTS:.8f} 0 {sheet.height * _POINTS:.4f} cm 1 j"
    yield f"{_colour(WHITE)} rg 0 0 {sheet.width:.3f} {sheet.height:.3f} re f\n"
    style = None
    for mark in (mark for group in sheet.groups for mark in group.marks):
        if isinstance(mark, Text):
            yield _text(mark, faces[mark.font.bold])
            style = None
        elif (mark.style.stroke or mark.style.fill) and (isinstance(mark, Disc) or len(mark.points) > 1):
            if mark.style is not style:
                yield _pen(style := mark.style)
            yield _circle(mark) if isinstance(mark, Disc) else _polyline(mark.points, closed=mark.closed)
            yield "B\n" if mark.style.stroke and mark.style.fill else "S\n" if mark.style.stroke else "f\n"


@lru_cache(maxsize=512)
def _colour(colour: str) -> str:
    return " ".join(f"{part / 255:.4f}" for part in rgb(colour))


@lru_cache(maxsize=512)
def _pen(style: Style) -> str:
    fill = f"{_colour(style.fill)} rg " if style.fill else ""
    if not style.stroke:
        return fill
    dashes = " ".join(f"{dash:.3f}" for dash in style.dash)
    return f"{fill}{_colour(style.stroke)} RG {style.width:.3f} w [{dashes}] 0 d {0 if style.dash else 1} J"


def _xy(*points: XY) -> str:
    return " ".join([f"{x:.3f} {y:.3f}" for x, y in points])


def _polyline(points: Sequence[XY], *, closed: bool) -> str:
    first, *rest = [f"{x:.3f} {y:.3f}" for x, y in points]
    return f"{first} m {' l '.join(rest)} l{' h' * closed}"


def _circle(mark: Disc) -> str:
    (x, y), r, k = mark.at, mark.radius, _HANDLE
    quarters = [
        _xy((x + u - k * v, y + v + k * u), (x - v + k * u, y + u + k * v), (x - v, y + u))
        for u, v in ((r, 0), (0, r), (-r, 0), (0, -r))
    ]
    return f"{_xy((x + r, y))} m {' c '.join(quarters)} c h"


def _text(mark: Text, face: Face) -> str:
    font, (x, y), before = mark.font, mark.at, lead(mark)
    turn, start = ("0 -1 -1 0", (x, y + before)) if mark.upright else ("1 0 0 -1", (x - before, y))
    setting = f"{face.name} {font.size:.3f} Tf {font.spacing:.3f} Tc {turn} {_xy(start)} Tm"
    if plain(mark.text):
        return f"{_colour(font.colour)} rg BT {setting} {face.encoded(mark.text)} Tj ET\n"
    # Other scripts are seen as outlines, and lie over them as unseen text that can be searched and copied.
    seen = f"q {_colour(font.colour)} rg {turn} {_xy(mark.at)} cm {' '.join(_outline(mark))} f Q"
    return f"{seen} q BT 3 Tr {setting} {face.encoded(as_seen(mark.text))} Tj ET Q\n"


def _outline(mark: Text) -> Iterator[str]:
    from graphstat.render.outlines import contours

    return (_polyline(contour, closed=True) for contour in contours(mark))
