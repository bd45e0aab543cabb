// What `asMatcher` and `where` must do under every `expect`. Each library's own file adds the typing.

import { asMatcher, check, must, startT, type T, verify, withoutT } from "@wanthave/testing";
import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";

function isPort(t: T, have: number): void {
  t.helper();
  verify(t).greater(0, have);
  verify(t).smaller(65536, have);
}

export const matchers = {
  toBePort: asMatcher(withoutT(isPort)),
  toBeNear: asMatcher((have, want: Date) => check.within(want, "1s", have)),
  toHaveName: asMatcher((have, name: string) => must.equal(name, have.name)),
};

export const asyncMatchers = {
  toHaveText: asMatcher(async (have, text: string) => check.contain(text, await have.text())),
};

// deno-lint-ignore no-explicit-any
type Expect = any;

const isBun = "Bun" in globalThis;
const MISUSE = /misuse: a number other than NaN is needed/;

/** Bun's `resolves` blocks and throws, where the others reject. */
const rejects = (fn: () => unknown, text: RegExp) => assert.rejects(async () => await fn(), text);

export async function tryMatchers(expect: Expect): Promise<void> {
  expect(80).toBePort();
  expect(0).not.toBePort();
  expect(new Date(500)).toBeNear(new Date(0));
  expect(new Date(5000)).not.toBeNear(new Date(0));
  expect({ name: "Ann" }).toHaveName("Ann");
  expect({ name: "Ann" }).not.toHaveName("Bob");
  assert.throws(
    () => expect(0).toBePort(),
    /1 failure in "isPort"[^]*limit: 0/,
  );
  assert.throws(
    () => expect(80).not.toBePort(),
    /expected the check to fail[^]*have: 80/,
  );
  assert.throws(() => expect({ name: "Ann" }).toHaveName("Bob"), /want: "Bob"/);

  // Vitest leaves the diff to its reporter, which never sees the error inside a matcher.
  const hasPhone = asMatcher((have) => {
    expect(have).toEqual({ room: 12, nights: 3, paid: true, guest: { phone: "555-1" } });
  });
  const report = hasPhone({ room: 12, nights: 3, paid: true, guest: { phone: "555-2" } }).message();
  for (const part of [/555-1/, /555-2/, /in \S*cases\.[jt]s:\d+/]) {
    assert.match(stripVTControlCharacters(report), part);
  }

  assert.throws(() => expect("80").toBePort(), MISUSE);
  assert.throws(() => expect("80").not.toBePort(), MISUSE);
  assert.throws(() => expect(new Date()).not.toBeNear("soon"), /misuse/);
  assert.throws(() => expect(null).not.toHaveName("Ann"), /TypeError/);

  await expect(Promise.resolve(80)).resolves.toBePort();
  await expect(Promise.resolve(0)).resolves.not.toBePort();
  await rejects(
    () => expect(Promise.resolve(0)).resolves.toBePort(),
    /limit: 0/,
  );
  await rejects(
    () => expect(Promise.resolve("80")).resolves.not.toBePort(),
    MISUSE,
  );
}

export async function tryAsyncMatchers(expect: Expect): Promise<void> {
  const page = () => ({ text: () => Promise.resolve("hello") });
  await expect(page()).toHaveText("ell");
  await expect(page()).not.toHaveText("bye");
  await expect(Promise.resolve(page())).resolves.toHaveText("ell");
  await rejects(() => expect(page()).toHaveText("bye"), /"bye"/);
  await rejects(
    () => expect(page()).not.toHaveText("ell"),
    /expected the check to fail/,
  );
  // Bun prints the error, and throws one of its own.
  await rejects(
    () => expect(page()).not.toHaveText(1),
    isBun ? /promise that rejected/ : /misuse/,
  );
  await rejects(
    () => expect(null).not.toHaveText(""),
    isBun ? /promise that rejected/ : /TypeError/,
  );
}

export function tryAsymmetricUse(expect: Expect): void {
  expect([80, 0]).toEqual([expect.toBePort(), expect.not.toBePort()]);
  assert.throws(() => expect([0]).toEqual([expect.toBePort()]));
  assert.throws(() => expect(["80"]).toEqual([expect.not.toBePort()]), MISUSE);
  const page = { text: () => Promise.resolve("hello") };
  const useAsync = () => expect([page]).toEqual([expect.not.toHaveText("bye")]);
  if (isBun) useAsync(); // Only Bun waits for it.
  else assert.throws(useAsync, /this matcher is async/);
}

export async function tryPlaceholders(expect: Expect): Promise<void> {
  const { where } = check, user = { id: "u7", age: 31, tags: {} };
  const want = {
    id: where.regexp(/^u/),
    age: where(check.positive),
    tags: where.empty(),
  };
  expect(user).toEqual(want);
  expect(user).toStrictEqual(want);
  expect(user).toMatchObject({ id: want.id });
  expect(user).toEqual(expect.objectContaining({ age: want.age }));
  expect([-1, 1]).toContainEqual(want.age);
  expect({ ...user, id: "x7" }).not.toEqual(want);
  expect(user).not.toMatchObject({ tags: where.notEmpty() });
  await expect(Promise.resolve(user)).resolves.toEqual(want);

  assert.throws(
    () => expect({ ...user, id: "x7" }).toEqual(want),
    /where.regexp/,
  );
  assert.throws(() => expect(user).not.toEqual(want));
  assert.throws(() => expect({ ...user, age: "31" }).toEqual(want), MISUSE);
  assert.throws(() => expect({ ...user, age: "31" }).not.toEqual(want), MISUSE);
  await rejects(
    () => expect(Promise.resolve("31")).resolves.not.toEqual(want.age),
    MISUSE,
  );
}

/** Declares four tests that pass, and then four that fail for expect_test.ts to read. */
export function declareTests(
  test: (name: string, body: () => void | Promise<void>) => unknown,
  expect: Expect,
): void {
  test("matchers", () => tryMatchers(expect));
  test("async matchers", () => tryAsyncMatchers(expect));
  test("asymmetric use", () => tryAsymmetricUse(expect));
  test("placeholders", () => tryPlaceholders(expect));

  test("a matcher fails", () => {
    expect(70000).toBePort();
  });
  test("a placeholder fails", () => {
    expect({ id: "x7", age: 31 }).toEqual({
      id: check.where.regexp(/^u/),
      age: 31,
    });
  });
  test("a helper fails without a T", () => {
    withoutT(isPort)(-5);
  });
  test("a disposed T fails", async () => {
    await using t = startT();
    t.cleanup(() => t.errorf("the %s failed", "cleanup"));
    t.fatalf("the %s failed", "body");
  });
}
