import { refuse } from "../../check/core/arguments.ts";
import { failure, markUndecided, misuse } from "../../check/core/failure.ts";
import type { Path } from "../../check/files.ts";
import type { Result } from "../../check/core/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { entryAt, readBytes, realPath, type Refusal, toPath } from "../../internal/host/files.ts";
import { removeFile, writeAtomically } from "./storage.ts";
import { isUpdating } from "../../internal/update.ts";
import { Notice } from "../../notice/mod.ts";
import { addReportDetail } from "../../notice/report_detail.ts";
import { print } from "../../tester/report/print.ts";
import type { T } from "../../tester/t.ts";
import { isDryRun } from "../../tester/run/any_t.ts";
import { internalsOf } from "../../tester/run/internals.ts";
import { ACTUAL, saveActual } from "./actual.ts";
import { findConflict, recordPass } from "./conflicts.ts";
import { type Content, contentOf, differenceFrom } from "./content.ts";
import type { GoldenOptions } from "./options.ts";
import { needT, stopUnless } from "../outcome.ts";
import { withUpdateHint } from "../update_hint.ts";

/**
 * Stops the test unless the file at `path` holds `have`: text or bytes as they are, any other value
 * as its whole dump. On a mismatch the actual output is saved as `<path>.actual`, where writing is
 * allowed. With `WANTHAVE_UPDATE=1`, or the runner's own switch such as `vitest -u`, the file is
 * written instead, unless an earlier call in the test file wants other content in it.
 *
 * A text file may be saved with CRLF, a byte-order mark or as UTF-16, and still matches. To pin
 * line endings, pass bytes. The file of a dump may lack its last newline.
 *
 * An update is atomic, creates directories, and waits a second for a file that another program
 * holds open. A retry or a rerun in watch mode may update a file again, and so may any call once
 * something else has changed it.
 *
 * @example
 * ```ts
 * import { golden, withT } from "@wanthave/testing";
 *
 * Deno.test("renders the page", withT((t) => {
 *   const path = `${t.tempDir()}/page.html`;
 *   Deno.writeTextFileSync(path, "<h1>Hello</h1>\n");
 *   golden(t, path, "<h1>Hello</h1>\n");
 * }));
 * ```
 *
 * @example What varies is stored as a numbered mask, equal values under one number.
 * ```ts
 * import { golden, withT } from "@wanthave/testing";
 *
 * Deno.test("logs the job", withT((t) => {
 *   const dir = t.tempDir(), id = crypto.randomUUID();
 *   Deno.writeTextFileSync(`${dir}/job`, '{\n  id: <masked 1>,\n  state: "done",\n}\n');
 *   golden(t, `${dir}/job`, { state: "done", id }, { mask: ["id"], sortKeys: true });
 *
 *   Deno.writeTextFileSync(`${dir}/log`, "started <masked 1>, ended <masked 1>");
 *   golden(t, `${dir}/log`, `started ${id}, ended ${id}`, { scrub: [/[\da-f-]{36}/] });
 * }));
 * ```
 */
export function golden(t: T, path: Path, have: unknown, options?: GoldenOptions): void {
  needT("golden", t);
  const file = toPath(path);
  const result = file === undefined
    ? refusePath(path)
    : checkFile(t, file, contentOf(have, options))?.prepend("path", escapeInvisible(file));
  stopUnless(t, "golden", result);
}

function refusePath(path: unknown): Notice {
  // For a DOM environment, Vite turns `new URL("x", import.meta.url)` into a URL of the page.
  const value = "under jsdom or happy-dom, Vite rewrites new URL(name, import.meta.url); " +
    "write `${import.meta.dirname}/name` instead";
  return addReportDetail(
    refuse("a path or a file URL is needed", path, undefined),
    () => /^https?:/.test(String(path)) ? { rows: [{ name: "hint", value }] } : undefined,
  );
}

function checkFile(t: T, path: string, content: Content | Notice): Result {
  if (content instanceof Notice) return content;
  const stored = read(path);
  if (stored && "problem" in stored) {
    return misuse(`the golden file cannot be read: ${stored.problem}`);
  }
  const difference = stored
    ? differenceFrom(stored, content)
    : markUndecided(failure("expected the golden file to exist"), "there is nothing to compare");

  if (difference && (!isUpdating() || isDryRun(t))) {
    if (stored && saveActual(t, path, content.bytes)) {
      difference.append("actual", escapeInvisible(path + ACTUAL));
    }
    return withUpdateHint(difference);
  }
  const internals = internalsOf(t), real = realPath(path);
  const other = isUpdating() && findConflict(internals, real, content.bytes);
  if (other) {
    return misuse("two calls want different content in one golden file").append("other", other)
      .append("hint", "give each a file of its own, or mask what varies");
  }
  if (difference) {
    const problem = writeAtomically(path, content.bytes);
    if (problem) return misuse(`the golden file cannot be written: ${problem}`);
    announce(t, `${stored ? "updated" : "created"} ${escapeInvisible(path)}`, content);
  }
  recordPass(internals, real, content.bytes, difference ? content.bytes : stored!);
  removeFile(path + ACTUAL);
}

/** The file's bytes, or `undefined` if there is none. */
function read(path: string): Uint8Array | Refusal | undefined {
  const entry = entryAt(path);
  if (entry === "a file") return readBytes(path);
  if (entry !== "nothing") return typeof entry === "string" ? { problem: `it is ${entry}` } : entry;
}

function announce(t: T, change: string, { form, bytes }: Content): void {
  // A file cannot say whether its CRLF came from the output or from a checkout on Windows.
  const caveat = form === "exact text"
    ? "; output that loses its CRLF or byte-order mark will still match, unless passed as bytes"
    : "";
  const line = `golden: ${change} (${bytes.length} byte${bytes.length === 1 ? "" : "s"})${caveat}`;
  // A log is shown only when its test fails, and an update passes.
  print(line);
  t.log(line);
}
