// Tests that pass whatever happens: an attempt that answers "not yet" with `undefined`, which is
// what a passing one returns too, a search for the empty text, and the console's text
// taken before anything is written.

import { checkNamed } from "../api.ts";
import { branchesOf } from "../flow.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { isInside, keyOf, type Node } from "../tree.ts";

const LOOKUP = /^(?:find|findLast|at|pop|shift)$/;
const SEARCH =
  /^(?:contain|notContain|errorContain|fileContain|regexp|notRegexp|errorRegexp|throws|rejects)$/;

const EMPTY_LIST =
  "an attempt that returns an empty list passes, so this cannot fail: write .some(...)";
const STALE_TEXT =
  "these stay empty whatever is printed: keep the result, and read its stdout when you check";

export function* vacuousTests(file: SourceFile): Iterable<Slip> {
  for (const fn of file.functions) {
    const attempt = file.callbacksOf(fn).find(({ role }) => role === "attempt");
    if (attempt === undefined) continue;
    const advice = file.nameOf(attempt.call.callee) === "eventually"
      ? "write until(t, options, fn), which waits for a value"
      : "return a boolean, or assert on the attempt's T";
    const message = `an attempt that returns undefined passes, so this cannot fail: ${advice}`;
    for (const node of file.resultsOf(fn).flatMap(branchesOf)) {
      if (mayBeAbsent(file, node, fn)) yield { node, message };
      else if (keyOf(node.callee) === "filter") yield { node, message: EMPTY_LIST };
    }
  }
  for (const call of file.calls) {
    const isTakenApart = call.parent?.id?.type === "ObjectPattern" && call.parent.init === call;
    if (isTakenApart && file.nameOf(call.callee) === "captureConsole") {
      yield { node: call.parent!.id!, message: STALE_TEXT };
    }
    const text = soughtText(file, call);
    if (text && file.scopes.valueOf(text).text === "") {
      const message = 'every text contains "": write the text to look for, or check with empty';
      yield { node: text, message };
    }
  }
}

function mayBeAbsent(file: SourceFile, node: Node, attempt: Node): boolean {
  const binding = file.scopes.bindingOf(node);
  // A variable that is read elsewhere too may have been checked there.
  if (binding?.reads.length === 1 && isInside(binding.id, attempt)) {
    node = file.scopes.valueOf(node);
  }
  if (node.type === "AwaitExpression") node = node.argument!;
  if (node.type === "ChainExpression") return true;
  const method = keyOf(node.callee) ?? "";
  // Any other `get` may be a request, which fails by throwing.
  if (method === "get") return file.scopes.valueOf(node.callee!.object!).callee?.name === "Map";
  return LOOKUP.test(method);
}

function soughtText(file: SourceFile, call: Node): Node | undefined {
  const name = file.nameOf(call.callee).replace(/^check\.where\./, "check.");
  const searches = SEARCH.test(checkNamed(name)?.name ?? "") ||
    /^spy\.expectLog(?:Not)?Contain$/.test(name);
  return searches ? call.arguments![0] : undefined;
}
