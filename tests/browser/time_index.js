// Usage: node time_index.js INDEX.html
// Times the marker's page in Chromium: the CPU time of the page's thread, from each action until
// its result is drawn. Unlike the clock, that changes little on a busy machine.
import { resolve } from "node:path";
import { launch, open } from "./launch.js";

const browser = await launch();
const page = await open(browser, resolve(process.argv[2]));
const session = await page.context().newCDPSession(page);
await session.send("Performance.enable");

async function secondsOnceDrawn() {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "ThreadTime").value;
}

async function time(label, action) {
  const start = await secondsOnceDrawn();
  await action();
  console.log(`  ${label}: ${Math.round(((await secondsOnceDrawn()) - start) * 1000)} ms`);
}

// Playwright's own locators search the whole page, which would be counted too.
const click = (selector) => page.evaluate((it) => document.querySelector(it).click(), selector);

await time("load", () => page.reload());
await page.locator("#search").click();
await time("sort by total", () => click("thead .number button"));
await time("sort by name", () => click("thead button"));
await time("search", () => page.keyboard.type("1"));
await time("show all", () => page.keyboard.press("Backspace").then(() => click("#show-all")));
await browser.close();
