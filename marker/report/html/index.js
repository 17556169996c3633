// Sorts and searches the class table, and copies override lines. Laying out rows is what takes time,
// so only the first of those that match are in the document until the marker asks for all.
const ROWS_AT_FIRST = 100;
const COPIED_MS = 1500;

/** @typedef {{element: HTMLTableRowElement, words: string}} Row */

const table = /** @type {HTMLTableElement} */ (document.getElementById("students"));
const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const showAll = /** @type {HTMLButtonElement} */ (document.getElementById("show-all"));
const count = /** @type {HTMLElement} */ (document.getElementById("count"));
const headings = [...table.rows[0].cells];
const collator = new Intl.Collator(undefined, { numeric: true });

/**
 * Without case or accents, so that "zoe" finds Zoë.
 * @param {string} text
 */
function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * @param {HTMLTableRowElement} row
 * @param {number} column
 */
function cellText(row, column) {
  return row.cells[column].textContent ?? "";
}

/** @type {Row[]} */
let rows = [...table.tBodies[0].rows].map((element) => ({
  element,
  words: folded(`${cellText(element, 0)} ${cellText(element, headings.length - 1)}`),
}));

/** @param {number} most */
function show(most) {
  const terms = folded(search.value).split(/\s+/);
  const found = rows.filter((row) => terms.every((term) => row.words.includes(term)));
  const shown = found.slice(0, most);
  table.tBodies[0].replaceChildren(...shown.map((row) => row.element));
  count.textContent = `${shown.length} of ${rows.length} shown`;
  showAll.hidden = shown.length === found.length;
  showAll.textContent = `Show all ${found.length}`;
}

/**
 * An undecided mark sorts below zero.
 * @param {string} text
 */
function markValue(text) {
  return text === "?" ? -1 : parseFloat(text);
}

/** @param {HTMLTableCellElement} heading */
function sortBy(heading) {
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach((other) => other.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  /** @type {(a: string, b: string) => number} */
  const compare = heading.classList.contains("number")
    ? (a, b) => markValue(a) - markValue(b)
    : collator.compare;
  rows = rows
    .map((row) => ({ row, key: cellText(row.element, heading.cellIndex) }))
    .sort((a, b) => direction * compare(a.key, b.key))
    .map(({ row }) => row);
  show(ROWS_AT_FIRST);
}

/**
 * Where the browser keeps the clipboard to itself, the line is left selected.
 * @param {Element} button
 * @param {Element} line
 */
async function copy(button, line) {
  try {
    await navigator.clipboard.writeText(`${line.textContent}\n`);
    button.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(line);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), COPIED_MS);
}

/** Paper cannot be unfolded. */
function unfoldForPrint() {
  const closed = document.querySelectorAll("details:not([open])");
  closed.forEach((details) => details.setAttribute("open", ""));
  show(Infinity);
  const restore = () => {
    closed.forEach((details) => details.removeAttribute("open"));
    show(ROWS_AT_FIRST);
  };
  addEventListener("afterprint", restore, { once: true });
}

for (const heading of headings) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading));
  heading.append(button);
}
search.addEventListener("input", () => show(ROWS_AT_FIRST));
showAll.addEventListener("click", () => {
  show(Infinity);
  table.tBodies[0].rows[ROWS_AT_FIRST].querySelector("a")?.focus();
});
document.addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.matches(".override button")) {
    void copy(target, /** @type {Element} */ (target.previousElementSibling));
  }
});
addEventListener("beforeprint", unfoldForPrint);
document.body.classList.add("has-script");
show(ROWS_AT_FIRST);
