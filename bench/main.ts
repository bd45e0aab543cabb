// deno task bench [deno|node|bun] [text]
// Runs the benchmarks on each runtime, or on one; with a text, only the rows whose name holds it.

import { executables, root, stripTypes } from "../dev/runtimes.ts";
import { reportBlindSpots } from "./blind_spots.ts";
import { reportDenoImport } from "./deno_import.ts";
import { anyChosen, choose, isChosen, NONE_CHOSEN } from "./harness.ts";
import { reportStartup } from "./startup.ts";

const commands = new Map([
  // Left to itself, Deno would take the package.json here for its configuration.
  ["deno", [executables.deno, "run", "-A", "--config=deno.json"]],
  ["node", [executables.node20, stripTypes]],
  ["bun", [executables.bun, "run"]],
]);

/** Runs a command, and ends this process too if it fails. Says whether it had anything to do. */
async function step([command, ...args]: string[]): Promise<boolean> {
  const { code } = await new Deno.Command(command!, { args, cwd: root }).spawn()
    .status;
  if (code !== 0 && code !== NONE_CHOSEN) Deno.exit(code);
  return code === 0;
}

async function setUp(...folders: string[]): Promise<void> {
  await step([executables.deno, "run", "-A", "scripts/setup.ts", ...folders]);
}

const words = [...Deno.args];
const runtimes = commands.has(words[0]!) ? [words.shift()!] : [...commands.keys()];
const text = words.join(" ");
choose(text);

if (runtimes.some((runtime) => runtime !== "deno")) await setUp("./e2e", "bench");
let ran = false;
for (const runtime of runtimes) {
  if (await step([...commands.get(runtime)!, "bench/rows.ts", text])) {
    ran = true;
  }
  if (runtime !== "deno") continue;
  if (isChosen("noBlindSpots, 1000 leaves")) await reportBlindSpots();
  await reportDenoImport();
}
// Deno builds the package for this row, which times Node.
if (runtimes.includes("node") && isChosen("Start-up on Node")) {
  await setUp(".");
  await reportStartup();
}
if (!ran && !anyChosen()) {
  console.error(`no row has ${JSON.stringify(text)} in its name`);
  Deno.exit(1);
}
