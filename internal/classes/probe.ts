// Finds out what a member needs of its object, by calling it on a stand-in that has the prototype of
// the class and none of its state. No real instance is involved, so the answer holds for the class.

import { COMPUTED, type Uses } from "./source.ts";

/** What a member turned out to need of `this`. */
export type Need =
  | "private" // A `#private` member: the engine, or a compiler's helper, refused the stand-in.
  | "identity" // It passed `this` on and nothing read it, so it may be the key of a WeakMap.
  | "properties" // Only what reflection can see.
  | "unknown"; // The call may not have reached the place where it passes `this` on.

type Members = ReadonlyMap<string | symbol, PropertyDescriptor>;

/** Ends a call on a stand-in. */
const STOP = Symbol("stop");
/** Ends a loop that waits for a property to change. */
const MAX_READS = 100;

/**
 * What the getter or method `key` among the `members` of `proto` needs. `mayHide` says that the
 * class shows signs of hidden state, so that any use of `this` as a value is worth a try.
 */
export function needOf(
  proto: object,
  members: Members,
  key: string | symbol,
  uses: Uses,
  mayHide: boolean,
): Need {
  if (uses.namesPrivate) return "private";
  // A getter that keeps its result is likely to be lazy, and is not tried.
  const isLazy = uses.writes && members.get(key)!.get !== undefined;
  const isWorthTrying = uses.passes > 0 || (mayHide && uses.usesWhole);
  if (!isWorthTrying) return uses.looksUp ? "identity" : "properties";
  if (isLazy) return uses.looksUp ? "identity" : "unknown";
  const need = tryMember(proto, members, key, uses.names);
  return need !== "private" && uses.looksUp ? "identity" : need;
}

/** Calls a member on a stand-in in which each of the properties `names` is 1. */
function tryMember(
  proto: object,
  members: Members,
  key: string | symbol,
  names: Set<string>,
): Need {
  const { get, value: method } = members.get(key)!;
  let need: Need = "identity", reads = 0;

  // Another function reads the object. It is stopped there, before a loader has an id to query by.
  const stopReader = (): never => {
    need = "properties";
    throw STOP;
  };
  const traps: ProxyHandler<object> = {
    get(_, name) {
      if (++reads > MAX_READS) throw STOP;
      const member = members.get(name)?.value, isMethod = typeof member === "function";
      if (isMethod && name !== "constructor") return member;
      // `+this` asks for this method first, and then for `valueOf`.
      if (name === Symbol.toPrimitive) return;
      if (!names.has(typeof name === "symbol" ? COMPUTED : name)) stopReader();
      if (isMethod) return member;
      if (need === "identity") need = "unknown";
      return 1;
    },
    ownKeys: stopReader,
    defineProperty: stopReader,
    set: () => true,
  };
  const [standIn, other] = [0, 1].map(() => new Proxy(Object.create(proto), traps));

  try {
    const result = get ? get.call(standIn) : method.call(standIn, other);
    if (key === Symbol.iterator) result.next();
    if (result instanceof Promise) result.catch(() => {});
    return defers(result, standIn) ? "properties" : need;
  } catch (error) {
    return /private/i.test((error as Error)?.message) ? "private" : need;
  }
}

/** Whether a result is no state but work for later: a promise, or a builder that holds its object. */
function defers(result: unknown, standIn: object): boolean {
  if (Object(result) !== result) return false;
  return result === standIn || "then" in (result as object) ||
    Object.values(result as object).includes(standIn);
}
