import { type Call, findCondition } from "./call.ts";
import { phrase } from "./phrase.ts";

/**
 * Says why the condition of the `assert` call at a position in `source` was false, or returns
 * `undefined` when it cannot be sure.
 */
export function explain(source: string, call: Call): string | undefined {
  try {
    const condition = findCondition(source, call);
    return condition && phrase(condition);
  } catch {
    // The file may have changed since it was loaded, and need not hold valid code any more.
    return undefined;
  }
}
