// Runs `noBlindSpots` for its tests, and returns what it said.

import { record } from "../tester/mod.ts";
import { noBlindSpots } from "../assert/blind_spots/no_blind_spots.ts";

// deno-lint-ignore no-explicit-any
type Any = any;

/** The messages of a search, as a spy sees them. The default helper checks nothing. */
export async function said(
  sample: () => unknown,
  helper: (t: Any, value: Any) => unknown = () => {},
  options?: Any,
): Promise<string> {
  return (await record((t) => noBlindSpots(t, sample, helper, options))).errors
    .join("\n\n");
}

/** Each finding as `trail: what was tried, or the cause`. */
export async function found(
  ...args: Parameters<typeof said>
): Promise<string[]> {
  const text = await said(...args);
  return [...text.matchAll(/(?:trail: (.*)\n +)?(?:tried|cause): (.*)/g)]
    .map(([, trail = "", what]) => `${trail}: ${what}`);
}

/** The trail of each finding. */
export async function trails(
  ...args: Parameters<typeof said>
): Promise<string[]> {
  const text = await said(...args);
  if (!/^(expected the helper to notice|$)/.test(text)) throw new Error(text);
  return [...text.match(/(?<=^ +trail: ).*/gm) ?? []];
}
