"""A lesson in Chromium: stepping, pointing and zooming, by key, pointer and touch."""

import pytest
from helpers import built_in, built_in_sheets, solved

import graphstat


def whole(opened, name, at="", **options):
    return opened(built_in(name), at, built_in_sheets(name), **options)


def place(lesson):
    return lesson.page.evaluate("location.hash")


def drawn(lesson, role):
    return lesson.page.locator(f'[data-role="{role}"]:not(.later)').count()


def middle(lesson, selector):
    box = lesson.page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def view(lesson):
    return [float(part) for part in lesson.page.get_attribute("#stage", "viewBox").split()]


@pytest.mark.parametrize(
    "name", ["evans", "catenary", "semicircle", "continuous-beam", "pratt", "gravity-wall", "box-girder"]
)
def test_a_lesson_is_light_and_plays_to_its_end_from_one_file(opened, tmp_path, name):
    lesson = whole(opened, name)
    captions = lesson.read_through()
    assert len(captions) > 4
    assert all(caption.endswith(".") for caption in captions)
    assert not lesson.page.locator("#stage .later").count()
    assert [address for address in lesson.requests if not address.startswith("data:")] == [lesson.address]
    assert (tmp_path / "0.html").stat().st_size < 500_000


def test_buttons_keys_and_a_clicker_step_and_a_link_opens_at_a_step(opened):
    lesson = whole(opened, "reactions", "#1.2")
    assert "126.9 kN" in lesson.text("#caption")
    assert (drawn(lesson, "load-line") > 0, drawn(lesson, "string")) == (True, 0)
    lesson.press("PageDown")
    assert (place(lesson), drawn(lesson, "string"), drawn(lesson, "closing-line")) == ("#1.3", 4, 0)
    lesson.press("ArrowRight", " ", "PageUp")
    lesson.page.click("#back")
    assert place(lesson) == "#1.3"
    lesson.press("End", "ArrowRight")
    assert place(lesson) == "#2.1"
    lesson.page.evaluate("location.hash = '#x.99'")
    lesson.page.wait_for_url(lambda address: address.endswith("#1.6"))


def test_a_step_is_drawn_as_by_hand_unless_motion_is_reduced_and_play_goes_on(opened):
    lesson = whole(opened, "reactions", "#1.2", reduced_motion="no-preference")
    lesson.page.clock.install(time=0)
    lesson.page.clock.pause_at(1000)
    lesson.press("p")
    lesson.page.clock.run_for(1700)
    assert 0 < drawn(lesson, "string") < 4
    lesson.page.clock.run_for(1600)
    assert (place(lesson), drawn(lesson, "string")) == ("#1.3", 4)
    lesson.page.clock.run_for(4000)
    assert place(lesson) == "#1.4"
    lesson.press("p")
    lesson.page.clock.run_for(20_000)
    assert place(lesson) == "#1.4"


@pytest.mark.parametrize(
    ("name", "part", "roles"),
    [("reactions", 0, ["ray", "string"]), ("reactions", -1, ["ray", "string"]), ("pratt", -1, ["bar", "bar-force"])],
)
def test_pointing_at_a_line_lights_its_partner(opened, name, part, roles):
    lesson = whole(opened, name)
    lesson.page.select_option("#parts", index=range(lesson.page.locator("option").count())[part])
    lesson.press("End")
    lit = "[...document.querySelectorAll('.lit')].map((line) => line.dataset.role).sort()"
    lesson.page.mouse.move(*middle(lesson, f'[data-role="{roles[0]}"] >> nth=0'))
    assert lesson.page.evaluate(lit) == roles
    lesson.page.mouse.move(30, 100)
    assert not lesson.page.evaluate(lit)
    lesson.press("l")
    assert len(lesson.page.evaluate(lit)) == 2


def test_the_keyboard_alone_moves_a_handle_zooms_pans_and_resets(opened):
    lesson = whole(opened, "reactions", "#1.99")
    start, (left, _, width, _) = lesson.readings, view(lesson)
    for _ in range(12):
        if lesson.page.evaluate("document.activeElement.role") != "slider":
            lesson.press("Tab")
    lesson.press("ArrowUp", "Escape", "+", "Shift+ArrowRight")
    assert lesson.readings != start
    assert view(lesson)[2] == pytest.approx(width / 1.3)
    assert view(lesson)[0] > left + (width - width / 1.3) / 2
    lesson.press("ArrowRight")
    assert "starting position" in lesson.text("#notice")
    lesson.press("ArrowLeft", "r")
    assert (lesson.readings, view(lesson)[2]) == (start, width)


def test_a_finger_drags_a_handle_and_two_zoom_on_a_tablet(opened):
    lesson = whole(opened, "reactions", "#1.99", has_touch=True, viewport={"width": 820, "height": 1180})
    session, width = lesson.page.context.new_cdp_session(lesson.page), view(lesson)[2]

    def touch(*moments):
        for kind, fingers in zip(("touchStart", "touchMove", "touchEnd"), (*moments, []), strict=True):
            points = [{"x": x, "y": y, "id": k} for k, (x, y) in enumerate(fingers)]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    x, y = lesson.middle("Place of P3")
    touch([(x + 10, y)], [(x - 50, y)])
    assert lesson.setting("Place of P3")[0] < 9
    assert view(lesson)[2] == width
    touch([(300, 700), (400, 700)], [(250, 700), (450, 700)])
    assert view(lesson)[2] == pytest.approx(width / 2)
    lesson.page.tap("#back")
    assert place(lesson) == "#1.5"
    assert lesson.page.evaluate("document.documentElement.scrollWidth") == 820


def test_a_users_text_stays_text(opened):
    words = "</script><img src=x onerror=alert(1)> $x$ ${title} ../ Мост"
    arch, load = {"span": 40, "rise": 10, "supports": "three-hinged"}, {"at": 9, "force": 5, "name": "<b>P</b>"}
    solution = solved(title=words, arch=arch, load=[load], stations={"<i>": 12})
    lesson = opened(solution, sheets=graphstat.draw(solution))
    assert lesson.page.title() == lesson.text("h1") == words
    assert "<b>P</b> = 5 kN" in lesson.text("#stage")
    assert "M at <i>" in lesson.text("#readings")
    lesson.read_through()
    assert not lesson.page.locator("img, b, main table i").count()


@pytest.mark.parametrize("lack", ["delete window.DecompressionStream", "CSS.supports = () => false", None])
def test_a_browser_that_is_too_old_or_runs_no_script_is_told_what_is_needed(lack, chromium, tmp_path):
    lesson = graphstat.save_lesson(built_in("resultant"), tmp_path)
    with chromium.new_context(java_script_enabled=lack is not None) as context:
        context.add_init_script(lack or "")
        page = context.new_page()
        page.goto(lesson.as_uri())
        assert page.locator("#notice").is_visible()
        assert "Firefox 113 or Safari 16.4" in page.locator("#notice").text_content()
