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

export function nilable(
  text: string | null,
  n: number | undefined,
  list: number[] | undefined,
  record: { a: 1 } | null,
  res: Response | undefined,
): unknown[] {
  return [
    [check.contain, check.notContain, check.equalFold, check.regexp, check.notRegexp, check.json]
      .map((run) => run("a", text)),
    [check.greater, check.greaterOrEqual, check.smaller, check.smallerOrEqual].map((run) =>
      run(0, n)
    ),
    [check.time, check.exact, check.before, check.after, check.beforeOrEqual, check.afterOrEqual]
      .map((run) => run(0, text)),
    [check.fileExist, check.noFileExist, check.dirExist, check.noDirExist].map((run) => run(text)),
    [check.positive(n), check.negative(n), check.epsilon(1, 1, n), check.increasing([n])],
    [check.count(1, "a", text), check.encodes(1, text), check.fileContain("a", text)],
    [check.recent(text), check.within(0, 1, n), check.zone("UTC", text), check.duration(1, n)],
    [
      check.has(1, list),
      check.hasNo(1, list),
      check.arraySubset([1], list),
      check.decreasing(list),
    ],
    [check.every(list, check.positive), check.some(list, (item) => check.equal(1, item))],
    [check.len(1, list), check.atLeastLen(1, text), check.fields(1, record)],
    [check.hasKey("a", record), check.hasNoKey("a", record), check.hasKeyValue("a", 1, record)],
    [check.mapSubset({}, record), check.mapsSubset([], list?.map(() => ({})))],
    [check.status(200, res), check.responseOk(res), check.willClose(1, res?.body)],
    check.response({ headers: new Headers(), status: check.where.smaller(300) }, res),
    check.throws({ code: "ENOENT" }, () => {}),
    // @ts-expect-error: the wrong element type.
    check.has("a", list),
    // @ts-expect-error: what is wanted may not be nil.
    check.contain(text, "a"),
    // @ts-expect-error: each call is a list of arguments.
    check.calls([1], () => {}),
    // @ts-expect-error: the parts are json and text.
    check.response({ body: "a" }, res),
  ];
}
