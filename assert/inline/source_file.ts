// The files that call `inline` during an update. Each is read once. Stack positions go on referring
// to the text as it was loaded, so an edit is planned on that, and shifted past the earlier ones.

import type { Options } from "../../check/core/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { sameBytes } from "../../internal/host/bytes.ts";
import { isReadOnly, realPath } from "../../internal/host/files.ts";
import {
  mayMissChanges,
  noteRewrite,
  reloadedAt,
  whyNotLoaded,
} from "../../internal/host/stack/loaded.ts";
import { shortPath } from "../../internal/host/stack/paths.ts";
import type { Position } from "../../internal/host/stack/source_map.ts";
import {
  captureTrace,
  firstFrame,
  type Frame,
  isDependency,
  type Script,
  scriptOfCaller,
} from "../../internal/host/stack/stack.ts";
import { encodeUtf8, utf8Decoder } from "../../internal/host/utf8.ts";
import { callFinder } from "../explain/call.ts";
import { readSource, readSourceBytes, textsBeforeUpdate } from "../explain/source.ts";
import { whileLocked, writeAtomically } from "../golden/storage.ts";
import { outOfDate } from "./argument.ts";
import { type CatcherFinder, catcherFinder } from "./catchers.ts";
import { type Edit, editCall, type Given } from "./edit.ts";
import { Refusal } from "./refusal.ts";
import { applySplices, inOrder, shifted, type Source, type Splice } from "./splices.ts";
import { lastPendingSnapshot } from "./runner_snapshots.ts";
import { styleOf } from "./style.ts";

/** One `inline(…)` in the source, however often it runs. */
export interface InlineCall {
  readonly file: SourceFile;
  readonly frame: Frame;
  /** It has passed as it stands, so to change it would fail another comparison. */
  hasPassed?: true;
  written?: Edit;
}

/** What is known of a file once it has been read. */
interface Content extends Source {
  readonly byteOrderMark: string;
  readonly findCall: (at: Position) => number | undefined;
  /** The offset of the last inline snapshot that the runner may write in this run, or -1. */
  readonly pendingSnapshot: number;
}

const files = new Map<string, SourceFile>();

/** The call of `callee` that is under way, if the stack shows it. No file is read. */
export function currentCall(callee: unknown): InlineCall | undefined {
  const frame = firstFrame(captureTrace(1, callee));
  if (frame === undefined) return;
  const script = scriptOfCaller(callee);
  // A file that is loaded again, by a watcher or under another query, has other positions.
  const query = /\?[^\s:]*(?=:\d+:\d+\)?$)/.exec(frame.text);
  const key = `${frame.file} ${script.hash} ${reloadedAt(script)} ${query}`;
  if (!files.has(key)) {
    files.set(key, new SourceFile(frame.file, script));
    textsBeforeUpdate().delete(frame.file);
  }
  return files.get(key)!.callAt(frame);
}

/** One loaded version of a source file. Its methods throw a refusal when in doubt. */
export class SourceFile {
  readonly #path: string;
  readonly #script: Script;
  readonly #calls = new Map<string, InlineCall>();
  /** The calls that have run, and have not yet been looked for in the text. */
  readonly #unchecked: Frame[] = [];
  /** The frame that has led to each call, by the offset of its parenthesis. */
  readonly #frames = new Map<number, Frame>();
  readonly #splices: Splice[] = [];
  /** By path: this file, and those of the helpers that its wants have been passed to. */
  readonly #catchers = new Map<string, CatcherFinder>();
  #content: Content | undefined;
  /** What the file should hold now. */
  #bytes: Uint8Array | undefined;
  #text = "";

  constructor(path: string, script: Script) {
    this.#path = path;
    this.#script = script;
  }

  callAt(frame: Frame): InlineCall {
    const key = `${frame.line}:${frame.column}`;
    if (!this.#calls.has(key)) {
      this.#calls.set(key, { file: this, frame });
      if (mayMissChanges()) this.#unchecked.push(frame);
    }
    return this.#calls.get(key)!;
  }

