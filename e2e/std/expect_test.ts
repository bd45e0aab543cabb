import { type Async, expect, type Expected } from "@std/expect";
import { check } from "@wanthave/testing";
import assert from "node:assert/strict";
import { asyncMatchers, matchers, tryMatchers as tryOwnMatchers } from "../expect/cases.ts";
import { tryMatchers } from "../values/matcher_cases.mjs";

Deno.test("the asymmetric matchers of @std/expect decide", () => tryMatchers(expect));

interface Extended<IsAsync = false> extends Expected<IsAsync> {
  toBePort(): void;
  toBeNear(want: Date): void;
  toHaveText(text: string): void;
  not: IsAsync extends true ? Async<Extended<true>> : Extended<false>;
  resolves: Async<Extended<true>>;
}

expect.extend(matchers);

Deno.test("a matcher from asMatcher decides", async () => {
  await tryOwnMatchers(expect);
  expect<Extended>(0).not.toBePort();
  await expect<Extended>(Promise.resolve(80)).resolves.toBePort();
  // @ts-expect-error: It takes a Date.
  expect<Extended>(new Date(0)).toBeNear(0);
});

Deno.test("an async matcher is a misuse, since @std/expect does not wait for one", () => {
  // @ts-expect-error: Its types refuse one too.
  expect.extend(asyncMatchers);
  const page = { text: () => "hello" };
  assert.throws(
    () => expect<Extended>(page).toHaveText("ell"),
    /this matcher is async/,
  );
  assert.throws(
    () => expect<Extended>(page).not.toHaveText("ell"),
    /this matcher is async/,
  );
});

Deno.test("@std/expect asks no placeholder, and finds it equal to nothing", () => {
  for (const have of [1, {}]) {
    assert.throws(() => expect({ a: have }).toEqual({ a: check.where.notNil() }));
    assert.throws(() => expect({ a: have }).toMatchObject({ a: check.where.notNil() }));
  }
});
