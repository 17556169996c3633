// The marker's page, used as a marker would use it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { automark, folderWith, launch, open } from "./launch.js";

const HOSTILE = `Zoë "<img src=x onerror=alert(1)>" #1, {a}: 'b' \\ 50%`;
const MARKUP = "</pre></script><script>alert(2)</script>";
const CROWD = 120;

const files = {
  "rubric.yaml": `version: 1
title: <b>Sheet</b>
questions:
  - {id: q1, type: regex, marks: 10, alphabet: [a, b], reference: {regex: "aa*"}}
  - {id: q2, type: regex, marks: 2, alphabet: [a, b], reference: {regex: "ab"}}
`,
  "roster.csv": "name,id\nNo Show,gone\nSeven,007\n",
  "class/007/q1.txt": "a*a",
  "class/007/q2.pdf": "%PDF-1.4\n",
  [`class/${HOSTILE}/q1.txt`]: `# ${MARKUP}\nb`,
  [`class/${HOSTILE}/q2.pdf`]: "%PDF-1.4\n",
  "class/long/q1.txt": `(${"# é\n".repeat(5000)}`,
  "class/q1.txt": "ab",
};
for (let i = 0; i < CROWD; i++) {
  files[`class/s${i}/q1.txt`] = ["a*", "(a*)*", "a*a*"][i % 3];
  files[`class/s${i}/q2.txt`] = "ab";
}
const folder = folderWith(files);
const index = join(folder, "out/index.html");
const grade = (...more) => automark(folder, "grade", "rubric.yaml", "class", ...more);
const summary = grade("-o", "out", "--roster", "roster.csv");
const names = (page) => page.locator("#students tbody th").allTextContents();

let browser;
let page;
before(async () => {
  browser = await launch();
  page = await open(browser, index, { permissions: ["clipboard-read", "clipboard-write"] });
});
after(() => browser.close());

test("a class that agrees casts doubt on the rubric", async () => {
  const warning = /120 of the 123 answers to q1 agree .* accept `?ε/;
  assert.match(await page.locator(".warning").textContent(), warning);
  assert.match(summary, warning);
});

test("what needs a person is listed first", async () => {
  const review = await page.locator("section").first().textContent();
  assert.match(review, /2 answers to review.*q2\.pdf.*No Show.*no student.*q1\.txt/s);
});

test("three spellings of one language are one group, and the largest is first", async () => {
  const headings = await page.locator("#question-1 > .group .heading").allTextContents();
  assert.equal(headings.length, 2);
  assert.match(headings[0], /^120 studentsWrongly accepts ε\./);
});

test("hostile text stays text, and long text is clipped", async () => {
  assert.equal(await page.locator("h1").textContent(), "<b>Sheet</b>");
  const [, hostile, long] = await page.locator("#question-1 .text").allTextContents();
  assert.ok(hostile.includes(MARKUP));
  assert.ok(long.length < 4100 && long.endsWith("the rest is in the file]"));
  assert.equal(await page.locator("img, main script").count(), 0);
  assert.deepEqual(page.problems, []);
});

test("every copied line is an override that grade accepts", async () => {
  let overrides = "version: 1\noverrides:\n";
  for (const button of await page.locator(".override button:visible").all()) {
    await button.click();
    await button.getByText("Copied").waitFor();
    overrides += await page.evaluate(() => navigator.clipboard.readText());
  }
  writeFileSync(join(folder, "overrides.yaml"), overrides.replace(/marks: (0|MARKS)/g, "marks: 1"));
  grade("-o", "again", "--overrides", "overrides.yaml");
  const { students } = JSON.parse(readFileSync(join(folder, "again/results.json"), "utf8"));
  const scores = Object.fromEntries(students.map(({ id, score }) => [id, score]));
  assert.deepEqual([scores["007"], scores[HOSTILE], scores.s7], [11, 2, 3]);
  const again = await open(browser, join(folder, "again/index.html"));
  assert.equal(await again.locator("#review h2").textContent(), "No answer needs review");
  assert.equal(await again.getByText("120 set by the marker").count(), 1);
});

test("the table sorts by number, from the keyboard", async () => {
  await page.getByRole("button", { name: "Total" }).focus();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  const totals = await page.locator("#students .total").allTextContents();
  assert.deepEqual(totals.slice(0, 2), ["10 + ?", "2"]);
  assert.match(await page.locator("[aria-sort=descending]").textContent(), /^Total/);
});

test("search and print reach the rows that are not shown at first", async () => {
  assert.equal((await names(page)).length, 100);
  await page.getByRole("searchbox").fill("ZOE review");
  assert.deepEqual(await names(page), [HOSTILE]);
  await page.getByRole("searchbox").fill("");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal((await names(page)).length, CROWD + 3);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.getByRole("button", { name: "Show all 123" }).click();
  assert.equal((await names(page)).length, CROWD + 3);
});

test("without scripts, on a phone, everyone is there and links lead to feedback", async () => {
  const viewport = { width: 360, height: 700 };
  const plain = await open(browser, index, { javaScriptEnabled: false, viewport });
  assert.equal((await names(plain)).length, CROWD + 3);
  assert.equal(await plain.locator("button:visible, input:visible").count(), 0);
  assert.equal(await plain.evaluate(() => document.documentElement.scrollWidth), viewport.width);
  await plain.locator("#students").getByText("Zoë").click();
  await plain.waitForURL(/feedback/);
  assert.ok((await plain.locator("body").textContent()).includes(HOSTILE));
});
