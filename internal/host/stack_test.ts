import assert from "node:assert/strict";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { test } from "../../dev/test.ts";
import { callerFrame, isUserFile, parseFrames, shortPath } from "./stack.ts";

test("callerFrame is the line that called it", () => {
  const frame = callerFrame();
  assert.deepEqual([frame?.file, frame?.line], [fileURLToPath(import.meta.url), 8]);
});

test("frames are read in each engine's spelling", () => {
  const cases = [
    ["f (/a b/c (1).ts:1:2)", "f", "/a b/c (1).ts"],
    ["/a.ts:1:2", "", "/a.ts"],
    ["async file:///a%20%C3%A9.ts?v=1:1:2", "", "/a é.ts"],
    ["file:///100%.ts:1:2", "", "/100%.ts"],
    ["async A.f [as g] (file:///C:/a.ts:1:2)", "A.f", "C:/a.ts"],
    ["new A (C:\\a\\b.ts:1:2)", "A", "C:/a/b.ts"],
    ["Object.<anonymous> (https://example.com:8/a.ts:1:2)", "", "https://example.com:8/a.ts"],
    ["<anonymous> (/a.ts:1:2)", "", "/a.ts"],
  ];
  for (const [text, name, file] of cases) {
    const stack = `Error: a:1:2\n    at Array.map (<anonymous>)\n    at ${text}`;
    assert.deepEqual(parseFrames(stack), [{ name, file, line: 1, column: 2 }]);
  }
});

test("starts are paired with frames only if there is one per line", () => {
  const stack = "Error\n    at Array.map (<anonymous>)\n    at /a.ts:1:2";
  assert.equal(parseFrames(stack, [undefined, "1:1"])[0]!.start, "1:1");
  assert.equal(parseFrames(stack, ["1:1", "2:2", "3:3"])[0]!.start, undefined);
});

test("the library is hidden wherever it is installed, and its tests are not", () => {
  const roots = ["/x/", "/x/node_modules/@wanthave/testing/dist/", "https://jsr.io/@w/t/0.1.0/"];
  for (const root of roots) {
    for (const file of ["tester/run.ts", "check/compare/verdict.js", "internal/host/env.ts"]) {
      assert.equal(isUserFile(root + file, root), false);
      assert.equal(isUserFile(`/y/${file}`, root), true);
    }
    const own = ["tester/run_test.ts", "examples/a.ts", "e2e/tester/a.ts", "check/a.ts#1-9.ts"];
    for (const file of own) assert.equal(isUserFile(root + file, root), true);
  }
});

test("the runtime and the runners are hidden, and other packages are not", () => {
  const hidden = [
    ...["node:internal/x", "ext:cli/40_test.js", "native", "/node_modules/mocha/lib/a.js"],
    ...["/node_modules/@vitest/runner/a.js", "/node_modules/jest-circus/a.js"],
    "https://jsr.io/@std/testing/1.0.0/bdd.ts",
  ];
  assert.deepEqual(hidden.filter((file) => isUserFile(file, "/x/")), []);
  assert.ok(isUserFile("/node_modules/my-helpers/a.js", "/x/"));
});

test("a path inside the working directory is shortened", () => {
  const cwd = process.cwd().replaceAll("\\", "/");
  assert.equal(shortPath(`${cwd}/a/b.ts`), "a/b.ts");
  assert.equal(shortPath(`${cwd}x/b.ts`), `${cwd}x/b.ts`);
});
