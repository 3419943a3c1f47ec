// One part of a lesson on the screen, a board or a sheet, drawn as far as a step.

import { onPaper, roundBelow } from "./frames.js";
import { add, addMark, begun, distanceTo, outline, set, sides, through, write } from "./marks.js";
import { Replay } from "./replay.js";
import { number, placeLabel, say, widthOf } from "./words.js";

const TITLE = { size: 2.8, bold: true };

/** @typedef {{mark: Mark, style: Style, node: SVGElement, places: XY[], path: string, share: number}} Item */

/** Tints lie lowest, then lines, dots and lettering. @param {Mark} mark @param {Style} style */
function layerOf({ kind }, { stroke }) {
  if (kind === "text") return 3;
  if (kind === "disc") return 2;
  return stroke ? 1 : 0;
}

/** @param {XY[]} was @param {XY[]} now */
const differ = (was, now) =>
  was.length !== now.length || now.some((at, k) => at[0] !== was[k][0] || at[1] !== was[k][1]);

/** A window on the paper, which clips what is drawn in it. @param {Element} parent @param {Box} box */
function addView(parent, [x, y, right, foot]) {
  const [width, height] = [right - x, foot - y];
  return add(parent, "svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` });
}

export class Drawing {
  /** @param {Part} part @param {Style[]} styles @param {SVGElement} parent */
  constructor(part, styles, parent) {
    this.part = part;
    this.replay = part.board && new Replay(part.board, part.marks);
    this.root = add(parent, "g", { class: part.board ? "board" : "sheet" });
    add(this.root, "rect", { class: "paper", width: part.width, height: part.height });
    this.panels = (part.board?.panels ?? []).map((panel) => this.addPanel(panel));
    /** @type {Item[]} */
    this.items = part.marks.map((mark) => {
      const style = styles[mark.style];
      const layer = layerOf(mark, style);
      const node = addMark(this.panels[mark.panel ?? -1]?.layers[layer] ?? this.root, mark, style);
      return { mark, style, node, places: [], path: "", share: 1 };
    });
    this.glow = add(this.root, "g", { class: "glow" });
    this.pencil = add(this.root, "circle", { class: "pencil", r: part.width / 330, display: "none" });
    this.lit = "";
    this.place();
  }

  get values() {
    return this.replay?.values ?? [];
  }

  /** @param {Panel} panel */
  addPanel({ box, title, unit }) {
    const [x, y, right, foot] = box;
    const [width, height] = [right - x, foot - y];
    add(this.root, "rect", { class: "panel", x, y, width, height });
    const view = addView(this.root, box);
    const layers = [0, 1, 2, 3].map(() => add(view, "g"));
    const words = `${title[0].toUpperCase()}${title.slice(1)}`;
    add(view, "text", { class: "title", x: x + 3, y: y + 5, "font-size": TITLE.size }).textContent = words;
    const bar = add(view, "path", { class: "bar" });
    const scale = add(view, "text", { class: "scale", y: foot - 2.4 });
    const heading = [x, y, x + 4 + widthOf(words, TITLE), y + 5.3];
    return { layers, bar, scale, lettered: unit ? [heading, [x, foot - 4.6, x + 27, foot]] : [heading] };
  }

  /** Put every mark where it now lies. */
  place() {
    const taken = this.panels.map(({ lettered }) => [...lettered]);
    for (const optional of [false, true]) {
      for (const item of this.items) {
        if (Boolean(item.mark.optional) !== optional) continue;
        const was = item.places;
        item.places = item.mark.at ?? this.replay?.places(item.mark) ?? [];
        if (item.mark.kind === "text") this.letter(item, taken[item.mark.panel ?? 0]);
        else if (differ(was, item.places)) this.trace(item);
      }
    }
    this.part.board?.panels.forEach(({ box, unit }, k) => {
      const { kx } = this.replay?.frames[k] ?? { kx: 1 };
      const length = roundBelow(16 / kx);
      if (!unit) return;
      set(this.panels[k].bar, "d", `M${box[0] + 3} ${box[3] - 3.6}v1h${length * kx}v-1`);
      set(this.panels[k].scale, "x", `${box[0] + 4.2 + length * kx}`);
      write(this.panels[k].scale, `${number(length)} ${unit}`);
    });
    this.light(this.lit);
  }

  /** @param {Item} item */
  trace(item) {
    const { mark, style, places, share } = item;
    const path = outline(mark, style, mark.kind === "line" && share > 0 && share < 1 ? begun(places, share) : places);
    if (path !== item.path) item.node.setAttribute("d", path);
    item.path = path;
  }

  /** @param {Item} item @param {Box[]} taken */
  letter(item, taken) {
    const { mark, style, node } = item;
    const { replay } = this;
    const size = style.size ?? 0;
    let words = say(mark.words ?? [], this.values);
    let [at] = /** @type {(XY | null)[]} */ (item.places);
    if (replay && at && mark.spots && mark.panel !== undefined) {
      const point = onPaper(replay.frames[mark.panel], replay.values[mark.spots[0][0]]);
      const room = replay.board.panels[mark.panel].box;
      at = placeLabel(point, at, [widthOf(words, style), 1.1 * size], room, taken, Boolean(mark.optional));
      at &&= [at[0], at[1] + 0.35 * size];
    }
    if (!at) words = "";
    const turned = mark.vertical ? "rotate(-90)" : "";
    const path = at ? `translate(${at[0].toFixed(2)} ${at[1].toFixed(2)})${turned}` : item.path;
    if (path !== item.path) node.setAttribute("transform", path);
    write(node, words);
    item.path = path;
  }

  /** The marks of a step in the order of drawing, each with the time that it takes. @param {number} step */
  strokes(step) {
    const items = this.items
      .filter(({ mark }) => mark.step === step)
      .sort((a, b) => (a.mark.turn ?? 0) - (b.mark.turn ?? 0));
    return items.map((item) => {
      const length = item.mark.kind === "line" ? sides(item.places).reduce((sum, side) => sum + side, 0) : 0;
      return { item, time: 12 + 42 * Math.sqrt(Math.min(length, 200)) };
    });
  }

  /** Draw everything before a step, and that `share` of the step itself. @param {number} step @param {number} share */
  show(step, share) {
    for (const item of this.items) if (item.mark.step !== step) this.reveal(item, Number(item.mark.step < step));
    const strokes = this.strokes(step);
    let left = share < 1 ? share * strokes.reduce((sum, { time }) => sum + time, 0) : Infinity;
    this.pencil.setAttribute("display", "none");
    for (const { item, time } of strokes) {
      this.reveal(item, Math.max(0, Math.min(1, left / time)));
      if (left > 0 && left < time && item.mark.kind === "line" && item.places.length) {
        const [cx, cy] = begun(item.places, item.share).at(-1) ?? [0, 0];
        for (const [name, value] of Object.entries({ cx, cy, display: "inline" }))
          this.pencil.setAttribute(name, `${value}`);
      }
      left -= time;
    }
  }

  /** @param {Item} item @param {number} share */
  reveal(item, share) {
    if (item.share === share) return;
    item.share = share;
    item.node.classList.toggle("later", share === 0);
    if (item.mark.kind === "line") this.trace(item);
  }

  /** The lines now drawn that have a partner. */
  paired() {
    const lines = this.items.filter(({ mark, share, places }) => mark.pair && share > 0 && places.length > 1);
    return lines.filter((line) => lines.some((other) => other !== line && other.mark.pair === line.mark.pair));
  }

  /** The pair of the line nearest to a place, if one is within `reach`. @param {XY} place @param {number} reach */
  pairAt(place, reach) {
    const near = this.paired().map(({ mark, places }) => ({ pair: mark.pair, distance: distanceTo(place, places) }));
    return near.filter(({ distance }) => distance < reach).sort((a, b) => a.distance - b.distance)[0]?.pair ?? "";
  }

  /** @param {string} pair */
  light(pair) {
    if (!pair && !this.lit) return;
    this.lit = pair;
    this.glow.replaceChildren();
    for (const { mark, style, node, places } of this.items) {
      const lit = mark.pair === pair;
      node.classList.toggle("lit", lit);
      if (!lit || node.classList.contains("later")) continue;
      const paper = [0, 0, this.part.width, this.part.height];
      const view = addView(this.glow, this.part.board?.panels[mark.panel ?? 0].box ?? paper);
      add(view, "path", { d: through(places), class: "halo", "stroke-width": this.part.width / 110 });
      add(view, "path", {
        d: through(places),
        stroke: style.stroke,
        "stroke-width": Math.max(style.width ?? 0, this.part.width / 400),
      });
    }
  }
}
