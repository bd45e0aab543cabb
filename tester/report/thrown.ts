// What an exception says: its headline, frames, properties and causes.

import { dump } from "../../dump/mod.ts";
import { shortPath } from "../../internal/host/stack/paths.ts";
import { type Frame, type Trace, userFrames } from "../../internal/host/stack/stack.ts";
import { kindOf } from "../../internal/kind.ts";
import { ownValue } from "../../internal/reflect.ts";
import { unlessThrows } from "../../internal/try.ts";
import { isNotice } from "../../notice/notice.ts";

/** How much of an exception is written. */
export interface ErrorFormat {
  headline(thrown: unknown): string;
  frames(error: Error): Frame[];
  keys(error: Error): string[];
  property(value: unknown): string;
}

const MAX_CAUSES = 10;

const WHOLE: ErrorFormat = {
  headline,
  frames: (error) => userFrames(traceOf(error)),
  keys: ownFields,
  property: (value) => dump(value, { flat: true }),
};

/** The stack of a thrown value, without its message, which may quote other stacks. */
export function traceOf(thrown: unknown): Trace {
  const error = thrown as Error;
  return { stack: unlessThrows(() => error.stack!.replace(`: ${error.message}`, "")) };
}

/** What `source` threw, as a spy or a recording sees it. */
export function describeThrown(source: string, thrown: unknown): { text: string; detail: string } {
  return { text: `${source} threw ${headline(thrown)}`, detail: detail(thrown, WHOLE) };
}

/** The name and the message of an error, or any other value dumped. */
export function headline(thrown: unknown): string {
  if (kindOf(thrown) !== "error") return dump(thrown);
  // If a getter throws, `dump` can show that.
  return unlessThrows(() => Error.prototype.toString.call(thrown)) ?? dump(thrown);
}

/** The lines below the headline, each after a line break. */
export function detail(
  thrown: unknown,
  format: ErrorFormat,
  seen: Set<unknown> = new Set([thrown]),
): string {
  if (kindOf(thrown) !== "error") return "";
  const lines = format.frames(thrown as Error).map(describeFrame);
  const field = (key: string) => ownValue(thrown as Error, key);
  for (const key of format.keys(thrown as Error)) {
    lines.push(`${key}: ${format.property(field(key))}`.replace(": \n", ":\n"));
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
    lines.push(`${key}: ${format.headline(value)}${detail(value, format, seen.add(value))}`);
  }
  return lines.map((line) => `\n${line.replace(/^/gm, "  ")}`).join("");
}

/** The properties worth showing. An assertion's message already has the values, except in chai. */
export function ownFields(error: Error): string[] {
  if (ownValue(error, "showDiff") === true) return ["expected", "actual"];
  if (isNotice(error) || ownValue(error, "name") === "AssertionError") return [];
  const shownElsewhere = /^(?:name|message|stack|cause|errors?|suppressed|matcherResult)$/;
  return Object.keys(error).filter((key) => !shownElsewhere.test(key));
}

// Not "at", which Jest and Vitest would take for a frame of the error that carries this text.
function describeFrame({ name, file, line, column }: Frame): string {
  const position = `${shortPath(file)}:${line}:${column}`;
  return name ? `in ${name} (${position})` : `in ${position}`;
}
