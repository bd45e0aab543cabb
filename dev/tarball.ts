// The npm tarball of the work tree, built once for all the tests that install it.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageInputs } from "../scripts/layout.ts";
import { executables, root, succeed } from "./runtimes.ts";

const cache = join(root, "node_modules/.cache/tarball");

/** Changes whenever a file that goes into the build, or a tool that does the build, changes. */
function hashOfInputs(): string {
  const hash = createHash("sha256");
  for (
    const file of [...packageInputs(), "package-lock.json", "scripts/pack.ts"]
  ) {
    const bytes = readFileSync(join(root, file));
    hash.update(`${file} ${bytes.length}\n`).update(bytes);
  }
  return hash.digest("hex");
}

/** The path of the tarball. It is built with `deno task pack` unless its inputs are unchanged. */
export async function tarball(): Promise<string> {
  // This may replace node_modules, so it comes before anything is put there.
  await succeed([executables.deno, "run", "-A", "scripts/setup.ts", "."]);
  mkdirSync(join(cache, ".."), { recursive: true });
  // Test files run in parallel: the first builds, and the others wait.
  using lock = await Deno.open(`${cache}.lock`, { create: true, write: true });
  await lock.lock(true);
  const path = join(cache, `${hashOfInputs()}.tgz`);
  if (!existsSync(path)) {
    rmSync(cache, { recursive: true, force: true });
    const { stdout } = await succeed([
      executables.deno,
      "task",
      "--quiet",
      "pack",
      cache,
    ]);
    renameSync(stdout.trim().split("\n").at(-1)!, path);
  }
  return path;
}