  /** Refuses if the failure of an assertion that has been reached through `frames` may be caught. */
  ensureUncaught(frames: readonly Frame[]): void {
    for (const frame of frames) {
      const { file, line } = frame;
      if (!this.#catchers.has(file)) {
        this.#catchers.set(file, catcherFinder(readSource(file).text ?? ""));
      }
      const name = this.#catchers.get(file)!(frame);
      if (name === undefined) continue;
      const where = `${escapeInvisible(shortPath(file))}:${line}`;
      throw new Refusal("place", `the failure may be caught, by the ${name} around ${where}`);
    }
  }

  /** The edit after which the call at `frame` equals `have`. */
  plan(frame: Frame, given: Given, have: unknown, options: Options): Edit {
    const content = this.#content ??= this.#load(frame);
    const opener = content.findCall(frame);
    if (opener === undefined) throw outOfDate();
    // If the rows of a table have moved, each points at its neighbour, but one points at no call.
    while (this.#unchecked.length > 0) {
      const other = this.#unchecked.at(-1)!;
      if (content.findCall(other) === undefined) throw outOfDate(other.line);
      this.#unchecked.pop();
    }
    // Two edits of one argument would garble it.
    if ((this.#frames.get(opener) ?? frame) !== frame) throw outOfDate();
    this.#frames.set(opener, frame);
    return editCall(content, opener, given, have, options);
  }

  /** Writes the file with `edits` made, besides the earlier ones. */
  write(edits: readonly Edit[]): void {
    const content = this.#content!, splices = inOrder(edits.flatMap((edit) => edit.splices));
    if (splices.some(({ start }) => start < content.pendingSnapshot)) {
      const cause = "the runner may write an inline snapshot further down, which this would move";
      throw new Refusal("place", `${cause}; run again with WANTHAVE_UPDATE=1 as the only switch`);
    }
    const text = applySplices(this.#text, splices.map((splice) => shifted(splice, this.#splices)));
    const bytes = encodeUtf8(content.byteOrderMark + text);
    whileLocked(this.#path, () => this.#replace(bytes));
    textsBeforeUpdate().set(this.#path, content.text);
    this.#splices.push(...splices);
    this.#text = text;
    this.#bytes = bytes;
  }

  #replace(bytes: Uint8Array): void {
    if (!sameBytes(this.#read(), this.#bytes!)) {
      throw new Refusal("place", "the file has changed since it was loaded");
    }
    // The atomic write replaces the file, which its mode would not prevent.
    if (isReadOnly(this.#path)) throw new Refusal("place", "the file is read-only");
    noteRewrite();
    const problem = writeAtomically(this.#path, bytes);
    if (problem) throw new Refusal("place", `the file cannot be written: ${problem}`);
  }

  #load(frame: Frame): Content {
    const bytes = this.#read();
    if (isDependency(frame) || isDependency({ text: realPath(this.#path) })) {
      throw new Refusal("place", "the file is in node_modules, or in another installed package");
    }
    const whole = utf8Decoder({ ignoreBOM: true }).decode(bytes);
    const text = whole.replace(/^\ufeff/, "");
    const problem = !sameBytes(encodeUtf8(whole), bytes)
      ? "the file is not UTF-8"
      : /^\/\/# sourceMappingURL=\S+\s*(?![^])/m.test(text)
      ? "the file is compiled code: run its source, or turn source maps on"
      // Compilers and engines do not agree on whether these end a line.
      : /[\u2028\u2029]|\r(?!\n)/.test(text)
      ? "the file has a line ending other than LF and CRLF"
      : whyNotLoaded(this.#script, this.#path, text);
    if (problem) throw new Refusal("place", problem);
    this.#bytes = bytes;
    this.#text = text;
    return {
      text,
      style: styleOf(this.#path, text),
      byteOrderMark: whole.slice(0, whole.length - text.length),
      findCall: callFinder(text, "inline"),
      pendingSnapshot: lastPendingSnapshot(text),
    };
  }

  #read(): Uint8Array {
    const found = readSourceBytes(this.#path);
    if ("problem" in found) throw new Refusal("place", `the file cannot be read: ${found.problem}`);
    return found;
  }
}
