// Notes that all threads and processes of one test run can read, and that go when the run ends.

import { missingFlag } from "../permission.ts";
import { type Board, boardOf } from "./board_on_disk.ts";
import { runnerPid } from "./extent.ts";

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

/** The board of this run, unless the runtime allows none. */
export function openBoard(): Board | undefined {
  const { Deno } = globalThis as Host;
  if (Deno) return missingFlag({ name: "env" }) ? undefined : inEnvironment(Deno);
  const pid = runnerPid();
  try {
    return pid === undefined ? undefined : boardOf(pid);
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
