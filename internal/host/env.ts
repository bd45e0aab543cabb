import type { Variables } from "./api.ts";
import { builtin, host, isWindows } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

/** The value of a variable, or `undefined` if it is unset or there is no permission to read it. */
export function readEnv(key: string): string | undefined {
  if (missingFlag({ name: "env", variable: key })) return;
  if (host.Deno) return host.Deno.env.get(key);
  const value = host.process?.env?.[key];
  return typeof value === "string" ? value : undefined;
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
  const env = host.Deno?.env;
  if (env === undefined) return replaceIn(nodeEnvironments(), key, value);
  const write = (text?: string) => text === undefined ? env.delete(key) : env.set(key, text);
  const before = env.get(key);
  write(value);
  return () => write(before);
}

/** Sets or removes `key` in each of `environments`, and returns a function that undoes it. */
export function replaceIn(
  environments: Variables[],
  key: string,
  value: string | undefined,
): () => void {
  const write = (env: Variables, text: unknown) => {
    if (typeof text === "string") env[key] = text;
    else delete env[key];
  };
  const before = environments.map((env) => env[key]);
  for (const env of environments) write(env, value);
  return () => environments.forEach((env, i) => write(env, before[i]));
}

/** Whether `object` is `process.env`. */
export function isEnvironment(object: object): object is Variables {
  return object === host.process?.env;
}

/** One spelling for all the names of a variable: Windows ignores their case. */
export function variableId(key: string): string {
  return isWindows() ? key.toUpperCase() : key;
}

/** The process's id if test files may be threads that share its environment, as on Deno. */
export function sharedEnvId(): number | undefined {
  return host.Deno?.pid;
}

// Jest gives tests a copy of `process.env`, while child processes inherit the real one.
function nodeEnvironments(): Variables[] {
  const vm = builtin("node:vm");
  return [host.process!.env!, vm.runInThisContext("process.env")];
}
