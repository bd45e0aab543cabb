import assert from "node:assert/strict";
import { marked, outcome, sleep } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { relaxed, type T, type TestT, withT } from "../mod.ts";
import { reportTo } from "./handoff.ts";
import { Helpers, locate } from "./site.ts";

async function places(body: (t: TestT) => unknown): Promise<string> {
  return (await outcome(body)).match(/@[\w?]+/g)!.join(" ");
}

function inner(t: T): void {
  t.helper();
  t.error("bad");
}

function outer(t: T): void {
  t.helper();
  inner(t);
}

function unmarked(t: T): void {
  inner(t); // @unmarked
}

async function innerLater(t: T): Promise<void> {
  t.helper();
  await sleep();
  inner(t);
}

async function outerLater(t: T): Promise<void> {
  t.helper();
  await sleep();
  await innerLater(t);
}

test("helpers are hidden at any depth, and other functions are not", async () => {
  const text = await places((t) => {
    inner(t); // @a
    outer(t); // @b
    unmarked(t); // @from
    [t].forEach(outer); // @c
    outer(relaxed(t)); // @d
  });
  assert.equal(text, "@a @b @unmarked @from @c @d");
});

test("async helpers are hidden", async () => {
  const text = await places(async (t) => {
    await innerLater(t); // @a
    await outerLater(t); // @b
    await outerLater(t); // @c
  });
  assert.equal(text, "@a @b @c");
});

test("an async helper is blamed on its caller even if no stack leads there", async () => {
  const text = await places(async (t) => {
    outerLater(t); // @a
    await sleep(40);
    while (!t.failed()) await sleep();
  });
  assert.equal(text, "@a");
});

test("an anonymous helper does not hide the anonymous body", async () => {
  const [anonymous] = [(t: T) => {
    t.helper();
    t.error("bad");
  }];
  const text = await places((t) => {
    anonymous(t); // @a
    t.error("bad"); // @b
    (() => {
      t.error("bad"); // @c
    })();
  });
  assert.equal(text, "@a @b @c");
});

test("a helper stays hidden after thousands of other helper calls", async () => {
  function quiet(t: T): void {
    t.helper();
  }
  function loop(t: T): void {
    t.helper();
    for (let i = 0; i < 1000; i++) quiet(t);
    t.error("bad");
  }
  assert.equal(await places((t) => void loop(t)), "@a"); // @a
});

test("repeated marks are dropped", () => {
  const helpers = new Helpers();
  const mark = () => void helpers.mark(mark);
  const count = () => {
    let length = 0;
    for (let at = helpers.site().marks; at; at = at.earlier) length++;
    return length;
  };
  const counts = [];
  for (let i = 1; i <= 256; i++) {
    mark();
    if (i >= 255) counts.push(count());
  }
  assert.deepEqual(counts, [255, 1]);
});

test("an exception from a helper is placed at its caller, and keeps its stack", async () => {
  function thrower(t: T): void {
    t.helper();
    throw new Error("bad"); // @thrown
  }
  assert.match(await places((t) => void thrower(t)), /^@a @thrown @a\b/); // @a
});

test("frames match by file, then by where the function starts, then by name", () => {
  const at = (...frames: string[]) => ({ stack: frames.map((f) => `    at ${f}`).join("\n") });
  const marks = { trace: at("h (/a.ts:1:1)", "body (/b.ts:9:1)"), earlier: undefined };
  const line = (...frames: string[]) => locate({ trace: at(...frames), marks })?.line;
  assert.equal(line("h (/a.ts:2:1)", "body (/b.ts:7:1)"), 7);
  assert.equal(line("h (/a.ts:2:1)"), 9);
  assert.equal(line("h (/c.ts:2:1)", "body (/b.ts:7:1)"), 2);
  assert.equal(line("g (/a.ts:2:1)", "body (/b.ts:7:1)"), 2);
  assert.equal(line(), undefined);
});

test("helpers are found under a formatter that gets every name wrong", async () => {
  const usual = Error.prepareStackTrace;
  let known = true;
  Error.prepareStackTrace = (_, sites) => {
    known &&= "getEnclosingLineNumber" in sites[0]! && !!sites[0].getEnclosingLineNumber();
    const name = (site) => known ? "same" : site.getFunctionName() ?? "<anonymous>";
    return sites.map((s) => `\n    at ${name(s)} (${s.getFileName()}:${s.getLineNumber()}:1)`)
      .join("");
  };
  const text = await places((t) => void outer(t)).finally(() => Error.prepareStackTrace = usual); // @a
  assert.equal(text, "@a");
});

test("reportTo places its own message, and no later one", async () => {
  const text = await places((t) => {
    const site = new Helpers().site(); // @a
    assert.throws(() => reportTo(t, "fatal", "bad", { site }));
    t.error("bad"); // @b
  });
  assert.equal(text, "@a @b");
});

test("an exception from inside a package is placed at the user's call", async () => {
  const files = [
    "https://example.com/assert.ts",
    "/app/node_modules/chai/index.js",
    "/cache/deno/npm/x/chai/index.js",
  ];
  for (const file of files) {
    const test = withT(() => {
      const error = new Error("no"); // @call
      error.stack = error.stack!.replace("\n", `\n    at assert (${file}:22:11)\n`);
      throw error;
    });
    const { message } = await test().catch((failure) => failure);
    assert.equal(marked(message.split("\n")[1]), "@call:");
  }
});

test("an engine without captureStackTrace still blames the caller", async () => {
  const { captureStackTrace } = Error;
  Error.captureStackTrace = undefined;
  const text = await places((t) => {
    t.error("bad"); // @a
    t.cleanup(() => Promise.reject());
  }).finally(() => Error.captureStackTrace = captureStackTrace);
  assert.equal(text, "@a @withT");
});
