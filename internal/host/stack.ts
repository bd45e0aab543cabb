// Stack frames are read from the text of `stack`, because that is source-mapped on every runtime
// and under every runner, which raw call sites are not.

import { findBuiltin } from "./builtin.ts";

/** A line of a stack that belongs to neither this library, the runtime nor a test runner. */
export interface Frame {
  /** The function's name; empty if it has none. */
  readonly name: string;
  /** A path, or the URL of a remote module. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Where the function starts, if the engine tells. Unlike a name, that is unique in a file. */
  readonly start?: string;
}

/** A captured stack. Engines format `stack` when it is first read, and that is most of the cost. */
export interface Trace {
  readonly stack?: unknown;
}

interface Engine {
  stackTraceLimit: number;
  captureStackTrace(target: object, above?: unknown): void;
  prepareStackTrace?(error: unknown, sites: CallSite[]): unknown;
}

interface CallSite {
  getEnclosingLineNumber?(): number | null;
  getEnclosingColumnNumber(): number | null;
}

interface Host {
  Deno?: { cwd(): string };
  process?: { cwd(): string };
}

const FRAME = /^\s*at (?:async )?(?:new )?(?:(.*?) \((.+?):(\d+):(\d+)\)|(.+?):(\d+):(\d+))$/;
const RUNTIME = /^(?:(?:node|ext|bun|internal):|native$|eval at |<anonymous>$)/;
const RUNNER = /\/node_modules\/(?:@?vitest|@jest|jest-[\w-]+|mocha)\/|\/@std\/testing\//;
const DEPENDENCY = /[\\/]node_modules[\\/]|[\\/]deno[\\/]npm[\\/]|[ (]https?:\/\//;
const SOURCE = /^(?:assert|check|dump|internal|jsontype|notice|tester)\/[\w/]+(?<!_test)\.[jt]s$/;

/** Calls `create` while new errors record at most `limit` frames. */
export function withFrameLimit<Made>(limit: number, create: () => Made): Made {
  const engine = Error as unknown as Engine;
  const usual = engine.stackTraceLimit;
  engine.stackTraceLimit = limit;
  try {
    return create();
  } finally {
    engine.stackTraceLimit = usual;
  }
}

/** Captures the current stack, without the frames from the function `above` inwards. */
export function captureTrace(limit = 64, above?: unknown): Trace {
  const trace = {};
  withFrameLimit(limit, () => (Error as unknown as Engine).captureStackTrace(trace, above));
  return trace;
}

/** The frames of a trace or an error that are the user's, innermost first. */
export function userFrames(trace: Trace): Frame[] {
  return parseFrames(stackText(trace), starts.get(trace))
    .filter(({ file }) => isUserFile(file, libraryRoot()));
}

const starts = new WeakMap<Trace, (string | undefined)[]>();

/**
 * Formats a trace. Where a formatter is installed, it also notes where each function starts,
 * because names may then be wrong: Jest's gives a frame the name of the function that it calls.
 */
export function stackText(trace: Trace): string {
  const engine = Error as unknown as Engine;
  const usual = engine.prepareStackTrace;
  const format = usual ?? mainEngine()?.prepareStackTrace;
  if (typeof format !== "function") return String(trace.stack);
  engine.prepareStackTrace = (error, sites) => {
    starts.set(trace, sites.map(startOf));
    return format(error, sites);
  };
  try {
    return String(trace.stack);
  } finally {
    engine.prepareStackTrace = usual;
  }
}

/** The `Error` of Node's main realm, whose formatter also serves a sandbox such as Jest's. */
function mainEngine(): Engine | undefined {
  if ((globalThis as Host).Deno) return;
  return findBuiltin<{ runInThisContext(code: string): Engine }>("node:vm")
    ?.runInThisContext("Error");
}

function startOf(site: CallSite): string | undefined {
  const line = site.getEnclosingLineNumber?.();
  return line ? `${line}:${site.getEnclosingColumnNumber()}` : undefined;
}

/** An error's stack without the frames of packages, which throw on their caller's behalf. */
export function withoutDependencies({ stack }: Trace): Trace {
  const lines = String(stack).split("\n");
  return { stack: lines.filter((line) => !DEPENDENCY.test(line)).join("\n") };
}

/** The innermost frame of the user's: where the library was called from. */
export function callerFrame(trace: Trace = captureTrace()): Frame | undefined {
  return userFrames(trace)[0];
}

/** Every line of a stack's text that has a position. */
export function parseFrames(stack: string, starts: (string | undefined)[] = []): Frame[] {
  const lines = stack.split("\n").filter((text) => /^\s*at /.test(text));
  return lines.flatMap((text, i) => {
    const match = FRAME.exec(text);
    if (match === null) return [];
    const [file, line, column] = match.slice(match[1] === undefined ? 5 : 2);
    const name = (match[1] ?? "").replace(/ \[as .*|^(?:.*\.)?<anonymous>$/, "");
    const frame = { name, file: toPath(file!), line: Number(line), column: Number(column) };
    // A formatter that drops or adds lines leaves no way to pair them with the engine's.
    return starts.length === lines.length && starts[i] ? { ...frame, start: starts[i] } : frame;
  });
}

/** Whether `file` is the user's, given where the library is. Tests beside its source are. */
export function isUserFile(file: string, root: string): boolean {
  if (RUNTIME.test(file) || RUNNER.test(file)) return false;
  return !(file.startsWith(root) && SOURCE.test(file.slice(root.length)));
}

/** `file`, relative to the working directory if it is inside it. */
export function shortPath(file: string): string {
  const host = globalThis as Host;
  try {
    const inside = `${toPath((host.Deno ?? host.process)!.cwd())}/`;
    return file.startsWith(inside) ? file.slice(inside.length) : file;
  } catch {
    return file; // The working directory has been removed.
  }
}

let root: string | undefined;

// Taken from a frame, not from `import.meta.url`, so that it went through the same source maps
// and has the same spelling as the frames it is compared with.
function libraryRoot(): string {
  return root ??= (parseFrames(String(captureTrace(1).stack))[0]?.file ?? "")
    .replace(/internal\/host\/stack\.[jt]s$/, "");
}

function toPath(file: string): string {
  if (!file.startsWith("file://")) return file.replace(/^[A-Za-z]:\\.*/, forwardSlashes);
  const path = file.replace(/^file:\/\/(?:\/(?=[A-Za-z]:))?|\?.*/g, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path; // Deno prints some URLs already decoded, so a "%" may be just that.
  }
}

function forwardSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}
