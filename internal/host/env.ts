import type { Variables } from "./api.ts";
import { builtin, host, mainGlobal, mayBeProxy } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

/** The value of a variable, or `undefined` if it is unset or there is no permission to read it. */
export function readEnv(key: string): string | undefined {
  if (missingFlag({ name: "env", variable: key })) return;
  return host.Deno ? host.Deno.env.get(key) : valueIn(host.process?.env, key);
}

/** Whether a switch such as `WANTHAVE_VERBOSE` is on: `1` or `true`. */
export function envFlag(key: string): boolean {
  return /^(?:1|true)$/i.test(readEnv(key) ?? "");
}

/** Whether the tests were given `argument`, as by `deno test -- --update`. */
export function hasArgument(argument: string): boolean {
  return host.Deno?.args.includes(argument) ?? false;
}

/** Sets or removes a variable, and returns a function that puts back what was there. */
export function replaceEnv(key: string, value: string | undefined): () => void {
  const { Deno, Bun, process } = host;
  // Jest and many suites replace `process.env` with a copy, so the real environment is set too.
  if (!Deno) {
    const real = Bun?.env ?? (mainGlobal("process") ?? builtin("node:process")).env;
    return replaceIn([process!.env!, real], key, value);
  }
  const write = (text?: string) =>
    text === undefined ? Deno.env.delete(key) : Deno.env.set(key, text);
  const before = Deno.env.get(key);
  const restore = replaceIn([process?.env ?? {}], key, value);
  write(value);
  return () => {
    restore();
    write(before);
  };
}

/** Sets or removes `key` in each of `environments`, and returns a function that undoes it. */
export function replaceIn(
  environments: Variables[],
  key: string,
  value: string | undefined,
): () => void {
  const write = (env: Variables, text: string | undefined) => {
    if (text === undefined) delete env[key];
    else env[key] = text;
  };
  const before = environments.map((env) => valueIn(env, key));
  for (const env of environments) write(env, value);
  return () => {
    // A copy that has replaced `process.env` in the meantime has copied the change too.
    const current = host.process?.env;
    const isNewCopy = current && !environments.includes(current) && isCopy(current);
    if (isNewCopy && valueIn(current, key) === value) write(current, before[0]);
    environments.forEach((env, i) => write(env, before[i]));
  };
}

function valueIn(env: Variables | undefined, key: string): string | undefined {
  const value = env?.[key];
  return typeof value === "string" ? value : undefined;
}

// The original `process.env` has its own prototype on Node and in Jest, and is a Proxy on Deno.
function isCopy(env: Variables): boolean {
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(env) ?? Object.prototype) === null;
  return isPlain && env !== host.Bun?.env && !mayBeProxy(env);
}

/** Whether `object` is `process.env`. */
export function isEnvironment(object: object): object is Variables {
  return object === host.process?.env;
}

/** The process's id if test files may be threads that share its environment, as on Deno. */
export function sharedEnvId(): number | undefined {
  return host.Deno?.pid;
}
