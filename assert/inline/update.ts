// Turns the failure of inline wants into an update of the source, or says why not.

import { misuse } from "../../check/core/failure.ts";
import type { Options, Result } from "../../check/core/options.ts";
import { escapeInvisible } from "../../internal/escape.ts";
import { shortPath } from "../../internal/host/stack/paths.ts";
import { captureTrace, isDependency, userFrames } from "../../internal/host/stack/stack.ts";
import { unlessThrows } from "../../internal/try.ts";
import { areFailuresDiscarded, isUpdating } from "../../internal/update.ts";
import { Notice } from "../../notice/notice.ts";
import {
  isIncomplete,
  type PendingUpdate,
  pendingUpdateOf,
  setPendingUpdate,
} from "../../notice/pending_update.ts";
import { print } from "../../tester/report/print.ts";
import type { Edit, Given } from "./edit.ts";
import { writeLiteral } from "./literal.ts";
import { isEqual } from "./partners.ts";
import { Refusal } from "./refusal.ts";
import type { InlineCall } from "./source_file.ts";
import { styleOf } from "./style.ts";

/** One comparison of an inline want with a value. */
export interface Comparison {
  /** Missing unless the switch was on when `inline` was called, and the stack showed the call. */
  readonly call: InlineCall | undefined;
  readonly given: Given;
  readonly have: unknown;
  readonly options: Options;
}

/** A comparison that has failed. */
export class Mismatch implements PendingUpdate {
  readonly comparison: Comparison;
  /** Whether an assertion has got the failure. */
  isReported = false;

  constructor(comparison: Comparison) {
    this.comparison = comparison;
  }

  apply(notice: Notice): Result {
    if (!isUpdating() || areFailuresDiscarded()) return notice;
    const rest = update(notice);
    // What is left may be reported again, by a caller.
    return rest && setPendingUpdate(rest, undefined);
  }
}

/** Whether a call that has been rewritten in this run would now pass. */
export function equalsWritten({ call, given, have, options }: Comparison): boolean {
  const { file, frame, written } = call!;
  if (given.length === 0) return isEqual(written!.value, have, options);
  // The running code still has the old argument, whose variables may differ from call to call.
  return unlessThrows(() => file.plan(frame, given, have, options).text) === written!.text;
}

/** Updates all the wants in `notice`, or none of them. */
function update(notice: Notice): Result {
  const updates = new Set(Array.from(notice, pendingUpdateOf));
  const mismatches = [...updates].filter((update) => update instanceof Mismatch) as Mismatch[];
  for (const mismatch of mismatches) mismatch.isReported = true;
  if (mismatches.length < updates.size) {
    return notUpdated(notice, "the check fails for another reason too");
  }
  const edits = new Map<InlineCall, Edit>();
  const callers = userFrames(captureTrace()).filter((frame) => !isDependency(frame));
  let current = mismatches[0]!.comparison;
  try {
    for (const { comparison } of mismatches) {
      const { call, given, have, options } = current = comparison;
      if (call === undefined) throw new Refusal("place", "the position of the call is not known");
      // The call's own frame stands in for that of a tail call, which Bun drops.
      call.file.ensureUncaught([call.frame, ...callers]);
      if (call.hasPassed || call.written) return twoValues(call, notice);
      const edit = call.file.plan(call.frame, given, have, options);
      if ((edits.get(call) ?? edit).text !== edit.text) return twoValues(call, notice);
      edits.set(call, edit);
    }
    for (const file of new Set(Array.from(edits.keys(), (call) => call.file))) {
      const own = [...edits].filter(([call]) => call.file === file);
      current = mismatches.find(({ comparison }) => comparison.call!.file === file)!.comparison;
      file.write(own.map(([, edit]) => edit));
      for (const [call, edit] of own) {
        call.written = edit;
        print(`inline: updated ${lineOf(call)}`);
      }
    }
  } catch (error) {
    // A getter of the value may throw, and a runtime may forbid evaluating a literal.
    return refused(
      notice,
      current,
      error instanceof Refusal ? error : new Refusal("place", `${error}`),
    );
  }
  if (!isIncomplete(notice)) return;
  const cause = "the wants were updated, but the check has not reported all that differs";
  return misuse(cause).append("hint", "run the update again, or raise maxDifferences");
}

function refused(notice: Notice, { call, have }: Comparison, refusal: Refusal): Notice {
  const { about, message, hint } = refusal;
  if (about === "code") return notUpdated(notice, message, call);
  if (about === "value") return withLine(misuse(message), call).append("hint", hint);
  const style = { ...styleOf(call?.frame.file ?? "", ""), isForPasting: true };
  // The value may have no literal either.
  const paste = unlessThrows(() => `inline(${writeLiteral(have, style, "")})`);
  return notUpdated(notice, message, call, paste);
}

/** The failure, with the cause in place of the advice to update. */
function notUpdated(notice: Notice, cause: string, call?: InlineCall, paste?: string): Notice {
  const note = withLine(new Notice(`inline() was not updated: ${cause}`), call);
  return Notice.join(notice.remove("update"), paste ? note.append("paste", paste) : note)!;
}

function twoValues(call: InlineCall, notice: Notice): Notice {
  const note = withLine(misuse("one inline() is compared with two different values"), call)
    .append("hint", "give each its own inline(), or put a where in the place of what varies");
  return Notice.join(note, notice.remove("update"))!;
}

function withLine(notice: Notice, call: InlineCall | undefined): Notice {
  return call ? notice.append("inline", lineOf(call)) : notice;
}

function lineOf({ frame }: InlineCall): string {
  return `${escapeInvisible(shortPath(frame.file))}:${frame.line}`;
}
