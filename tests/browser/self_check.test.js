// The students' page, used as a student would use it, from a file.
import assert from "node:assert/strict";
import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { automark, folderWith, launch, open } from "./launch.js";

const MARKUP = "</script><img src=x onerror=alert(1)>";
const RIGHT = ["(a|b)*ab", "     a b\n->*e o e\n   o e o", "S → aSb | ε"];
const AWKWARD = "\n## q2\n```\n````answer\n---\n[q3]\nQuestion 2\n````\n<br>&gt;𝔸 \t\n\n";

const folder = folderWith({
  "rubric.yaml": `version: 1
title: <b>Sheet</b>
alphabet: [a, b]
questions:
  - {id: q1, type: regex, marks: 1, prompt: '${MARKUP}', reference: {regex: "(a|b)*ab"}}
  - {id: q2, type: dfa, marks: 2, reference: {regex: "(b|ab*a)*"}}
  - {id: q3, type: cfg, marks: 4, reference: {grammar: "S -> aSb | ε"}}
`,
  "class/ada.md": "",
});
automark(folder, "publish", "rubric.yaml", "--web", "site");

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

// A test on a newly opened page, in a browser that has not seen it before.
function onPage(name, body, { site = "site", ...options } = {}) {
  test(name, async () => {
    const page = await open(browser, join(folder, site, "index.html"), options);
    await body(page);
    assert.deepEqual(page.problems, []);
    await page.close();
  });
}

const box = (page, n) => page.getByLabel(`Your answer to q${n}`);
const inCard = (page, n, selector) => page.locator(`#question-${n} ${selector}`);
const verdict = (page, n, hasText) => inCard(page, n, ".badge").filter({ hasText }).waitFor();
const notice = (page, hasText) => page.locator("#notice", { hasText }).waitFor();
const texts = (page) => page.locator("textarea").evaluateAll((all) => all.map((it) => it.value));

async function fill(page, answers) {
  for (const [i, answer] of answers.entries()) {
    await box(page, i + 1).fill(answer);
  }
}

// Downloads the answer sheet and has it marked. Returns its path and its questions' results.
async function handIn(page) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download" }).click();
  const path = join(folder, "class/ada.md");
  copyFileSync(await (await started).path(), path);
  automark(folder, "grade", "rubric.yaml", "class", "-o", "out");
  const { students } = JSON.parse(readFileSync(join(folder, "out/results.json"), "utf8"));
  return { path, questions: students[0].questions };
}

onPage("a wrong answer, a right one, a reload, and a sheet that grade marks", async (page) => {
  await box(page, 1).pressSequentially("(a|b)*b");
  await verdict(page, 1, "Not right yet");
  assert.equal(await inCard(page, 1, ".feedback code").first().textContent(), "b");
  await fill(page, RIGHT);
  await verdict(page, 1, "Correct");
  await page.reload();
  await page.locator("#progress", { hasText: "3 of 3 answered, 3 passing" }).waitFor();
  assert.deepEqual(await texts(page), RIGHT);
  const { questions } = await handIn(page);
  assert.deepEqual(questions.map(({ score }) => score), [1, 2, 4]);
});

onPage("an error is marked where it is, and its place selects it", async (page) => {
  await box(page, 1).fill("# 𝔸𝔸\nab𝔸b");
  await verdict(page, 1, "Cannot be read");
  assert.equal(await inCard(page, 1, "mark").textContent(), "𝔸");
  await page.getByRole("button", { name: "Line 2, column 3" }).click();
  await page.keyboard.type("a");
  assert.equal(await box(page, 1).inputValue(), "# 𝔸𝔸\nabab");
  assert.equal(await inCard(page, 1, "mark").count(), 0);
});

onPage("the keyboard reaches the keys and a word to try", async (page) => {
  await box(page, 1).fill("ab|");
  for (const key of ["Tab", "ArrowRight", "Enter", "Tab", "Tab", "a", "b", "Enter"]) {
    await page.keyboard.press(key);
  }
  assert.equal(await box(page, 1).inputValue(), "ab|∅");
  await inCard(page, 1, ".tried").filter({ hasText: "accepts ab" }).waitFor();
  await box(page, 1).fill("a");
  await inCard(page, 1, ".tried").filter({ hasText: "rejects ab" }).waitFor();
});

