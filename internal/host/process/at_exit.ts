// Has the last word on a process that is about to end, so that it cannot end as a success.

import type { Process } from "../api.ts";
import { mainGlobal } from "../runtime.ts";
import { isCalledByTest } from "../stack/stack.ts";

/** Gives the reason why the process must fail, if it must. */
type Objection = (isRunnersOwn: boolean) => string | undefined;

const objections = new Set<Objection>();
let process: Process | undefined;

/** Asks `object` if a Node or Bun process exits before the result is called. */
export function atProcessExit(object: Objection): () => void {
  process ??= mainGlobal("process");
  if (objections.size === 0) process?.on("exit", onExit).on("beforeExit", comeLast);
  objections.add(object);
  return () => {
    if (!objections.delete(object) || objections.size > 0) return;
    process?.off("exit", onExit).off("beforeExit", comeLast);
  };
}

// Mocha sets the code in a listener that it adds once its tests are over.
function comeLast(): void {
  process!.off("exit", onExit).on("exit", onExit);
}

function onExit(): void {
  const isRunnersOwn = !isCalledByTest(onExit);
  for (const object of objections) {
    const reason = object(isRunnersOwn);
    if (reason === undefined) continue;
    process!.stderr.write(`${reason}\n`);
    process!.exitCode ||= 1;
  }
}
