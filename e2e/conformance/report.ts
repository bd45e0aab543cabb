// What a scenario may ask about one run of its case.

import type { Runner } from "./runner.ts";

export interface Report {
  runner: Runner;
  /** The exit code. Only a scenario with `ownLaunch` or `passes` may read it. */
  readonly code: number;
  /** What the case passed to `note`, in order. */
  notes: unknown[];
  /** What the runner printed about this case, as it came. */
  raw: string;
  /** The same with each line trimmed, as runners indent in their own ways, and without columns. */
  output: string;
  /** All that the launch printed, about other cases too. */
  launchOutput: string;
  /** Checks the exit code, and how many of the case's tests the runner counted as what. */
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
  /** No test of it fails, so it shares a launch only with cases like it. */
  passes?: boolean;
  /** The exit code or the process is the point. `flags`, `onTerminal` and `env` imply this. */
  ownLaunch?: boolean;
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
  conditions: Pick<Scenario, keyof Scenario>,
  scenario: Scenario,
): Scenario {
  return Object.assign(scenario, conditions);
}
