// Runs the engine in a worker, one request at a time. A newer request of the same kind for the same
// question replaces the older, and a worker that lingers over a replaced request is started afresh.
"use strict";

/** @type {(sheet: PageSheet) => PageChecker} */
globalThis.automarkChecker = (sheet) => {
  const PATIENCE_MS = 500;

  /**
   * @typedef {object} Job
   * @property {string} slot
   * @property {"check" | "run"} method
   * @property {unknown[]} values
   * @property {(value: any) => void} resolve
   * @property {(error: Error) => void} reject
   */

  /** @type {Map<string, Job>} */
  const waiting = new Map();
  /** @type {Job | undefined} */
  let running;
  /** @type {Worker | undefined} */
  let worker;
  let impatience = 0;

  /**
   * The worker's program. It travels as text, since a page from a file cannot name a worker's file.
   * @param {(sheet: PageSheet) => Promise<any>} start
   */
  function serve(start) {
    /** @type {Promise<any>} */
    let engine;
    self.onmessage = async ({ data }) => {
      try {
        engine ??= start(data.sheet);
        self.postMessage({ value: (await engine)[data.method](...data.values) });
      } catch (error) {
        self.postMessage({ error: String(error) });
      }
    };
  }

  function startWorker() {
    const program = new Blob([`(${serve})(${globalThis.automarkEngine})`], {
      type: "text/javascript",
    });
    const started = new Worker(URL.createObjectURL(program));
    started.onmessage = ({ data }) => started === worker && finish(data);
    started.onerror = ({ message }) =>
      started === worker && finish({ error: message || "The checker did not start." });
    return started;
  }

  /** @param {{value?: unknown, error?: string}} reply */
  function finish({ value, error }) {
    clearTimeout(impatience);
    if (error) {
      worker?.terminate();
      worker = undefined;
    }
    if (running && !waiting.has(running.slot)) {
      if (error) {
        running.reject(new Error(error));
      } else {
        running.resolve(value);
      }
    }
    running = undefined;
    next();
  }

  function next() {
    // The newest first: it is the one that the student is looking at.
    const job = [...waiting.values()].pop();
    if (running || !job) {
      return;
    }
    waiting.delete(job.slot);
    running = job;
    try {
      const request = { method: job.method, values: job.values, sheet: worker ? null : sheet };
      worker ??= startWorker();
      worker.postMessage(request);
    } catch (error) {
      finish({ error: String(error) });
    }
  }

  /**
   * @param {Job["method"]} method
   * @param {unknown[]} values the question's index, then the rest
   * @returns {Promise<any>}
   */
  function ask(method, values) {
    const slot = `${method} ${values[0]}`;
    return new Promise((resolve, reject) => {
      if (running?.slot === slot && !waiting.has(slot)) {
        impatience = setTimeout(() => finish({ error: "replaced" }), PATIENCE_MS);
      }
      waiting.delete(slot);
      waiting.set(slot, { slot, method, values, resolve, reject });
      next();
    });
  }

  return {
    check: (...values) => ask("check", values),
    run: (...values) => ask("run", values),
  };
};
