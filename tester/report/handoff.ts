// Reports through the public methods of a `T`, so that a spy or a user's own `T` sees the call.
//
// Those methods take only a message. The site and the subject of the report cannot be further
// arguments, since a user's `T` would print or drop them. So they are set aside during that one
// call, and the test's own method picks them up. Released copies of the package use the same keys.

import { shared } from "../../internal/shared.ts";
import type { Notice } from "../../notice/notice.ts";
import type { T } from "../t.ts";
import { escapeControlChars, type Subject } from "./shown.ts";
import type { Site } from "./site.ts";

/** What the final report needs to know besides the text of a message. */
export interface Context {
  /** Where to place the message. The default is the current call. */
  site?: Site;
  /** What the text was made from, which the report shows in more detail. */
  subject?: Subject;
}

/** Holds the site of the {@linkcode reportTo} call that is under way, if any. */
export const handedSite = (): Pick<Context, "site"> => shared("blamed", () => ({}));

/** Holds the subject of that call. */
export const handedSubject = (): Pick<Context, "subject"> => shared("subject", () => ({}));

/** Calls `t[method](message)`, and hands `context` to the test that ends up recording it. */
export function reportTo(
  t: T,
  method: "error" | "fatal" | "failNow" | "log" | "skip",
  message: string | Notice | undefined,
  context: Context,
): void {
  const [forSite, forSubject] = [handedSite(), handedSubject()];
  const { site } = forSite, { subject } = forSubject;
  forSite.site = context.site ?? site;
  forSubject.subject = context.subject ?? subject;
  try {
    if (message === undefined) t[method]();
    else t[method](message);
  } finally {
    forSite.site = site;
    forSubject.subject = subject;
  }
}

/** Reports a misuse that is only text, such as a fixture's refusal. No negation makes it a pass. */
export function reportMisuse(t: T, method: "error" | "fatal", message: string, site?: Site): void {
  const shown = () => ({ text: escapeControlChars(message) });
  reportTo(t, method, message, { site, subject: { message, shown, isInconclusive: true } });
}
