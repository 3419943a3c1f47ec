// The table beside a board: what is measured now, and what belongs to the starting position.

import { write } from "./marks.js";
import { number } from "./words.js";

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {HTMLElement} table @param {string} label @param {string} unit */
function addRow(table, label, unit) {
  const row = table.appendChild(document.createElement("tr"));
  const head = row.appendChild(document.createElement("th"));
  head.scope = "row";
  head.textContent = `${label} `;
  head.appendChild(document.createElement("small")).textContent = unit;
  return row;
}

/** Fill the table for a board. Returns a function that brings it up to date. @param {import("./replay.js").Replay} replay */
export function tabulate(replay) {
  const { readings, frozen } = replay.board;
  byId("readings").replaceChildren();
  byId("frozen").replaceChildren();
  const rows = readings.map((reading) => {
    const row = addRow(byId("readings"), reading.label, reading.unit);
    row.dataset.name = reading.name;
    return { reading, row, drawn: row.insertCell(), computed: row.insertCell() };
  });
  for (const [label, value] of frozen) addRow(byId("frozen"), label, "").insertCell().textContent = value;
  byId("computed").hidden = readings.every((reading) => reading.computed === null);
  byId("unreplayed").hidden = !frozen.length;
  return (/** @type {number} */ step) => {
    for (const { reading, row, drawn, computed } of rows) {
      const lacking = replay.trouble || (reading.when !== null && !(replay.values[reading.when] > 0));
      const reached = reading.step <= step;
      const value = lacking ? Number.NaN : replay.values[reading.slot];
      write(drawn, reached ? number(value) : "·");
      write(computed, reached && reading.computed !== null ? number(reading.computed) : "");
      row.dataset.value = Number.isFinite(value) ? `${value}` : "";
      row.classList.toggle("later", !reached);
    }
  };
}
