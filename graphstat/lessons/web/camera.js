// Zooming and panning, by wheel, finger or key.

export const calm = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Call `frame` with shares from 0 to 1 over so many ms; with reduced motion, once. Returns a way to stop it.
 * @param {number} time @param {(share: number) => void} frame
 */
export function animate(time, frame) {
  const start = performance.now();
  let request = 0;
  const next = () => {
    const share = calm.matches || !time ? 1 : Math.min(1, (performance.now() - start) / time);
    if (share < 1) request = requestAnimationFrame(next);
    frame(share);
  };
  next();
  return () => cancelAnimationFrame(request);
}

export class Camera {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.svg = svg;
    this.whole = [0, 0, 1, 1];
    this.box = this.whole;
    this.stop = () => {};
    /** @type {Map<number, XY>} */
    const fingers = new Map();
    svg.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        this.zoom(Math.exp(-event.deltaY * (event.deltaMode || event.ctrlKey ? 0.015 : 0.0015)), this.at(event));
      },
      { passive: false },
    );
    svg.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      fingers.set(event.pointerId, [event.clientX, event.clientY]);
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("pointermove", (event) => {
      const was = fingers.get(event.pointerId);
      if (!was) return;
      const [x, y] = [event.clientX, event.clientY];
      const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
      fingers.set(event.pointerId, [x, y]);
      if (!other) return this.pan((was[0] - x) * this.perPixel, (was[1] - y) * this.perPixel);
      const spread = Math.hypot(x - other[0], y - other[1]) / Math.hypot(was[0] - other[0], was[1] - other[1]);
      if (spread > 0 && Number.isFinite(spread)) this.zoom(spread, this.at({ clientX: other[0], clientY: other[1] }));
    });
    for (const name of /** @type {const} */ (["pointerup", "pointercancel"])) {
      svg.addEventListener(name, (event) => fingers.delete(event.pointerId));
    }
  }

  /** Millimetres of paper to a pixel. */
  get perPixel() {
    return 1 / (this.svg.getScreenCTM()?.a || 1);
  }

  /** The place on the paper under a pointer. @param {{clientX: number, clientY: number}} pointer @returns {XY} */
  at({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM()?.inverse());
    return [x, y];
  }

  /** @param {Box} box @param {number} [time] */
  look(box, time = 0) {
    const from = this.box;
    this.stop();
    this.stop = animate(box.every((edge, k) => edge === from[k]) ? 0 : time, (share) => {
      const eased = share * share * (3 - 2 * share);
      this.box = from.map((edge, k) => (1 - eased) * edge + eased * box[k]);
      const [left, top, right, foot] = this.box;
      this.svg.setAttribute("viewBox", `${left} ${top} ${right - left} ${foot - top}`);
    });
  }

  /** The view that holds a box, and fills the rest of the screen with paper if it can. @param {Box} box @returns {Box} */
  holding(box) {
    const screen = [this.svg.clientWidth, this.svg.clientHeight];
    const perPixel = Math.max(...screen.map((pixels, k) => (box[k + 2] - box[k] + 12) / Math.max(pixels, 1)));
    const [across, down] = screen.map((pixels, k) => {
      const size = Math.min(Math.max(pixels, 1) * perPixel, this.whole[k + 2] - this.whole[k]);
      const start = Math.max(this.whole[k], Math.min(this.whole[k + 2] - size, (box[k] + box[k + 2] - size) / 2));
      return [start, start + size];
    });
    return [across[0], down[0], across[1], down[1]];
  }

  /** @param {number} times @param {XY} [about] */
  zoom(times, about = [(this.box[0] + this.box[2]) / 2, (this.box[1] + this.box[3]) / 2]) {
    const now = Math.min(...[0, 1].map((k) => (this.whole[k + 2] - this.whole[k]) / (this.box[k + 2] - this.box[k])));
    const by = Math.max(0.7, Math.min(40, now * times)) / now;
    this.look(this.box.map((edge, k) => about[k % 2] + (edge - about[k % 2]) / by));
  }

  /** The middle of the view stays on the paper. @param {number} dx @param {number} dy */
  pan(dx, dy) {
    const shifts = [dx, dy].map((shift, k) => {
      const middle = (this.box[k] + this.box[k + 2]) / 2;
      return Math.max(this.whole[k], Math.min(this.whole[k + 2], middle + shift)) - middle;
    });
    this.look(this.box.map((edge, k) => edge + shifts[k % 2]));
  }
}
