// A board in its present position: the recorded moves made again from its dials.

import { around, fit, onPaper } from "./frames.js";
import { MOVES } from "./moves.js";

/** JSON has null for what is undefined. @param {Value} value @returns {Value} */
const revived = (value) => (Array.isArray(value) ? value.map(revived) : (value ?? Number.NaN));

export class Replay {
  /** @param {Board} board @param {Mark[]} marks */
  constructor(board, marks) {
    this.board = board;
    this.marks = marks;
    this.moves = board.moves.map(([slot, ...inputs], k) => ({ slot, move: MOVES[board.names[k]], inputs }));
    /** @type {Values} */
    this.values = revived(board.values);
    this.dials = board.handles.flatMap((handle) => handle.dials).filter((dial) => dial !== null);
    /** @type {Frame[]} */
    this.frames = [];
    /** @type {Frame[]} */
    this.starts = [];
    /** @type {Map<Mark, XY[]>} */
    this.loci = new Map();
    this.sweptAt = "";
    /** Why there is no construction in this position, if there is none. */
    this.trouble = "";
    this.update();
    this.starts = [...this.frames];
  }

  get moved() {
    return this.dials.some(({ slot }) => this.values[slot] !== this.board.values[slot]);
  }

  reset() {
    this.values = revived(this.board.values);
  }

  /** The panel that is `held` keeps its frame, so that a handle stays under the finger. @param {number} [held] */
  update(held) {
    const { board, values } = this;
    this.run(values);
    const lost = board.readings.some(({ slot, when }) => when === null && !Number.isFinite(values[slot]));
    this.trouble =
      board.needs.find(([slot]) => !(values[slot] > 0))?.[1] ?? (lost ? "Lines that must meet are parallel here." : "");
    if (this.trouble) return;
    this.sweep();
    /** @type {XY[][]} */
    const kept = board.panels.map(() => []);
    for (const mark of this.marks) {
      if (mark.loose || !this.wanted(mark)) continue;
      kept[mark.panel ?? 0].push(...(this.loci.get(mark) ?? (mark.spots ?? []).map(([point]) => values[point])));
    }
    board.panels.forEach((panel, k) => {
      const above = panel.under === null ? null : this.frames[panel.under];
      if (k !== held) this.frames[k] = fit(panel, around(kept[k]), above, this.starts[k]);
    });
  }

  /** @param {Values} values */
  run(values) {
    for (const { slot, move, inputs } of this.moves) {
      values[slot] =
        inputs.length === 2 ? move(values[inputs[0]], values[inputs[1]]) : move(...inputs.map((k) => values[k]));
    }
  }

  /** Trace the loci again, if anything has moved but the dial that draws them. */
  sweep() {
    const marks = this.marks.filter((mark) => mark.sweep);
    const dial = marks[0]?.sweep;
    const position = `at ${this.dials.map(({ slot }) => (slot === dial?.slot ? 0 : this.values[slot]))}`;
    if (!dial || position === this.sweptAt) return;
    this.sweptAt = position;
    const values = [...this.values];
    const paths = marks.map((mark) => (mark.spots ?? []).map(() => /** @type {XY[]} */ ([])));
    for (values[dial.slot] = dial.least; values[dial.slot] <= dial.most; values[dial.slot] += dial.step) {
      this.run(values);
      for (const [k, { spots = [] }] of marks.entries()) {
        for (const [side, [point]] of spots.entries()) paths[k][side].push(values[point]);
      }
    }
    for (const [k, mark] of marks.entries()) this.loci.set(mark, [...paths[k][0], ...(paths[k][1] ?? []).reverse()]);
  }

  /** @param {Mark} mark */
  wanted(mark) {
    return mark.when === undefined || this.values[mark.when] > 0;
  }

  /** Where a spot lies on the paper. @param {Spot} spot @param {number} panel @returns {XY} */
  place([point, along, across, way], panel) {
    const { values } = this;
    const [x, y] = onPaper(this.frames[panel], values[point]);
    if (way === undefined) return [x, y];
    const length = Math.hypot(values[way][2], values[way][3]);
    const [ux, uy] = [values[way][2] / length, values[way][3] / length];
    return [x + values[along] * ux - values[across] * uy, y - values[along] * uy - values[across] * ux];
  }

  /** A mark's places on the paper; none, if it cannot be drawn in this position. @param {Mark} mark @returns {XY[]} */
  places(mark) {
    const panel = mark.panel ?? 0;
    if ((this.trouble && mark.step > 0) || !this.wanted(mark)) return [];
    const places =
      this.loci.get(mark)?.map((point) => onPaper(this.frames[panel], point)) ??
      (mark.spots ?? []).map((spot) => this.place(spot, panel));
    return places.every(([x, y]) => Math.abs(x) + Math.abs(y) < 1e6) ? places : [];
  }
}
