// The lesson: its parts and steps, and the controls that move through them.

import { animate, Camera, calm } from "./camera.js";
import { Drawing } from "./drawing.js";
import { Handles } from "./handles.js";
import { set, write } from "./marks.js";
import { byId, tabulate } from "./readings.js";
import { unpack } from "./unpacking.js";
import { FAMILIES, say } from "./words.js";

const LONGEST = 3200; // ms, to draw a step
const PER_LETTER = 55; // ms, to read a caption

class Player {
  /** @param {Lesson} lesson */
  constructor(lesson) {
    this.lesson = lesson;
    this.svg = /** @type {SVGSVGElement} */ (document.querySelector("#stage"));
    this.camera = new Camera(this.svg);
    /** @type {{drawing: Drawing, handles?: Handles}[]} */
    this.opened = [];
    this.part = -1;
    this.step = 0;
    this.timer = 0;
    this.stopDrawing = () => {};
    this.retabulate = (/** @type {number} */ _) => {};
    this.menu = /** @type {HTMLSelectElement} */ (byId("parts"));
    this.menu.append(...lesson.parts.map(({ title }) => new Option(title)));
  }

  get drawing() {
    return this.opened[this.part].drawing;
  }

  get handles() {
    return this.opened[this.part].handles;
  }

  /** A part is built when it is first shown, and then keeps its position. @param {number} part */
  open(part) {
    const { width, height, steps } = this.lesson.parts[part];
    this.opened[this.part]?.drawing.root.remove();
    if (!this.opened[part]) {
      const drawing = new Drawing(this.lesson.parts[part], this.lesson.styles, this.svg);
      const handles =
        drawing.replay && new Handles(drawing.replay, drawing.root, this.camera, (held) => this.redraw(held));
      this.opened[part] = { drawing, handles };
    }
    this.part = part;
    this.menu.selectedIndex = part;
    this.svg.append(this.drawing.root);
    this.camera.whole = [-1, -1, width + 1, height + 1];
    this.camera.look(this.camera.whole);
    this.retabulate = this.drawing.replay ? tabulate(this.drawing.replay) : () => {};
    document.body.classList.toggle("on-sheet", !this.drawing.replay);
    byId("steps").replaceChildren(
      ...steps.map((_, step) => {
        const button = Object.assign(document.createElement("button"), { textContent: step + 1, tabIndex: -1 });
        button.addEventListener("click", () => this.jump(part, step));
        return button;
      }),
    );
  }

  /** Show a step, perhaps drawing it `by hand`. Returns how long that takes. @param {number} part @param {number} step */
  go(part, step, byHand = false) {
    const same = part === this.part;
    if (!same) this.open(part);
    const { drawing, camera } = this;
    const was = drawing.part.steps[this.step]?.focus;
    this.step = Math.max(0, Math.min(step, drawing.part.steps.length - 1));
    const { focus } = drawing.part.steps[this.step];
    if (focus || was) camera.look(focus ? camera.holding(focus) : camera.whole, same ? 450 : 0);
    const time = byHand && this.step ? drawing.strokes(this.step).reduce((sum, each) => sum + each.time, 0) : 0;
    this.stopDrawing();
    drawing.light("");
    this.stopDrawing = animate(Math.min(time, LONGEST), (share) => drawing.show(this.step, share));
    [...byId("steps").children].forEach((button, k) => {
      button.className = k < this.step ? "done" : "";
      set(button, "aria-current", k === this.step ? "step" : "false");
    });
    byId("steps").children[this.step].scrollIntoView({ block: "nearest", inline: "center" });
    location.replace(`#${part + 1}.${this.step + 1}`);
    this.tell();
    return calm.matches ? 0 : Math.min(time, LONGEST);
  }

  /** @param {number} part @param {number} step */
  jump(part, step) {
    this.pause();
    this.go(part, step);
  }

  get finished() {
    return this.part === this.lesson.parts.length - 1 && this.step === this.drawing.part.steps.length - 1;
  }

  forward() {
    if (this.step < this.drawing.part.steps.length - 1) return this.go(this.part, this.step + 1, true);
    return this.finished ? 0 : this.go(this.part + 1, 0);
  }

  back() {
    if (this.step) this.go(this.part, this.step - 1);
    else if (this.part) this.go(this.part - 1, Infinity);
  }

  /** Play to the end of this part. */
  play() {
    const last = this.drawing.part.steps.length - 1;
    const next = (/** @type {number} */ time) => {
      if (this.step === last) return this.pause();
      const reading = PER_LETTER * (byId("caption").textContent ?? "").length;
      this.timer = setTimeout(() => next(this.forward()), Math.max(time + 1000, reading));
    };
    set(byId("play"), "aria-pressed", "true");
    next(this.step === last ? this.go(this.part, 0) : this.forward());
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    set(byId("play"), "aria-pressed", "false");
  }

  /** @param {number} [held] */
  redraw(held) {
    this.drawing.replay?.update(held);
    this.drawing.place();
    this.tell();
  }

  reset() {
    for (const { drawing } of this.opened.filter(({ drawing }) => drawing.replay?.moved)) {
      drawing.replay?.reset();
      drawing.replay?.update();
      drawing.place();
    }
    this.tell();
  }

