// Starts a runner on one or several cases, and gives each case its part of what happened.

import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Project } from "../../dev/project.ts";
import { type Outcome, root, run } from "../../dev/runtimes.ts";
import { count, type Counts, splitByCase, trimLines } from "./output.ts";
import type { Report, Scenario } from "./report.ts";
import type { Runner } from "./runner.ts";

const suite = `${root}e2e/conformance`;

export interface Case {
  name: string;
  scenario: Scenario;
}

export function sourceOf(name: string): string {
  return readFileSync(`${suite}/cases/${name}.ts`, "utf8");
}

/** Top-level hooks, and fake timers that are installed on import. */
const AFFECTS_OTHER_FILES = /\b(?:before|after)(?:Each)?\(|faked\.mjs/;

/**
 * Groups the cases into launches, the largest first. Cases that pass are kept apart from cases that
 * fail, so that their launch must still exit with 0.
 */
export function planLaunches(runner: Runner, cases: Case[]): Case[][] {
  const groups = Map.groupBy(cases, ({ name, scenario }) => {
    const { ownLaunch, env, flags, onTerminal, passes } = scenario;
    if (!runner.manyCases || ownLaunch || env || flags || onTerminal) return name;
    if (runner.manyCases.sharesGlobals && AFFECTS_OTHER_FILES.test(sourceOf(name))) return name;
    return passes === true;
  });
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** Runs the cases in `folder` of the project, and returns a report for each, in order. */
export async function launch(
  project: Project,
  folder: string,
  runner: Runner,
  cases: Case[],
): Promise<Report[]> {
  const cwd = join(project.path, folder);
  const isShared = cases.length > 1;
  const files = cases.map(({ name }) =>
    writeCase(project, isShared ? `${folder}/${name}` : folder, runner, name)
  );
  for (const [path, text] of Object.entries(runner.config ?? {})) {
    project.write(`${folder}/${path}`, text);
  }
  for (const [name, target] of Object.entries(runner.links ?? {})) {
    project.link(name, target, folder);
  }
  const imports = cases.map(({ name }) => `import "./${name}/case.test.ts";\n`);
  const given = isShared && runner.manyCases!.needsOneFile
    ? [project.write(`${folder}/cases.mjs`, imports.join(""))]
    : files;

  // A case that has any of these is alone in its launch.
  const { env, flags, onTerminal } = cases[0]!.scenario;
  const command = [
    ...runner.command,
    ...(isShared ? runner.manyCases!.flags : runner.oneCaseFlags) ?? [],
    ...runner.findsFiles ? [] : given,
    ...flags?.[runner.adapter] ?? [],
  ];
  const timeout = 240_000 + 20_000 * cases.length;
  const outcome = await run(onTerminal ? withTerminal(command) : command, { cwd, env, timeout });
  const total = count(trimLines(outcome.output), runner.summary);
  const parts = isShared
    ? splitByCase(
      outcome,
      runner.manyCases!,
      cases.map(({ name }) => name),
      total,
    )
    : [{ text: outcome.output, counts: total }];
  return cases.map((each, i) =>
    report(runner, each, { ...parts[i]!, outcome, isShared, folder: dirname(files[i]!) })
  );
}

/** Writes the case with the modules that it may import, and returns its path. */
function writeCase(
  project: Project,
  folder: string,
  runner: Runner,
  name: string,
): string {
  const file = project.write(`${folder}/case.test.ts`, sourceOf(name));
  const copy = (from: string, to = basename(from)) =>
    cpSync(`${suite}/${from}`, join(dirname(file), to));
  copy("cases/faked.mjs");
  copy("runners/sinon.mjs");
  copy(`runners/${runner.adapter}.mjs`, "runner.mjs");
  copy(
    runner.inBrowser ? "cases/note_in_browser.mjs" : "cases/note.mjs",
    "note.mjs",
  );
  const notes = project.write(`${folder}/notes.jsonl`, "");
  project.write(
    `${folder}/notes_path.mjs`,
    `export default ${JSON.stringify(notes)};`,
  );
  // Not in the adapters, since loading Jest's `expect` would slow down every case.
  const expect = runner.hasExpect ? "./runner.mjs" : "expect";
  project.write(`${folder}/expect.mjs`, `export { expect } from "${expect}";`);
  return file;
}

/** The command, with a pseudo-terminal for its output. */
function withTerminal(command: string[]): string[] {
  // Node shows no colour where CI is set, nor Node 20 under an empty NO_COLOR.
  const words = ["env", "-u", "CI", "-u", "NO_COLOR", ...command];
  if (Deno.build.os === "darwin") return ["script", "-q", "/dev/null", ...words];
  return [
    "script",
    "-qec",
    words.map((word) => `'${word}'`).join(" "),
    "/dev/null",
  ];
}

interface CaseResult {
  /** The part of the output that concerns the case. */
  text: string;
  counts: Counts;
  /** Of the whole launch. */
  outcome: Outcome;
  isShared: boolean;
  folder: string;
}

function report(
  runner: Runner,
  { name, scenario }: Case,
  result: CaseResult,
): Report {
  const { text, counts, outcome, isShared, folder } = result;
  const output = trimLines(text)
    .replaceAll(`${name}/case.test.ts`, "case.test.ts")
    .replace(/(case\.test\.ts:\d+):\d+/g, "$1");
  const notes = runner.inBrowser
    ? output.match(/(?<=^noted ).*/gm) ?? []
    : readFileSync(`${folder}/notes.jsonl`, "utf8").split("\n");
  const mayBeAnothers = isShared && !scenario.passes;
  return {
    runner,
    get code() {
      assert.ok(
        !mayBeAnothers,
        "to read the exit code, a scenario needs `ownLaunch` or `passes`",
      );
      return outcome.code;
    },
    raw: text,
    output,
    launchOutput: outcome.output,
    notes: notes.filter(Boolean).map((line) => JSON.parse(line)),
    ends({ passed = 0, failed = 0, skipped = 0 }) {
      assert.ok(
        !mayBeAnothers || failed > 0,
        "a scenario with no failure needs `passes: true`",
      );
      assert.deepEqual(
        { success: outcome.code === 0, ...counts },
        { success: failed === 0, passed, failed, skipped },
      );
    },
    shows(...lines) {
      // The error's name may come before the first line, and Node adds a bracket to the last.
      const wanted = lines.join("\n");
      assert.ok(
        ["\n", " {\n", "]\n"].some((end) => output.includes(wanted + end)),
        `missing:\n${wanted}`,
      );
    },
    at(marker) {
      const index = sourceOf(name).split("\n").findIndex((line) => line.endsWith(`// <${marker}>`));
      assert.notEqual(index, -1, `${name}.ts has no line marked <${marker}>`);
      return `case.test.ts:${index + 1}`;
    },
  };
}
