"""The columns or hangers of a rib, with their bars: in the long section, and in a section of their own."""

from dataclasses import replace

import shapely

from graphstat.plates.materials import draw_cut
from graphstat.sheet.drafting import break_line
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import GREY, INK, REMARK, THIN, TINTS, Style
from graphstat.structures.reinforcement import Bar, call_out, draw_bar, draw_bar_edgewise, draw_bar_ends, draw_like_bar
from graphstat.structures.rib.model.reinforcement.posts import PostCage, post_bar_places, post_inset
from graphstat.structures.rib.plates.reinforcement.view import CageView

_CONCRETE = Style(INK, THIN, fill=TINTS[INK])
_DECK = Style(GREY, THIN)
_BAR = Style(INK, 0.3)
_LEAST_WIDTH = 2.4  # mm: in a narrower post, one line stands for the bars of both faces
_CLOSEST_LINKS = 0.9  # mm


def posts_extent(view: CageView, right: float) -> list[Box]:
    posts = view.cage.detailing.posts
    return [Box(0.0, posts.hung_to, right, posts.road)] if posts else []


def _shown(view: CageView, right: float) -> list[PostCage]:
    posts = view.cage.detailing.posts
    return [post for post in view.cage.posts if posts and post.x + posts.size / 2 < right]


def draw_deck_and_posts(pen: Pen, view: CageView, right: float) -> None:
    """The deck is only outlined: its bars are not the rib's."""
    posts = view.cage.detailing.posts
    if posts is None:
        return
    for post in _shown(view, right):
        # Its end in the rib is hidden by the rib, which is drawn after it.
        overlap = posts.size
        low, high = (posts.hung_to, post.head + overlap) if post.is_hanger else (post.foot - overlap, post.head)
        pen.shape(Box(post.x - posts.size / 2, low, post.x + posts.size / 2, high).corners, _CONCRETE, "post")
    for level in (posts.road, posts.soffit):
        pen.line([(0.0, level), (right, level)], _DECK, "deck")
    for x in (0.0, right):
        break_line(pen, (x, posts.soffit), (x, posts.road))
    at, *elsewhere = [(share * right, posts.road) for share in (0.35, 0.3, 0.4, 0.1)]
    pen.label("deck", at, UP, REMARK, elsewhere=elsewhere, optional=True)


def draw_post_bars(pen: Pen, view: CageView, right: float) -> None:
    posts = view.cage.detailing.posts
    if posts is None:
        return
    half = posts.size / 2 - post_inset(posts)
    offsets = (-half, half) if posts.size / pen.sx >= _LEAST_WIDTH else (0.0,)
    measured = set()
    for post in _shown(view, right):
        _draw_links(pen, view, post, posts.size / 2 - posts.cover)
        for bar in post.bars:
            drawn = view.drawn(bar)
            is_named_already = view.is_half and bar.mark in measured
            for offset in offsets:
                if bar.mark in measured:
                    draw_like_bar(pen, drawn, _hooked_inward(bar, offset), (offset, 0.0), style=_BAR)
                else:
                    draw_bar(pen, drawn, (offset, 0.0), style=_BAR)
                    measured.add(bar.mark)
            if not is_named_already:
                _call_out(pen, view, post, bar, x=post.x + offsets[-1])


def _hooked_inward(bar: Bar, offset: float) -> Bar:
    """A bar's hooks turn to the right, so one at the right-hand face is turned over."""
    first, last = bar.hooks
    return replace(bar, hooks=(-first, -last)) if offset > 0 else bar


def _call_out(pen: Pen, view: CageView, post: PostCage, bar: Bar, *, x: float) -> None:
    (_, low), (_, high) = bar.corners
    low, high = max(low, post.foot), min(high, post.head)
    at, *also = [(x, low + share * (high - low)) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    call_out(pen, view.drawn(bar), at, (1, 0.9), view.units, also=also, count=bar.count, reach=5)


def _draw_links(pen: Pen, view: CageView, post: PostCage, half: float) -> None:
    if post.link is None or (post.link.pitch or 0.0) < _CLOSEST_LINKS * pen.sx:
        return
    for level in post.link_levels:
        draw_bar_edgewise(pen, view.drawn(post.link), (post.x - half, level), (post.x + half, level))


def post_section(view: CageView, ruler: Ruler) -> list[Figure]:
    """That of the tallest post, if there are any."""
    posts = view.cage.detailing.posts
    if posts is None or not view.cage.posts:
        return []
    tallest = max(view.cage.posts, key=lambda post: round((post.head - post.foot) / posts.size, 3))
    dimensioner = view.dimensioner(fine=True)
    places = post_bar_places(posts)

    def draw(pen: Pen) -> None:
        draw_cut(pen, shapely.box(0, 0, posts.size, posts.width), "concrete", "section", plain=True)
        if tallest.link:
            link = view.drawn(tallest.link)
            draw_bar(pen, link)
            call_out(pen, link, (posts.size - posts.cover, 0.3 * posts.width), (1, -0.3), view.units)
        bars = view.drawn(tallest.bars[0])
        draw_bar_ends(pen, bars, places)
        call_out(pen, bars, places[-1], (1, 1), view.units, count=posts.count)
        dimensioner.between(pen, (0, 0), (posts.size, 0), "below", "elevation.posts.size")
        dimensioner.between(pen, (0, 0), (0, posts.width), "left", "elevation.posts.width")

    title = "Hanger" if tallest.is_hanger else "Column"
    extent = Box(0.0, 0.0, posts.size, posts.width)
    return [Figure("bars-post", title, draw, extent, ruler, notes=dimensioner.notes, shows=GIVEN)]
