import oracle from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import process from "node:process";
import { test } from "../../../dev/test.ts";
import { record } from "../../../tester/mod.ts";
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

boardTest(
  "notes are shared, and a later run removes them once their runner has ended",
  async (t, temp) => {
    const runner = spawn(process.execPath, ["-e", "setTimeout(() => {}, 6e4)"], {
      stdio: "ignore",
    });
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

    const left = () => readdirSync(temp).filter((name) => name.startsWith("wanthave")).sort();
    const folders = (...pids: number[]) => pids.map((pid) => `wanthave-run-${pid}`).sort();
    boardOf(process.pid);
    oracle.deepEqual(left(), folders(runner.pid, process.pid));
    runner.kill();
    await ended;
    boardOf(process.ppid);
    oracle.deepEqual(left(), folders(process.pid, process.ppid));
  },
);
