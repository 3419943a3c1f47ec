// The moves of the drawing board, as geometry/construction.py and geometry/live_board.py define them.
// They are geometry and arithmetic only. What cannot be drawn is NaN.

/** Several times as fast as Math.hypot. @param {number} x @param {number} y */
export const norm = (x, y) => Math.sqrt(x * x + y * y);

/** @param {Value} value @returns {boolean} */
export const defined = (value) => (Array.isArray(value) ? value.every(Number.isFinite) : Number.isFinite(value));

/** @param {number[]} one @param {number[]} other @returns {XY} */
function intersect([ax, ay, adx, ady], [bx, by, bdx, bdy]) {
  const cross = adx * bdy - ady * bdx;
  if (Math.abs(cross) <= 1e-14 * Math.abs(adx * bdx + ady * bdy)) return [Number.NaN, Number.NaN];
  const k = ((bx - ax) * ady - (by - ay) * adx) / cross;
  return [bx + k * bdx, by + k * bdy];
}

/** How squarely two lines cut. @param {number[]} a @param {number[]} b */
const sine = (a, b) => Math.abs(a[2] * b[3] - a[3] * b[2]) / (norm(a[2], a[3]) * norm(b[2], b[3]));

/** The line, or one from its start in no direction. @param {number[]} line @param {boolean} keep */
const kept = (line, keep) => (keep ? line : [line[0], line[1], Number.NaN, Number.NaN]);

/** @param {number[]} line @param {number[][]} others @param {number} least */
function cutting(line, others, least) {
  const squarely = others.every((other) => sine(line, other) > least);
  return kept(line, squarely);
}

/** @param {number[]} a @param {number[]} b @param {number} reach */
function meet(a, b, reach) {
  const [x, y] = intersect(a, b);
  return sine(a, b) > 1e-6 && norm(x - b[0], y - b[1]) < reach ? [x, y] : [Number.NaN, Number.NaN];
}

/** @param {XY} through @param {number} degrees */
function bearing([x, y], degrees) {
  const angle = (degrees * Math.PI) / 180;
  return [x, y, ...[Math.cos(angle), Math.sin(angle)].map((part) => (Math.abs(part) < 1e-15 ? 0 : part))];
}

/** @param {XY} a @param {XY} b @param {number[]} [along] */
function measure(a, b, along) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return along ? (dx * along[2] + dy * along[3]) / norm(along[2], along[3]) : norm(dx, dy);
}

/** @type {Record<string, (...inputs: Values) => Value>} */
export const MOVES = {
  line: (p, dx, dy) => [p[0], p[1], dx, dy],
  "lay-off": (p, line, k) => [p[0] + k * line[2], p[1] + k * line[3]],
  join: (a, b) => [a[0], a[1], b[0] - a[0], b[1] - a[1]],
  parallel: (line, p) => [p[0], p[1], line[2], line[3]],
  perpendicular: (line, p) => [p[0], p[1], -line[3], line[2]],
  divide: (a, b, k) => [a[0] + k * (b[0] - a[0]), a[1] + k * (b[1] - a[1])],
  start: (line) => [line[0], line[1]],
  intersect,
  meet,
  direction: (line, least) => kept(line, norm(line[2], line[3]) > least),
  cutting,
  bearing,
  measure,
  offset: (p, line) => (line[2] * (p[1] - line[1]) - line[3] * (p[0] - line[0])) / norm(line[2], line[3]),
  length: (line) => norm(line[2], line[3]),
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  quotient: (a, b) => (b ? a / b : Number.NaN),
  total: (...terms) => terms.reduce((sum, term) => sum + term, 0),
  weigh: (...pairs) => pairs.reduce((sum, factor, k) => (k % 2 ? sum + pairs[k - 1] * factor : sum), 0),
  "mean-proportional": (a, b) => Math.sqrt(a * b),
  size: Math.abs,
  tidy: (value, scale) => (Math.abs(value) <= 1e-10 * scale ? 0 : value),
  row: (...items) => items,
  pick: (row, index) => row[index],
  either: (first, second) => (defined(first) ? first : second),
  unless: (found, amount) => (defined(found) ? 0 : amount),
  rank: (/** @type {number[]} */ row, limit) => row.reduce((count, item) => count + Number(item < limit), 0),
  order: (/** @type {number[]} */ row) => row.map((_, k) => k).sort((a, b) => row[a] - row[b]),
};
