// Tells a failure that says the value is wrong from one that says nothing about it. Only the first
// kind may pass under a negation, such as the `.not` of a matcher.

import { isInconclusive } from "../../check/core/failure.ts";
import { isNotice } from "../../notice/notice.ts";
import { isAssertionError } from "./foreign.ts";
import { noticeIn, type Subject } from "./shown.ts";

/** Whether a failure that was made from `subject` is a misuse, or decided nothing. */
export function isInconclusiveSubject(subject: Subject | undefined): boolean {
  return isNotice(subject) ? isInconclusive(subject) : subject?.isInconclusive === true;
}

/** Whether `value` is, or carries, a misuse or a failure that decided nothing. */
export function hasInconclusiveNotice(value: unknown): boolean {
  const notice = noticeIn(value);
  return notice !== undefined && isInconclusive(notice);
}

/** Whether `thrown` is an assertion's failure, and neither a misuse nor any other error. */
export function isVerdict(thrown: unknown): thrown is Error {
  return (isNotice(thrown) || isAssertionError(thrown)) && !hasInconclusiveNotice(thrown);
}
