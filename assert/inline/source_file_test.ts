import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { runModule } from "../../dev/inline_module.ts";
import { runtime, test } from "../../dev/test.ts";

const CALL = 'must.equal(inline(), { a: "x\\ny" });';

/** The update must fail for `cause`, show the text to paste, and leave the call as it is. */
async function refuses(code, cause, options) {
  const run = await runModule(code, options);
  assert.match(run.failure ?? "it passed", new RegExp(`inline\\(\\) was not updated: ${cause}`));
  assert.match(run.failure, /paste: inline\(\{ a: "x\\ny" \}\)/);
  assert.deepEqual(run.printed, []);
  assert.ok(run.code.includes("must.equal(inline(), "), run.code);
  return run;
}

test("a byte-order mark, CRLF and the file's mode are kept", async () => {
  const encode = (text) => `\ufeff${text.replace("{\n", "{").replaceAll("\n", "\r\n")}`;
  const mode = "fs.statSync(path).mode";
  const { bytes, failure } = await runModule(
    `fs.chmodSync(path, 0o750); const mode = ${mode}; must.equal(inline(), "é\\nb");
    must.equal(mode, ${mode});`,
    { encode },
  );
  assert.equal(failure, undefined);
  assert.deepEqual([...bytes.subarray(0, 4)], [0xef, 0xbb, 0xbf, 0x65]);
  assert.ok(String(bytes).includes('inline(`\\\r\né\r\nb`), "é\\nb");\r\n'));
});

test("a file that has changed is not written", async () => {
  const changed = "the file has changed since it was loaded";
  await refuses(`fs.appendFileSync(path, "//"); ${CALL}`, changed);
  await new Promise((resolve) => setTimeout(resolve, 50));
  await refuses(CALL, changed, { isNew: true });
});

test("a change between two updates is not lost", async () => {
  const run = await runModule(`must.equal(inline(), 1); fs.appendFileSync(path, "//!"); ${CALL}`);
  assert.match(run.failure, /the file has changed since it was loaded/);
  assert.match(run.code, /^must.equal\(inline\(1\), 1\);.*inline\(\), [^]*\/\/!$/);
});

/** Code that changes its own file, and hides that by keeping the file's time. */
const secretly = (change) =>
  `fs.writeFileSync(path, String(fs.readFileSync(path)).${change}); fs.utimesSync(path, 1e9, 1e9);`;

test("a position that is not on the call is refused", async () => {
  const cause = "the source at that line is not the call that ran";
  await refuses(`${secretly('replace("\\n", "\\n\\n")')}\n${CALL}`, cause);
  await refuses(`const make = [inline][0];\n${CALL.replace("inline", "make")}// ${CALL}`, cause);
});

test("rows that have moved onto each other are refused on Deno", async () => {
  const rows = "const rows = [\n\ninline(),\ninline(),\n];";
  const run = await runModule(
    `${secretly('replace("\\n\\n", "\\n")')}${rows} must.equal(rows[0], 1);`,
  );
  assert.match(run.failure, /the source at line 5 is not the call that ran/);
  assert.match(run.code, /\ninline\(\),\ninline\(\),\n/);
}, { skip: runtime !== "deno" });

test("two positions that lead to one call are refused", async () => {
  const pair = "[inline(),inline()]", merged = "[aaaaaaaa.inline()]";
  const change = secretly(`replace(/.inline..,inline...(?=;)/, "${merged}")`);
  const run = await runModule(`${change}\nconst pair = ${pair}; must.equal(pair, [1, 2]);`);
  assert.match(run.failure, /the source at that line is not the call that ran/);
  assert.ok(run.code.includes(`const pair = ${merged};`), run.code);
});

test("a read-only file is refused", () =>
  refuses(`fs.chmodSync(path, 0o444); ${CALL}`, "the file is read-only"));

test("a file that is gone is not made again", () =>
  refuses(
    `fs.renameSync(path, path + "~"); t.cleanup(() => fs.renameSync(path + "~", path)); ${CALL}`,
    "the file cannot be read: its file was not found",
  ));

test("a file in node_modules is never written", () =>
  refuses(CALL, "the file is in node_modules", { name: "node_modules/helper/a.mjs" }));

test("compiled code is refused", () =>
  refuses(CALL, "the file is compiled code", {
    encode: (text) => `${text}//# source${"M"}appingURL=a.mjs.map\n`,
  }));

test("a file that is not UTF-8, or has odd line endings, is refused", async () => {
  const latin1 = (text) => Buffer.from(`${text}// é`, "latin1");
  const { bytes } = await refuses(CALL, "the file is not UTF-8", { encode: latin1 });
  assert.equal(bytes.at(-1), 0xe9);
  await refuses(`${CALL} /*\u2028*/`, "the file has a line ending other than LF and CRLF");
});

const LOCK = 'path.replace(/a.mjs$/, ".wanthave-a.mjs.lock")';

test("an update waits for another process that is writing the file, and then refuses", () =>
  refuses(
    // The other process finishes while this one tries for the lock.
    `const lock = ${LOCK}, real = process.getBuiltinModule("node:fs"), write = real.writeFileSync;
    write(lock, "");
    let tries = 0;
    patch(t, real, "writeFileSync", (to, ...rest) => {
      if (to === lock && ++tries === 3) {
        fs.appendFileSync(path, "//!");
        fs.unlinkSync(lock);
      }
      return write(to, ...rest);
    });
    ${CALL}`,
    "the file has changed since it was loaded",
  ));

test("the lock of a run that was killed is taken over and removed", async () => {
  const run = await runModule(
    `fs.writeFileSync(${LOCK}, ""); must.equal(inline(), 1); must.false(fs.existsSync(${LOCK}));`,
  );
  assert.equal(run.failure, undefined);
  assert.match(run.code, /inline\(1\)/);
});

test("an inline snapshot that the runner is about to write is not moved", async () => {
  const snapshot = (args) => `() => expect(1).toMatchInlineSnapshot(${args});`;
  for (const args of ["", "{ id: any }"]) {
    await refuses(`${CALL}\n${snapshot(args)}`, "the runner may write an inline snapshot");
  }
  for (const code of [`${snapshot("")}\n${CALL}`, `${CALL}\n${snapshot("{ id: any }, `1`")}`]) {
    assert.equal((await runModule(code)).failure, undefined);
  }
});

test("a condition is explained from the text that is running, after an update has moved it", async () => {
  const run = await runModule(`${CALL}
    must.equal(inline(), must.throws(() => { must(path.length < 2); }).message);`);
  assert.equal(run.failure, undefined);
  assert.match(run.code, /inline\("path.length is not less than 2"\)/);
});
