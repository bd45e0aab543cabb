// Notes that all threads and processes of one test run can read, and that go when the run ends.

import { builtin, mainGlobal } from "../builtin.ts";
import { missingFlag } from "../permission.ts";
import { rename } from "../rename.ts";
import { runnerPid } from "./extent.ts";

/** Notes by topic and id, both of letters and digits. A note is read whole or not at all. */
export interface Board {
  /** Puts up a note, or takes it down if there is no text. */
  post(topic: string, id: string, text?: string): void;
  read(topic: string): [id: string, text: string][];
}

interface Host {
  Deno?: {
    pid: number;
    env: {
      set(key: string, value: string): void;
      delete(key: string): void;
      toObject(): Record<string, string>;
    };
  };
}

interface Fs {
  mkdirSync(path: string, options: { mode?: number; recursive?: true }): void;
  lstatSync(path: string): { uid: number };
  readdirSync(path: string): string[];
  readFileSync(path: string, encoding: "utf8"): string;
  writeFileSync(path: string, text: string): void;
  rmSync(path: string, options: { recursive?: true; force: true }): void;
}

interface Process {
  execPath: string;
  env: object;
  getuid?(): number;
}

/** The board of this run, unless the runtime allows none. */
export function openBoard(): Board | undefined {
  const { Deno } = globalThis as Host;
  if (Deno) return missingFlag({ name: "env" }) ? undefined : inEnvironment(Deno);
  const pid = runnerPid();
  try {
    return pid === undefined ? undefined : inDirectory(directoryFor(pid));
  } catch {
    return; // There is no place for temporary files, or no leave to start a process.
  }
}

/** Deno's test files share one environment. The id keeps a child process from taking it over. */
function inEnvironment({ pid, env }: NonNullable<Host["Deno"]>): Board {
  const prefix = (topic: string) => `WANTHAVE_NOTE_${pid}_${topic}_`.toUpperCase();
  return {
    post(topic, id, text) {
      if (text === undefined) env.delete(prefix(topic) + id);
      else env.set(prefix(topic) + id, text);
    },
    read(topic) {
      const start = prefix(topic), all = env.toObject();
      return Object.keys(all).filter((key) => key.startsWith(start))
        .map((key) => [key.slice(start.length), all[key]!]);
    },
  };
}

function inDirectory(directory: string): Board {
  const fs = builtin<Fs>("node:fs");
  return {
    post(topic, id, text) {
      const path = `${directory}/${topic}/${id}`, draft = `${directory}/${id}.tmp`;
      if (text === undefined) return fs.rmSync(path, { force: true });
      fs.mkdirSync(`${directory}/${topic}`, { recursive: true });
      fs.writeFileSync(draft, text);
      rename(draft, path);
    },
    read: (topic) =>
      unlessGone(() => fs.readdirSync(`${directory}/${topic}`)).flatMap((id) =>
        unlessGone((): [string, string][] => [
          [id, fs.readFileSync(`${directory}/${topic}/${id}`, "utf8")],
        ])
      ),
  };
}

function unlessGone<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function directoryFor(pid: number): string {
  const fs = builtin<Fs>("node:fs"), process = mainGlobal<Process>("process")!;
  const parent = builtin<{ tmpdir(): string }>("node:os").tmpdir();
  const directory = `${parent}/wanthave-run-${pid}`;
  try {
    fs.mkdirSync(directory, { mode: 0o700 });
  } catch (error) {
    // Anybody can guess the name.
    if (fs.lstatSync(directory).uid !== (process.getuid?.() ?? 0)) throw error;
    return directory;
  }
  try {
    removeAfter(pid, directory, process);
  } catch (error) {
    fs.rmSync(directory, { recursive: true, force: true });
    throw error;
  }
  return directory;
}

// No worker knows that it is the last, and none of our code runs in the runner's own process.
function removeAfter(pid: number, directory: string, { execPath, env }: Process): void {
  const watch = `setInterval(() => {
    try { process.kill(${pid}, 0); } catch {
      require("node:fs").rmSync(process.env.WANTHAVE_BOARD, { recursive: true, force: true });
      process.exit();
    }
  }, 100);`;
  // By way of a go-between, as Bun ends a test file's own children with the file.
  const start =
    `require("node:child_process").spawn(process.execPath, ["-e", process.env.WANTHAVE_WATCH],
    { detached: true, stdio: "ignore", windowsHide: true }).unref();`;
  const variables = { WANTHAVE_BOARD: directory, WANTHAVE_WATCH: watch };
  const { execFileSync } = builtin<{ execFileSync(...args: unknown[]): void }>(
    "node:child_process",
  );
  execFileSync(execPath, ["-e", start], {
    cwd: builtin<{ dirname(path: string): string }>("node:path").dirname(directory),
    env: { ...env, NODE_OPTIONS: "", NODE_V8_COVERAGE: "", ...variables },
    stdio: "ignore",
    windowsHide: true,
  });
}
