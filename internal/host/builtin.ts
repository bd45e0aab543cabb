// The way into the runtime. Nothing is looked up while modules load: on Deno the first use of
// `process` or of a Node built-in costs milliseconds.

interface Host {
  process?: { getBuiltinModule?(id: string): unknown };
}

/** Returns a built-in module such as `node:fs`, or `undefined` where the runtime has none. */
export function findBuiltin<Module>(id: string): Module | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.(id) as Module | undefined;
}

/** Returns a built-in module such as `node:fs`, or throws an error that says what is needed. */
export function builtin<Module>(id: string): Module {
  const module = findBuiltin<Module>(id);
  if (module === undefined) {
    throw new Error(`${id} is not available here: this needs Deno 2, Node 20.16+ or Bun`);
  }
  return module;
}

/** A global of Node's or Bun's main realm, of which a sandbox such as Jest's has only a copy. */
export function mainGlobal<Value>(name: "Error" | "process"): Value | undefined {
  if ("Deno" in globalThis) return;
  return findBuiltin<{ runInThisContext(code: string): Value }>("node:vm")?.runInThisContext(name);
}
