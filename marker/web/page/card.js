// One question: its prompt, its box, the feedback and a word to try. Every text goes into the page
// as a text node, never as markup.
"use strict";

{
  const PAUSE_MS = 350;
  const DEFAULT_ROWS = 5;

  /** @satisfies {Record<string, PageStatus>} */
  const STATUS = {
    correct: { tone: "good", sign: "✓", label: "Correct" },
    unproved: { tone: "good", sign: "✓", label: "Passes the checks" },
    incorrect: { tone: "bad", sign: "✗", label: "Not right yet" },
    invalid: { tone: "bad", sign: "!", label: "Cannot be read" },
    undecided: { tone: "open", sign: "?", label: "Not decided here" },
    missing: { tone: "none", sign: "○", label: "No answer yet" },
    checking: { tone: "none", sign: "…", label: "Checking" },
    failed: { tone: "open", sign: "?", label: "Not checked" },
  };

  const RUN = {
    accept: ["Your answer", "accepts"],
    reject: ["Your answer", "rejects"],
    undecided: ["The checker", "could not decide"],
    invalid: ["The checker", "could not try"],
  };

  /** @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement} */
  const make = (tag, className, ...children) => {
    const element = document.createElement(tag);
    element.className = className;
    element.append(...children);
    return element;
  };

  /**
   * A text with code between backticks.
   * @param {string} text
   */
  const prose = (text) =>
    text.split(/`([^\n][^`\n]*)`/).map((part, i) => (i % 2 ? make("code", "", part) : part));

  /** @param {Error} error */
  const failure = (error) =>
    make(
      "p",
      "",
      "The checker could not run in this browser. You can still download your answers. ",
      make("span", "dim", error.message),
    );

  /** @type {(message: PageMessage, editor: PageEditor) => HTMLElement} */
  const messageView = (message, editor) => {
    const view = make("p", message.level);
    if (message.level === "warning") {
      view.append(make("b", "", "Warning: "));
    }
    if (message.line) {
      const column = message.column ? `, column ${message.column}` : "";
      const place = make("button", "place", `Line ${message.line}${column}`);
      place.addEventListener("click", () => editor.select(message));
      view.append(place, ": ");
    }
    view.append(...prose(message.text), ...prose(message.mend ? ` ${message.mend}` : ""));
    return view;
  };

  /** @type {(run: PageRun, word: string) => HTMLElement[]} */
  const runView = ({ verdict, trace }, word) => {
    const [subject, verb] = RUN[verdict];
    const shown = make("code", "", word.trim() || "ε");
    const head = make("p", "note", `${subject} `, make("b", "", verb), " ", shown, ".");
    return trace ? [head, make("p", "trace", ...prose(trace.trimEnd()))] : [head];
  };

  /** @type {(element: HTMLElement, selector: string) => any} */
  const part = (element, selector) => element.querySelector(selector);

  /** @type {(question: PageQuestion, index: number) => HTMLElement} */
  const layOut = ({ id, prompt, type, asksFor, marks, alphabet, triesWords, exhibits }, index) => {
    const element = part(document.body, "#question").content.firstElementChild.cloneNode(true);
    const help = globalThis.automarkHelp.get(type);
    const box = part(element, "textarea");
    element.id = `question-${index + 1}`;
    part(element, "h2").append(id);
    part(element, ".marks").append(`${marks} ${marks === 1 ? "mark" : "marks"}`);
    part(element, ".prompt").append(...prose(prompt?.trim() ?? ""));
    part(element, ".prompt").id = `prompt-${index + 1}`;
    for (const { title, text } of exhibits) {
      part(element, ".asks").before(make("p", "dim", `${title}:`), make("pre", "", text));
    }
    if (!triesWords) {
      part(element, "form").style.display = "none";
    }
    part(element, ".alphabet").append(alphabet.length ? `Σ = {${alphabet.join(", ")}}` : "");
    box.id = `answer-${index + 1}`;
    box.rows = help?.rows ?? DEFAULT_ROWS;
    box.setAttribute("aria-describedby", `prompt-${index + 1}`);
    const label = part(element, ".asks label");
    label.htmlFor = box.id;
    label.append("Your answer", make("span", "unseen", ` to ${id}`), asksFor ? `: ${asksFor}` : "");
    if (help) {
      part(element, "details p").append(...prose(help.text));
      part(element, "details pre").append(help.example);
    } else {
      part(element, "details").remove();
    }
    return element;
  };

  /**
   * Sets up "Try a word". Returns the function that tries the same word on a changed answer.
   * @param {HTMLElement} element
   * @param {(word: string) => Promise<PageRun>} run
   */
  const wordTrier = (element, run) => {
    const output = part(element, ".tried");
    /** @type {string | undefined} */
    let tried;
    const again = () => {
      const word = tried;
      if (word !== undefined) {
        run(word).then(
          (result) => output.replaceChildren(...runView(result, word)),
          (error) => output.replaceChildren(failure(error)),
        );
      }
    };
    part(element, "form").addEventListener("submit", (/** @type {Event} */ event) => {
      event.preventDefault();
      tried = part(element, "input").value;
      output.replaceChildren(make("p", "dim", "Trying…"));
      again();
    });
    return again;
  };

  /** @param {PageResult} result */
  const statusOf = ({ verdict, proved }) =>
    verdict === "correct" && !proved ? STATUS.unproved : STATUS[verdict];

  /**
   * Shows a status. While an answer is being checked, its last feedback stays, dimmed.
   * @type {(element: HTMLElement, status: PageStatus, views: HTMLElement[]) => void}
   */
  const show = (element, status, views) => {
    const feedback = part(element, ".feedback");
    part(element, ".badge").className = `badge ${status.tone}`;
    part(element, ".badge").textContent = `${status.sign} ${status.label}`;
    part(element, "textarea").setAttribute("aria-invalid", status === STATUS.invalid);
    if (status === STATUS.checking) {
      feedback.classList.add("stale");
    } else {
      const spoken = views.length ? [make("span", "unseen", `${status.label}.`)] : [];
      feedback.className = `feedback ${status.tone}`;
      feedback.replaceChildren(...spoken, ...views);
    }
  };

  globalThis.automarkCard = (question, index, checker, listener) => {
    const element = layOut(question, index);
    const box = part(element, "textarea");
    const editor = globalThis.automarkEditor(box, part(element, ".backdrop"));
    const tryAgain = wordTrier(element, (word) => checker.run(index, editor.text(), word));
    /** @type {PageStatus} */
    let status = STATUS.missing;
    let pause = 0;

    /** @type {(next: PageStatus, views?: HTMLElement[]) => void} */
    const become = (next, views = []) => {
      status = next;
      show(element, status, views);
      listener.judged();
    };

    const check = () => {
      const text = editor.text();
      tryAgain();
      if (!text.trim()) {
        become(STATUS.missing);
        return;
      }
      checker.check(index, text).then(
        (result) => {
          if (text === editor.text()) {
            editor.mark(result.messages);
            become(statusOf(result), result.messages.map((each) => messageView(each, editor)));
          }
        },
        (error) => text === editor.text() && become(STATUS.failed, [failure(error)]),
      );
    };

    /** @param {number} delay */
    const checkAfter = (delay) => {
      clearTimeout(pause);
      pause = setTimeout(check, delay);
      become(editor.text().trim() ? STATUS.checking : STATUS.missing);
    };

    box.addEventListener("input", () => {
      listener.edited(editor.text());
      checkAfter(PAUSE_MS);
    });
    const fields = [box, part(element, "input")];
    globalThis.automarkKeys(part(element, ".keys"), fields, question.alphabet);
    return {
      element,
      text: editor.text,
      status: () => status,
      setText(text) {
        editor.setText(text);
        checkAfter(0);
      },
    };
  };
}
