import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { outcome } from "../../dev/outcome.ts";
import { onWindows, runtime, test } from "../../dev/test.ts";
import { replaceEnv } from "../../internal/host/env.ts";
import { Notice } from "../../notice/mod.ts";
import { METHODS } from "./methods.ts";
import { patch, record, type T } from "../mod.ts";

test("arguments become text, and a notice its message", async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const notice = new Notice("header").want("1");
  const { errors, logs } = await record((t) => {
    t.error("a", 1, null, "%d");
    t.error(notice);
    t.errorf(notice as never, 2);
    t.log(proxy);
  });
  assert.deepEqual(errors, ["a 1 null %d", "header:\n  want: 1", "header:\n  want: 1 2"]);
  assert.match(logs.join(), /revoked/i);
});

test("the methods work when taken off t", async () => {
  const { errors } = await record((t) => {
    const { error } = t;
    error("a");
    ({ ...t }).error("b");
    new Proxy(t, {}).error("c");
  });
  assert.deepEqual(errors, ["a", "b", "c"]);
});

test("every method throws after the end, and no message is lost", async () => {
  let saved!: T;
  await outcome((t) => saved = t);
  assert.deepEqual(Object.keys(saved).sort(), [...METHODS, "run"].sort());
  for (const method of METHODS) {
    const lost = /^(error|fatal|log|skip)/.test(method) ? ": late" : "";
    assert.throws(
      () => (saved[method] as (arg: unknown) => void)(method === "cleanup" ? () => {} : "late"),
      new Error(`t was used after the test "x" had ended${lost}`),
    );
  }
});

test("cleanup refuses what is not a function", async () => {
  assert.deepEqual((await record((t) => t.cleanup(undefined as never))).errors, [
    "the test threw TypeError: cleanup needs a function, not undefined",
  ]);
});

test("tempDir makes a new directory each time, and removes it", async () => {
  const paths: string[] = [];
  const text = await outcome((t) => {
    paths.push(t.tempDir(), t.tempDir());
    assert.deepEqual(readdirSync(paths[0]!), []);
    mkdirSync(`${paths[0]}/a`);
    writeFileSync(`${paths[0]}/a/b`, "");
    rmSync(paths[1]!, { recursive: true });
  });
  assert.equal(text, "passed");
  assert.notEqual(paths[0], paths[1]);
  assert.deepEqual(paths.filter((path) => existsSync(path)), []);
});

test("tempDir says why it cannot make a directory", async () => {
  const { fatal, errors } = await record((t) => {
    t.cleanup(replaceEnv(onWindows ? "TEMP" : "TMPDIR", `${t.tempDir()}/missing`));
    t.tempDir();
  });
  assert.equal(fatal, true);
  assert.match(errors.join(), /^tempDir could not make a directory: .*no such file/i);
});

test("tempDir and setenv name the flag that they need", async () => {
  const denied = await record((t) => {
    patch(t, Deno, "makeTempDirSync", () => {
      throw new Deno.errors.NotCapable();
    });
    t.tempDir();
  });
  assert.deepEqual(denied.errors, ["tempDir needs permission to write: run with --allow-write"]);
  const unset = await record((t) => {
    patch(t, Deno.permissions, "querySync", () => ({ state: "prompt" }) as never);
    t.setenv("A", "1");
  });
  assert.deepEqual(unset.errors, ["setenv needs permission to set A: run with --allow-env"]);
}, { skip: runtime !== "deno" });
