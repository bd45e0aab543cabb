// What is set for the process reaches a second copy of the package, as a helper library may bring.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test } from "../../dev/test.ts";
import { registered } from "../../dump/options.ts";
import { registeredCheckers } from "./options.ts";

async function load(root) {
  const from = (name) => import(pathToFileURL(join(root, name, "mod.ts")).href);
  return { check: await from("check"), dump: await from("dump"), json: await from("jsontype") };
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const copy = mkdtempSync(join(tmpdir(), "copy-"));
const ours = await load(root);
let theirs;
try {
  for (const name of ["check", "dump", "internal", "jsontype", "notice"]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, "package.json"), '{ "type": "module" }');
  theirs = await load(copy);
} finally {
  rmSync(copy, { recursive: true });
}

test("configure reaches another copy, and each call is undone alone", () => {
  assert.notEqual(ours.check.equal, theirs.check.equal);
  const verdicts = () =>
    [ours, theirs].flatMap(({ check }) => [!check.equal(1, 1.5), !check.equal([1, 2], [2, 1])]);
  const undoOurs = ours.check.configure({ epsilon: 0.5 });
  const undoTheirs = theirs.check.configure({ unordered: true });
  try {
    assert.deepEqual(verdicts(), [true, true, true, true]);
    undoOurs();
    assert.deepEqual(verdicts(), [false, true, false, true]);
  } finally {
    undoOurs();
    undoTheirs();
  }
  assert.deepEqual(verdicts(), [false, false, false, false]);
});

test("a type checker reaches another copy, which may replace it once", () => {
  class Id {
    n = 1;
  }
  try {
    ours.check.registerTypeChecker(Id, (want, _, options) => ours.check.negative(want.n, options));
    assert.equal(
      theirs.check.equal([new Id()], [new Id()]).message,
      "expected a negative number:\n  trail: [0]\n   have: 1",
    );
    theirs.check.registerTypeChecker(Id, () => {});
    assert.equal(ours.check.equal(new Id(), new Id()), undefined);
    assert.throws(() => theirs.check.registerTypeChecker(Id, () => {}), /already registered/);
  } finally {
    registeredCheckers.delete(Id.prototype);
  }
});

test("a dumper reaches another copy", () => {
  class Id {}
  try {
    theirs.dump.registerDumper(Id, () => "an id");
    assert.equal(ours.dump.dump(new Id()), "an id");
  } finally {
    registered.delete(Id.prototype);
  }
});

test("a jsontype converter reaches another copy, but not a Registry of its own", () => {
  const text = '{"type":"copies.double","value":2}';
  ours.json.register("copies.double", { decode: (n) => 2 * n });
  assert.equal(theirs.json.parse(text), 4);
  assert.throws(() => theirs.json.parse(text, { registry: new theirs.json.Registry() }));
});
