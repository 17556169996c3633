// Usage: node time_index.js INDEX.html
// Times the marker's page in Chromium, from each action to the end of the layout that it causes.
import { resolve } from "node:path";
import { launch, open } from "./launch.js";

function timeActions() {
  const time = (action) => {
    const start = performance.now();
    action();
    document.body.getBoundingClientRect();
    return performance.now() - start;
  };
  const search = document.getElementById("search");
  const find = (text) => {
    search.value = text;
    search.dispatchEvent(new Event("input"));
  };
  const buttons = document.querySelectorAll("thead button");
  return {
    load: performance.getEntriesByType("navigation")[0].loadEventStart,
    "sort by total": time(() => buttons[1].click()),
    "sort by name": time(() => buttons[0].click()),
    search: time(() => find("s1")),
    "clear the search": time(() => find("")),
    "show all": time(() => document.getElementById("show-all").click()),
  };
}

const browser = await launch();
const page = await open(browser, resolve(process.argv[2]));
await page.getByRole("searchbox").click();
for (const [action, ms] of Object.entries(await page.evaluate(timeActions))) {
  console.log(`  ${action}: ${Math.round(ms)} ms`);
}
await browser.close();
