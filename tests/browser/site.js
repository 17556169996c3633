// Loads the engine of a published site into node, as a worker would: from its source text alone.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext, runInThisContext } from "node:vm";

export function sheetOf(site) {
  const scope = {};
  runInNewContext(readFileSync(join(site, "sheet.js"), "utf8"), scope);
  return structuredClone(scope.AUTOMARK_SHEET);
}

export function engineOf(site, sheet = sheetOf(site)) {
  const script = readFileSync(join(site, "engine.js"), "utf8");
  const source = runInNewContext(`${script}\nautomarkEngine.toString()`);
  return runInThisContext(`(${source})`)(sheet);
}
