// Runs the library's unit tests with coverage, and fails if one fails or too few lines are covered.

import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { isSource, isTest, libraryFiles, root } from "./layout.ts";

const MIN_PERCENT = 97;

async function deno(args: string[]): Promise<string> {
  const command = new Deno.Command(Deno.execPath(), { args, cwd: root, stderr: "inherit" });
  const { success, stdout } = await command.output();
  const text = new TextDecoder().decode(stdout);
  if (!success) throw new Error(`deno ${args[0]} failed:\n${text}`);
  return text;
}

const profiles = join(root, "coverage");
rmSync(profiles, { recursive: true, force: true });
const tests = libraryFiles().filter(isTest);
const flags = ["-A", "--no-check", "--reporter=dot", "--coverage-raw-data-only"];
await deno(["test", ...flags, `--coverage=${profiles}`, ...tests]);

const hits = new Map<string, { line: string; count: string }[]>();
for (const record of (await deno(["coverage", "--lcov", profiles])).split("end_of_record")) {
  const path = /^SF:(.*)$/m.exec(record)?.[1];
  if (path === undefined) continue;
  const lines = [...record.matchAll(/^DA:(\d+),(\d+)/gm)];
  hits.set(
    relative(root, path).replaceAll("\\", "/"),
    lines.map(([, line, count]) => ({ line: line!, count: count! })),
  );
}

/** A file that no test loads is absent from the report, so all its lines are counted as missed. */
async function unloadedLines(file: string): Promise<{ line: string; count: string }[]> {
  const code = (await deno(["transpile", "--quiet", file])).replace(/\/\*[^]*?\*\//g, "");
  const lines = code.split("\n").filter((line) => !/^\s*(\/\/|$|export \{|export \*)/.test(line));
  return lines.map(() => ({ line: "all", count: "0" }));
}

let total = 0;
let missed = 0;
for (const file of libraryFiles().filter(isSource)) {
  const lines = hits.get(file) ?? await unloadedLines(file);
  const unrun = lines.filter(({ count }) => count === "0").map(({ line }) => line);
  if (unrun.length > 0) console.log(`${file}: not run: ${[...new Set(unrun)].join(" ")}`);
  total += lines.length;
  missed += unrun.length;
}

const percent = 100 * (total - missed) / total;
console.log(
  `Line coverage: ${percent.toFixed(2)}% of ${total} lines (the minimum is ${MIN_PERCENT}%)`,
);
if (!(percent >= MIN_PERCENT)) Deno.exit(1);
