// What is printed as it happens, outside any report.

import { dump } from "../../dump/mod.ts";
import { undiverted } from "../../internal/host/console.ts";
import { type Entry, locationOf } from "./entries.ts";
import { position } from "./report.ts";

/** Prints a log or a passed assertion. */
export function printEntry({ kind, text, site }: Entry): void {
  print(
    `${position(locationOf(site, undefined)?.frame)}: ${
      kind === "passed" ? "passed: " : ""
    }${text}`,
  );
}

/** Prints what a runner cannot show of a skip. */
export function printSkip(name: string, reason: string): void {
  print(`skipped ${dump(name)}${reason && `: ${reason}`}`);
}

/** Prints a line for the person who runs the tests. */
export function print(line: string): void {
  // deno-lint-ignore no-console
  undiverted(() => console.log("%s", line));
}
