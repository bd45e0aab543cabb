// `expected` and `actual` on a thrown error, from which an editor or a runner makes its own diff.

import { firstDifference, readableDiff } from "../../dump/diff.ts";
import { render } from "../../dump/dump.ts";
import type { Compared } from "../../notice/report_detail.ts";

/** The two values of a failure. */
export interface Sides {
  /** `expected`, `actual`, and whatever else their library tells its runner about them. */
  fields(): Record<string, unknown>;
  /** The diff to add if neither the failure's text nor the runner shows one. */
  readonly diff?: string;
}

/** A runner takes seconds to copy and diff values whose dumps are longer than this. */
const MAX_VALUE = 50_000;
const MAX_TEXT = 5_000_000;
const LINES_AROUND = 50;
const MAX_WIDTH = 500;

/** The two values, or their present dumps if the values are large or change before the report. */
export function sidesOf({ want, have }: Compared): Sides {
  const dumps = (): string[] => [want, have].map((value) => textOf(value, MAX_VALUE + 1));
  const before = dumps();
  if (before.some((text) => text.length > MAX_VALUE / 2)) {
    const fields = aroundDifference(textOf(want, MAX_TEXT), textOf(have, MAX_TEXT));
    return { fields: () => fields };
  }
  return {
    fields() {
      const [expected, actual] = dumps().every((text, i) => text === before[i])
        ? [want, have]
        : before;
      return { expected, actual };
    },
  };
}

/** A short diff of two values of any size, or `""` if their dumps are the same. */
export function diffOf(want: unknown, have: unknown): string {
  return readableDiff(textOf(want, MAX_TEXT, true), textOf(have, MAX_TEXT, true));
}

function textOf(value: unknown, maxLength: number, sortKeys = false): string {
  if (typeof value === "string") return value.slice(0, maxLength);
  return render(value, { maxLength, maxDepth: 50, sortKeys }).text;
}

function aroundDifference(want: string, have: string): Record<string, string> {
  const [wants, haves] = [want.split("\n"), have.split("\n")];
  let at = 0;
  while (at < wants.length && wants[at] === haves[at]) at++;
  const start = Math.max(at - LINES_AROUND, 0);
  const [expected, actual] = [wants, haves].map((lines) =>
    lines.slice(start, at + LINES_AROUND).map((line, i) => {
      const other = (lines === wants ? haves : wants)[start + i] ?? "";
      const from = line.length > MAX_WIDTH ? firstDifference(line, other) - MAX_WIDTH / 2 : 0;
      return line.slice(Math.max(from, 0), Math.max(from, 0) + MAX_WIDTH);
    }).join("\n")
  );
  return expected === actual ? {} : { expected: expected!, actual: actual! };
}
