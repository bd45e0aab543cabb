import oracle from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { needsSymlinks, onWindows, test } from "../../dev/test.ts";
import { record, Spy, type T } from "../../tester/mod.ts";
import { golden } from "../mod.ts";

const UPDATE = "update: run with WANTHAVE_UPDATE=1 (on Deno, with -A), or deno test -A -- --update";

/** Declares a test that gets the path of a file in a new directory. */
function fileTest(
  name: string,
  body: (path: string, dir: string, t: T) => unknown,
  options?,
): void {
  test(name, async () => {
    const { errors } = await record((t) => {
      const dir = t.tempDir();
      return body(`${dir}/a é.txt`, dir, t);
    });
    oracle.deepEqual(errors, []);
  }, options);
}

/** What `golden` reports and logs, with `PATH` for the file. */
async function run(path: unknown, have: unknown, update = "0"): Promise<string[]> {
  const { log } = console;
  const printed = [];
  const { errors, logs, fatal } = await record((t) => {
    t.setenv("WANTHAVE_UPDATE", update);
    console.log = (_format, line) => printed.push(line);
    t.cleanup(() => console.log = log);
    golden(t, path, have);
  });
  oracle.deepEqual(printed, logs);
  oracle.equal(fatal, errors.length > 0);
  return [...errors, ...logs].map((text) => path ? text.replaceAll(path, "PATH") : text);
}

function mismatch(diff: string[], note = ""): string[] {
  return [
    "expected the golden file to match:\n    path: PATH\n    diff:\n" +
    diff.map((line) => `          ${line}\n`).join("") +
    `${note}  actual: PATH.actual\n  ${UPDATE}`,
  ];
}

fileTest("a missing golden file fails, and nothing is written", async (path, dir) => {
  oracle.deepEqual(await run(path, "a"), [
    `expected the golden file to exist:\n    path: PATH\n  ${UPDATE}`,
  ]);
  oracle.deepEqual(fs.readdirSync(dir), []);
});

fileTest("a mismatch shows a diff and saves the output until the next pass", async (path, dir) => {
  fs.writeFileSync(path, "a\nb\n");
  oracle.deepEqual(await run(path, "a\nc\n"), mismatch(["@@ -1,2 +1,2 @@", " a", "-b", "+c"]));
  oracle.equal(fs.readFileSync(path, "utf8"), "a\nb\n");
  oracle.equal(fs.readFileSync(`${path}.actual`, "utf8"), "a\nc\n");
  oracle.deepEqual(await run(path, "a\nb\n"), []);
  oracle.equal(fs.readdirSync(dir).length, 1);
});

fileTest("output that cannot be saved is not mentioned, and leaves no draft", async (path, dir) => {
  fs.writeFileSync(path, "a\n");
  fs.mkdirSync(`${path}.actual`);
  const [message] = mismatch(["@@ -1,1 +1,1 @@", "-a", "+b"]);
  oracle.deepEqual(await run(path, "b\n"), [message.replace("  actual: PATH.actual\n", "")]);
  oracle.equal(fs.readdirSync(dir).length, 2);
});

fileTest("the final newline of text is content; that of a dump is not", async (path) => {
  const mark = "\\ No newline at end of file";
  fs.writeFileSync(path, "1");
  oracle.deepEqual(await run(path, "1\n"), mismatch(["@@ -1,1 +1,1 @@", "-1", mark, "+1"]));
  oracle.deepEqual(await run(path, 1), []);
  oracle.deepEqual(await run(path, 2), mismatch(["@@ -1,1 +1,1 @@", "-1", mark, "+2"]));
  fs.writeFileSync(path, "1\n");
  oracle.deepEqual(await run(path, "1"), mismatch(["@@ -1,1 +1,1 @@", "-1", "+1", mark]));
});

fileTest("an update creates directories and says what it wrote", async (_path, dir) => {
  const path = `${dir}/new/er/a.txt`;
  oracle.deepEqual(await run(path, "é", "1"), ["golden: created PATH (2 bytes)"]);
  fs.writeFileSync(path, "from an earlier run");
  await run(path, "b");
  oracle.deepEqual(await run(path, "b", "1"), ["golden: updated PATH (1 byte)"]);
  oracle.equal(fs.readFileSync(path, "utf8"), "b");
  oracle.deepEqual(fs.readdirSync(`${dir}/new/er`), ["a.txt"]);
});

