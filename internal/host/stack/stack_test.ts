import assert from "node:assert/strict";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { test } from "../../../dev/test.ts";
import { callerFrame, isUserFile, parseFrames } from "./stack.ts";
import { relativeTo, shortPath } from "./paths.ts";

test("callerFrame is the line that called it", () => {
  const frame = callerFrame();
  const file = fileURLToPath(import.meta.url).replaceAll("\\", "/");
  assert.deepEqual([frame?.file, frame?.line], [file, 9]);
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
    ["f (c:\\a\\b.ts:1:2)", "f", "C:/a/b.ts"],
    ["file:///c%3A/a.ts:1:2", "", "C:/a.ts"],
    ["f (\\\\server\\share\\a.ts:1:2)", "f", "//server/share/a.ts"],
    ["f (\\\\?\\UNC\\server\\share\\a.ts:1:2)", "f", "//server/share/a.ts"],
    ["f (\\\\?\\c:\\a.ts:1:2)", "f", "C:/a.ts"],
    ["f (file://server/share/a.ts:1:2)", "f", "//server/share/a.ts"],
    ["<anonymous> (/a.ts:1:2)", "", "/a.ts"],
  ];
  for (const [text, name, file] of cases) {
    const stack = `Error: a:1:2\n    at Array.map (<anonymous>)\n    at ${text}`;
    assert.deepEqual(parseFrames(stack), [{
      name,
      file,
      line: 1,
      column: 2,
      text: `    at ${text}`,
    }]);
  }
});

test("starts are paired with frames only if there is one per line", () => {
  const stack = "Error\n    at Array.map (<anonymous>)\n    at /a.ts:1:2";
  assert.equal(parseFrames(stack, [undefined, "1:1"])[0]!.start, "1:1");
  assert.equal(parseFrames(stack, ["1:1", "2:2", "3:3"])[0]!.start, undefined);
});

test("the library is hidden wherever it is installed, and its tests are not", () => {
  const roots = ["/x/", "/x/vendor/dist/", "https://jsr.io/@w/t/0.1.0/"];
  for (const root of roots) {
    for (const file of ["tester/run.ts", "check/compare/verdict.js", "internal/host/env.ts"]) {
      assert.equal(isUserFile(root + file, homesIn(root)), false);
      assert.equal(isUserFile(`/y/${file}`, homesIn(root)), true);
    }
    const own = ["tester/run_test.ts", "examples/a.ts", "e2e/tester/a.ts", "check/a.ts#1-9.ts"];
    for (const file of own) assert.equal(isUserFile(root + file, homesIn(root)), true);
  }
});

test("the runtime and the runners are hidden, and other packages are not", () => {
  const hidden = [
    ...["node:internal/x", "ext:cli/40_test.js", "native", "/node_modules/mocha/lib/a.js"],
    ...["/node_modules/@vitest/runner/a.js", "/node_modules/jest-circus/a.js"],
    "https://jsr.io/@std/testing/1.0.0/bdd.ts",
  ];
  assert.deepEqual(hidden.filter((file) => isUserFile(file)), []);
  assert.ok(isUserFile("/node_modules/my-helpers/a.js"));
});

test("a path inside the working directory is shortened", () => {
  const cwd = process.cwd().replaceAll("\\", "/");
  assert.equal(shortPath(`${cwd}/a/b.ts`), "a/b.ts");
  assert.equal(shortPath(`${cwd}x/b.ts`), `${cwd}x/b.ts`);
});

test("on Windows a path is shortened whatever its case, and on a share too", () => {
  assert.equal(relativeTo("c:\\Work\\App", "C:/work/app/a.ts"), "a.ts");
  assert.equal(relativeTo("C:\\", "C:/a.ts"), "a.ts");
  assert.equal(relativeTo("\\\\Server\\share", "//server/share/a.ts"), "a.ts");
  assert.equal(relativeTo("/Work", "/work/a.ts"), "/work/a.ts");
});

test("frames are read as Firefox and Safari write them", () => {
  const stack = [
    "isOdd@http://localhost:5173/a.test.ts?import&v=1:3:7",
    "body/<@http://localhost:5173/node_modules/@scope/a.js:9:5",
    "async*@http://localhost:5173/b.ts:1:2",
    "setTimeout handler*later@/c.ts:4:2",
    "forEach@[native code]",
    "ann@example.com:1:2",
  ].join("\n");
  assert.deepEqual(parseFrames(stack).map(({ name, file, line }) => [name, file, line]), [
    ["isOdd", "http://localhost:5173/a.test.ts?import&v=1", 3],
    ["", "http://localhost:5173/node_modules/@scope/a.js", 9],
    ["", "http://localhost:5173/b.ts", 1],
    ["later", "/c.ts", 4],
  ]);
});

test("every copy of the library is hidden, and all of a file that one is bundled into", () => {
  const homes = [...homesIn("/a/"), ...homesIn("/b/"), "/out/bundle.js"];
  const hidden = [
    ...["/a/check/text.ts", "/b/check/text.ts", "/out/bundle.js"],
    "/app/node_modules/helpers/node_modules/@wanthave/testing/dist/check/text.js",
    "https://jsr.io/@wanthave/testing/0.1.0/check/text.ts",
  ];
  assert.deepEqual(hidden.filter((file) => isUserFile(file, homes)), []);
  assert.ok(isUserFile("/out/other.js", homes));
});

function homesIn(root) {
  return [`${root}internal/host/stack/stack.ts`];
}
