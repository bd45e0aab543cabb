// Mutation testing: `deno task mutate [--sample N] [--seed N] [--jobs N] [--tests PATH] [PATH]...`
//
// Stryker supplies the mutants and tells which test files reach each. It has no runner for Deno,
// and its command runner would run one fixed command for every mutant, so the running is done here:
// a mutant meets only the test files that reach it, nearest first, until one fails.

import { dirname, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { filesUnder, isSource, isTest, libraryFiles, root } from "../layout.ts";
import { apply, describe, instrument, type Mutant, sample } from "./mutants.ts";
import { Sandbox } from "./sandbox.ts";

const FLOOR = 90;
const BASELINE_TIMEOUT = 300_000;

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    sample: { type: "string" },
    seed: { type: "string", default: "1" },
    jobs: { type: "string", default: String(navigator.hardwareConcurrency) },
    tests: { type: "string", multiple: true },
  },
});

function whole(name: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${name} takes a positive whole number, not ${JSON.stringify(text)}`);
}

const expand = (paths: string[]) => paths.flatMap((p) => filesUnder(relative(root, resolve(p))));
const count = values.sample === undefined ? Infinity : whole("sample", values.sample);
const seed = whole("seed", values.seed);
const jobs = whole("jobs", values.jobs);
const sources = expand(positionals.length > 0 ? positionals : ["check", "tester", "assert"])
  .filter(isSource);
const tests = (values.tests ? expand(values.tests) : libraryFiles()).filter(isTest);

// All copies come from the first, so the checkout can be edited while this runs.
const original = new Sandbox();
const sandboxes = Array.from({ length: jobs }, () => new Sandbox(original.path));

async function each<Item>(items: Item[], fn: (item: Item, box: Sandbox) => Promise<void>) {
  const queue = items.values();
  const workers = await Promise.allSettled(sandboxes.map(async (box) => {
    for (const item of queue) await fn(item, box);
  }));
  for (const worker of workers) if (worker.status === "rejected") throw worker.reason;
}

/** Maps each test file to the ids of the mutants whose code it runs. */
async function measureReach(files: { name: string; content: string }[]) {
  const reach = new Map<string, Set<string>>();
  for (const box of sandboxes) for (const { name, content } of files) box.write(name, content);
  await each(tests, async (test, box) => {
    box.write("reached.json", "null");
    // Tests that read stack frames may fail on instrumented code; only what they ran matters here.
    const run = await box.test(test, BASELINE_TIMEOUT, ["--preload=./scripts/mutate/reached.mjs"]);
    const ids = JSON.parse(box.read("reached.json"));
    if (ids === null) throw new Error(`${test} did not run to its end:\n${run.output}`);
    reach.set(test, new Set(ids));
  });
  for (const box of sandboxes) for (const { name } of files) box.write(name, original.read(name));
  return reach;
}

/** Times the test files on unchanged code. One that fails there would seem to kill every mutant. */
async function measureTimes(files: string[]) {
  const times = new Map<string, number>();
  await each(files, async (test, box) => {
    const run = await box.test(test, BASELINE_TIMEOUT, ["--fail-fast"]);
    if (run.outcome !== "passed") throw new Error(`${test} fails with no mutant:\n${run.output}`);
    times.set(test, run.milliseconds);
  });
  return times;
}

function distance({ fileName }: Mutant, test: string): number {
  if (test === fileName.replace(/\.ts$/, "_test.ts")) return 0;
  return dirname(test) === dirname(fileName) ? 1 : 2;
}

try {
  const all = await instrument(sources, original.path);
  const mutants = sample(all.mutants.filter(({ status }) => status !== "Ignored"), count, seed);
  console.log(`${mutants.length} of ${all.mutants.length} mutants, ${tests.length} test files`);

  const reach = await measureReach(all.files);
  const testsOf = (mutant: Mutant) =>
    tests.filter((test) => distance(mutant, test) === 0 || reach.get(test)!.has(mutant.id));
  const times = await measureTimes([...new Set(mutants.flatMap(testsOf))]);

  const tally = { failed: 0, timeout: 0, passed: 0, invalid: 0 };
  await each(mutants, async (mutant, box) => {
    const source = original.read(mutant.fileName);
    const order = testsOf(mutant).sort((a, b) =>
      distance(mutant, a) - distance(mutant, b) || times.get(a)! - times.get(b)!
    );
    box.write(mutant.fileName, apply(source, mutant));
    let outcome: keyof typeof tally = "passed";
    for (const test of order) {
      ({ outcome } = await box.test(test, 3 * times.get(test)! + 4000, ["--fail-fast"]));
      if (outcome !== "passed") break;
    }
    box.write(mutant.fileName, source);
    tally[outcome]++;
    if (outcome === "passed") console.log(`SURVIVED ${describe(source, mutant)}`);
    if (outcome === "invalid") console.log(`INVALID ${describe(source, mutant)}`);
    const done = Object.values(tally).reduce((sum, n) => sum + n);
    if (done % 50 === 0) console.log(`${done} of ${mutants.length} done`);
  });

  const dead = tally.failed + tally.timeout;
  const percent = 100 * dead / (dead + tally.passed);
  console.log(
    `${tally.failed} killed, ${tally.timeout} timed out, ${tally.passed} survived, ` +
      `${tally.invalid} invalid: ${percent.toFixed(1)}% died (the floor is ${FLOOR}%)`,
  );
  if (!(percent >= FLOOR)) Deno.exitCode = 1;
} finally {
  for (const box of [original, ...sandboxes]) box.remove();
}
