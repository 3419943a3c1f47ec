"""In Chromium: how long a drag on the largest boards takes to redraw; and every built-in's weight and console.

A redraw is timed from the pointer's event until the page has been laid out and painted.
"""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

import graphstat
from graphstat.catalogue import names

FRAME, HEAVIEST = 16.0, 500_000  # ms, bytes
DRAGS = {
    "evans": [(1, "Place of H4", 8, 0), (1, "Hinge", -8, 0), (1, "Trial pole O′", 1, 1), (2, "Place of P", 8, 0)],
    "evans-frame": [(1, "Joint R5", 3, -2), (1, "Size and direction of P4", 2, 1)],
    "collar-roof": [(1, "Joint C", 3, -2)],
}
TIMER = """(handle) => {
    window.times = [];
    addEventListener("pointermove", () => {
        const [start, before, painted] = [performance.now(), handle.dataset.values, new MessageChannel()];
        painted.port1.onmessage = () => handle.dataset.values === before || times.push(performance.now() - start);
        requestAnimationFrame(() => painted.port2.postMessage(0));
    }, {capture: true});
}"""
STEP_TO_THE_END = """() => {
    const forward = document.getElementById("forward");
    while (forward.ariaDisabled !== "true") forward.click();
}"""


def opened(browser: Browser, path: Path, at: str, complaints: list[str]) -> Page:
    page = browser.new_page(viewport={"width": 1920, "height": 1080}, reduced_motion="reduce")
    page.on("console", lambda message: complaints.append(f"{path.stem}: {message.text}"))
    page.on("pageerror", lambda error: complaints.append(f"{path.stem}: {error}"))
    page.goto(path.as_uri() + at)
    page.wait_for_selector("body.ready")
    return page


def redraws(page: Page, name: str, right: int, down: int) -> tuple[list[float], float]:
    """The time of each, and the mean processor time of the page's thread, which a busy machine does not inflate."""
    handle = page.get_by_role("slider", name=name, exact=True)
    box = handle.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    handle.evaluate(TIMER)
    session = page.context.new_cdp_session(page)
    session.send("Performance.enable", {"timeDomain": "threadTicks"})
    for k in [*range(40), *range(40, 0, -1)]:
        page.mouse.move(x + k * right, y + k * down)
        page.wait_for_timeout(20)
    metrics = {each["name"]: each["value"] for each in session.send("Performance.getMetrics")["metrics"]}
    times = page.evaluate("times")
    return times, 1e3 * metrics["TaskDuration"] / len(times)


def main() -> None:
    complaints, medians, sizes = [], [], {}
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for name in sys.argv[1:] or names():
            path = graphstat.save_lesson(graphstat.solve(graphstat.load(name)), folder)
            sizes[name], page = path.stat().st_size, opened(browser, path, "", complaints)
            page.evaluate(STEP_TO_THE_END)
            page.close()
            for part, handle, *way in DRAGS.get(name, ()):
                page = opened(browser, path, f"#{part}.99", complaints)
                times, busy = redraws(page, handle, *way)
                medians.append(statistics.median(times))
                print(f"{name}, {handle}: median {medians[-1]:.1f} ms of {len(times)}; {busy:.1f} ms of processor")
                page.close()
    heaviest = max(sizes, key=sizes.__getitem__)
    print(f"{len(sizes)} lessons: median {statistics.median(sizes.values()) / 1e3:.0f} kB", end="; ")
    print(f"heaviest {heaviest}, {sizes[heaviest] / 1e3:.0f} kB; {len(complaints)} console messages")
    if complaints or sizes[heaviest] >= HEAVIEST or max(medians, default=0.0) > FRAME:
        sys.exit("\n".join([*complaints, "a target is missed"]))


if __name__ == "__main__":
    main()
