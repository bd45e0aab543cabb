// State that all copies of the package have in common. A helper library may bring a copy of its
// own, and the two still have one environment, one file system and one stack.

const KEY = Symbol.for("@wanthave/testing");

/**
 * The one value called `name`, made at its first use. Released copies use it too, so
 * neither its name nor its shape may change.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  // Not enumerable, so that no runner reports a leaked global.
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: new Map() });
  const all: Map<string, unknown> = Reflect.get(globalThis, KEY);
  if (!all.has(name)) all.set(name, create());
  return all.get(name) as Value;
}
