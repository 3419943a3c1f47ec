// Handles, which turn a board's dials by pointer or by arrow key.

import { onPaper } from "./frames.js";
import { add, set, write } from "./marks.js";
import { say } from "./words.js";

/** @typedef {import("./replay.js").Replay} Replay */
/** Which dial each key turns, and which way. @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] };
const FINGER = 24; // px: how near a touch must come
const GLYPHS = {
  knob: "M-1.15 0a1.15 1.15 0 1 0 2.3 0a1.15 1.15 0 1 0-2.3 0Z",
  ring: "M-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0M-1.45 0a1.45 1.45 0 1 1 2.9 0a1.45 1.45 0 1 1-2.9 0",
  sideways: "M1.6-1.1 3.1 0 1.6 1.1ZM-1.6-1.1-3.1 0-1.6 1.1Z",
  upAndDown: "M-1.1 1.6 0 3.1 1.1 1.6ZM-1.1-1.6 0-3.1 1.1-1.6Z",
};

/** A knob on a load's tail, a ring for a free point, and arrowheads for what slides one way. @param {Handle} handle */
function glyphOf({ kind, dials }) {
  if (kind === "polar") return GLYPHS.knob;
  const [across, up] = dials;
  if (across && up) return GLYPHS.ring;
  return across ? GLYPHS.sideways : GLYPHS.upAndDown;
}

export class Handles {
  /**
   * `changed` is told the panel that is being dragged in, if any.
   * @param {Replay} replay @param {SVGElement} parent @param {import("./camera.js").Camera} camera
   * @param {(held?: number) => void} changed
   */
  constructor(replay, parent, camera, changed) {
    this.replay = replay;
    this.camera = camera;
    this.changed = changed;
    const size = replay.board.handles.length > 16 ? 0.72 : 1;
    this.items = replay.board.handles.map((handle) => {
      const node = add(parent, "g", {
        class: `handle ${handle.kind}`,
        tabindex: 0,
        role: "slider",
        "aria-label": handle.name,
      });
      const glyph = add(node, "g", { transform: `scale(${size})` });
      add(glyph, "circle", { class: "aura", r: 3 });
      add(glyph, "path", { d: glyphOf(handle) });
      node.addEventListener("keydown", (event) => this.key(handle, event));
      node.addEventListener("focus", () => this.tell(handle));
      node.addEventListener("blur", () => this.tell());
      return { handle, node, at: [0, 0] };
    });
    this.tip = add(parent, "text", { class: "tip", "aria-hidden": "true" });
    /** @type {Handle | undefined} */
    this.told = undefined;
    /** @type {Handle | undefined} */
    this.held = undefined;
  }

  /** @param {number} step */
  place(step) {
    const { replay } = this;
    for (const item of this.items) {
      const { handle, node } = item;
      const box = replay.board.panels[handle.panel].box;
      // A handle that has left its panel waits at the edge.
      const at = replay
        .place(handle.spot, handle.panel)
        .map((part, k) => Math.max(box[k] + 1, Math.min(box[k + 2] - 1, part)));
      if (at.every(Number.isFinite)) item.at = at;
      set(node, "display", handle.step <= step ? "inline" : "none");
      set(node, "transform", `translate(${item.at[0].toFixed(2)} ${item.at[1].toFixed(2)})`);
      set(node, "aria-valuetext", say(handle.says, replay.values));
      const numbers = handle.says.filter((part) => typeof part === "number").map((slot) => replay.values[slot]);
      set(node, "data-values", JSON.stringify(numbers));
    }
    this.tell(this.told);
  }

  /** Letter a handle's name and value beside it. @param {Handle} [handle] */
  tell(handle) {
    this.told = handle;
    for (const item of this.items) item.node.classList.toggle("told", item.handle === handle);
    const [x, y] = this.items.find((item) => item.handle === handle)?.at ?? [0, 0];
    write(this.tip, handle ? `${handle.name}: ${say(handle.says, this.replay.values)}` : "");
    const left = x > 160;
    set(this.tip, "text-anchor", left ? "end" : "start");
    set(this.tip, "transform", `translate(${x + (left ? -3.5 : 3.5)} ${y + 5.5})`);
  }

