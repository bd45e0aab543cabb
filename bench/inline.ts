// Times inline wants: a comparison in a plain run, and the update of many places in one file.

import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import * as library from "../mod.ts";
import { duration, isChosen, measure, median, PAIRED } from "./harness.ts";

const ROUNDS = 3;
const MAX_GROWTH = 12;

export async function reportInline(): Promise<void> {
  // The releases that `--against` compares with have no inline wants.
  if (process.argv.includes(PAIRED)) return;
  if (isChosen("inline, not updating")) await reportPlainRun();
  if (isChosen("inline, updating 1,000 places")) await reportUpdate();
}

async function reportPlainRun(): Promise<void> {
  const { inline, must } = library, have = { id: 1, tags: ["a"] };
  const stopRecording = recordFileUses();
  const [time, plain] = await measure({
    ours: () => must.equal(inline({ id: 1, tags: ["a"] }), have),
    plain: () => must.equal({ id: 1, tags: ["a"] }, have),
  });
  const uses = stopRecording(), verdict = uses.length === 0 ? "met" : "MISSED";
  console.log(
    `inline, not updating: ${duration(time!)}, and ${duration(plain!)} with a plain want; ` +
      `${uses.length} uses of the file system (target 0: ${verdict})`,
  );
  for (const use of new Set(uses)) console.log(`  ${use}`);
  if (!("Deno" in globalThis)) return;
  const code = `import { inline, must } from "${import.meta.resolve("../mod.ts")}";
    must.equal(inline(1), 1);`;
  const args = ["run", "--no-prompt", `data:application/javascript,${encodeURIComponent(code)}`];
  const { success } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  console.log(`  with no permission: ${success ? "met" : "MISSED"}`);
}

/** Records each synchronous call of node:fs and of Deno. The result stops it, and lists them. */
function recordFileUses(): () => string[] {
  type Functions = Record<string, (...args: unknown[]) => unknown>;
  const apis = [fs, "Deno" in globalThis ? Deno : {}] as unknown as Functions[];
  const real = apis.flatMap((api) =>
    Object.keys(api).filter((name) => name.endsWith("Sync"))
      .map((name) => ({ api, name, fn: api[name]! }))
  );
  const uses: string[] = [];
  for (const { api, name, fn } of real) {
    api[name] = (...args) => (uses.push(`${name} ${args[0]}`), fn(...args));
  }
  return () => {
    for (const { api, name, fn } of real) api[name] = fn;
    return uses;
  };
}

async function reportUpdate(): Promise<void> {
  const folder = fs.mkdtempSync(join(tmpdir(), "wanthave-bench-"));
  const few: number[] = [], many: number[] = [];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      few.push(await timeUpdate(join(folder, `few${round}.mjs`), 100));
      many.push(await timeUpdate(join(folder, `many${round}.mjs`), 1000));
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
  const growth = median(many) / median(few), verdict = growth <= MAX_GROWTH ? "met" : "MISSED";
  console.log(
    `inline, updating 1,000 places: ${duration(median(many))} of CPU time, ` +
      `${growth.toFixed(1)} times that of 100 (target ${MAX_GROWTH}: ${verdict})`,
  );
}

/**
 * The CPU milliseconds that it takes to fill `count` empty wants, each in an assertion of its own.
 * The time spent waiting for the disk depends on what else the machine does.
 */
async function timeUpdate(path: string, count: number): Promise<number> {
  const source = (filled: boolean): string => {
    const lines = Array.from({ length: count }, (_, id) => {
      const value = `{ id: ${id} }`;
      return `  must.equal(inline(${filled ? value : ""}), ${value});\n`;
    });
    return `export default ({ inline, must }) => {\n${lines.join("")}};\n`;
  };
  fs.writeFileSync(path, source(false));
  // A file that is newer than the process would be refused.
  fs.utimesSync(path, 1e9, 1e9);
  const { default: run } = await import(pathToFileURL(path).href), { log } = console;
  process.env.WANTHAVE_UPDATE = "1";
  console.log = () => {};
  try {
    const start = process.cpuUsage();
    run(library);
    const { user, system } = process.cpuUsage(start);
    if (fs.readFileSync(path, "utf8") !== source(true)) throw new Error("the update is wrong");
    return (user + system) / 1000;
  } finally {
    console.log = log;
    delete process.env.WANTHAVE_UPDATE;
  }
}
