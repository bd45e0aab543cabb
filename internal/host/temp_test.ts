import assert from "node:assert/strict";
import fs from "node:fs";
import { needsPosix, test } from "../../dev/test.ts";
import { makeTempDir, makeWritable, removeDir } from "./temp.ts";

const mode = (path: string) => fs.statSync(path).mode & 0o777;

// Root needs no unlocking, so e2e/fixtures_test.ts has the removal by another user.
test("makeWritable opens every directory inside, and nothing that a link leads to", () => {
  const [dir, outside] = [makeTempDir(), makeTempDir()];
  fs.mkdirSync(`${dir}/a/b`, { recursive: true });
  fs.writeFileSync(`${outside}/file`, "", { mode: 0o400 });
  fs.symlinkSync(outside, `${dir}/a/link`);
  fs.linkSync(`${outside}/file`, `${dir}/a/hard`);
  for (const path of [`${dir}/a/b`, `${dir}/a`, dir]) fs.chmodSync(path, 0);
  fs.chmodSync(outside, 0o500);
  makeWritable(dir);
  makeWritable(`${dir}/a/link`);
  makeWritable(`${dir}/missing`);
  assert.deepEqual([dir, `${dir}/a`, `${dir}/a/b`].map(mode), [0o700, 0o700, 0o700]);
  removeDir(dir);
  assert.deepEqual([outside, `${outside}/file`].map(mode), [0o500, 0o400]);
  removeDir(outside);
  assert.deepEqual([dir, outside].map((path) => fs.existsSync(path)), [false, false]);
}, needsPosix("modes for directories"));

test("removeDir removes a read-only file", () => {
  const dir = makeTempDir();
  fs.mkdirSync(`${dir}/a`);
  fs.writeFileSync(`${dir}/a/file`, "", { mode: 0o400 });
  removeDir(dir);
  assert.equal(fs.existsSync(dir), false);
});
