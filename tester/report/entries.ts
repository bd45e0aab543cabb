// The text of a failed test. It holds all that matters, as runners drop `cause` and `errors`.

import { dump } from "../../dump/mod.ts";
import { type Frame, shortPath, type Trace, userFrames } from "../../internal/host/stack.ts";
import { kindOf } from "../../internal/kind.ts";
import { Notice } from "../../notice/mod.ts";
import { locate, type Site } from "./site.ts";

/** Something that a test recorded. */
export interface Entry {
  /** `failNow` stands in for the message that a bare `failNow()` does not have. */
  readonly kind: "failure" | "failNow" | "log" | "passed";
  readonly text: string;
  readonly site: Site | undefined;
  /** An exception's stack and causes. */
  readonly detail?: string;
}

const MAX_FAILURES = 100;
const MAX_LOGS = 1000;
const MAX_CAUSES = 10;

/** The first failures and the last logs, in order, each under its `file:line`. */
export function describeEntries(entries: readonly Entry[], origin: Site | undefined): string {
  const failures = entries.filter(({ kind }) => kind !== "log");
  const logs = entries.filter(({ kind }) => kind === "log");
  const shown = new Set([...failures.slice(0, MAX_FAILURES), ...logs.slice(-MAX_LOGS)]);
  const parts = entries.filter((entry) => shown.has(entry)).map((entry) => {
    const label = entry.kind === "log" ? " (log)" : "";
    const text = (entry.text || "(no message)") + (entry.detail ?? "");
    return `${place(entry.site, origin)}${label}:\n${inset(text)}`;
  });
  if (logs.length > MAX_LOGS) parts.unshift(`(earlier logs not shown: ${logs.length - MAX_LOGS})`);
  if (failures.length > MAX_FAILURES) {
    parts.push(`(further failures not shown: ${failures.length - MAX_FAILURES})`);
  }
  return parts.join("\n");
}

/** Prints a log or a passed assertion as it happens. */
export function printEntry({ kind, text, site }: Entry): void {
  print(`${place(site, undefined)}: ${kind === "passed" ? "passed: " : ""}${text}`);
}

/** Prints what a runner cannot show of a skip. */
export function printSkip(name: string, reason: string): void {
  print(`skipped ${dump(name)}${reason && `: ${reason}`}`);
}

/** Prints a line for the person who runs the tests. */
export function print(line: string): void {
  // deno-lint-ignore no-console
  console.log("%s", line);
}

function place(site: Site | undefined, origin: Site | undefined): string {
  for (const candidate of [site, origin, site?.test]) {
    const frame = candidate && locate(candidate);
    if (frame) return `${shortPath(frame.file)}:${frame.line}`;
  }
  return "(unknown location)";
}

function inset(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

/** The stack of a thrown value, without its message, which may quote other stacks. */
export function traceOf(thrown: unknown): Trace {
  try {
    const { stack, message } = thrown as Error;
    return { stack: stack!.replace(`: ${message}`, "") };
  } catch {
    return {};
  }
}

/** What `source` threw, for an entry. */
export function describeThrown(source: string, thrown: unknown): { text: string; detail: string } {
  return { text: `${source} threw ${headline(thrown)}`, detail: detail(thrown, new Set([thrown])) };
}

function headline(thrown: unknown): string {
  try {
    if (kindOf(thrown) === "error") return Error.prototype.toString.call(thrown);
  } catch {
    // A getter threw, which `dump` can show.
  }
  return dump(thrown);
}

function detail(thrown: unknown, seen: Set<unknown>): string {
  if (kindOf(thrown) !== "error") return "";
  const lines = userFrames(traceOf(thrown)).map(describeFrame);
  const field = (key: string) => Object.getOwnPropertyDescriptor(thrown, key)?.value;
  for (const key of ownFields(thrown as Error, field)) {
    lines.push(`${key}: ${dump(field(key), { flat: true })}`);
  }
  const members = Array.isArray(field("errors")) ? field("errors") as unknown[] : [];
  const inner = [
    ...["cause", "error", "suppressed"].map((key) => [key, field(key)] as const),
    ...members.map((member, i) => [`errors[${i}]`, member] as const),
  ];
  for (const [key, value] of inner) {
    if (value === undefined || seen.has(value)) continue;
    if (seen.size > MAX_CAUSES) {
      lines.push("(further causes not shown)");
      break;
    }
    lines.push(`${key}: ${headline(value)}${detail(value, seen.add(value))}`);
  }
  return lines.map((line) => `\n${line.replace(/^/gm, "  ")}`).join("");
}

/** The properties worth showing. An assertion's message says it all, unless it is chai's. */
function ownFields(error: Error, field: (key: string) => unknown): string[] {
  if (field("showDiff") === true) return ["expected", "actual"];
  if (error instanceof Notice || field("name") === "AssertionError") return [];
  const shownElsewhere = /^(?:name|message|stack|cause|errors?|suppressed|matcherResult)$/;
  return Object.keys(error).filter((key) => !shownElsewhere.test(key));
}

// Not "at", which Jest and Vitest would take for a frame of the error that carries this text.
function describeFrame({ name, file, line, column }: Frame): string {
  const position = `${shortPath(file)}:${line}:${column}`;
  return name ? `in ${name} (${position})` : `in ${position}`;
}
