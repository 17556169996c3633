// What the browser tests share: Chromium, the command, and a folder to work in.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const STAY_OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launch() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) {
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  }
  return chromium.launch({ executablePath, args: STAY_OFFLINE });
}

// Opens a file. The page's `problems` collects errors, dialogs and requests to the network.
export async function open(browser, path, options = {}) {
  const page = await browser.newPage(options);
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.message));
  page.on("console", (line) => line.type() === "error" && page.problems.push(line.text()));
  page.on("request", (asked) => /^(http|ws)/.test(asked.url()) && page.problems.push(asked.url()));
  page.on("dialog", (dialog) => {
    page.problems.push(dialog.message());
    return dialog.dismiss();
  });
  await page.goto(pathToFileURL(path).href);
  return page;
}

// A new folder with these files, by path, which is removed when the test program ends.
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "automark-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

// Runs the command in `cwd` and returns what it printed. It throws unless the status is 0.
export function automark(cwd, ...words) {
  const program = resolve(process.env.AUTOMARK ?? "build/automark");
  return execFileSync(program, words, { cwd, encoding: "utf8" });
}
