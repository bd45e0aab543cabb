// A copy of the checkout in which source files can be changed and tests run.

import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../layout.ts";

export interface TestRun {
  outcome: "passed" | "failed" | "timeout" | "invalid";
  milliseconds: number;
  output: string;
}

const LEFT_OUT = new Set([".git", "node_modules", "coverage", "dist"]);

export class Sandbox {
  readonly #home = Deno.makeTempDirSync({ prefix: "wanthave-mutate-" });
  readonly path: string = join(this.#home, "checkout");

  constructor(from: string = root) {
    cpSync(from, this.path, { recursive: true, filter: (path) => !LEFT_OUT.has(basename(path)) });
  }

  read(file: string): string {
    return Deno.readTextFileSync(join(this.path, file));
  }

  write(file: string, text: string): void {
    Deno.writeTextFileSync(join(this.path, file), text);
  }

  async test(file: string, timeout: number, flags: string[] = []): Promise<TestRun> {
    const start = performance.now();
    const signal = AbortSignal.timeout(Math.ceil(timeout));
    const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["test", "-A", "--no-check", "--v8-flags=--max-old-space-size=2048", ...flags, file],
      cwd: this.path,
      // What a mutant fails to clean up goes away with the sandbox.
      env: { NO_COLOR: "1", TMPDIR: this.#home },
      stdin: "null",
      signal,
    }).output();
    const errors = new TextDecoder().decode(stderr);
    // A mutant that does not parse proves nothing about the tests.
    const invalid = /^error: (SyntaxError|.*could not be parsed)/m.test(errors);
    return {
      outcome: success ? "passed" : signal.aborted ? "timeout" : invalid ? "invalid" : "failed",
      milliseconds: performance.now() - start,
      output: new TextDecoder().decode(stdout) + errors,
    };
  }

  remove(): void {
    Deno.removeSync(this.#home, { recursive: true });
  }
}
