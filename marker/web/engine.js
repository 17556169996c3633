// The judge in a browser: starts the WebAssembly module and carries text in and out of it.
// automarkEngine uses nothing outside itself, so that its source can be handed to a worker.

/**
 * @typedef {{id: string, marks: number}} EngineQuestion
 * @typedef {{questions: EngineQuestion[], rubric: string, wasm: string}} EngineSheet
 * @typedef {{
 *   level: "error" | "warning" | "note", text: string, mend: string | null,
 *   line: number | null, column: number | null, length: number | null,
 * }} EngineMessage
 * @typedef {{
 *   id: string, verdict: "correct" | "incorrect" | "invalid" | "missing" | "undecided",
 *   score: number, max: number, proved: boolean, checked_up_to: number | null, review: boolean,
 *   wrongly_accepted: string[], wrongly_rejected: string[], violations: string[],
 *   messages: EngineMessage[],
 * }} EngineResult
 * @typedef {{verdict: "accept" | "reject" | "undecided" | "invalid", trace: string}} EngineTrial
 * @typedef {{
 *   memory: WebAssembly.Memory, _initialize(): void, enter(escape: number): void,
 *   malloc(size: number): number, free(address: number): void, open(rubric: number): number,
 *   check(engine: number, question: number, ...texts: number[]): void,
 *   run(engine: number, question: number, ...texts: number[]): void,
 * }} EngineExports  See wasm/host.h.
 */

/**
 * @param {EngineSheet} sheet
 * @returns {Promise<{
 *   check(question: number, text: string): EngineResult,
 *   run(question: number, text: string, word: string): EngineTrial,
 * }>}
 */
async function automarkEngine(sheet) {
  const MOST_BYTES = 1024 * 1024;
  const MOST_MARKS = 30;
  const CONTROL_PICTURES = 0x2400;
  const ESCAPE = Symbol("escape");
  const encoder = new TextEncoder();

  /**
   * What marker/intake/decode.c does to a file.
   * @param {string} text
   */
  function clean(text) {
    return text
      .replace(/^\ufeff/, "")
      .replace(/\r{0,2}\n|[\r\v\f\x85\u2028\u2029]/g, "\n")
      .replace(/[\x80-\x9f\u202d\u202e\ufffe\uffff]/g, "\ufffd")
      .replace(/\x7f/g, "\u2421")
      .replace(/[^\P{Cc}\t\n]/gu, (sign) => String.fromCharCode(CONTROL_PICTURES + sign.charCodeAt(0)))
      .replace(/[\p{Mn}\p{Mc}]+/gu, (marks) =>
        Array.from(marks, (mark, i) => (i < MOST_MARKS ? mark : "\ufffd")).join(""),
      )
      .normalize("NFC");
  }

  /**
   * Why the module cannot be given this text, if it cannot.
   * @param {string} text
   */
  function refusal(text) {
    if (text.length > MOST_BYTES || encoder.encode(text).length > MOST_BYTES) {
      return "This is longer than the limit of 1 MiB, so it is not checked.";
    }
    if (/^\s*<(\?xml|!--|!doctype|(html|structure)( type=|>\s*<))/i.test(text)) {
      return "This page cannot check a JFLAP or HTML file. Type the answer, or use `automark check`.";
    }
    return null;
  }

  async function compile() {
    const packed = Uint8Array.from(atob(sheet.wasm), (byte) => byte.charCodeAt(0));
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return WebAssembly.compile(await new Response(stream).arrayBuffer());
  }

  /**
   * A new instance with the rubric loaded, as a function that puts a request to it.
   * @param {WebAssembly.Module} module
   */
  function start(module) {
    let reply = "";
    const host = {
      /** @param {number} escape */
      try(escape) {
        try {
          wasm.enter(escape);
        } catch (thrown) {
          if (thrown !== ESCAPE) {
            throw thrown;
          }
        }
      },
      throw() {
        throw ESCAPE;
      },
      /** @type {(address: number, size: number) => void} */
      reply(address, size) {
        reply = new TextDecoder().decode(new Uint8Array(wasm.memory.buffer, address >>> 0, size));
      },
    };
    // The C library's formatting brings file calls along, but the core never makes one.
    const noSystem = new Proxy({}, { get: () => () => fail("The checker has no files.") });
    const instance = new WebAssembly.Instance(module, { host, wasi_snapshot_preview1: noSystem });
    const wasm = /** @type {EngineExports} */ (/** @type {unknown} */ (instance.exports));

    /** @type {(texts: string[], call: (addresses: number[]) => void) => any} */
    function exchange(texts, call) {
      const addresses = texts.map((text) => store(wasm, text));
      reply = "";
      call(addresses);
      addresses.forEach((address) => wasm.free(address));
      return JSON.parse(reply || fail("The checker ran out of memory."));
    }

    wasm._initialize();
    let engine = 0;
    const fault = exchange([sheet.rubric], ([rubric]) => (engine = wasm.open(rubric)));
    /** @type {(name: "check" | "run", question: number, texts: string[]) => any} */
    const request = (name, question, texts) =>
      exchange(texts, (addresses) => wasm[name](engine, question, ...addresses));
    return fault ? fail(fault) : request;
  }

  /** @type {(why: string) => never} */
  function fail(why) {
    throw new Error(why);
  }

  /** @type {(wasm: EngineExports, text: string) => number} */
  function store(wasm, text) {
    const bytes = encoder.encode(`${text}\0`);
    const address = wasm.malloc(bytes.length) >>> 0 || fail("The checker ran out of memory.");
    new Uint8Array(wasm.memory.buffer).set(bytes, address);
    return address;
  }

  /** @type {(question: EngineQuestion, why: string) => EngineResult} */
  function undecided(question, why) {
    return {
      id: question.id,
      verdict: "undecided",
      score: 0,
      max: question.marks,
      proved: false,
      review: true,
      checked_up_to: null,
      wrongly_accepted: [],
      wrongly_rejected: [],
      violations: [],
      messages: [{ level: "error", line: null, column: null, length: null, text: why, mend: null }],
    };
  }

  const module = await compile();
  /** @type {ReturnType<typeof start> | null} */
  let running = start(module);

  /**
   * @template Reply
   * @param {"check" | "run"} name
   * @param {number} question
   * @param {string[]} texts
   * @param {(why: string) => Reply} giveUp
   * @returns {Reply}
   */
  function ask(name, question, texts, giveUp) {
    if (!Number.isInteger(question) || !sheet.questions[question]) {
      throw new RangeError(`The sheet has no question at index ${question}.`);
    }
    const why = texts.map(refusal).find(Boolean);
    if (why) {
      return giveUp(why);
    }
    try {
      running ??= start(module);
      return running(name, question, texts.map(clean));
    } catch (trap) {
      // A trap leaves the module's memory in any state, so the next request gets a new instance.
      running = null;
      return giveUp(`This browser could not finish, which says nothing of your answer (${trap}).`);
    }
  }

  return {
    check: (question, text) =>
      ask("check", question, [text], (why) => undecided(sheet.questions[question], why)),
    run: (question, text, word) =>
      ask("run", question, [text, word], (trace) => ({ verdict: "undecided", trace })),
  };
}

Object.assign(globalThis, { automarkEngine });
