// Suggests `ignoreUndefined` or `ignoreClasses` for a failure that they would settle.

import { sameClass } from "../../../internal/kind.ts";
import type { ReportDetail } from "../../../notice/report_detail.ts";
import { isObject } from "../../core/arguments.ts";
import type { Options } from "../../core/options.ts";
import { MISSING, type Pair } from "../pair.ts";
import type { Finding } from "../steps.ts";

const CHOICES: readonly (readonly [what: string, options: Options])[] = [
  ["properties that are undefined", { ignoreUndefined: true }],
  ["classes", { ignoreClasses: true }],
  ["classes and properties that are undefined", { ignoreUndefined: true, ignoreClasses: true }],
];

/** A hint with the fewest of the two options for which `passesWith` holds. */
export function suggestOptions(
  findings: Finding[],
  passesWith: (options: Options) => boolean,
): ReportDetail | undefined {
  // Comparing again runs the user's checkers again, so other failures are spared it.
  if (!findings.some(({ pair }) => mayBeIgnored(pair))) return;
  const choice = CHOICES.find(([, options]) => passesWith(options));
  if (choice === undefined) return;
  const written = Object.keys(choice[1]).map((name) => `${name}: true`).join(", ");
  const value = `only ${choice[0]} differ; to allow that, pass { ${written} }`;
  return { rows: [{ name: "hint", value }] };
}

function mayBeIgnored({ want, have }: Pair): boolean {
  if (want === MISSING || have === MISSING) return want === undefined || have === undefined;
  return isObject(want) && isObject(have) && !sameClass(want, have);
}
