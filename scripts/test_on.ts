// Runs the unit suite, or the files and directories given, on Node 20 or on Bun.

import { resolve } from "node:path";
import { bun, node } from "../dev/runtimes.ts";
import { writeEntryModules } from "./entry_modules.ts";
import { portableTests, root } from "./layout.ts";

const [name, ...paths] = Deno.args;
const runtime = [node, bun].find((runtime) => runtime.name === name);
if (runtime === undefined) throw new Error("usage: test_on.ts node|bun [file or directory]...");

// Left to itself, Node keeps one core idle.
const nodeFlags = ["--test-reporter=spec", `--test-concurrency=${navigator.hardwareConcurrency}`];
const files = portableTests(paths);
const absolute = runtime === node && paths.length === 0
  ? writeEntryModules(resolve(root, "node_modules/.cache/unit_tests"), files)
  : files.map((file) => resolve(root, file));
const [command, ...args] = runtime.test(absolute, runtime === node ? nodeFlags : []);
Deno.exit((await new Deno.Command(command!, { args, cwd: root }).spawn().status).code);
