// Makes an error or a call seem to come from a line of the user's code. A runner takes its source
// excerpt, its annotation and a subtest's location from that line.

import { builtin } from "../runtime.ts";
import { captureTrace, type Frame, parseFrames, recapture, withFrameLimit } from "./stack.ts";

/** Calls `fn`, and adds one frame to the stack in doing so. */
type Caller = <Result>(fn: () => Result) => Result;

/** Makes an error whose stack is `frames`. */
export function errorAt(create: () => Error, frames: readonly Frame[]): Error {
  const error = withFrameLimit(0, create);
  if (frames.length === 0 && "stack" in error) return error;
  const caller = frames[0] && callerAt(frames[0]);
  if (caller === undefined) {
    // Defining it instead would have V8 call a stack formatter with no frames.
    error.stack = [`${error.name}: ${error.message}`, ...frames.map(({ text }) => text)].join("\n");
    // On Bun an error without frames had no `stack`, and now has an enumerable one.
    return Object.defineProperty(error, "stack", { enumerable: false });
  }
  const capture = (): void => recapture(error, 1, capture);
  caller(capture);
  return error;
}

const callers = new Map<string, Caller>();

/**
 * On Deno, a function whose frame is at `location`. Deno ignores the text of a stack and asks the
 * engine, and no engine can leave out the frames of helpers, so a script is named after the file.
 */
export function callerAt(location: Frame): Caller | undefined {
  if (!("Deno" in globalThis)) return;
  const key = `${location.file}:${location.line}:${location.column}`;
  if (!callers.has(key)) callers.set(key, findCaller(location));
  return callers.get(key);
}

const MAX_COLUMN = 4096;

// Deno maps the script's positions as if they were in the file's compiled code, and offers no
// reverse mapping. Compiling keeps the order of statements, so a binary search finds the position.
function findCaller(location: Frame): Caller {
  // Deno treats `FILE:` as `file:`, but coverage then does not count this script as the file.
  const url = /(?:file|https?):\/\/.*(?=:\d+:\d+\)?$)/.exec(location.text)?.[0].replace(
    /^file/,
    "FILE",
  );
  const at = (line: number, column: number): Caller => compile(url ?? location.file, line, column);
  const distance = (caller: Caller): number => {
    const probe = (): Frame | undefined => parseFrames(String(captureTrace(1, probe).stack))[0];
    const { line = 0, column = 0 } = caller(probe) ?? {};
    return (line - location.line) * MAX_COLUMN + column - location.column;
  };
  const direct = at(location.line, location.column);
  if (distance(direct) === 0) return direct;
  const line = firstWhere(8 * location.line + 1000, (line) => distance(at(line, MAX_COLUMN)) >= 0);
  const found = at(line, firstWhere(MAX_COLUMN, (column) => distance(at(line, column)) >= 0));
  // Under a bare path nothing is mapped: the location is right, and Deno shows no excerpt.
  return distance(found) === 0 ? found : compile(location.file, location.line, location.column);
}

function compile(filename: string, line: number, column: number): Caller {
  const code = `(f) =>\n${" ".repeat(Math.max(column - 1, 0))}f()`;
  return builtin("node:vm").runInThisContext(code, { filename, lineOffset: line - 2 });
}

/** Binary search for the least number from 1 to `most` for which `holds` is true. */
function firstWhere(most: number, holds: (n: number) => boolean): number {
  let [low, high] = [1, most];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