  /** The handle nearest to a pointer, if one is within reach. @param {PointerEvent} event */
  under(event) {
    const [x, y] = this.camera.at(event);
    const reach = Math.max(2.2, this.camera.perPixel * (event.pointerType === "mouse" ? FINGER / 2 : FINGER));
    const apart = (/** @type {{at: XY}} */ { at }) => Math.hypot(at[0] - x, at[1] - y);
    const near = this.items.filter((item) => item.node.getAttribute("display") !== "none" && apart(item) < reach);
    return near.sort((a, b) => apart(a) - apart(b))[0];
  }

  /** Take hold of the handle under a pointer, and say whether there was one. @param {PointerEvent} down */
  grasp(down) {
    const item = this.under(down);
    if (!item || this.held || down.button) return false;
    const { handle } = item;
    const [x0, y0] = this.camera.at(down);
    const from = this.replay.place(handle.kind === "track" ? handle.spot.slice(0, 1) : handle.spot, handle.panel);
    const starts = handle.dials.map((dial) => (dial ? this.replay.values[dial.slot] : 0));
    const letGo = new AbortController();
    const listen = (
      /** @type {"pointermove" | "pointerup" | "pointercancel"} */ name,
      /** @type {(event: PointerEvent) => void} */ act,
    ) => addEventListener(name, (event) => event.pointerId === down.pointerId && act(event), { signal: letGo.signal });
    listen("pointermove", (event) => {
      const [x, y] = this.camera.at(event);
      const wanted = this.wanted(handle, from, [x - x0, y - y0], starts);
      const turned = handle.dials.map((dial, k) => dial && this.set(dial, wanted[k]));
      if (turned.some(Boolean)) this.changed(handle.panel);
    });
    for (const name of /** @type {const} */ (["pointerup", "pointercancel"])) {
      listen(name, () => {
        letGo.abort();
        this.held = undefined;
        this.tell();
        this.changed();
      });
    }
    this.held = handle;
    this.tell(handle);
    return true;
  }

  /** What the dials should read when a handle is pulled by `shift`. @param {Handle} handle @param {XY} from @param {XY} shift @param {number[]} starts */
  wanted(handle, from, [dx, dy], starts) {
    const { frames, values } = this.replay;
    const frame = frames[handle.panel];
    if (handle.kind === "free") return [starts[0] + dx / frame.kx, starts[1] - dy / frame.ky];
    const pointer = [from[0] + dx, from[1] + dy];
    const towards = (/** @type {XY} */ point) => onPaper(frame, point).map((part, k) => part - pointer[k]);
    if (handle.kind === "track") {
      const points = /** @type {XY[]} */ (values[handle.places ?? 0]);
      // On a rib that has no legs, x alone is the surer guide.
      const wanders = handle.dials[1] || points.some((point, k) => k > 0 && point[0] <= points[k - 1][0]);
      const distances = points.map(towards).map(([x, y]) => Math.hypot(x, wanders ? y : 0));
      return handle.dials.map(() => distances.indexOf(Math.min(...distances)));
    }
    const [least, per] = handle.reach ?? [0, 1];
    const side = Math.sign(per);
    const [x, y] = towards(values[handle.spot[0]]).map((part) => side * part);
    const [, , ux, uy] = values[handle.spot[3]];
    const length = handle.dials[0] ? Math.hypot(x, y) : (x * ux - y * uy) / Math.hypot(ux, uy);
    return [(Math.atan2(-y, x) * 180) / Math.PI, (side * length - least) / per];
  }

  /** Turn a dial to the nearest round value, or to its own starting one. @param {Dial} dial @param {number} value */
  set({ slot, step, least, most }, value) {
    const start = this.replay.board.values[slot];
    const round = Number((Math.round(value / step) * step).toPrecision(12));
    const nearest = Math.abs(value - start) < step / 2 ? start : round;
    const to = Math.max(Math.min(least, start), Math.min(Math.max(most, start), nearest));
    const changed = Number.isFinite(to) && to !== this.replay.values[slot];
    if (changed) this.replay.values[slot] = to;
    return changed;
  }

  /** @param {Handle} handle @param {KeyboardEvent} event */
  key(handle, event) {
    if (!(event.key in ARROWS) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    const [which, way] = ARROWS[event.key];
    const dial = handle.dials[which] ?? handle.dials[1 - which];
    if (!dial) return;
    const steps = event.shiftKey ? 10 : 1;
    if (this.set(dial, this.replay.values[dial.slot] + way * steps * dial.step)) this.changed();
  }
}
