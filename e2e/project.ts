// A user's project: an empty folder outside the checkout, and the package installed into it.

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { executables, type Outcome, root, succeed, tool } from "./runtimes.ts";

export class Project {
  // The real path, as runners print it.
  readonly path: string = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "wanthave-e2e-" }),
  );

  write(file: string, text: string): string {
    const path = join(this.path, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }

  succeed(command: string[], env?: Record<string, string>): Promise<Outcome> {
    return succeed(command, { cwd: this.path, env });
  }

  /** Runs `npm install` with one package, as a user would. */
  async install(specifier: string): Promise<void> {
    this.write(
      "package.json",
      JSON.stringify({ private: true, type: "module" }),
    );
    await this.succeed(["npm", "install", "--prefer-offline", specifier]);
  }

  /** Builds the tarball with `deno task pack`, and installs it. */
  async installTarball(): Promise<void> {
    const pack = await succeed([
      executables.deno,
      "task",
      "--quiet",
      "pack",
      this.path,
    ], {
      cwd: root,
    });
    await this.install(pack.stdout.trim().split("\n").at(-1)!);
  }

  /** Makes one of the pinned tools importable, without downloading it again. */
  link(name: string, target: string = tool(name)): void {
    const path = join(this.path, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
