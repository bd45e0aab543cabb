import assert from "node:assert/strict";
import { join } from "node:path";
import { lines } from "../../dev/outcome.ts";
import { test } from "../../dev/test.ts";
import { withoutT } from "../../tester/mod.ts";
import { isMissingValueError } from "./crashes.ts";
import { said, trails } from "../../dev/blind_spots.ts";

const BLIND = "expected the helper to notice a change:";
const sample = () => ({ key: "k" });

async function thrownBy(fn: () => unknown): Promise<unknown> {
  try {
    await fn();
  } catch (thrown) {
    return thrown;
  }
  assert.fail(`${fn} did not throw`);
}

test("what this engine throws on a missing value is a crash", async () => {
  const uses = [
    (a) => a.b.c,
    (a) => a.none.c,
    (a) => a.b.c = 1,
    (a) => a.b(),
    (a) => a["b c"](),
    (a) => [a].at(0).b(),
    (a) => new a.b(),
    (a) => [...a.b],
    (a) => Math.max(...a.b),
    (a) => (({ c }) => c)(a.b),
    (a) => (([c]) => c)(a.b),
    (a) => {
      for (const c of a.b) return c;
    },
    (a) => {
      for (const c of (() => a.b)()) return c;
    },
    async (a) => {
      for await (const c of a.b) return c;
    },
    (a) => "c" in a.b,
    (a) => a instanceof a.b,
    (a) => Object.keys(a.b),
    (a) => Object.entries(a.b),
    (a) => Object.fromEntries(a.b),
    (a) => Array.from(a.b),
    (a) => new Map([a.b]),
    (a) => [1].map(a.b),
    (a) => Reflect.has(a.b, "c"),
    (a) => "".trim.call(a.b),
    (a) => a.b + 1n,
    (a) => BigInt(a.b),
    (a) => JSON.parse(a.b),
    (a) => new Date(a.b).toISOString(),
  ];
  for (const use of uses) {
    const thrown = await thrownBy(() => use({ none: null }));
    assert.ok(isMissingValueError(thrown), `${use} threw ${thrown}`);
  }
});

test("a helper that only crashes without a place has not checked it", async () => {
  const message = lines(
    BLIND,
    "  trail: key",
    '  tried: "k" changed to "l", and to "", and removed',
    "   note: the helper only crashed, which is not a check",
  );
  assert.equal(await said(sample, (t, e) => t.log(e.key.trim())), message);
  assert.equal(await said(sample, (_, e) => Promise.resolve().then(() => e.key.trim())), message);
  assert.equal(await said(sample, (t, e) => t.cleanup(() => e.key.trim())), message);
  const wrapped = withoutT((t, e) => t.log(e.key.trim()));
  assert.equal(await said(sample, (_, e) => wrapped(e)), message);
  const checking = withoutT((t, { key }) => (key === undefined && t.error("no key"), key.trim()));
  assert.equal(await said(sample, (_, e) => checking(e)), "");
  const nested = () => ({ rows: [sample()] });
  assert.deepEqual(
    await trails(nested, (t, { rows }) => t.log(rows[0].key.trim())),
    ["rows[0].key"],
  );
});

test("an error that is thrown on purpose is a check, and so is a failure before a crash", async () => {
  class ValidationError extends TypeError {}
  const throwing = (error: Error) => (_, { key }) => {
    if (key === undefined) throw error;
  };
  const helpers = [
    throwing(new TypeError("key is required")),
    throwing(new TypeError("the given key is not a function")),
    throwing(new Error("Cannot read properties of undefined (reading 'key')")),
    throwing(new ValidationError("key is not iterable")),
    (_, { key }) => join(key),
    (t, { key }) => (key === undefined && t.error("no key"), key.trim()),
  ];
  for (const helper of helpers) assert.equal(await said(sample, helper), "");
});

test("a type check is found behind a crash, and is not enough for strict", async () => {
  const helper = (_, { key }) => assert.equal(key.constructor, String);
  assert.equal(await said(sample, helper), "");
  assert.match(
    await said(sample, helper, { strict: true }),
    /note: it is only required to exist and to have its type$/,
  );
});

test("under strict a crash on an empty text is no check, and each word is then changed", async () => {
  const sample = () => ({ to: "ann@example.com" });
  const domain = ({ to }) => to.split("@")[1].split(".")[0];
  assert.equal(await said(sample, (_, mail) => domain(mail)), "");
  assert.deepEqual(await trails(sample, (_, mail) => domain(mail), { strict: true }), ["to"]);
  const helper = (_, mail) => assert.equal(domain(mail), "example");
  assert.equal(await said(sample, helper, { strict: true }), "");
});
