// The WebAssembly engine against the command, and the site that carries it.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { automark, folderWith } from "./launch.js";
import { engineOf, sheetOf } from "./site.js";

const PROMPT = 'Say "ε" \\ </script>\nthen stop';
const BUDGETS = Array.from({ length: 14 }, (_, i) => 3 ** (i + 4));
const [REGEX, DFA, CFG, ACCENT, FIRST_BUDGET] = [0, 1, 2, 3, 4];
const ANBN = 'type: cfg, alphabet: [a, b], reference: {grammar: "S -> aSb | ε"}';
const RUBRIC = `version: 1
title: Sheet <1>
questions:
  - {id: q1, type: regex, marks: 2.5, alphabet: [a, b], reference: {regex: "(a|b)*abb"},
     prompt: ${JSON.stringify(PROMPT)}} # a private remark
  - {id: q2, type: dfa, alphabet: [a, b], reference: {regex: "a*"}}
  - {id: q3, ${ANBN}}
  - {id: q4, type: regex, alphabet: [é], reference: {regex: "é*"}}
${BUDGETS.map((steps, i) => `  - {id: q${5 + i}, ${ANBN}, budget: {steps: ${steps}}}`).join("\n")}
`;
const nested = (depth) => `${"(".repeat(depth)}a${")*".repeat(depth)}`;
const ANSWERS = [
  [REGEX, "(a|b)*abb"],
  [REGEX, "(a|b)*ab"],
  [REGEX, "(a|b"],
  [REGEX, "a\x1b\x7f\x90\u202eb"],
  [REGEX, "\ufeff# remark\r\r\n# more\u2028a\x01"],
  [REGEX, `a${"\u0301".repeat(40)}`],
  [REGEX, nested(990)],
  [REGEX, nested(5000)],
  [DFA, "start: p\r\naccept: p\rp a p\vp b q\nq a q\nq b q"],
  [CFG, "S -> aSb | ab"],
  [ACCENT, "e\u0301*"],
  // The provers give up one after another, each inside the judge's own work_try.
  ...BUDGETS.map((_, i) => [FIRST_BUDGET + i, "S -> aT | ε\nT -> aTb | b"]),
];

const folder = folderWith({
  "rubric.yaml": RUBRIC,
  "taken/index.html": "the course's own",
  ...Object.fromEntries(ANSWERS.map(([q, text], i) => [`class/s${i}/q${q + 1}.txt`, text])),
});
const publish = (into, level) =>
  automark(folder, "publish", "rubric.yaml", "--web", into, "--reveal", level);
const contents = (name) =>
  readdirSync(join(folder, name)).map((file) => [file, readFileSync(join(folder, name, file))]);
const site = join(folder, "site");
publish("site", "language");
const engine = await engineOf(site);

test("the engine says what the command says, whatever the budget", () => {
  automark(folder, "publish", "rubric.yaml", "-o", "published.yaml", "--reveal", "language");
  automark(folder, "grade", "published.yaml", "class", "-o", "out");
  const { students } = JSON.parse(readFileSync(join(folder, "out/results.json")));
  const verdicts = ANSWERS.map(([q, text], i) => {
    const native = students.find(({ id }) => id === `s${i}`).questions[q];
    const result = engine.check(q, text);
    [...result.messages, ...native.messages].forEach((message) => delete message.length);
    for (const key of Object.keys(result)) {
      assert.deepEqual(result[key], native[key], `${key} of answer ${i}`);
    }
    return result.verdict;
  });
  assert.deepEqual(new Set(verdicts.slice(-BUDGETS.length)), new Set(["undecided", "correct"]));
});

test("a fault has its place", () => {
  const [{ line, column, length }] = engine.check(REGEX, "# ε\nabc").messages;
  assert.deepEqual([line, column, length], [2, 3, 1]);
});

test("words are tried", () => {
  assert.equal(engine.run(CFG, "S -> aSb | ε", "aabb").verdict, "accept");
  assert.match(engine.run(CFG, "S -> aSb | ε", "ab").trace, /S ⇒ aSb ⇒ ab/);
  assert.equal(engine.run(REGEX, "a*", "").verdict, "accept");
  assert.equal(engine.run(REGEX, "a*", "b").verdict, "reject");
  assert.match(engine.run(REGEX, "a*", "c").trace, /not in the alphabet/);
  assert.equal(engine.run(REGEX, "(a", "a").verdict, "invalid");
  assert.equal(engine.run(REGEX, "", "a").verdict, "invalid");
});

test("what the page cannot read is undecided", () => {
  assert.equal(engine.check(REGEX, "ε".repeat(600000)).verdict, "undecided");
  assert.equal(engine.check(DFA, '<?xml version="1.0"?><structure/>').verdict, "undecided");
  assert.throws(() => engine.check(99, "a"), RangeError);
});

test("a trap is undecided, and the next answer gets a new instance", (context) => {
  const instances = context.mock.method(WebAssembly, "Instance");
  const decode = context.mock.method(TextDecoder.prototype, "decode", () => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
  assert.equal(engine.check(REGEX, "(a|b)*abb").verdict, "undecided");
  decode.mock.restore();
  assert.equal(engine.check(REGEX, "(a|b)*abb").verdict, "correct");
  assert.equal(instances.mock.callCount(), 1);
});

test("a damaged rubric is refused", async () => {
  const sheet = sheetOf(site);
  await assert.rejects(engineOf(site, { ...sheet, rubric: sheet.rubric.slice(0, -3) }), /damaged/);
});

test("the sheet describes the questions and keeps the secrets", () => {
  publish("secret", "verdict");
  const sheet = sheetOf(join(folder, "secret"));
  const { prompt, marks, alphabet } = sheet.questions[REGEX];
  assert.deepEqual([sheet.title, prompt, marks, alphabet], ["Sheet <1>", PROMPT, 2.5, ["a", "b"]]);
  assert.equal(sheet.key, sheetOf(site).key);
  assert.doesNotMatch(sheet.rubric, /\)\*abb|aSb|private remark/);
});

test("the site is under 500 kB, and the same each time", () => {
  const sizes = readdirSync(site).map((file) => statSync(join(site, file)).size);
  assert.ok(sizes.reduce((sum, size) => sum + size) < 500_000);
  const before = contents("site");
  publish("site", "language");
  assert.deepEqual(contents("site"), before);
});

test("another page is not overwritten", () => {
  assert.throws(() => publish("taken", "samples"), /index.html` is in the way/);
  assert.deepEqual(contents("taken"), [["index.html", Buffer.from("the course's own")]]);
});
