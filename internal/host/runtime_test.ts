import assert from "node:assert/strict";
import process from "node:process";
import { outcome } from "../../dev/outcome.ts";
import { runtime, test } from "../../dev/test.ts";
import { patch, record } from "../../tester/mod.ts";
import { createWatchdog } from "./watchdog.ts";

test("a node:vm whose functions throw, as Cloudflare's do, counts as absent", async () => {
  const vm = process.getBuiltinModule("node:vm");
  const refuse = () => assert.fail("not implemented");
  const { errors } = await record(async (t) => {
    patch(t, vm, "runInThisContext", refuse);
    patch(t, vm, "createContext", refuse);
    assert.match(await outcome((t) => t.fatal("bad")), /^1 failure.*\n.*\n +bad$/);
    assert.equal(await outcome((t) => t.setenv("RUNTIME_TEST", "1")), "passed");
    assert.equal(createWatchdog(1000)(() => 7), 7);
  });
  assert.deepEqual(errors, []);
}, { skip: runtime !== "node" });
