// The page as a whole: a card for each question, the drafts, the progress and the answer sheet.
"use strict";

{
  // `grade` reads no larger file.
  const MOST_SHEET_BYTES = 1024 * 1024;
  const FILE_NAME = "answers.md";

  const sheet = globalThis.AUTOMARK_SHEET;
  const checker = globalThis.automarkChecker(sheet);
  const draftKeys = sheet.questions.map(({ id }) => `automark:${sheet.key}:${id}`);
  /** The questions whose text is neither in the browser's storage nor in a download. */
  const unsaved = new Set();
  /** @type {Map<number, string>} The texts that loading a sheet replaced. */
  let replaced = new Map();

  /** @type {(id: string) => any} */
  const byId = (id) => document.getElementById(id);

  /** @param {string} text */
  const tell = (text) => (byId("notice").textContent = text);

  /** @param {number[]} indexes */
  const named = (indexes) => indexes.map((index) => sheet.questions[index].id).join(", ");

  const warnOfStorage = () => {
    byId("storage").textContent ||=
      "This browser is not keeping your drafts. Download your answer sheet before you leave.";
  };

  /** @param {number} index */
  const readDraft = (index) => {
    try {
      return localStorage.getItem(draftKeys[index]) ?? "";
    } catch {
      warnOfStorage();
      return "";
    }
  };

  /** @type {(index: number, text: string) => void} */
  const keepDraft = (index, text) => {
    try {
      localStorage.setItem(draftKeys[index], text);
      unsaved.delete(index);
    } catch {
      unsaved.add(index);
      warnOfStorage();
    }
  };

  const showProgress = () => {
    const statuses = cards.map((card) => card.status());
    const passed = statuses.filter(({ tone }) => tone === "good").length;
    const answered = cards.filter((card) => card.text().trim()).length;
    const summary = `${answered} of ${cards.length} answered, ${passed} passing`;
    byId("progress").textContent = summary;
    byId("tally").textContent = `${summary}.`;
    statuses.forEach(({ tone, sign, label }, index) => {
      const { id } = sheet.questions[index];
      links[index].className = tone;
      links[index].textContent = `${sign} ${id}`;
      links[index].title = `${id}: ${label}`;
      links[index].setAttribute("aria-label", links[index].title);
    });
  };

  const download = () => {
    const texts = cards.map((card) => card.text());
    const file = new Blob([globalThis.automarkAnswers.write(sheet, texts)], {
      type: "text/markdown",
    });
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = FILE_NAME;
    link.click();
    unsaved.clear();
    const empty = [...texts.keys()].filter((index) => !texts[index].trim());
    const gaps = empty.length ? ` It has no answer to ${named(empty)}.` : "";
    const large = " It is larger than 1 MiB, too large to be marked: shorten your longest answer.";
    tell(`${FILE_NAME} is ready to hand in.${gaps}`);
    if (file.size > MOST_SHEET_BYTES) {
      tell(`${FILE_NAME} holds your answers.${large}`);
    }
  };

  /**
   * Puts texts into their boxes, and returns those that were there.
   * @param {Map<number, string>} texts
   */
  const exchange = (texts) => {
    const before = new Map([...texts.keys()].map((index) => [index, cards[index].text()]));
    for (const [index, text] of texts) {
      cards[index].setText(text);
      keepDraft(index, text);
    }
    return before;
  };

  /** @param {File} file */
  const load = async (file) => {
    if (file.size > MOST_SHEET_BYTES) {
      tell(`${file.name} is larger than 1 MiB, so it was not loaded.`);
      return;
    }
    const found = globalThis.automarkAnswers.read(sheet, await file.text());
    const texts = new Map([...found].filter(([, text]) => text.trim()));
    if (texts.size === 0) {
      tell(`${file.name} has no answer under a heading such as "## ${named([0])}". Nothing changed.`);
      return;
    }
    replaced = exchange(texts);
    byId("undo").hidden = false;
    tell(`Loaded ${named([...texts.keys()])} from ${file.name}.`);
  };

  const cards = sheet.questions.map((question, index) =>
    globalThis.automarkCard(question, index, checker, {
      edited(text) {
        keepDraft(index, text);
        // Undoing a load must not take back what was typed since.
        replaced.delete(index);
        byId("undo").hidden = replaced.size === 0;
      },
      judged: showProgress,
    }),
  );
  const links = cards.map(({ element }) =>
    Object.assign(document.createElement("a"), { href: `#${element.id}` }),
  );

  byId("download").addEventListener("click", download);
  byId("load").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", async () => {
    const [file] = byId("file").files;
    if (file) {
      await load(file).catch((error) => tell(`${file.name} could not be read: ${error.message}`));
    }
    byId("file").value = "";
  });
  byId("undo").addEventListener("click", () => {
    exchange(replaced);
    tell(`Put back your earlier ${named([...replaced.keys()])}.`);
    replaced.clear();
    byId("undo").hidden = true;
    byId("load").focus();
  });
  // The same sheet in another tab: follow it, so that neither overwrites newer work.
  addEventListener("storage", ({ key, newValue }) => {
    if (key !== null && newValue !== null) {
      cards[draftKeys.indexOf(key)]?.setText(newValue);
    }
  });
  addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());

  if (sheet.title) {
    document.title = sheet.title;
    document.querySelector("h1")?.replaceChildren(sheet.title);
  }
  document.querySelector("nav")?.append(...links);
  byId("questions").append(...cards.map(({ element }) => element));
  cards.forEach((card, index) => card.setText(readDraft(index)));
  byId("unstarted").remove();
  byId("sheet").hidden = false;
}
