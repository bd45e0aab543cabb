import { misuse } from "../../check/core/failure.ts";
import type { Duration } from "../../check/time/moment.ts";
import { reportTo } from "../../tester/report/handoff.ts";
import { showText } from "../../tester/report/shown.ts";
import { isVerdict } from "../../tester/report/verdict.ts";
import { messageOf } from "../../tester/run/methods.ts";
import { Stop } from "../../tester/run/stop.ts";
import { isUnreported } from "../../tester/run/returned.ts";
import type { T } from "../../tester/t.ts";
import { poll } from "./attempts.ts";
import { retry } from "./retry.ts";

/** How long and how often {@linkcode until} asks. */
export interface UntilOptions {
  /** When it asks for the last time, counted from the call: milliseconds, or text such as `"2s"`. */
  within: Duration;
  /** The pause between two calls. The default is 10 ms. */
  every?: Duration;
  /** Text of your own, which a failure shows as its last row. */
  comment?: string;
}

/**
 * Calls `fn` until it gives something other than `null`, `undefined` or `false`, and resolves to
 * that. A throw means not yet. It stops the test if the last call, at the deadline, gives nothing.
 *
 * @example
 * ```ts
 * import { assert, until, withT } from "@wanthave/testing";
 *
 * Deno.test("the mail is sent", withT(async (t) => {
 *   const sent: { to: string; subject: string }[] = [];
 *   setTimeout(() => sent.push({ to: "ann", subject: "Welcome" }), 20);
 *   const mail = await until(t, { within: "5s" }, () => sent.find(({ to }) => to === "ann"));
 *   assert(t).equal("Welcome", mail.subject);
 * }));
 * ```
 */
export function until<Value>(
  t: T,
  options: UntilOptions,
  fn: () => Value,
): Promise<Exclude<Awaited<Value>, null | undefined | false>> {
  return poll({ name: "until", t, options, span: "within", fn }, async (schedule) => {
    const ending = await retry(schedule, "a value", (t) => ask(t, fn));
    // A failed check returns a notice, which would otherwise count as the awaited value.
    if (!isUnreported(ending.value)) return ending as { value: never };
    const notice = misuse("until got the failure of a check; eventually waits for one to pass");
    return { result: notice.append("given", ending.value.message) };
  });
}

async function ask(t: T, fn: () => unknown): Promise<unknown> {
  let value: unknown;
  try {
    value = await fn();
  } catch (thrown) {
    if (Stop.ownerOf(thrown)) throw thrown;
    const message = messageOf(["the function threw", thrown]);
    const shown = () => showText(message, undefined, [thrown]);
    const subject = { message, shown, isInconclusive: !isVerdict(thrown) };
    return reportTo(t, "error", message, { subject });
  }
  if (value === null || value === undefined || value === false) {
    t.errorf("the function returned %#v", value);
  }
  return value;
}
