// What the checks let the compiler reject. This file is type-checked, never run.

import * as check from "./mod.ts";
import type { Result } from "./mod.ts";

export function rejected(): void {
  // @ts-expect-error: a number is never equal to a string.
  check.equal(1, "a");
  // @ts-expect-error: the wrong element type.
  check.has("a", [1, 2]);
  // @ts-expect-error: the wrong element type.
  check.hasNo({ id: "1" }, new Set([{ id: 1 }]));
  // @ts-expect-error: text is searched with `contain`.
  check.has("a", "abc");
  // @ts-expect-error: the wrong element type.
  check.arraySubset(["a"], [1]);
  // @ts-expect-error: a number has no length.
  check.len(1, 5);
  // @ts-expect-error: a forgotten `await`.
  check.true(Promise.resolve(true));
  // @ts-expect-error: not a `typeof` name.
  check.type("array", []);
  // @ts-expect-error: a predicate is not a check.
  check.every([1], (n) => n > 0);
  // @ts-expect-error: a boolean is not a result.
  check.not(false);
  // @ts-expect-error: a check is not a predicate.
  check.satisfies(check.positive, 1);
  // @ts-expect-error: what is wanted comes first.
  check.throws(() => {}, "message");
  // @ts-expect-error: this function returns no promise.
  check.rejects(() => 1);
  // @ts-expect-error: a forgotten `await`.
  check.status(200, Promise.resolve(new Response()));
}

export function accepted(maybe: number | undefined, tags: ("a" | "b")[]): Result[] {
  return [
    check.equal(1, maybe),
    check.has("a", tags),
    check.has(1, new Uint8Array(1)),
    check.arraySubset(["a"], tags),
    check.some(tags, (tag) => check.equal("a", tag)),
    check.type(Map, maybe),
    check.throws(RangeError, () => 1, { comment: "a" }),
    check.time(Temporal.Now.instant(), Temporal.Now.plainDateTimeISO()),
    check.within(new Date(), Temporal.Duration.from("PT1S"), Temporal.Now.zonedDateTimeISO()),
    check.fileExist(new URL("file:///a")),
    check.exits(1, () => Deno.exit(1)),
    check.noExit(() => {}),
  ];
}

export function awaited(): Promise<Result>[] {
  return [
    check.exits(1, async () => Deno.exit(await Promise.resolve(1))),
    check.rejects("a", () => Promise.resolve(1)),
    check.wait("1s", () => Promise.resolve(true), { every: 5 }),
  ];
}

export function placeholders(user: { id: string; age: number; at: Date }): unknown[] {
  const { where } = check;
  // A check that `where` cannot offer, such as an async one, must be listed as such.
  type Where = typeof where;
  type Broken = {
    [Name in keyof Where]: [Where[Name]] extends [never] ? Name : never;
  }[keyof Where];
  const noneIsBroken: [Broken] extends [never] ? true : Broken = true;
  return [
    noneIsBroken,
    check.equal({ id: where.regexp(/^k/), age: where.greater(17), at: where.recent() }, user),
    () => where.type("string", { comment: "a" }),
    () => where.increasing({ strict: false }),
    () => where.within(new Date(), "1s"),
    () => where.satisfies((n) => n > 1),
    () => where.satisfies((n: number) => n > 1),
    () => where.subset({ id: "a" }),
    () => where<number>((n) => check.positive(n)),
    // @ts-expect-error: the pattern is missing.
    () => where.regexp(),
    // @ts-expect-error: not a `typeof` name.
    () => where.type("array"),
    // @ts-expect-error: the value is left out.
    () => where.positive(1),
    // @ts-expect-error: it is async.
    () => where.resolves(),
  ];
}
