import oracle from "node:assert/strict";
import * as fs from "node:fs";
import { dirname, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { needsSymlinks, onWindows, test } from "../../dev/test.ts";
import { record, Spy, type T, withT } from "../../tester/mod.ts";
import { glob } from "./glob.ts";
import { eachFile } from "../mod.ts";

const FILES = [
  "b.txt",
  "a.txt",
  "a.txt.actual",
  "atxt",
  "B.md",
  "😀.md",
  "(e\u0301+[1]).md",
  ".hidden.txt",
  ".git/c.txt",
  "sub/c.txt",
  "sub/deep.txt/d.txt",
];

/** The paths that a pattern matches have `/` between their steps on Windows too. */
const withSlashes = (path: string) => path.replaceAll(sep, "/");

/** Declares a test that gets a directory with `FILES` in it. */
function treeTest(name: string, body: (dir: string, t: T) => unknown, options?): void {
  test(name, async () => {
    const { errors } = await record((t) => {
      const dir = withSlashes(t.tempDir());
      for (const file of FILES) {
        fs.mkdirSync(dirname(`${dir}/${file}`), { recursive: true });
        fs.writeFileSync(`${dir}/${file}`, file);
      }
      return body(dir, t);
    });
    oracle.deepEqual(errors, []);
  }, options);
}

treeTest("glob knows *, ? and **, and everything else is text", (dir) => {
  const cases = {
    "*.txt": ["a.txt", "b.txt"],
    "a**": ["a.txt", "atxt"],
    "?.md": ["B.md", "😀.md"],
    "(é+[1])*": ["(e\u0301+[1]).md"],
    "(e\u0301*": ["(e\u0301+[1]).md"],
    "a.txt": ["a.txt"],
    "*.tx": [],
    "?t": [],
    "*/*.txt": ["sub/c.txt"],
    "*//c.txt": ["sub/c.txt"],
    "*/../a.txt": ["sub/../a.txt"],
    "*/./c.txt": ["sub/./c.txt"],
    "**/*.txt": ["a.txt", "b.txt", "sub/c.txt", "sub/deep.txt/d.txt"],
    "**/**/d.txt": ["sub/deep.txt/d.txt"],
    "sub/**": ["c.txt", "deep.txt/d.txt"],
    ".*": [".hidden.txt"],
    "*.actual": ["a.txt.actual"],
    "absent/*": [],
    "a.txt/*": [],
    "sub": [],
  };
  for (const [pattern, names] of Object.entries(cases)) {
    oracle.deepEqual(glob(`${dir}/${pattern}`).names, names, pattern);
  }
});

treeTest("glob starts from the working directory", (dir) => {
  const base = relative(".", dir) + sep;
  oracle.deepEqual(glob(`${base}b.*`), { base: withSlashes(base), names: ["b.txt"] });
  oracle.deepEqual(glob("deno.jso?"), { base: "", names: ["deno.json"] });
});

treeTest("glob follows links, but not in a circle, and keeps a broken one", (dir) => {
  fs.symlinkSync(`${dir}/.git`, `${dir}/sub/linked`);
  fs.symlinkSync(`${dir}/sub`, `${dir}/sub/deep.txt/up`);
  fs.symlinkSync(`${dir}/absent`, `${dir}/sub/broken`);
  oracle.deepEqual(glob(`${dir}/sub/**`).names, [
    "broken",
    "c.txt",
    "deep.txt/d.txt",
    "linked/c.txt",
  ]);
}, needsSymlinks);

treeTest("eachFile runs a subtest per file in turn, named by relative path", async (dir) => {
  const seen = [];
  await withT(async (t) => {
    await eachFile(t, new URL("**/?.txt", pathToFileURL(`${dir}/`)), async (sub, path) => {
      seen.push(sub.name().slice(t.name().length));
      seen.push(await fs.promises.readFile(path, "utf8"));
    });
  })();
  const names = ["a.txt", "b.txt", "sub/c.txt", "sub/deep.txt/d.txt"];
  oracle.deepEqual(seen, names.flatMap((name) => [`/${name}`, name]));
});

treeTest("a failing subtest fails the test, and the other files still run", async (dir) => {
  const seen = [];
  const body = withT((t) =>
    eachFile(t, `${dir}/*.txt`, (t, path) => {
      if (seen.push(path) === 1) t.fatal("the first is wrong");
    })
  );
  await oracle.rejects(body(), /a\.txt[^]*the first is wrong/);
  oracle.deepEqual(seen, [`${dir}/a.txt`, `${dir}/b.txt`]);
});

treeTest("without subtests, each failing file is one error", async (dir) => {
  const { errors, fatal, skipped } = await record((t) =>
    eachFile(t, `${dir}/**/*.txt`, (t, path) => {
      if (path.endsWith("a.txt")) t.skip();
      if (!path.endsWith("b.txt")) t.fatal("wrong");
    })
  );
  const report = (name) =>
    `expected the file to pass:\n     file: ${name}\n  failure:\n           here:\n               wrong`;
  oracle.deepEqual(
    errors.map((text) => text.replace(/\S*each_file_test\.ts:\d+/, "here")),
    [report("sub/c.txt"), report("sub/deep.txt/d.txt")],
  );
  oracle.deepEqual([fatal, skipped], [false, false]);
});

treeTest("a spy counts the files that failed, and its own stop ends the run", async (dir, t) => {
  const spy = new Spy(t, 0).expectError(2).ignoreLogs().close();
  await eachFile(spy, `${dir}/*.txt`, (t) => t.error("wrong"));
  const { errors } = await record((t) => eachFile(t, `${dir}/*.txt`, () => t.fatal("stop")));
  oracle.deepEqual(errors, ["stop"]);
});

treeTest("eachFile fails when it runs nothing", async (dir) => {
  const long = `${dir}/${"a".repeat(300)}/`;
  const cases = [
    [`${dir}/*.csv`, () => {}, `expected a file to match:\n  pattern: ${dir}/*.csv`],
    [
      `${long}*`,
      () => {},
      onWindows
        ? `expected a file to match:\n  pattern: ${long}*`
        : `misuse: reading ${long} failed with ENAMETOOLONG:\n  pattern: ${long}*`,
    ],
    [1, () => {}, "misuse: a pattern or a file URL is needed:\n  given: 1"],
    ["*", 2, "misuse: a function is needed:\n  given: 2"],
  ];
  for (const [pattern, fn, message] of cases) {
    const { errors, fatal } = await record((t) => eachFile(t, pattern, fn));
    oracle.deepEqual([errors, fatal], [[message], true]);
  }
  const { errors } = await record((t) => void eachFile(t, `${dir}/a.txt`, () => {}));
  oracle.deepEqual(errors, ["the async assertion eachFile was not awaited"]);
  oracle.throws(() => eachFile("*"), /^TypeError: eachFile takes a T first/);
});
