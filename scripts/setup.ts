// Installs the npm packages of the given folders, unless their lock files are already installed.
// `e2e` stands for that folder and those inside it, and `e2e/` for that folder alone.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { limitConcurrency } from "../dev/concurrency.ts";
import { e2eFolders } from "./layout.ts";

async function install(folder: string): Promise<boolean> {
  const lock = Deno.readTextFileSync(join(folder, "package-lock.json"));
  const stamp = join(folder, "node_modules", ".installed-lock");
  if (existsSync(stamp) && Deno.readTextFileSync(stamp) === lock) return true;
  // The root's only script is `prepare`, a build that nothing here needs yet.
  const args = folder === "." ? ["ci", "--ignore-scripts"] : ["ci"];
  const { code } = await new Deno.Command("npm", { args, cwd: folder }).spawn().status;
  if (code === 0) Deno.writeTextFileSync(stamp, lock);
  return code === 0;
}

const folders = Deno.args.flatMap((arg) => arg === "e2e" ? e2eFolders() : arg);
const whenFree = limitConcurrency();
const results = await Promise.all(folders.map((folder) => whenFree(() => install(folder))));
if (!results.every(Boolean)) Deno.exit(1);
