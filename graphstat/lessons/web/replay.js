// A board in its present position: the recorded moves made again from its dials.

import { around, fit, onPaper } from "./frames.js";
import { MOVES, norm } from "./moves.js";

/** JSON has null for what is undefined. @param {Value} value @returns {Value} */
const revived = (value) => (Array.isArray(value) ? value.map(revived) : (value ?? Number.NaN));

/** @typedef {{slot: Slot, move: (...inputs: Values) => Value, inputs: Slot[]}} Move */

/** The usual numbers of inputs are spelt out, for speed. @param {Move[]} moves @param {Values} values */
function run(moves, values) {
  for (const { slot, move, inputs } of moves) {
    if (inputs.length === 2) values[slot] = move(values[inputs[0]], values[inputs[1]]);
    else if (inputs.length === 3) values[slot] = move(values[inputs[0]], values[inputs[1]], values[inputs[2]]);
    else values[slot] = move(...inputs.map((k) => values[k]));
  }
}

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
    /** The moves that follow each dial, and the setting for which they were last made. @type {Map<Dial, Move[]>} */
    this.reaches = new Map();
    this.made = new Map(this.dials.map(({ slot }) => [slot, this.values[slot]]));
    run(this.moves, this.values);
    this.update();
    this.starts = [...this.frames];
  }

  get moved() {
    return this.dials.some(({ slot }) => this.values[slot] !== this.board.values[slot]);
  }

  reset() {
    for (const { slot } of this.dials) this.values[slot] = this.board.values[slot];
  }

  /** The panel that is `held` keeps its frame, so that a handle stays under the finger. @param {number} [held] */
  update(held) {
    const { board, values } = this;
    const reached = [];
    for (const dial of this.dials) {
      if (values[dial.slot] === this.made.get(dial.slot)) continue;
      if (!this.reaches.has(dial)) this.reaches.set(dial, this.following(dial));
      reached.push(this.reaches.get(dial) ?? []);
      this.made.set(dial.slot, values[dial.slot]);
    }
    run(reached.length > 1 ? this.moves : (reached[0] ?? []), values);
    this.trouble = this.troubleNow();
    if (this.trouble) return;
    this.sweep();
    /** @type {XY[][]} */
    const kept = board.panels.map(() => []);
    for (const mark of this.marks) {
      if (mark.loose || mark.panel === held || !this.wanted(mark)) continue;
      const points = kept[mark.panel ?? 0];
      if (mark.sweep) points.push(...(this.loci.get(mark) ?? []));
      else for (const spot of mark.spots ?? []) points.push(values[spot[0]]);
    }
    board.panels.forEach((panel, k) => {
      const above = panel.under === null ? null : this.frames[panel.under];
      if (k !== held) this.frames[k] = fit(panel, around(kept[k]), above, this.starts[k]);
    });
  }

  /** The words of the first need that is not met, or else those for a reading that is undefined. */
  troubleNow() {
    const { board, values } = this;
    for (const [slot, otherwise] of board.needs) if (!(values[slot] > 0)) return otherwise;
    const lost = board.readings.some(({ slot, when }) => when === null && !Number.isFinite(values[slot]));
    return lost ? "Lines that must meet are parallel here." : "";
  }

  /** The moves that a dial can reach. @param {Dial} dial */
  following(dial) {
    const reached = new Set([dial.slot]);
    for (const { slot, inputs } of this.moves) if (inputs.some((k) => reached.has(k))) reached.add(slot);
    return this.moves.filter(({ slot }) => reached.has(slot));
  }

  /** Trace the loci again, if anything has moved but the dial that draws them. */
  sweep() {
    const marks = this.marks.filter((mark) => mark.sweep);
    const dial = marks[0]?.sweep;
    const position = `at ${this.dials.map(({ slot }) => (slot === dial?.slot ? 0 : this.values[slot]))}`;
    if (!dial || position === this.sweptAt) return;
    this.sweptAt = position;
    const values = [...this.values];
    const moves = this.following(dial);
    const paths = marks.map((mark) => (mark.spots ?? []).map(() => /** @type {XY[]} */ ([])));
    for (values[dial.slot] = dial.least; values[dial.slot] <= dial.most; values[dial.slot] += dial.step) {
      run(moves, values);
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
  place(spot, panel) {
    const { values } = this;
    const at = onPaper(this.frames[panel], values[spot[0]]);
    if (spot.length === 1) return at;
    const along = values[spot[1]];
    const across = values[spot[2]];
    const way = values[spot[3]];
    const length = norm(way[2], way[3]);
    return [at[0] + (along * way[2] - across * way[3]) / length, at[1] - (along * way[3] + across * way[2]) / length];
  }

  /** A mark's places on the paper; none, if it cannot be drawn in this position. @param {Mark} mark @returns {XY[]} */
  places(mark) {
    const panel = mark.panel ?? 0;
    if ((this.trouble && mark.step > 0) || !this.wanted(mark)) return [];
    const places =
      this.loci.get(mark)?.map((point) => onPaper(this.frames[panel], point)) ??
      (mark.spots ?? []).map((spot) => this.place(spot, panel));
    return places.every((at) => Math.abs(at[0]) + Math.abs(at[1]) < 1e6) ? places : [];
  }
}
