// Builds the npm tarball into the directory given, or the checkout's root, and prints its path.
// The build is npm's `prepare`, so the tarball holds what an install from git does.

import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { packageInputs, root } from "./layout.ts";

const destination = resolve(Deno.args[0] ?? root);
Deno.mkdirSync(destination, { recursive: true });

// A copy keeps leftovers of earlier builds out of the tarball, and parallel builds apart.
const stage = Deno.makeTempDirSync({ prefix: "wanthave-pack-" });
try {
  for (const file of packageInputs()) cpSync(join(root, file), join(stage, file));
  Deno.symlinkSync(join(root, "node_modules"), join(stage, "node_modules"), { type: "junction" });
  await npm("run", "prepare");
  // The tarball is built already, and npm warns about a script in what it installs.
  const manifest = JSON.parse(Deno.readTextFileSync(join(stage, "package.json")));
  const packed = { ...manifest, scripts: undefined, devDependencies: undefined };
  Deno.writeTextFileSync(join(stage, "package.json"), JSON.stringify(packed, null, 2));
  const printed = await npm("pack", "--pack-destination", destination);
  console.log(join(destination, printed.split("\n").at(-1)!));
} finally {
  Deno.removeSync(stage, { recursive: true });
}

async function npm(...args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command("npm", {
    args: [...args, "--loglevel=error"],
    cwd: stage,
    stderr: "inherit",
  }).output();
  const printed = new TextDecoder().decode(stdout).trim();
  if (!success) throw new Error(`npm ${args[0]} failed:\n${printed}`);
  return printed;
}
