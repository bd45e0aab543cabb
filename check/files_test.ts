import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { needsPosix, needsSymlinks, onWindows, runtime, test } from "../dev/test.ts";
import { fails, passes, refuses } from "../dev/verdicts.ts";
import * as check from "./mod.ts";

/** Declares a test that gets a way to name paths in a new directory, which holds `a.txt`. */
function testInDirectory(name, body, options) {
  test(name, () => {
    const root = fs.mkdtempSync(join(tmpdir(), "check-"));
    try {
      fs.writeFileSync(join(root, "a.txt"), "one");
      body((name) => join(root, name));
    } finally {
      fs.rmSync(root, { recursive: true });
    }
  }, options);
}

const quoted = JSON.stringify;
const table = [
  [check.fileExist, "expected a file to exist", "a file"],
  [check.dirExist, "expected a directory to exist", "a directory"],
  [check.noFileExist, "expected no file to exist", "nothing"],
  [check.noDirExist, "expected no directory to exist", "nothing"],
];

function expectEntries(entries) {
  for (const [run, header, passing] of table) {
    for (const [path, found] of entries) {
      if (found === passing) {
        passes(run(path), run(pathToFileURL(path)), run(pathToFileURL(path).href));
      } else fails((o) => run(path, o), header, { path: quoted(path), found });
    }
  }
}

testInDirectory("each check wants one kind of entry, at a path or a file URL", (at) => {
  const name = onWindows ? "100% [a].txt" : "100% *.txt";
  fs.writeFileSync(at(name), "");
  expectEntries([[at(name), "a file"], [at(""), "a directory"], [at("*.txt"), "nothing"], [
    at("a.txt/b"),
    "nothing",
  ]]);
});

testInDirectory("? and # in a file URL are part of the name", (at) => {
  for (const name of onWindows ? ["case#1.txt"] : ["case#1.txt", "what?.txt"]) {
    const url = new URL(name, pathToFileURL(at("a.txt")));
    fs.writeFileSync(at(name), "two");
    passes(check.fileExist(url), check.fileContain("two", url.href));
    fails((o) => check.noFileExist(url, o), "expected no file to exist", {
      path: quoted(at(name)),
      found: "a file",
    });
  }
});

testInDirectory("links are followed, and a broken one is not nothing", (at) => {
  fs.symlinkSync(at("a.txt"), at("good"));
  fs.symlinkSync(at("gone"), at("broken"));
  expectEntries([[at("good"), "a file"], [at("broken"), "a broken link"]]);
}, needsSymlinks);

testInDirectory("a named pipe is not a file", (at) => {
  execFileSync("mkfifo", [at("pipe")]);
  expectEntries([[at("pipe"), "a special file"]]);
  assert.equal(check.fileContain("a", at("pipe")).header, "expected a file to exist");
}, needsPosix("named pipes in directories"));

testInDirectory("an error other than absence is a misuse", (at) => {
  fs.symlinkSync(at("loop"), at("loop"));
  for (const [run] of table) {
    fails((o) => run(at("loop"), o), "misuse: the path cannot be examined: ELOOP", {
      path: quoted(at("loop")),
    });
  }
}, needsSymlinks);

testInDirectory("a permission that the system denies is a misuse", (at) => {
  // The superuser is denied nothing, so the refusal is staged.
  for (
    const [method, run] of [["statSync", check.noFileExist], [
      "readFileSync",
      check.fileContain.bind(null, "a"),
    ]]
  ) {
    const real = fs[method];
    fs[method] = () => {
      throw Object.assign(new Error("no"), { code: "EACCES" });
    };
    try {
      fails(
        (o) => run(at("a.txt"), o),
        "misuse: the path cannot be examined: permission denied (EACCES)",
        { path: quoted(at("a.txt")) },
      );
    } finally {
      fs[method] = real;
    }
  }
});

if (runtime === "deno") {
  Deno.test("a permission that Deno denies is a misuse", { permissions: { read: false } }, () => {
    for (const run of [...table.map(([run]) => run), check.fileContain.bind(null, "a")]) {
      fails(
        (o) => run("gone", o),
        "misuse: the path cannot be examined: reading it needs --allow-read",
        { path: '"gone"' },
      );
    }
  });
}

test("what cannot name a file is a misuse", () => {
  const cases = [[undefined, "undefined"], ["", '""'], ["a\0", '"a\\u0000"'], [
    "https://a.invalid/",
    '"https://a.invalid/"',
  ], [new URL("a:b"), "URL(a:b)"]];
  for (const [run] of table) {
    for (const [path, given] of cases) {
      refuses((o) => run(path, o), "a path or a file URL is needed", given);
    }
  }
});

testInDirectory("fileContain reads text however it was saved", (at) => {
  const text = "naïve one\ntwo\n";
  const little = (text) => Buffer.from(text, "utf16le");
  for (const lines of [text, text.replaceAll("\n", "\r\n")]) {
    for (const marked of [lines, `\ufeff${lines}`]) {
      for (const bytes of [Buffer.from(marked), little(marked), little(marked).swap16()]) {
        fs.writeFileSync(at("b.txt"), bytes);
        passes(
          check.fileContain(text, at("b.txt")),
          check.fileContain("\ufeffnaïve one\r\n", at("b.txt")),
        );
        assert.equal(
          check.fileContain("o.e", at("b.txt")).message,
          check.fileContain("o.e", (fs.writeFileSync(at("b.txt"), text), at("b.txt"))).message,
        );
      }
    }
  }
});

testInDirectory("fileContain says what it found instead", (at) => {
  const header = "expected the file to contain the content";
  const path = quoted(at("a.txt"));
  fails((o) => check.fileContain("o.e", at("a.txt"), o), header, {
    path,
    want: '"o.e"',
    have: '"one"',
  });
  fails((o) => check.fileContain("a", at("gone"), o), "expected a file to exist", {
    path: quoted(at("gone")),
    found: "nothing",
  });
  refuses((o) => check.fileContain(/o/, at("a.txt"), o), "a string or bytes are needed", "/o/");
  refuses(
    (o) => check.fileContain("\ufeff", at("a.txt"), o),
    "look for a byte-order mark as bytes",
    '"\\ufeff"',
  );

  fs.writeFileSync(at("a.txt"), Uint8Array.of(10, 255));
  passes(check.fileContain(Uint8Array.of(255), at("a.txt")));
  fails((o) => check.fileContain(Uint8Array.of(13, 10), at("a.txt"), o), header, {
    path,
    want: "Uint8Array [13, 10]",
    have: "Uint8Array [10, 255]",
  });
  fails(
    (o) => check.fileContain("\n", at("a.txt"), o),
    "misuse: the file cannot be decoded: invalid UTF-8 at byte 1 (0xff)",
    { path },
  );
});
