import assert from "node:assert/strict";
import { execFile, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { needsPosix, onWindows, runtime, test } from "../dev/test.ts";
import { fails, failsLater, passes, refuses, refusesLater } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

const different = "expected a different exit code";
const needed = "the status of a process that has run and ended is needed";
const [shell, scriptFlag] = onWindows ? ["cmd", "/c"] : ["sh", "-c"];
const current = () => [process.exit, globalThis.Deno?.exit, process.exitCode ?? 0];

/** Everything that this runtime gives for a shell script that has ended. */
async function endingsOf(script) {
  const args = [scriptFlag, script];
  const child = spawn(shell, args, { stdio: "ignore" });
  await once(child, "close");
  const endings = [child, spawnSync(shell, args)];
  endings.push(await new Promise((resolve) => execFile(shell, args, resolve)));
  assert.throws(
    () => execFileSync(shell, args, { stdio: "ignore" }),
    (cause) => endings.push(new Error("a", { cause })) > 0,
  );
  if (runtime === "deno") {
    endings.push(new Deno.Command(shell, { args, stderr: "inherit" }).outputSync());
    endings.push(await new Deno.Command(shell, { args }).spawn().status);
  }
  if (runtime === "bun") {
    const subprocess = Bun.spawn([shell, ...args]);
    await subprocess.exited;
    endings.push(subprocess, Bun.spawnSync([shell, ...args]));
  }
  return endings;
}

test("exitCode reads what each runtime gives for a real child", async () => {
  for (const ending of await endingsOf("exit 3")) {
    passes(check.exitCode(3, ending));
    fails((o) => check.exitCode(0, ending, o), different, { want: "0", have: "3" });
  }
  passes(check.exitCode(0, spawnSync(shell, [scriptFlag, "exit 0"])));
});

test("a child killed by a signal has no exit code", async () => {
  for (const ending of await endingsOf("kill -KILL $$")) {
    for (const want of [0, 1, 137]) {
      fails((o) => check.exitCode(want, ending, o), different, {
        want: `${want}`,
        have: "killed by SIGKILL",
      });
    }
  }
}, needsPosix("signals"));

test("a failure shows what the child wrote to stderr", () => {
  for (const stderr of ["oops", new TextEncoder().encode("oops")]) {
    fails((o) => check.exitCode(0, { exitCode: 1, stderr }, o), different, {
      want: "0",
      have: "1",
      stderr: '"oops"',
    });
  }
});

test("what is not the status of an ended process is a misuse", () => {
  const cases = [
    [null, "null"],
    [0, "0"],
    [{ code: 0 }, "{code: 0}"],
    [{ status: 0 }, "{status: 0}"],
    [{ exitCode: null }, "{exitCode: null}"],
    [{ code: "ENOENT", signal: null }, '{code: "ENOENT", signal: null}'],
  ];
  for (const [have, given] of cases) refuses((o) => check.exitCode(0, have, o), needed, given);
  refuses((o) => check.exitCode(NaN, { exitCode: 0 }, o), "an exit code must be an integer", "NaN");
  assert.equal(check.exitCode(0, spawnSync("no-such-program-here")).header, `misuse: ${needed}`);
});

test("exits catches an exit, and stops the function there", () => {
  let after = 0;
  for (const host of [process, globalThis.Deno ?? process]) {
    passes(check.exits(2, () => [host.exit(2), after++]), check.exits(0, () => host.exit()));
    fails((o) => check.exits(2, () => host.exit(0), o), different, { want: "2", have: "0" });
    fails((o) => check.noExit(() => host.exit(0), o), "expected the function not to exit", {
      code: "0",
    });
  }
  assert.equal(after, 0);
  passes(check.noExit(() => {}), check.exits(2, () => process.exit("2")));
  fails((o) => check.exits(0, () => {}, o), "expected the function to exit", {
    want: "0",
    have: "no exit",
  });
});

test("the first exit counts, even if the function catches it", async () => {
  const stubborn = async () => {
    try {
      process.exit(await 1);
    } catch (error) {
      assert.equal(error.message, "the code under test exited with code 1");
      process.exit(await 2);
    }
  };
  passes(await check.exits(1, stubborn), await check.noExit(() => Promise.resolve()));
  await failsLater(
    (o) => check.noExit(() => stubborn().catch(() => {}), o),
    "expected the function not to exit",
    { code: "1" },
  );
});

test("the real functions and exit code are back whatever happens", async () => {
  const before = current();
  const stop = new Error("stop");
  const raise = () => {
    throw stop;
  };
  for (const host of [process, globalThis.Deno ?? process]) {
    passes(check.exits(3, () => {
      host.exitCode = 3;
      process.exit();
    }));
    assert.deepEqual(current(), before);
    assert.equal(globalThis.Deno?.exitCode ?? 0, 0);
  }
  for (
    const fn of [raise, () => ({
      get then() {
        return raise();
      },
    })]
  ) {
    assert.throws(() => check.exits(1, fn), (thrown) => thrown === stop);
    assert.deepEqual(current(), before);
  }
  await assert.rejects(check.noExit(() => Promise.reject(stop)), (thrown) => thrown === stop);
  assert.deepEqual(current(), before);
});

test("a reference to exit that was taken in one check counts in the next", () => {
  let exit;
  passes(check.noExit(() => void ({ exit } = process)));
  passes(check.exits(4, () => exit(4)));
});

test("two functions cannot be watched at once", async () => {
  const before = current();
  const first = check.exits(1, async () => process.exit(await 1));
  refuses(
    (o) => check.noExit(() => {}, o),
    "another exits or noExit is still running; await it first",
  );
  passes(await first);
  assert.deepEqual(current(), before);
});

test("a bad code or function is a misuse", async () => {
  refuses(
    (o) => check.exits(undefined, () => {}, o),
    "an exit code must be an integer",
    "undefined",
  );
  await refusesLater(
    (o) => check.exits(NaN, async () => {}, o),
    "an exit code must be an integer",
    "NaN",
  );
  refuses((o) => check.noExit(undefined, o), "a function is needed", "undefined");
});
