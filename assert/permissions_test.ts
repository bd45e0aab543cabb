// Deno's refusals are imitated here, since revoking a permission would outlast the test.

import oracle from "node:assert/strict";
import * as fs from "node:fs";
import { runtime, test } from "../dev/test.ts";
import { patch, record, type T } from "../tester/mod.ts";
import { assert, eachFile, golden } from "./mod.ts";

const onDeno = { skip: runtime !== "deno" };

/** The errors of `body`, given a directory that holds the file `a`, without one permission. */
async function denied(name: string, body: (t: T, dir: string) => unknown): Promise<string[]> {
  let dir;
  const { errors } = await record((t) => {
    dir = t.tempDir();
    fs.writeFileSync(`${dir}/a`, "a\n");
    t.setenv("WANTHAVE_UPDATE", "0");
    patch(t, Deno.permissions, "querySync", (access) => ({
      state: access.name === name ? "prompt" : "granted",
    }));
    return body(t, dir);
  });
  return errors.map((text) => text.replaceAll(dir, "DIR"));
}

test("what needs to read says which flag it lacks", async () => {
  oracle.deepEqual(await denied("read", (t) => assert(t, false)), [
    "expected the condition to be true:\n  source: reading it needs --allow-read",
  ]);
  oracle.deepEqual(await denied("read", (t, dir) => golden(t, `${dir}/a`, "a\n")), [
    "misuse: the golden file cannot be read: reading it needs --allow-read:\n  path: DIR/a",
  ]);
  oracle.deepEqual(await denied("read", (t, dir) => eachFile(t, `${dir}/*`, () => {})), [
    "misuse: reading DIR/ needs --allow-read:\n  pattern: DIR/*",
  ]);
}, onDeno);

test("golden compares without permission to write, and touches nothing", async () => {
  const errors = await denied("write", (t, dir) => {
    fs.writeFileSync(`${dir}/a.actual`, "stale");
    t.cleanup(() => oracle.equal(fs.readFileSync(`${dir}/a.actual`, "utf8"), "stale"));
    golden(t, `${dir}/a`, "a\n");
    golden(t, `${dir}/a`, "b\n");
  });
  oracle.deepEqual(errors, [
    "expected the golden file to match:\n    path: DIR/a\n    diff:\n" +
    "          @@ -1,1 +1,1 @@\n          -a\n          +b\n" +
    "  update: run with WANTHAVE_UPDATE=1 (on Deno, with -A), or deno test -A -- --update",
  ]);
}, onDeno);

test("--update asks for an update, which fails without permission to write", async () => {
  const errors = await denied("write", (t, dir) => {
    Deno.args.push("--update");
    t.cleanup(() => Deno.args.pop());
    golden(t, `${dir}/a`, "b\n");
  });
  oracle.deepEqual(errors, [
    "misuse: the golden file cannot be written: writing it needs --allow-write:\n  path: DIR/a",
  ]);
}, onDeno);
