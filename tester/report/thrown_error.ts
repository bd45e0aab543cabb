// The errors that reach the runner.

import type { Trace } from "../../internal/host/stack.ts";
import { comparedOf } from "../../notice/aside.ts";
import type { Notice } from "../../notice/notice.ts";

/** The error for a failed check that has no `T`. Its stack is the user's part of `trace`. */
export function assertionError(notice: Notice, _trace: Trace): Error {
  const compared = comparedOf(notice);
  const values = compared && { expected: compared.want, actual: compared.have };
  return Object.assign(new Error(notice.message), { name: "AssertionError" }, values);
}
