// Tells whether a file on disk is still the source of the code that is running. If it is not, a
// position in a stack trace may point at other code.

import { cleanText } from "../../decode.ts";
import { shared } from "../../shared.ts";
import { unlessThrows } from "../../try.ts";
import { readEnv, replaceEnv } from "../env.ts";
import { missingFlag } from "../permission.ts";
import { builtin, host } from "../runtime.ts";
import { commandLine } from "../update_switch.ts";
import { framePath } from "./paths.ts";
import { inlineMap } from "./source_map.ts";
import type { Script } from "./stack.ts";

/**
 * Deno reads all files at the start, and later runs each test file in a thread of its own. Where the
 * time of that start is not known, the first thread to rewrite a file notes its own in this variable.
 */
const STARTED = "WANTHAVE_UPDATE_STARTED";

/** Why `text`, which was just read from `path`, may not be the source of `script`. */
export function whyNotLoaded(script: Script, path: string, text: string): string | undefined {
  const changed = "the file has changed since it was loaded";
  // Vitest and a watcher keep compiled code for long, so times are only the second choice.
  const sources = embeddedSources(script);
  if (sources.length > 0) return sources.includes(cleanText(text)) ? undefined : changed;

  let started = denoStart() ?? reloadedAt(script) ?? threadStart();
  if (host.Deno && !denoStart() && framePath(host.Deno.mainModule) !== path) {
    const flag = missingFlag({ name: "env", variable: STARTED });
    if (flag) return `updating a file that a test imports needs ${flag}`;
    started = Math.min(started, firstStart() ?? started);
  }
  if (modifiedAt(path) > started) return `${changed}, or at least since the tests started`;
  const compiled = framePath(bunBundle() ?? script.file ?? path);
  // File times are coarse: an edit just after a build can have the same time as the build.
  const isStale = compiled !== path && !missingFlag({ name: "read", path: compiled }) &&
    builtin("node:fs").existsSync(compiled) && modifiedAt(path) >= modifiedAt(compiled);
  return isStale
    ? "the file is not older than its compiled code, so the source map is stale"
    : undefined;
}

/** Whether {@linkcode whyNotLoaded} can miss a change, made before this test file's turn came. */
export function mayMissChanges(): boolean {
  return host.Deno !== undefined;
}

/** To be called before a source file is rewritten. */
export function noteRewrite(): void {
  if (!host.Deno || denoStart() || missingFlag({ name: "env", variable: STARTED })) return;
  const started = threadStart();
  if (started < (firstStart() ?? Infinity)) replaceEnv(STARTED, `${host.Deno.pid} ${started}`);
}

/**
 * When Mocha's watch mode, which stays in one process, last loaded `script`. Loads are noted from
 * the first call on.
 */
export function reloadedAt({ hash }: Script): number | undefined {
  if (host.Deno || !/[\\/]_?mocha\b/.test(host.process?.argv?.[1] ?? "")) return;
  return shared("load times", () => {
    const times = new Map<string | undefined, number>();
    const now = (): number => threadStart() + builtin("node:perf_hooks").performance.now();
    unlessThrows(() => listenToScripts(({ hash }) => times.set(hash, now())));
    times.clear(); // These were loaded at some time before.
    return times;
  }).get(hash);
}

let procTime: number | undefined;

/** When Deno started, which only Linux tells. Its watch mode reads the files again for each run. */
function denoStart(): number | undefined {
  const words = host.Deno ? commandLine() : [];
  if (words.length === 0 || words.some((word) => word.startsWith("--watch"))) return;
  return procTime ??= Math.min(modifiedAt("/proc/self"), threadStart());
}

function modifiedAt(path: string): number {
  return builtin("node:fs").statSync(path).mtimeMs;
}

/** The running file, if `bun build` made it. Bun's stacks name only its sources. */
function bunBundle(): string | undefined {
  const main = host.Bun?.main, fs = builtin("node:fs");
  if (!main || !fs.existsSync(main)) return;
  return /^(?:#!.*\n)?\/\/ @bun\b/.test(String(fs.readFileSync(main))) ? main : undefined;
}

function firstStart(): number | undefined {
  // A child process inherits the variable, but has read the files for itself.
  const [pid, time] = readEnv(STARTED)?.split(" ").map(Number) ?? [];
  return pid === host.Deno?.pid ? time : undefined;
}

function threadStart(): number {
  // Fake timers replace the global `performance`.
  return builtin("node:perf_hooks").performance.timeOrigin;
}

/** The sources in the script's inline source map, which Vitest and Jest put there. */
function embeddedSources({ hash }: Script): string[] {
  if (hash === undefined) return [];
  try {
    let url = "";
    listenToScripts((script) => {
      if (script.hash === hash) url = script.sourceMapURL ?? "";
    }).disconnect();
    return inlineMap(url).sourcesContent!.flatMap((source) => source ? cleanText(source) : []);
  } catch {
    return []; // There is no inspector, or no such map.
  }
}

/** Tells `listener` of every script that is loaded before it returns, and then of each new one. */
function listenToScripts(
  listener: (script: { hash: string; sourceMapURL?: string }) => void,
): { disconnect(): void } {
  const session = new (builtin("node:inspector").Session)();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => listener(params));
  session.post("Debugger.enable");
  session.post("Debugger.setSkipAllPauses", { skip: true });
  return session;
}
