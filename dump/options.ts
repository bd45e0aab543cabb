import { registerForClass } from "../internal/by_type.ts";
import { shared } from "../internal/shared.ts";

/** A class with a public constructor, whatever that takes. */
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

/** Any class, also one whose constructor is private or protected. */
export type AnyClass<Instance = unknown> =
  | Class<Instance>
  | (NewableFunction & { readonly prototype: Instance });

/** A result of the `typeof` operator. */
export type TypeOfName =
  | "bigint"
  | "boolean"
  | "function"
  | "number"
  | "object"
  | "string"
  | "symbol"
  | "undefined";

/** Writes one type of value. `child` dumps a value inside it with the same options. */
export type Dumper<Value> = (value: Value, child: (value: unknown) => string) => string;

/**
 * The parameter of a function that is paired with a class, such as a dumper. TypeScript cannot
 * infer it from the class, so it is `any`, and the function may use it as an instance.
 */
// deno-lint-ignore no-explicit-any
export type Paired = any;

/** How {@linkcode dump} writes a value. */
export interface DumpOptions {
  /** Write everything on one line: `{a: 1, b: ["x"]}`. */
  flat?: boolean;
  /** Leave out optional spaces; with `flat`: `{a:1,b:["x"]}`. */
  compact?: boolean;
  /** How many levels of nesting to show. The default is 6. */
  maxDepth?: number;
  /** The most characters to write. The default is 10,000,000. */
  maxLength?: number;
  /** How many levels to indent every line by. The default is 0. */
  indent?: number;
  /** The spaces in one level of indentation. The default is 2. */
  tabWidth?: number;
  /** Sort properties by name instead of keeping their order. */
  sortKeys?: boolean;
  /** Leave out properties whose names start with `_`. */
  skipPrivate?: boolean;
  /** Mark each object and function with a number that stays its own: `#1 {}`. */
  refs?: boolean;
  /** How to write a Date: ISO 8601 in UTC (the default), seconds since the epoch, or your way. */
  timeFormat?: "iso" | "unix" | ((date: Date) => string);
  /** Pairs of a class or `typeof` name and its dumper. The first that fits is used. */
  dumpers?: Iterable<readonly [AnyClass | TypeOfName, Dumper<Paired>]>;
}

/** The dumpers given to {@linkcode registerDumper}, by prototype. */
export const registered: Map<object, Dumper<Paired>> = shared("dumpers", () => new Map());

/**
 * Sets how every dump writes instances of `type` and of its subclasses. The `dumpers` option takes
 * precedence. A second dumper for the same class throws.
 *
 * @example
 * ```ts
 * import { dump, registerDumper } from "@wanthave/testing/dump";
 * import assert from "node:assert/strict";
 *
 * class Money {
 *   cents = 1250;
 * }
 * registerDumper(Money, (money) => `$${(money.cents / 100).toFixed(2)}`);
 *
 * assert.equal(dump([new Money()], { flat: true }), "[$12.50]");
 * ```
 */
export function registerDumper<Value>(type: AnyClass<Value>, dumper: Dumper<Value>): void {
  registerForClass(registered, type, dumper, "registerDumper", "dumper");
}
