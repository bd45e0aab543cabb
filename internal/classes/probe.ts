// Finds out what a member needs of its object, by calling it on a stand-in that has the methods of
// the class and none of its state. No real instance is involved, so the answer holds for the class.

/** What a member turned out to need of `this`. */
export type Need =
  | "private" // A `#private` member: the engine, or a compiler's helper, refused the stand-in.
  | "identity" // No property at all, so `this` may be the key of a WeakMap.
  | "property"; // The call ended there, before a loader had an id to query by.

/** Calls the getter or method `key` of `proto`, with the stand-in's `methods` and nothing else. */
export function needOf(
  proto: object,
  key: string | symbol,
  { get, value: method }: PropertyDescriptor,
  methods: (name: string | symbol) => unknown,
): Need {
  let need: Need = "identity";
  const stop = (): never => {
    throw need = "property";
  };
  const traps: ProxyHandler<object> = {
    // `+this` asks for `Symbol.toPrimitive` first, and then for `valueOf`.
    get: (_, name) => methods(name) ?? (name === Symbol.toPrimitive ? undefined : stop()),
    set: stop,
    ownKeys: stop,
    defineProperty: stop,
  };
  const [standIn, other] = [0, 1].map(() => new Proxy(Object.create(proto), traps));
  try {
    const result = get ? get.call(standIn) : method.call(standIn, other);
    if (key === Symbol.iterator) result.next();
    if (result instanceof Promise) result.catch(() => {});
    return defers(result, standIn) ? "property" : need;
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
