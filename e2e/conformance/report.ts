// What a scenario may ask about one run of its case.

import type { Runner } from "./runners.ts";

export interface Report {
  runner: Runner;
  code: number;
  /** What the case passed to `note`, in order. */
  notes: unknown[];
  /** The runner's output as it came. */
  raw: string;
  /** The same with each line trimmed, as runners indent in their own ways, and without columns. */
  output: string;
  /** Checks the exit code and the summary's counts. */
  ends(counts: { passed?: number; failed?: number; skipped?: number }): void;
  /** Checks that these whole lines are printed together. */
  shows(...lines: string[]): void;
  /** The `file:line` of the case's line that ends in `// <marker>`. */
  at(marker: string): string;
}

/** What every runner must make of one file in cases/. */
export interface Scenario {
  (report: Report): void;
  /** The adapters of the runners that it is for, if not all. */
  only?: string[];
  /** It needs files, variables or a process, which a browser does not have. */
  needsHost?: boolean;
  /** More arguments for a runner, by its adapter. */
  flags?: Record<string, string[]>;
  /** The runner is started on a pseudo-terminal. */
  onTerminal?: boolean;
  env?: Record<string, string>;
}

export type Scenarios = Record<string, Scenario>;

export function on({ adapter }: Runner, ...names: string[]): boolean {
  return names.includes(adapter);
}

export function given(
  conditions: Pick<Scenario, "only" | "onTerminal" | "flags" | "env" | "needsHost">,
  scenario: Scenario,
): Scenario {
  return Object.assign(scenario, conditions);
}
