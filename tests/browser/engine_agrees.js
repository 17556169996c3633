// Usage: node engine_agrees.js SUITE.toml...
// Holds the page's engine, at each level of --reveal, to the private rubric's verdicts. A suite has
// [[question]] tables, each with a `rubric` and [[question.answer]] tables with a `text`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { automark, folderWith } from "./launch.js";
import { engineOf } from "./site.js";

const TO_JSON = "import json, sys, tomllib; json.dump(tomllib.load(sys.stdin.buffer), sys.stdout)";

// Student N gives the Nth answer to every question that has so many.
function classOf(questions) {
  const files = { "rubric.yaml": "version: 1\nquestions:\n" };
  questions.forEach(({ rubric, answer = [] }, q) => {
    files["rubric.yaml"] += `  - id: q${q + 1}\n${rubric.replace(/^(?=.)/gm, "    ")}\n`;
    answer.forEach(({ text }, s) => (files[`class/s${s}/q${q + 1}.txt`] = text));
  });
  return folderWith(files);
}

async function compare(suite) {
  const options = { input: readFileSync(suite), maxBuffer: Infinity };
  const questions = JSON.parse(execFileSync("python3", ["-c", TO_JSON], options)).question;
  const folder = classOf(questions);
  automark(folder, "grade", "rubric.yaml", "class", "-o", "out");
  const { students } = JSON.parse(readFileSync(join(folder, "out/results.json")));
  for (const level of ["verdict", "samples", "language"]) {
    automark(folder, "publish", "rubric.yaml", "--web", level, "--reveal", level);
    const engine = await engineOf(join(folder, level));
    const agreed = questions.flatMap(({ name, answer = [] }, q) =>
      answer.map(({ text }, s) => {
        const wanted = students.find(({ id }) => id === `s${s}`).questions[q].verdict;
        const { verdict } = engine.check(q, text);
        if (verdict !== wanted) {
          console.log(`${name}, answer ${s + 1}: ${verdict} on the page, ${wanted} in private`);
        }
        return verdict === wanted;
      }),
    );
    console.log(`--reveal ${level}: ${agreed.filter(Boolean).length} of ${agreed.length} agree`);
    if (agreed.length === 0 || agreed.includes(false)) {
      process.exitCode = 1;
    }
  }
}

for (const suite of process.argv.slice(2)) {
  await compare(suite);
}
