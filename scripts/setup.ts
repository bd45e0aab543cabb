// Installs the npm packages of the given folders, unless their lock files are already installed.
// `e2e` stands for that folder and those inside it.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { e2eFolders } from "./layout.ts";

for (const folder of Deno.args.flatMap((arg) => arg === "e2e" ? e2eFolders() : arg)) {
  const lock = Deno.readTextFileSync(join(folder, "package-lock.json"));
  const stamp = join(folder, "node_modules", ".installed-lock");
  if (existsSync(stamp) && Deno.readTextFileSync(stamp) === lock) continue;
  // The root's only script is `prepare`, a build that nothing here needs yet.
  const args = folder === "." ? ["ci", "--ignore-scripts"] : ["ci"];
  const { code } = await new Deno.Command("npm", { args, cwd: folder }).spawn().status;
  if (code !== 0) Deno.exit(code);
  Deno.writeTextFileSync(stamp, lock);
}