onPage("a tried word shows its run", async (page) => {
  await box(page, 2).fill(RIGHT[1]);
  await inCard(page, 2, "input").fill("ab");
  await inCard(page, 2, "form button").click();
  assert.match(await inCard(page, 2, ".trace").textContent(), /e -a→ o -b→ o/);
});

onPage("headings and fences in an answer survive the sheet, both ways", async (page) => {
  const answers = [AWKWARD, RIGHT[1], `## q1\n${RIGHT[2]}`];
  await fill(page, answers);
  const { path, questions } = await handIn(page);
  assert.deepEqual(questions.map((it) => it.verdict), ["invalid", "correct", "correct"]);
  await fill(page, ["a", "", ""]);
  await page.locator("#file").setInputFiles(path);
  await notice(page, "Loaded q1, q2, q3");
  assert.deepEqual(await texts(page), answers);
  await page.getByRole("button", { name: "Undo loading" }).click();
  assert.deepEqual(await texts(page), ["a", "", ""]);
});

onPage("an empty box is a missing answer, and the student is told", async (page) => {
  await box(page, 1).fill(RIGHT[0]);
  const { questions } = await handIn(page);
  assert.deepEqual(questions.map((it) => it.verdict), ["correct", "missing", "missing"]);
  await notice(page, "no answer to q2, q3");
});

onPage("a handwritten sheet loads, and another file changes nothing", async (page) => {
  const choose = (text) =>
    page.locator("#file").setInputFiles({ name: "a.md", mimeType: "", buffer: Buffer.from(text) });
  await choose("## Q01 (1 mark)\r\n\r\nab\r\n\r\n## q3\r\nS -> a\r\n");
  await notice(page, "Loaded q1, q3");
  await choose("milk, eggs");
  await notice(page, "Nothing changed");
  assert.deepEqual(await texts(page), ["ab", "", "S -> a"]);
});

onPage("with storage refused, it says so and still checks", async (page) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("refused", "SecurityError");
      },
    }),
  );
  await page.reload();
  assert.match(await page.getByRole("alert").textContent(), /not keeping your drafts/);
  await box(page, 1).fill(RIGHT[0]);
  await verdict(page, 1, "Correct");
});

onPage("markup stays text", async (page) => {
  await box(page, 1).fill(MARKUP);
  await verdict(page, 1, "Cannot be read");
  assert.equal(await page.locator("h1").textContent(), "<b>Sheet</b>");
  assert.equal(await inCard(page, 1, ".prompt").textContent(), MARKUP);
  assert.equal(await page.locator("img").count(), 0);
});

onPage(
  "on a phone the keys are large and nothing spills sideways",
  async (page) => {
    await box(page, 1).fill("a".repeat(300));
    const key = inCard(page, 1, ".keys button").first();
    await key.tap();
    await verdict(page, 1, "Not right yet");
    assert.match(await box(page, 1).inputValue(), /aε$/);
    const { width, height } = await key.boundingBox();
    assert.ok(Math.min(width, height) >= 44);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  },
  { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true },
);

// An engine that never finishes with one answer, and fails on another.
cpSync(join(folder, "site"), join(folder, "stuck"), { recursive: true });
writeFileSync(
  join(folder, "stuck/engine.js"),
  `async function automarkEngine() {
    return { check(question, text) {
      if (text === "forever") { console.log("stuck"); for (;;) {} }
      if (text === "fail") { throw new Error("broken"); }
      return { verdict: "correct", proved: true, messages: [] };
    } };
  }`,
);
onPage(
  "the page outlives a check that never ends, and one that fails",
  async (page) => {
    const stuck = page.waitForEvent("console");
    await box(page, 1).fill("forever");
    await stuck;
    await box(page, 1).fill("fail");
    await verdict(page, 1, "Not checked");
    await box(page, 1).fill("a");
    await verdict(page, 1, "Correct");
  },
  { site: "stuck" },
);
