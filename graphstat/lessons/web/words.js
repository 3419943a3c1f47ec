// Numbers as the sheets letter them, and labels kept off one another.

const FIGURES = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });
const WITH_COMMA = document.documentElement.dataset.decimal === "comma";
export const FAMILIES = "'graphstat Sans','graphstat More','DejaVu Sans',Verdana,sans-serif";

/** @type {Map<number, string>} */
const lettered = new Map();

/** Four significant figures, a true minus sign, no computer notation. @param {number} value @returns {string} */
export function number(value) {
  if (!Number.isFinite(value)) return "–";
  if (value === 0) return "0";
  if (lettered.size > 5000) lettered.clear();
  if (!lettered.has(value)) lettered.set(value, figures(value));
  return lettered.get(value) ?? "";
}

/** @param {number} value @returns {string} */
function figures(value) {
  const nudged = value * (1 + 1e-11);
  const [digits, power] = nudged.toExponential(3).split("e").map(Number);
  if (power > -6 && power < 10) return marked(FIGURES.format(nudged).replace("-", "−"));
  return `${number(digits)}×10${[...`${power}`].map((each) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(each)] ?? "⁻").join("")}`;
}

/** With a decimal comma, digits are grouped by thin spaces. @param {string} digits */
const marked = (digits) => (WITH_COMMA ? digits.replaceAll(",", "\u202f").replace(".", ",") : digits);

/** @param {Words} words @param {Values} values */
export function say(words, values) {
  const said = words.map((part) => {
    if (typeof part === "string") return part;
    if (typeof part === "number") return number(values[part]);
    const [which, choices] = part;
    return choices[values[which]];
  });
  return said.join("");
}

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const advances = new Map();

/** @param {string} text @param {Style} font */
export function widthOf(text, { bold, size = 1 }) {
  let ems = 0;
  for (const character of text) {
    const key = `${bold ? "bold" : "normal"} ${character}`;
    if (!advances.has(key)) {
      ruler.font = `${bold ? "bold" : "normal"} 100px ${FAMILIES}`;
      advances.set(key, ruler.measureText(character).width / 100);
    }
    ems += advances.get(key) ?? 0;
  }
  return ems * size;
}

/** Where else a label may stand, in its own widths and heights. */
const SHIFTS = [0, -1, 1, -2, 2].flatMap((rows) =>
  (rows > 0 ? [-0.7, 0.7, 0] : [0, 0.3, -0.3, 0.6, -0.6]).map((columns) => [columns, rows]),
);

/**
 * The middle of a label that stands beyond `spot`, as seen from `point`, inside `room` and off those `taken`.
 * @param {XY} point @param {XY} spot @param {XY} size @param {Box} room @param {Box[]} taken @param {boolean} optional
 * @returns {XY | null}
 */
export function placeLabel(point, spot, [width, height], room, taken, optional) {
  if (spot[0] < room[0] - 8 || spot[0] > room[2] + 8 || spot[1] < room[1] - 8 || spot[1] > room[3] + 8) return null;
  const away = Math.hypot(spot[0] - point[0], spot[1] - point[1]) || 1;
  const lean = (/** @type {number} */ k) => Math.max(-1, Math.min(1, (2.2 * (spot[k] - point[k])) / away));
  for (const [columns, rows] of optional ? SHIFTS.slice(0, 1) : SHIFTS) {
    const wanted = [spot[0] + (lean(0) / 2 + columns) * width, spot[1] + (lean(1) / 2 + 1.1 * rows) * height];
    const x = Math.max(room[0] + width / 2, Math.min(room[2] - width / 2, wanted[0]));
    const y = Math.max(room[1] + height / 2, Math.min(room[3] - height / 2, wanted[1]));
    const box = [x - width / 2 - 0.5, y - height / 2, x + width / 2 + 0.5, y + height / 2];
    if (!taken.some((other) => box[0] < other[2] && box[2] > other[0] && box[1] < other[3] && box[3] > other[1])) {
      taken.push(box);
      return [x, y];
    }
  }
  return null;
}
