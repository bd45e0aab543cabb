// Checks on the file system. They follow symbolic links, and on Deno they need --allow-read.

import { asBytes, cleanText, decodeText } from "../internal/decode.ts";
import { type Entry, entryAt, readBytes, toPath } from "../internal/host/files.ts";
import type { Notice } from "../notice/mod.ts";
import { type Maybe, refuse, refuseSurplus } from "./core/arguments.ts";
import { failure, misuse, show } from "./core/failure.ts";
import type { Options, Result } from "./core/options.ts";
import { search, type TextOrBytes } from "./text.ts";
import { revealPart } from "./core/truncation.ts";

/** A path, or a `file:` URL as an object or as text. */
export type Path = string | { readonly href: string };

/**
 * Checks that `path` leads to a regular file.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.fileExist("deno.json"));
 * assert.ok(check.fileExist(".") instanceof Error);
 * ```
 */
export function fileExist(path: Maybe<Path>, options?: Options): Result {
  return expectEntry("expected a file to exist", "a file", path, options);
}

/**
 * Checks that nothing is at `path`: no file, and no directory or broken link in its place. A denied
 * permission is a misuse.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.noFileExist("no-such-file.txt"));
 * assert.ok(check.noFileExist("deno.json") instanceof Error);
 * ```
 */
export function noFileExist(path: Maybe<Path>, options?: Options): Result {
  return expectEntry("expected no file to exist", "nothing", path, options);
}

/**
 * Checks that `path` leads to a directory.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.dirExist("."));
 * assert.ok(check.dirExist("deno.json") instanceof Error);
 * ```
 */
export function dirExist(path: Maybe<Path>, options?: Options): Result {
  return expectEntry("expected a directory to exist", "a directory", path, options);
}

/**
 * Checks that nothing is at `path`: no directory, and no file or broken link in its place.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.noDirExist("no-such-directory"));
 * assert.ok(check.noDirExist(".") instanceof Error);
 * ```
 */
export function noDirExist(path: Maybe<Path>, options?: Options): Result {
  return expectEntry("expected no directory to exist", "nothing", path, options);
}

/**
 * Checks that the file at `path` contains `want`. A string is looked for in the file's text, UTF-8
 * or UTF-16, where a byte-order mark and CRLF make no difference. Bytes are looked for as they are.
 *
 * @example
 * ```ts
 * import { check } from "@wanthave/testing";
 * import assert from "node:assert/strict";
 *
 * assert.ifError(check.fileContain('"name"', "deno.json"));
 * assert.ok(check.fileContain("no such text", "deno.json") instanceof Error);
 * ```
 */
export function fileContain(want: TextOrBytes, path: Maybe<Path>, options?: Options): Result {
  const wanted = typeof want === "string" ? cleanText(want) : asBytes(want);
  if (wanted === undefined) return refuse("a string or bytes are needed", want, options);
  if (want === "\ufeff") return refuse("look for a byte-order mark as bytes", want, options);
  const absent = fileExist(path, options);
  if (absent) return absent;
  const name = toPath(path)!;
  const bytes = readBytes(name);
  if ("problem" in bytes) return unreadable(bytes.problem, name, options);
  const decoded = typeof wanted === "string" ? decodeText(bytes) : undefined;
  if (decoded?.problem !== undefined) {
    return misuse(`the file cannot be decoded: ${decoded.problem}`, options)
      .append("path", show(name, options));
  }
  const content = decoded?.text ?? asBytes(bytes);
  if (search(wanted, content, options) !== -1) return;
  const notice = failure("expected the file to contain the content", options)
    .append("path", show(name, options)).want(show(wanted, options)).have(show(content, options));
  return revealPart(notice, wanted, content, options);
}

function expectEntry(header: string, want: Entry, path: Maybe<Path>, options?: Options): Result {
  const wrong = refuseSurplus(options);
  if (wrong) return wrong;
  const name = toPath(path);
  if (name === undefined) return refuse("a path or a file URL is needed", path, options);
  const entry = entryAt(name);
  if (entry === want) return;
  if (typeof entry !== "string") return unreadable(entry.problem, name, options);
  return failure(header, options).append("path", show(name, options)).append("found", entry);
}

function unreadable(problem: string, path: string, options: Options | undefined): Notice {
  return misuse(`the path cannot be examined: ${problem}`, options)
    .append("path", show(path, options));
}
