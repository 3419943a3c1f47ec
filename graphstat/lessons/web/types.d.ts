// The data of a lesson, as graphstat/lessons/packing.py writes it. Lengths on the paper are mm, with y down.

type XY = number[];
/** Left, top, right, bottom. */
type Box = number[];
/** An index into a board's values. */
type Slot = number;
/** A point; or a point, the mm along and across a line, and that line. */
type Spot = Slot[];
/** Text, a measured number, or a choice of words. */
type Words = (string | Slot | [Slot, string[]])[];

interface Style {
  stroke?: string | null;
  width?: number;
  dash?: number[];
  fill?: string | null;
  size?: number;
  colour?: string;
  bold?: boolean;
  spacing?: number;
}

interface Dial {
  slot: Slot;
  step: number;
  least: number;
  most: number;
}

/** On a sheet it lies `at` fixed places; on a board it hangs on `spots`. */
interface Mark {
  kind: "line" | "shape" | "head" | "disc" | "text";
  role: string;
  style: number;
  step: number;
  turn?: number;
  at?: XY[];
  spots?: Spot[];
  panel?: number;
  pair?: string;
  radius?: number;
  words?: Words;
  anchor?: string;
  vertical?: boolean;
  optional?: boolean;
  loose?: boolean;
  when?: Slot;
  sweep?: Dial;
}

interface Panel {
  title: string;
  box: Box;
  pad: Box;
  unit: string;
  give: number;
  diagram: boolean;
  under: number | null;
}

/** A model point (x, y) lies at (x0 + kx·x, y0 − ky·y) on the paper. */
interface Frame {
  x0: number;
  y0: number;
  kx: number;
  ky: number;
}

interface Handle {
  kind: "free" | "track" | "polar";
  name: string;
  panel: number;
  step: number;
  spot: Spot;
  dials: (Dial | null)[];
  says: Words;
  places: Slot | null;
  reach: number[] | null;
}

interface Reading {
  name: string;
  label: string;
  slot: Slot;
  unit: string;
  step: number;
  computed: number | null;
  when: Slot | null;
}

interface Board {
  panels: Panel[];
  handles: Handle[];
  readings: Reading[];
  needs: [Slot, string][];
  frozen: [string, string][];
  values: Values;
  /** For each move: its name; and its own slot, followed by those of its inputs. */
  names: string[];
  moves: Slot[][];
}

/** A number, a point [x, y], a line [x, y, dx, dy] or a row of those: the move that takes it knows which. */
// biome-ignore lint/suspicious/noExplicitAny: as above
type Value = any;
type Values = Value[];

interface Part {
  title: string;
  width: number;
  height: number;
  steps: { words: Words; focus: Box | null }[];
  marks: Mark[];
  board?: Board;
}

interface Lesson {
  parts: Part[];
  styles: Style[];
}