fileTest("an update leaves a file that matches alone", async (path) => {
  fs.writeFileSync(path, "a\r\n");
  oracle.deepEqual(await run(path, "a\n", "1"), []);
  oracle.equal(fs.readFileSync(path, "utf8"), "a\r\n");
});

fileTest("an update replaces the file whole, and keeps its mode", async (path, dir) => {
  fs.writeFileSync(path, "old", { mode: 0o700 });
  const { mode } = fs.statSync(path);
  fs.linkSync(path, `${dir}/as it was`);
  await run(path, "new", "1");
  oracle.equal(fs.readFileSync(path, "utf8"), "new");
  oracle.equal(fs.readFileSync(`${dir}/as it was`, "utf8"), "old");
  oracle.equal(fs.statSync(path).mode, mode);
});

fileTest("an update writes through a symbolic link", async (path, dir) => {
  fs.writeFileSync(`${dir}/real`, "old", { mode: 0o700 });
  const { mode } = fs.statSync(`${dir}/real`);
  fs.symlinkSync(`${dir}/real`, path);
  await run(path, "new", "1");
  oracle.equal(fs.readFileSync(`${dir}/real`, "utf8"), "new");
  oracle.equal(fs.statSync(path).mode, mode);
}, needsSymlinks);

fileTest("a value is stored as its whole dump", async (path) => {
  await run(path, { a: [1n], s: new Set(["y", "x"]) }, "1");
  const text = '{\n  a: [\n    1n,\n  ],\n  s: Set {\n    "x",\n    "y",\n  },\n}\n';
  oracle.equal(fs.readFileSync(path, "utf8"), text);
  const deep = (leaf) => Array(30).fill().reduce((inner) => [inner], "x".repeat(99_999) + leaf);
  fs.rmSync(path);
  await run(path, deep("a"), "1");
  oracle.deepEqual(await run(path, deep("a")), []);
  oracle.match((await run(path, deep("b")))[0], /^expected the golden file to match/);
});

fileTest("a value that no file could tell from another is refused", async (path, dir) => {
  const whole = "a golden file cannot hold the whole value: the content of a";
  const cases = [
    [
      Promise.reject(new Error("not reported")),
      `${whole} Promise is out of reach:\n   path: PATH\n  given: Promise(<hidden>)`,
    ],
    [
      [new WeakMap()],
      `${whole} WeakMap is out of reach:\n   path: PATH\n  given: [WeakMap(<hidden>)]`,
    ],
    [run, "a golden file cannot hold a function:\n   path: PATH\n  given: Function(run)"],
    [
      "\ud83d",
      "UTF-8 cannot hold the lone surrogate at index 0; pass [text] to dump it:\n  path: PATH",
    ],
  ];
  const messages = cases.map(([, message]) => [`misuse: ${message}`]);
  for (const [i, [have]] of cases.entries()) {
    oracle.deepEqual(await run(path, have, "1"), messages[i]);
  }
  oracle.deepEqual(fs.readdirSync(dir), []);
});

fileTest("a text file matches however it was saved", async (path) => {
  const text = "é 😀\nline\n", crlf = text.replaceAll("\n", "\r\n");
  const utf16 = Buffer.from(`\ufeff${crlf}`, "utf16le");
  for (const saved of [crlf, `\ufeff${text}`, utf16, Buffer.from(utf16).swap16()]) {
    fs.writeFileSync(path, saved);
    oracle.deepEqual(await run(path, text), []);
    oracle.equal((await run(path, text.toUpperCase())).length, 1);
    oracle.equal((await run(path, Buffer.from(text))).length, 1);
  }
});

fileTest("a file that cannot be decoded is said to be so", async (path) => {
  fs.writeFileSync(path, Buffer.from("café", "latin1"));
  oracle.deepEqual(await run(path, "café"), [
    "misuse: the golden file cannot be decoded: invalid UTF-8 at byte 3 (0xe9):\n" +
    `    path: PATH\n  actual: PATH.actual\n  ${UPDATE}`,
  ]);
});

fileTest("text with CRLF is stored and compared exactly", async (path) => {
  fs.writeFileSync(path, "a\n");
  const note = "    note: text with CRLF, a byte-order mark or NULs is compared byte for byte\n";
  oracle.deepEqual(await run(path, "a\r\n"), mismatch(["@@ -1,1 +1,1 @@", "-a", "+a\\r"], note));
  oracle.deepEqual(
    await run(path, "\ufeffa\n"),
    mismatch(["@@ -1,1 +1,1 @@", "-a", "+\\ufeffa"], note),
  );
  oracle.deepEqual(await run(path, "a\r\n", "1"), [
    "golden: updated PATH (3 bytes); output that loses its CRLF or byte-order mark will still " +
    "match, unless passed as bytes",
  ]);
  oracle.deepEqual(await run(path, "a\r\n"), []);
});

