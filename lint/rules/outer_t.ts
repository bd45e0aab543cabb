// A failure on the outer `T` does not count for the subtest, attempt or stage in which it happens.

import { checkNamed, FAILING, FIXTURE, type Role } from "../api.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { callWith, enclosing, isInside, type Node } from "../tree.ts";

export function* outerTs(file: SourceFile): Iterable<Slip> {
  const roles = new Map(file.functions.map((fn) => [fn, rolesByOuterT(file, fn)]));
  for (const use of file.nodes) {
    const t = use.type === "Identifier" ? file.meaningOf(use)?.t : undefined;
    if (t === undefined) continue;
    const fn = enclosing(use, (outer) => {
      const role = roles.get(outer)?.get(t);
      return role !== undefined && !isInside(file.scopes.bindingOf(use)!.id, outer) &&
        matters(file, use, role);
    });
    if (fn === undefined) continue;
    const own = fn.params![0]?.name;
    const advice = own ? `use ${own}` : "take it as the callback's first parameter";
    const role = roles.get(fn)!.get(t);
    yield { node: use, message: `this is the outer T, and the ${role} has its own: ${advice}` };
  }
}

/** For each `T` under which the library calls `fn`, what `fn` is there. */
function rolesByOuterT(file: SourceFile, fn: Node): Map<Node | undefined, Role> {
  return new Map(
    file.callbacksOf(fn).map(({ call, role }) => {
      const outer = file.meaningOf(call.callee)!.t ?? file.meaningOf(call.arguments![0])?.t;
      return [outer, role];
    }),
  );
}

function matters(file: SourceFile, use: Node, role: Role): boolean {
  const name = file.nameOf(use.parent!.object === use ? use.parent : use);
  // Stopping the outer test is how an attempt gives up before the deadline.
  if (role === "attempt" && /^T\.(?:fatalf?|failNow|skip)$/.test(name)) return false;
  if (FAILING.test(name) || /^(?:T\.(?:skip|run)$|assert\(\)|verify\(\))/.test(name)) return true;
  const call = name === "T" ? callWith(use) : undefined;
  const calleeName = file.nameOf(call?.callee);
  if (checkNamed(calleeName)) return false;
  if (call && (calleeName === "relaxed" || !FIXTURE.test(calleeName))) return true;
  // What an attempt or a stage sets up may have to outlast it, which takes the outer `T`.
  return role === "subtest" && (call !== undefined || /^T\.(?:cleanup|setenv)$/.test(name));
}
