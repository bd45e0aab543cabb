// Watches each kind of source until it closes, and releases it afterwards.

import type { Deadline } from "../../internal/deadline.ts";
import { isObject } from "../core/arguments.ts";

/** One source under observation. */
export interface Watcher {
  /** True once the source has closed; false if it was still yielding at the deadline. */
  readonly closed: PromiseLike<boolean>;
  /** Why the source may have closed unseen, if it may. */
  whyUnseen?(): string | undefined;
  /** Releases the source. */
  stop(): void;
}

interface NodeStream {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly readableFlowing?: boolean | null;
  on(event: string, listener: (error: unknown) => void): unknown;
  off(event: string, listener: (error: unknown) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
}

/** Starts to watch `source`, or says why it cannot be watched. */
export function watchClosing(source: unknown, deadline: Deadline): Watcher | string {
  const has = (method: PropertyKey): boolean =>
    isObject(source) && typeof source[method] === "function";
  if (has("throwIfAborted")) return watchSignal(source as AbortSignal);
  if (has("getReader") || has("getWriter")) {
    if ((source as ReadableStream).locked) {
      return "the stream is locked to another reader or writer";
    }
    return has("getReader")
      ? watchReadable(source as ReadableStream, deadline)
      : watchWritable(source as WritableStream, deadline);
  }
  // Node's streams are async iterables too, but their iterator cannot be cancelled.
  if (has("pipe") && has("off")) return watchNodeStream(source as NodeStream);
  if (has(Symbol.asyncIterator)) return watchIterable(source as AsyncIterable<unknown>, deadline);
  return "a stream, an async iterable or an AbortSignal is needed";
}

function watchSignal(signal: AbortSignal): Watcher {
  let listener = ignore;
  const closed = new Promise<boolean>((resolve) => {
    listener = () => resolve(true);
    if (signal.aborted) listener();
    signal.addEventListener("abort", listener);
  });
  return { closed, stop: () => signal.removeEventListener("abort", listener) };
}

function watchReadable(stream: ReadableStream, deadline: Deadline): Watcher {
  const reader = stream.getReader();
  // Releasing the lock rejects the pending read, and leaves the stream open for its owner.
  return { closed: drain(() => reader.read(), deadline), stop: () => reader.releaseLock() };
}

function watchWritable(stream: WritableStream, deadline: Deadline): Watcher {
  // Only a writer can see the stream close, and holding one would keep others from closing it.
  const stopping = new AbortController();
  const closed = new Promise<boolean>((resolve, reject) => {
    const peek = (): void => {
      if (stream.locked) return;
      const writer = stream.getWriter();
      // Releasing the writer also rejects `closed`. Only a null size means that the stream failed.
      writer.closed.then(() => resolve(true), writer.desiredSize === null ? reject : ignore);
      writer.releaseLock();
    };
    const keepPeeking = async (): Promise<void> => {
      while (!stopping.signal.aborted) {
        peek();
        await deadline.pause(1, stopping.signal);
      }
    };
    keepPeeking().catch(reject);
  });
  const whyUnseen = (): string | undefined =>
    stream.locked ? "a writer holds the stream, so its closing cannot be seen" : undefined;
  return { closed, whyUnseen, stop: () => stopping.abort() };
}

function watchNodeStream(stream: NodeStream): Watcher {
  const wasFlowing = stream.readableFlowing;
  let listeners: [event: string, listener: (error: unknown) => void][] = [];
  const closed = new Promise<boolean>((resolve, reject) => {
    const done = (): void => resolve(true);
    listeners = [["end", done], ["close", done], ["error", reject]];
    for (const [event, listener] of listeners) stream.on(event, listener);
    if (stream.errored) reject(stream.errored);
    if (stream.destroyed || stream.readableEnded) done();
    stream.resume?.();
  });
  const stop = (): void => {
    for (const [event, listener] of listeners) stream.off(event, listener);
    if (!wasFlowing) stream.pause?.();
  };
  return { closed, stop };
}

function watchIterable(iterable: AsyncIterable<unknown>, deadline: Deadline): Watcher {
  const iterator = iterable[Symbol.asyncIterator]();
  let stopped = false;
  const closed = drain(() => stopped ? Promise.resolve({ done: true }) : iterator.next(), deadline);
  const stop = (): void => {
    stopped = true;
    // Not awaited: a generator returns only after its pending `next` has settled.
    Promise.resolve(iterator.return?.()).catch(ignore);
  };
  return { closed, stop };
}

async function drain(
  next: () => Promise<{ done?: boolean }>,
  deadline: Deadline,
): Promise<boolean> {
  // A source that is always ready never lets a timer fire, so the clock is read here too. What is
  // merely buffered gets a few reads more, or a closed stream would fail a deadline of zero.
  for (let grace = 100; grace > 0;) {
    if ((await next()).done) return true;
    if (deadline.passed) grace--;
  }
  return false;
}

function ignore(): void {}