  /** Bring the caption, the table and the notices up to date. */
  tell() {
    const { replay, part, values } = this.drawing;
    const moved = this.opened.some(({ drawing }) => drawing.replay?.moved);
    this.handles?.place(this.step);
    this.retabulate(this.step);
    const lost = replay?.trouble && this.step;
    const caption = lost ? "There is nothing to draw in this position." : say(part.steps[this.step].words, values);
    write(byId("caption"), caption);
    const onSheet = moved ? "This sheet shows the starting position." : "";
    write(byId("notice"), replay ? replay.trouble : onSheet);
    document.body.classList.toggle("moved", replay ? replay.moved : moved);
    set(byId("reset"), "aria-disabled", `${!moved}`);
    set(byId("back"), "aria-disabled", `${!this.part && !this.step}`);
    set(byId("forward"), "aria-disabled", `${this.finished}`);
  }

  /** Light the next pair of lines, or the one before. @param {number} way */
  point(way) {
    const pairs = ["", ...new Set(this.drawing.paired().map(({ mark }) => mark.pair ?? ""))];
    this.drawing.light(pairs.at((pairs.indexOf(this.drawing.lit) + way) % pairs.length) ?? "");
  }

  /** Go where the address says, as in #2.5 for the fifth step of the second part. */
  follow() {
    const [part, step] = location.hash
      .slice(1)
      .split(".")
      .map((count) => (Number.parseInt(count, 10) || 1) - 1);
    const wantedPart = Math.max(0, Math.min(part, this.lesson.parts.length - 1));
    const wantedStep = step ?? 0;
    if (wantedPart !== this.part || wantedStep !== this.step) this.jump(wantedPart, wantedStep);
  }
}

/** @param {Player} player */
function control(player) {
  const { camera, svg } = player;
  const help = /** @type {HTMLDialogElement} */ (byId("keys"));
  const stepping = (/** @type {() => void} */ act) => () => {
    player.pause();
    act();
  };
  /** Each action has a button of its name, some keys, or both. @type {Record<string, [() => unknown, ...string[]]>} */
  const actions = {
    forward: [stepping(() => player.forward()), "ArrowRight", "ArrowDown", "PageDown", " "],
    back: [stepping(() => player.back()), "ArrowLeft", "ArrowUp", "PageUp", "Backspace"],
    first: [() => player.jump(player.part, 0), "Home"],
    last: [() => player.jump(player.part, Infinity), "End"],
    play: [() => (player.timer ? player.pause() : player.play()), "p"],
    reset: [() => player.reset(), "r"],
    closer: [() => camera.zoom(1.3), "+", "="],
    farther: [() => camera.zoom(1 / 1.3), "-"],
    whole: [() => camera.look(camera.whole, 300), "0"],
    screen: [
      () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.()),
      "f",
    ],
    help: [() => help.showModal(), "?"],
    next: [() => player.point(1), "l", "]"],
    previous: [() => player.point(-1), "L", "["],
    leave: [() => /** @type {HTMLElement | null} */ (document.activeElement)?.blur(), "Escape"],
  };
  /** @type {Record<string, XY>} */
  const pans = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  for (const [name, [act]] of Object.entries(actions)) document.getElementById(name)?.addEventListener("click", act);
  addEventListener("keydown", (event) => {
    const own = event.target === player.menu || (event.key === " " && event.target instanceof HTMLButtonElement);
    if (own || help.open || event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = event.shiftKey && pans[event.key];
    const act = Object.values(actions).find(([, ...keys]) => keys.includes(event.key))?.[0];
    if (pan) camera.pan(60 * pan[0] * camera.perPixel, 60 * pan[1] * camera.perPixel);
    else act?.();
    if (pan || act) event.preventDefault();
  });
  player.menu.addEventListener("change", () => player.jump(player.menu.selectedIndex, 0));
  // A clicker's keys must step again once a part has been chosen with the pointer.
  player.menu.addEventListener("pointerdown", () =>
    player.menu.addEventListener("change", () => player.menu.blur(), { once: true }),
  );
  addEventListener("hashchange", () => player.follow());

  const hover = (/** @type {PointerEvent} */ event) => {
    const { handles, drawing } = player;
    if (handles?.held) return;
    const handle = handles?.under(event)?.handle;
    handles?.tell(handle);
    svg.classList.toggle("over-handle", Boolean(handle));
    const pair = handle
      ? ""
      : drawing.pairAt(camera.at(event), camera.perPixel * (event.pointerType === "mouse" ? 9 : 18));
    if (pair !== drawing.lit) drawing.light(pair);
  };
  svg.addEventListener("pointermove", (event) => {
    if (!event.buttons) hover(event);
  });
  byId("paper").addEventListener(
    "pointerdown",
    (event) => {
      if (!svg.contains(/** @type {Node} */ (event.target))) return;
      hover(event);
      if (!player.handles?.grasp(event)) return;
      // Neither pan the paper, nor take the arrow keys from the clicker.
      event.stopPropagation();
      event.preventDefault();
      player.pause();
    },
    { capture: true },
  );
}

async function start() {
  const lesson = await unpack(byId("data").textContent ?? "");
  await Promise.all(["normal", "bold"].map((weight) => document.fonts.load(`${weight} 1em ${FAMILIES}`)));
  const player = new Player(lesson);
  control(player);
  player.follow();
  document.body.classList.add("ready");
}

// The page says which browsers it needs. A browser that is too old, even to read this script, leaves those words.
if ("DecompressionStream" in globalThis && CSS.supports("height", "1dvh")) {
  write(byId("notice"), "");
  start();
}
