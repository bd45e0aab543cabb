// Stack frames are read from the text of `stack`, because that is source-mapped on every runtime
// and under every runner, which raw call sites are not.

import { shared } from "../../shared.ts";
import { mainGlobal } from "../runtime.ts";
import { framePath } from "./paths.ts";
import { pageOrigin, served } from "./source_map.ts";

/** A line of a stack that has a position. */
export interface Frame {
  /** The function's name; empty if it has none. */
  readonly name: string;
  /** A path, or the URL of a remote module. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The line as the runtime wrote it. */
  readonly text: string;
  /** The text of the file, where a browser has it from a source map. */
  readonly source?: string;
  /** Where the function starts, if the engine tells. Unlike a name, that is unique in a file. */
  readonly start?: string;
}

/** A captured stack. Engines format `stack` when it is first read, and that is most of the cost. */
export interface Trace {
  readonly stack?: unknown;
}

/** A script as the engine has it, before any source map. */
export interface Script {
  readonly file: string | undefined;
  /** It changes when a watcher loads a new version. Only Node tells it. */
  readonly hash: string | undefined;
}

interface Engine {
  stackTraceLimit: number;
  captureStackTrace?(target: object, above?: unknown): void;
  prepareStackTrace?(error: unknown, sites: CallSite[]): unknown;
}

interface CallSite {
  getScriptNameOrSourceURL(): string | null;
  getScriptHash?(): string;
  getEnclosingLineNumber?(): number | null;
  getEnclosingColumnNumber(): number | null;
}

const FRAME = /^\s*at (?:async )?(?:new )?(?:(.*?) \((.+?):(\d+):(\d+)\)|(.+?):(\d+):(\d+))$/;
const AT_SIGN_FRAME = /^(?:[\w ]+\*)?([^@\s]*)@((?:[a-z-]+:\/)?\/.+?):(\d+):(\d+)$/;
const RUNTIME = /^(?:(?:node|node-internal|ext|bun|internal):|native$|eval at |<anonymous>$)/;
const RUNNER =
  /\/node_modules\/(?:@?vitest|@jest|jest-[\w-]+|exit(?:-x)?|mocha|ava|concordance|expect|chai|@?playwright(?:-core)?)\/|\/@std\/(?:testing|expect)\/|\/__vitest\w*\//;
const DEPENDENCY = /[\\/]node_modules[\\/]|[\\/]deno[\\/]npm[\\/]|[ (]https?:\/\//;
const INSTALLED = /\/(?:node_modules|jsr\.io)\/@wanthave\/testing\//;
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
  recapture(trace, limit, above);
  return trace;
}

/** Gives `target` the stack that {@linkcode captureTrace} would capture. */
export function recapture(target: { stack?: unknown }, limit: number, above?: unknown): void {
  const engine = Error as unknown as Engine;
  if (!engine.captureStackTrace) target.stack = new Error().stack;
  else withFrameLimit(limit, () => engine.captureStackTrace!(target, above));
}

/** The frames of a trace or an error that are the user's, innermost first. */
export function userFrames(trace: Trace): Frame[] {
  return parseFrames(stackText(trace), starts.get(trace))
    .filter(({ file }) => isUserFile(file)).map(inSource);
}

/** The first frame of a trace that was captured without the library's frames, in whatever file. */
export function firstFrame(trace: Trace): Frame | undefined {
  if (!(Error as unknown as Engine).captureStackTrace) return callerFrame(trace);
  return parseFrames(stackText(trace)).slice(0, 1).map(inSource)[0];
}

function inSource(frame: Frame): Frame {
  const mapped = served(frame.file, frame);
  return mapped ? { ...frame, ...mapped } : frame;
}

/** The user's frames from `frame` outwards, as far as the library's code that called them. */
export function framesFrom(frame: Frame, trace: Trace): Frame[] {
  const all = parseFrames(stackText(trace));
  const start = all.findIndex(({ text }) => text === frame.text);
  if (start < 0) return [frame];
  const end = all.findIndex(({ file }, i) => i > start && isLibraryFile(file));
  return all.slice(start, end < 0 ? undefined : end).filter(({ file }) => isUserFile(file)).map(
    inSource,
  );
}

/** Whether a frame is in a package that the user has installed or imports by its URL. */
export function isDependency({ text }: Pick<Frame, "text">): boolean {
  // In a browser the user's own modules have URLs too.
  return DEPENDENCY.test(text.replace(`${pageOrigin()}/`, "/"));
}

const starts = new WeakMap<Trace, (string | undefined)[]>();

/**
 * Formats a trace. Where a formatter is installed, it also notes where each function starts,
 * because names may then be wrong: Jest's gives a frame the name of the function that it calls.
 */
