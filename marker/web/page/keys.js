// Keys for the signs that a keyboard lacks, or that a phone hides. They type into whichever field
// was used last. The bar is one stop for Tab, and the arrow keys move within it.
"use strict";

/** @type {(bar: HTMLElement, fields: PageField[], alphabet: string[]) => void} */
globalThis.automarkKeys = (bar, fields, alphabet) => {
  const MOST_SYMBOL_KEYS = 24;
  const SIGNS = new Map([
    ["ε", "epsilon, the empty word"],
    ["∅", "the empty set"],
    ["→", "arrow"],
    ["|", "bar"],
    ["*", "star"],
  ]);
  const symbols = alphabet.filter((symbol) => /[^ -~]/.test(symbol)).slice(0, MOST_SYMBOL_KEYS);
  let field = fields[0];

  /** @param {string} sign */
  function type(sign) {
    field.focus();
    // Only execCommand keeps the field's undo history.
    if (!document.execCommand("insertText", false, sign)) {
      field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
      field.dispatchEvent(new Event("input"));
    }
  }

  const keys = [...new Set([...SIGNS.keys(), ...symbols])].map((sign, i) => {
    const key = document.createElement("button");
    key.type = "button";
    key.textContent = sign;
    key.title = `Insert ${SIGNS.get(sign) ?? sign}`;
    key.setAttribute("aria-label", key.title);
    key.tabIndex = i === 0 ? 0 : -1;
    key.addEventListener("click", () => type(sign));
    // The focus stays in the field, and so a phone's keyboard stays open.
    key.addEventListener("mousedown", (event) => event.preventDefault());
    key.addEventListener("keydown", (event) => {
      const step = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
      if (step !== 0 && !event.altKey) {
        event.preventDefault();
        const next = keys[(i + step + keys.length) % keys.length];
        key.tabIndex = -1;
        next.tabIndex = 0;
        next.focus();
      }
    });
    return key;
  });

  for (const each of fields) {
    each.addEventListener("focus", () => (field = each));
  }
  bar.append(...keys);
};
