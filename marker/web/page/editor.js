// An answer's box. It is a plain textarea, so that undo, selection and screen readers work as ever;
// the marks are drawn on a copy of its text that lies behind it.
"use strict";

/** @type {(box: HTMLTextAreaElement, backdrop: HTMLElement) => PageEditor} */
globalThis.automarkEditor = (box, backdrop) => {
  const MOST_ROWS = 24;
  const leastRows = box.rows;

  /**
   * Where a message points, in the UTF-16 units that the box counts.
   * @param {PageMessage} message
   */
  function rangeOf({ line, column, length, level }) {
    const lines = box.value.split("\n");
    const row = Math.min(line ?? 1, lines.length) - 1;
    const above = lines.slice(0, row).reduce((sum, text) => sum + text.length + 1, 0);
    const points = [...lines[row]];
    const first = (column || 1) - 1;
    /** @param {number} count */
    const offset = (count) => above + points.slice(0, count).join("").length;
    return { start: offset(first), end: offset(first + (length || 1)), level };
  }

  function follow() {
    backdrop.scrollTo(box.scrollLeft, box.scrollTop);
  }

  /** @param {PageMessage[]} messages */
  function mark(messages) {
    const ranges = messages.filter(({ line, level }) => line && level !== "note").map(rangeOf);
    // A space ends each line of the copy, so that there is something to mark at a line's end.
    /** @type {(start: number, end: number) => string} */
    const copy = (start, end) => box.value.slice(start, end).replaceAll("\n", " \n");
    let done = 0;
    backdrop.replaceChildren();
    for (const { start, end, level } of ranges.sort((a, b) => a.start - b.start)) {
      if (start >= done) {
        const marked = document.createElement("mark");
        marked.className = level;
        marked.textContent = copy(start, end) || " ";
        backdrop.append(copy(done, start), marked);
        done = end;
      }
    }
    if (ranges.length > 0) {
      backdrop.append(copy(done, box.value.length));
    }
    follow();
  }

  function changed() {
    box.rows = Math.max(leastRows, box.value.split("\n", MOST_ROWS).length);
    mark([]);
  }

  box.addEventListener("input", changed);
  box.addEventListener("scroll", follow);
  return {
    // A pasted control character would make `grade` take the whole answer sheet for a binary file.
    text: () => box.value.replace(/[^\t\n -\uffff]/g, " "),
    setText(text) {
      box.value = text;
      changed();
    },
    mark,
    select(message) {
      const { start, end } = rangeOf(message);
      box.setSelectionRange(start, end);
      box.focus();
    },
  };
};
