/** Something Deno may refuse: reading or writing a path, or using an environment variable. */
export type Access =
  | { name: "read" | "write"; path?: string | URL }
  | { name: "env"; variable?: string };

interface Host {
  Deno?: { permissions: { querySync(access: Access): { state: string } } };
}

/**
 * Returns the flag that `access` needs, such as `--allow-read`, or `undefined` when it is allowed.
 * It never prompts: a prompt throws inside `deno test`.
 */
export function missingFlag(access: Access): string | undefined {
  const state = (globalThis as Host).Deno?.permissions.querySync(access).state ?? "granted";
  return state === "granted" ? undefined : `--allow-${access.name}`;
}
