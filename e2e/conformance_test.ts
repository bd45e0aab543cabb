// Runs each case of conformance/ on each runner, against the tarball installed outside the checkout.
// With `-- --browser`, runs the portable cases in Chromium instead.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Runner, runners as onHost } from "./conformance/runners.ts";
import { chromium } from "./conformance/runners/chromium.ts";
import type { Report, Scenario, Scenarios } from "./conformance/report.ts";
import { Project } from "./project.ts";
import { root, run } from "./runtimes.ts";

const suite = `${root}e2e/conformance`;

const runners = Deno.args.includes("--browser") ? [chromium()] : onHost;

const project = new Project();
addEventListener("unload", () => project[Symbol.dispose]());
await project.installTarball();
for (
  const name of ["vitest", "@playwright/test", "ava", "chai", "expect", "@sinonjs/fake-timers"]
) {
  project.link(name);
}
project.link("jest-environment-jsdom");
project.link("@vitest/browser-playwright");
// As a helper library would bring it.
cpSync(
  `${project.path}/node_modules/@wanthave/testing`,
  `${project.path}/node_modules/second-copy`,
  { recursive: true },
);

const scenarios: Scenarios = {};
for (const file of readdirSync(`${suite}/scenarios`)) {
  Object.assign(scenarios, (await import(`./conformance/scenarios/${file}`)).scenarios);
}

/** The command, with a pseudo-terminal for its output. */
function withTerminal(command: string[]): string[] {
  // Node shows no colour where CI is set, nor Node 20 under an empty NO_COLOR.
  const words = ["env", "-u", "CI", "-u", "NO_COLOR", ...command];
  if (Deno.build.os === "darwin") return ["script", "-q", "/dev/null", ...words];
  return ["script", "-qec", words.map((word) => `'${word}'`).join(" "), "/dev/null"];
}

/** Each case gets a folder, so that a runner finds no other. */
async function runCase(
  runner: Runner,
  name: string,
  { env, flags, onTerminal }: Scenario,
): Promise<Report> {
  const folder = `${runners.indexOf(runner)}/${name}`;
  const source = readFileSync(`${suite}/cases/${name}.ts`, "utf8");
  const file = project.write(`${folder}/case.test.ts`, source);
  const notes = project.write(`${folder}/notes.jsonl`, "");
  const cwd = dirname(file);
  for (const path of ["cases/note.mjs", "cases/faked.mjs", "runners/sinon.mjs"]) {
    cpSync(`${suite}/${path}`, join(cwd, basename(path)));
  }
  cpSync(`${suite}/runners/${runner.adapter}.mjs`, join(cwd, "runner.mjs"));
  if (runner.inBrowser) cpSync(`${suite}/cases/note_in_browser.mjs`, join(cwd, "note.mjs"));
  for (const [path, text] of Object.entries(runner.config ?? {})) {
    project.write(`${folder}/${path}`, text);
  }

  const command = [
    ...runner.command,
    ...runner.findsFiles ? [] : [file],
    ...flags?.[runner.adapter] ?? [],
  ];
  const outcome = await run(onTerminal ? withTerminal(command) : command, {
    cwd,
    env: { NOTES: notes, ...env },
  });
  const output = outcome.output.replace(/^[ \t]+|[ \t]+$/gm, "")
    .replace(/(case\.test\.ts:\d+):\d+/g, "$1");
  const count = (pattern: RegExp) =>
    Number((pattern.global ? output.match(pattern)?.length : pattern.exec(output)?.[1]) ?? 0);
  return {
    runner,
    code: outcome.code,
    raw: outcome.output,
    output,
    notes:
      (runner.inBrowser
        ? output.match(/(?<=^noted ).*/gm) ?? []
        : readFileSync(notes, "utf8").split("\n")).filter(Boolean).map((line) => JSON.parse(line)),
    ends({ passed = 0, failed = 0, skipped = 0 }) {
      const { summary } = runner;
      assert.deepEqual({
        success: outcome.code === 0,
        passed: count(summary.passed),
        failed: count(summary.failed) + count(summary.cancelled ?? /$^/),
        skipped: count(summary.skipped),
      }, { success: failed === 0, passed, failed, skipped });
    },
    shows(...lines) {
      // The error's name may come before the first line, and Node adds a bracket to the last.
      const text = lines.join("\n");
      assert.ok(
        ["\n", " {\n", "]\n"].some((end) => output.includes(text + end)),
        `missing:\n${text}`,
      );
    },
    at(marker) {
      const index = source.split("\n").findIndex((line) => line.endsWith(`// <${marker}>`));
      assert.notEqual(index, -1, `${name}.ts has no line marked <${marker}>`);
      return `case.test.ts:${index + 1}`;
    },
  };
}

Deno.test("every case has a scenario", () => {
  const cases = readdirSync(`${suite}/cases`).filter((file) => file.endsWith(".ts"));
  assert.deepEqual(
    cases.sort(),
    Object.keys(scenarios).map((name) => `${name}.ts`).sort(),
  );
});

for (const runner of runners) {
  for (const [name, check] of Object.entries(scenarios)) {
    if (check.only && !check.only.includes(runner.adapter)) continue;
    const importsNode = /from "node:/.test(readFileSync(`${suite}/cases/${name}.ts`, "utf8"));
    if (runner.inBrowser && (importsNode || check.needsHost)) continue;
    Deno.test(`${runner.name}: ${name}`, async () => {
      const report = await runCase(runner, name, check);
      try {
        check(report);
      } catch (error) {
        throw new Error(
          `${(error as Error).message}\n\nThe runner printed:\n${report.output}`,
        );
      }
    });
  }
}
