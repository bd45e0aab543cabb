// A user's project: an empty folder outside the checkout, and the package installed into it.

import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Outcome, succeed, tool } from "./runtimes.ts";
import { tarball } from "./tarball.ts";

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
    await this.succeed([
      "npm",
      "install",
      "--prefer-offline",
      "--no-audit",
      specifier,
    ]);
  }

  /** Copies the package's tarball into the project, and installs it. */
  async installTarball(): Promise<void> {
    const copy = join(this.path, "package.tgz");
    copyFileSync(await tarball(), copy);
    await this.install(copy);
  }

  /** Makes one of the pinned tools importable, without downloading it again. */
  link(name: string, target: string = tool(name), folder = "."): void {
    const path = join(this.path, folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.path, { recursive: true });
  }
}
