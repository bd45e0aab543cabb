// Lists directories, for matching a glob.

import { builtin } from "./runtime.ts";
import { missingFlag } from "./permission.ts";

/** A directory's entries, and a path that is the same by whichever links it was reached. */
export interface Listing {
  readonly names: readonly string[];
  readonly identity: string;
}

/** Lists a directory, which is empty if it is not there. Throws if it cannot be read. */
export function listDirectory(path: string): Listing {
  const flag = missingFlag({ name: "read", path });
  if (flag) throw new Error(`reading ${path} needs ${flag}`);
  const fs = builtin("node:fs");
  try {
    return { names: fs.readdirSync(path), identity: fs.realpathSync(path) };
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ENOENT" || code === "ENOTDIR") return { names: [], identity: path };
    throw new Error(`reading ${path} failed with ${code}`, { cause: error });
  }
}
