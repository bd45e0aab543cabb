// The real runtimes that tests, scripts and benchmarks start, at the versions pinned in
// e2e/package.json, and how to run a command.

import { fileURLToPath } from "node:url";

/** The checkout's root directory, with a trailing separator. */
export const root: string = fileURLToPath(new URL("..", import.meta.url));

/** The path of a file in a package that `deno task setup` installs. */
export function tool(path: string): string {
  return `${root}e2e/node_modules/${path}`;
}

/** The same for the oldest versions that the package supports. */
export function oldest(path: string): string {
  return `${root}e2e/oldest/node_modules/${path}`;
}

// On Windows, `bin/node` is a text file beside the program.
const NODE = Deno.build.os === "windows" ? "bin/node.exe" : "bin/node";

export const executables = {
  deno: Deno.execPath(),
  node20: tool(`node-20/${NODE}`),
  nodeCurrent: tool(`node-current/${NODE}`),
  bun: tool("bun/bin/bun.exe"),
};

/** The flag that lets Node 20 run TypeScript with its positions unchanged. */
export const stripTypes = `--import=${new URL("strip_types.mjs", import.meta.url)}`;

/** The command that type-checks a user's file strictly, with the compiler of that package. */
export function typeCheck(compiler: "typescript" | "typescript-current", file: string): string[] {
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  return [executables.node20, tool(`${compiler}/bin/tsc`), ...flags, file];
}

export interface Runtime {
  name: "deno" | "node" | "bun";
  /**
   * The command that runs TypeScript test files, given as absolute paths. `flags` go to the runner
   * and replace the defaults: on Deno, `[]` grants no permission.
   */
  test(files: string | string[], flags?: string[]): string[];
}

export const deno: Runtime = {
  name: "deno",
  test: (files, flags = ["-A"]) => [executables.deno, "test", "--no-check", ...flags, files].flat(),
};

export const node: Runtime = {
  name: "node",
  test: (files, flags = ["--test-reporter=spec"]) =>
    [executables.node20, stripTypes, "--test", ...flags, files].flat(),
};

export const bun: Runtime = {
  name: "bun",
  test: (files, flags = []) => [executables.bun, "test", ...flags, files].flat(),
};

export const runtimes: Runtime[] = [deno, node, bun];

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
  /** Standard output, then standard error: runners differ in which one they report on. */
  output: string;
}

export interface RunOptions {
  /** The checkout's root unless given. */
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** Milliseconds after which the process is ended and `run` throws. */
  timeout?: number;
}

/** Runs a command to its end, without colour: `await run(node.test(file))`. */
export async function run(command: string[], options: RunOptions = {}): Promise<Outcome> {
  const { cwd = root, env, timeout = 240_000 } = options;
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), timeout);
  try {
    const result = await new Deno.Command(command[0]!, {
      args: command.slice(1),
      cwd,
      // Runners change their format on GitHub Actions, and the tests read that format.
      env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", GITHUB_ACTIONS: "", ...env },
      stdin: "null",
      signal: stop.signal,
    }).output();
    const stdout = new TextDecoder().decode(result.stdout);
    const stderr = new TextDecoder().decode(result.stderr);
    const output = stdout + stderr;
    if (stop.signal.aborted) throw new Error(`${command.join(" ")} timed out:\n${output}`);
    return { code: result.code, stdout, stderr, output };
  } finally {
    clearTimeout(timer);
  }
}

/** Like `run`, for a step that has to work: throws with the output unless it exits 0. */
export async function succeed(command: string[], options?: RunOptions): Promise<Outcome> {
  const outcome = await run(command, options);
  if (outcome.code === 0) return outcome;
  throw new Error(`${command.join(" ")} exited with ${outcome.code}:\n${outcome.output}`);
}
