import oracle from "node:assert/strict";
import * as fs from "node:fs";
import { relative, resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { needsSymlinks, onWindows, test } from "../../dev/test.ts";
import { patch, record, Spy, type T, withT } from "../../tester/mod.ts";
import { eventually, golden, noBlindSpots } from "../mod.ts";

/** Declares a test that updates, and gets the path of a file that holds "old". */
function updateTest(
  name: string,
  body: (path: string, dir: string, t: T) => unknown,
  options?,
): void {
  test(name, async () => {
    const { errors } = await record((t) => {
      const dir = t.tempDir();
      t.setenv("WANTHAVE_UPDATE", "1");
      patch(t, console, "log", () => {});
      fs.writeFileSync(`${dir}/a`, "old");
      return body(`${dir}/a`, dir, t);
    });
    oracle.deepEqual(errors, []);
  }, options);
}

const text = (path) => fs.readFileSync(path, "utf8");
const errorsOf = async (path, have) => (await record((t) => golden(t, path, have))).errors;
const conflict = (path, other = 'the test "record"') => [
  "misuse: two calls want different content in one golden file:\n" +
  `   path: ${path}\n  other: ${other}\n   hint: give each a file of its own, or mask what varies`,
];

/** Runs `body` as Vitest would run the test `task`, and gives its report if it fails. */
function asTest(task, body): Promise<string | undefined> {
  return withT(body)({ task, onTestFinished() {} }).then(() => {}, (error) => error.message);
}

/** As AVA would, which has no object that a retry shares. */
function asAvaTest(title, body): Promise<string | undefined> {
  const context = { title, throwsAsync() {}, plan() {}, pass() {} };
  return withT(body)(context).then(() => {}, (error) => error.message);
}

/** Does what Mocha does before a rerun in watch mode: it defines its globals again. */
function loadAnew(t: T): void {
  if (!("describe" in globalThis)) {
    Object.defineProperty(globalThis, "describe", { configurable: true, writable: true });
    t.cleanup(() => delete globalThis.describe);
  }
  patch(t, globalThis, "describe", {});
}

updateTest("an update does not take a file from a call that wrote or matched it", async (path) => {
  for (const first of ["old", "written"]) {
    fs.writeFileSync(path, first === "old" ? "old" : "stale");
    oracle.deepEqual(await errorsOf(path, first), []);
    oracle.deepEqual(await errorsOf(path, "new"), conflict(path));
    oracle.deepEqual(await errorsOf(path, first), []);
    oracle.equal(text(path), first);
  }
});

updateTest("nor from one that was not updating", async (path, _dir, t) => {
  t.setenv("WANTHAVE_UPDATE", "0");
  golden(t, path, "old");
  t.setenv("WANTHAVE_UPDATE", "1");
  oracle.deepEqual(await errorsOf(path, "new"), conflict(path));
});

updateTest("two calls of one test conflict, even if one file would match both", async (path) => {
  const { errors } = await record((t) => ["a\r\n", "a\n"].forEach((have) => golden(t, path, have)));
  oracle.deepEqual(errors, conflict(path, "an earlier call in this test"));
});

updateTest("every spelling of a path is one file", async (path, dir) => {
  fs.mkdirSync(`${dir}/sub`);
  oracle.deepEqual(await errorsOf(path, "first"), []);
  const spellings = [`${dir}//./a`, `${dir}/sub/../a`, `${dir}/none/../a`, relative(".", path)];
  for (const other of spellings) {
    oracle.deepEqual(await errorsOf(other, "second"), conflict(other));
  }
  oracle.deepEqual(await errorsOf(pathToFileURL(path), "second"), conflict(resolve(path)));
  oracle.equal(text(path), "first");
});

updateTest("so is a path through a link", async (_path, dir) => {
  const path = `${dir}/sub/deep/new`;
  fs.mkdirSync(`${dir}/sub/deep`, { recursive: true });
  fs.symlinkSync(`${dir}/sub/deep`, `${dir}/folder`);
  oracle.deepEqual(await errorsOf(`${dir}/folder/new`, "first"), []);
  fs.symlinkSync(path, `${dir}/link`);
  for (const other of [path, `${dir}/link`, `${dir}/folder/../deep/new`, `${dir}/none/../link`]) {
    oracle.deepEqual(await errorsOf(other, "second"), conflict(other));
  }
  oracle.equal(text(path), "first");
}, needsSymlinks);

updateTest("on Windows, so is a path in another case", async (path, dir, t) => {
  if (!onWindows) {
    // A second name for the same content, which no link leads from.
    fs.linkSync(path, `${dir}/A`);
    patch(t, process, "platform", "win32");
  }
  oracle.deepEqual(await errorsOf(path, "old"), []);
  oracle.deepEqual(await errorsOf(`${dir}/A`, "new"), conflict(`${dir}/A`));
});

updateTest("a rename that fails while the file is open is tried again", async (path, dir, t) => {
  const real = process.getBuiltinModule("node:fs"), { renameSync } = real;
  let refusals = 3, code = "EPERM";
  patch(t, real, "renameSync", (from, to) => {
    if (refusals-- > 0) throw Object.assign(new Error("in use"), { code });
    renameSync(from, to);
  });
  oracle.deepEqual(await errorsOf(path, "new"), []);
  oracle.equal(text(path), "new");
  fs.writeFileSync(path, "old");
  for (code of ["EBUSY", "ENOSPC"]) {
    refusals = Infinity;
    oracle.deepEqual(await errorsOf(path, "newer"), [
      `misuse: the golden file cannot be written: ${code}:\n  path: ${path}`,
    ]);
  }
  oracle.deepEqual([text(path), fs.readdirSync(dir)], ["old", ["a"]]);
});

updateTest("a retry may update, and a hook or a test of the same name may not", async (path) => {
  const task = { name: "x", result: { retryCount: 0 } };
  oracle.equal(await asTest(task, (t) => golden(t, path, "1")), undefined);
  // In the same attempt, as from a hook.
  oracle.match(await asTest(task, (t) => golden(t, path, "2")), /other: the test "x"\n/);
  task.result.retryCount++;
  oracle.equal(await asTest(task, (t) => golden(t, path, "2")), undefined);
  oracle.match(await asTest({ name: "x" }, (t) => golden(t, path, "3")), /other: the test "x"\n/);
  oracle.equal(text(path), "2");
});

updateTest("on Mocha a retry is a copy of the test", async (path) => {
  const run = (test, have) => withT((t) => golden(t, path, have)).call({ test, skip() {} });
  const first = { titlePath: () => ["x"], currentRetry: () => 0 };
  await run(first, "1");
  await run({ ...first, retriedTest: () => first, currentRetry: () => 1 }, "2");
  await oracle.rejects(run({ ...first }, "3"), /other: the test "x"\n/);
  oracle.equal(text(path), "2");
});

updateTest("where the runner does not tell, a retry is what follows a failure", async (path) => {
  await asAvaTest("x", (t) => (golden(t, path, "1"), t.error("flaky")));
  oracle.match(await asAvaTest("y", (t) => golden(t, path, "2")), /other: the test "x"\n/);
  oracle.equal(await asAvaTest("x", (t) => golden(t, path, "2")), undefined);
  oracle.match(await asAvaTest("x", (t) => golden(t, path, "3")), /other: the test "x"\n/);
});

updateTest("a retry does not take the file from another test", async (path) => {
  const task = { name: "x", result: { retryCount: 0 } };
  await asTest({ name: "y" }, (t) => golden(t, path, "old"));
  await asTest(task, (t) => golden(t, path, "old"));
  task.result.retryCount++;
  oracle.match(await asTest(task, (t) => golden(t, path, "new")), /other: the test "y"\n/);
});

updateTest("the calls are recorded in the form that released copies read", (path, _dir, t) => {
  golden(t, path, "old");
  const { ledger } = globalThis[Symbol.for("@wanthave/testing")].get("golden claims");
  const [call] = [...ledger.claims.values()].at(-1);
  oracle.deepEqual(Object.keys(call), ["link", "name", "wanted", "held"]);
  oracle.equal(call.link, t[Symbol.for("@wanthave/testing.link")]);
});

updateTest("tests that are loaded anew, as in watch mode, may update", async (path, _dir, t) => {
  const run = (name, have) => asTest({ name }, (t) => golden(t, path, have));
  oracle.equal(await run("x", "old"), undefined);
  loadAnew(t);
  oracle.equal(await run("y", "new"), undefined);
  oracle.match(await run("x", "old"), /other: the test "y"\n/);
  fs.rmSync(path);
  oracle.equal(await run("z", "newer"), undefined);
});

updateTest("only the last attempt of eventually writes", async (path, dir, t) => {
  let attempts = 0;
  await eventually(t, { within: "1m" }, (t) => golden(t, path, ++attempts < 3 ? "loading" : "old"));
  oracle.deepEqual([attempts, text(path), fs.readdirSync(dir)], [3, "old", ["a"]]);

  fs.writeFileSync(path, "loading");
  attempts = 0;
  await eventually(t, { within: 30 }, (t) => {
    golden(t, path, ++attempts === 1 ? "loading" : "done");
    return attempts > 1;
  });
  oracle.deepEqual([text(path), fs.readdirSync(dir)], ["done", ["a"]]);
});

updateTest("a spy that expects a failure sees the usual one", async (path, dir, t) => {
  const seen = async (path, update) => {
    let messages;
    t.setenv("WANTHAVE_UPDATE", update);
    const { errors } = await record((t) => {
      const spy = new Spy(t, 0).expectFatal().ignoreLogs().close();
      spy.capture(() => golden(spy, path, "new"));
      messages = spy.examineLog();
    });
    oracle.deepEqual([errors, text(`${dir}/a`), fs.readdirSync(dir)], [[], "old", ["a"]]);
    oracle.match(messages, /^expected the golden file to /);
    return messages;
  };
  for (const each of [path, `${dir}/missing`]) {
    oracle.equal(await seen(each, "1"), await seen(each, "0"));
  }
});

updateTest("the trials of noBlindSpots write nothing that lasts", async (path, dir) => {
  const { errors } = await record((t) =>
    noBlindSpots(t, () => ({ word: "old" }), (t, { word }) => golden(t, path, word))
  );
  oracle.deepEqual([errors, text(path), fs.readdirSync(dir)], [[], "old", ["a"]]);
});

updateTest("the output of a real failure outlasts that of a dry run", async (path, _dir, t) => {
  t.setenv("WANTHAVE_UPDATE", "0");
  await record((t) => eventually(t, { within: 30 }, (t) => golden(t, path, "new")));
  oracle.equal(text(`${path}.actual`), "new");
});
