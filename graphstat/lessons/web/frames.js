// The scale and the place of each figure on a board.

/** @param {XY[]} points @returns {Box} */
export function around(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { 0: x, 1: y } of points) {
    if (!Number.isFinite(x + y)) continue;
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box[0] <= box[2] ? box : [0, 0, 0, 0];
}

/** @param {Frame} frame @param {XY} point @returns {XY} */
export const onPaper = (frame, point) => [frame.x0 + frame.kx * point[0], frame.y0 - frame.ky * point[1]];

/**
 * Fit a figure of a given extent into its panel. Once it has a `start`, it keeps that frame for as long as it fits,
 * so that what grows is seen to grow; after that it gives way no more than it must.
 * @param {Panel} panel @param {Box} extent @param {Frame | null} above @param {Frame} [start] @returns {Frame}
 */
export function fit({ box, pad, give, diagram }, [x0, y0, x1, y1], above, start) {
  if (start && give === 1) return start;
  const [left, top, right, foot] = box.map((edge, k) => (k < 2 ? edge + pad[k] : edge - pad[k]));
  const [across, up] = [(right - left) / (x1 - x0), (foot - top) / (y1 - y0)];
  const scale = (/** @type {number} */ fitting, /** @type {number | undefined} */ first) => {
    if (first === undefined) return Number.isFinite(fitting) ? fitting * (give > 1 ? 0.94 : 1) : 1;
    return Math.max(first / give, Math.min(first, fitting));
  };
  // A funicular too deep for its panel is drawn smaller than the figure above it, with its angles true.
  const deep = diagram ? Infinity : Math.max((above?.kx ?? 0) / 4, (foot - top + 3) / (y1 - y0));
  const fitting = diagram ? across : Math.min(across, up);
  const kx = above ? Math.min(above.kx, deep) : scale(fitting, start?.kx);
  const ky = diagram ? scale(up, start && Math.max(start.ky, up / 4)) : kx;
  /** Origins from `least` to `most` keep the figure in; if there are none, it is centred. */
  const origin = (/** @type {number} */ least, /** @type {number} */ most, /** @type {number | undefined} */ first) =>
    first === undefined || least > most + 1e-6 ? (least + most) / 2 : Math.max(least, Math.min(most, first));
  return {
    x0: above ? above.x0 + ((above.kx - kx) * (x0 + x1)) / 2 : origin(left - kx * x0, right - kx * x1, start?.x0),
    y0: origin(top + ky * y1, foot + ky * y0, start?.y0),
    kx,
    ky,
  };
}

/** The greatest of 1, 2, 5, 10, … that is no more than `size`. @param {number} size */
export function roundBelow(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([5, 2].find((step) => step * power <= size) ?? 1);
}