export function stackText(trace: Trace): string {
  const engine = Error as unknown as Engine;
  const usual = engine.prepareStackTrace;
  // The formatter of Node's main realm also serves a sandbox such as Jest's.
  const format = usual ?? mainGlobal<Engine>("Error")?.prepareStackTrace;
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

/** The script from which `callee` has been called. */
export function scriptOfCaller(callee: unknown): Script {
  const engine = Error as unknown as Engine, usual = engine.prepareStackTrace;
  let site: CallSite | undefined;
  engine.prepareStackTrace = (_, sites) => ([site] = sites, "");
  try {
    String(captureTrace(1, callee).stack);
  } finally {
    engine.prepareStackTrace = usual;
  }
  // On Deno `getFileName` is already source-mapped.
  return { file: site?.getScriptNameOrSourceURL() ?? undefined, hash: site?.getScriptHash?.() };
}

function startOf(site: CallSite): string | undefined {
  const line = site.getEnclosingLineNumber?.();
  return line ? `${line}:${site.getEnclosingColumnNumber()}` : undefined;
}

/** An error's stack without the frames of packages, which throw on their caller's behalf. */
export function withoutDependencies({ stack }: Trace): Trace {
  const lines = String(stack).split("\n");
  return { stack: lines.filter((text) => !isDependency({ text })).join("\n") };
}

/** The innermost frame in the user's code: where the library was called from. */
export function callerFrame(trace: Trace = captureTrace()): Frame | undefined {
  return userFrames(trace)[0];
}

/** Every line of a stack's text that has a position, in V8's format or Firefox's and Safari's. */
export function parseFrames(stack: string, starts: (string | undefined)[] = []): Frame[] {
  const lines = stack.split("\n").filter((text) =>
    /^\s*at /.test(text) || AT_SIGN_FRAME.test(text)
  );
  return lines.flatMap((text, i) => {
    const match = FRAME.exec(text) ?? AT_SIGN_FRAME.exec(text);
    if (match === null) return [];
    const [file, line, column] = match.slice(match[1] === undefined ? 5 : 2);
    // Firefox calls an anonymous function inside `f` by the name `f/<`.
    const name = (match[1] ?? "").replace(/ \[as .*|^(?:.*\.)?<anonymous>$|^(?:.*\/)?<$/, "");
    const frame = {
      name,
      file: framePath(file!),
      line: Number(line),
      column: Number(column),
      text,
    };
    // A formatter that drops or adds lines leaves no way to pair them with the engine's.
    return starts.length === lines.length && starts[i] ? { ...frame, start: starts[i] } : frame;
  });
}

/** Whether code other than the runtime's, a runner's or a wrapper of `emit` has called `above`. */
export function isCalledByTest(above: unknown): boolean {
  return parseFrames(String(captureTrace(64, above).stack)).some(({ file, name }) =>
    !isPlatform(file) && !/(?:^|\.)emit$/.test(name)
  );
}

/**
 * The lines of the stack that lead directly to `above`, as far as they are the runtime's or a
 * runner's and no `await` lies between.
 */
export function platformCallers(above: unknown): string[] {
  const lines = frameLines(above);
  const end = lines.findIndex((text) =>
    /^\s*at async /.test(text) || parseFrames(text).some(({ file }) => !isPlatform(file))
  );
  return end < 0 ? lines : lines.slice(0, end);
}

/** Whether the engine itself has called `above`. It is false if stacks are in an unknown format. */
export function hasNoCaller(above: unknown): boolean {
  return frameLines(above).length === 0 && frameLines().length > 0;
}

function frameLines(above?: unknown): string[] {
  return String(captureTrace(24, above).stack).replaceAll("\\", "/").split("\n")
    .filter((text) => /^\s*at /.test(text));
}

function isPlatform(file: string): boolean {
  return RUNTIME.test(file) || RUNNER.test(file);
}

/** Whether `file` is the user's, given where this file is in each copy of the library. */
export function isUserFile(file: string, homes?: readonly string[]): boolean {
  return !isPlatform(file) && !isLibraryFile(file, homes);
}

// If the library is bundled into one file, the whole file counts as the library's, even with user
// code in it: an unknown location is better than a wrong one. Its `_test.ts` files do not count.
function isLibraryFile(
  file: string,
  homes: readonly string[] = [...copies].map((home) => home()),
): boolean {
  const path = file.replace(/^(https?:.*?)\?.*/, "$1");
  return INSTALLED.test(path) || homes.some((home) => {
    const root = home.replace(/internal\/host\/stack\/stack\.[jt]s$/, "");
    return path === home || (path.startsWith(root) && SOURCE.test(path.slice(root.length)));
  });
}

let home: string | undefined;

/**
 * Where this file is. It is taken from a frame, not from `import.meta.url`, so that it went through
 * the same source maps and has the same spelling as the frames it is compared with.
 */
export function libraryHome(): string {
  return home ??= (parseFrames(String(captureTrace(1).stack))[0]?.file ?? "")
    .replace(/^(https?:.*?)\?.*/, "$1");
}

// The one thing done as the library loads: a copy's frames must be known before it is first called.
const copies = shared("homes", () => new Set<() => string>()).add(libraryHome);
