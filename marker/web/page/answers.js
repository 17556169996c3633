// The answer sheet. Each answer stands in an `answer` fence that is longer than any run of backticks
// within it, and `grade` takes what is in such a fence as it stands, so no answer needs escaping.
"use strict";

{
  /**
   * An id without the signs that would end a heading early.
   * @param {string} id
   */
  const heading = (id) => id.replace(/[^\w.\u0080-\uffff-]+/g, " ").replace(/\. /g, " ").trim();

  /**
   * As `grade` compares ids: by runs of letters and of digits, without case or leading zeros.
   * @param {string} name
   */
  const keyOf = (name) =>
    (name.toLowerCase().match(/\d+|[a-z\u0080-\uffff]+/g) ?? [])
      .map((run) => run.replace(/^0+(?=\d)/, ""))
      .join(" ");

  /** @param {string} text */
  const fenced = (text) => {
    const runs = text.normalize().match(/`+/g) ?? [];
    const longest = runs.reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return `${fence}answer\n${text}\n${fence}`;
  };

  /**
   * The lines under each `## id`. Outside a fence, blank lines at either end are left out.
   * @param {string[]} keys
   * @param {string[]} lines
   */
  const sections = (keys, lines) => {
    /** @type {Map<number, string[]>} */
    const found = new Map();
    /** @type {string[]} */
    let section = [];
    /** @type {string[]} */
    let blanks = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at];
      const fence = /^(`{3,})answer$/.exec(line)?.[1];
      const label = /^##+\s*(.*?)(\s*\(\d[^()]*\))?\s*$/.exec(line.slice(0, 200));
      const index = label ? keys.indexOf(keyOf(label[1] + (label[2] ?? ""))) : -1;
      if (fence) {
        while (++at < lines.length && lines[at].trim() !== fence) {
          section.push(lines[at]);
        }
      } else if (label) {
        const question = index >= 0 ? index : keys.indexOf(keyOf(label[1]));
        section = found.get(question) ?? [];
        found.set(question, section);
        blanks = [];
      } else if (line.trim()) {
        section.push(...blanks.splice(0), line);
      } else if (section.length > 0) {
        blanks.push(line);
      }
    }
    found.delete(-1);
    return found;
  };

  globalThis.automarkAnswers = {
    write(sheet, texts) {
      const title = `// ${sheet.title || "Answers"}`.replace(/\s+/g, " ");
      const parts = sheet.questions.map(({ id }, i) => `## ${heading(id)}\n${fenced(texts[i])}`);
      return `${[title, ...parts].join("\n\n")}\n`;
    },

    read(sheet, file) {
      const keys = sheet.questions.map(({ id }) => keyOf(id));
      const found = [...sections(keys, file.split(/\r\n?|\n/))];
      return new Map(found.map(([question, lines]) => [question, lines.join("\n")]));
    },
  };
}
