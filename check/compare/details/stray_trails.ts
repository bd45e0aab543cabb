// Finds the trails in the options that lead nowhere, and what was probably meant by each.

import { commonEnds } from "../../../internal/align.ts";
import { quote } from "../../../internal/escape.ts";
import type { ReportDetail } from "../../../notice/report_detail.ts";
import { Pair } from "../pair.ts";
import { formatSteps, parseSteps } from "../patterns.ts";
import { visitPlaces } from "../places.ts";
import type { Policy } from "../policy.ts";

/** Past this many places a pattern is taken to match somewhere. */
const MAX_PLACES = 100_000;
const MAX_HINTS = 5;

/** A row on each pattern that matches nothing under `root`, whose differences are at `trails`. */
export function strayTrails(
  root: Pair,
  trails: string[],
  policy: Policy,
): ReportDetail | undefined {
  const strays = policy.patterns.filter((pattern) =>
    ![root.want, root.have].some((side) =>
      matchesAnywhere(Pair.root(root.want, side, root.trail, [pattern]).holding(side, side))
    )
  );
  if (strays.length === 0) return;
  const lines = strays.slice(0, MAX_HINTS).map(({ steps, action }) => {
    const option = action === "skip" ? "skipTrails" : "trailCheckers";
    const meant = trails.map((trail) => suggestTrail(steps, trail)).find(Boolean);
    const advice = meant
      ? `write ${quote(meant)}`
      : `trails here read like ${quote(formatSteps(withWildcards(trails[0]!)))}`;
    return `${quote(formatSteps(steps))} in ${option} matches nothing; ${advice}`;
  });
  // This row replaces the message's hint, which is less precise.
  const without = root.cursor === undefined ? ["hint"] : [];
  return { rows: [{ name: "unused", value: lines.join("\n") }], without };
}

/** Whether the pattern of `root` matches any place under it. */
function matchesAnywhere(root: Pair): boolean {
  let found = false, count = 0;
  visitPlaces(root, ({ cursor }, kind) => {
    if (found || cursor === undefined) return false;
    // The elements of binary data are not visited, so the first stands for them all.
    const element = /^(typedArray|dataView|buffer)$/.test(kind) ? cursor.atIndex(0) : undefined;
    found = cursor.actions.length > 0 || !!element?.actions.length || ++count > MAX_PLACES;
    return !found;
  });
  return found;
}

function withWildcards(trail: string): string[] {
  return (parseSteps(trail) ?? []).map((step) => /^\d+$/.test(step) ? "*" : step);
}

/** The part of `trail` that ends in the last name of a pattern, or in one spelt much like it. */
function suggestTrail(pattern: readonly string[], trail: string): string | undefined {
  const name = pattern.findLast((step) => step.startsWith('"'));
  const steps = withWildcards(trail);
  const end = name === undefined ? -1 : steps.findLastIndex((step) => isAlike(step, name));
  return end < 0 ? undefined : formatSteps(steps.slice(0, end + 1));
}

/** Whether two quoted names differ only in case and separators, or by one typo in a longer name. */
function isAlike(step: string, name: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/["_-]/g, "");
  const a = plain(step), b = plain(name);
  if (a === b) return true;
  const [head, tail] = commonEnds(a, b), shorter = Math.min(a.length, b.length);
  return shorter >= 4 && Math.max(a.length, b.length) - head - tail <= (shorter > 5 ? 2 : 1);
}
