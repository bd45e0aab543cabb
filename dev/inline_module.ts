// Runs code that uses `inline` from a module of its own, in a temporary folder, as a test would.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { replaceEnv } from "../internal/host/env.ts";
import { framePath } from "../internal/host/stack/paths.ts";
import * as library from "../mod.ts";

const NAMES = [...Object.keys(library), "t", "fs", "path"];

export interface ModuleOptions {
  /** Whether the switch is on. It is unless this says otherwise. */
  update?: boolean;
  /** The path within the folder. */
  name?: string;
  /** Makes the file's bytes from its text. */
  encode?: (text: string) => string | Uint8Array;
  /** The file is newer than this process. */
  isNew?: boolean;
}

export interface ModuleRun {
  /** The code after the run. */
  code: string;
  bytes: Uint8Array;
  /** The report, if the test failed. */
  failure: string | undefined;
  printed: string[];
}

/** `code` is the body of an async test. It sees the library's exports, `t`, `fs` and its `path`. */
export async function runModule(code: string, options: ModuleOptions = {}): Promise<ModuleRun> {
  const { update = true, name = "a.mjs", encode = (text) => text, isNew } = options;
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "wanthave-")));
  const path = join(folder, name), head = `export default async ({ ${NAMES} }) => {\n`;
  const restore = replaceEnv("WANTHAVE_UPDATE", update ? "1" : "0"), { log } = console;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, encode(`${head}${code}\n};\n`));
    if (!isNew) fs.utimesSync(path, 1e9, 1e9);
    const { default: body } = await import(pathToFileURL(path).href);
    const printed: string[] = [];
    const relative = (text: string) => text.replaceAll(`${framePath(folder)}/`, "");
    console.log = (_format, line) => printed.push(relative(line));
    // An update would take a `try` here for one that discards the failure.
    const failure = await library.withT((t) => body({ ...library, t, fs, path }))()
      .then(() => undefined, (error: Error) => relative(error.message));
    const bytes = fs.readFileSync(path);
    return {
      code: String(bytes).replace(head, "").replace(/\n};\n$/, ""),
      bytes,
      failure,
      printed,
    };
  } finally {
    console.log = log;
    restore();
    fs.rmSync(folder, { recursive: true });
  }
}
