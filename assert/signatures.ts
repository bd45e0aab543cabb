// The types of `assert(t)` and `verify(t)`. They are mapped over the checks, which keeps each
// check's doc comment. TypeScript cannot change the return type of a generic or overloaded function
// and keep the rest, so those are spelled out; signatures_types.ts holds them to the originals.

import type { Maybe } from "../check/core/arguments.ts";
import type { Subset } from "../check/equality.ts";
import type { ArgumentsOf } from "../check/mocks.ts";
import type { Options, Result } from "../check/core/options.ts";
import type { Documented } from "../check/derived/documented.ts";
import type { Thrown, ThrownFields } from "../check/search/thrown.ts";
import type { Awaitable } from "../check/throwing.ts";
import type { TypeNames } from "../check/types.ts";
import type { Wanted, WithProperties } from "../check/wanted.ts";
import type { AnyClass, Class } from "../dump/options.ts";

/** What `assert(t)` and `must` offer: every check, and `passes`. A failure stops the test. */
export type Assertions = Derived<void, Finding> & Passing<void>;

/** What `verify(t)` offers: every check, and `passes`. Each returns whether it passed. */
export type Verifications = Derived<boolean, unknown> & Passing<boolean>;

/**
 * Every check, returning `Done`, unless `Special` has a signature for it.
 * @internal
 */
export type Derived<Done, Special, Checks = Documented> = {
  readonly [Name in keyof Checks]: Name extends keyof Special ? Special[Name]
    : Name extends keyof Generic<Done> ? Generic<Done>[Name]
    : Checks[Name] extends (...args: infer Args) => infer Returned
      ? (...args: Args) => Returned extends PromiseLike<unknown> ? Promise<Done> : Done
    : never;
};

/**
 * The assertion that has no check of its own.
 * @internal
 */
export interface Passing<Done> {
  /** Asserts that a check of your own passed. A boolean is a misuse. */
  passes(result: Result): Done;
  /** Asserts that an async check of your own passed. It must be awaited. */
  passes(result: PromiseLike<Result>): Promise<Done>;
  /** Asserts that a check of your own, sync or async, passed. It must be awaited. */
  passes(result: Result | PromiseLike<Result>): Done | Promise<Done>;
}

/**
 * The generic and the overloaded checks, returning `Done`.
 * @internal
 */
export interface Generic<Done> {
  equal: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: V,
    options?: Options,
  ) => Done;
  notEqual: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: V,
    options?: Options,
  ) => Done;
  same: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: V,
    options?: Options,
  ) => Done;
  notSame: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: V,
    options?: Options,
  ) => Done;
  subset: <V, const Given = never, Known = never>(
    want: Wanted<Subset<V>, Given, Subset<Known>>,
    have: V | WithProperties<Known>,
    options?: Options,
  ) => Done;
  cloned: <V, const Given = never, Known = never>(
    original: Wanted<V, Given, Known>,
    copy: V,
    options?: Options,
  ) => Done;
  has: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: Maybe<Iterable<V> & object>,
    options?: Options,
  ) => Done;
  hasNo: <V, const Given = never, Known = never>(
    want: Wanted<V, Given, Known>,
    have: Maybe<Iterable<V> & object>,
    options?: Options,
  ) => Done;
  arraySubset: <V, const Given = never, Known = never>(
    want: Iterable<Wanted<V, Given, Known>> & object,
    have: Maybe<Iterable<V> & object>,
    options?: Options,
  ) => Done;
  calledWith: <Mock extends Maybe<object>, const Given = never>(
    args: Wanted<ArgumentsOf<Mock>, Given>,
    mock: Mock,
    options?: Options,
  ) => Done;
  lastCalledWith: <Mock extends Maybe<object>, const Given = never>(
    args: Wanted<ArgumentsOf<Mock>, Given>,
    mock: Mock,
    options?: Options,
  ) => Done;
  some: <V>(items: Maybe<Iterable<V> & object>, fn: (item: V) => Result, options?: Options) => Done;
  every: <V>(
    items: Maybe<Iterable<V> & object>,
    fn: (item: V) => Result,
    options?: Options,
  ) => Done;
  satisfies: <V>(predicate: (have: V) => boolean, have: V, options?: Options) => Done;
  notNil: <V>(have: V, options?: Options) => Done;
  noThrow: <V>(fn: () => V, options?: Options) => Done;
  resolves: <V>(have: Awaitable<V>, options?: Options) => Promise<Done>;
  exits: <Returned>(code: number, fn: () => Returned, options?: Options) => Like<Returned, Done>;
  noExit: <Returned>(fn: () => Returned, options?: Options) => Like<Returned, Done>;
  throws: {
    /** Checks that `fn` throws. An async function is a misuse: use `rejects`. */
    (fn: () => unknown, options?: Options): Done;
    /** Checks that `fn` throws what `want` describes: a substring, RegExp, class, error or subset. */
    (want: Thrown | ThrownFields, fn: () => unknown, options?: Options): Done;
  };
  rejects: {
    /** Checks that a promise rejects. */
    (have: Awaitable, options?: Options): Promise<Done>;
    /** Checks that a promise rejects with what `want` describes. */
    (want: Thrown | ThrownFields, have: Awaitable, options?: Options): Promise<Done>;
  };
}

/**
 * The assertions that return what they found.
 * @internal
 */
export interface Finding {
  notNil: <V>(have: V, options?: Options) => NonNullable<V>;
  type: <Want extends AnyClass | keyof TypeNames>(
    want: Want,
    have: unknown,
    options?: Options,
  ) => Want extends keyof TypeNames ? TypeNames[Want] : Described<Want>;
  errorAs: <Instance>(want: AnyClass<Instance>, have: unknown, options?: Options) => Instance;
  hasKey: <const Key, Have extends Maybe<object>>(
    key: Key,
    have: Have,
    options?: Options,
  ) => ValueAt<NonNullable<Have>, Key>;
  noThrow: <V>(fn: () => V, options?: Options) => V;
  resolves: <V>(have: Awaitable<V>, options?: Options) => Promise<V>;
  throws: {
    /** Checks that `fn` throws, and returns what it threw. For an async function use `rejects`. */
    (fn: () => unknown, options?: Options): unknown;
    /** Checks that `fn` throws what `want` describes, and returns what it threw. */
    <Want extends Thrown | ThrownFields>(
      want: Want,
      fn: () => unknown,
      options?: Options,
    ): Described<Want>;
  };
  rejects: {
    /** Checks that a promise rejects, and returns the reason. */
    (have: Awaitable, options?: Options): Promise<unknown>;
    /** Checks that a promise rejects with what `want` describes, and returns the reason. */
    <Want extends Thrown | ThrownFields>(
      want: Want,
      have: Awaitable,
      options?: Options,
    ): Promise<Described<Want>>;
  };
}

/**
 * `Done`, or a promise of it if `Returned` is a promise.
 * @internal
 */
export type Like<Returned, Done> = 0 extends 1 & Returned ? Done | Promise<Done>
  : [Returned] extends [never] ? Done
  : Returned extends PromiseLike<unknown> ? Promise<Done>
  : Done;

/**
 * What is known of a value that fits `Want`. Only a class says anything about its type.
 * @internal
 */
export type Described<Want> = Want extends Class<infer Instance> ? Instance
  : Want extends AnyClass<infer Instance> ? Instance
  : unknown;

/**
 * What a Map or a record holds under a key that is present.
 * @internal
 */
export type ValueAt<Have, Key> = Have extends ReadonlyMap<unknown, infer Value> ? Value
  : Key extends keyof Have ? Required<Have>[Key]
  : unknown;
