// Compile-time tests: `deno check` runs them, and nothing here is ever called.

import * as checks from "../check/checks.ts";
import type { finders } from "./finders.ts";
import type { Result } from "../check/core/options.ts";
import type { Spy, T, TestT } from "../tester/mod.ts";
import { assert, eachFile, must, verify } from "./mod.ts";
import type { Finding, Generic } from "./signatures.ts";

type Checks = typeof checks;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends (<X>() => X extends B ? 1 : 2) ? true
  : false;
type Plain<Fn> = Fn extends (...args: infer Args) => infer Returned ? (...args: Args) => Returned
  : never;

/** Compiles only if `Names` is empty; the error lists them. */
declare function none<_Names extends never>(): void;
/** `is<A>()(value)` compiles only if `value` has exactly the type `A`. */
declare function is<Want>(): <Have>(
  have: Have,
  ...exact: Same<Want, Have> extends true ? [] : [never]
) => void;

export function spelledOutSignaturesAreThoseOfTheChecks(): void {
  type Spelled = keyof Generic<Result>;
  type Flattened = {
    [Name in keyof Checks]: Same<Checks[Name], Plain<Checks[Name]>> extends true ? never : Name;
  }[keyof Checks];
  none<Exclude<Flattened, Spelled>>();
  none<Exclude<Spelled, Flattened>>();

  // The return types of these two are conditional, and are compared by use below.
  type Compared = Exclude<Spelled, "exits" | "noExit">;
  none<
    { [N in Compared]: Same<Checks[N], Generic<Result>[N]> extends true ? never : N }[Compared]
  >();
  none<
    {
      [N in Spelled]: Same<Parameters<Checks[N]>, Parameters<Generic<Result>[N]>> extends true
        ? never
        : N;
    }[Spelled]
  >();

  none<Exclude<keyof Finding, keyof typeof finders>>();
  none<Exclude<keyof typeof finders, keyof Finding>>();
  none<
    {
      [N in keyof Finding]: Same<Parameters<Checks[N]>, Parameters<Finding[N]>> extends true ? never
        : N;
    }[keyof Finding]
  >();
}

export function mismatchedTypesDoNotCompile(t: T, maybe: number | undefined): void {
  // @ts-expect-error: a number is not a string.
  checks.equal(1, "a");
  // @ts-expect-error: a number is not a string.
  assert(t).equal(1, "a");
  // @ts-expect-error: a number is not a string.
  verify(t).equal(1, "a");
  // @ts-expect-error: the elements are numbers.
  checks.has("a", [1]);
  // @ts-expect-error: the elements are numbers.
  assert(t).has("a", [1]);
  // @ts-expect-error: the elements are numbers.
  verify(t).has("a", [1]);
  // @ts-expect-error: a derived method keeps its parameters.
  assert(t).positive("1");
  // @ts-expect-error: a boolean is not a result.
  assert(t).passes(true);
  // @ts-expect-error: the condition must be a boolean.
  assert(t, maybe);
  // @ts-expect-error: a T comes first.
  assert(maybe === 1);
  // @ts-expect-error: only assert takes a condition.
  verify(t, true);
  assert(t).equal(1, maybe);
  verify(t).every([1], (item) => checks.positive(item));
}

export function valuesAreNarrowed(t: T, maybe: string | null | undefined, value: unknown): void {
  is<string>()(assert(t).notNil(maybe));
  is<number>()(assert(t).type("number", value));
  is<Date>()(assert(t).type(Date, value));
  is<RangeError>()(assert(t).errorAs(RangeError, value));
  is<number>()(assert(t).hasKey("a", new Map([["a", 1]])));
  is<number>()(assert(t).hasKey("a", {} as { a?: number; b: string }));
  is<number>()(assert(t).hasKey("a", {} as Record<string, number>));
  is<unknown>()(assert(t).hasKey("a", {}));
  is<unknown>()(assert(t).throws(() => {}));
  is<unknown>()(assert(t).throws("text", () => {}));
  is<RangeError>()(assert(t).throws(RangeError, () => {}));
  is<number>()(assert(t).noThrow(() => Date.now()));
  is<Promise<RangeError>>()(assert(t).rejects(RangeError, Promise.resolve()));
  is<Promise<number>>()(assert(t).resolves(() => Promise.resolve(1)));
  assert(t, typeof value === "string");
  is<string>()(value);
}

export function onlyAsyncAssertionsGivePromises(t: T): void {
  is<void>()(assert(t).len(1, "a"));
  is<Promise<void>>()(assert(t).wait(1, () => true));
  is<boolean>()(verify(t).len(1, "a"));
  is<boolean>()(verify(t).notNil(1));
  is<Promise<boolean>>()(verify(t).rejects(Promise.resolve()));
  is<boolean>()(verify(t).passes(checks.nil(1)));
  is<Promise<boolean>>()(verify(t).passes(checks.wait(1, () => true)));
  is<boolean>()(verify(t).exits(1, () => Deno.exit(1)));
  is<boolean>()(verify(t).noExit(() => {}));
  is<Promise<boolean>>()(verify(t).exits(1, async () => {}));
}

export function eachFileHasSubtestsWhereItsTestHas(t: TestT, spy: Spy): void {
  eachFile(t, "*", (t) => is<TestT>()(t));
  eachFile(spy, "*", (t) => is<T>()(t));
}

export function mustIsTypedAsAssertIs(maybe: string | undefined): void {
  is<string>()(must.notNil(maybe));
  is<number>()(must.hasKey("a", {} as { a: number } | undefined));
  is<unknown>()(must.throws({ code: "ENOENT" }, () => {}));
  is<Promise<RangeError>>()(must.rejects(RangeError, Promise.resolve()));
  // @ts-expect-error: a number is not a string.
  must.equal(1, "a");
  // @ts-expect-error: it checks nothing.
  must.misuse("a");
}
