// The data of the page, as graphstat/lessons/packing.py and page.py left it.

/** Undo the differences: add to each row the last one of its key. @param {number[][]} rows @param {string[]} [keys] */
function summed(rows, keys = []) {
  /** @type {Map<string | undefined, number[]>} */
  const last = new Map();
  return rows.map((differences, k) => {
    const before = last.get(keys[k]);
    const row = differences.map((difference, column) => difference + (before?.[column] ?? 0));
    last.set(keys[k], row);
    return row;
  });
}

/** @param {string} base64 @returns {Promise<Lesson>} */
export async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  /** @type {Lesson} */
  const lesson = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  for (const { marks, board } of lesson.parts) {
    for (const mark of marks) {
      mark.at &&= summed(mark.at).map(([x, y]) => [x / 100, y / 100]);
      mark.spots &&= summed(mark.spots);
    }
    if (board) board.moves = summed(board.moves, board.names);
  }
  return lesson;
}
