import type { Access } from "./api.ts";
import { host } from "./runtime.ts";

/**
 * Returns the flag that `access` needs, such as `--allow-read`, or `undefined` when it is allowed.
 * It never prompts: a prompt throws inside `deno test`.
 */
export function missingFlag(access: Access): string | undefined {
  const state = host.Deno?.permissions.querySync(access).state ?? "granted";
  return state === "granted" ? undefined : `--allow-${access.name}`;
}
