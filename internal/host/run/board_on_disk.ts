// A board for processes that share only the file system: a temporary directory, a file to a note.

import { builtin } from "../builtin.ts";
import { rename } from "../rename.ts";

/** Notes by topic and id, both of letters and digits. A note is read whole or not at all. */
export interface Board {
  /** Puts up a note, or takes it down if there is no text. */
  post(topic: string, id: string, text?: string): void;
  read(topic: string): [id: string, text: string][];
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
  kill(pid: number, signal: 0): true;
  getuid?(): number;
}

/** The board of the run whose process is `pid`. Throws if there can be none. */
export function boardOf(pid: number): Board {
  const fs = builtin<Fs>("node:fs"), directory = directoryFor(pid);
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
  const fs = builtin<Fs>("node:fs"), process = builtin<Process>("node:process");
  const parent = builtin<{ tmpdir(): string }>("node:os").tmpdir();
  const directory = `${parent}/wanthave-run-${pid}`;
  try {
    fs.mkdirSync(directory, { mode: 0o700 });
  } catch (error) {
    // Anybody can guess the name.
    if (fs.lstatSync(directory).uid !== (process.getuid?.() ?? 0)) throw error;
    return directory;
  }
  sweep(parent, process);
  return directory;
}

// No worker knows that it is the last, and none of our code runs in the runner's own process, so
// each run removes what those before it have left.
function sweep(parent: string, process: Process): void {
  const fs = builtin<Fs>("node:fs");
  for (const name of fs.readdirSync(parent)) {
    const pid = /^wanthave-run-(\d+)$/.exec(name)?.[1];
    if (pid === undefined || isAlive(Number(pid), process)) continue;
    unlessGone(() => [fs.rmSync(`${parent}/${name}`, { recursive: true, force: true })]);
  }
}

function isAlive(pid: number, process: Process): boolean {
  try {
    return process.kill(pid, 0); // The signal 0 only asks.
  } catch (error) {
    return (error as { code?: string }).code !== "ESRCH";
  }
}
