const TRAPS = ["get", "has", "ownKeys", "getOwnPropertyDescriptor", "preventExtensions"] as const;

/**
 * Stands for `target`, which gets the properties of `derive()` when it is first looked at, so that
 * importing the library does no work.
 */
export function lazily<Whole>(target: object, derive: () => object): Whole {
  const handler: Record<string, unknown> = {};
  for (const trap of TRAPS) {
    handler[trap] = (...args: unknown[]): unknown => {
      // Without its traps, the Proxy costs next to nothing.
      for (const each of TRAPS) delete handler[each];
      Object.assign(target, { ...derive(), ...target });
      return Reflect.apply(Reflect[trap], undefined, args);
    };
  }
  return new Proxy(target, handler) as Whole;
}
