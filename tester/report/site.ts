// Decides which line of the user's code is blamed for a failure.

import {
  captureTrace,
  firstFrame,
  type Frame,
  stackText,
  type Trace,
  userFrames,
} from "../../internal/host/stack/stack.ts";

/** One call of `t.helper()`, and those before it. Immutable, so a site can keep a snapshot. */
interface Mark {
  readonly trace: Trace;
  readonly earlier: Mark | undefined;
  frames?: Frame[];
}

/** A call into the library. Nothing is formatted until {@linkcode locate} is asked. */
export interface Site {
  readonly trace: Trace;
  readonly marks?: Mark;
  /** Where the test was declared. It is the fallback, since Bun drops the frame of a tail call. */
  readonly test?: Site;
  /** The trace omits the library's frames, so its first is the caller's, even inside a bundle. */
  readonly isDirect?: boolean;
  /** As a `test`, it is where the outermost helper was called, through `withoutT`. */
  readonly callsHelper?: boolean;
}

const MARKS_PER_SWEEP = 256;

/** The helper functions of a test and its subtests. */
export class Helpers {
  readonly #test: Site | undefined;
  #latest: Mark | undefined;
  #count = 0;

  constructor(test?: Site) {
    this.#test = test;
  }

  /** Marks the function that called `method`. */
  mark(method: unknown): void {
    // Three frames: the helper, its caller, and room for a built-in such as `forEach`.
    this.#latest = { trace: captureTrace(3, method), earlier: this.#latest };
    if (++this.#count % MARKS_PER_SWEEP === 0) this.#dropRepeats();
  }

  /** The current call. */
  site(): Site {
    return this.siteOf(captureTrace());
  }

  /** The site of a stack captured elsewhere, such as an error's. */
  siteOf(trace: Trace): Site {
    return { trace, marks: this.#latest, test: this.#test };
  }

  /** Keeps memory bounded when a helper is called in a long loop. */
  #dropRepeats(): void {
    const distinct = new Map<unknown, Trace>();
    for (let mark = this.#latest; mark; mark = mark.earlier) {
      distinct.set(stackText(mark.trace), mark.trace);
    }
    this.#latest = undefined;
    for (const trace of [...distinct.values()].reverse()) {
      this.#latest = { trace, earlier: this.#latest };
    }
  }
}

/** The innermost frame of a site that is neither the library's nor a helper's. */
export function locate(site: Site): Frame | undefined {
  if (site.isDirect) return firstFrame(site.trace);
  const frames = userFrames(site.trace);
  let mark: Mark | undefined;
  for (const [i, frame] of frames.entries()) {
    mark = findMark(site.marks, frame, frames[i + 1]);
    if (mark === undefined) return frame;
  }
  // After an `await` the stack may end at a helper. Its mark remembers who called it.
  let frame = frames.at(-1);
  while (mark && mark.frames![1]) {
    frame = mark.frames![1];
    mark = findMark(mark.earlier, frame, undefined);
  }
  return mark && site.test?.callsHelper ? locate(site.test) ?? frame : frame;
}

function findMark(
  latest: Mark | undefined,
  frame: Frame,
  caller: Frame | undefined,
): Mark | undefined {
  for (let mark = latest; mark; mark = mark.earlier) {
    const [helper, calledFrom] = mark.frames ??= userFrames(mark.trace);
    if (helper?.file !== frame.file) continue;
    if (helper.start && frame.start) {
      if (helper.start === frame.start) return mark;
    } else if (helper.name === frame.name) {
      // Anonymous functions of one file, the test's body among them, differ only in their caller.
      if (frame.name !== "" || (caller && sameLine(caller, calledFrom))) return mark;
    }
  }
}

function sameLine(a: Frame, b: Frame | undefined): boolean {
  return a.file === b?.file && a.line === b.line;
}
