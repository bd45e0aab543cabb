// Runs each case of conformance/ on each runner, against the tarball installed outside the checkout.
//
//   deno task test:conformance --filter Vitest -- errors fatal
//
// `--filter` chooses runners, and the words after `--` choose cases. With `-- --browser`, the
// portable cases run in Chromium instead. With `-- --latest`, the core cases run on the latest
// version of each runner on npm.

import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { limitConcurrency } from "../dev/concurrency.ts";
import { Project } from "../dev/project.ts";
import { root } from "../dev/runtimes.ts";
import { type Case, launch, planLaunches, sourceOf } from "./conformance/launch.ts";
import type { Report, Scenarios } from "./conformance/report.ts";
import type { Runner } from "./conformance/runner.ts";
import { runners as current } from "./conformance/runners.ts";
import { chromium } from "./conformance/runners/chromium.ts";
import { CORE_CASES, latestVersions, pinnedVersions } from "./conformance/versions.ts";

const suite = `${root}e2e/conformance`;

function temporaryProject(): Project {
  const project = new Project();
  addEventListener("unload", () => project[Symbol.dispose]());
  return project;
}

async function chooseRunners(): Promise<Runner[]> {
  if (Deno.args.includes("--browser")) return [chromium()];
  if (Deno.args.includes("--latest")) return await latestVersions(temporaryProject());
  return [...current, ...pinnedVersions];
}

const runners = await chooseRunners();
const project = temporaryProject();
await project.installTarball();
for (
  const name of ["@playwright/test", "ava", "chai", "expect", "@sinonjs/fake-timers"]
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

Deno.test("every case has a scenario", () => {
  const cases = readdirSync(`${suite}/cases`).filter((file) => file.endsWith(".ts"));
  assert.deepEqual(
    cases.sort(),
    Object.keys(scenarios).map((name) => `${name}.ts`).sort(),
  );
});

const chosen = Deno.args.filter((arg) => arg !== "--browser" && arg !== "--latest");
for (const name of [...chosen, ...CORE_CASES]) {
  assert.ok(Object.hasOwn(scenarios, name), `there is no case ${name}`);
}

function casesFor(runner: Runner): Case[] {
  const byDefault = runner.coreOnly ? CORE_CASES : Object.keys(scenarios);
  return (chosen.length > 0 ? chosen : byDefault)
    .filter((name) => !runner.cannotRun?.includes(name))
    .map((name) => ({ name, scenario: scenarios[name]! }))
    .filter(({ scenario }) => scenario.only?.includes(runner.adapter) ?? true)
    .filter(({ name, scenario }) =>
      !runner.inBrowser ||
      !(scenario.needsHost || /from "node:/.test(sourceOf(name)))
    );
}

function judge({ scenario }: Case, report: Report): void {
  try {
    scenario(report);
  } catch (error) {
    throw new Error(
      `${(error as Error).message}\n\nThe runner printed:\n${report.output}`,
    );
  }
}

for (const [index, runner] of runners.entries()) {
  const launches = planLaunches(runner, casesFor(runner));
  if (launches.length === 0) continue;
  Deno.test(runner.name, async (t) => {
    const whenFree = limitConcurrency();
    const started = launches.map((cases, i) =>
      whenFree(() => launch(project, `${index}/${i}`, runner, cases))
    );
    // An error in a launch is thrown again below, in the steps of its cases.
    await Promise.allSettled(started);
    for (const [i, cases] of launches.entries()) {
      for (const [j, each] of cases.entries()) {
        await t.step(
          each.name,
          async () => judge(each, (await started[i]!)[j]!),
        );
      }
    }
  });
}
