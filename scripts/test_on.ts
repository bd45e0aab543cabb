// Runs the unit suite, or the files and directories given, on Node 20 or on Bun.

import { relative, resolve } from "node:path";
import { bun, node } from "../dev/runtimes.ts";
import { filesUnder, isTest, libraryFiles, root } from "./layout.ts";

const [name, ...paths] = Deno.args;
const runtime = [node, bun].find((runtime) => runtime.name === name);
if (runtime === undefined) throw new Error("usage: test_on.ts node|bun [file or directory]...");

const given = paths.flatMap((path) => filesUnder(relative(root, resolve(path))));
const files = (paths.length > 0 ? given : [...libraryFiles(), ...filesUnder("compat")]).filter(
  isTest,
);
if (files.length === 0) throw new Error(`no *_test.ts file in ${paths.join(", ")}`);

// Left to itself, Node keeps one core idle.
const nodeFlags = ["--test-reporter=spec", `--test-concurrency=${navigator.hardwareConcurrency}`];
const absolute = files.map((file) => resolve(root, file));
const [command, ...args] = runtime.test(absolute, runtime === node ? nodeFlags : []);
Deno.exit((await new Deno.Command(command!, { args, cwd: root }).spawn().status).code);
