import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { EventEmitter } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { refuses } from "../dev/jsontype.ts";
import { test } from "../dev/test.ts";
import { parse, stringify, Value } from "./mod.ts";

const here = fileURLToPath(import.meta.url);

async function thrownBy(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  assert.fail("nothing was thrown");
}

const cases = [
  ["ERR_INVALID_ARG_TYPE", TypeError, () => Buffer.alloc("x")],
  ["ERR_OUT_OF_RANGE", RangeError, () => Buffer.alloc(-1)],
  ["ERR_UNKNOWN_ENCODING", TypeError, () => Buffer.from("a", "none")],
  ["ERR_UNHANDLED_ERROR", Error, () => new EventEmitter().emit("error", 1)],
  ["ERR_FS_CP_EINVAL", Error, () => cpSync(here, here)],
  ["ENOENT", Error, () => readFileSync(`${here}.missing`)],
  ["ENOENT", Error, () => process.chdir(join(here, "..", "missing"))],
  ["ABORT_ERR", Error, () => setTimeout(1, 1, { signal: AbortSignal.abort("why") })],
];

test("the runtime's coded errors come back with their class, code and properties", async () => {
  for (const [code, Class, work] of cases) {
    const error = await thrownBy(work);
    const text = stringify(error);
    const copy = parse(text);
    assert.equal(Object.getPrototypeOf(copy), Class.prototype, code);
    assert.equal(copy.code, code);
    for (const key of ["name", "message", "stack", "cause", ...Object.keys(error)]) {
      if (key !== "toString") assert.deepEqual(copy[key], error[key], `${code}: ${key}`);
    }
    assert.equal(stringify(copy), text);
    assert.equal(Value.of(error).type, "js.Error");
  }
});

test("what a program adds to a coded error is written or refused as on any error", async () => {
  const error = await thrownBy(() => Buffer.alloc("x"));
  const copy = parse(stringify(Object.assign(error, { self: error, code: "ERR_MINE" })));
  assert.equal(copy.self, copy);
  assert.equal(copy.code, "ERR_MINE");
  error.toString = () => "mine";
  refuses(() => stringify(error), "toString: no converter for a function");
});

test("an error whose class a program can test for is still refused", async () => {
  class AbortError extends Error {
    code = "ABORT_ERR";
    override name = "AbortError";
  }
  class SystemError extends Error {
    code = "ERR_SYSTEM_ERROR";
  }
  class NodeError extends SystemError {}
  const failed = await thrownBy(() => assert.equal(1, 2));
  for (const error of [new AbortError(), new SystemError(), new NodeError(), failed]) {
    refuses(
      () => stringify(error),
      `no converter for class ${error.constructor.name}; register one`,
    );
  }
  const old = Object.create(Error.prototype, { name: { value: "Old" }, code: { value: "ERR_A" } });
  refuses(
    () => stringify(Object.setPrototypeOf(new Error(), old)),
    "no converter for class Error; register one",
  );
});
