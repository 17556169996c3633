// What the scripts of the students' page share. They are classic scripts, since a browser loads no
// module from a file, so each puts its one name on `globalThis`.

interface PageQuestion {
  id: string;
  prompt: string | null;
  type: string;
  asksFor: string;
  marks: number;
  alphabet: string[];
  triesWords: boolean;
  exhibits: { title: string; text: string }[];
}

interface PageSheet {
  title: string | null;
  key: string;
  questions: PageQuestion[];
}

/** A message. Its place counts code points from 1, and its text has code between backticks. */
interface PageMessage {
  level: "error" | "warning" | "note";
  line: number | null;
  column: number | null;
  length: number | null;
  text: string;
  mend: string | null;
}

interface PageResult {
  verdict: "correct" | "incorrect" | "invalid" | "missing" | "undecided";
  proved: boolean;
  review: boolean;
  messages: PageMessage[];
}

interface PageRun {
  verdict: "accept" | "reject" | "undecided" | "invalid";
  trace: string | null;
}

interface PageEngine {
  check(question: number, text: string): PageResult;
  run(question: number, text: string, word: string): PageRun;
}

/** A promise rejects if the engine fails, and never settles if a newer request replaces it. */
interface PageChecker {
  check(question: number, text: string): Promise<PageResult>;
  run(question: number, text: string, word: string): Promise<PageRun>;
}

type PageField = HTMLTextAreaElement | HTMLInputElement;

interface PageEditor {
  text(): string;
  setText(text: string): void;
  mark(messages: PageMessage[]): void;
  select(message: PageMessage): void;
}

interface PageStatus {
  tone: "good" | "bad" | "open" | "none";
  sign: string;
  label: string;
}

interface PageCard {
  element: HTMLElement;
  text(): string;
  setText(text: string): void;
  status(): PageStatus;
}

interface PageListener {
  edited(text: string): void;
  judged(): void;
}

declare var AUTOMARK_SHEET: PageSheet;
declare var automarkEngine: (sheet: PageSheet) => Promise<PageEngine>;
declare var automarkChecker: (sheet: PageSheet) => PageChecker;
declare var automarkEditor: (box: HTMLTextAreaElement, backdrop: HTMLElement) => PageEditor;
declare var automarkKeys: (bar: HTMLElement, fields: PageField[], alphabet: string[]) => void;
declare var automarkHelp: Map<string, { rows: number; text: string; example: string }>;
declare var automarkCard: (
  question: PageQuestion,
  index: number,
  checker: PageChecker,
  listener: PageListener,
) => PageCard;
declare var automarkAnswers: {
  write(sheet: PageSheet, texts: string[]): string;
  read(sheet: PageSheet, file: string): Map<number, string>;
};