fileTest("bytes are compared exactly, and shown from the first difference", async (path) => {
  const report = (offset, want, have, wantLen, haveLen) => [
    `expected the golden file to match:\n      path: PATH\n    offset: ${offset}\n` +
    `      want: ${want}\n      have: ${have}\n  want len: ${wantLen}\n  have len: ${haveLen}\n` +
    `    actual: PATH.actual\n    ${UPDATE}`,
  ];
  await run(path, Uint8Array.of(9, 0x61, 9).subarray(1, 2), "1");
  oracle.deepEqual(await run(path, Uint8Array.of(0x61).buffer), []);
  oracle.deepEqual(await run(path, Uint8Array.of(0x61, 0)), report(1, "<end>", "00 <end>", 1, 2));
  fs.writeFileSync(path, Buffer.alloc(17, 0xff));
  const row = "ff ".repeat(16);
  oracle.deepEqual(await run(path, Buffer.of()), report(0, `${row}…`, "<end>", 17, 0));
  oracle.deepEqual(await run(path, Buffer.of(0xff)), report(1, `${row}<end>`, "<end>", 17, 1));
  fs.writeFileSync(path, "a\r\n");
  oracle.deepEqual(
    await run(path, Buffer.from("a\n")),
    mismatch(["@@ -1,1 +1,1 @@", "-a\\r", "+a"]),
  );
});

fileTest("whatever an update writes then matches", (path) => {
  const unit = fc.constantFrom("a", "é", "😀", "\n", "\r", "\r\n", "\0", "\ufeff", "\ufffd");
  const have = fc.oneof(fc.string({ unit }), fc.uint8Array(), fc.anything({ stringUnit: unit }));
  const property = fc.asyncProperty(have, async (have) => {
    fs.rmSync(path, { force: true });
    await run(path, have, "1");
    oracle.deepEqual(await run(path, have), []);
  });
  return fc.assert(property, { seed: 6, numRuns: 100 });
});

fileTest("a file URL works, as an object or as text", async (path, dir) => {
  fs.writeFileSync(path, "a");
  oracle.deepEqual(await run(pathToFileURL(path), "a"), []);
  oracle.deepEqual(await run(pathToFileURL(path).href, "a"), []);
  await run(new URL("case#1.txt", pathToFileURL(path)), "b", "1");
  oracle.equal(fs.readFileSync(`${dir}/case#1.txt`, "utf8"), "b");
});

fileTest("a path that cannot be used is a misuse", async (path, dir) => {
  const needed = "misuse: a path or a file URL is needed:\n  given: ";
  oracle.deepEqual(await run("", "a"), [`${needed}""`]);
  oracle.deepEqual(await run(undefined, "a"), [`${needed}undefined`]);
  oracle.deepEqual(await run("https://example.com/a", "a"), [`${needed}"PATH"`]);
  oracle.deepEqual(await run(new URL("data:,a"), "a"), [`${needed}URL(PATH)`]);
  oracle.match((await run("a\0", "a"))[0], /^misuse: a path or a file URL is needed/);
  const cannot = (what) => [`misuse: the golden file cannot be ${what}:\n  path: PATH`];
  oracle.deepEqual(await run(dir, "a", "1"), cannot("read: it is a directory"));
  // Windows says of a name that is too long only that there is no such file.
  const tooLong = onWindows ? "written: ENOENT" : "read: ENAMETOOLONG";
  oracle.deepEqual(
    await run(path + "a".repeat(300), "a", onWindows ? "1" : undefined),
    cannot(tooLong),
  );
  fs.writeFileSync(path, "");
  oracle.deepEqual(await run(`${path}/a/b`, "a", "1"), cannot("written: ENOTDIR"));
  oracle.throws(() => golden(path, "a"), /^TypeError: golden takes a T first/);
});

fileTest("a spy sees one fatal of golden", (path, _dir, t) => {
  t.setenv("WANTHAVE_UPDATE", "0");
  const spy = new Spy(t, 0).expectFatal().expectLogContain("golden file to exist").close();
  spy.capture(() => golden(spy, path, "a"));
});
