// A failure on the outer `T` does not count for the subtest, attempt or stage in which it happens.

import { checkNamed, FAILING, FIXTURE, type Role } from "../api.ts";
import type { Slip } from "../rule.ts";
import type { SourceFile } from "../source_file.ts";
import { callWith, groupBy, isInside, type Node } from "../tree.ts";

export function* outerTs(file: SourceFile): Iterable<Slip> {
  const names = file.nodes.filter(({ type }) => type === "Identifier");
  const uses = groupBy(names, (name) => file.meaningOf(name)?.t);
  // Inner functions come later, so each use ends up under the innermost.
  const slips = new Map<Node, Slip>();
  for (const fn of file.functions) {
    for (const { call, role } of file.callbacksOf(fn)) {
      const outer = file.meaningOf(call.callee)!.t ?? file.meaningOf(call.arguments![0])?.t;
      if (outer === undefined || role === "test" || role === "recording") continue;
      for (const use of uses.get(outer) ?? []) {
        if (!isInside(use, fn) || isInside(file.scopes.bindingOf(use)!.id, fn)) continue;
        if (!matters(file, use, role)) continue;
        const own = fn.params![0]?.name;
        const advice = own ? `use ${own}` : "take it as the callback's first parameter";
        const message = `this is the outer T, and the ${role} has its own: ${advice}`;
        slips.set(use, { node: use, message });
      }
    }
  }
  yield* slips.values();
}

function matters(file: SourceFile, use: Node, role: Role): boolean {
  const name = file.nameOf(use.parent!.object === use ? use.parent : use);
  if (FAILING.test(name) || /^(?:T\.(?:skip|run)$|assert\(\)|verify\(\))/.test(name)) return true;
  const call = name === "T" ? callWith(use) : undefined;
  const calleeName = file.nameOf(call?.callee);
  if (checkNamed(calleeName)) return false;
  if (call && (calleeName === "relaxed" || !FIXTURE.test(calleeName))) return true;
  // What an attempt or a stage sets up may have to outlast it, which takes the outer `T`.
  return role === "subtest" && (call !== undefined || /^T\.(?:cleanup|setenv)$/.test(name));
}
