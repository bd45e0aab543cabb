// Runs each case of conformance/ on each runner, against the tarball installed outside the checkout.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Runner, runners } from "./conformance/runners.ts";
import { type Report, scenarios } from "./conformance/scenarios.ts";
import { Project } from "./project.ts";
import { root, run } from "./runtimes.ts";

const suite = `${root}e2e/conformance`;

const project = new Project();
addEventListener("unload", () => project[Symbol.dispose]());
await project.installTarball();
project.link("vitest");

/** Each case gets a folder, so that a runner finds no other. */
async function runCase(runner: Runner, name: string): Promise<Report> {
  const folder = `${runners.indexOf(runner)}/${name}`;
  const source = readFileSync(`${suite}/cases/${name}.ts`, "utf8");
  const file = project.write(`${folder}/case.test.ts`, source);
  const notes = project.write(`${folder}/notes.jsonl`, "");
  const cwd = dirname(file);
  cpSync(`${suite}/cases/note.mjs`, join(cwd, "note.mjs"));
  cpSync(`${suite}/runners/${runner.adapter}.mjs`, join(cwd, "runner.mjs"));
  if (runner.config) {
    project.write(`${folder}/${runner.config.file}`, runner.config.text);
  }

  const outcome = await run([...runner.command, file], {
    cwd,
    env: { NOTES: notes },
  });
  const output = outcome.output.replace(/^[ \t]+|[ \t]+$/gm, "");
  const count = (pattern: RegExp) => Number(pattern.exec(output)?.[1] ?? 0);
  return {
    runner,
    output,
    notes: readFileSync(notes, "utf8").split("\n").filter(Boolean).map((line) => JSON.parse(line)),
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
    if (name.startsWith("vitest_") && runner.adapter !== "vitest") continue;
    Deno.test(`${runner.name}: ${name}`, async () => {
      const report = await runCase(runner, name);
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
