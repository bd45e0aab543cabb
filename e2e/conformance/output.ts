// Reads a runner's output: how many tests passed, and which lines belong to which case.

import assert from "node:assert/strict";
import type { Outcome } from "../../dev/runtimes.ts";
import type { CountPatterns, ManyCases } from "./runner.ts";

export interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

/** Runners indent in their own ways. */
export function trimLines(text: string): string {
  return text.replace(/^[ \t]+|[ \t]+$/gm, "");
}

export function count(text: string, patterns: CountPatterns): Counts {
  const number = (pattern: RegExp) =>
    Number(
      (pattern.global ? text.match(pattern)?.length : pattern.exec(text)?.[1]) ?? 0,
    );
  return {
    passed: number(patterns.passed),
    failed: number(patterns.failed) +
      (patterns.cancelled ? number(patterns.cancelled) : 0),
    skipped: number(patterns.skipped),
  };
}

/**
 * The text and the counts of each case in a shared launch. A line belongs to the case of the last
 * heading above it, and to every case if there is none. Throws unless the counts add up to `total`,
 * the runner's own summary, so that a misread output cannot pass.
 */
export function splitByCase(
  { stdout, stderr, output }: Outcome,
  { heading, results }: ManyCases,
  names: string[],
  total: Counts,
): { text: string; counts: Counts }[] {
  const texts = new Map(names.map((name) => [name, ""]));
  for (const stream of [stdout, stderr]) {
    let owners = names;
    for (const line of stream.split("\n")) {
      const name = heading.exec(line.trim())?.[1];
      if (name !== undefined && texts.has(name)) owners = [name];
      for (const owner of owners) texts.set(owner, `${texts.get(owner)}${line}\n`);
    }
  }
  const parts = [...texts.values()].map((text) => ({ text, counts: count(text, results) }));
  const sum = (key: keyof Counts) => parts.reduce((n, { counts }) => n + counts[key], 0);
  const sums = { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") };
  const problem = `the cases add up to ${JSON.stringify(sums)}, unlike the summary of:\n${output}`;
  assert.deepEqual(sums, total, problem);
  return parts;
}
