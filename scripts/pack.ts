// Builds the npm tarball into the directory given, or the checkout's root, and prints its path.
// It is npm's own `pack`, so the tarball and an install from git come from one build (`prepare`).

import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { isSource, libraryFiles, root } from "./layout.ts";

const destination = resolve(Deno.args[0] ?? root);
Deno.mkdirSync(destination, { recursive: true });

// A copy keeps leftovers of earlier builds out of the tarball, and parallel builds apart.
const stage = Deno.makeTempDirSync({ prefix: "wanthave-pack-" });
try {
  const extras = ["LICENSE", "README.md", "package.json", "scripts/tsconfig.dist.json"];
  for (const file of [...libraryFiles().filter(isSource), ...extras]) {
    cpSync(join(root, file), join(stage, file));
  }
  Deno.symlinkSync(join(root, "node_modules"), join(stage, "node_modules"), { type: "junction" });
  const { success, stdout } = await new Deno.Command("npm", {
    args: ["pack", "--loglevel=error", "--pack-destination", destination],
    cwd: stage,
    stderr: "inherit",
  }).output();
  const printed = new TextDecoder().decode(stdout).trim();
  if (!success) throw new Error(`npm pack failed:\n${printed}`);
  console.log(join(destination, printed.split("\n").at(-1)!));
} finally {
  Deno.removeSync(stage, { recursive: true });
}
