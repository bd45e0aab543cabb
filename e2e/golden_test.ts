// In watch mode, a rerun may update a golden file or an inline want that the run before has written.

import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { type Runner, runners } from "./conformance/runners.ts";
import { Project } from "../dev/project.ts";
import { executables, root } from "../dev/runtimes.ts";

const project = new Project();
addEventListener("unload", () => project[Symbol.dispose]());
await project.installTarball();
for (const name of ["vitest", "expect", "@sinonjs/fake-timers"]) {
  project.link(name);
}

let count = 0;

/** A folder for `runner`, with a golden file that holds "old". */
function suite(runner: Runner) {
  const folder = `suite${count++}`, cwd = `${project.path}/${folder}`;
  const write = (name: string, text: string) => project.write(`${folder}/${name}`, text);
  write("shared.txt", "old");
  cpSync(
    `${root}e2e/conformance/runners/${runner.adapter}.mjs`,
    `${cwd}/runner.mjs`,
  );
  cpSync(`${root}e2e/conformance/runners/sinon.mjs`, `${cwd}/sinon.mjs`);
  for (const [name, text] of Object.entries(runner.config ?? {})) {
    write(name, text);
  }
  return {
    options: { cwd, env: { WANTHAVE_UPDATE: "1" } },
    write,
    held: () => readFileSync(`${cwd}/shared.txt`, "utf8"),
  };
}

async function waitFor(what: string, isSo: () => boolean): Promise<void> {
  for (const end = Date.now() + 120_000; !isSo();) {
    assert.ok(Date.now() < end, `gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Turns the command of a runner into the one that watches. */
const WATCHING: Record<string, (command: string[]) => string[]> = {
  deno: (command) => [...command, "--watch"],
  bun: (command) => [...command, "--watch"],
  node: (command) => [...command, "--watch"],
  vitest: (command) => command.map((word) => word === "run" ? "watch" : word),
  jest: (command) => [...command, "--watchAll", "--no-watchman"],
  // Mocha watches CommonJS only, and only the current Node can require this package.
  mocha: (
    [, , ...rest],
  ) => [executables.nodeCurrent, ...rest, "--watch", "--watch-files=*.cjs"],
};

for (const runner of runners.filter(({ adapter }) => adapter in WATCHING)) {
  Deno.test(`watch mode: ${runner.name}`, async () => {
    const { options, write, held } = suite(runner);
    const isMocha = runner.adapter === "mocha";
    const source = (text: string) =>
      isMocha
        ? write("source.cjs", `exports.text = "${text}";`)
        : write("source.mjs", `export const text = "${text}";`);
    const head = isMocha
      ? `const { golden, inline, must, withT } = require("@wanthave/testing"), test = it;
const { text } = require("./source.cjs");`
      : `import { golden, inline, must, withT } from "@wanthave/testing";
import { test } from "./runner.mjs";
import { text } from "./source.mjs";`;
    source("first");
    const file = write(
      isMocha ? "a.test.cjs" : "a.test.ts",
      `${head}
test("inline", () => { must.equal(inline(), text); });
test("renders", withT((t) => golden(t, "shared.txt", text)));`,
    );
    const empty = readFileSync(file, "utf8");
    const [command, ...args] = [
      ...WATCHING[runner.adapter]!(runner.command),
      file,
    ];
    const quiet = { stdin: "piped", stdout: "null", stderr: "null" } as const;
    const child = new Deno.Command(command!, { args, ...options, ...quiet })
      .spawn();
    // A change that comes before the watcher is ready is missed, so it is made again.
    let saving: ReturnType<typeof setInterval> | undefined;
    try {
      await waitFor("the first run", () => held() === "first");
      saving = setInterval(() => source("second"), 5000);
      source("second");
      await waitFor("the second run", () => held() === "second");
      assert.equal(readFileSync(file, "utf8"), empty.replace("inline()", 'inline("second")'));
    } finally {
      clearInterval(saving);
      child.kill();
      await Promise.all([child.stdin.close(), child.status]);
    }
  });
}
