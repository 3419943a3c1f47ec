"""A lesson opened from disk in the Chromium on PATH, and worked as a teacher would work it."""

import json
import re
import shutil
from functools import reduce

import pytest

import graphstat
from graphstat.structures import engines

NAMES = ("chromium", "chromium-browser", "google-chrome")
# Chromium heeds only the last list of features, so those of Playwright's that matter here are named again.
_UNWANTED_FEATURES = (
    # Each window would start processes for these, which cost more than the lesson does.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"),
    # These go to the network.
    *("AimEnabled", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"),
    # These hold back input to a new page, or upset the closing of one.
    *("PaintHolding", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose"),
)
FLAGS = [
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    f"--disable-features={','.join(_UNWANTED_FEATURES)}",
]
_READ_THROUGH = """() => {
    const [forward, caption] = ["forward", "caption"].map((id) => document.getElementById(id));
    const captions = [caption.textContent];
    while (forward.ariaDisabled !== "true") {
        forward.click();
        captions.push(caption.textContent);
    }
    return captions;
}"""


def executable():
    return next(filter(None, map(shutil.which, NAMES)), None)


class Lesson:
    def __init__(self, page, address):
        self.page, self.address, self.complaints, self.requests = page, address, [], []
        page.on("console", lambda message: self.complaints.append(message.text))
        page.on("pageerror", lambda error: self.complaints.append(error.stack))
        page.on("request", lambda request: self.requests.append(request.url))
        page.goto(address)
        page.wait_for_selector("body.ready")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def text(self, selector):
        return self.page.locator(selector).text_content()

    def show(self, title):
        """Go to the last step of the part with that title."""
        self.page.select_option("#parts", label=title)
        self.press("End")

    def read_through(self):
        """Step to the end of the last part. Returns the captions."""
        captions = self.page.evaluate(_READ_THROUGH)
        assert not [caption for caption in captions if re.search(r"NaN|undefined|= –", caption)]
        self.assert_sound()
        return captions

    def handle(self, name):
        return self.page.get_by_role("slider", name=name, exact=True)

    def middle(self, name):
        box = self.handle(name).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def setting(self, name):
        """The numbers that a handle shows, in full."""
        return json.loads(self.handle(name).get_attribute("data-values"))

    def drag(self, name, right, down):
        """Pull a handle so many pixels, and return its new setting."""
        (x, y), mouse, before = self.middle(name), self.page.mouse, self.setting(name)
        mouse.move(x, y)
        mouse.down()
        mouse.move(x + right, y + down)
        mouse.up()
        after = self.setting(name)
        assert after != before
        return after

    def nudge(self, name, *keys):
        """Move a handle by the keyboard, and return its new setting."""
        self.handle(name).focus()
        self.press(*keys, "Escape")
        return self.setting(name)

    @property
    def readings(self):
        rows = self.page.evaluate("[...document.querySelectorAll('#readings tr')].map((row) => ({...row.dataset}))")
        return {row["name"]: float(row["value"]) if row["value"] else None for row in rows}

    def assert_sound(self):
        shown = self.page.evaluate(
            "document.querySelector('main').innerHTML + document.querySelector('footer').innerHTML"
        )
        assert not [word for word in ("NaN", "Infinity", "undefined", "null") if word in shown]
        assert not self.complaints

    def assert_agrees(self, tolerance=1e-9, **keys):
        """Every reading that is named by a path is that of Python's drawing of the problem with these keys."""
        solution = graphstat.solve(graphstat.build(**keys))
        assert solution.ok
        checks, readings = {c.name: c for c in solution.checks if c.against == "summed"}, self.readings
        assert readings
        for name, value in ((name, value) for name, value in readings.items() if "." in name):
            if name in checks:
                assert value == pytest.approx(checks[name].drawn, abs=tolerance * checks[name].scale), name
            else:
                reported = reduce(dict.__getitem__, name.split("."), solution.report())
                assert value == pytest.approx(reported, rel=tolerance, abs=tolerance), name
        self.assert_sound()


@pytest.fixture(scope="module")
def chromium():
    api = pytest.importorskip("playwright.sync_api", reason="the lessons are tested through playwright")
    if executable() is None:
        pytest.skip(f"the lessons are tested in a browser, and none of {', '.join(NAMES)} is on PATH")
    with api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable(), args=FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def opened(chromium, tmp_path):
    """Opens the lesson of a solution, at the last step of its first part unless told otherwise."""
    pages = []

    def open_lesson(solution, at="#1.999", sheets=(), **options):
        path = tmp_path / f"{len(pages)}.html"
        path.write_bytes(engines.lesson(solution, sheets))
        options = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"} | options
        pages.append(Lesson(chromium.new_page(**options), path.as_uri() + at))
        return pages[-1]

    yield open_lesson
    for lesson in pages:
        lesson.page.context.close()
        assert not lesson.complaints
