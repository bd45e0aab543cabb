// Checks that a wrapper hands each call on to the object that it wraps.

import { isPrivateKey } from "../internal/keys.ts";
import { isThenable } from "../internal/kind.ts";
import { Notice } from "../notice/mod.ts";
import { Pair } from "./compare/pair.ts";
import { readSkips } from "./compare/policy.ts";
import { ignoreRejection, isObject, refuse } from "./core/arguments.ts";
import { failure, misuse, show, withThrown } from "./core/failure.ts";
import { at, type Options, type Result, settings } from "./core/options.ts";
import { methodNames } from "./types.ts";

type Key = string | symbol;

/**
 * Checks that each method of `facade` calls its namesake on `target`. Each is called once, with
 * strings for arguments, while stand-ins that return `undefined` replace the methods of `target`.
 * The method must be looked up on `target` and called before any `await`. `skipTrails` (by name)
 * and `skipPrivate` leave methods out.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * const store = new Map<string, number>();
 * assert.ifError(check.delegates({ get: (key: string) => store.get(key) }, store));
 * assert.ok(check.delegates({ get: (key: string) => store.has(key) }, store) instanceof Error);
 * ```
 */
export function delegates(facade: object, target: object, options?: Options): Result {
  if (!isObject(target) || target === facade) {
    return refuse("the target must be an object other than the facade", target, options);
  }
  const { skipPrivate, skipTrails, trail = "" } = settings(options);
  const skips = readSkips("skipTrails", settings(options));
  if (skips instanceof Notice) return skips;
  const root = Pair.root({}, {}, trail, skips);
  const names = methodNames(facade).filter((name) =>
    !(skipPrivate && isPrivateKey(name)) && !skipTrails?.includes(String(name)) &&
    !root.child(name, 0, 0).cursor?.actions.length
  );
  if (names.length === 0) return refuse("the facade has no methods", facade, options);

  // Read first: a facade that inherits from the target would otherwise show the stand-ins.
  const methods = names.map((name) => Reflect.get(facade, name) as () => unknown);
  const called = new Set<Key>();
  const restore = replaceMethods(target, called);
  if (restore === undefined) {
    return refuse("the methods of the target cannot be replaced", target, options);
  }
  const pending: PromiseLike<unknown>[] = [];
  try {
    return Notice.join(...names.map((name, index) => {
      called.clear();
      return probe(facade, methods[index]!, name, called, pending, at(options, name));
    }));
  } finally {
    // A late call must not reach a real method with made-up arguments.
    if (pending.length === 0) restore();
    else Promise.allSettled(pending).then(restore);
  }
}

function probe(
  facade: object,
  method: () => unknown,
  name: Key,
  called: ReadonlySet<Key>,
  pending: PromiseLike<unknown>[],
  options: Options,
): Result {
  let returned: unknown;
  let thrown: { value: unknown } | undefined;
  try {
    const args = Array.from({ length: method.length }, (_, index) => `argument ${index + 1}`);
    returned = Reflect.apply(method, facade, args);
  } catch (value) {
    // Reported only if the target was not called: the stand-in's `undefined` may be the cause.
    thrown = { value };
  }
  ignoreRejection(returned);
  if (called.has(name)) return;
  if (called.size === 0 && isThenable(returned)) {
    pending.push(returned);
    return misuse("the method returned a promise before it called the target", options);
  }
  const notice = failure("expected the method to call its namesake on the target", options)
    .append("called", show([...called], options));
  return thrown ? withThrown(notice, "thrown", thrown.value, options) : notice;
}

/** Replaces the methods with recorders. Returns a function that restores them, if it succeeded. */
function replaceMethods(target: object, called: Set<Key>): (() => void) | undefined {
  const saved = new Map<Key, PropertyDescriptor | undefined>();
  const restore = (): void => {
    for (const [name, own] of saved) {
      if (own) Reflect.defineProperty(target, name, own);
      else Reflect.deleteProperty(target, name);
    }
  };
  for (const name of methodNames(target)) {
    const own = Object.getOwnPropertyDescriptor(target, name);
    const value = (): void => void called.add(name);
    saved.set(name, own);
    if (!Reflect.defineProperty(target, name, { configurable: true, ...own, value })) {
      restore();
      return;
    }
  }
  return restore;
}
