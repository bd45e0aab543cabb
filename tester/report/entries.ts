// What a test records, and how that reads inside a message. The final report is in report.ts.

import { shortPath } from "../../internal/host/stack/paths.ts";
import type { Frame } from "../../internal/host/stack/stack.ts";
import { locate, type Site } from "./site.ts";
import type { Sides } from "./sides.ts";

/** How the final report shows an entry. Control characters are escaped, except colour codes. */
export interface Shown {
  readonly text: string;
  readonly sides?: Sides;
  /** Whether `text` lists the calls that led here. */
  readonly hasFrames?: boolean;
  /** The failure of a subtest or an attempt that this entry reports. */
  readonly inner?: Entry;
}

/** Something that a test recorded. */
export interface Entry {
  /** `failNow` stands in for the message that a bare `failNow()` does not have. */
  readonly kind: "failure" | "failNow" | "log" | "passed";
  readonly text: string;
  readonly site: Site | undefined;
  /** The exception, if the failure is one. */
  readonly thrown?: unknown;
  /** An exception's stack and causes. */
  readonly detail?: string;
  readonly shown?: Shown;
  /** The failure says nothing about the value under test: it is a misuse or an unexpected error. */
  readonly isInconclusive?: boolean;
}

export const MAX_FAILURES = 100;
export const MAX_LOGS = 1000;

/** Whether an entry is a failure of either kind. */
export function isFailure({ kind }: Entry): boolean {
  return kind !== "log";
}

/** The first failures and the last logs, each under its `file:line`. Spy tests expect this text. */
export function describeEntries(entries: readonly Entry[], origin: Site | undefined): string {
  const kept = [
    ...entries.filter(isFailure).slice(0, MAX_FAILURES),
    ...entries.filter((entry) => !isFailure(entry)).slice(-MAX_LOGS),
  ];
  const parts = kept.map((entry): [Entry, string] => {
    const frame = locationOf(entry.site, origin)?.frame;
    const location = frame ? `${shortPath(frame.file)}:${frame.line}` : UNKNOWN_LOCATION;
    const text = (entry.text || "(no message)") + (entry.detail ?? "");
    return [entry, `${location}${isFailure(entry) ? "" : " (log)"}:\n${indentEntry(text)}`];
  });
  return inOrder(entries, new Map(parts));
}

/** Joins the parts written for some of `entries`, and says how many others there are. */
export function inOrder(entries: readonly Entry[], written: Map<Entry, string>): string {
  const parts = entries.flatMap((entry) => written.get(entry) ?? []);
  const failures = entries.filter((entry) => !written.has(entry) && isFailure(entry)).length;
  const logs = entries.length - parts.length - failures;
  if (logs > 0) parts.unshift(`(earlier logs not shown: ${logs})`);
  if (failures > 0) parts.push(`(further failures not shown: ${failures})`);
  return parts.join("\n");
}

/** Shown when no frame of the user's is known. */
export const UNKNOWN_LOCATION = "(unknown location)";

/** The frame to blame, from the first of `site`, `origin` and `site.test` that has one. */
export function locationOf(
  site: Site | undefined,
  origin: Site | undefined,
): { frame: Frame; site: Site } | undefined {
  for (const candidate of [site, origin, site?.test]) {
    const frame = candidate && locate(candidate);
    if (frame) return { frame, site: candidate };
  }
}

/** Indents the text of an entry. */
export function indentEntry(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}
