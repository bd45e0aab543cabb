// What a matcher answers. e2e/expect_test.ts gives the matchers to each real `expect`.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import * as check from "../check/mod.ts";
import { lines, printed } from "../dev/outcome.ts";
import { test } from "../dev/test.ts";
import { chdir, Spy, use, withoutT, withT } from "../tester/mod.ts";
import { withoutColour } from "../tester/report/foreign.ts";
import {
  asMatcher,
  consistently,
  eachFile,
  eventually,
  golden,
  must,
  until,
  verify,
} from "./mod.ts";

const answer = ({ pass, message }) => [pass, withoutColour(message())];

const FORMS = {
  "returns a notice": (have) => check.positive(have),
  "returns notices": (have) => [check.positive(1), check.positive(have)],
  "throws a notice": (have) => throwIf(check.positive(have)),
  "uses must": (have) => must.positive(have),
  "takes a T": withoutT((t, have) => verify(t).positive(have)),
  "is a placeholder": check.where.positive(),
};

function throwIf(notice) {
  if (notice) throw notice;
}

for (const [form, fn] of Object.entries(FORMS)) {
  test(`a function that ${form} passes, fails, and throws on a misuse`, async () => {
    const matcher = asMatcher(fn);
    assert.equal(matcher(1).pass, true);
    assert.equal(matcher(-1).pass, false);
    assert.match(withoutColour(matcher(-1).message()), /expected a positive number:\n +have: -1/);
    assert.throws(() => matcher("1"), /misuse: a number other than NaN is needed/);
    if (typeof fn !== "function") return;

    const later = asMatcher((have) => Promise.resolve(have).then(fn));
    assert.deepEqual([(await later(1)).pass, (await later(-1)).pass], [true, false]);
    await assert.rejects(later("1"), /misuse: a number other than NaN is needed/);
  });
}

test("another library's failure keeps its message, and any other error is thrown on", () => {
  const [pass, message] = answer(asMatcher((have) => void assert.ok(have, "it is empty"))(""));
  assert.equal(pass, false);
  assert.match(message, /^it is empty\nin \S*as_matcher_test\.ts:\d+:\d+$/);
  const error = new Error("offline");
  assert.throws(() => asMatcher(() => throwIf(error))(1), (thrown) => thrown === error);
  assert.throws(() => asMatcher(withoutT((_, have) => have.name))(null), /threw TypeError/);
});

test("a misuse inside a helper is thrown on, and the helper's own fatal is a failure", async () => {
  const refusals = [
    [(t) => use(t, Promise.resolve() as never), /use was given a promise/],
    [(t) => chdir(t, "no such directory"), /no such directory/],
    [(t) => new Spy(t).close().expectError(), /misuse of a spy/],
    [(t) => eachFile(t, 1 as never, () => {}), /a pattern or a file URL is needed/],
    [(t) => eventually(t, { within: 1 }, (t) => verify(t).positive("1")), /a number other than/],
    [(t) => consistently(t, { during: 1 }, (t) => verify(t).positive("1")), /a number other than/],
    [(t) => eventually(t, { within: 1 }, () => JSON.parse("{")), /threw SyntaxError/],
    [(t) => until(t, { within: 1 }, () => JSON.parse("{")), /threw SyntaxError/],
  ] as const;
  for (const [helper, message] of refusals) {
    await assert.rejects(async () => await asMatcher(withoutT(helper))(1), message);
  }
  const failures = [
    (t) => t.fatal("it is empty"),
    (t) => eventually(t, { within: 1 }, (t) => verify(t).positive(-1)),
    (t) => until(t, { within: 1 }, () => must.positive(-1)),
    (t) => until(t, { within: 1 }, () => false),
  ];
  for (const helper of failures) assert.equal((await asMatcher(withoutT(helper))(1)).pass, false);
});

test("the message for .not names the check and shows the values", () => {
  const isNear = (have, want, by) => check.epsilon(want, by, have);
  assert.deepEqual(answer(asMatcher(isNear).call({ isNot: true }, 1, 1.25, 0.5)), [
    true,
    lines(
      "expected the check to fail, because of .not:",
      "      check: isNear",
      "  arguments: 1.25, 0.5",
      "       have: 1",
    ),
  ]);
});

test("a value that an assertion hands back is a pass, even if it is a notice", () => {
  const matcher = asMatcher((have) => must.notNil(have));
  for (const have of [0, { pass: 1 }, check.positive(-1)]) assert.equal(matcher(have).pass, true);
});

test("the answer of a predicate or of another matcher is a misuse", () => {
  const cause = "misuse: the function of asMatcher must fail by returning a notice or by throwing";
  assert.throws(() => asMatcher((n) => n > 0)(-1), { message: `${cause}:\n  given: false` });
  assert.throws(() => asMatcher(asMatcher(check.positive))(-1), new RegExp(cause));
});

test("reading an async matcher's answer without waiting is a misuse", () => {
  assert.throws(
    () => asMatcher(() => Promise.reject(new Error("late")))(1).pass,
    /^TypeError: misuse: this matcher is async/,
  );
});

test("asMatcher refuses what it cannot run", () => {
  assert.throws(
    () => asMatcher(1),
    new TypeError("asMatcher: misuse: a function is needed:\n  given: 1"),
  );
  assert.throws(() => asMatcher(function* () {}), /a generator function does not run/);
});

test("an update writes no golden file under .not", async () => {
  await withT(async (t) => {
    const dir = t.tempDir();
    t.setenv("WANTHAVE_UPDATE", "1");
    const matcher = asMatcher(withoutT((t, have) => golden(t, `${dir}/text`, have)));
    // A misspelled path must not pass for a different content.
    assert.throws(() => matcher.call({ isNot: true }, "a"), /expected the golden file to exist/);
    assert.deepEqual(readdirSync(dir), []);
    await printed(() => assert.equal(matcher("a").pass, true));
    assert.deepEqual(readdirSync(dir), ["text"]);
    assert.equal(matcher.call({ isNot: true }, "b").pass, false);
    assert.equal(readFileSync(`${dir}/text`, "utf8"), "a");
  })();
});
