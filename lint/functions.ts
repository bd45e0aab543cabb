// What calling a function does, also by way of the file's other functions. Each answer is worked
// out once, so that linting takes time in proportion to the file.

import { ASSERTION, ASYNC_ASSERTION, checkNamed, FAILING } from "./api.ts";
import { branchesOf } from "./flow.ts";
import type { SourceFile } from "./source_file.ts";
import { callOf, enclosing, isFunction, type Node, returningFunction, unawaited } from "./tree.ts";

const checks = new WeakMap<Node, boolean>();
const asserting = new WeakMap<SourceFile, Set<Node>>();
const asynchronous = new WeakMap<SourceFile, Set<Node>>();

/** Whether `callee` is a check: the library's, or a function of the file that only returns them. */
export function isCheck(file: SourceFile, callee: Node): boolean {
  const name = file.nameOf(callee);
  if (checkNamed(name)?.via === "check" || /^(?:check\.misuse|Notice\.join)$/.test(name)) {
    return true;
  }
  const fn = file.scopes.functionOf(callee);
  if (fn === undefined) return false;
  if (!checks.has(fn)) {
    checks.set(fn, false); // The answer for a recursive call.
    checks.set(fn, returnsChecks(file, fn));
  }
  return checks.get(fn)!;
}

function returnsChecks(file: SourceFile, fn: Node): boolean {
  // One that takes a `T` may report the result as well as return it.
  if (fn.params!.some((param) => file.nameOf(param) === "T")) return false;
  if (/^(?:check\.)?Result$/.test(file.nameOf(fn.returnType))) return true;
  const results = file.resultsOf(fn).flatMap(branchesOf).map(unawaited);
  return results.length > 0 && results.every(({ callee }) => callee && isCheck(file, callee));
}

/** Whether there is an assertion in `fn`, or in a function of the file that it calls. */
export function asserts(file: SourceFile, fn: Node): boolean {
  if (!asserting.has(file)) {
    const assertions = file.calls.filter(({ callee }) => isAssertion(file.nameOf(callee)));
    const next = (node: Node) => [enclosing(node, isFunction), ...callsOf(file, node)];
    asserting.set(file, reachable(assertions, next));
  }
  return asserting.get(file)!.has(fn);
}

function isAssertion(name: string): boolean {
  return name === "must" || name === "withoutT()" ||
    [ASSERTION, ASYNC_ASSERTION, FAILING].some((kind) => kind.test(name)) ||
    (checkNamed(name)?.via ?? "check") !== "check";
}

/** Whether a call returns a promise. */
export function isAsyncCall(file: SourceFile, call: Node): boolean {
  if (!asynchronous.has(file)) {
    const known = [
      ...file.functions.filter(isDeclaredAsync),
      ...file.calls.filter(({ callee }) => isAsyncName(file.nameOf(file.unwrapped(callee!)))),
    ];
    const next = (node: Node) => {
      if (isFunction(node)) return node.generator ? [] : callsOf(file, node);
      return [returningFunction(node)];
    };
    asynchronous.set(file, reachable(known, next));
  }
  return asynchronous.get(file)!.has(call);
}

function isDeclaredAsync(fn: Node): boolean {
  return fn.async || fn.returnType?.typeAnnotation?.typeName?.name === "Promise";
}

function isAsyncName(name: string): boolean {
  return checkNamed(name)?.async || isTracked(name) || /^(?:record|T\.end)$/.test(name);
}

/** Whether this is an async assertion whose `T` fails the test if nobody awaits it. */
export function isTracked(name: string): boolean {
  const check = checkNamed(name);
  if (check) return check.async === true && check.via.endsWith("()");
  return ASYNC_ASSERTION.test(name) || /^stages\(\)\.(?:wait|barrier)$/.test(name);
}

function callsOf(file: SourceFile, fn: Node): (Node | undefined)[] {
  return file.mentionsOf(fn).map(callOf);
}

/** The nodes of `start`, and all that repeated steps of `next` lead to. */
export function reachable(
  start: (Node | undefined)[],
  next: (node: Node) => (Node | undefined)[],
): Set<Node> {
  const found = new Set(start.flatMap((node) => node ?? []));
  // A Set's iterator also visits what is added meanwhile.
  for (const node of found) {
    for (const other of next(node)) if (other) found.add(other);
  }
  return found;
}
