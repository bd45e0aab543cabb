import { failure, misuse, show } from "../../check/core/failure.ts";
import type { Result } from "../../check/core/options.ts";
import { placeholder } from "../../check/core/where.ts";
import { equal } from "../../check/equality.ts";
import { isUpdating } from "../../internal/update.ts";
import { setPendingUpdate } from "../../notice/pending_update.ts";
import { addReportRow } from "../../notice/report_detail.ts";
import { withUpdateHint } from "../update_hint.ts";
import type { Given } from "./edit.ts";
import { currentCall } from "./source_file.ts";
import type { AnyWant, Inline } from "./want_type.ts";
import { type Comparison, equalsWritten, Mismatch } from "./update.ts";

/** An inline want that has no value yet. It fails until an update writes one into it. */
export function inline(): never;
/**
 * A want that is kept in the test's source. It is compared as `equal` would compare `want`, and
 * stands wherever a `where` can. With `WANTHAVE_UPDATE=1` or `deno test -- --update`, an assertion
 * that would fail rewrites the parts of the argument that differ, and the test goes on.
 *
 * @example Write `inline()`, and let an update fill it.
 * ```ts
 * import { inline, must } from "@wanthave/testing";
 *
 * Deno.test("splits a line", () => {
 *   must.equal(inline(["a", "b"]), "a,b".split(","));
 * });
 * ```
 */
export function inline<const Want extends AnyWant>(want: Want): NoInfer<Inline<Want>>;
export function inline(...args: unknown[]): unknown {
  if (args.length > 1) {
    throw new TypeError("inline takes only a want: write must.equal(inline(want), have)");
  }
  const given = args as unknown as Given, call = isUpdating() ? currentCall(inline) : undefined;
  return placeholder(
    (have, options) => check({ call, given, have, options }),
    "inline",
    () => `inline(${args.map((want) => show(want))})`,
  );
}

function check(comparison: Comparison): Result {
  const { call, given, have, options } = comparison;
  if (call?.written && equalsWritten(comparison)) return;
  // An empty one is a misuse, so that no negation makes it pass.
  let notice = given.length > 0
    ? equal(given[0], have, options)
    : misuse("inline() has no value yet", options).have(show(have, options));
  if (call?.written) {
    notice ??= failure("expected the value that was just written", options).have(
      show(have, options),
    );
  }
  if (notice === undefined) return void (call && (call.hasPassed = true));

  const mismatch = new Mismatch(comparison), last = withUpdateHint([...notice].at(-1)!);
  const value =
    "only an assertion that would fail the test updates it, and no search or negation does";
  addReportRow(last, "update", () => call && !mismatch.isReported ? value : undefined);
  return setPendingUpdate(notice, mismatch);
}
