// A promise that nobody awaits fails too late or never, and as a value it is always there and true.

import { checkNamed } from "../api.ts";
import { isDropped, losesResults, outermostValue } from "../flow.ts";
import { asserts, isAsyncCall, isCheck, isTracked } from "../functions.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { argumentsOf, callWith, enclosing, isFunction, keyOf, type Node } from "../tree.ts";

/** The checks for which a promise is a sound value. */
const OF_PROMISES =
  /^(?:rejects|resolves|willClose|type|notType|sameType|same|notSame|hasMethods|satisfies)$/;

export function* missingAwaits(file: SourceFile): Iterable<Slip> {
  for (const call of file.calls) {
    const callback = call.arguments![0];
    if (callback?.async && losesResults(file, callback) && asserts(file, callback)) {
      const message = "nothing awaits this async callback: write a for…of loop with await";
      yield { node: callback, message };
    }
    if (!isAsyncCall(file, call)) continue;
    if (isDropped(file, call)) {
      if (isHelperCall(file, call)) yield dropped(file, call);
      continue;
    }
    const outermost = outermostValue(call);
    const variable = file.scopes.assignedVariable(outermost);
    const uses = variable?.values.length === 1 ? variable.reads : [call];
    for (const use of uses) {
      if (isChecked(file, outermostValue(use)) || (use === call && isRead(file, call))) {
        yield { node: use, message: "this is a promise, not its value: write await before it" };
      }
    }
  }
}

function dropped(file: SourceFile, call: Node): Slip {
  // A `T` fails a test that leaves one of its assertions unawaited, so that test was not sound.
  // Any other promise may be meant to settle by what the next lines do.
  const isFixable = isTracked(file.nameOf(call.callee)) &&
    call.parent!.type === "ExpressionStatement" && enclosing(call, isFunction)?.async;
  const message = "nothing awaits this call, so the test does not wait for its verdict: " +
    "write await before it";
  return { node: call, message, prefix: isFixable ? "await " : undefined };
}

/** Other async functions of the file may be the work under test, started to run alongside. */
function isHelperCall(file: SourceFile, call: Node): boolean {
  const fn = file.scopes.functionOf(call.callee);
  return fn === undefined || isCheck(file, fn) || asserts(file, fn) ||
    call.arguments!.some((argument) => /^(?:T|spy)$/.test(file.nameOf(argument)));
}

/** Whether `node` is the value that a check or an assertion looks at. */
function isChecked(file: SourceFile, node: Node): boolean {
  const call = callWith(node);
  if (call === undefined) return false;
  const name = file.nameOf(call.callee);
  const position = argumentsOf(call).indexOf(node);
  const check = checkNamed(name);
  if (check) return position === check.have && !OF_PROMISES.test(check.name);
  return (name === "assert" && position === 1) || (name === "golden" && position === 2) ||
    (name === "must" && position === 0) || name === "Notice.join";
}

/** Whether a helper's promise serves as a condition, or is asked for a field of its value. */
function isRead(file: SourceFile, call: Node): boolean {
  const node = outermostValue(call);
  const parent = node.parent!;
  const isCondition = parent.test === node || parent.operator === "!" ||
    (parent.type === "LogicalExpression" && parent.left === node);
  const isField = parent.object === node && !/^(?:then|catch|finally)$/.test(keyOf(parent) ?? "");
  return (isCondition || isField) && isHelperCall(file, call);
}
