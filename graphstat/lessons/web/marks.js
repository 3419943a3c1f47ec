// Marks as SVG elements.

/** @param {Element} parent @param {string} tag @param {Record<string, string | number | null | undefined>} [attributes] */
export function add(parent, tag, attributes = {}) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) element.setAttribute(name, `${value}`);
  }
  return parent.appendChild(element);
}

// The browser lays out and paints whatever is touched, changed or not; so these two touch nothing needlessly.

/** @param {Element} element @param {string} name @param {string} value */
export function set(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** @param {Element} element @param {string} text */
export function write(element, text) {
  if (element.textContent === text) return;
  if (text && element.firstChild) element.firstChild.nodeValue = text;
  else element.textContent = text;
}

/** @param {Element} parent @param {Mark} mark @param {Style} style */
export function addMark(parent, mark, style) {
  const named = { "data-role": mark.role, "data-pair": mark.pair };
  if (mark.kind === "text") {
    const font = {
      "font-size": style.size,
      "font-weight": style.bold ? 700 : null,
      "letter-spacing": style.spacing || null,
    };
    return add(parent, "text", { ...named, ...font, fill: style.colour, "text-anchor": mark.anchor ?? "middle" });
  }
  if (mark.kind === "head") return add(parent, "path", { ...named, fill: style.stroke });
  const dashes = style.dash?.length ? { "stroke-dasharray": style.dash.join(" "), "stroke-linecap": "butt" } : {};
  return add(parent, "path", {
    ...named,
    ...dashes,
    fill: style.fill,
    stroke: style.stroke,
    "stroke-width": style.width,
  });
}

/** @param {XY[]} places */
export const through = (places) =>
  places.length
    ? `M${places.map((at) => `${Math.round(100 * at[0])}e-2 ${Math.round(100 * at[1])}e-2`).join("L")}`
    : "";

/** @param {XY[]} places */
export const sides = (places) => places.slice(1).map(([x, y], k) => Math.hypot(x - places[k][0], y - places[k][1]));

/** The first `share` of a line, as far as the pencil has come. @param {XY[]} places @param {number} share */
export function begun(places, share) {
  const lengths = sides(places);
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [k, length] of lengths.entries()) {
    if (left < length) {
      return [
        ...places.slice(0, k + 1),
        places[k].map((from, axis) => from + (left / length) * (places[k + 1][axis] - from)),
      ];
    }
    left -= length;
  }
  return places;
}

/** The path of any mark but lettering. @param {Mark} mark @param {Style} style @param {XY[]} places */
export function outline(mark, { width = 0 }, places) {
  if (!places.length || mark.kind === "line") return through(places);
  if (mark.kind === "shape") return `${through(places)}Z`;
  if (mark.kind === "disc") {
    const r = mark.radius ?? 0;
    return `${through([[places[0][0] - r, places[0][1]]])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
  }
  const [[x0, y0], [x1, y1]] = places;
  const [shaft] = sides(places);
  if (shaft < 1.5) return "";
  const [ux, uy] = [(x1 - x0) / shaft, (y1 - y0) / shaft];
  const length = Math.min(1.7 + 2.2 * width, 0.6 * shaft);
  const half = 0.2 * length + 0.4 * width;
  const corner = (/** @type {number} */ back, /** @type {number} */ out) => [
    x1 - ux * back - uy * out,
    y1 - uy * back + ux * out,
  ];
  return `${through([corner(-width, 0), corner(length - width, half), corner(length - width, -half)])}Z`;
}

/** How far a place is from a line. @param {XY} place @param {XY[]} places */
export function distanceTo([x, y], places) {
  const apart = places.slice(1).map(([x1, y1], k) => {
    const [x0, y0] = places[k];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(x - x0 - share * dx, y - y0 - share * dy);
  });
  return Math.min(...apart);
}
