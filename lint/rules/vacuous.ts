// Tests that pass whatever happens: a wait whose "not yet" counts as success, a condition that is
// always true, a value compared with itself, a search for the empty text, and the console's text
// taken before anything is written.

import { checkNamed } from "../api.ts";
import { branchesOf } from "../flow.ts";
import { asserts } from "../functions.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { argumentsOf, callWith, isInside, keyOf, type Node } from "../tree.ts";
import { isSameReference, type ValueKind, valueKind } from "../values.ts";

const SEARCH =
  /^(?:contain|notContain|errorContain|fileContain|regexp|notRegexp|errorRegexp|throws|rejects)$/;

/** The checks that pass when `want` is `have`. */
const REFLEXIVE =
  /^(?:equal(?:Fold)?|same(?:Type)?|similar|\w*[sS]ubset|(?!not)\w+OrEqual|contain|json|epsilon|time|exact|within|zone|duration|errorIs)$/;

/** For each kind of value that is never `undefined`: how it says "none", and what to write. */
const NONE = {
  list: ["an empty list", "write .some(...)"],
  count: ["0", "compare it with 0"],
  index: ["-1", "compare it with -1"],
};

export function* vacuousTests(file: SourceFile): Iterable<Slip> {
  for (const call of file.calls) {
    const name = file.nameOf(call.callee);
    const args = argumentsOf(call);
    const condition = name === "must" ? args[0] : name === "assert" ? args[1] : undefined;
    const kind = condition && valueKind(file, condition);
    if (kind === "list" || kind === "index") yield passes(condition!, "a condition that is", kind);

    if (comparesWithItself(file, name, args)) {
      const message = "this compares a value with itself, so it cannot fail: " +
        "write the expected value, or copy it beforehand";
      yield { node: call, message };
    }
    const pattern = call.parent!.init === call ? call.parent!.id : undefined;
    if (name === "captureConsole" && pattern?.type === "ObjectPattern") {
      const message = "these stay empty whatever is printed: " +
        "keep the result, and read its stdout when you check";
      yield { node: pattern, message };
    }
    if (isSearch(name) && args[0] && file.scopes.valueOf(args[0]).text === "") {
      const message = 'every text contains "": write the text to look for, or check with empty';
      yield { node: args[0], message };
    }
  }
  for (const fn of file.functions) {
    yield* vacuousAttempt(file, fn);
    yield* vacuousUntil(file, fn);
  }
}

function* vacuousAttempt(file: SourceFile, fn: Node): Iterable<Slip> {
  const attempt = file.callbacksOf(fn).find(({ role }) => role === "attempt");
  if (attempt === undefined) return;
  const advice = file.nameOf(attempt.call.callee) === "eventually"
    ? "write until(t, options, fn), which waits for a value"
    : "return a boolean, or assert on the attempt's T";
  const message = `an attempt that returns undefined passes, so this cannot fail: ${advice}`;
  for (const node of file.resultsOf(fn).flatMap(branchesOf)) {
    const kind = resultKind(file, node, fn);
    if (kind === "optional") yield { node, message };
    if (kind === undefined || kind === "optional" || asserts(file, fn)) continue;
    // Only an attempt that takes no `T` fails by returning 0, and a mapped list may hold notices.
    if (kind === "count" && (fn.params!.length === 0 || node !== onlyOutcome(file, fn))) continue;
    if (/^(?:map|flatMap)$/.test(keyOf(file.scopes.valueOf(node).callee) ?? "")) continue;
    yield passes(node, "an attempt that returns", kind);
  }
}

function* vacuousUntil(file: SourceFile, fn: Node): Iterable<Slip> {
  const isOfUntil = file.mentionsOf(fn).some((use) =>
    file.nameOf(callWith(use)?.callee) === "until"
  );
  const node = isOfUntil ? onlyOutcome(file, fn) : undefined;
  const kind = node && resultKind(file, node, fn);
  if (kind === undefined || kind === "optional") return;
  const [none, advice] = NONE[kind];
  yield { node: node!, message: `until takes ${none} for a value, and does not wait: ${advice}` };
}

function passes(node: Node, subject: string, kind: keyof typeof NONE): Slip {
  const [none, advice] = NONE[kind];
  // An index of 0 may still fail.
  const effect = kind === "index" ? "" : ", so this cannot fail";
  return { node, message: `${subject} ${none} passes${effect}: ${advice}` };
}

/** The result of a function that has no other way to say "not yet", such as an assertion. */
function onlyOutcome(file: SourceFile, fn: Node): Node | undefined {
  const body = fn.body as Node;
  const statements = body.type === "BlockStatement" ? body.body as unknown as Node[] : [];
  const isStraight = statements.slice(0, -1).every(({ type }) => type === "VariableDeclaration") &&
    (statements.at(-1)?.type ?? "ReturnStatement") === "ReturnStatement";
  return isStraight && !asserts(file, fn) ? file.resultsOf(fn)[0] : undefined;
}

function resultKind(file: SourceFile, node: Node, fn: Node): ValueKind | undefined {
  const binding = file.scopes.bindingOf(node);
  // A variable that is read elsewhere too may have been checked there.
  const isOnlyReturned = binding?.reads.length === 1 && isInside(binding.id, fn);
  return valueKind(file, isOnlyReturned ? file.scopes.valueOf(node) : node);
}

function comparesWithItself(file: SourceFile, name: string, args: Node[]): boolean {
  const check = checkNamed(name);
  const have = check && REFLEXIVE.test(check.name) ? args[check.have] : undefined;
  // `same(cache.value, cache.value)` tests that a getter keeps its result.
  if (have === undefined || (check!.name === "same" && have.type !== "Identifier")) return false;
  // Like `equal(1, 1)`, these test the check itself.
  if (/^(?:undefined|NaN|Infinity)$/.test(have.name ?? "")) return false;
  return isSameReference(file, args[0]!, have);
}

function isSearch(name: string): boolean {
  return SEARCH.test(checkNamed(name.replace(/^check\.where\./, "check."))?.name ?? "") ||
    /^spy\.expectLog(?:Not)?Contain$/.test(name);
}
