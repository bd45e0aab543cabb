import oracle from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { test } from "../../../dev/test.ts";
import { patch, record } from "../../../tester/mod.ts";
import { boardOf } from "./board_on_disk.ts";

function boardTest(name, body) {
  test(name, async () => {
    const { errors } = await record((t) => {
      const temp = t.tempDir();
      t.setenv("TMPDIR", temp);
      return body(t, temp);
    });
    oracle.deepEqual(errors, []);
  });
}

boardTest("notes are shared, and go when the runner's process ends", async (t, temp) => {
  const runner = spawn(process.execPath, ["-e", "setTimeout(() => {}, 6e4)"], { stdio: "ignore" });
  const ended = once(runner, "exit");
  t.cleanup(() => (runner.kill(), ended));
  const [one, other] = [boardOf(runner.pid), boardOf(runner.pid)];
  oracle.deepEqual(other.read("T"), []);
  one.post("T", "A", "first");
  one.post("T", "A", "second");
  one.post("T", "B", "taken down");
  one.post("U", "C", "elsewhere");
  other.post("T", "B");
  oracle.deepEqual(other.read("T"), [["A", "second"]]);

  runner.kill();
  await ended;
  const left = () => readdirSync(temp).filter((name) => name.startsWith("wanthave"));
  for (let tries = 0; tries < 1200 && left().length > 0; tries++) await setTimeout(50);
  oracle.deepEqual(left(), []);
});

boardTest("there is no board where nothing could remove it", (t, temp) => {
  patch(t, process.getBuiltinModule("node:child_process"), "execFileSync", () => {
    throw new Error("not allowed");
  });
  oracle.throws(() => boardOf(process.pid), /not allowed/);
  oracle.deepEqual(readdirSync(temp), []);
});
